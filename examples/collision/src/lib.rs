//! 2D intersection tests over the shapes of [`parry2d`], open to shapes from other crates.
//!
//! The geometry is parry's. Where parry picks an algorithm with a chain of downcasts, here each algorithm is a
//! method of [`intersects()`], so another crate can add a shape or a special case. `collision-extension` does both.
//!
//! ```
//! use collision::parry2d::math::{Pose, Vector};
//! use collision::parry2d::shape::{Ball, Cuboid, HalfSpace};
//! use collision::{Shape, intersects};
//!
//! let ball = Ball::new(1.0);
//! let ground = HalfSpace::new(Vector::Y);
//! let obstacles: [&dyn Shape; 2] = [&Cuboid::new(Vector::new(1.0, 2.0)), &ground];
//!
//! let two_up = Pose::translation(0.0, 2.0);
//! assert_eq!(obstacles.map(|obstacle| intersects(&two_up, obstacle, &ball)), [true, false]);
//!
//! // Parry has no algorithm for two half-spaces, so there is no method.
//! assert!(intersects::try_call(&two_up, &ground, &ground).is_err());
//! ```

#![forbid(unsafe_code)]

mod composite;
mod methods;
mod shapes;

pub use composite::{Composite, PartTest};
pub use methods::intersects;
pub use parry2d;
pub use shapes::{Convex, Projectable, Shape, from_parry};
