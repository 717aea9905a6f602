//! Pointers whose target can be seen as another type.

use super::reflect::{Meets, Reflect};
use super::value::view;
use super::wide::{self, Vtable};
use std::ops::Deref;
use std::ptr;
use std::rc::Rc;
use std::sync::Arc;

/// A reference, a `Box`, an `Rc` or an `Arc`.
///
/// # Safety
/// `retarget` gives a pointer to the value that `deref` does, with the same ownership and lifetime.
pub unsafe trait Pointer: Deref + Sized {
    /// The same kind of pointer to a `T`.
    type To<T: ?Sized + 'static>;

    /// It is no method, as a reference to a pointer is a pointer too, and a method call would pick that.
    ///
    /// # Safety
    /// The value is a `T`, with its auto traits. If that is abstract, the vtable shows it as one.
    unsafe fn retarget<T: ?Sized + 'static>(this: Self, vtable: Vtable) -> Self::To<T>;
}

macro_rules! pointers {
    ($(<$($lifetime:lifetime)?> $from:ty => $to:ty: $into_raw:expr, $from_raw:expr;)*) => {$(
        // SAFETY: these pointers of the standard library dereference to the value that they give up.
        unsafe impl<$($lifetime,)? V: ?Sized> Pointer for $from {
            type To<T: ?Sized + 'static> = $to;

            #[inline]
            unsafe fn retarget<T: ?Sized + 'static>(this: Self, vtable: Vtable) -> $to {
                // SAFETY: this is the pointer that was given up, and the caller vouches that it is to a `T`.
                unsafe { $from_raw(wide::join::<T>($into_raw(this) as *const (), vtable)) }
            }
        }
    )*};
}

pointers! {
    <'a> &'a V => &'a T: ptr::from_ref, (|raw: *mut T| &*raw);
    <'a> &'a mut V => &'a mut T: ptr::from_mut, (|raw: *mut T| &mut *raw);
    <> Box<V> => Box<T>: Box::into_raw, Box::from_raw;
    <> Rc<V> => Rc<T>: Rc::into_raw, Rc::from_raw;
    <> Arc<V> => Arc<T>: Arc::into_raw, Arc::from_raw;
}

/// Casts that keep ownership, for `Box`, `Rc` and `Arc`. No other type can implement it.
pub trait CastInto: Pointer<Target: Reflect> {
    /// The same pointer to a `T`, if the value [`isa`](crate::isa) one: down the hierarchy, up or across.
    /// It never reallocates. `T` may have `+ Send` or `+ Sync` only if the given type has.
    ///
    /// ```
    /// use multidispatch::{CastInto, abstract_type, subtype};
    ///
    /// #[abstract_type] trait Food {}
    /// #[subtype(Food)] struct Leek(u8);
    /// #[subtype(Food)] struct Potato;
    ///
    /// let food: Box<dyn Food> = Box::new(Leek(3));
    /// let Err(food) = food.cast_into::<Potato>() else { unreachable!() };
    /// assert!(matches!(food.cast_into::<Leek>().as_deref(), Ok(Leek(3))));
    /// ```
    ///
    /// # Errors
    /// The pointer itself, if the value is not a `T`.
    #[inline]
    fn cast_into<T: ?Sized + Reflect>(self) -> Result<Self::To<T>, Self>
    where
        Self::Target: Meets<T::Needs>,
    {
        match view::<T, Self::Target>(&self) {
            // SAFETY: the value is a `T` with that vtable, and `Meets` vouches for the auto traits.
            Some(vtable) => Ok(unsafe { Self::retarget(self, vtable) }),
            None => Err(self),
        }
    }
}

impl<V: ?Sized + Reflect> CastInto for Box<V> {}
impl<V: ?Sized + Reflect> CastInto for Rc<V> {}
impl<V: ?Sized + Reflect> CastInto for Arc<V> {}
