//! Loom's stand-ins for all that `src/sync.rs` provides.

pub(crate) use loom::sync::atomic::{AtomicBool, AtomicPtr, AtomicUsize, Ordering};
pub(crate) use loom::sync::{Mutex, MutexGuard};
use std::ptr::{self, NonNull};

macro_rules! const_fn {
    ($($function:tt)*) => { $($function)* };
}
pub(crate) use const_fn;

macro_rules! repeat {
    ($value:expr; $len:expr) => {
        std::array::from_fn::<_, $len, _>(|_| $value)
    };
}
pub(crate) use repeat;

macro_rules! shared {
    ($type:ty = $value:expr) => {{
        loom::lazy_static! { static ref SHARED: &'static $type = Box::leak(Box::new($value)); }
        *SHARED
    }};
}
pub(crate) use shared;

macro_rules! per_thread {
    (static $name:ident: $type:ty = const $value:block;) => {
        loom::thread_local! { static $name: $type = $value; }
    };
}
pub(crate) use per_thread as thread_local;

/// What the real pair of fences promises: that it acts as two `SeqCst` fences.
#[derive(Clone, Copy)]
pub(crate) struct Fences;

impl Fences {
    pub(crate) fn get() -> Self {
        Self
    }

    pub(crate) fn light(self) {
        loom::sync::atomic::fence(Ordering::SeqCst);
    }

    pub(crate) fn heavy(self) -> bool {
        self.light();
        true
    }
}

/// Has the orderings that `once_cell::race::OnceBox` documents, and leaks its value.
pub(crate) struct OnceBox<T>(AtomicPtr<T>);

impl<T> OnceBox<T> {
    pub(crate) fn new() -> Self {
        Self(AtomicPtr::new(ptr::null_mut()))
    }

    pub(crate) fn get(&self) -> Option<&T> {
        // SAFETY: the pointer is null, or a box that is never freed.
        NonNull::new(self.0.load(Ordering::Acquire)).map(|value| unsafe { value.as_ref() })
    }

    pub(crate) fn set(&self, value: Box<T>) -> Result<(), Box<T>> {
        let value = Box::into_raw(value);
        match self.0.compare_exchange(ptr::null_mut(), value, Ordering::Release, Ordering::Acquire) {
            Ok(_) => Ok(()),
            // SAFETY: the box was not stored, so it is still ours.
            Err(_) => Err(unsafe { Box::from_raw(value) }),
        }
    }
}
