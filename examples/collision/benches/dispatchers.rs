//! Times `intersects` against parry's own dispatcher on the same scenes: `cargo bench -p collision`.
//!
//! Both sides run parry's geometry, so the ratio is furthest from 1 where that is cheapest.

#[path = "../../../benches/ratios/row.rs"]
#[allow(dead_code, reason = "other benchmarks use the rest")]
mod row;
#[path = "../tests/scenes/mod.rs"]
mod scenes;
#[path = "../../../benches/ratios/timing.rs"]
#[allow(dead_code, reason = "other benchmarks use the rest")]
mod timing;

use collision::parry2d::math::Pose;
use collision::parry2d::query::{DefaultQueryDispatcher, QueryDispatcher};
use collision::parry2d::shape::{Shape as ParryShape, ShapeType, SharedShape};
use collision::{Shape, from_parry, intersects};
use rand::SeedableRng;
use rand::seq::IndexedRandom;
use row::{Figure, HEADER, Row, Unit};
use scenes::{KINDS, Random};
use timing::Contestant;

const SCENES: usize = 2048;
const RIVAL: &str = "parry";

fn main() {
    use ShapeType::{Ball, Capsule, Compound, ConvexPolygon, Cuboid, HalfSpace, Segment, Triangle};

    // `cargo test` runs a benchmark without this flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return;
    }
    let convex = [Ball, Capsule, ConvexPolygon, Cuboid, Segment, Triangle];
    println!("\n### Intersection tests\n\n{HEADER}");
    compare("every kind", &KINDS, &KINDS, Some(1.0));
    compare("convex shapes", &convex, &convex, Some(1.0));
    compare("compound and convex", &[Compound], &convex, Some(1.0));
    compare("half-space and convex", &[HalfSpace], &convex, Some(1.0));
    compare("two cuboids", &[Cuboid], &[Cuboid], Some(1.0));
    compare("two balls", &[Ball], &[Ball], Some(1.0));
    compare("unsupported pair", &[HalfSpace], &[HalfSpace], None);
}

/// Prints a row for shapes held as our trait objects, and one for shapes held as parry's and cast at each call.
fn compare(case: &str, firsts: &[ShapeType], seconds: &[ShapeType], target: Option<f64>) {
    let random = &mut Random::seed_from_u64(4);
    let owned: Vec<_> =
        (0..SCENES).map(|_| (scenes::pose(random), one_of(random, firsts), one_of(random, seconds))).collect();
    let theirs: Vec<_> = owned.iter().map(|(pose, a, b)| (*pose, &**a, &**b)).collect();
    let ours: Vec<_> = theirs.iter().map(|&(pose, a, b)| (pose, cast(a), cast(b))).collect();

    let times = timing::race(&mut [
        contestant(RIVAL, &theirs, |pose, a, b| {
            DefaultQueryDispatcher.intersection_test(pose, a, b).ok().map(|found| found.intersecting)
        }),
        contestant("ours", &ours, |pose, a, b| intersects::try_call(pose, a, b).ok()),
        contestant("cast", &theirs, |pose, a, b| intersects::try_call(pose, cast(a), cast(b)).ok()),
    ]);
    for (case, time, target) in [(case.to_owned(), times[1], target), (format!("{case}, with casts"), times[2], None)] {
        let figure = Figure::new(Unit::Nanoseconds, time).against(RIVAL, times[0]).at_most(target);
        println!("{}", Row { group: "collision", case, figure });
    }
}

fn one_of(random: &mut Random, kinds: &[ShapeType]) -> SharedShape {
    let kind = *kinds.choose(random).unwrap();
    scenes::shape(random, kind)
}

fn cast(shape: &dyn ParryShape) -> &dyn Shape {
    from_parry(shape).unwrap()
}

/// Its checksum depends on every answer, so the race also checks that both sides agree.
fn contestant<'a, S: ?Sized>(
    name: &str,
    scenes: &'a [(Pose, &S, &S)],
    test: impl Fn(&Pose, &S, &S) -> Option<bool> + 'a,
) -> Contestant<'a> {
    Contestant::new(name, scenes.len(), move || {
        let answers = scenes.iter().map(|(pose, a, b)| test(pose, a, b).map_or(2, u64::from));
        answers.fold(0, |sum, answer| sum.wrapping_mul(3).wrapping_add(answer))
    })
}
