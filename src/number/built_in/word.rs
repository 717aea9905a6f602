//! A primitive whose value fits in an `i64` or an `f64`.
//!
//! A [`Word`] travels in registers, which a [`Value`](super::value::Value) cannot.

use super::kind::Base;

#[derive(Clone, Copy)]
pub struct Word {
    pub(super) base: Base,
    /// Those of an `f64` if the base is a float, and otherwise of an `i64`.
    pub(super) bits: u64,
}

impl Word {
    #[inline]
    pub(super) fn integer(base: Base, x: i64) -> Self {
        Self { base, bits: x.cast_unsigned() }
    }

    /// `None` for a float that Rust has no arithmetic for.
    #[inline]
    pub(super) fn float(base: Base, x: f64) -> Option<Self> {
        matches!(base, Base::F32 | Base::F64).then_some(Self { base, bits: x.to_bits() })
    }

    #[inline]
    pub(super) fn to_f32(self) -> f32 {
        if self.base.is_float() { f64::from_bits(self.bits) as f32 } else { self.bits.cast_signed() as f32 }
    }

    #[inline]
    pub(super) fn to_f64(self) -> f64 {
        if self.base.is_float() { f64::from_bits(self.bits) } else { self.bits.cast_signed() as f64 }
    }
}
