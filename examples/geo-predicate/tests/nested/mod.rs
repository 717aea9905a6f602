//! The same test with the same algorithms, as a nested `match`. A macro spares it a hundred arms.

use geo::{Geometry, Intersects};
use geo_predicate::bounds_meet;

macro_rules! by_variant {
    ($geometry:expr, $shape:ident, simple => $simple:expr, multi => $multi:expr, collection => $collection:expr $(,)?) => {
        match $geometry {
            Geometry::Point($shape) => $simple,
            Geometry::Line($shape) => $simple,
            Geometry::LineString($shape) => $simple,
            Geometry::Polygon($shape) => $simple,
            Geometry::Rect($shape) => $simple,
            Geometry::Triangle($shape) => $simple,
            Geometry::MultiPoint($shape) => $multi,
            Geometry::MultiLineString($shape) => $multi,
            Geometry::MultiPolygon($shape) => $multi,
            Geometry::GeometryCollection($shape) => $collection,
        }
    };
}

pub fn intersects(first: &Geometry, second: &Geometry) -> bool {
    by_variant!(first, a,
        simple => by_variant!(second, b,
            simple => a.intersects(b),
            multi => bounds_meet(b, a) && b.iter().any(|part| part.intersects(a)),
            collection => bounds_meet(b, first) && b.iter().any(|member| intersects(member, first)),
        ),
        multi => by_variant!(second, b,
            simple => bounds_meet(a, b) && a.iter().any(|part| part.intersects(b)),
            multi => bounds_meet(a, b) && a.iter().any(|a| b.iter().any(|b| a.intersects(b))),
            collection => bounds_meet(b, first) && b.iter().any(|member| intersects(member, first)),
        ),
        collection => bounds_meet(a, second) && a.iter().any(|member| intersects(member, second)),
    )
}
