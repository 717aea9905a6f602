//! All the synchronisation that `cache` uses, so that the loom tests can put theirs in its place.

pub(crate) use crate::fence::Fences;
pub(crate) use once_cell::race::OnceBox;
pub(crate) use std::sync::atomic::{AtomicBool, AtomicPtr, AtomicUsize, Ordering};
pub(crate) use std::sync::{Mutex, MutexGuard};
pub(crate) use std::thread_local;

/// A constructor that statics can call. Loom's primitives have none, so its version drops `const`.
macro_rules! const_fn {
    ($(#[$attribute:meta])* $visibility:vis fn $($rest:tt)*) => {
        $(#[$attribute])* $visibility const fn $($rest)*
    };
}
pub(crate) use const_fn;

/// A `&'static` to a value that all evaluations share. Loom's version makes one for each run.
macro_rules! shared {
    ($type:ty = $value:expr) => {{
        static SHARED: $type = $value;
        &SHARED
    }};
}
pub(crate) use shared;

/// An array of atomics. Loom's version makes each in turn.
macro_rules! repeat {
    ($value:expr; $len:expr) => {
        [const { $value }; $len]
    };
}
pub(crate) use repeat;
