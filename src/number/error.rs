//! What can go wrong with numbers, and how it reads.

use super::Number;
use super::built_in::complex_text;
use crate::{DispatchError, Method, Type, type_of};
use std::error::Error;
use std::fmt;
use std::sync::Arc;

/// Why a promotion, a conversion or an operation has no result.
///
/// Its text names the values, the types and the fix. The wording may improve between releases.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum NumberError {
    /// A type cannot hold a value exactly.
    #[non_exhaustive]
    Inexact {
        /// What was to be converted.
        value: Box<dyn Number>,
        /// The type that cannot hold it.
        to: Type<dyn Number>,
    },
    /// The exact result of an operation does not fit in its type.
    #[non_exhaustive]
    Overflow {
        /// The operation, such as `"add"`.
        function: &'static str,
        /// Its two arguments.
        operands: Box<[Box<dyn Number>; 2]>,
        /// The type of its result.
        ty: Type<dyn Number>,
    },
    /// The result would be a ratio whose denominator is zero.
    #[non_exhaustive]
    DivisionByZero {
        /// The operation, such as `"div"`.
        function: &'static str,
        /// Its two arguments.
        operands: Box<[Box<dyn Number>; 2]>,
        /// The type of its result.
        ty: Type<dyn Number>,
    },
    /// A complex number was given to `compare`.
    #[non_exhaustive]
    Unordered {
        /// The two arguments.
        operands: Box<[Box<dyn Number>; 2]>,
    },
    /// No method of `promote_rule` gives two types a common type.
    #[non_exhaustive]
    NoPromotion {
        /// The first type.
        a: Type<dyn Number>,
        /// The second type.
        b: Type<dyn Number>,
    },
    /// `promote_rule` gives one type for `(a, b)` and another for `(b, a)`.
    #[non_exhaustive]
    ConflictingRules {
        /// The first type.
        a: Type<dyn Number>,
        /// The second type.
        b: Type<dyn Number>,
        /// The method for each order, with its answer.
        rules: Box<[(Method, Type<dyn Number>); 2]>,
    },
    /// No method of `convert_to` leads from one type to another.
    #[non_exhaustive]
    NoConversion {
        /// The type of the value.
        from: Type<dyn Number>,
        /// The type that was asked for.
        to: Type<dyn Number>,
    },
    /// A method of `convert_to` returned another type than was asked for.
    #[non_exhaustive]
    WrongConversion {
        /// The type of the value.
        from: Type<dyn Number>,
        /// The type that was asked for.
        to: Type<dyn Number>,
        /// The type that came back.
        returned: Type<dyn Number>,
        /// The method at fault.
        method: Method,
    },
    /// An operation has no method for two numbers of one type.
    #[non_exhaustive]
    NoMethod {
        /// The operation, such as `"mul"`.
        function: &'static str,
        /// The type of both numbers, after promotion.
        ty: Type<dyn Number>,
    },
    /// A call that the tower made could not be dispatched, as when two added methods are ambiguous.
    #[non_exhaustive]
    Dispatch {
        /// The failed call.
        error: DispatchError,
    },
    /// A method of an added type failed for a reason of its own.
    #[non_exhaustive]
    Other {
        /// What was given to [`NumberError::other`].
        error: Arc<dyn Error + Send + Sync>,
    },
}

impl NumberError {
    /// An [`Inexact`](Self::Inexact), for a method of `convert_to` to return.
    #[cold]
    #[must_use]
    pub fn inexact(value: &dyn Number, to: Type<impl ?Sized + Number>) -> Self {
        Self::Inexact { value: value.clone_number(), to: to.widen() }
    }

    /// An [`Overflow`](Self::Overflow), for a method of `function` whose result does not fit in `ty`.
    #[cold]
    #[must_use]
    pub fn overflow(function: &'static str, a: &dyn Number, b: &dyn Number, ty: Type<impl ?Sized + Number>) -> Self {
        Self::Overflow { function, operands: operands(a, b), ty: ty.widen() }
    }

