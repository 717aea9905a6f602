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
    built_in::calculate(Operation::Add, a, b, || promote_and_call("add", add::try_call, a, b))
}

/// `a - b`, in their common type. Two `bool`s give an `i64`.
///
/// # Errors
/// As for [`add`].
#[dispatch]
pub fn sub(a: &dyn Number, b: &dyn Number) -> Result<Box<dyn Number>, NumberError> {
    built_in::calculate(Operation::Sub, a, b, || promote_and_call("sub", sub::try_call, a, b))
}

/// `a * b`, in their common type. Two `bool`s give an `i64`.
///
/// # Errors
/// As for [`add`].
#[dispatch]
pub fn mul(a: &dyn Number, b: &dyn Number) -> Result<Box<dyn Number>, NumberError> {
    built_in::calculate(Operation::Mul, a, b, || promote_and_call("mul", mul::try_call, a, b))
}

/// `a / b`, in their common type. Two integers give an `f64`, which is infinite or NaN if `b` is zero.
///
/// # Errors
/// As for [`add`], and [`DivisionByZero`](NumberError::DivisionByZero) if the common type is a ratio.
#[dispatch]
pub fn div(a: &dyn Number, b: &dyn Number) -> Result<Box<dyn Number>, NumberError> {
    built_in::calculate(Operation::Div, a, b, || promote_and_call("div", div::try_call, a, b))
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

type TryCall<R> = fn(&dyn Number, &dyn Number) -> Result<Result<R, NumberError>, DispatchError>;

/// The second call has arguments of one type, so if it comes back here it goes no further.
#[inline(never)]
fn promote_and_call<R>(
    function: &'static str,
    call: TryCall<R>,
    a: &dyn Number,
    b: &dyn Number,
) -> Result<R, NumberError> {
    if type_of(a) == type_of(b) {
        return Err(NumberError::NoMethod { function, ty: type_of(a) });
    }
    let (a, b) = promote(a, b)?;
    call(&*a, &*b)?
}
