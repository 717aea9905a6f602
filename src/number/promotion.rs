//! Finding the common type of two numbers.

use super::conversion::convert_boxed;
use super::{Number, NumberError, built_in};
use crate::{Type, dispatch, type_of};

/// The type to which `a` and `b` promote, or `None` if the rule has nothing to say.
///
/// Add methods to it, and call [`promote_type`], which asks in both orders. So one order is enough.
#[dispatch]
pub fn promote_rule(a: Type<dyn Number>, b: Type<dyn Number>) -> Option<Type<dyn Number>> {
    built_in::promote(a, b)
}

/// The common type of `a` and `b`, in whichever order they are given. That of a type and itself is that type.
///
/// ```
/// use multidispatch::{Type, number::promote_type};
///
/// assert_eq!(promote_type(Type::of::<i64>(), Type::of::<f32>())?, Type::of::<f32>());
/// assert_eq!(promote_type(Type::of::<i8>(), Type::of::<u8>())?, Type::of::<u8>());
/// # Ok::<(), multidispatch::number::NumberError>(())
/// ```
///
/// # Errors
/// [`NoPromotion`](NumberError::NoPromotion) if [`promote_rule`] answers in neither order, and
/// [`ConflictingRules`](NumberError::ConflictingRules) if it gives two answers.
pub fn promote_type(
    a: Type<impl ?Sized + Number>,
    b: Type<impl ?Sized + Number>,
) -> Result<Type<dyn Number>, NumberError> {
    common_type(a.widen(), b.widen())
}

fn common_type(a: Type<dyn Number>, b: Type<dyn Number>) -> Result<Type<dyn Number>, NumberError> {
    if a == b {
        return Ok(a);
    }
    match (promote_rule::try_call(a, b)?, promote_rule::try_call(b, a)?) {
        (Some(forward), Some(backward)) if forward != backward => {
            let rules = Box::new([(promote_rule::which(a, b)?, forward), (promote_rule::which(b, a)?, backward)]);
            Err(NumberError::ConflictingRules { a, b, rules })
        }
        (forward, backward) => forward.or(backward).ok_or(NumberError::NoPromotion { a, b }),
    }
}

/// Converts two numbers to their common type.
///
/// ```
/// use multidispatch::{cast, number::promote};
///
/// let (a, b) = promote(&1u8, &2.5)?;
/// assert_eq!((cast::<f64>(&*a), cast::<f64>(&*b)), (Some(&1.0), Some(&2.5)));
/// # Ok::<(), multidispatch::number::NumberError>(())
/// ```
///
/// # Errors
/// Those of [`promote_type`] and of [`convert`](super::convert): `-1i8` and `2u8` promote to `u8`, which has no `-1`.
#[expect(clippy::type_complexity, reason = "an alias would only hide the pair")]
pub fn promote(a: &dyn Number, b: &dyn Number) -> Result<(Box<dyn Number>, Box<dyn Number>), NumberError> {
    let common = common_type(type_of(a), type_of(b))?;
    Ok((convert_boxed(common, a)?, convert_boxed(common, b)?))
}
