//! An integer that holds every `i128` and every `u128`.

use std::cmp::Ordering;

/// An integer whose magnitude fits in a `u128`, in two's complement with 129 bits.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Int {
    /// The top bit and all above it: -1 or 0.
    high: i8,
    low: u128,
}

impl Int {
    pub(super) const ZERO: Self = Self { high: 0, low: 0 };

    pub(super) fn new(negative: bool, magnitude: u128) -> Self {
        let negative = negative && magnitude != 0;
        Self { high: -i8::from(negative), low: if negative { magnitude.wrapping_neg() } else { magnitude } }
    }

    pub(super) fn is_negative(self) -> bool {
        self.high < 0
    }

    pub(super) fn magnitude(self) -> u128 {
        if self.is_negative() { self.low.wrapping_neg() } else { self.low }
    }

    pub(super) fn to_i128(self) -> Option<i128> {
        let signed = self.low.cast_signed();
        (self == Self::from(signed)).then_some(signed)
    }

    pub(super) fn to_u128(self) -> Option<u128> {
        (!self.is_negative()).then_some(self.low)
    }

    /// The whole part of a float, if it is a number and in range.
    pub(super) fn truncate(x: f64) -> Option<Self> {
        // The bound rounds up to 2^128.
        (x.abs() < u128::MAX as f64).then(|| Self::new(x < 0.0, x.abs() as u128))
    }

    pub(super) fn compare_with_float(self, x: f64) -> Option<Ordering> {
        match Self::truncate(x) {
            Some(whole) => Some(self.cmp(&whole).then(0.0.partial_cmp(&x.fract())?)),
            None => 0.0.partial_cmp(&x),
        }
    }

    pub(super) fn checked_add(self, other: Self) -> Option<Self> {
        let (low, carry) = self.low.overflowing_add(other.low);
        Self { high: self.high + other.high + i8::from(carry), low }.if_in_range()
    }

    pub(super) fn checked_sub(self, other: Self) -> Option<Self> {
        let (low, borrow) = self.low.overflowing_sub(other.low);
        Self { high: self.high - other.high - i8::from(borrow), low }.if_in_range()
    }

    pub(super) fn checked_mul(self, other: Self) -> Option<Self> {
        Some(Self::new(self.high != other.high, self.magnitude().checked_mul(other.magnitude())?))
    }

    fn if_in_range(self) -> Option<Self> {
        (matches!(self.high, -1 | 0) & (self != Self { high: -1, low: 0 })).then_some(self)
    }
}

impl From<i128> for Int {
    fn from(x: i128) -> Self {
        Self { high: -i8::from(x < 0), low: x.cast_unsigned() }
    }
}

impl From<u128> for Int {
    fn from(low: u128) -> Self {
        Self { high: 0, low }
    }
}
