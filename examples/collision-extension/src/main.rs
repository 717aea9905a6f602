//! Slides an ellipse past some of parry's shapes, and shows where they meet and which method says so.

use collision::parry2d::math::{Pose, Vector};
use collision::parry2d::shape::{Ball, Compound, HalfSpace, Segment, SharedShape};
use collision::{Shape, intersects};
use collision_extension::Ellipse;
use multidispatch::{DispatchError, type_of};

fn main() -> Result<(), DispatchError> {
    let ellipse = Ellipse::new(1.1, 0.4);
    let posts = [-3.0, 3.0].map(|x| (Pose::translation(x, 0.0), SharedShape::cuboid(0.25, 2.0)));
    let obstacles: [&dyn Shape; 5] = [
        &Ball::new(1.0),
        &Segment::new(Vector::new(-3.0, -1.0), Vector::new(-1.0, 1.0)),
        &HalfSpace::new(-Vector::X),
        &Compound::new(posts.into()),
        &Ellipse::new(2.5, 1.0),
    ];

    println!("An ellipse slides from x = -5 to x = 5, and # marks a hit.\n");
    for obstacle in obstacles {
        let poses = (-20..=20i8).map(|step| Pose::translation(f32::from(step) / 4.0, 0.0));
        let track: String = poses.map(|pose| if intersects(&pose, obstacle, &ellipse) { '#' } else { '.' }).collect();
        let method = intersects::which(obstacle, &ellipse)?;
        println!("{:<10} {track}  {}", type_of(obstacle).name(), method.signature());
    }
    Ok(())
}
