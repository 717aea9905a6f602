//! Keeping constants cheap to compile.

use std::mem::MaybeUninit;

/// A value that the compiler takes on trust. It checks all that a constant leads to, again for each
/// constant, and every method leads to its function and its types. It does not look into a union.
#[derive(Clone, Copy)]
pub(crate) struct Opaque<T: Copy>(MaybeUninit<T>);

impl<T: Copy> Opaque<T> {
    pub(crate) const fn new(value: T) -> Self {
        Self(MaybeUninit::new(value))
    }

    #[inline(always)]
    pub(crate) const fn get(self) -> T {
        // SAFETY: `new` has initialised it.
        unsafe { self.0.assume_init() }
    }
}
