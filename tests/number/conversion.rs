use crate::oracle::{Case, for_pairs, parts};
use crate::{assert_fails, assert_gives};
use multidispatch::number::{Integer, convert, convert_to};
use multidispatch::{Type, type_of};

#[test]
fn a_conversion_is_exact_or_nearest_or_an_error() {
    for_pairs(1, 3, |x, other| {
        let to = type_of(other);
        match (convert_to(to, x), Case::of(to).admit(&parts(x))) {
            (Ok(converted), Some(expected)) => {
                assert_eq!((type_of(&*converted), parts(&*converted)), (to, expected), "{x:?} to {to}");
            }
            (result, None) => assert_fails!(result, Inexact),
            (Err(error), Some(_)) => panic!("{error}"),
        }
    });
}

#[test]
fn a_value_that_was_kept_comes_back() {
    let mut trips = 0;
    for_pairs(2, 1, |x, other| {
        if let Some(there) = convert_to(type_of(other), x).ok().filter(|there| parts(&**there) == parts(x)) {
            assert_eq!(parts(&*convert_to(type_of(x), &*there).unwrap()), parts(x), "{x:?} by way of {there:?}");
            trips += 1;
        }
    });
    assert!(trips > 1000);
}

#[test]
fn the_ends_of_the_widest_integers_are_exact() {
    assert_eq!(convert::<i128>(&-2f32.powi(127)).unwrap(), i128::MIN);
    assert_eq!(convert::<u128>(&f32::MAX).unwrap(), u128::MAX << 104);
    assert_eq!(convert::<u128>(&2f64.powi(128).next_down()).unwrap(), u128::MAX << 75);
    assert_fails!(convert::<i128>(&2f64.powi(127)), Inexact);
    assert_fails!(convert::<i128>(&(-2f64.powi(127)).next_down()), Inexact);
    assert_fails!(convert::<u128>(&2f64.powi(128)), Inexact);
}

#[test]
fn an_integer_is_rounded_once() {
    // An `f64` would drop the 1, and leave a tie that rounds down.
    assert_eq!(convert::<f32>(&((1u64 << 60) + (1 << 36) + 1)).unwrap(), 2f32.powi(60).next_up());
    assert_eq!(convert::<f32>(&((1u128 << 100) + (1 << 76) + 1)).unwrap(), 2f32.powi(100).next_up());
    assert_eq!(convert::<f32>(&((1u128 << 100) + (1 << 76))).unwrap(), 2f32.powi(100));
}

#[test]
fn special_floats_are_no_integers_and_stay_what_they_are() {
    for x in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        assert_fails!(convert::<i128>(&x), Inexact);
        assert_fails!(convert::<bool>(&x), Inexact);
        assert_gives(convert_to(Type::of::<f32>(), &x), x as f32);
    }
    assert_gives(convert_to(Type::of::<u8>(), &-0.0), 0u8);
    assert_gives(convert_to(Type::of::<f64>(), &-0.0f32), -0.0);
    assert_gives(convert_to(Type::of::<f32>(), &-f64::MIN_POSITIVE), -0.0f32);
    assert_gives(convert_to(Type::of::<f32>(), &f64::MAX), f32::INFINITY);
}

#[test]
fn the_errors_show_the_value_and_the_types() {
    assert_eq!(
        convert::<i32>(&2.5f32).unwrap_err().to_string(),
        "i32 cannot hold 2.5 (f32) exactly; convert it to a type that can"
    );
    assert_eq!(
        convert_to(Type::of::<dyn Integer>(), &1.0).unwrap_err().to_string(),
        "cannot convert f64 to the abstract type Integer; ask for, or promote to, a concrete type"
    );
}
