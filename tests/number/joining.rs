//! Types that join the tower in the documented way.

use crate::{assert_fails, assert_gives, assert_promotes};
use multidispatch::number::{AbstractFloat, Integer, Number, NumberError, Real, Signed};
use multidispatch::number::{add, compare, convert, convert_to, div, mul, promote_rule, sub};
use multidispatch::{Type, method, subtype};
use std::cmp::Ordering;
use std::fmt::{self, Debug, Display};

pub type Outcome = Result<Box<dyn Number>, NumberError>;

macro_rules! display_as_debug {
    ($($ty:ty),*) => {$(
        impl std::fmt::Display for $ty {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                write!(f, "{self:?}")
            }
        }
    )*};
}
pub(crate) use display_as_debug;

display_as_debug!(Tenths, Tally);

/// It absorbs integers, and gives way to floats.
#[subtype(Real, Number)]
#[derive(Clone, Debug, PartialEq)]
struct Tenths(i8);

#[method]
fn promote_rule(_: Type<Tenths>, _: Type<dyn Integer>) -> Option<Type<dyn Number>> {
    Some(Type::of::<Tenths>().widen())
}

#[method]
fn promote_rule(float: Type<dyn AbstractFloat>, _: Type<Tenths>) -> Option<Type<dyn Number>> {
    Some(float.widen())
}

#[method]
fn convert_to(to: Type<Tenths>, x: &dyn Integer) -> Outcome {
    Ok(Box::new(Tenths(convert::<i8>(x)?.checked_mul(10).ok_or_else(|| NumberError::inexact(x, to))?)))
}

#[method]
fn convert_to(to: Type<dyn AbstractFloat>, x: &Tenths) -> Outcome {
    convert_to(to, &(f64::from(x.0) / 10.0))
}

#[method]
fn sub(a: &Tenths, b: &Tenths) -> Outcome {
    let overflow = || NumberError::overflow("sub", a, b, Type::of::<Tenths>());
    Ok(Box::new(Tenths(a.0.checked_sub(b.0).ok_or_else(overflow)?)))
}

#[method]
fn compare(a: &Tenths, b: &Tenths) -> Result<Option<Ordering>, NumberError> {
    Ok(Some(a.0.cmp(&b.0)))
}

#[method(symmetric)]
fn mul(a: &Tenths, b: &dyn Integer) -> Outcome {
    Ok(Box::new(Tenths(convert(&*mul(&a.0, b)?)?)))
}

/// An integer, so its own methods for `dyn Integer` apply to it too.
#[subtype(Signed, Integer, Real, Number)]
#[derive(Clone, Debug, PartialEq)]
struct Tally(i64);

#[method]
fn promote_rule(_: Type<Tally>, _: Type<dyn Signed>) -> Option<Type<dyn Number>> {
    Some(Type::of::<Tally>().widen())
}

#[method]
fn convert_to(_: Type<Tally>, x: &dyn Integer) -> Outcome {
    Ok(Box::new(Tally(convert(x)?)))
}

#[method(T in [i8, i64])]
fn convert_to<T>(to: Type<T>, x: &Tally) -> Outcome {
    convert_to(to, &x.0)
}

#[method]
fn add(a: &Tally, b: &Tally) -> Outcome {
    Ok(Box::new(Tally(a.0 + b.0)))
}

/// An open generic type.
#[subtype(Number, where T: Number + Clone)]
#[derive(Clone, Debug, PartialEq)]
struct Wrapped<T>(T);

impl<T: Debug> Display for Wrapped<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self:?}")
    }
}

#[method]
fn promote_rule(own: Type<Wrapped<f64>>, _: Type<dyn Real>) -> Option<Type<dyn Number>> {
    Some(own.widen())
}

#[method]
fn convert_to(_: Type<Wrapped<f64>>, x: &dyn Real) -> Outcome {
    Ok(Box::new(Wrapped(convert::<f64>(x)?)))
}

#[method]
fn add(a: &Wrapped<f64>, b: &Wrapped<f64>) -> Outcome {
    Ok(Box::new(Wrapped(a.0 + b.0)))
}

#[test]
fn a_rule_in_one_order_serves_both() {
    assert_promotes::<Tenths, u64, Tenths>();
    assert_promotes::<Tenths, f32, f32>();
    assert_gives(sub(&2u64, &Tenths(5)), Tenths(15));
    assert_gives(sub(&Tenths(5), &true), Tenths(-5));
    assert_eq!(compare(&1, &Tenths(11)).unwrap(), Some(Ordering::Less));
}

#[test]
fn a_type_that_gives_way_gets_the_built_in_operations() {
    assert_gives(div(&Tenths(5), &2f32), 0.25f32);
    assert_eq!(compare(&Tenths(5), &f64::NAN).unwrap(), None);
}

#[test]
fn a_mixed_method_comes_before_promotion() {
    assert_gives(mul(&100u8, &Tenths(1)), Tenths(100));
}

#[test]
fn two_added_types_meet() {
    assert_gives(sub(&Tally(2), &Tenths(5)), Tenths(15));
    assert_gives(add(&Tenths(5), &Wrapped(1.0)), Wrapped(1.5));
}

#[test]
fn a_value_converts_to_its_own_type_with_no_method() {
    assert_eq!(convert::<Tenths>(&Tenths(3)).unwrap(), Tenths(3));
    assert_gives(convert_to(Type::of::<Tenths>(), &Tenths(3)), Tenths(3));
    assert_eq!(convert::<Wrapped<u8>>(&Wrapped(3u8)).unwrap(), Wrapped(3));
    assert_gives(add(&Tally(1), &2i8), Tally(3));
}

#[test]
fn an_instance_of_an_open_generic_type_joins() {
    assert_promotes::<Wrapped<f64>, i8, Wrapped<f64>>();
    assert_eq!(convert::<Wrapped<f64>>(&2).unwrap(), Wrapped(2.0));
    assert_fails!(add(&Wrapped(1u8), &1), NoPromotion);
    assert_fails!(convert::<Wrapped<u8>>(&1), NoConversion);
}

#[test]
fn a_methods_own_errors_come_through() {
    assert_eq!(
        sub(&13, &Tenths(0)).unwrap_err().to_string(),
        "Tenths cannot hold 13 (i32) exactly; convert it to a type that can"
    );
    assert_fails!(sub(&-12, &Tenths(9)), Overflow);
}
