use crate::oracle::{Case, Exact, Values, for_pairs, parts};
use crate::{assert_fails, assert_gives};
use multidispatch::number::{Number, NumberError, add, div, mul, promote_type, sub};
use multidispatch::{Type, type_of};
use num_rational::BigRational;

type Function = fn(&dyn Number, &dyn Number) -> Result<Box<dyn Number>, NumberError>;
/// The parts of the result, from those of both operands.
type Formula = fn([&BigRational; 4]) -> [BigRational; 2];

/// Checks finite operands against the formula, wherever the result is exact or is rounded just once.
fn assert_follows(seed: u64, function: Function, formula: Formula, divides: bool) {
    let mut checked = 0;
    for_pairs(seed, 1, |a, b| {
        let result = function(a, b);
        let common = promote_type(type_of(a), type_of(b)).unwrap();
        let case = Case::of(if common == Type::of::<bool>() { Type::of::<i64>().widen() } else { common });
        let operands = match case.values {
            Values::Exact { ratio: false, .. } if divides => return,
            Values::Exact { .. } => [parts(a), parts(b)],
            Values::Float { .. } if case.complex => return assert_eq!(type_of(&*result.unwrap()), case.ty),
            Values::Float { .. } => [a, b].map(|x| case.admit(&parts(x)).unwrap()),
        };
        if divides && operands[1].iter().all(Exact::is_zero) {
            return assert_eq!(result.is_ok(), matches!(case.values, Values::Float { .. }));
        }
        let Some(finite) = operands.iter().flatten().map(Exact::finite).collect::<Option<Vec<_>>>() else { return };
        match (result, case.admit(&formula(finite.try_into().unwrap()).map(Exact::Finite))) {
            (Ok(result), Some(expected)) => {
                assert_eq!((type_of(&*result), parts(&*result)), (case.ty, expected), "{a:?} and {b:?}");
            }
            (result, None) => assert_fails!(result, Overflow),
            (Err(error), Some(_)) => panic!("{error}"),
        }
        checked += 1;
    });
    assert!(checked > 500);
}

#[test]
fn sums_are_right() {
    assert_follows(4, add, |[a, b, c, d]| [a + c, b + d], false);
}

#[test]
fn differences_are_right() {
    assert_follows(5, sub, |[a, b, c, d]| [a - c, b - d], false);
}

#[test]
fn products_are_right() {
    assert_follows(6, mul, |[a, b, c, d]| [a * c - b * d, a * d + b * c], false);
}

#[test]
fn quotients_are_right() {
    assert_follows(7, div, |[a, b, c, d]| [a * c + b * d, b * c - a * d].map(|part| part / (c * c + d * d)), true);
}

#[test]
fn only_the_result_must_fit() {
    assert_gives(add(&-1i8, &2u8), 1u8);
    assert_gives(add(&i128::MIN, &u128::MAX), u128::MAX >> 1);
    assert_gives(sub(&(u128::MAX - 1), &-1i8), u128::MAX);
    assert_gives(mul(&-5i8, &0u128), 0u128);
    assert_gives(mul(&(1u64 << 63), &i128::from(i64::MIN)), i128::MIN / 2);
}

#[test]
fn integers_never_wrap() {
    assert_fails!(add(&u128::MAX, &true), Overflow);
    assert_fails!(add(&i128::MIN, &i128::MIN), Overflow);
    assert_fails!(sub(&i128::MIN, &u128::MAX), Overflow);
    assert_fails!(sub(&0u8, &1i8), Overflow);
    assert_fails!(mul(&i128::MIN, &-1i8), Overflow);
    assert_fails!(mul(&u128::MAX, &u128::MAX), Overflow);
    assert_eq!(
        add(&200u8, &100i8).unwrap_err().to_string(),
        "the result of add(200 (u8), 100 (i8)) does not fit in u8; convert an operand to a type that holds it"
    );
}

#[test]
fn two_bools_give_an_i64() {
    assert_gives(add(&true, &true), 2i64);
    assert_gives(sub(&false, &true), -1i64);
    assert_gives(mul(&true, &true), 1i64);
    assert_gives(add(&true, &1u8), 2u8);
}

#[test]
fn integers_are_divided_as_f64s() {
    assert_gives(div(&-1i8, &2u8), -0.5);
    assert_gives(div(&true, &true), 1.0);
    assert_gives(div(&i128::MIN, &-1i8), 2f64.powi(127));
    assert_gives(div(&1u128, &4f32), 0.25f32);
}

#[test]
fn division_by_zero_gives_a_float() {
    assert_gives(div(&1, &0), f64::INFINITY);
    assert_gives(div(&-1, &false), f64::NEG_INFINITY);
    assert_gives(div(&0u8, &0u8), f64::NAN);
    assert_gives(div(&1, &-0.0f32), f32::NEG_INFINITY);
}

#[test]
fn special_floats_follow_ieee() {
    assert_gives(add(&f32::NAN, &1), f32::NAN);
    assert_gives(sub(&f32::INFINITY, &f64::INFINITY), f64::NAN);
    assert_gives(mul(&false, &f64::INFINITY), f64::NAN);
    assert_gives(mul(&f32::MAX, &2), f32::INFINITY);
    assert_gives(add(&-0.0f32, &-0.0), -0.0);
    assert_gives(add(&0, &-0.0), 0.0);
    assert_gives(mul(&0, &-1.0), -0.0);
    assert_gives(div(&0, &-5), -0.0);
}
