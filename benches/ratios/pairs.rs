//! A cached call with two arguments and a method for each pair of types, against every rival.

use crate::bench::{Bench, Race};
use crate::by_type_id::{Table, Thunk, address, by_hash_map, read};
use crate::calls::{Calls, OURS};
use crate::workload::{self, Item, Order, Pair, body, formula, total, value};
use std::any::{Any, TypeId};

pub fn run(bench: &mut Bench) {
    for (types, race) in [(4, four::race as fn(Order) -> Race<'static>), (16, sixteen::race), (32, thirty_two::race)] {
        for order in Order::BOTH {
            bench.race(&format!("{types} types/{order}"), || race(order));
        }
    }
    bench.note("Every pair of types has a method. Shuffled is 65,536 random pairs; a run is 256 calls with one pair.");
}

/// # Safety
///
/// The pointers must be to an `Item<A>` and an `Item<B>`.
#[inline(always)]
unsafe fn thunk<const A: usize, const B: usize>(a: *const (), b: *const ()) -> u64 {
    // SAFETY: the caller promises the types.
    unsafe { body::<A, B>(read::<A>(a), read::<B>(b)) }
}

/// `body` for `double_dyn!`, which can name a type but not its number.
#[inline(always)]
fn body_of<const A: usize, const B: usize>(a: &Item<A>, b: &Item<B>) -> u64 {
    body::<A, B>(a.0, b.0)
}

/// Defines a module with every contestant for the listed types, each given as a name and a number.
macro_rules! contestants {
    ($module:ident: $($name:ident $n:tt)*) => {
        pub mod $module {
            use super::*;

            workload::dispatched!($($n)*);
            workload::virtual_calls!($($n)*);

            $(type $name = Item<$n>;)*

            double_dyn::double_dyn! {
                type A: Double;
                type B: Double;

                fn meet_double(a: &dyn Double, b: &dyn Double) -> u64;

                impl for <[$($name),*], [$($name),*]> {
                    fn meet_double(a: &#A, b: &#B) -> u64 {
                        body_of(a, b)
                    }
                }
            }

            #[inline(never)]
            fn by_double_dyn(calls: &[Pair<dyn Double>]) -> u64 {
                total(calls, |[a, b]| meet_double(a, b))
            }

            enum Closed {
                $($name($name)),*
            }

            #[inline(never)]
            fn by_match(calls: &[Pair<Closed>]) -> u64 {
                #[inline(always)]
                fn second<const A: usize>(a: &Item<A>, b: &Closed) -> u64 {
                    match b {
                        $(Closed::$name(b) => body_of(a, b)),*
                    }
                }
                total(calls, |[a, b]| match a {
                    $(Closed::$name(a) => second(a, b)),*
                })
            }

            /// Asks each value for its `TypeId` only once.
            #[inline(never)]
            fn by_downcasts(calls: &[Pair<dyn Any>]) -> u64 {
                fn second<const A: usize>(x: u64, b: &dyn Any) -> u64 {
                    let id = b.type_id();
                    $(if id == TypeId::of::<$name>() {
                        // SAFETY: the type was just checked.
                        return body::<A, $n>(x, unsafe { read::<$n>(address(b)) });
                    })*
                    unreachable!()
                }
                total(calls, |[a, b]| {
                    let id = a.type_id();
                    $(if id == TypeId::of::<$name>() {
                        // SAFETY: the type was just checked.
                        return second::<$n>(unsafe { read::<$n>(address(a)) }, b);
                    })*
                    unreachable!()
                })
            }

            fn table() -> Table {
                fn row<const A: usize>() -> Vec<((TypeId, TypeId), Thunk)> {
                    vec![$(((TypeId::of::<Item<A>>(), TypeId::of::<$name>()), thunk::<A, $n>)),*]
                }
                [$(row::<$n>()),*].into_iter().flatten().collect()
            }

            pub fn race(order: Order) -> Race<'static> {
                let calls = Calls::new(order, [SHAPES.len(); 2]);
                let doubles = workload::values!(dyn Double: $($n)*);
                let anys = workload::values!(dyn Any: $($n)*);
                let variants = [$(&const { Closed::$name(Item(value($n))) }),*];
                let table = table();
                let floor = calls.of_pairs("one virtual call", VISITORS, by_one_virtual_call);
                let floor = calls.expecting(floor, |[a, _]| formula(a, 0, value(a), 0));

                Race::new(calls.of_pairs(OURS, SHAPES, by_dispatch))
                    .against(floor, matches!(order, Order::Runs).then_some(1.2))
                    .against(calls.of_pairs("visitor", VISITORS, by_visitor), 0.9)
                    .against(calls.of_pairs("double-dyn", &doubles, by_double_dyn), 0.9)
                    .against(calls.of_pairs("enum match", &variants, by_match), None)
                    .against(calls.of_pairs("downcast chain", &anys, by_downcasts), None)
                    .against(calls.of_pairs("FxHashMap", &anys, move |calls| by_hash_map(&table, calls)), None)
            }
        }
    };
}

contestants!(four: T0 0 T1 1 T2 2 T3 3);
contestants!(sixteen:
    T0 0 T1 1 T2 2 T3 3 T4 4 T5 5 T6 6 T7 7 T8 8 T9 9 T10 10 T11 11 T12 12 T13 13 T14 14 T15 15
);
contestants!(thirty_two:
    T0 0 T1 1 T2 2 T3 3 T4 4 T5 5 T6 6 T7 7 T8 8 T9 9 T10 10 T11 11 T12 12 T13 13 T14 14 T15 15
    T16 16 T17 17 T18 18 T19 19 T20 20 T21 21 T22 22 T23 23 T24 24 T25 25 T26 26 T27 27 T28 28 T29 29 T30 30 T31 31
);
