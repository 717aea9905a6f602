//! `intersects` answers as parry's own dispatcher does, and picks the algorithms that it should.

mod scenes;

use collision::parry2d::math::{IVector, Pose, Vector};
use collision::parry2d::query::{DefaultQueryDispatcher, QueryDispatcher};
use collision::parry2d::shape::{ShapeType, SharedShape};
use collision::{from_parry, intersects};
use multidispatch::ErrorKind;
use rand::SeedableRng;
use scenes::{KINDS, Random};
use std::collections::BTreeSet;
use std::f32::consts::FRAC_PI_4;

const SCENES_PER_PAIR: usize = 200;

/// The answer that both sides give. `None` if neither supports the pair.
fn agreed_answer(pose: &Pose, a: &SharedShape, b: &SharedShape) -> Option<bool> {
    let theirs = DefaultQueryDispatcher.intersection_test(pose, &**a, &**b).map(|found| found.intersecting);
    let ours = intersects::try_call(pose, from_parry(&**a).unwrap(), from_parry(&**b).unwrap());
    assert_eq!(ours.map_err(|error| error.kind()), theirs.map_err(|_| ErrorKind::NoMethod), "{a:?}, {b:?} at {pose:?}");
    theirs.ok()
}

/// The answers that occur over random scenes of two kinds of shape.
fn answers(random: &mut Random, a: ShapeType, b: ShapeType) -> BTreeSet<Option<bool>> {
    (0..SCENES_PER_PAIR)
        .map(|_| agreed_answer(&scenes::pose(random), &scenes::shape(random, a), &scenes::shape(random, b)))
        .collect()
}

/// The answers that parry is able to give for two kinds of shape.
fn possible_answers(a: ShapeType, b: ShapeType) -> BTreeSet<Option<bool>> {
    use ShapeType::{Ball, Compound, HalfSpace, HeightField, Polyline, TriMesh, Voxels};
    match (a, b) {
        (HeightField, other) | (other, HeightField) => match other {
            Ball | Compound => [Some(false), Some(true)].into(),
            // None of their parts is a ball, and a part with no algorithm is a miss.
            Polyline | TriMesh | Voxels => [Some(false)].into(),
            _ => [None].into(),
        },
        (HalfSpace, HalfSpace) => [None].into(),
        _ => [Some(false), Some(true)].into(),
    }
}

#[test]
fn every_pair_of_kinds_agrees_with_parry() {
    let random = &mut Random::seed_from_u64(1);
    for a in KINDS {
        for b in KINDS {
            assert_eq!(answers(random, a, b), possible_answers(a, b), "{a:?} and {b:?}");
        }
    }
}

#[test]
fn shapes_that_just_touch_intersect() {
    let shapes = [SharedShape::ball(1.0), SharedShape::cuboid(1.0, 1.0)];
    for a in &shapes {
        assert_eq!(agreed_answer(&Pose::translation(0.0, 1.0), &SharedShape::halfspace(Vector::Y), a), Some(true));
        for b in &shapes {
            assert_eq!(agreed_answer(&Pose::translation(2.0, 0.0), a, b), Some(true));
            assert_eq!(agreed_answer(&Pose::translation(2.001, 0.0), a, b), Some(false));
        }
    }
}

/// Parry's test of a cuboid against a clockwise triangle can report a hit across a gap. Whether bounding boxes rule
/// that pair out beforehand depends on which composite is taken apart first.
#[test]
fn composites_are_taken_apart_in_the_order_that_parry_uses() {
    let voxels = SharedShape::voxels(Vector::ONE, &[IVector::ZERO]);
    let clockwise = SharedShape::triangle(Vector::new(0.0, -2.0), Vector::new(0.0, 2.0), Vector::X);
    let compound = SharedShape::compound(vec![(Pose::IDENTITY, clockwise)]);
    let pose = Pose::new(Vector::splat(1.1), FRAC_PI_4);
    assert_eq!(agreed_answer(&pose, &voxels, &compound), agreed_answer(&pose.inverse(), &compound, &voxels));
}

#[test]
fn a_special_case_wins_over_the_general_method() {
    use ShapeType::{Ball, Capsule, Compound, Cuboid, HalfSpace, Polyline, RoundCuboid, Triangle};
    let random = &mut Random::seed_from_u64(2);
    for (a, b, signature) in [
        (Capsule, Triangle, "intersects(Convex, Convex)"),
        (RoundCuboid, Cuboid, "intersects(Convex, Convex)"),
        (Cuboid, Cuboid, "intersects(Cuboid, Cuboid)"),
        (Cuboid, Triangle, "intersects(Cuboid, Triangle)"),
        (Triangle, Cuboid, "intersects(Triangle, Cuboid)"),
        (Ball, Ball, "intersects(Ball, Ball)"),
        (Ball, Capsule, "intersects(Ball, Projectable)"),
        (Compound, Ball, "intersects(Projectable, Ball)"),
        (HalfSpace, Ball, "intersects(Projectable, Ball)"),
        (HalfSpace, Cuboid, "intersects(HalfSpace, Convex)"),
        (Cuboid, Compound, "intersects(Shape, Composite)"),
        (Polyline, Compound, "intersects(Composite, Shape)"),
    ] {
        let (a, b) = (scenes::shape(random, a), scenes::shape(random, b));
        let method = intersects::which(from_parry(&*a).unwrap(), from_parry(&*b).unwrap()).unwrap();
        assert_eq!(method.signature(), signature);
    }
}

#[test]
fn check_finds_no_ambiguity_and_only_the_gaps_that_parry_has() {
    let report = multidispatch::check();
    report.assert_unambiguous();

    let pairs = KINDS.iter().flat_map(|&a| KINDS.map(|b| (a, b)));
    let unsupported = pairs.filter(|&(a, b)| possible_answers(a, b).contains(&None));
    assert_eq!(report.unhandled().len(), unsupported.count(), "{report}");
}
