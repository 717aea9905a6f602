//! Arithmetic and comparison on numbers of any two types.
//!
//! Each function has just one method, which is as general as can be. So whatever method a user adds is more specific,
//! and none is ever ambiguous with the tower's.

use super::operation::Operation;
use super::{Number, NumberError, built_in, promote};
use crate::{DispatchError, dispatch, type_of};
use std::cmp::Ordering;

/// `a + b`, in their common type. Two `bool`s give an `i64`.
///
/// # Errors
/// [`Overflow`](NumberError::Overflow) if that type cannot hold the exact result; those of [`promote`]; and
/// [`NoMethod`](NumberError::NoMethod) if the common type has no method of its own.
#[dispatch]
pub fn add(a: &dyn Number, b: &dyn Number) -> Result<Box<dyn Number>, NumberError> {
    calculate(Operation::Add, add::try_call, a, b)
}

/// `a - b`, in their common type. Two `bool`s give an `i64`.
///
/// # Errors
/// As for [`add`].
#[dispatch]
pub fn sub(a: &dyn Number, b: &dyn Number) -> Result<Box<dyn Number>, NumberError> {
    calculate(Operation::Sub, sub::try_call, a, b)
}

/// `a * b`, in their common type. Two `bool`s give an `i64`.
///
/// # Errors
/// As for [`add`].
#[dispatch]
pub fn mul(a: &dyn Number, b: &dyn Number) -> Result<Box<dyn Number>, NumberError> {
    calculate(Operation::Mul, mul::try_call, a, b)
}

/// `a / b`, in their common type. Two integers give an `f64`, which is infinite or NaN if `b` is zero.
///
/// # Errors
/// As for [`add`], and [`DivisionByZero`](NumberError::DivisionByZero) if the common type is a ratio.
#[dispatch]
pub fn div(a: &dyn Number, b: &dyn Number) -> Result<Box<dyn Number>, NumberError> {
    calculate(Operation::Div, div::try_call, a, b)
}

/// How `a` stands to `b`, or `None` if either is NaN. Built-in numbers are compared exactly, with no rounding.
///
/// ```
/// use multidispatch::number::compare;
/// use std::cmp::Ordering;
///
/// assert_eq!(compare(&i64::MAX, &(i64::MAX as f64))?, Some(Ordering::Less));
/// assert_eq!(compare(&0, &f32::NAN)?, None);
/// # Ok::<(), multidispatch::number::NumberError>(())
/// ```
///
/// # Errors
/// [`Unordered`](NumberError::Unordered) for a complex number; those of [`promote`]; and
/// [`NoMethod`](NumberError::NoMethod) if the common type has no method of its own.
#[dispatch]
pub fn compare(a: &dyn Number, b: &dyn Number) -> Result<Option<Ordering>, NumberError> {
    built_in::compare(a, b).unwrap_or_else(|| promote_and_call("compare", compare::try_call, a, b))
}

type Outcome<R = Box<dyn Number>> = Result<R, NumberError>;
type TryCall<R = Box<dyn Number>> = fn(&dyn Number, &dyn Number) -> Result<Outcome<R>, DispatchError>;

#[inline(always)]
fn calculate(operation: Operation, call: TryCall, a: &dyn Number, b: &dyn Number) -> Outcome {
    match built_in::calculate_quickly(operation, a, b) {
        Some(result) => Ok(result),
        None => calculate_slowly(operation, call, a, b),
    }
}

/// Out of line, so that the quick way writes its result in place.
#[inline(never)]
fn calculate_slowly(operation: Operation, call: TryCall, a: &dyn Number, b: &dyn Number) -> Outcome {
    built_in::calculate(operation, a, b).unwrap_or_else(|| promote_and_call(operation.name(), call, a, b))
}

/// The second call has arguments of one type, so if it comes back here it goes no further.
fn promote_and_call<R>(function: &'static str, call: TryCall<R>, a: &dyn Number, b: &dyn Number) -> Outcome<R> {
    if type_of(a) == type_of(b) {
        return Err(NumberError::NoMethod { function, ty: type_of(a) });
    }
    let (a, b) = promote(a, b)?;
    call(&*a, &*b)?
}
