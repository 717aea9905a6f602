//! The forms in which a dispatched argument travels, and how a method may narrow each.

use crate::function::origin::Supposed;
use crate::rules::declaration::Declared;
use crate::types::info::TypeInfo;
use crate::types::pointer::Pointer;
use crate::types::reflect::{Concrete, Marked, Meets, Reflect, Under};
use crate::types::ty::Type;
use crate::types::value::view;
use crate::types::wide::{Raw, Vtable, is_wide};
use std::ptr;
use std::rc::Rc;
use std::sync::Arc;

/// What the members of a union say of themselves. One that is an instance of an open generic type
/// knows more than a bare `dyn Any` does.
pub type Members = &'static [Option<&'static TypeInfo>];

/// A pointer to a dispatched value, or a `Type`.
///
/// # Safety
/// `raw` is of the value that it points to, or of the type that it is.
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
}

/// A pointer to a `D`, perhaps with auto traits.
///
/// # Safety
/// Its [`Carrier::raw`] is that of a reference to a `D`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a reference, `Box`, `Rc` or `Arc` to an abstract type",
    label = "cannot be dispatched on",
    note = "to dispatch on it, mark its trait `#[abstract_type]`, and add only `Send` and `Sync` to that",
    note = "if the trait is another crate's, mark the parameter `#[select]` where it has `Any` as a supertrait, or else `#[select(Trait::as_any)]`",
    note = "to pass it through as it is, mark the parameter `#[plain]`"
)]
pub unsafe trait PointsTo<D: ?Sized> {
    /// `D` again. With its bound here, a type that is not abstract gives one error.
    type Bare: ?Sized + Reflect;
}

/// Describes a declared pointer `P` to a `D`. The macro knows `P` only by its spelling, so the bound checks it.
pub const fn pointer_to<D: ?Sized, P: PointsTo<D>>() -> Declared {
    Declared::value::<P::Bare>()
}

/// The same for the type `T` that `invoke` is given there.
pub const fn supposed<D: ?Sized, P: PointsTo<D>, T: ?Sized + Reflect>() -> Supposed {
    Supposed::value::<T, P::Bare>()
}

/// A declared parameter for which a method may write `W`.
///
/// # Safety
/// `W` is the same form of carrier, with no longer a lifetime and no more auto traits.
#[diagnostic::on_unimplemented(
    message = "a method cannot take `{W}` for this parameter",
    label = "does not narrow the declared `{Self}`",
    note = "keep the declared kind of pointer, and any `#[rest]`, and change only the type inside it",
    note = "a concrete type must be put under the declared one with `#[subtype]`, and be sized: for text, take `&String` or `&&'static str`",
    note = "in a block it must be so for every instance; for only some, write the method outside, as in `#[method(of = function::<T>, T in [i64, f64])]`",
    note = "a `dyn` type needs `#[abstract_type]` on its trait, and may keep `Send` and `Sync` but not add them",
    note = "a type variable's bound must be an abstract type; for any other, remove it and list the types: `#[method(T in [i64, f64])]`"
)]
pub unsafe trait Narrows<W>: Carrier {
    /// # Safety
    /// If `W` is for a concrete type, the value has that type.
    unsafe fn narrow(this: Self, members: Members) -> W;

    /// Whether `narrow` is safe for this value.
    fn is(this: &Self) -> bool;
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
    note = "a type variable's bound must be an abstract type; for any other, remove it and list the types: `#[method(T in [i64, f64])]`"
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

macro_rules! pointers {
    ($(<$($lifetime:lifetime)?> $declared:ty => $written:ty,)*) => {$(
        // SAFETY: these pointers of the standard library always dereference to one value.
        unsafe impl<$($lifetime,)? D: ?Sized> Carrier for $declared {
            type Target = D;

            #[inline(always)]
            fn raw(&self) -> Raw {
                Raw::value::<D>(&**self)
            }
        }

        // SAFETY: `D` and `D::Bare` differ only in auto traits, which a vtable does not show.
        #[diagnostic::do_not_recommend]
        unsafe impl<$($lifetime,)? D: ?Sized + Reflect<Bare: Reflect>> PointsTo<D::Bare> for $declared {
            type Bare = D::Bare;
        }

        // SAFETY: the form and the lifetime are the same, and `Admits` checks the auto traits.
        #[diagnostic::do_not_recommend]
        unsafe impl<$($lifetime,)? D: ?Sized + Reflect + Admits<W, W::Needs>, W: ?Sized + Reflect> Narrows<$written> for $declared {
            #[inline]
            unsafe fn narrow(this: Self, members: Members) -> $written {
                let vtable = view_as::<W, D>(&this, members);
                // SAFETY: the caller vouches for a concrete type, and the vtable shows an abstract one.
                unsafe { Pointer::retarget(this, vtable) }
            }

            fn is(this: &Self) -> bool {
                is_wide::<W>() || view::<W, D>(this).is_some()
            }
        }
    )*};
}

pointers! {
    <'a> &'a D => &'a W,
    <'a> &'a mut D => &'a mut W,
    <> Box<D> => Box<W>,
    <> Rc<D> => Rc<W>,
    <> Arc<D> => Arc<W>,
}

/// The vtable that shows an argument to a method that takes a `W`: the one that `cast` finds.
#[inline(always)]
pub(super) fn view_as<W: ?Sized + Reflect, D: ?Sized + Reflect>(value: &D, members: Members) -> Vtable {
    if const { !is_wide::<W>() } {
        return Vtable::NONE;
    }
    match view::<W, D>(value) {
        Some(vtable) => vtable,
        None => view_as_member(value.describe().info, W::INFO, members),
    }
}

#[cold]
fn view_as_member(value: &TypeInfo, target: &TypeInfo, members: Members) -> Vtable {
    let member = members.iter().flatten().find(|&&member| member == value);
    member.and_then(|member| member.vtable_for(target)).expect("a method applies only to what it can see")
}

// SAFETY: the key is the address of its `TypeInfo`.
unsafe impl<B: ?Sized> Carrier for Type<B> {
    type Target = B;

    #[inline(always)]
    fn raw(&self) -> Raw {
        Raw { data: ptr::null(), key: ptr::from_ref(self.info).cast() }
    }
}

// SAFETY: a `Type` holds no value.
#[diagnostic::do_not_recommend]
unsafe impl<D: ?Sized + Admits<W, W::Needs>, W: ?Sized + Reflect> Narrows<Type<W>> for Type<D> {
    #[inline]
    unsafe fn narrow(this: Self, _: Members) -> Type<W> {
        Type::new(this.info)
    }

    fn is(_: &Self) -> bool {
        true
    }
}
