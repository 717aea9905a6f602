//! A short cut for the commonest arithmetic: on two [`Word`](super::word::Word)s.
//!
//! Whatever is harder, an overflow included, is left to the general way, which takes several times as long.

use super::kind::Base;
use crate::number::Number;
use crate::number::operation::Operation;

/// `None` if the operands or the result need the general way.
#[inline(always)]
pub(in crate::number) fn calculate_quickly(
    operation: Operation,
    a: &dyn Number,
    b: &dyn Number,
) -> Option<Box<dyn Number>> {
    let (a, b) = (a.__word()?, b.__word()?);
    // No exception to the order of promotion is among the primitives.
    let base = a.base.max(b.base);
    if base == Base::F32 {
        return Some(Box::new(operation.on_floats(a.to_f32(), b.to_f32())));
    }
    let (x, y) = (a.bits.cast_signed(), b.bits.cast_signed());
    match operation {
        Operation::Add if base != Base::F64 => integer(base, x.checked_add(y)?),
        Operation::Sub if base != Base::F64 => integer(base, x.checked_sub(y)?),
        Operation::Mul if base != Base::F64 => integer(base, x.checked_mul(y)?),
        _ => Some(Box::new(operation.on_floats(a.to_f64(), b.to_f64()))),
    }
}

#[inline(always)]
fn integer(base: Base, x: i64) -> Option<Box<dyn Number>> {
    fn narrow<T: Number + TryFrom<i64>>(x: i64) -> Option<Box<dyn Number>> {
        Some(Box::new(T::try_from(x).ok()?))
    }
    match base {
        Base::I8 => narrow::<i8>(x),
        Base::I16 => narrow::<i16>(x),
        Base::I32 => narrow::<i32>(x),
        Base::I64 | Base::Bool => narrow::<i64>(x),
        Base::I128 => narrow::<i128>(x),
        Base::Isize => narrow::<isize>(x),
        Base::U8 => narrow::<u8>(x),
        Base::U16 => narrow::<u16>(x),
        Base::U32 => narrow::<u32>(x),
        Base::U64 => narrow::<u64>(x),
        Base::U128 => narrow::<u128>(x),
        Base::Usize => narrow::<usize>(x),
        _ => None,
    }
}
