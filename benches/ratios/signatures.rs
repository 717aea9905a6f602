//! Methods on abstract types, and functions of other arities.

use crate::bench::Bench;
use crate::calls::{Calls, OURS};
use crate::heap;
use crate::plain::{self, SHAPES, Shape, TYPES, checked};
use crate::row::{Figure, Unit};
use crate::workload::{Item, Pair, body, formula, total, value};
use multidispatch::{abstract_type, dispatch, method, subtype};
use std::hint::black_box;

const FIXED_TARGET: f64 = 1.4;
const VARIADIC_TARGET: f64 = 2.5;

pub fn run(bench: &mut Bench) {
    let size = size_of::<Item<0>>() as u64;
    plain::compare(bench, "abstract types", FIXED_TARGET, |order| {
        checked(order, [TYPES; 2], by_abstract_types, |[a, b]| formula(a, b, size, size))
    });
    plain::compare(bench, "generic abstract types", FIXED_TARGET, |order| {
        checked(order, [TYPES; 2], by_generic_abstract_types, |[a, b]| formula(a, b, size, size))
    });
    plain::compare(bench, "one argument", FIXED_TARGET, |order| {
        checked(order, [TYPES], by_one, |[a]| formula(a, 0, value(a), 0))
    });
    plain::compare(bench, "three arguments", FIXED_TARGET, |order| checked(order, [4; 3], by_three, of_three));
    plain::compare(bench, "four arguments", FIXED_TARGET, |order| {
        checked(order, [4, 4, 2, 2], by_four, |[a, b, c, d]| {
            formula(a * 4 + b, c * 2 + d, value(a) + value(b), value(c) + value(d))
        })
    });
    plain::compare_runs(bench, "variadic, three fixed parameters", VARIADIC_TARGET, |order| {
        checked(order, [4; 3], by_variadic, of_three)
    });
    plain::compare_runs(bench, "variadic, three in a narrowed slice", VARIADIC_TARGET, |order| {
        let calls = Calls::new(order, [TYPES]);
        let ours = calls.contestant(OURS, |[n]| [SHAPES[n]; 3], by_slice);
        calls.expecting(ours, |[n]| formula(n, 0, 3 * value(n), 0))
    });
    bench.measure("variadic, eight in a narrowed slice/allocations", || {
        let call = || _ = black_box(meet_alike(black_box(&[SHAPES[0]; 8])));
        call();
        [Figure::new(Unit::Count, heap::usage(call).allocations as f64).at_most(0.0)]
    });
    bench.note("Each function has 64 methods, except that those of one argument and of a narrowed slice have 8.");
}

/// Gives each type an abstract type of its own, and `meet_kinds` a method for each pair of those.
macro_rules! kinds {
    ($($kind:ident $n:tt)*) => {
        $(
            #[abstract_type]
            trait $kind: Shape {}

            #[subtype]
            impl $kind for Item<$n> {}

            impl Numbered for dyn $kind {
                const N: usize = $n;
            }
        )*

        #[method(A in [$(dyn $kind),*], B in [$(dyn $kind),*])]
        fn meet_kinds<A, B>(a: &A, b: &B) -> u64 {
            body::<{ A::N }, { B::N }>(size_of_val(a) as u64, size_of_val(b) as u64)
        }
    };
}

trait Numbered {
    const N: usize;
}

#[dispatch]
fn meet_kinds(a: &dyn Shape, b: &dyn Shape) -> u64;

kinds!(K0 0 K1 1 K2 2 K3 3 K4 4 K5 5 K6 6 K7 7);

#[inline(never)]
fn by_abstract_types(calls: &[Pair<dyn Shape>]) -> u64 {
    total(calls, |[a, b]| meet_kinds(a, b))
}

#[abstract_type]
trait Family<const N: usize>: Shape {}

#[subtype(N in [0, 1, 2, 3, 4, 5, 6, 7])]
impl<const N: usize> Family<N> for Item<N> {}

