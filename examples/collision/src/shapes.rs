//! The hierarchy of shapes, and the place of parry's types in it.

use multidispatch::{abstract_type, cast, subtype};
use parry2d::bounding_volume::Aabb;
use parry2d::math::Pose;
use parry2d::query::PointQuery;
use parry2d::shape::{
    Ball, Capsule, Compound, ConvexPolygon, Cuboid, HalfSpace, HeightField, Polyline, RoundConvexPolygon, RoundCuboid,
    RoundTriangle, Segment, Shape as ParryShape, SupportMap, TriMesh, Triangle, Voxels,
};
use std::any::Any;

/// A set of points in the plane.
#[abstract_type]
pub trait Shape: Send + Sync {
    /// A box that holds the shape when it is at `pose`.
    fn bounds(&self, pose: &Pose) -> Aabb;
}

/// A bounded convex shape, which knows its farthest point in any direction.
#[abstract_type]
pub trait Convex: Shape + SupportMap {}

/// A shape that knows its nearest point to any other.
#[abstract_type]
pub trait Projectable: Shape + PointQuery {}

#[subtype(S in [
    Ball, Capsule, ConvexPolygon, Cuboid, Segment, Triangle, RoundConvexPolygon, RoundCuboid, RoundTriangle,
    Compound, Polyline, TriMesh, Voxels, HalfSpace, HeightField,
])]
impl<S> Shape for S {
    fn bounds(&self, pose: &Pose) -> Aabb {
        self.compute_aabb(pose)
    }
}

#[subtype(S in [
    Ball, Capsule, ConvexPolygon, Cuboid, Segment, Triangle, RoundConvexPolygon, RoundCuboid, RoundTriangle,
])]
impl<S> Convex for S {}

#[subtype(S in [
    Ball, Capsule, ConvexPolygon, Cuboid, Segment, Triangle, RoundConvexPolygon, RoundCuboid, RoundTriangle,
    Compound, Polyline, TriMesh, Voxels, HalfSpace, HeightField,
])]
impl<S> Projectable for S {}

/// Sees one of parry's trait objects as one of ours. `None` if no `#[subtype]` puts its type under [`Shape`].
///
/// ```
/// use collision::parry2d::{math::Pose, shape::SharedShape};
/// use collision::{from_parry, intersects};
///
/// let shared = SharedShape::ball(1.0);
/// let ball = from_parry(&*shared).unwrap();
/// assert!(intersects(&Pose::translation(1.5, 0.0), ball, ball));
/// ```
#[inline]
pub fn from_parry(shape: &dyn ParryShape) -> Option<&dyn Shape> {
    cast(shape as &dyn Any)
}
