//! The exact value of a built-in number, and the way there and back for each integer and float type.

use super::float::Format;
use super::int::Int;
use super::kind::{Base, Kind};
use super::scalar::Scalar;
use super::word::Word;

pub(super) struct Value {
    pub(super) kind: Kind,
    pub(super) re: Scalar,
    /// Zero unless the kind is complex.
    pub(super) im: Scalar,
}

impl Value {
    pub(super) fn real(kind: Kind, re: Scalar) -> Self {
        Self { kind, re, im: Scalar::ZERO }
    }
}

/// A built-in type.
pub(super) trait BuiltIn: Sized {
    const KIND: Kind;

    fn to_value(&self) -> Value;

    /// The same value, if the type has it. A float takes the nearest.
    fn from_value(value: &Value) -> Option<Self>;

    fn to_word(&self) -> Option<Word> {
        None
    }
}

/// A built-in type that is real. The items are as in [`BuiltIn`].
pub(super) trait BuiltInReal: Sized {
    const KIND: Kind;

    fn to_scalar(&self) -> Scalar;

    fn from_scalar(scalar: &Scalar) -> Option<Self>;

    fn to_word(&self) -> Option<Word> {
        None
    }
}

impl<T: BuiltInReal> BuiltIn for T {
    const KIND: Kind = <T as BuiltInReal>::KIND;

    fn to_value(&self) -> Value {
        Value::real(<T as BuiltInReal>::KIND, self.to_scalar())
    }

    fn from_value(value: &Value) -> Option<Self> {
        if value.kind.complex && !value.im.is_zero() {
            return None;
        }
        T::from_scalar(&value.re)
    }

    fn to_word(&self) -> Option<Word> {
        BuiltInReal::to_word(self)
    }
}

impl BuiltInReal for bool {
    const KIND: Kind = Kind::plain(Base::Bool);

    fn to_scalar(&self) -> Scalar {
        u8::from(*self).to_scalar()
    }

    fn from_scalar(scalar: &Scalar) -> Option<Self> {
        u8::from_scalar(scalar).filter(|&x| x <= 1).map(|x| x == 1)
    }

    #[inline]
    fn to_word(&self) -> Option<Word> {
        Some(Word::integer(Base::Bool, i64::from(*self)))
    }
}

macro_rules! integers {
    ($wide:ty, $to_wide:ident: $($ty:ty => $base:ident),*) => {$(
        impl BuiltInReal for $ty {
            const KIND: Kind = Kind::plain(Base::$base);

            fn to_scalar(&self) -> Scalar {
                Scalar::Int(Int::from(*self as $wide))
            }

            fn from_scalar(scalar: &Scalar) -> Option<Self> {
                Self::try_from(scalar.to_int()?.$to_wide()?).ok()
            }

            #[inline]
            fn to_word(&self) -> Option<Word> {
                Some(Word::integer(Base::$base, i64::try_from(*self as $wide).ok()?))
            }
        }
    )*};
}
integers!(i128, to_i128: i8 => I8, i16 => I16, i32 => I32, i64 => I64, i128 => I128, isize => Isize);
integers!(u128, to_u128: u8 => U8, u16 => U16, u32 => U32, u64 => U64, u128 => U128, usize => Usize);

/// `$narrow` gets only values that the type has, so it never rounds.
macro_rules! float {
    ($ty:ty => $base:ident, $format:ident, $narrow:expr) => {
        impl BuiltInReal for $ty {
            const KIND: Kind = Kind::plain(Base::$base);

            fn to_scalar(&self) -> Scalar {
                Scalar::Float(f64::from(*self))
            }

            fn from_scalar(scalar: &Scalar) -> Option<Self> {
                Some(scalar.round(Format::$format)).map($narrow)
            }

            #[inline]
            fn to_word(&self) -> Option<Word> {
                Word::float(Base::$base, f64::from(*self))
            }
        }
    };
}
float!(f64 => F64, Double, std::convert::identity);
float!(f32 => F32, Single, |x| x as f32);
#[cfg(feature = "half")]
float!(half::f16 => F16, Half, half::f16::from_f64);
#[cfg(feature = "half")]
float!(half::bf16 => Bf16, Brain, half::bf16::from_f64);
