//! `next_method!`, `cast`, `isa`, and methods added at run time.

use crate::bench::{Bench, Race};
use crate::calls::{Calls, OURS};
use crate::plain::{self, SHAPES, Shape, TYPES, checked};
use crate::workload::{Item, Order, Pair, body, formula, total, value};
use multidispatch::{CastInto, abstract_type, add_method, cast, dispatch, isa, method, subtype};
use std::hint::black_box;
use std::sync::Once;

const TARGET: f64 = 2.5;
const RUN_TIME_TARGET: f64 = 10.0;

/// The type of the second argument decides which kind of method `meet_late` runs.
const COMPILED: usize = 0;
pub const ADDED: usize = 1;

pub fn run(bench: &mut Bench) {
    let size = size_of::<Item<0>>() as u64;
    plain::compare_runs(bench, "next_method!", TARGET, |order| {
        checked(order, [TYPES; 2], by_next_method, |[a, b]| formula(a, b, value(a), formula(0, 0, size, size)))
    });
    plain::compare_runs(bench, "isa", TARGET, |order| checked(order, [TYPES], by_isa, |[n]| u64::from(n % 2 == 0)));
    plain::compare_runs(bench, "cast to an abstract type", TARGET, |order| {
        checked(order, [TYPES], by_abstract_cast, |[n]| if n % 2 == 0 { size } else { 0 })
    });
    plain::compare_runs(bench, "cast to a concrete type", TARGET, |order| {
        checked(order, [2], by_concrete_cast, |[n]| if n == 0 { value(0) } else { 0 })
    });
    for order in Order::BOTH {
        bench.race(&format!("cast_into/{order}"), || {
            let (calls, boxes) = (Calls::new(order, [TYPES]), boxes());
            Race::new(calls.contestant(OURS, |[n]| boxes[n], by_cast_into))
                .against(calls.contestant("cast", |[n]| [SHAPES[n]], by_abstract_cast), 1.3)
        });
    }
    for (form, second) in [("run-time method", ADDED), ("compiled method beside run-time ones", COMPILED)] {
        plain::compare_runs(bench, form, RUN_TIME_TARGET, |order| {
            add_methods();
            let calls = Calls::new(order, [TYPES]);
            let ours = calls.contestant(OURS, |[a]| [SHAPES[a], SHAPES[second]], by_late);
            calls.expecting(ours, |[a]| plain::result([a, second]))
        });
    }
    bench.note("The time for `next_method!` includes the call that reaches it. Half of the `isa`s and casts succeed.");
}

#[dispatch]
fn meet_twice(a: &dyn Shape, b: &dyn Shape) -> u64 {
    body::<0, 0>(size_of_val(a) as u64, size_of_val(b) as u64)
}

#[method(A in [0, 1, 2, 3, 4, 5, 6, 7], B in [0, 1, 2, 3, 4, 5, 6, 7])]
fn meet_twice<const A: usize, const B: usize>(a: &Item<A>, b: &Item<B>) -> u64 {
    body::<A, B>(a.0, next_method!(a, b))
}

#[inline(never)]
fn by_next_method(calls: &[Pair<dyn Shape>]) -> u64 {
    total(calls, |[a, b]| meet_twice(a, b))
}

#[abstract_type]
trait Even: Shape {}

#[subtype(N in [0, 2, 4, 6])]
impl<const N: usize> Even for Item<N> {}

#[inline(never)]
fn by_isa(calls: &[[&dyn Shape; 1]]) -> u64 {
    total(calls, |[shape]| u64::from(isa::<dyn Even>(shape)))
}

#[inline(never)]
fn by_abstract_cast(calls: &[[&dyn Shape; 1]]) -> u64 {
    total(calls, |[shape]| cast::<dyn Even>(shape).map_or(0, |even| size_of_val(even) as u64))
}

/// A value of each type, from `Box::into_raw`.
fn boxes() -> [*mut dyn Shape; TYPES] {
    macro_rules! boxes {
        ($($n:tt)*) => { [$(Box::into_raw(Box::new(Item::<$n>(value($n))) as Box<dyn Shape>)),*] };
    }
    boxes!(0 1 2 3 4 5 6 7)
}

#[inline(never)]
fn by_cast_into(calls: &[*mut dyn Shape]) -> u64 {
    // SAFETY: each box is leaked again, so its value stays live for the next call.
    total(calls, |shape| match unsafe { Box::from_raw(shape) }.cast_into::<dyn Even>() {
        Ok(even) => size_of_val(Box::leak(even)) as u64,
        Err(shape) => {
            Box::leak(shape);
            0
        }
    })
}

#[inline(never)]
fn by_concrete_cast(calls: &[[&dyn Shape; 1]]) -> u64 {
    total(calls, |[shape]| cast::<Item<0>>(shape).map_or(0, |item| item.0))
}

#[dispatch]
fn meet_late(a: &dyn Shape, b: &dyn Shape) -> u64;

#[method(A in [0, 1, 2, 3, 4, 5, 6, 7])]
fn meet_late<const A: usize>(a: &Item<A>, b: &Item<COMPILED>) -> u64 {
    body::<A, COMPILED>(a.0, b.0)
}

/// Gives `meet_late` its run-time methods, once. Each reads something that it captured, as most closures would.
pub fn add_methods() {
    static ONCE: Once = Once::new();
    macro_rules! add {
        ($($n:tt)*) => {$(
            let zero = black_box(0);
            add_method!(meet_late, move |a: &Item<$n>, b: &Item<ADDED>| body::<$n, ADDED>(a.0, b.0 + zero));
        )*};
    }
    ONCE.call_once(|| {
        add!(0 1 2 3 4 5 6 7);
    });
}

#[inline(never)]
pub fn by_late(calls: &[Pair<dyn Shape>]) -> u64 {
    total(calls, |[a, b]| meet_late(a, b))
}
