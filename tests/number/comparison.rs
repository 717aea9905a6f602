use crate::assert_fails;
use crate::oracle::{Case, for_pairs, parts};
use multidispatch::number::{Number, compare, convert_to};
use multidispatch::type_of;
use std::cmp::Ordering::{Equal, Greater, Less};

fn assert_exact(a: &dyn Number, b: &dyn Number) {
    if Case::of(type_of(a)).complex || Case::of(type_of(b)).complex {
        return assert_fails!(compare(a, b), Unordered);
    }
    assert_eq!(compare(a, b).unwrap(), parts(a)[0].compare(&parts(b)[0]), "{a:?} against {b:?}");
}

#[test]
fn comparison_is_exact_for_every_pair_of_types() {
    for_pairs(3, 3, |a, b| {
        assert_exact(a, b);
        // Random values are seldom close, but a value and its rounding are.
        if let Ok(near) = convert_to(type_of(b), a) {
            assert_exact(a, &*near);
            assert_exact(&*near, a);
        }
    });
}

#[test]
fn the_widest_integers_are_not_rounded() {
    assert_eq!(compare(&u128::MAX, &2f64.powi(128)).unwrap(), Some(Less));
    assert_eq!(compare(&u128::MAX, &f32::MAX).unwrap(), Some(Greater));
    assert_eq!(compare(&i128::MIN, &-2f32.powi(127)).unwrap(), Some(Equal));
    assert_eq!(compare(&(i128::MIN + 1), &-2f32.powi(127)).unwrap(), Some(Greater));
    assert_eq!(compare(&i128::MIN, &(1u128 << 127)).unwrap(), Some(Less));
}

#[test]
fn special_floats_have_their_places() {
    assert_eq!(compare(&f64::NAN, &f64::NAN).unwrap(), None);
    assert_eq!(compare(&3u8, &f32::NAN).unwrap(), None);
    assert_eq!(compare(&f32::INFINITY, &u128::MAX).unwrap(), Some(Greater));
    assert_eq!(compare(&f64::NEG_INFINITY, &f32::NEG_INFINITY).unwrap(), Some(Equal));
    assert_eq!(compare(&-0.0, &false).unwrap(), Some(Equal));
    assert_eq!(compare(&0usize, &-f64::MIN_POSITIVE).unwrap(), Some(Greater));
}
