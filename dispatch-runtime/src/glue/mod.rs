//! All that the expansions of the macros name. None of it is public API.
//!
//! Whatever could claim a false type is `unsafe`. The macros emit those `unsafe` tokens themselves,
//! and keep the user's code outside them.

mod carrier;

mod probe;

mod mistakes;

mod list;

mod rest;

mod projected;

mod mirror;

mod future;

mod handle;

mod tracked;

pub use crate::function::blueprint::{Blueprint, CompiledMethod, Tracked};
pub use crate::function::origin::{Origin, Supposed};
pub use crate::function::registry::FunctionEntry;
pub use crate::function::state::Function;
pub use crate::rules::declaration::{Declaration, Declared, Parameter, Place};
pub use crate::rules::method::Site;
pub use crate::rules::signature::Param;
pub use crate::startup::{Registered, link};
pub use crate::types::graph::{ImplEntry, TypeEntry};
pub use crate::types::info::{Abstract, Boxes, Edge, TypeInfo, Views};
pub use crate::types::reflect::{Announced, Contains, Described, Description, Marked, Open, Reflect, Under};
pub use crate::types::wide::{Raw, null};
pub use carrier::{Carrier, pointer_to, supposed};
pub use future::{Attempt, attempt};
pub use handle::{Context, Handle, Selected, Shim, any_type, name_of, never, raise, value_of};
pub use list::{End, Later, Link, Now, Pass, Select};
pub use mirror::{Even, Lopsided};
pub use mistakes::{TakesOutsideMethods, Unknown};
pub use probe::{Nth, Probe};
pub use projected::{Chosen, Projected, projection};
pub use projected::{
    the_trait_must_extend_any_or_select_must_name_a_function,
    the_trait_must_extend_any_or_select_must_name_a_function_mut,
};
pub use rest::Rest;
pub use tracked::{open_frame, run_tracked};

/// What applies where no inherent item does. A glob import brings these into scope, and no name with them.
pub mod fallbacks {
    pub use super::list::Head as _;
    pub use super::probe::Fallback as _;
    pub use super::projected::Narrowing as _;
    pub use super::rest::Buffered as _;
}

pub use std::any::{Any, TypeId};
pub use std::boxed::Box;
pub use std::clone::Clone;
pub use std::future::Future;
pub use std::marker::{PhantomData, Send, Sized, Sync};
pub use std::ops::Fn;
pub use std::option::Option::{self, None, Some};
pub use std::pin::Pin;
pub use std::primitive::{bool, usize};
pub use std::result::Result::{self, Err, Ok};
pub use std::sync::Arc;
pub use std::vec::Vec;
pub use std::{concat, file, line, module_path};
