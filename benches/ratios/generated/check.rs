//! How long `check()` takes on a function of four arguments, with 200 types and 200 methods.

use super::package::{Package, Profile};
use super::source::each;
use crate::bench::Bench;
use crate::process::output;
use crate::row::{Figure, Unit};
use crate::timing::take_turns;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use std::collections::BTreeSet;
use std::process::Command;

const ROUNDS: usize = 5;
const TYPES: usize = 200;
/// The first types are abstract, and the very first is above all the others.
const ABSTRACT: usize = 40;
const METHODS: usize = 200;

/// A method's options, and the types of its parameters.
type Method = (String, [usize; 4]);

pub fn run(bench: &mut Bench) {
    measure(bench, "random methods/a tree of types", 1, scattered);
    measure(bench, "random methods/two parents each", 2, scattered);
    measure(bench, "crossing methods/unsettled", 1, |number, _| (String::new(), crossing(number)));
    measure(bench, "crossing methods/with priorities", 1, |number, _| {
        (format!("priority = {}", number % 4), crossing(number))
    });
    bench.note(
        "Of the 200 types, 40 are abstract. A random method's parameters are the root, an abstract type or a concrete \
         one, with equal chances. Crossing methods each narrow one parameter, and so collide in 50⁴ ways, of which a \
         report keeps 100,000. Each time is that of a first `check()` in a fresh process.",
    );
}

fn scattered(_: usize, rng: &mut StdRng) -> Method {
    let choices = |_| [0, rng.random_range(1..ABSTRACT), rng.random_range(ABSTRACT..TYPES)][rng.random_range(0..3)];
    (String::new(), std::array::from_fn(choices))
}

fn crossing(number: usize) -> [usize; 4] {
    std::array::from_fn(|position| if position == number % 4 { ABSTRACT + number / 4 } else { 0 })
}

fn measure(bench: &mut Bench, case: &str, parents: usize, method: fn(usize, &mut StdRng) -> Method) {
    bench.measure(case, || {
        let rng = &mut StdRng::seed_from_u64(1);
        let source = types(parents, rng) + &function((0..METHODS).map(|number| method(number, rng)));
        let program = Package::ours("check", &source).build(Profile::Release);
        let ask = |program: &_| output(&mut Command::new(program)).trim().parse().expect("it prints a number");
        let [time] = take_turns(ROUNDS, &[program], ask);
        [Figure::new(Unit::Nanoseconds, time).at_most(1e9)]
    });
}

/// Each type gets so many random parents among the abstract types before it.
fn types(parents: usize, rng: &mut StdRng) -> String {
    let mut ancestors = vec![BTreeSet::new()];
    for ty in 1..TYPES {
        let parents = (0..parents).map(|_| rng.random_range(0..ty.min(ABSTRACT)));
        ancestors.push(parents.flat_map(|parent| ancestors[parent].iter().copied().chain([parent])).collect());
    }
    each(TYPES, |ty| {
        let above: Vec<_> = ancestors[ty].iter().map(|ancestor: &usize| format!("T{ancestor}")).collect();
        match ty {
            ..ABSTRACT => format!("#[abstract_type]\ntrait T{ty}: {} {{}}\n", above.join(" + ")),
            _ => format!("#[subtype({})]\nstruct T{ty};\n", above.join(", ")),
        }
    })
}

fn function(methods: impl Iterator<Item = Method>) -> String {
    let parameters =
        |types: [usize; 4]| types.map(|ty| format!("_: &{}T{ty}", if ty < ABSTRACT { "dyn " } else { "" })).join(", ");
    let method = |(options, types)| format!("#[method({options})]\nfn meet({}) {{}}\n", parameters(types));
    format!(
        "use multidispatch::{{abstract_type, dispatch, method, subtype}};
#[dispatch]
fn meet({});
{}
fn main() {{
    let start = std::time::Instant::now();
    let _report = std::hint::black_box(meet::check());
    println!(\"{{}}\", start.elapsed().as_nanos());
}}\n",
        parameters([0; 4]),
        methods.map(method).collect::<String>(),
    )
}
