//! Calls that do the work of the plain call on a trait that is no abstract type.

use crate::bench::{Bench, Race};
use crate::calls::{Calls, OURS};
use crate::plain::{SHAPES, Shape, TYPES, by_dispatch};
use crate::workload::{Item, Order, Pair, body, total, values};
use multidispatch::{dispatch, method};
use std::any::Any;
use std::hint::black_box;

pub fn run(bench: &mut Bench) {
    let components = values!(dyn Component: 0 1 2 3 4 5 6 7);
    for (form, run) in [("a supertrait", by_supertrait as fn(&[Pair<dyn Component>]) -> u64), ("as_any", by_projection)]
    {
        for order in Order::BOTH {
            bench.race(&format!("through {form}/{order}"), || {
                let calls = Calls::new(order, [TYPES; 2]);
                Race::new(calls.of_pairs(OURS, &components, run))
                    .against(calls.of_pairs("plain call", SHAPES, by_dispatch), None)
                    .against(
                        calls.contestant(
                            "plain call and two virtual calls",
                            |types| (types.map(|n| SHAPES[n]), types.map(|n| components[n])),
                            by_dispatch_and_virtual_calls,
                        ),
                        1.0,
                    )
            });
        }
    }
    bench.note("Both arguments have `#[select]`.");
}

trait Component: Any + Sync {
    fn as_any(&self) -> &dyn Any;
}

impl<const N: usize> Component for Item<N> {
    fn as_any(&self) -> &dyn Any {
        self
    }
}

#[dispatch]
fn meet(#[select] a: &dyn Component, #[select] b: &dyn Component) -> u64;

#[method(A in [0, 1, 2, 3, 4, 5, 6, 7], B in [0, 1, 2, 3, 4, 5, 6, 7])]
fn meet<const A: usize, const B: usize>(a: &Item<A>, b: &Item<B>) -> u64 {
    body::<A, B>(a.0, b.0)
}

#[inline(never)]
fn by_supertrait(calls: &[Pair<dyn Component>]) -> u64 {
    total(calls, |[a, b]| meet(a, b))
}

#[dispatch]
fn meet_projected(
    #[select(Component::as_any)] a: &dyn Component,
    #[select(Component::as_any)] b: &dyn Component,
) -> u64;

#[method(A in [0, 1, 2, 3, 4, 5, 6, 7], B in [0, 1, 2, 3, 4, 5, 6, 7])]
fn meet_projected<const A: usize, const B: usize>(a: &Item<A>, b: &Item<B>) -> u64 {
    body::<A, B>(a.0, b.0)
}

#[inline(never)]
fn by_projection(calls: &[Pair<dyn Component>]) -> u64 {
    total(calls, |[a, b]| meet_projected(a, b))
}

/// The same two values, as each trait sees them.
type Twins = (Pair<dyn Shape>, Pair<dyn Component>);

#[inline(never)]
fn by_dispatch_and_virtual_calls(calls: &[Twins]) -> u64 {
    total(calls, |([a, b], [first, second])| {
        black_box(first.as_any() as *const dyn Any as *const ());
        black_box(second.as_any() as *const dyn Any as *const ());
        crate::plain::meet(a, b)
    })
}
