use crate::{assert_fails, assert_gives, assert_promotes};
use multidispatch::number::{add, compare, convert, div, mul, sub};
use num_complex::Complex;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

#[test]
fn complex_numbers_promote_by_their_parts() {
    assert_promotes::<Complex<i8>, bool, Complex<i8>>();
    assert_promotes::<Complex<i64>, f32, Complex<f32>>();
    assert_promotes::<Complex<f32>, Complex<f64>, Complex<f64>>();
}

#[test]
#[cfg(all(feature = "half", feature = "num-bigint", feature = "num-rational"))]
fn complex_numbers_promote_with_the_other_crates() {
    use {half::f16, num_bigint::BigInt, num_rational::Ratio};
    assert_promotes::<Complex<i64>, f16, Complex<f16>>();
    assert_promotes::<Complex<i64>, Ratio<i8>, Complex<Ratio<i64>>>();
    assert_promotes::<Complex<Ratio<i8>>, BigInt, Complex<Ratio<BigInt>>>();
    assert_promotes::<Complex<f16>, BigInt, Complex<f64>>();
    assert_promotes::<Complex<f32>, Ratio<i64>, Complex<f32>>();

    let huge = BigInt::from(1) << 3000u32;
    assert_gives(div(&huge, &Complex::new(huge.clone(), huge.clone())), Complex::new(0.5, -0.5));
}

#[test]
fn only_a_real_value_converts_to_a_real_type() {
    assert_eq!(convert::<u8>(&Complex::new(3.0, -0.0)).unwrap(), 3);
    assert_fails!(convert::<f64>(&Complex::new(3.0, f64::MIN_POSITIVE)), Inexact);
    assert_fails!(convert::<f64>(&Complex::new(3.0, f64::NAN)), Inexact);
}

#[test]
fn floats_agree_with_the_textbook_formulas_where_those_stay_in_range() {
    let mut rng = StdRng::seed_from_u64(8);
    for _ in 0..500 {
        let [x, y] = [(); 2].map(|()| Complex::new(rng.random_range(-9.0..9.0), rng.random_range(-9.0..9.0f32)));
        let wide = |z: Complex<f32>| Complex::new(f64::from(z.re), f64::from(z.im));
        assert_gives(add(&x, &y.re), x + y.re);
        assert_gives(sub(&x.re, &y), x.re - y);
        assert_gives(mul(&x, &y), x * y);
        assert_gives(mul(&x.re, &y), x.re * y);
        assert_gives(div(&x, &y.re), x / y.re);
        assert_gives(div(&x, &wide(y)), wide(x) / wide(y));
    }
}

#[test]
fn division_works_at_the_ends_of_the_floats() {
    for x in [2f64.powi(1023), f64::from_bits(1)] {
        assert_gives(div(&Complex::new(x, 0.0), &Complex::new(x, x)), Complex::new(0.5, -0.5));
    }
    assert_gives(div(&1, &Complex::new(f64::INFINITY, 1.0)), Complex::new(0.0, -0.0));
    assert_gives(div(&1, &Complex::new(0, 0)), Complex::new(f64::NAN, f64::NAN));
    assert_gives(div(&Complex::new(1, -1), &0), Complex::new(f64::INFINITY, f64::NEG_INFINITY));
}

#[test]
fn a_real_factor_makes_no_nan() {
    assert_gives(mul(&2, &Complex::new(f64::INFINITY, 1.0)), Complex::new(f64::INFINITY, 2.0));
}

#[test]
fn integer_parts_are_exact_and_divide_as_floats() {
    assert_gives(mul(&Complex::new(12i8, 5), &Complex::new(12i8, 5)), Complex::new(119i8, 120));
    let z = Complex::new(1u128 << 64, 1);
    assert_gives(mul(&z, &z), Complex::new(u128::MAX, 1 << 65));
    assert_gives(div(&Complex::new(1, 2), &Complex::new(3u8, 4)), Complex::new(0.44, 0.08));
}

#[test]
fn errors_show_any_complex_number() {
    assert_eq!(
        compare(&Complex::new(i8::MIN, i8::MIN), &Complex::new(0.1f32, 2.0)).unwrap_err().to_string(),
        "compare(-128-128i (Complex<i8>), 0.1+2i (Complex<f32>)) has no answer, as complex numbers have no order; \
         compare their parts or their norms"
    );
}
