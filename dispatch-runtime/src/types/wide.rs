//! Taking `dyn` pointers apart and putting them together.
//!
//! Rust does not specify their layout. [`Vtable::of`] checks it each time the compiler evaluates
//! it, so a compiler with another layout fails the build and never runs this code.

use std::any::Any;
use std::mem::transmute_copy;
use std::ptr;

const _: Vtable = Vtable::of(ptr::null::<u8>() as *const dyn Any);

/// The vtable half of a `dyn` pointer.
///
/// One type may have several vtables. Two types never share one, because every abstract type has
/// `Any` as a supertrait, which puts the type's own `type_id` in it.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Vtable(pub(crate) *const ());

// SAFETY: a vtable is immutable and lives as long as the program.
unsafe impl Send for Vtable {}
// SAFETY: as for `Send`.
unsafe impl Sync for Vtable {}

impl Vtable {
    /// Stands in where the target is a concrete type, which needs no vtable.
    pub(crate) const NONE: Self = Self(ptr::null());

    /// The vtable of a null `dyn` pointer.
    pub(crate) const fn of<D: ?Sized>(null: *const D) -> Self {
        let (data, vtable) = split(null);
        assert!(data.is_null(), "multidispatch does not know this compiler's layout of `dyn` pointers");
        vtable
    }
}

/// Unlike `ptr::null`, it takes any type that a `where` clause says is sized.
pub const fn null<T>() -> *const T {
    ptr::null()
}

pub(crate) const fn is_wide<T: ?Sized>() -> bool {
    size_of::<*const T>() != size_of::<*const ()>()
}

/// The halves of a `dyn` pointer.
#[inline(always)]
pub(crate) const fn split<D: ?Sized>(pointer: *const D) -> (*const (), Vtable) {
    assert!(size_of::<*const D>() == size_of::<[*const (); 2]>());
    // SAFETY: the sizes are equal, and any word is a valid raw pointer.
    let [data, vtable] = unsafe { transmute_copy::<*const D, [*const (); 2]>(&pointer) };
    (data, Vtable(vtable))
}

/// A dispatched argument with its static type erased.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Raw {
    /// Null for a `Type`.
    pub(crate) data: *const (),
    /// The value's vtable, or the `TypeInfo` of a `Type`. Selection depends on nothing else.
    pub(crate) key: *const (),
}

impl Raw {
    #[inline(always)]
    pub(crate) fn value<D: ?Sized>(value: *const D) -> Self {
        let (data, Vtable(key)) = split(value);
        Self { data, key }
    }

    #[inline(always)]
    pub(crate) fn values<'a, D: ?Sized>(values: &'a [&D]) -> &'a [Self] {
        assert!(size_of::<&D>() == size_of::<Self>());
        // SAFETY: a `Raw` is the two words of such a pointer, in order, and any word is a valid raw pointer.
        unsafe { std::slice::from_raw_parts(values.as_ptr().cast(), values.len()) }
    }

    /// # Safety
    /// It comes from a live reference to the `dyn` type `D`, perhaps with other auto traits.
    #[inline(always)]
    pub(crate) unsafe fn as_ref<'a, D: ?Sized>(self) -> &'a D {
        // SAFETY: this puts the caller's reference back together.
        unsafe { &*join(self.data, Vtable(self.key)) }
    }
}

/// A pointer to `data` as a `T`. The vtable counts only if `T` is a `dyn` type.
///
/// # Safety
/// `T` is sized, or it is a `dyn` type and the vtable is one for its trait.
#[inline(always)]
pub(crate) unsafe fn join<T: ?Sized>(data: *const (), vtable: Vtable) -> *mut T {
    // SAFETY: a thin pointer is the first word. A wide one is both, in the order that `Vtable::of`
    // has checked, and the caller vouches for the second.
    unsafe { transmute_copy(&[data, vtable.0]) }
}
