//! A number tower in the manner of Julia's: mixed arithmetic, promotion and conversion that other types can join.
//!
#![doc = include_str!("../../docs/numbers.md")]

mod arithmetic;
mod built_in;
mod conversion;
mod error;
mod hierarchy;
mod operation;
mod promotion;

pub use arithmetic::{add, compare, div, mul, sub};
pub use conversion::{convert, convert_to};
pub use error::NumberError;
pub use hierarchy::{AbstractFloat, Integer, Number, Real, Signed, Unsigned};
pub use promotion::{promote, promote_rule, promote_type};
