//! The exact value of a real number, whatever its type.

use super::float::Format;
use super::int::Int;
use std::cmp::Ordering;
#[cfg(any(feature = "num-bigint", feature = "num-rational"))]
use {super::fraction::Fraction, crate::number::operation::Operation, num_bigint::BigInt, std::borrow::Cow};

pub(super) enum Scalar {
    Int(Int),
    Float(f64),
    #[cfg(any(feature = "num-bigint", feature = "num-rational"))]
    Fraction(Box<Fraction>),
}

impl Scalar {
    pub(super) const ZERO: Self = Self::Int(Int::ZERO);

    pub(super) fn is_zero(&self) -> bool {
        self.to_int() == Some(Int::ZERO)
    }

    /// The same value, if it is whole and in range.
    pub(super) fn to_int(&self) -> Option<Int> {
        match *self {
            Self::Int(x) => Some(x),
            Self::Float(x) => Int::truncate(x).filter(|_| x.fract() == 0.0),
            #[cfg(any(feature = "num-bigint", feature = "num-rational"))]
            Self::Fraction(ref x) => x.to_int(),
        }
    }

    /// The nearest value of the format.
    pub(super) fn round(&self, format: Format) -> f64 {
        match *self {
            Self::Int(x) => format.round(x.is_negative(), x.magnitude(), 0),
            Self::Float(x) => format.round_scaled(x, 0),
            #[cfg(any(feature = "num-bigint", feature = "num-rational"))]
            Self::Fraction(ref x) => x.round(format),
        }
    }

    pub(super) fn compare(&self, other: &Self) -> Option<Ordering> {
        match (self, other) {
            (Self::Int(a), Self::Int(b)) => Some(a.cmp(b)),
            (Self::Float(a), Self::Float(b)) => a.partial_cmp(b),
            (Self::Int(a), Self::Float(b)) => a.compare_with_float(*b),
            #[cfg(any(feature = "num-bigint", feature = "num-rational"))]
            (Self::Fraction(a), b) => match b.to_fraction() {
                Some(b) => Some(a.compare(&b)),
                None => Self::ZERO.compare(b),
            },
            _ => other.compare(self).map(Ordering::reverse),
        }
    }
}

#[cfg(any(feature = "num-bigint", feature = "num-rational"))]
impl Scalar {
    /// The same value, if it is finite.
    pub(super) fn to_fraction(&self) -> Option<Cow<'_, Fraction>> {
        match *self {
            Self::Int(x) => Some(Cow::Owned(Fraction::of_int(x))),
            Self::Float(x) => Fraction::of_float(x).map(Cow::Owned),
            Self::Fraction(ref x) => Some(Cow::Borrowed(x)),
        }
    }

    /// `None` if an operand or the result is not finite.
    pub(super) fn calculate_exactly(operation: Operation, a: &Self, b: &Self) -> Option<Self> {
        let (a, b) = (a.to_fraction()?, b.to_fraction()?);
        Some(Self::Fraction(Box::new(Fraction::calculate(operation, &a, &b)?)))
    }
}

#[cfg(any(feature = "num-bigint", feature = "num-rational"))]
impl From<BigInt> for Scalar {
    fn from(x: BigInt) -> Self {
        Self::Fraction(Box::new(Fraction::whole(x)))
    }
}
