//! The forms in which a dispatched argument travels, and how a method may narrow each.

use super::Context;
use crate::argument::Raw;
use crate::types::Type;
use crate::types::reflect::{Concrete, Marked, Meets, Reflect, Under};
use crate::wide::{self, Vtable};
use std::ptr;
use std::rc::Rc;
use std::sync::Arc;

/// A pointer to a dispatched value, or a `Type`. On its way to a method it is one word.
///
/// # Safety
/// `raw` is of the value that `into_thin` gives up.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be dispatched on",
    label = "not a pointer",
    note = "only a reference, a `Box`, an `Rc`, an `Arc` or a `Type` can be"
)]
pub unsafe trait Carrier: Sized {
    /// The type that is dispatched on.
    type Target: ?Sized;

    /// What selection needs to know. `Target` must be a `dyn` type.
    fn raw(&self) -> Raw;

    /// Gives up the value without dropping it. It is no method, as a reference to a carrier is a
    /// carrier too, and a method call would pick that.
    fn into_thin(this: Self) -> *const ();

    /// # Safety
    /// `thin` comes from a carrier of the same form whose value is a `Target`. If that is an
    /// abstract type, `view` gives the vtable that shows it as one.
    unsafe fn from_thin(thin: *const (), view: impl FnOnce() -> Vtable) -> Self;
}

/// A pointer to a `D`, perhaps with auto traits.
///
/// # Safety
/// Its [`Carrier::raw`] is that of a reference to a `D`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a reference, `Box`, `Rc` or `Arc` to an abstract type",
    label = "cannot be dispatched on",
    note = "to dispatch on it, mark its trait `#[abstract_type]`, and add only `Send` and `Sync` to that",
    note = "to pass it through as it is, mark the parameter `#[plain]`"
)]
pub unsafe trait PointsTo<D: ?Sized> {
    /// `D` again. With its bound here, a type that is not abstract gives one error.
    type Bare: ?Sized + Reflect;
}

/// A declared parameter for which a method may write `W`.
///
/// # Safety
/// `W` is the same form of carrier, with no longer a lifetime and no more auto traits.
#[diagnostic::on_unimplemented(
    message = "a method cannot take `{W}` where its function declares `{Self}`",
    label = "not a narrower `{Self}`",
    note = "keep the declared kind of pointer, and any `#[rest]`, and change only the type inside it",
    note = "a concrete type must be put under the declared one with `#[subtype]`, and be sized: for text, take `&String` or `&&'static str`",
    note = "a `dyn` type needs `#[abstract_type]` on its trait, and may keep `Send` and `Sync` but not add them",
    note = "a type variable's bound must be an abstract type; for any other, list the types: `#[method(T in [i64, f64])]`"
)]
pub unsafe trait Narrows<W>: Carrier {
    /// # Safety
    /// As for [`Carrier::from_thin`], with the view as the context's next.
    unsafe fn narrow(thin: *const (), context: &mut Context) -> W;
}

/// A declared type for which a method may write `W`, whose [`Reflect::Needs`] are `N`.
///
/// # Safety
/// `Self` has the auto traits that `W` has.
#[diagnostic::on_unimplemented(
    message = "a method cannot take rest arguments as `{W}` where its function declares `{Self}`",
    label = "not a narrower `{Self}`",
    note = "a concrete type must be under the declared one: put it there with `#[subtype]`",
    note = "a `dyn` type needs `#[abstract_type]` on its trait, and may keep `Send` and `Sync` but not add them",
    note = "a type variable's bound must be an abstract type; for any other, list the types: `#[method(T in [i64, f64])]`"
)]
pub unsafe trait Admits<W: ?Sized, N> {}

// SAFETY: a concrete type has whatever auto traits it has.
#[diagnostic::do_not_recommend]
unsafe impl<D: ?Sized, W: Under<D>> Admits<W, Concrete> for D {}

// SAFETY: `Meets` checks the auto traits.
#[diagnostic::do_not_recommend]
unsafe impl<D: ?Sized + Meets<Marked<SEND, SYNC>>, W: ?Sized, const SEND: bool, const SYNC: bool>
    Admits<W, Marked<SEND, SYNC>> for D
{
}

macro_rules! narrows {
    ($(<$($lifetime:lifetime)?> $declared:ty => $written:ty,)*) => {$(
        // SAFETY: the form and the lifetime are the same, and `Admits` checks the auto traits.
        #[diagnostic::do_not_recommend]
        unsafe impl<$($lifetime,)? D: ?Sized + Admits<W, W::Needs>, W: ?Sized + Reflect> Narrows<$written> for $declared {
            #[inline]
            unsafe fn narrow(thin: *const (), context: &mut Context) -> $written {
                // SAFETY: the caller vouches for the value and for the context.
                unsafe { Carrier::from_thin(thin, || context.next_view()) }
            }
        }
    )*};
}

narrows! {
    <'a> &'a D => &'a W,
    <'a> &'a mut D => &'a mut W,
    <> Box<D> => Box<W>,
    <> Rc<D> => Rc<W>,
    <> Arc<D> => Arc<W>,
    <> Type<D> => Type<W>,
}

macro_rules! pointers {
    ($($pointer:ty: $into_raw:expr, $from_raw:expr;)*) => {$(
        // SAFETY: `T` and `T::Bare` differ only in auto traits, which a vtable does not show.
        #[diagnostic::do_not_recommend]
        unsafe impl<T: ?Sized + Reflect<Bare: Reflect>> PointsTo<T::Bare> for $pointer {
            type Bare = T::Bare;
        }

        // SAFETY: these pointers of the standard library dereference to the value that they give up.
        unsafe impl<T: ?Sized> Carrier for $pointer {
            type Target = T;

            #[inline]
            fn raw(&self) -> Raw {
                Raw::value::<T>(self)
            }

            #[inline]
            fn into_thin(this: Self) -> *const () {
                $into_raw(this) as *const ()
            }

            #[inline]
            unsafe fn from_thin(thin: *const (), view: impl FnOnce() -> Vtable) -> Self {
                // SAFETY: the caller vouches that this is the pointer that was given up, to a `T`.
                unsafe { $from_raw(wide::join::<T>(thin, view)) }
            }
        }
    )*};
}

pointers! {
    &T: ptr::from_ref, <*mut T>::as_ref_unchecked;
    &mut T: ptr::from_mut, <*mut T>::as_mut_unchecked;
    Box<T>: Box::into_raw, Box::from_raw;
    Rc<T>: Rc::into_raw, Rc::from_raw;
    Arc<T>: Arc::into_raw, Arc::from_raw;
}

// SAFETY: both give the address of the same `TypeInfo`.
unsafe impl<B: ?Sized> Carrier for Type<B> {
    type Target = B;

    #[inline]
    fn raw(&self) -> Raw {
        Raw { data: ptr::null(), key: Self::into_thin(*self) }
    }

    #[inline]
    fn into_thin(this: Self) -> *const () {
        ptr::from_ref(this.info).cast()
    }

    #[inline]
    unsafe fn from_thin(thin: *const (), _: impl FnOnce() -> Vtable) -> Self {
        // SAFETY: `thin` was a `&'static TypeInfo`.
        Self::new(unsafe { &*thin.cast() })
    }
}
