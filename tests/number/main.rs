//! The number tower: Julia's rules, exactness against big-number arithmetic, and types that join.

mod arithmetic;
#[cfg(feature = "num-bigint")]
mod big;
mod comparison;
#[cfg(feature = "num-complex")]
mod complex;
mod conversion;
#[cfg(feature = "half")]
mod halves;
mod hierarchy;
mod joining;
mod mistakes;
mod oracle;
mod promotion;
#[cfg(feature = "num-rational")]
mod ratio;

use multidispatch::number::{Number, NumberError};
use multidispatch::{Type, type_of};

/// Asserts that a result has the expected value and type. `Debug` tells the zeros apart, and has one NaN.
#[track_caller]
fn assert_gives(result: Result<Box<dyn Number>, NumberError>, expected: impl Number) {
    let result = result.unwrap();
    assert_eq!((format!("{result:?}"), type_of(&*result).name()), (format!("{expected:?}"), type_of(&expected).name()));
}

#[track_caller]
fn assert_promotes<A: Number, B: Number, Common: Number>() {
    use multidispatch::number::promote_type;
    assert_eq!(promote_type(Type::of::<A>(), Type::of::<B>()).unwrap(), Type::of::<Common>());
    assert_eq!(promote_type(Type::of::<B>(), Type::of::<A>()).unwrap(), Type::of::<Common>());
}

macro_rules! assert_fails {
    ($result:expr, $variant:ident) => {{
        let result = $result;
        assert!(matches!(result, Err(multidispatch::number::NumberError::$variant { .. })), "got {result:?}");
    }};
}
use assert_fails;
