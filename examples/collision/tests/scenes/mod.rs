//! Random shapes and poses, sized so that any two kinds of shape often hit and often miss.

use collision::parry2d::math::{IVector, Pose, Vector};
use collision::parry2d::shape::{ShapeType, SharedShape, TriMesh};
use rand::RngExt;
use rand::rngs::Xoshiro256PlusPlus;
use rand::seq::IndexedRandom;
use std::f32::consts::TAU;

/// A generator whose output for a seed is the same on every platform.
pub type Random = Xoshiro256PlusPlus;

/// Every kind of shape that parry has in two dimensions.
pub const KINDS: [ShapeType; 15] = [
    ShapeType::Ball,
    ShapeType::Capsule,
    ShapeType::ConvexPolygon,
    ShapeType::Cuboid,
    ShapeType::Segment,
    ShapeType::Triangle,
    ShapeType::RoundConvexPolygon,
    ShapeType::RoundCuboid,
    ShapeType::RoundTriangle,
    ShapeType::HalfSpace,
    ShapeType::HeightField,
    ShapeType::Voxels,
    ShapeType::Compound,
    ShapeType::Polyline,
    ShapeType::TriMesh,
];

/// A pose near the origin, turned by any angle.
pub fn pose(random: &mut Random) -> Pose {
    Pose::new(point(random) * 2.0, random.random_range(0.0..TAU))
}

/// A shape of the given kind, a few units across.
pub fn shape(random: &mut Random, kind: ShapeType) -> SharedShape {
    match kind {
        ShapeType::Ball => SharedShape::ball(length(random)),
        ShapeType::Capsule => SharedShape::capsule(point(random), point(random), border(random)),
        ShapeType::ConvexPolygon => SharedShape::convex_hull(&outline(random)).unwrap(),
        ShapeType::Cuboid => SharedShape::cuboid(length(random), length(random)),
        ShapeType::Segment => SharedShape::segment(point(random), point(random)),
        ShapeType::Triangle => SharedShape::triangle(point(random), point(random), point(random)),
        ShapeType::RoundConvexPolygon => SharedShape::round_convex_hull(&outline(random), border(random)).unwrap(),
        ShapeType::RoundCuboid => SharedShape::round_cuboid(length(random), length(random), border(random)),
        ShapeType::RoundTriangle => {
            SharedShape::round_triangle(point(random), point(random), point(random), border(random))
        }
        ShapeType::HalfSpace => SharedShape::halfspace(Vector::from_angle(random.random_range(0.0..TAU))),
        ShapeType::HeightField => {
            SharedShape::heightfield((0..6).map(|_| length(random)).collect(), Vector::new(4.0, 1.0))
        }
        ShapeType::Voxels => {
            let cells = [(); 8].map(|()| IVector::new(random.random_range(-2..2), random.random_range(-2..2)));
            SharedShape::voxels(Vector::splat(0.5), &cells)
        }
        ShapeType::Compound => SharedShape::compound((0..random.random_range(1..=4)).map(|_| part(random)).collect()),
        ShapeType::Polyline => SharedShape::polyline(outline(random), None),
        ShapeType::TriMesh => SharedShape::new(TriMesh::from_polygon(outline(random)).unwrap()),
        ShapeType::Custom => panic!("parry has no shape of this kind"),
    }
}

/// A length of about one unit.
pub fn length(random: &mut Random) -> f32 {
    random.random_range(0.3..1.5)
}

fn border(random: &mut Random) -> f32 {
    random.random_range(0.1..0.5)
}

fn point(random: &mut Random) -> Vector {
    Vector::new(random.random_range(-1.5..1.5), random.random_range(-1.5..1.5))
}

/// The corners of a simple polygon round the origin, anticlockwise.
fn outline(random: &mut Random) -> Vec<Vector> {
    let corners = random.random_range(4..=8u8);
    (0..corners)
        .map(|corner| Vector::from_angle(TAU * f32::from(corner) / f32::from(corners)) * length(random))
        .collect()
}

fn part(random: &mut Random) -> (Pose, SharedShape) {
    match *KINDS.choose(random).unwrap() {
        // Parry refuses these inside a compound.
        ShapeType::Compound | ShapeType::Polyline | ShapeType::TriMesh => part(random),
        kind => (Pose::new(point(random), random.random_range(0.0..TAU)), shape(random, kind)),
    }
}
