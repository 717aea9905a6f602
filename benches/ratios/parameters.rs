//! Calls that do the work of the plain call through other kinds of parameter, or from another crate.

use crate::bench::Bench;
use crate::calls::{Calls, OURS};
use crate::plain::{self, SHAPES, Shape, TYPES};
use crate::timing::Contestant;
use crate::workload::{Item, Order, Pair, body, total, value, values};
use bench_other_crate as other;
use multidispatch::{Type, dispatch, method, subtype, type_of};

const TARGET: f64 = 1.15;

pub fn run(bench: &mut Bench) {
    plain::compare(bench, "across crates", TARGET, |order| {
        Calls::new(order, [TYPES; 2]).of_pairs(OURS, &values!(dyn other::Shape: 0 1 2 3 4 5 6 7), by_other_crate)
    });
    plain::compare(bench, "&mut", TARGET, |order| unique(order, by_mut));
    plain::compare(bench, "Box", TARGET, |order| unique(order, by_box));
    plain::compare(bench, "Type", TARGET, |order| {
        Calls::new(order, [TYPES; 2]).contestant(OURS, |types| types.map(|n| type_of(SHAPES[n])), by_type)
    });
    plain::compare(bench, "symmetric mirror", TARGET, |order| {
        let calls = Calls::new(order, [TYPES; 2]);
        let others = values!(dyn Shape: 8 9 10 11 12 13 14 15);
        let ours = calls.contestant(OURS, |[a, b]| [others[a], SHAPES[b]], by_mirror);
        calls.expecting(ours, |[a, b]| plain::result([b, TYPES + a]))
    });
    bench.note("The plain call has two `&dyn` arguments. It and each form have 8 types an argument, and 64 methods.");
}

#[subtype(N in [0, 1, 2, 3, 4, 5, 6, 7])]
impl<const N: usize> other::Shape for Item<N> {}

#[method(of = other::meet, A in [0, 1, 2, 3, 4, 5, 6, 7], B in [0, 1, 2, 3, 4, 5, 6, 7])]
fn meet_here<const A: usize, const B: usize>(a: &Item<A>, b: &Item<B>) -> u64 {
    body::<A, B>(a.0, b.0)
}

#[inline(never)]
fn by_other_crate(calls: &[Pair<dyn other::Shape>]) -> u64 {
    total(calls, |[a, b]| other::meet(a, b))
}

/// Two pointers from `Box::into_raw`, to different values that are never freed. Many calls share each value, so a list
/// of calls cannot hold the `&mut`s or `Box`es themselves.
#[derive(Clone, Copy)]
struct Unique(*mut dyn Shape, *mut dyn Shape);

fn unique(order: Order, run: fn(&[Unique]) -> u64) -> Contestant<'static> {
    macro_rules! boxes {
        ($($n:tt)*) => { [$(Box::into_raw(Box::new(Item::<$n>(value($n))) as Box<dyn Shape>)),*] };
    }
    let [firsts, seconds] = [(); 2].map(|()| boxes!(0 1 2 3 4 5 6 7));
    Calls::new(order, [TYPES; 2]).contestant(OURS, |[a, b]| Unique(firsts[a], seconds[b]), run)
}

#[dispatch]
fn meet_mut(a: &mut dyn Shape, b: &mut dyn Shape) -> u64;

#[method(A in [0, 1, 2, 3, 4, 5, 6, 7], B in [0, 1, 2, 3, 4, 5, 6, 7])]
fn meet_mut<const A: usize, const B: usize>(a: &mut Item<A>, b: &mut Item<B>) -> u64 {
    body::<A, B>(a.0, b.0)
}

#[inline(never)]
fn by_mut(calls: &[Unique]) -> u64 {
    // SAFETY: the two values are live and distinct, and nothing else uses them during the call.
    total(calls, |Unique(a, b)| unsafe { meet_mut(&mut *a, &mut *b) })
}

#[dispatch]
fn meet_boxes(a: Box<dyn Shape>, b: Box<dyn Shape>) -> u64;

#[method(A in [0, 1, 2, 3, 4, 5, 6, 7], B in [0, 1, 2, 3, 4, 5, 6, 7])]
fn meet_boxes<const A: usize, const B: usize>(a: Box<Item<A>>, b: Box<Item<B>>) -> u64 {
    body::<A, B>(Box::leak(a).0, Box::leak(b).0)
}

#[inline(never)]
fn by_box(calls: &[Unique]) -> u64 {
    // SAFETY: as in `by_mut`. Each method leaks its boxes, so the values stay live for the next call.
    total(calls, |Unique(a, b)| unsafe { meet_boxes(Box::from_raw(a), Box::from_raw(b)) })
}

#[dispatch]
fn meet_types(a: Type<dyn Shape>, b: Type<dyn Shape>) -> u64;

#[method(A in [0, 1, 2, 3, 4, 5, 6, 7], B in [0, 1, 2, 3, 4, 5, 6, 7])]
fn meet_types<const A: usize, const B: usize>(_: Type<Item<A>>, _: Type<Item<B>>) -> u64 {
    body::<A, B>(value(A), value(B))
}

#[inline(never)]
fn by_type(calls: &[[Type<dyn Shape>; 2]]) -> u64 {
    total(calls, |[a, b]| meet_types(a, b))
}

#[subtype(N in [8, 9, 10, 11, 12, 13, 14, 15])]
impl<const N: usize> Shape for Item<N> {}

#[dispatch]
fn meet_either_way(a: &dyn Shape, b: &dyn Shape) -> u64;

#[method(symmetric, A in [0, 1, 2, 3, 4, 5, 6, 7], B in [8, 9, 10, 11, 12, 13, 14, 15])]
fn meet_either_way<const A: usize, const B: usize>(a: &Item<A>, b: &Item<B>) -> u64 {
    body::<A, B>(a.0, b.0)
}

#[inline(never)]
fn by_mirror(calls: &[Pair<dyn Shape>]) -> u64 {
    total(calls, |[a, b]| meet_either_way(a, b))
}
