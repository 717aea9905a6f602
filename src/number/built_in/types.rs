//! Puts each built-in type in the tower.

use super::table::{Row, row};
use super::value::BuiltIn;
use super::word::Word;
use crate::number::{AbstractFloat, Integer, Number, Real, Signed, Unsigned};
use crate::{Type, method, subtype};

/// `$ty`, for each `T` in the list, is built in, and is under `Number` and the other parents.
macro_rules! numbers {
    ($ty:ty where T in $list:tt $(: $($parent:ident),+)?) => {
        #[subtype(T in $list)]
        impl<T> Number for $ty {
            fn __word(&self) -> Option<Word> {
                BuiltIn::to_word(self)
            }
        }

        $($(
            #[subtype(T in $list)]
            impl<T> $parent for $ty {}
        )+)?

        #[method(T in $list)]
        fn row<T>(_: Type<$ty>) -> Option<Row> {
            Some(const { Row::of::<$ty>() })
        }
    };
}

/// Real types, and the complex numbers over them.
macro_rules! reals {
    ($ty:ty where T in $list:tt: $($parent:ident),+) => {
        numbers!($ty where T in $list: $($parent),+);
        #[cfg(feature = "num-complex")]
        numbers!(num_complex::Complex<$ty> where T in $list);
    };
}

/// Integer types, and the ratios over them.
macro_rules! integers {
    ($list:tt: $parent:ident) => {
        reals!(T where T in $list: $parent, Integer, Real);
        #[cfg(feature = "num-rational")]
        reals!(num_rational::Ratio<T> where T in $list: Real);
    };
}

numbers!(T where T in [bool]: Integer, Real);
integers!([i8, i16, i32, i64, i128, isize]: Signed);
integers!([u8, u16, u32, u64, u128, usize]: Unsigned);
reals!(T where T in [f32, f64]: AbstractFloat, Real);

#[cfg(feature = "num-bigint")]
integers!([num_bigint::BigInt]: Signed);
#[cfg(feature = "num-bigint")]
integers!([num_bigint::BigUint]: Unsigned);
#[cfg(feature = "half")]
reals!(T where T in [half::f16, half::bf16]: AbstractFloat, Real);
