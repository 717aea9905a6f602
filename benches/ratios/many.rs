//! 256 types, with all 65,536 pairs of them in the cache.
//!
//! A method for each pair would take too long to build. Instead each low type has a method in the first position, each
//! high type has a weaker one in the second, and a fallback takes the rest. So the answer depends on both arguments.

use crate::bench::{Bench, Race};
use crate::by_type_id::{Table, Thunk, by_hash_map, read};
use crate::calls::{Calls, OURS};
use crate::heap;
use crate::row::{Figure, Unit};
use crate::workload::{Item, Order, Pair, body, total, values};
use multidispatch::{abstract_type, dispatch, method, subtype};
use std::any::Any;
use std::hint::black_box;
use std::sync::LazyLock;

const TYPES: usize = 256;
const PAIRS: usize = TYPES * TYPES;

/// Fills the cache, and says how many bytes of heap that took.
static FILLED: LazyLock<isize> = LazyLock::new(|| {
    crate::memory::start_library();
    let fill = || pairs().for_each(|(a, b)| _ = black_box(meet(SHAPES[a], SHAPES[b])));
    heap::usage(fill).bytes
});

pub fn run(bench: &mut Bench) {
    for order in Order::BOTH {
        bench.race(&order.to_string(), || {
            LazyLock::force(&FILLED);
            let (calls, table) = (Calls::new(order, [TYPES; 2]), table());
            Race::new(calls.of_pairs(OURS, &SHAPES, by_dispatch))
                .against(calls.of_pairs("FxHashMap", &anys(), move |calls| by_hash_map(&table, calls)), 0.5)
        });
    }
    bench.measure("heap a pair", || [Figure::new(Unit::Bytes, *FILLED as f64 / PAIRS as f64).at_most(64.0)]);
    bench.note("All 65,536 pairs have been called, and lead to 257 methods.");
}

fn pairs() -> impl Iterator<Item = (usize, usize)> {
    (0..PAIRS).map(|pair| (pair / TYPES, pair % TYPES))
}

#[abstract_type]
trait Shape: Sync {}

#[dispatch]
fn meet(_a: &dyn Shape, _b: &dyn Shape) -> u64 {
    body::<TYPES, TYPES>(0, 0)
}

#[inline(never)]
fn by_dispatch(calls: &[Pair<dyn Shape>]) -> u64 {
    total(calls, |[a, b]| meet(a, b))
}

fn table() -> Table {
    let ids = anys().map(Any::type_id);
    let thunk = |a: usize, b: usize| match (a < TYPES / 2, b < TYPES / 2) {
        (true, _) => THUNKS[a],
        (false, false) => THUNKS[b],
        (false, true) => |_, _| body::<TYPES, TYPES>(0, 0),
    };
    pairs().map(|(a, b)| ((ids[a], ids[b]), thunk(a, b))).collect()
}

macro_rules! types {
    (low: $($low:literal)*; high: $($high:literal)*) => {
        #[subtype(N in [$($low,)* $($high),*])]
        impl<const N: usize> Shape for Item<N> {}

        #[method(priority = 1, A in [$($low),*])]
        fn meet<const A: usize>(a: &Item<A>, _: &dyn Shape) -> u64 {
            body::<A, 0>(a.0, 0)
        }

        #[method(B in [$($high),*])]
        fn meet<const B: usize>(_: &dyn Shape, b: &Item<B>) -> u64 {
            body::<0, B>(0, b.0)
        }

        static SHAPES: [&dyn Shape; TYPES] = values!(dyn Shape: $($low)* $($high)*);

        /// The method that names each type.
        static THUNKS: [Thunk; TYPES] = [
            // SAFETY: `table` files this only under pairs with this first type.
            $(|a, _| body::<$low, 0>(unsafe { read::<$low>(a) }, 0),)*
            // SAFETY: `table` files this only under pairs with this second type.
            $(|_, b| body::<0, $high>(0, unsafe { read::<$high>(b) }),)*
        ];

        fn anys() -> [&'static dyn Any; TYPES] {
            values!(dyn Any: $($low)* $($high)*)
        }
    };
}

types! {
    low:
    0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40
    41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77
    78 79 80 81 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110
    111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127;
    high:
    128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155
    156 157 158 159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174 175 176 177 178 179 180 181 182 183
    184 185 186 187 188 189 190 191 192 193 194 195 196 197 198 199 200 201 202 203 204 205 206 207 208 209 210 211
    212 213 214 215 216 217 218 219 220 221 222 223 224 225 226 227 228 229 230 231 232 233 234 235 236 237 238 239
    240 241 242 243 244 245 246 247 248 249 250 251 252 253 254 255
}
