//! Random valid shapes. Their corners lie on a small grid, so that many of them just touch.

use geo::geometry::*;
use rand::RngExt;
use rand::seq::IndexedRandom;

pub type Random = rand::rngs::StdRng;

/// Makes shapes of one variant.
pub type Kind = fn(&mut Random) -> Geometry;

pub const POINT: Kind = |random| Point(place(random)).into();
pub const LINE: Kind = |random| Line::new(place(random), place(random)).into();
pub const RECT: Kind = |random| Rect::new(place(random), place(random)).into();
pub const COLLECTION: Kind = |random| Geometry::GeometryCollection(several(random, |random| one_of(random, &KINDS)));

pub static KINDS: [Kind; 10] = [
    POINT,
    LINE,
    RECT,
    |random| triangle(random).into(),
    |random| path(random).into(),
    |random| polygon(random).into(),
    |random| MultiPoint(several(random, |random| Point(place(random)))).into(),
    |random| MultiLineString(several(random, path)).into(),
    |random| MultiPolygon(several(random, polygon)).into(),
    COLLECTION,
];

pub fn one_of(random: &mut Random, kinds: &[Kind]) -> Geometry {
    kinds.choose(random).unwrap()(random)
}

/// Perhaps none.
fn several<T, C: FromIterator<T>>(random: &mut Random, make: fn(&mut Random) -> T) -> C {
    (0..random.random_range(0..5)).map(|_| make(random)).collect()
}

fn place(random: &mut Random) -> Coord {
    Coord { x: random.random_range(0..12).into(), y: random.random_range(0..12).into() }
}

fn path(random: &mut Random) -> LineString {
    (0..random.random_range(2..6)).map(|_| place(random)).collect()
}

fn triangle(random: &mut Random) -> Triangle {
    loop {
        let [a, b, c] = std::array::from_fn(|_| place(random));
        if (b - a).x * (c - a).y != (b - a).y * (c - a).x {
            return Triangle::new(a, b, c);
        }
    }
}

/// A star with a corner in each of eight directions, and perhaps a hole.
fn polygon(random: &mut Random) -> Polygon {
    const DIRECTIONS: [(i8, i8); 8] = [(1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1)];
    let centre = place(random);
    let corner = |(x, y): (i8, i8), reach: i8| centre + Coord { x: (x * reach).into(), y: (y * reach).into() };
    let outline = DIRECTIONS.into_iter().map(|direction| corner(direction, random.random_range(2..5))).collect();
    let hole = random.random_bool(0.5).then(|| DIRECTIONS.into_iter().map(|direction| corner(direction, 1)).collect());
    Polygon::new(outline, Vec::from_iter(hole))
}
