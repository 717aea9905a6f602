//! All that the expansions of the macros name. None of it is public API.
//!
//! Whatever could claim a false type is `unsafe`. The macros emit those `unsafe` tokens themselves,
//! and keep the user's code outside them.

mod carrier;
mod future;
mod handle;
mod list;
mod mirror;
mod probe;
mod rest;

pub use crate::argument::Raw;
pub use crate::declaration::{Declaration, Declared, Parameter, Place};
pub use crate::function::Function;
pub use crate::key::Origin;
pub use crate::method::{CompiledMethod, Site};
pub use crate::registry::{AbstractEntry, FunctionEntry, ImplEntry, MethodEntry};
pub use crate::signature::Param;
pub use crate::types::info::{Boxes, Edge, TypeInfo};
pub use crate::types::reflect::{Abstract, Announced, Contains, Described, Description, Marked, Open, Reflect, Under};
pub use carrier::Carrier;
pub(crate) use carrier::PointsTo;
pub use future::{Attempt, LocalFuture, SendFuture, attempt};
pub use handle::{Context, Handle, Shim, never, raise};
pub use list::{End, Later, Now, Pass, Select};
pub use mirror::{Even, Lopsided};
pub use probe::{Fallback, Probe};
pub use rest::{Narrowed, Rest};

pub use inventory::submit;
pub use std::any::{Any, TypeId};
pub use std::boxed::Box;
pub use std::clone::Clone;
pub use std::marker::{Send, Sized, Sync};
pub use std::ops::Fn;
pub use std::option::Option::{None, Some};
pub use std::ptr::null;
pub use std::result::Result::{self, Err, Ok};
pub use std::sync::Arc;
pub use std::vec::Vec;
pub use std::{file, line, primitive::bool};
