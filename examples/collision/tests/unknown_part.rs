//! A type may be one of parry's shapes and not one of ours. It must never pass for a miss.

use collision::parry2d::bounding_volume::{Aabb, BoundingSphere};
use collision::parry2d::mass_properties::MassProperties;
use collision::parry2d::math::{Pose, Vector};
use collision::parry2d::query::{PointProjection, PointQuery, Ray, RayCast, RayIntersection};
use collision::parry2d::shape::{Compound, Cuboid, FeatureId, Shape, ShapeType, SharedShape, TypedShape};
use collision::{from_parry, intersects};

/// It has bounds, and nothing else may be asked of it.
struct Stranger;

#[rustfmt::skip]
impl Shape for Stranger {
    fn compute_local_aabb(&self) -> Aabb { Aabb::new(-Vector::ONE, Vector::ONE) }
    fn compute_local_bounding_sphere(&self) -> BoundingSphere { unreachable!() }
    fn clone_dyn(&self) -> Box<dyn Shape> { unreachable!() }
    fn scale_dyn(&self, _: Vector, _: u32) -> Option<Box<dyn Shape>> { unreachable!() }
    fn mass_properties(&self, _: f32) -> MassProperties { unreachable!() }
    fn shape_type(&self) -> ShapeType { unreachable!() }
    fn as_typed_shape(&self) -> TypedShape<'_> { unreachable!() }
    fn ccd_thickness(&self) -> f32 { unreachable!() }
    fn ccd_angular_thickness(&self) -> f32 { unreachable!() }
}

#[rustfmt::skip]
impl PointQuery for Stranger {
    fn project_local_point(&self, _: Vector, _: bool) -> PointProjection { unreachable!() }
    fn project_local_point_and_get_feature(&self, _: Vector) -> (PointProjection, FeatureId) { unreachable!() }
}

#[rustfmt::skip]
impl RayCast for Stranger {
    fn cast_local_ray_and_get_normal(&self, _: &Ray, _: f32, _: bool) -> Option<RayIntersection> { unreachable!() }
}

#[test]
fn it_is_not_seen_as_a_shape() {
    assert!(from_parry(&Stranger).is_none());
}

#[test]
#[should_panic(expected = "needs a `#[subtype] impl collision::Shape`")]
fn as_a_part_it_is_a_panic_that_names_the_fix() {
    let compound = Compound::new(vec![(Pose::IDENTITY, SharedShape::new(Stranger))]);
    intersects(&Pose::IDENTITY, &compound, &Cuboid::new(Vector::ONE));
}
