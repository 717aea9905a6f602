//! Exact arithmetic of any size, for big integers and for ratios.

use super::float::{Format, decompose};
use super::int::Int;
use crate::number::operation::Operation;
use num_bigint::{BigInt, Sign};
use std::cmp::Ordering;

/// A quotient that need not be in lowest terms.
#[derive(Clone)]
pub(super) struct Fraction {
    pub(super) numer: BigInt,
    /// Positive.
    pub(super) denom: BigInt,
}

impl Fraction {
    pub(super) fn whole(numer: BigInt) -> Self {
        Self { numer, denom: 1.into() }
    }

    fn scaled(negative: bool, magnitude: u128, exponent: i64) -> Self {
        let numer = BigInt::from_biguint(if negative { Sign::Minus } else { Sign::Plus }, magnitude.into());
        Self { numer: numer << exponent.max(0), denom: BigInt::from(1) << (-exponent).max(0) }
    }

    pub(super) fn of_int(x: Int) -> Self {
        Self::scaled(x.is_negative(), x.magnitude(), 0)
    }

    /// The same value, if it is finite.
    pub(super) fn of_float(x: f64) -> Option<Self> {
        let (magnitude, exponent) = decompose(x)?;
        Some(Self::scaled(x < 0.0, magnitude, exponent))
    }

    pub(super) fn is_negative(&self) -> bool {
        self.numer.sign() == Sign::Minus
    }

    pub(super) fn to_big_int(&self) -> Option<BigInt> {
        let quotient = &self.numer / &self.denom;
        (&quotient * &self.denom == self.numer).then_some(quotient)
    }

    pub(super) fn to_int(&self) -> Option<Int> {
        Some(Int::new(self.is_negative(), self.to_big_int()?.magnitude().try_into().ok()?))
    }

    pub(super) fn round(&self, format: Format) -> f64 {
        // A quotient of 64 or 65 bits is longer than any format, so its last bit can stand for the remainder.
        let exponent = self.numer.bits().cast_signed() - self.denom.bits().cast_signed() - 64;
        let numer = self.numer.magnitude() << (-exponent).max(0);
        let denom = self.denom.magnitude() << exponent.max(0);
        let quotient = &numer / &denom;
        let has_remainder = &quotient * denom != numer;
        let magnitude = u128::try_from(quotient).expect("the quotient has at most 65 bits");
        format.round(self.is_negative(), magnitude | u128::from(has_remainder), exponent)
    }

    pub(super) fn compare(&self, other: &Self) -> Ordering {
        (&self.numer * &other.denom).cmp(&(&other.numer * &self.denom))
    }

    /// `None` if the result is not finite.
    pub(super) fn calculate(operation: Operation, a: &Self, b: &Self) -> Option<Self> {
        let (numer, denom) = match operation {
            Operation::Add => (&a.numer * &b.denom + &b.numer * &a.denom, &a.denom * &b.denom),
            Operation::Sub => (&a.numer * &b.denom - &b.numer * &a.denom, &a.denom * &b.denom),
            Operation::Mul => (&a.numer * &b.numer, &a.denom * &b.denom),
            Operation::Div => (&a.numer * &b.denom, &a.denom * &b.numer),
        };
        Some(match denom.sign() {
            Sign::Plus => Self { numer, denom },
            Sign::Minus => Self { numer: -numer, denom: -denom },
            Sign::NoSign => return None,
        })
    }
}
