//! How long programs take to build, and how large they are.

use super::package::{Package, Profile};
use super::source;
use crate::bench::Bench;
use crate::row::{Figure, Unit};
use crate::timing::take_turns;
use std::fs;

const ROUNDS: usize = 5;
const FEW_TYPES: usize = 16;
const MANY_TYPES: usize = 32;

pub fn run(bench: &mut Bench) {
    for profile in [Profile::Debug, Profile::Release] {
        let mut few = None;
        bench.measure(&format!("256 methods/{}", profile.name()), || {
            let figure = build_time(FEW_TYPES, profile);
            few = Some(figure.ours);
            [figure]
        });
        bench.measure(&format!("1,024 methods/{}", profile.name()), || {
            let many = build_time(MANY_TYPES, profile).at_most(10.0);
            let growth = few.map(|few| Figure::new(many.unit, many.ours).against("256 methods", few).at_most(4.0));
            [many].into_iter().chain(growth)
        });
    }
    bench.measure("1,024 methods/debug, again after one more line", || {
        let [ours, theirs] = take_turns(ROUNDS, &programs(MANY_TYPES), |program| program.time_rebuild(Profile::Debug));
        [Figure::new(Unit::Nanoseconds, ours).against("visitor", theirs).at_most(8.0)]
    });
    for (case, size) in [("four times the methods", [MANY_TYPES, 1]), ("four times the instances", [FEW_TYPES, 4])] {
        bench.measure(&format!("a block/{case}"), || {
            let programs = [size, [FEW_TYPES, 1]].map(|[types, instances]| {
                Package::ours(&format!("block-{types}-{instances}"), &source::block(types, instances))
            });
            let [ours, theirs] = take_turns(ROUNDS, &programs, |program| program.time_own_build(Profile::Debug));
            [Figure::new(Unit::Nanoseconds, ours).against("256 methods, one instance", theirs).at_most(4.4)]
        });
    }
    bench.measure("size a method", || {
        let [ours, theirs] = size_a_method();
        [Figure::new(Unit::Bytes, ours).at_most(600.0), Figure::new(Unit::Bytes, ours).against("visitor", theirs)]
    });
    bench.measure("the game and its dependencies/debug", || [clean_build_time().at_most(1.25)]);
    bench.note(
        "Times are by the clock, with Cargo's defaults. Those for methods cover only the program's own crate, in which \
         every method is written out. Size is how much the stripped release binary grows from 256 to 1,024 methods.",
    );
}

/// Our program for so many types, and the visitor.
fn programs(types: usize) -> [Package; 2] {
    [
        Package::ours(&format!("dispatched-{types}"), &source::dispatched(types)),
        Package::new(&format!("visitor-{types}"), "", &source::visitor(types)),
    ]
}

fn build_time(types: usize, profile: Profile) -> Figure {
    let programs = programs(types);
    let [ours, theirs] = take_turns(ROUNDS, &programs, |program| program.time_own_build(profile));
    assert_eq!(programs[0].run(profile), programs[1].run(profile), "the two programs must do the same work");
    Figure::new(Unit::Nanoseconds, ours).against("visitor", theirs)
}

/// Ours, and the visitor's.
fn size_a_method() -> [f64; 2] {
    let size = |program: Package| fs::metadata(program.build(Profile::Release)).unwrap().len() as f64;
    let [few, many] = [FEW_TYPES, MANY_TYPES].map(|types| programs(types).map(size));
    [0, 1].map(|side| (many[side] - few[side]) / (MANY_TYPES.pow(2) - FEW_TYPES.pow(2)) as f64)
}

fn clean_build_time() -> Figure {
    let typetag = "serde = { version = \"1\", features = [\"derive\"] }\ntypetag = \"0.2\"";
    let programs = [
        Package::ours("game", include_str!("programs/game.rs")),
        Package::new("game-typetag", typetag, include_str!("programs/game_typetag.rs")),
    ];
    let [ours, theirs] = take_turns(ROUNDS, &programs, |program| program.time_clean_build(Profile::Debug));
    Figure::new(Unit::Nanoseconds, ours).against("typetag", theirs)
}
