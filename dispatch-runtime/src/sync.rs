//! All the synchronisation that `cache` uses, so that the loom tests can put theirs in its place.

pub(crate) use std::sync::atomic::{AtomicPtr, AtomicUsize, Ordering};
pub(crate) use std::sync::{Mutex, MutexGuard};
pub(crate) use std::thread_local;

/// No user code runs under our locks, and their data is whole between any two statements that can
/// panic, so poison says nothing.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(std::sync::PoisonError::into_inner)
}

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
