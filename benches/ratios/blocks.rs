//! Calls that do the work of the plain call through a generic function or a method with `self`.

use crate::bench::Bench;
use crate::plain::{self, Shape, TYPES, checked};
use crate::workload::{Item, Pair, body, total};
use multidispatch::{dispatch, method};
use std::hint::black_box;

const TARGET: f64 = 1.3;

pub fn run(bench: &mut Bench) {
    for (form, run) in [
        ("generic", by_generic as fn(&[Pair<dyn Shape>]) -> u64),
        ("generic, four instances in turn", by_instances),
        ("generic over what may borrow", by_borrowing),
        ("&mut self", by_receiver),
    ] {
        plain::compare(bench, form, TARGET, |order| checked(order, [TYPES; 2], run, plain::result));
    }
    bench.note("Each function has the 64 methods of the plain call, in its block.");
}

#[dispatch]
mod generic {
    use super::*;

    #[dispatch]
    pub fn meet<T: From<u64> + 'static>(a: &dyn Shape, b: &dyn Shape) -> T;

    #[method(A in [0, 1, 2, 3, 4, 5, 6, 7], B in [0, 1, 2, 3, 4, 5, 6, 7])]
    fn meet<T: From<u64> + 'static, const A: usize, const B: usize>(a: &Item<A>, b: &Item<B>) -> T {
        body::<A, B>(a.0, b.0).into()
    }

    #[dispatch]
    pub fn meet_into<S: Sink>(a: &dyn Shape, b: &dyn Shape, sink: S) -> u64;

    #[method(A in [0, 1, 2, 3, 4, 5, 6, 7], B in [0, 1, 2, 3, 4, 5, 6, 7])]
    fn meet_into<S: Sink, const A: usize, const B: usize>(a: &Item<A>, b: &Item<B>, sink: S) -> u64 {
        sink.take(body::<A, B>(a.0, b.0))
    }
}

/// A type argument.
struct Tagged<const N: usize>(u64);

impl<const N: usize> From<u64> for Tagged<N> {
    fn from(value: u64) -> Self {
        Self(value)
    }
}

#[inline(never)]
fn by_generic(calls: &[Pair<dyn Shape>]) -> u64 {
    total(calls, |[a, b]| generic::meet::<u64>(a, b))
}

#[inline(never)]
fn by_instances(calls: &[Pair<dyn Shape>]) -> u64 {
    #[inline(always)]
    fn meet<const N: usize>([a, b]: Pair<dyn Shape>) -> u64 {
        generic::meet::<Tagged<N>>(a, b).0
    }
    calls.as_chunks().0.iter().fold(0, |sum, &[first, second, third, fourth]| {
        [meet::<0>(first), meet::<1>(second), meet::<2>(third), meet::<3>(fourth)]
            .into_iter()
            .fold(sum, u64::wrapping_add)
    })
}

trait Sink {
    fn take(self, value: u64) -> u64;
}

impl Sink for &Referee {
    fn take(self, value: u64) -> u64 {
        value
    }
}

#[inline(never)]
fn by_borrowing(calls: &[Pair<dyn Shape>]) -> u64 {
    let referee = black_box(&Referee);
    total(calls, |[a, b]| generic::meet_into(a, b, referee))
}

struct Referee;

#[dispatch]
impl Referee {
    #[dispatch]
    fn meet(&mut self, a: &dyn Shape, b: &dyn Shape) -> u64;

    #[method(A in [0, 1, 2, 3, 4, 5, 6, 7], B in [0, 1, 2, 3, 4, 5, 6, 7])]
    fn meet<const A: usize, const B: usize>(&mut self, a: &Item<A>, b: &Item<B>) -> u64 {
        body::<A, B>(a.0, b.0)
    }
}

#[inline(never)]
fn by_receiver(calls: &[Pair<dyn Shape>]) -> u64 {
    total(calls, |[a, b]| Referee.meet(a, b))
}
