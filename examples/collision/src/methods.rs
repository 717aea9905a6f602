//! Which algorithm serves which pair of shapes.
//!
//! No method is `symmetric`. That would swap the shapes and leave the pose as it is, but swapping them inverts it.

use crate::{Composite, Convex, Projectable, Shape};
use multidispatch::{ErrorKind, dispatch, method};
use parry2d::math::Pose;
use parry2d::query::details as parry;
use parry2d::shape::{Ball, Compound, Cuboid, HalfSpace, Polyline, TriMesh, Triangle, Voxels};

/// Whether two shapes share a point, when `b` is at `pose` in the frame of `a`.
///
/// # Panics
/// If the pair has no method; `intersects::try_call` gives an error instead. Among parry's shapes, those are the
/// pairs that parry does not support. As in parry, a part of a [`Composite`] that has no method counts as a miss.
///
/// Also if it comes to a part of a compound that [`from_parry`](crate::from_parry) does not know.
#[dispatch]
pub fn intersects(pose: &Pose, a: &dyn Shape, b: &dyn Shape) -> bool;

// Any two convex shapes, by the Gilbert-Johnson-Keerthi algorithm.

#[method]
fn intersects(pose: &Pose, a: &dyn Convex, b: &dyn Convex) -> bool {
    parry::intersection_test_support_map_support_map(pose, a, b)
}

// Pairs that have a quicker test.

#[method]
fn intersects(pose: &Pose, a: &Ball, b: &Ball) -> bool {
    parry::intersection_test_ball_ball(pose.translation, a, b)
}

#[method]
fn intersects(pose: &Pose, a: &Cuboid, b: &Cuboid) -> bool {
    parry::intersection_test_cuboid_cuboid(pose, a, b)
}

#[method]
fn intersects(pose: &Pose, a: &Cuboid, b: &Triangle) -> bool {
    parry::intersection_test_cuboid_triangle(pose, a, b)
}

#[method]
fn intersects(pose: &Pose, a: &Triangle, b: &Cuboid) -> bool {
    parry::intersection_test_triangle_cuboid(pose, a, b)
}

// A ball needs only the nearest point to its centre. For a ball and a capsule, or a ball and a compound, another
// method applies too and neither is more specific, so the priority says that this one is to be preferred.

#[method(priority = 1)]
fn intersects(pose: &Pose, a: &Ball, b: &dyn Projectable) -> bool {
    parry::intersection_test_ball_point_query(pose, a, b).intersecting
}

#[method(priority = 1)]
fn intersects(pose: &Pose, a: &dyn Projectable, b: &Ball) -> bool {
    parry::intersection_test_point_query_ball(pose, a, b).intersecting
}

// A half-space needs only the other shape's deepest point.

#[method]
fn intersects(pose: &Pose, a: &HalfSpace, b: &dyn Convex) -> bool {
    parry::intersection_test_halfspace_support_map(pose, a, b)
}

#[method]
fn intersects(pose: &Pose, a: &dyn Convex, b: &HalfSpace) -> bool {
    parry::intersection_test_support_map_halfspace(pose, a, b)
}

// A composite dispatches again for each part. Of two composites, the first is taken apart first.

#[method]
fn intersects(pose: &Pose, a: &dyn Composite, b: &dyn Shape) -> bool {
    a.any_part(&b.bounds(pose), &|part_pose, part| match intersects::try_call(&part_pose.inv_mul(pose), part, b) {
        Ok(hit) => hit,
        Err(error) if error.kind() == ErrorKind::NoMethod => false,
        Err(error) => panic!("{error}"),
    })
}

#[method(priority = -1)]
fn intersects(pose: &Pose, a: &dyn Shape, b: &dyn Composite) -> bool {
    intersects(&pose.inverse(), b, a)
}

// The exception is voxels, which parry takes apart last. The order can change an answer.

#[method]
fn intersects(pose: &Pose, a: &Voxels, #[one_of(Compound, Polyline, TriMesh)] b: &dyn Shape) -> bool {
    intersects(&pose.inverse(), b, a)
}
