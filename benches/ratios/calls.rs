//! Contestants that run a loop over a list of calls.

use crate::timing::Contestant;
use crate::workload::{Order, Pair, total};
use std::hint::black_box;

/// The name of our contestant.
pub const OURS: &str = "multidispatch";

/// A shorter list is repeated until a lap has this many calls.
const CALLS_A_LAP: usize = 1 << 16;

/// The types that each call of a race meets, drawn once for all its contestants.
pub struct Calls<const K: usize> {
    timed: Vec<[usize; K]>,
    /// Made once beforehand, so that the caches are as full in runs as they are shuffled.
    warm_up: Vec<[usize; K]>,
}

impl<const K: usize> Calls<K> {
    /// Calls whose arguments are each of one of so many `types`.
    pub fn new(order: Order, types: [usize; K]) -> Self {
        Self { timed: order.draw(types), warm_up: Order::Shuffled.draw(types) }
    }

    fn passes(&self) -> usize {
        CALLS_A_LAP.div_ceil(self.timed.len())
    }

    /// A contestant that gives `run` the `arguments` for each call's types.
    pub fn contestant<T: 'static>(
        &self,
        name: &str,
        arguments: impl Fn([usize; K]) -> T,
        run: impl Fn(&[T]) -> u64 + 'static,
    ) -> Contestant<'static> {
        let list = |types: &[[usize; K]]| types.iter().copied().map(&arguments).collect::<Vec<_>>();
        black_box(run(&list(&self.warm_up)));
        let (calls, passes) = (list(&self.timed), self.passes());
        Contestant::new(name, calls.len() * passes, move || repeat(passes, || run(black_box(&calls))))
    }

    /// Checks a contestant whose work differs from the others' against what each of its calls should return.
    pub fn expecting<'a>(&self, contestant: Contestant<'a>, result: impl Fn([usize; K]) -> u64) -> Contestant<'a> {
        Contestant { checksum: Some(repeat(self.passes(), || total(&self.timed, &result))), ..contestant }
    }
}

impl Calls<2> {
    /// A contestant that takes both arguments from `values`, which has one for each type.
    pub fn of_pairs<T: ?Sized>(
        &self,
        name: &str,
        values: &[&'static T],
        run: impl Fn(&[Pair<T>]) -> u64 + 'static,
    ) -> Contestant<'static> {
        self.contestant(name, |types| types.map(|n| values[n]), run)
    }
}

/// The sum of the checksums of so many passes.
pub fn repeat(passes: usize, pass: impl Fn() -> u64) -> u64 {
    (0..passes).fold(0, |sum, _| sum.wrapping_add(pass()))
}
