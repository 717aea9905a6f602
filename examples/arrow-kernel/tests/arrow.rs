//! The kernel gives what Arrow's own gives.

mod columns;

use arrow_arith::numeric;
use arrow_array::types::*;
use arrow_array::{Array, ArrayRef, ArrowNativeTypeOp, Datum, NullArray, Scalar, StringArray};
use arrow_kernel::{add, add_arrays};
use columns::{Random, column};
use rand::{RngExt, SeedableRng};
use std::sync::Arc;

type Kind = fn(&mut Random, usize) -> ArrayRef;

/// Each has a method for two of its kind.
const OURS: [Kind; 15] = [
    numbers::<Int8Type>,
    numbers::<Int16Type>,
    numbers::<Int32Type>,
    numbers::<Int64Type>,
    numbers::<UInt8Type>,
    numbers::<UInt16Type>,
    numbers::<UInt32Type>,
    numbers::<UInt64Type>,
    numbers::<Float16Type>,
    numbers::<Float32Type>,
    numbers::<Float64Type>,
    numbers::<DurationSecondType>,
    numbers::<DurationMillisecondType>,
    numbers::<DurationMicrosecondType>,
    numbers::<DurationNanosecondType>,
];

const OTHERS: [Kind; 4] = [
    numbers::<TimestampSecondType>,
    numbers::<Decimal128Type>,
    |_, len| Arc::new(StringArray::from(vec!["text"; len])),
    |_, len| Arc::new(NullArray::new(len)),
];

/// A slice of a longer array. Half of them hold extremes, which overflow or are NaN.
fn numbers<T: ArrowPrimitiveType>(random: &mut Random, len: usize) -> ArrayRef {
    let one = T::Native::ONE;
    let values = [T::Native::ZERO, one, one.add_wrapping(one), T::Native::MIN_TOTAL_ORDER, T::Native::MAX_TOTAL_ORDER];
    let values = if random.random() { &values } else { &values[..3] };
    let (nulls, offset) = ([0.0, 0.3, 1.0][random.random_range(0..3)], random.random_range(0..3));
    column::<T>(random, offset + len, nulls, values).slice(offset, len)
}

/// Returns whether there was a sum.
#[track_caller]
fn assert_same(a: &dyn Datum, b: &dyn Datum) -> bool {
    let [ours, theirs] = [add(a, b), numeric::add(a, b)].map(|sum| sum.map_err(|error| error.to_string()));
    // Which NaN two of them add up to is unspecified, and `==` on arrays compares bits.
    let is_same = ours == theirs || format!("{ours:?}") == format!("{theirs:?}");
    assert!(is_same, "{:?} + {:?} is {theirs:?}, not {ours:?}", a.get(), b.get());
    ours.is_ok()
}

/// With each side in turn, and both, as a scalar.
fn compare(random: &mut Random, first: Kind, second: Kind, len: usize) -> [bool; 4] {
    let (a, b) = (first(random, len), second(random, len));
    let (x, y) = (Scalar::new(first(random, 1)), Scalar::new(second(random, 1)));
    [assert_same(&a, &b), assert_same(&x, &b), assert_same(&a, &y), assert_same(&x, &y)]
}

#[test]
fn the_methods_give_the_same_sums_nulls_and_overflows() {
    let random = &mut Random::seed_from_u64(1);
    for kind in OURS {
        let outcomes: Vec<_> = (0..400).flat_map(|round| compare(random, kind, kind, round % 20)).collect();
        assert!(outcomes.contains(&true));
        assert_eq!(outcomes.contains(&false), !kind(random, 0).data_type().is_floating());
    }
}

#[test]
fn every_pair_of_kinds_gives_the_same_sum_or_error() {
    let random = &mut Random::seed_from_u64(2);
    for &first in OURS.iter().chain(&OTHERS) {
        for &second in OURS.iter().chain(&OTHERS) {
            for len in [0, 1, 2, 9] {
                compare(random, first, second, len);
            }
        }
    }
}

#[test]
fn arrays_of_different_lengths_are_an_error_even_if_one_has_one_element() {
    let random = &mut Random::seed_from_u64(3);
    for kind in OURS {
        for (left, right) in [(0, 1), (1, 4), (4, 1), (3, 4)] {
            assert!(!assert_same(&kind(random, left), &kind(random, right)));
        }
    }
}

/// Or else the tests above would compare Arrow with itself.
#[test]
fn two_of_a_listed_kind_do_not_reach_the_fallback() {
    let random = &mut Random::seed_from_u64(4);
    let mut falls_back = |kind: Kind| {
        let array = kind(random, 2);
        add_arrays::which(&array, &*array).unwrap().signature() == "add_arrays(Any, Any)"
    };
    assert_eq!(OURS.map(&mut falls_back), [false; 15]);
    assert_eq!(OTHERS.map(&mut falls_back), [true; 4]);
}
