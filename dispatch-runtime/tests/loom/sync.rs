//! Loom's stand-ins for all that `src/sync.rs` provides.

pub(crate) use loom::sync::atomic::{AtomicPtr, AtomicUsize, Ordering};
pub(crate) use loom::sync::{Mutex, MutexGuard};
pub(crate) use loom::thread_local;

pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap()
}

macro_rules! const_fn {
    ($($function:tt)*) => { $($function)* };
}
pub(crate) use const_fn;

macro_rules! shared {
    ($type:ty = $value:expr) => {{
        loom::lazy_static! { static ref SHARED: $type = $value; }
        &*SHARED
    }};
}
pub(crate) use shared;
