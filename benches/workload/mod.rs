//! The types, method bodies and inputs that the benchmarks of calls share.

use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use std::{fmt, iter};

/// The `N`th concrete type.
pub struct Item<const N: usize>(pub u64);

/// What the one value of the `n`th type holds.
pub const fn value(n: usize) -> u64 {
    n as u64 * 7 + 3
}

/// What the method for the `a`th and `b`th types makes of the values `x` and `y`.
#[inline(always)]
pub const fn formula(a: usize, b: usize, x: u64, y: u64) -> u64 {
    x.wrapping_add((a * 256 + b + 1) as u64) ^ y
}

/// The body of the method for the `A`th and `B`th types.
///
/// Real methods differ in more than a constant. The assembly comment, which costs no instruction, tells the compiler
/// that these do too: without it, a `match` over them could become one body and a table of constants.
#[inline(always)]
pub fn body<const A: usize, const B: usize>(x: u64, y: u64) -> u64 {
    let mut result = formula(A, B, x, y);
    // SAFETY: the assembly is only a comment.
    unsafe {
        std::arch::asm!("/* {} {} {} */", inout(reg) result, const A, const B, options(pure, nomem, nostack));
    }
    result
}

/// The order in which calls meet the types.
#[derive(Clone, Copy)]
pub enum Order {
    /// Each call draws its types afresh.
    Shuffled,
    /// Each draw is used for 256 calls in a row.
    Runs,
}

impl Order {
    pub const BOTH: [Self; 2] = [Self::Shuffled, Self::Runs];

    /// The types of each call's arguments: for each argument, a number below its count in `types`.
    ///
    /// The shuffled list is too long for a branch predictor to learn. Calls in runs are several times faster, so their
    /// list is short enough for the second-level cache.
    pub fn draw<const K: usize>(self, types: [usize; K]) -> Vec<[usize; K]> {
        let (calls, run) = match self {
            Self::Shuffled => (1 << 16, 1),
            Self::Runs => (1 << 13, 256),
        };
        let mut rng = StdRng::seed_from_u64(1);
        let draws = iter::repeat_with(|| types.map(|count| rng.random_range(0..count)));
        draws.flat_map(|draw| iter::repeat_n(draw, run)).take(calls).collect()
    }
}

impl fmt::Display for Order {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Shuffled => "shuffled",
            Self::Runs => "runs",
        })
    }
}

/// The arguments of one call.
pub type Pair<T> = [&'static T; 2];

/// The loop that every contestant runs. Each inlines it into a function of its own, which a profile shows by name.
#[inline(always)]
pub fn total<T: Copy>(calls: &[T], call: impl Fn(T) -> u64) -> u64 {
    calls.iter().fold(0, |sum, &arguments| sum.wrapping_add(call(arguments)))
}

/// One value of each listed type, as an array of `&'static $pointee`.
macro_rules! values {
    ($pointee:ty: $($n:tt)*) => {
        [$(&const { $crate::workload::Item::<$n>($crate::workload::value($n)) } as &'static $pointee),*]
    };
}
pub(crate) use values;

/// Defines `Shape` over the listed types, and `meet` with a method for each pair of them.
macro_rules! dispatched {
    ($($n:tt)*) => {
        #[multidispatch::abstract_type]
        pub trait Shape: Sync {}

        #[multidispatch::subtype(N in [$($n),*])]
        impl<const N: usize> Shape for Item<N> {}

        pub static SHAPES: &[&dyn Shape] = &$crate::workload::values!(dyn Shape: $($n)*);

        #[multidispatch::dispatch]
        pub fn meet(a: &dyn Shape, b: &dyn Shape) -> u64;

        #[multidispatch::method(A in [$($n),*], B in [$($n),*])]
        fn meet<const A: usize, const B: usize>(a: &Item<A>, b: &Item<B>) -> u64 {
            body::<A, B>(a.0, b.0)
        }

        #[inline(never)]
        pub fn by_dispatch(calls: &[Pair<dyn Shape>]) -> u64 {
            total(calls, |[a, b]| meet(a, b))
        }
    };
}
pub(crate) use dispatched;

/// Defines the visitor that does what `meet` does, and the single virtual call that is the floor for both.
macro_rules! virtual_calls {
    ($($n:tt)*) => {
        /// Each `Visit<A>` is one slot in a visitor's vtable, as a method `visit_a` would be.
        pub trait Visit<const A: usize> {
            fn visit(&self, a: &Item<A>) -> u64;
        }

        impl<const A: usize, const B: usize> Visit<A> for Item<B> {
            fn visit(&self, a: &Item<A>) -> u64 {
                body::<A, B>(a.0, self.0)
            }
        }

        pub trait Visitor: Sync $(+ Visit<$n>)* {
            fn accept(&self, b: &dyn Visitor) -> u64;
            /// Dispatches on `self` alone, so it cannot read the other value.
            fn ignore(&self, b: &dyn Visitor) -> u64;
        }

        $(impl Visitor for Item<$n> {
            fn accept(&self, b: &dyn Visitor) -> u64 {
                Visit::<$n>::visit(b, self)
            }

            fn ignore(&self, _: &dyn Visitor) -> u64 {
                body::<$n, 0>(self.0, 0)
            }
        })*

        pub static VISITORS: &[&dyn Visitor] = &$crate::workload::values!(dyn Visitor: $($n)*);

        #[inline(never)]
        pub fn by_visitor(calls: &[Pair<dyn Visitor>]) -> u64 {
            total(calls, |[a, b]| a.accept(b))
        }

        #[inline(never)]
        pub fn by_one_virtual_call(calls: &[Pair<dyn Visitor>]) -> u64 {
            total(calls, |[a, b]| a.ignore(b))
        }
    };
}
pub(crate) use virtual_calls;
