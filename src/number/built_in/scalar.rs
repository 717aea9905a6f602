//! The exact value of a real number, whatever its type.

use super::float::Format;
#[cfg(any(feature = "num-bigint", feature = "num-rational"))]
use super::fraction::Fraction;
use super::int::Int;
use std::cmp::Ordering;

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
            (Self::Fraction(a), b) => a.compare(b),
            _ => other.compare(self).map(Ordering::reverse),
        }
    }
}
