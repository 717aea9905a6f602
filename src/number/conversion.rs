//! Turning a number into one of another type.

use super::{Number, NumberError, built_in};
use crate::{Type, dispatch, type_of};
use std::any::Any;

/// Converts `x` to the type `to`. A method must return a value of that very type.
///
/// Add methods to it, and call [`convert`], which checks their results.
///
/// # Errors
/// [`Inexact`](NumberError::Inexact) if `to` cannot hold the value, and
/// [`NoConversion`](NumberError::NoConversion) if the two types have no method.
#[dispatch]
pub fn convert_to(to: Type<dyn Number>, x: &dyn Number) -> Result<Box<dyn Number>, NumberError> {
    let from = type_of(x);
    if from == to {
        return Ok(x.clone_number());
    }
    built_in::convert(to, x).unwrap_or(Err(NumberError::NoConversion { from, to }))
}

/// Converts a number to a `T`: exactly, or to the nearest value if `T` is a float.
///
/// ```
/// use multidispatch::number::{NumberError, convert};
///
/// assert_eq!(convert::<u8>(&3.0)?, 3);
/// assert_eq!(convert::<f32>(&16_777_217)?, 16_777_216.0);
/// assert!(matches!(convert::<u8>(&3.5), Err(NumberError::Inexact { .. })));
/// # Ok::<(), NumberError>(())
/// ```
///
/// # Errors
/// Those of [`convert_to`], and [`WrongConversion`](NumberError::WrongConversion) if its method returns another type.
pub fn convert<T: Number>(x: &dyn Number) -> Result<T, NumberError> {
    let converted: Box<dyn Any> = convert_boxed(Type::of::<T>().widen(), x)?;
    Ok(*converted.downcast().unwrap_or_else(|_| unreachable!("`convert_boxed` checks the type")))
}

/// The result has the type `to`, whatever the methods of `convert_to` do.
pub(super) fn convert_boxed(to: Type<dyn Number>, x: &dyn Number) -> Result<Box<dyn Number>, NumberError> {
    // A method for an abstract type above `to` would also apply to `to` itself, and need not expect it.
    if type_of(x) == to {
        return Ok(x.clone_number());
    }
    let converted = convert_to::try_call(to, x)??;
    match type_of(&*converted) {
        returned if returned == to => Ok(converted),
        returned => {
            Err(NumberError::WrongConversion { from: type_of(x), to, returned, method: convert_to::which(to, x)? })
        }
    }
}
