use crate::{assert_fails, assert_gives, assert_promotes};
use multidispatch::number::{Number, add, compare, convert, div, promote_type, sub};
use multidispatch::{Type, type_of};
use num_bigint::{BigInt, BigUint};
use std::cmp::Ordering::{Greater, Less};

fn power(exponent: u32) -> BigInt {
    BigInt::from(1) << exponent
}

#[test]
fn big_integers_promote_as_julias() {
    assert_promotes::<BigInt, u128, BigInt>();
    assert_promotes::<BigInt, bool, BigInt>();
    assert_promotes::<BigInt, f32, f64>();
    assert_promotes::<BigUint, u128, BigUint>();
    assert_promotes::<BigUint, i8, BigInt>();
    assert_promotes::<BigUint, BigInt, BigInt>();
    assert_fails!(sub(&BigUint::from(1u8), &2u8), Overflow);
}

#[test]
fn the_common_type_of_three_depends_on_which_pair_goes_first() {
    let big = BigUint::from(3u8);
    let (signed, unsigned, big): (&dyn Number, &dyn Number, &dyn Number) = (&1i8, &2u8, &big);
    let (big_uint, big_int) = (Type::of::<BigUint>().erase(), Type::of::<BigInt>().erase());
    for (a, b, last, expected) in
        [(signed, unsigned, big, big_uint), (signed, big, unsigned, big_int), (unsigned, big, signed, big_int)]
    {
        for (a, b) in [(a, b), (b, a)] {
            let pair = promote_type(type_of(a), type_of(b)).unwrap();
            assert_eq!(promote_type(pair, type_of(last)).unwrap(), expected, "{a}, {b}, {last}");
            let sum = add(&*add(a, b).unwrap(), last).unwrap();
            assert_eq!((sum.to_string(), type_of(&*sum).erase()), ("6".to_owned(), expected), "{a}, {b}, {last}");
        }
    }
}

#[test]
fn the_end_of_the_floats_is_exact() {
    let halfway_to_infinity = power(1024) - power(970);
    assert_eq!(convert::<f64>(&(&halfway_to_infinity - 1u8)).unwrap(), f64::MAX);
    assert_eq!(convert::<f64>(&halfway_to_infinity).unwrap(), f64::INFINITY);
    assert_eq!(convert::<f32>(&-power(5000)).unwrap(), f32::NEG_INFINITY);
    assert_eq!(convert::<BigInt>(&f64::MAX).unwrap(), power(1024) - power(971));
    assert_eq!(compare(&power(5000), &f64::MAX).unwrap(), Some(Greater));
    assert_eq!(compare(&power(5000), &f64::INFINITY).unwrap(), Some(Less));
}

#[test]
fn a_low_bit_decides_a_tie() {
    assert_eq!(convert::<f64>(&(power(900) + power(847))).unwrap(), 2f64.powi(900));
    assert_eq!(convert::<f64>(&(power(900) + power(847) + 1u8)).unwrap(), 2f64.powi(900).next_up());
}

#[test]
fn a_quotient_is_rounded_once_whatever_the_size_of_the_operands() {
    assert_gives(div(&power(5000), &(power(5000) * -3i8)), -1.0 / 3.0);
    assert_gives(div(&1, &power(1074)), f64::from_bits(1));
    assert_gives(div(&-1, &power(1075)), -0.0);
    assert_gives(div(&1, &(power(1075) - 1u8)), f64::from_bits(1));
    assert_gives(div(&power(5000), &0), f64::INFINITY);
    assert_gives(div(&0, &-power(5000)), -0.0);
    assert_gives(div(&BigInt::ZERO, &0), f64::NAN);
}