    /// An [`Other`](Self::Other), from any error or from a message.
    #[cold]
    #[must_use]
    pub fn other(error: impl Into<Box<dyn Error + Send + Sync>>) -> Self {
        Self::Other { error: error.into().into() }
    }
}

pub(super) fn operands(a: &dyn Number, b: &dyn Number) -> Box<[Box<dyn Number>; 2]> {
    Box::new([a.clone_number(), b.clone_number()])
}

impl From<DispatchError> for NumberError {
    fn from(error: DispatchError) -> Self {
        Self::Dispatch { error }
    }
}

impl Error for NumberError {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        // It reads as the error inside it does, so that is not also its source.
        if let Self::Other { error } = self { error.source() } else { None }
    }
}

impl fmt::Display for NumberError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Inexact { value, to } => {
                write!(f, "{to} cannot hold {} exactly; convert it to a type that can", typed(&**value))
            }
            Self::Overflow { function, operands, ty } => {
                let call = call(function, operands);
                write!(f, "the result of {call} does not fit in {ty}; convert an operand to a type that holds it")
            }
            Self::DivisionByZero { function, operands, ty } => {
                let call = call(function, operands);
                write!(f, "{call} divides by zero, and {ty} has no infinity; convert an operand to a float to get one")
            }
            Self::Unordered { operands } => {
                let call = call("compare", operands);
                write!(f, "{call} has no answer, as complex numbers have no order; compare their parts or their norms")
            }
            Self::NoPromotion { a, b } => {
                write!(f, "{a} and {b} have no common type; add `#[method] fn {}`", rule(*a, *b))
            }
            Self::ConflictingRules { a, b, rules } => {
                writeln!(f, "the promotion rules for {a} and {b} disagree:")?;
                rules.iter().try_for_each(|(method, answer)| writeln!(f, "  {method} gives {answer}"))?;
                write!(f, "make them agree, or let one `#[method(symmetric)] fn {}` decide", rule(*a, *b))
            }
            Self::NoConversion { from, to } if to.is_abstract() => {
                write!(f, "cannot convert {from} to the abstract type {to}; ask for, or promote to, a concrete type")
            }
            Self::NoConversion { from, to } => {
                let method = format!("convert_to(_: Type<{to}>, x: &{from}) -> {}", result("convert_to"));
                write!(f, "cannot convert {from} to {to}; add `#[method] fn {method}`")
            }
            Self::WrongConversion { from, to, returned, method } => {
                write!(f, "{method} was asked to convert {from} to {to}, but returned {returned}; make it return {to}")
            }
            Self::NoMethod { function, ty } => {
                write!(
                    f,
                    "{ty} has no `{function}`; add `#[method] fn {function}(a: &{ty}, b: &{ty}) -> {}`",
                    result(function)
                )
            }
            Self::Dispatch { error } => error.fmt(f),
            Self::Other { error } => error.fmt(f),
        }
    }
}

/// Such as `2.5 (f64)`.
fn typed(value: &dyn Number) -> String {
    format!("{} ({})", complex_text(value).unwrap_or_else(|| value.to_string()), type_of(value))
}

fn call(function: &str, [a, b]: &[Box<dyn Number>; 2]) -> String {
    format!("{function}({}, {})", typed(&**a), typed(&**b))
}

fn rule(a: Type<dyn Number>, b: Type<dyn Number>) -> String {
    let [a, b] = [a, b].map(|ty| if ty.is_abstract() { format!("dyn {ty}") } else { ty.name() });
    format!("promote_rule(_: Type<{a}>, _: Type<{b}>) -> Option<Type<dyn Number>>")
}

fn result(function: &str) -> &'static str {
    if function == "compare" { "Result<Option<Ordering>, NumberError>" } else { "Result<Box<dyn Number>, NumberError>" }
}
