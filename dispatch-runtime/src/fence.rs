//! A pair of fences of which one is nearly free.
//!
//! [`Fences::light`] in one thread and [`Fences::heavy`] in another order memory as two `SeqCst` fences would. On
//! x86-64 Linux the heavy one has the kernel put a fence into every running thread, so the light one
//! need only stop the compiler. Elsewhere, or if the kernel declines, both are ordinary fences.

use once_cell::sync::Lazy;
use std::sync::atomic::{Ordering, compiler_fence, fence};

/// Which kind of fences this process uses. It is the same for all values.
#[derive(Clone, Copy)]
pub(crate) struct Fences {
    asymmetric: bool,
}

impl Fences {
    pub(crate) fn get() -> Self {
        static ASYMMETRIC: Lazy<bool> = Lazy::new(|| membarrier(REGISTER_PRIVATE_EXPEDITED));
        Self { asymmetric: *ASYMMETRIC }
    }

    #[inline]
    pub(crate) fn light(self) {
        // SeqCst: nothing weaker keeps a load from passing an earlier store.
        if self.asymmetric { compiler_fence(Ordering::SeqCst) } else { fence(Ordering::SeqCst) }
    }

    /// Says whether it worked. It fails if the process has given up the system call since [`Fences::get`].
    #[must_use]
    pub(crate) fn heavy(self) -> bool {
        // SeqCst: as in `light`. The system call is a full fence for this thread too.
        fence(Ordering::SeqCst);
        !self.asymmetric || membarrier(PRIVATE_EXPEDITED)
    }
}

const PRIVATE_EXPEDITED: i32 = 1 << 3;
const REGISTER_PRIVATE_EXPEDITED: i32 = 1 << 4;

/// Runs a command of `membarrier(2)`, and says whether it worked.
#[cfg(all(target_os = "linux", target_arch = "x86_64", target_pointer_width = "64", not(miri)))]
fn membarrier(command: i32) -> bool {
    use std::ffi::c_long;
    unsafe extern "C" {
        fn syscall(number: c_long, ...) -> c_long;
    }
    const MEMBARRIER: c_long = 324;
    // SAFETY: this call takes three integers, and touches none of our memory.
    unsafe { syscall(MEMBARRIER, c_long::from(command), 0 as c_long, 0 as c_long) == 0 }
}

#[cfg(not(all(target_os = "linux", target_arch = "x86_64", target_pointer_width = "64", not(miri))))]
fn membarrier(_: i32) -> bool {
    false
}
