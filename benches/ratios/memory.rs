//! The memory that a function takes.

use crate::bench::Bench;
use crate::generated::first_call;
use crate::heap;
use crate::plain::{self, SHAPES, Shape};
use crate::row::{Figure, Unit};
use crate::workload::{Item, body};
use multidispatch::{dispatch, method};
use std::hint::black_box;

pub fn run(bench: &mut Bench) {
    bench.measure("four pairs called/heap", || {
        start_library();
        let call = |[a, b]: [usize; 2]| assert_eq!(meet(SHAPES[a], SHAPES[b]), plain::result([a, b]));
        let usage = heap::usage(|| [[0, 0], [0, 1], [1, 0], [1, 1]].into_iter().for_each(call));
        [Figure::new(Unit::Bytes, usage.bytes as f64).at_most(8192.0)]
    });
    first_call::never_called(bench);
    bench.note(
        "Each figure is for one function. One that is never called has 100 methods, and its cost is how much it adds \
         to a program that has called another. Resident memory counts the pages that the loader writes to.",
    );
}

/// Builds what all functions share, so that it is not charged to the next one called.
pub fn start_library() {
    black_box(plain::meet(SHAPES[0], SHAPES[0]));
}

#[dispatch]
fn meet(a: &dyn Shape, b: &dyn Shape) -> u64;

#[method(A in [0, 1], B in [0, 1])]
fn meet<const A: usize, const B: usize>(a: &Item<A>, b: &Item<B>) -> u64 {
    body::<A, B>(a.0, b.0)
}
