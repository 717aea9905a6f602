//! An intersection test that dispatches on the variants of [`geo`]'s enum [`Geometry`].
//!
//! The algorithms for two simple shapes are geo's. The methods of [`intersects()`] choose among them and take
//! collections apart.
//!
//! ```
//! use geo::{Geometry, GeometryCollection, Line, Point};
//! use geo_predicate::intersects;
//!
//! let road = Geometry::from(Line::new((0.0, 0.0), (4.0, 4.0)));
//! let wells = GeometryCollection::from(vec![Point::new(1.0, 3.0), Point::new(2.0, 2.0)]);
//! assert!(!intersects(&road, &wells[0]));
//! assert!(intersects(&road, &Geometry::GeometryCollection(wells)));
//! ```

#![forbid(unsafe_code)]

use geo::geometry::*;
use geo::{BoundingRect, Intersects};
use multidispatch::{abstract_type, dispatch, method, subtype, type_list};

type_list!(Simple = [Point, Line, LineString, Polygon, Rect, Triangle]);
type_list!(Multi = [MultiPoint, MultiLineString, MultiPolygon]);

/// What a variant of [`Geometry`] holds.
#[abstract_type]
pub trait Geom {}

#[subtype(T in [..Simple, ..Multi, GeometryCollection])]
impl<T> Geom for T {}

/// The value that selects on behalf of a geometry.
pub fn payload(geometry: &Geometry) -> &dyn Geom {
    match geometry {
        Geometry::Point(shape) => shape,
        Geometry::Line(shape) => shape,
        Geometry::LineString(shape) => shape,
        Geometry::Polygon(shape) => shape,
        Geometry::Rect(shape) => shape,
        Geometry::Triangle(shape) => shape,
        Geometry::MultiPoint(shape) => shape,
        Geometry::MultiLineString(shape) => shape,
        Geometry::MultiPolygon(shape) => shape,
        Geometry::GeometryCollection(shape) => shape,
    }
}

/// Whether two geometries share a point.
#[dispatch]
pub fn intersects(#[select(payload as dyn Geom)] a: &Geometry, #[select(payload as dyn Geom)] b: &Geometry) -> bool;

#[method(A in Simple, B in Simple)]
fn intersects<A, B>(a: &A, b: &B) -> bool {
    a.intersects(b)
}

#[method(symmetric, A in Multi, B in Simple)]
fn intersects<A, B>(parts: &A, other: &B) -> bool {
    bounds_meet(parts, other) && parts.iter().any(|part| part.intersects(other))
}

#[method(A in Multi, B in Multi)]
fn intersects<A, B>(a: &A, b: &B) -> bool {
    bounds_meet(a, b) && a.iter().any(|a| b.iter().any(|b| a.intersects(b)))
}

/// The members may be anything, even collections, so each dispatches again.
#[method(symmetric)]
fn intersects(members: &GeometryCollection, other: &Geometry) -> bool {
    bounds_meet(members, other) && members.iter().any(|member| intersects(member, other))
}

/// Whether the bounding rectangles of two shapes share a point. An empty shape has none.
pub fn bounds_meet(a: &impl BoundingRect<f64>, b: &impl BoundingRect<f64>) -> bool {
    a.bounding_rect().into().zip(b.bounding_rect().into()).is_some_and(|(a, b)| a.intersects(&b))
}
