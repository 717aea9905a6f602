//! The runtime of `multidispatch`. Depend on that crate, which re-exports what is public here.

// A module imports only from those declared before it, here and in each folder.
mod sync;

mod hash;

mod startup;

mod cache;

mod types;

mod rules;

mod error;

mod function;

mod check;

#[doc(hidden)]
pub mod glue;

// They need what the crate keeps private.
#[cfg(test)]
#[path = "../tests/properties/mod.rs"]
mod properties;

pub use check::matrix::Matrix;
pub use check::report::Report;
pub use check::run::check;
#[cfg(target_family = "wasm")]
#[doc(hidden)]
pub use dispatch_macros::anchor as __anchor;
pub use error::dispatch_error::{DispatchError, ErrorKind};
pub use rules::method::Method;
pub use startup::init;
pub use types::pointer::CastInto;
pub use types::tree::Tree;
pub use types::ty::Type;
pub use types::value::{cast, cast_mut, isa, type_of};