#[dispatch]
fn meet_families(a: &dyn Shape, b: &dyn Shape) -> u64;

/// Reads each vtable, as the other bodies read each value. A virtual call would cost as much as the dispatch.
#[method(A in [0, 1, 2, 3, 4, 5, 6, 7], B in [0, 1, 2, 3, 4, 5, 6, 7])]
fn meet_families<const A: usize, const B: usize>(a: &dyn Family<A>, b: &dyn Family<B>) -> u64 {
    body::<A, B>(size_of_val(a) as u64, size_of_val(b) as u64)
}

#[inline(never)]
fn by_generic_abstract_types(calls: &[Pair<dyn Shape>]) -> u64 {
    total(calls, |[a, b]| meet_families(a, b))
}

#[dispatch]
fn meet_one(a: &dyn Shape) -> u64;

#[method(A in [0, 1, 2, 3, 4, 5, 6, 7])]
fn meet_one<const A: usize>(a: &Item<A>) -> u64 {
    body::<A, 0>(a.0, 0)
}

#[inline(never)]
fn by_one(calls: &[[&dyn Shape; 1]]) -> u64 {
    total(calls, |[a]| meet_one(a))
}

fn of_three([a, b, c]: [usize; 3]) -> u64 {
    formula(a * 4 + b, c, value(a) + value(b), value(c))
}

#[dispatch]
fn meet_three(a: &dyn Shape, b: &dyn Shape, c: &dyn Shape) -> u64;

#[method(A in [0, 1, 2, 3], B in [0, 1, 2, 3], C in [0, 1, 2, 3])]
fn meet_three<const A: usize, const B: usize, const C: usize>(a: &Item<A>, b: &Item<B>, c: &Item<C>) -> u64 {
    body::<{ A * 4 + B }, C>(a.0 + b.0, c.0)
}

#[inline(never)]
fn by_three(calls: &[[&dyn Shape; 3]]) -> u64 {
    total(calls, |[a, b, c]| meet_three(a, b, c))
}

#[dispatch]
fn meet_four(a: &dyn Shape, b: &dyn Shape, c: &dyn Shape, d: &dyn Shape) -> u64;

#[method(A in [0, 1, 2, 3], B in [0, 1, 2, 3], C in [0, 1], D in [0, 1])]
fn meet_four<const A: usize, const B: usize, const C: usize, const D: usize>(
    a: &Item<A>,
    b: &Item<B>,
    c: &Item<C>,
    d: &Item<D>,
) -> u64 {
    body::<{ A * 4 + B }, { C * 2 + D }>(a.0 + b.0, c.0 + d.0)
}

#[inline(never)]
fn by_four(calls: &[[&dyn Shape; 4]]) -> u64 {
    total(calls, |[a, b, c, d]| meet_four(a, b, c, d))
}

#[dispatch]
fn meet_all(#[rest] shapes: &[&dyn Shape]) -> u64;

#[method(A in [0, 1, 2, 3], B in [0, 1, 2, 3], C in [0, 1, 2, 3])]
fn meet_all<const A: usize, const B: usize, const C: usize>(a: &Item<A>, b: &Item<B>, c: &Item<C>) -> u64 {
    body::<{ A * 4 + B }, C>(a.0 + b.0, c.0)
}

#[inline(never)]
fn by_variadic(calls: &[[&dyn Shape; 3]]) -> u64 {
    total(calls, |shapes| meet_all(&shapes))
}

#[dispatch]
fn meet_alike(#[rest] shapes: &[&dyn Shape]) -> u64;

#[method(N in [0, 1, 2, 3, 4, 5, 6, 7])]
fn meet_alike<const N: usize>(#[rest] items: &[&Item<N>]) -> u64 {
    body::<N, 0>(items.iter().map(|item| item.0).sum(), 0)
}

#[inline(never)]
fn by_slice(calls: &[[&dyn Shape; 3]]) -> u64 {
    total(calls, |shapes| meet_alike(&shapes))
}
