use crate::{assert_fails, assert_gives, assert_promotes};
use multidispatch::number::{add, compare, convert, div, mul, sub};
use num_rational::Ratio;
use std::cmp::Ordering::{Equal, Greater, Less};

#[test]
fn ratios_promote_as_julias() {
    assert_promotes::<Ratio<i8>, bool, Ratio<i8>>();
    assert_promotes::<Ratio<i8>, u64, Ratio<u64>>();
    assert_promotes::<Ratio<i32>, Ratio<u16>, Ratio<i32>>();
    assert_promotes::<Ratio<i128>, f32, f32>();
}

#[test]
#[cfg(feature = "num-bigint")]
fn ratios_promote_with_big_integers() {
    use num_bigint::BigInt;
    assert_promotes::<Ratio<i8>, BigInt, Ratio<BigInt>>();
    assert_promotes::<Ratio<BigInt>, f32, f64>();
}

#[test]
fn results_are_in_lowest_terms() {
    assert_gives(add(&Ratio::new(1, 6), &Ratio::new(1, 3)), Ratio::new_raw(1, 2));
    assert_gives(div(&2, &Ratio::new_raw(4, -6)), Ratio::new_raw(-3, 1));
    assert_gives(mul(&0, &Ratio::new(5, 7)), Ratio::new_raw(0, 1));
}

#[test]
fn only_the_result_must_fit() {
    let near_one = Ratio::new(i128::MAX - 1, i128::MAX);
    assert_gives(add(&near_one, &Ratio::new(1, i128::MAX)), Ratio::from(1i128));
    assert_gives(div(&near_one, &near_one), Ratio::from(1i128));
    assert_gives(add(&Ratio::new(-1i8, 2), &1u8), Ratio::new(1u8, 2));
    assert_fails!(mul(&near_one, &near_one), Overflow);
    assert_fails!(sub(&0i8, &Ratio::from(i8::MIN)), Overflow);
    assert_fails!(div(&1i8, &Ratio::from(i8::MIN)), Overflow);
}

#[test]
fn floats_become_ratios_exactly() {
    assert_eq!(convert::<Ratio<i8>>(&-0.375f32).unwrap(), Ratio::new(-3, 8));
    assert_eq!(convert::<Ratio<i64>>(&0.1).unwrap(), Ratio::new(3_602_879_701_896_397, 1 << 55));
    assert_fails!(convert::<Ratio<i32>>(&0.1), Inexact);
    assert_fails!(convert::<Ratio<i32>>(&f64::INFINITY), Inexact);
    assert_eq!(compare(&Ratio::new(1, 10), &0.1).unwrap(), Some(Less));
}

#[test]
fn division_by_zero_is_an_error() {
    assert_fails!(div(&0, &Ratio::from(0)), DivisionByZero);
    assert_eq!(
        div(&Ratio::new(1, 2), &0).unwrap_err().to_string(),
        "div(1/2 (Ratio<i32>), 0 (i32)) divides by zero, and Ratio<i32> has no infinity; \
         convert an operand to a float to get one"
    );
}

#[test]
fn a_raw_zero_denominator_reads_as_a_special_float() {
    let (infinite, undefined) = (Ratio::new_raw(3, 0), Ratio::new_raw(0, 0));
    assert_eq!(compare(&infinite, &f64::MAX).unwrap(), Some(Greater));
    assert_eq!(compare(&Ratio::new_raw(-1, 0), &f32::NEG_INFINITY).unwrap(), Some(Equal));
    assert_eq!(compare(&undefined, &undefined).unwrap(), None);
    assert_gives(add(&infinite, &1.0), f64::INFINITY);
    assert_fails!(add(&infinite, &1), DivisionByZero);
    assert_fails!(convert::<i64>(&undefined), Inexact);
}
