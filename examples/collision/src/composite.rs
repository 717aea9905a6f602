//! Shapes that are made of other shapes.

use crate::{Shape, from_parry};
use multidispatch::{abstract_type, subtype};
use parry2d::bounding_volume::Aabb;
use parry2d::math::Pose;
use parry2d::shape::{Compound, Cuboid, Polyline, TriMesh, Voxels};

/// A question about one part of a [`Composite`], given with its pose in the whole.
pub type PartTest<'a> = &'a dyn Fn(&Pose, &dyn Shape) -> bool;

/// The union of some parts.
#[abstract_type]
pub trait Composite: Shape {
    /// Whether `test` holds for some part. Parts that lie outside `region` may be skipped.
    fn any_part(&self, region: &Aabb, test: PartTest<'_>) -> bool;
}

#[subtype]
impl Composite for Compound {
    fn any_part(&self, region: &Aabb, test: PartTest<'_>) -> bool {
        self.bvh().intersect_aabb(region).any(|index| {
            let (pose, part) = &self.shapes()[index as usize];
            test(pose, from_parry(&**part).expect("each part of a compound needs a `#[subtype] impl collision::Shape`"))
        })
    }
}

#[subtype]
impl Composite for Polyline {
    fn any_part(&self, region: &Aabb, test: PartTest<'_>) -> bool {
        self.bvh().intersect_aabb(region).any(|index| test(&Pose::IDENTITY, &self.segment(index)))
    }
}

#[subtype]
impl Composite for TriMesh {
    fn any_part(&self, region: &Aabb, test: PartTest<'_>) -> bool {
        self.bvh().intersect_aabb(region).any(|index| test(&Pose::IDENTITY, &self.triangle(index)))
    }
}

#[subtype]
impl Composite for Voxels {
    fn any_part(&self, region: &Aabb, test: PartTest<'_>) -> bool {
        let cell = Cuboid::new(self.voxel_size() / 2.0);
        // The region may be unbounded, and then its corners have no grid coordinates.
        self.local_aabb().intersection(region).is_some_and(|region| {
            self.voxels_intersecting_local_aabb(&region).any(|voxel| test(&Pose::from_translation(voxel.center), &cell))
        })
    }
}
