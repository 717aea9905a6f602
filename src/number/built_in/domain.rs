//! The three ways to calculate with real values.

use super::float::Format;
use super::kind::Kind;
use super::scalar::Scalar;
use super::value::Value;
use crate::number::operation::Operation;

#[derive(Clone, Copy)]
pub(super) enum Domain {
    /// Exact, with no division. It fails on a result that no primitive integer holds.
    Int,
    /// Rounds the operands to the format, and calculates in `f64`. That has more than twice the bits of each narrower
    /// format, so its result rounds to the same value as the exact one would.
    Float(Format),
    /// Exact. It fails on a zero denominator.
    #[cfg(any(feature = "num-bigint", feature = "num-rational"))]
    Fraction,
}

impl Domain {
    /// The domain for an operation on `a` and `b`, which promote to `kind`.
    pub(super) fn choose(operation: Operation, kind: Kind, a: &Value, b: &Value) -> Self {
        let is_zero = |x: &Value| x.re.is_zero() && x.im.is_zero();
        // Big integers may be too large for floats, so those divide them only for a signed zero, an infinity or NaN.
        let divides_as_floats =
            || operation == Operation::Div && !kind.ratio && (!kind.base.is_big() || is_zero(a) || is_zero(b));
        match kind.base.format() {
            Some(format) => Self::Float(format),
            None if divides_as_floats() => Self::Float(Format::Double),
            #[cfg(any(feature = "num-bigint", feature = "num-rational"))]
            None if kind.ratio || kind.base.is_big() => Self::Fraction,
            None => Self::Int,
        }
    }

    pub(super) fn calculate(self, operation: Operation, a: &Scalar, b: &Scalar) -> Option<Scalar> {
        match self {
            Self::Int => {
                let (a, b) = (a.to_int()?, b.to_int()?);
                Some(Scalar::Int(match operation {
                    Operation::Add => a.checked_add(b)?,
                    Operation::Sub => a.checked_sub(b)?,
                    Operation::Mul => a.checked_mul(b)?,
                    Operation::Div => unreachable!("integers are divided as floats"),
                }))
            }
            Self::Float(format) => Some(Scalar::Float(operation.on_floats(a.round(format), b.round(format)))),
            #[cfg(any(feature = "num-bigint", feature = "num-rational"))]
            Self::Fraction => Scalar::calculate_exactly(operation, a, b),
        }
    }
}
