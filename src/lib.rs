//! Multiple dispatch.

// The expansions of the macros in `number` name this crate as a user's would.
#[cfg(feature = "number")]
extern crate self as multidispatch;

#[cfg(feature = "number")]
pub mod number;

pub use dispatch_macros::{abstract_type, dispatch, method, subtype};
pub use dispatch_runtime::{DispatchError, ErrorKind, Matrix, Method, Report, Tree, Type};
pub use dispatch_runtime::{cast, cast_mut, check, isa, type_of};

/// Adds a method.
#[macro_export]
macro_rules! add_method {
    ($($input:tt)*) => { $crate::__private::add_method!($crate $($input)*) };
}

/// All that the expansions of the macros name. None of it is public API.
#[doc(hidden)]
pub mod __private {
    pub use dispatch_macros::add_method;
    pub use dispatch_runtime::glue::*;
}
