//! The runtime of `multidispatch`. Depend on that crate, which re-exports what is public here.

mod argument;
mod cache;
#[cfg(test)]
mod cache_tests;
mod check;
mod declaration;
mod error;
mod fence;
mod function;
mod hash;
mod key;
mod method;
#[cfg(test)]
mod properties;
mod registry;
mod select;
mod signature;
mod specificity;
mod sync;
mod table;
mod types;
mod wide;

#[doc(hidden)]
pub mod glue;

pub use check::check;
pub use check::matrix::Matrix;
pub use check::report::Report;
pub use error::{DispatchError, ErrorKind};
pub use method::Method;
pub use types::Type;
pub use types::tree::Tree;
pub use types::value::{cast, cast_mut, isa, type_of};
