//! The plain call that the other forms are compared with: two `&dyn` arguments, 8 types and 64 methods.
//!
//! Eight types are enough to defeat the branch predictor, and keep the benchmark quick to build.

use crate::bench::{Bench, Race};
use crate::calls::{Calls, OURS};
use crate::timing::Contestant;
use crate::workload::{self, Item, Order, Pair, body, formula, total, value};

workload::dispatched!(0 1 2 3 4 5 6 7);

pub const TYPES: usize = 8;

/// What `meet` returns for the values of these types.
pub fn result([a, b]: [usize; 2]) -> u64 {
    formula(a, b, value(a), value(b))
}

/// Our contestant for calls on so many `types` of shape, each of which should return its `result`.
pub fn checked<const K: usize>(
    order: Order,
    types: [usize; K],
    run: fn(&[[&'static dyn Shape; K]]) -> u64,
    result: impl Fn([usize; K]) -> u64,
) -> Contestant<'static> {
    let calls = Calls::new(order, types);
    calls.expecting(calls.contestant(OURS, |types| types.map(|n| SHAPES[n]), run), result)
}

/// Races a contestant against the plain call, in both orders, for one target.
pub fn compare(bench: &mut Bench, form: &str, target: f64, contestant: impl Fn(Order) -> Contestant<'static>) {
    for order in Order::BOTH {
        bench.race(&format!("{form}/{order}"), || race(contestant(order), order, Some(target)));
    }
}

/// The same, where the target is only for calls in runs.
pub fn compare_runs(bench: &mut Bench, form: &str, target: f64, contestant: impl Fn(Order) -> Contestant<'static>) {
    for (order, target) in [(Order::Shuffled, None), (Order::Runs, Some(target))] {
        bench.race(&format!("{form}/{order}"), || race(contestant(order), order, target));
    }
}

fn race(ours: Contestant<'static>, order: Order, target: Option<f64>) -> Race<'static> {
    Race::new(ours).against(Calls::new(order, [TYPES; 2]).of_pairs("plain call", SHAPES, by_dispatch), target)
}
