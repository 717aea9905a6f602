//! An ellipse for the `collision` crate, which knows nothing of it.
//!
//! Being [`Convex`] is enough for it to meet every convex shape, half-space and composite. Against segments and
//! triangles it has methods of its own, which `collision` then also uses for the parts of polylines and meshes.
//!
//! ```
//! use collision::intersects;
//! use collision::parry2d::{math::Pose, shape::Ball};
//! use collision_extension::Ellipse;
//!
//! let (ellipse, ball) = (Ellipse::new(3.0, 1.0), Ball::new(0.5));
//! assert!(intersects(&Pose::translation(3.0, 0.0), &ellipse, &ball));
//! assert!(!intersects(&Pose::translation(0.0, 3.0), &ellipse, &ball));
//! ```

#![forbid(unsafe_code)]

use collision::parry2d::bounding_volume::Aabb;
use collision::parry2d::math::{Pose, Vector};
use collision::parry2d::shape::{Ball, Cuboid, Segment, SupportMap, Triangle};
use collision::{Convex, Shape, intersects};
use multidispatch::{method, subtype};

/// A filled ellipse, centred on the origin.
#[subtype(Convex)]
#[derive(Clone, Copy, Debug)]
pub struct Ellipse {
    radii: Vector,
}

impl Ellipse {
    /// An ellipse that reaches this far along each axis.
    ///
    /// # Panics
    /// Unless both radii are positive and finite.
    pub fn new(x_radius: f32, y_radius: f32) -> Self {
        let radii = Vector::new(x_radius, y_radius);
        assert!(radii.is_finite() && radii.min_element() > 0.0, "an ellipse's radii must be positive and finite");
        Self { radii }
    }
}

#[subtype]
impl Shape for Ellipse {
    fn bounds(&self, pose: &Pose) -> Aabb {
        Cuboid::new(self.radii).aabb(pose)
    }
}

impl SupportMap for Ellipse {
    fn local_support_point(&self, direction: Vector) -> Vector {
        self.radii * (self.radii * direction).normalize_or(Vector::X)
    }
}

/// Squashes the plane until the ellipse is a ball. A segment is still a segment then, and a triangle a triangle.
#[method(S in [Segment, Triangle])]
fn intersects<S>(pose: &Pose, a: &Ellipse, b: &S) -> bool {
    intersects(&Pose::IDENTITY, &b.transformed(pose).scaled(a.radii.recip()), &Ball::new(1.0))
}

#[method]
fn intersects(pose: &Pose, #[one_of(Segment, Triangle)] a: &dyn Shape, b: &Ellipse) -> bool {
    intersects(&pose.inverse(), b, a)
}
