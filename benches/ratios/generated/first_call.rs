//! What the first call costs, in a fresh process.

use super::package::{Package, Profile};
use super::source::Spread;
use crate::bench::Bench;
use crate::process::output;
use crate::row::{Figure, Unit};
use crate::timing::take_turns;
use std::path::PathBuf;
use std::process::Command;

const ROUNDS: usize = 101;
const ONE_FUNCTION: Spread = Spread::new(1, 10, 10);
const TEN_FUNCTIONS: Spread = Spread::new(10, 10, 10);

pub fn run(bench: &mut Bench) {
    for (name, small, large) in [
        ("in functions of 100", TEN_FUNCTIONS, Spread::new(100, 10, 10)),
        ("in one function", Spread::new(1, 25, 40), Spread::new(1, 100, 100)),
    ] {
        bench.measure(&format!("1,000 methods/{name}"), || {
            let probe = Probe::build(small);
            let [ours, theirs] = take_turns(ROUNDS, &["call", "map"], |question| probe.ask(question));
            [Figure::new(Unit::Nanoseconds, ours).against("filling a HashMap", theirs).at_most(20.0)]
        });
        bench.measure(&format!("10,000 methods/{name}"), || {
            let [ours, theirs] = take_turns(ROUNDS, &[large, small].map(Probe::build), |probe| probe.ask("call"));
            [Figure::new(Unit::Nanoseconds, ours).against("1,000 methods", theirs).at_most(12.0)]
        });
    }
    bench.note(
        "Functions of 100 methods share 10 types. One function has 40 types at 1,000 methods, and 100 at 10,000. The \
         `HashMap` has room for its 1,000 entries, and is filled in a fresh process too. What runs before `main` is \
         not timed.",
    );
}

/// The memory that a function adds to a program that never calls it.
pub fn never_called(bench: &mut Bench) {
    let growth = |question| {
        let probes = [ONE_FUNCTION, TEN_FUNCTIONS].map(Probe::build);
        let [one, ten] = take_turns(ROUNDS, &probes, |probe| probe.ask(question));
        Figure::new(Unit::Bytes, (ten - one) / (TEN_FUNCTIONS.functions - ONE_FUNCTION.functions) as f64)
    };
    bench.measure("never called/heap", || [growth("heap").at_most(0.0)]);
    if cfg!(target_os = "linux") {
        bench.measure("never called/resident", || [growth("resident")]);
    }
}

/// A program that answers one question about itself, as `programs/probe.rs` lists them, each time that it runs.
struct Probe(PathBuf);

impl Probe {
    fn build(spread: Spread) -> Self {
        let (heap, main) = (include_str!("../heap.rs"), include_str!("programs/probe.rs"));
        let source = format!("{main}\nmod heap {{\n{heap}}}\n{}", spread.definitions());
        let name = format!("probe-{}-in-{}", spread.methods(), spread.functions);
        Self(Package::ours(&name, &source).build(Profile::Release))
    }

    fn ask(&self, question: &str) -> f64 {
        output(Command::new(&self.0).arg(question)).trim().parse().expect("a probe prints a number")
    }
}
