#![doc = include_str!("reference/guide.md")]

// The expansions of the macros in `number` name this crate as a user's would.
#[cfg(feature = "number")]
extern crate self as multidispatch;

#[cfg(feature = "number")]
pub mod number;

pub use dispatch_runtime::{CastInto, DispatchError, ErrorKind, Matrix, Method, Report, Tree, Type};
pub use dispatch_runtime::{cast, cast_mut, check, init, isa, type_of};

#[doc = include_str!("reference/abstract_type.md")]
pub use dispatch_macros::abstract_type;

#[doc = include_str!("reference/subtype.md")]
pub use dispatch_macros::subtype;

#[doc = include_str!("reference/dispatch.md")]
pub use dispatch_macros::dispatch;

#[doc = include_str!("reference/method.md")]
pub use dispatch_macros::method;

#[doc = include_str!("reference/add_method.md")]
#[macro_export]
macro_rules! add_method {
    ($($input:tt)*) => { $crate::__private::add_method!($crate $($input)*) };
}

#[doc = include_str!("reference/type_list.md")]
#[macro_export]
macro_rules! type_list {
    ($($input:tt)*) => { $crate::__private::type_list! { $crate $($input)* } };
}

/// All that the expansions of the macros name. None of it is public API.
#[doc(hidden)]
pub mod __private {
    pub use dispatch_macros::is_the_dispatch_attribute_missing_from_this_function;
    pub use dispatch_macros::{add_method, resume, type_list, unchanged};
    pub use dispatch_runtime::glue::*;
}

/// Runs the examples in the manual as doctests.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../README.md")]
    mod readme {}
    #[doc = include_str!("../docs/signatures.md")]
    mod signatures {}
    #[doc = include_str!("../docs/generics.md")]
    mod generics {}
    #[doc = include_str!("../docs/selection.md")]
    mod selection {}
    #[doc = include_str!("../docs/reflection.md")]
    mod reflection {}
    #[doc = include_str!("../docs/programs.md")]
    mod programs {}
    #[doc = include_str!("../docs/foreign.md")]
    mod foreign {}
    #[doc = include_str!("../docs/recipes.md")]
    mod recipes {}
    #[doc = include_str!("../docs/julia.md")]
    mod julia {}
    #[doc = include_str!("../docs/choosing.md")]
    mod choosing {}
}
