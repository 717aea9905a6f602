//! Times `add` against Arrow's own kernel on the same columns: `cargo bench -p arrow-kernel`.
//!
//! Both sides run Arrow's loops and allocate their result, so the choice of a loop shows only on short arrays.

#[path = "../tests/columns/mod.rs"]
mod columns;
#[path = "../../../benches/ratios/row.rs"]
#[allow(dead_code, reason = "other benchmarks use the rest")]
mod row;
#[path = "../../../benches/ratios/timing.rs"]
#[allow(dead_code, reason = "other benchmarks use the rest")]
mod timing;

use arrow_array::types::{Float32Type, Float64Type, Int32Type, Int64Type, UInt8Type, UInt16Type};
use arrow_array::{ArrayRef, Datum, Scalar};
use arrow_kernel::Sum;
use columns::{Random, column};
use rand::SeedableRng;
use rand::seq::IndexedRandom;
use row::{Figure, HEADER, Row, Unit};
use std::hint::black_box;
use timing::Contestant;

const RIVAL: &str = "Arrow";

type Kind = fn(&mut Random, usize, f64) -> ArrayRef;
type Pair = (ArrayRef, Box<dyn Datum>);

const INT32: Kind = |random, len, nulls| column::<Int32Type>(random, len, nulls, &[-7, 1, 90]);
const FLOAT64: Kind = |random, len, nulls| column::<Float64Type>(random, len, nulls, &[-7.5, 1.0, 90.25]);
const MIXED: [Kind; 6] = [
    INT32,
    FLOAT64,
    |random, len, nulls| column::<Int64Type>(random, len, nulls, &[-7, 1, 90]),
    |random, len, nulls| column::<UInt8Type>(random, len, nulls, &[7, 1, 90]),
    |random, len, nulls| column::<UInt16Type>(random, len, nulls, &[7, 1, 90]),
    |random, len, nulls| column::<Float32Type>(random, len, nulls, &[-7.5, 1.0, 90.25]),
];

fn main() {
    // `cargo test` runs a benchmark without this flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return;
    }
    println!("\n### Adding arrays\n\n{HEADER}");
    for (len, count) in [(8, 1024), (8192, 24)] {
        let random = &mut Random::seed_from_u64(4);
        let mut pairs = |kinds: &[Kind], nulls, is_scalar| -> Vec<_> {
            (0..count).map(|_| pair(random, kinds, len, nulls, is_scalar)).collect()
        };
        compare(format!("{len} of Int32"), &pairs(&[INT32], 0.0, false));
        compare(format!("{len} of Float64"), &pairs(&[FLOAT64], 0.0, false));
        compare(format!("{len} of Float64 and a scalar"), &pairs(&[FLOAT64], 0.0, true));
        compare(format!("{len} of six types"), &pairs(&MIXED, 0.0, false));
        compare(format!("{len} of six types, with nulls"), &pairs(&MIXED, 0.1, false));
    }
}

fn pair(random: &mut Random, kinds: &[Kind], len: usize, nulls: f64, is_scalar: bool) -> Pair {
    let kind = kinds.choose(random).unwrap();
    let left = kind(random, len, nulls);
    if is_scalar {
        (left, Box::new(Scalar::new(kind(random, 1, 0.0))))
    } else {
        (left, Box::new(kind(random, len, nulls)))
    }
}

fn compare(case: String, pairs: &[Pair]) {
    let times = timing::race(&mut [
        contestant(RIVAL, pairs, arrow_arith::numeric::add),
        contestant("ours", pairs, arrow_kernel::add),
    ]);
    let figure = Figure::new(Unit::Nanoseconds, times[1]).against(RIVAL, times[0]).at_most(1.1);
    println!("{}", Row { group: "arrow", case, figure });
}

fn contestant<'a>(name: &str, pairs: &'a [Pair], add: fn(&dyn Datum, &dyn Datum) -> Sum) -> Contestant<'a> {
    let add = black_box(add);
    Contestant::new(name, pairs.len(), move || pairs.iter().map(|(a, b)| add(a, &**b).unwrap().len() as u64).sum())
}
