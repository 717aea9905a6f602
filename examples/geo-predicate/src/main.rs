//! Tests a few shapes against a park, and shows which method takes each: `cargo run -p geo-predicate`.

#![forbid(unsafe_code)]

use geo::{Geometry, GeometryCollection, Line, MultiPoint, Point, Rect};
use geo_predicate::intersects;

fn main() {
    let park = Geometry::from(Rect::new((0.0, 0.0), (4.0, 3.0)));
    let road = Geometry::from(Line::new((-1.0, 1.0), (5.0, 2.0)));
    let mast = Geometry::from(Point::new(6.0, 6.0));
    let wells = Geometry::from(MultiPoint::from(vec![(-1.0, 1.0), (5.0, 1.0)]));
    let works = Geometry::GeometryCollection(GeometryCollection(vec![mast.clone(), road.clone()]));

    for (name, shape) in [("road", road), ("mast", mast), ("wells", wells), ("works", works)] {
        let method = intersects::which(&park, &shape).expect("every pair has a method");
        println!("{name:5}  {:5}  {method}", intersects(&park, &shape));
    }
}
