//! Julia's promotion rules, on descriptions of the built-in types.

use super::float::Format;
use crate::number::operation::Operation;

/// An integer or float type. Of two, the greater is as a rule their common type.
///
/// Wider integers are greater. At one width the order is `isize`, the signed type, `usize`, the unsigned type.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[repr(u8)]
pub(super) enum Base {
    Bool,
    I8 = rank(8, 1),
    U8 = rank(8, 3),
    I16 = rank(16, 1),
    U16 = rank(16, 3),
    I32 = rank(32, 1),
    U32 = rank(32, 3),
    Isize = rank(isize::BITS, 0),
    Usize = rank(usize::BITS, 2),
    I64 = rank(64, 1),
    U64 = rank(64, 3),
    I128 = rank(128, 1),
    U128 = rank(128, 3),
    BigUint,
    BigInt,
    F16,
    Bf16,
    F32,
    F64,
}

const fn rank(bits: u32, place: u8) -> u8 {
    4 * (bits / 8).ilog2() as u8 + place
}

impl Base {
    #[inline]
    fn promote(self, other: Self) -> Self {
        let (lesser, greater) = (self.min(other), self.max(other));
        if greater == Self::BigUint && lesser.is_signed() {
            Self::BigInt
        } else if lesser.is_big() && greater.is_float() {
            // It stands in for Julia's `BigFloat`.
            Self::F64
        } else if (lesser, greater) == (Self::F16, Self::Bf16) {
            Self::F32
        } else {
            greater
        }
    }

    fn is_signed(self) -> bool {
        matches!(self, Self::I8 | Self::I16 | Self::I32 | Self::I64 | Self::I128 | Self::Isize | Self::BigInt)
    }

    #[inline]
    pub(super) fn is_big(self) -> bool {
        matches!(self, Self::BigUint | Self::BigInt)
    }

    #[inline]
    pub(super) fn is_float(self) -> bool {
        self >= Self::F16
    }

    /// `None` for an integer.
    #[inline]
    pub(super) fn format(self) -> Option<Format> {
        match self {
            Self::F16 => Some(Format::Half),
            Self::Bf16 => Some(Format::Brain),
            Self::F32 => Some(Format::Single),
            Self::F64 => Some(Format::Double),
            _ => None,
        }
    }
}

/// A built-in type: `B`, `Ratio<B>`, `Complex<B>` or `Complex<Ratio<B>>`.
#[derive(Clone, Copy)]
pub(super) struct Kind {
    pub(super) base: Base,
    pub(super) ratio: bool,
    pub(super) complex: bool,
}

impl Kind {
    /// Every [`index`](Self::index) is less.
    pub(super) const COUNT: usize = 4 * (Base::F64 as usize + 1);

    pub(super) const fn plain(base: Base) -> Self {
        Self { base, ratio: false, complex: false }
    }

    #[inline]
    pub(super) fn index(self) -> usize {
        4 * self.base as usize + 2 * usize::from(self.ratio) + usize::from(self.complex)
    }

    #[inline]
    pub(super) fn promote(self, other: Self) -> Self {
        let base = self.base.promote(other.base);
        Self { base, ratio: (self.ratio | other.ratio) & !base.is_float(), complex: self.complex | other.complex }
    }

    /// What an operation on two numbers of this kind gives.
    #[inline]
    pub(super) fn of_result(self, operation: Operation) -> Self {
        match self.base {
            base if operation == Operation::Div && !self.ratio && !base.is_float() => Self { base: Base::F64, ..self },
            Base::Bool => Self::plain(Base::I64),
            _ => self,
        }
    }
}
