//! The link of a `#[select]` parameter, from which a method takes the argument or its projection.

use super::carrier::{Carrier, Members, Narrows};
use super::list::{Link, Lost, NoRest};
use super::mistakes::{Member, NotPlain, NotVariadic, TooFew, Unknown};
use crate::types::pointer::Pointer;
use crate::types::reflect::{Meets, Reflect};
use crate::types::wide::{self, Raw};
use std::any::Any;
use std::marker::PhantomData;
use std::mem::MaybeUninit;
use std::ptr;

/// A reference `C`, and the reference `V` that its projection returned. That runs once, so whatever
/// it does, the value that selects the method is the one that the method gets.
pub struct Projected<C, V> {
    // Both are initialised. They may be unique references to one value, so neither counts as a
    // reference until it is chosen, and then the other is gone.
    original: MaybeUninit<C>,
    projected: MaybeUninit<V>,
}

impl<'a, P: ?Sized, D: ?Sized> Projected<&'a P, &'a D> {
    #[inline(always)]
    pub fn shared(original: &'a P, project: impl for<'x> FnOnce(&'x P) -> &'x D) -> Self {
        Self { original: MaybeUninit::new(original), projected: MaybeUninit::new(project(original)) }
    }
}

impl<'a, P: ?Sized, D: ?Sized> Projected<&'a mut P, &'a mut D> {
    #[inline(always)]
    pub fn unique(original: &'a mut P, project: impl for<'x> FnOnce(&'x mut P) -> &'x mut D) -> Self {
        let original = MaybeUninit::new(original);
        // SAFETY: the copy is a reborrow, and `project` takes any lifetime, so only its result can keep
        // that. The original is used again only once the result has been given up.
        let reborrowed = unsafe { &mut *ptr::read(original.as_ptr().cast::<*mut P>()) };
        Self { projected: MaybeUninit::new(project(reborrowed)), original }
    }
}

impl<C, V: Carrier> Projected<C, V> {
    #[inline(always)]
    pub fn raw(&self) -> Raw {
        // SAFETY: it is initialised, and the original has not been used since it was made.
        V::raw(unsafe { self.projected.assume_init_ref() })
    }

    /// # Safety
    /// The result goes only to the method that was selected for this argument.
    #[inline(always)]
    pub unsafe fn selected(self) -> Chosen<C, V> {
        Chosen(self)
    }
}

/// What a projection may return where a `V` is needed.
#[diagnostic::on_unimplemented(
    message = "this `#[select]` cannot select by the `{Self}` that its function returns",
    label = "must return `{V}`, a reference to `dyn Any` or to an abstract type",
    note = "if it returns a reference to another abstract type, say which, as in `#[select(payload as dyn Shape)]`",
    note = "for a `&mut` parameter it takes and returns `&mut`; for a `&` parameter, `&`"
)]
pub trait Projection<V> {
    fn exact(this: Self) -> V;
}

macro_rules! projections {
    ($($returned:ty => $needed:ty,)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<'a, T: ?Sized + Reflect<Bare = D::Bare> + Meets<D::Needs>, D: ?Sized + Reflect> Projection<$needed> for $returned {
            #[inline(always)]
            fn exact(this: Self) -> $needed {
                let vtable = Raw::value::<T>(&*this).key;
                // SAFETY: the two differ only in auto traits, which `Meets` checks.
                unsafe { Pointer::retarget(this, wide::Vtable(vtable)) }
            }
        }
    )*};
}
projections! {
    &'a T => &'a D,
    &'a mut T => &'a mut D,
}

/// Takes a projection's result with no coercion, which would make a `dyn Any` of a box or of a reference.
#[inline(always)]
pub fn projection<V, R: Projection<V>>(result: R) -> V {
    R::exact(result)
}

/// The projection of a bare `#[select]`. The error for a trait that is no `Any` quotes this name.
#[inline(always)]
pub fn the_trait_must_extend_any_or_select_must_name_a_function(value: &dyn Any) -> &dyn Any {
    value
}

/// The same for a `&mut`.
#[inline(always)]
pub fn the_trait_must_extend_any_or_select_must_name_a_function_mut(value: &mut dyn Any) -> &mut dyn Any {
    value
}

/// The head of a list.
pub struct Chosen<C, V>(Projected<C, V>);

impl<C, V, Tail> Link<Chosen<C, V>, Tail> {
    #[inline(always)]
    pub fn take<W>(self) -> Wanted<C, V, W, Tail> {
        self.narrow(&[])
    }

    #[inline(always)]
    pub fn narrow<W>(self, members: Members) -> Wanted<C, V, W, Tail> {
        Wanted { argument: self.0.0, tail: self.1, members, is_checked: false, wanted: PhantomData }
    }

    pub fn pass<W>(self) -> (W, Tail)
    where
        C: NotPlain,
    {
        C::absurd()
    }

    super::list::refuse_early_end!(C);
}

/// An argument that the selected method wants as a `W`. If that is the declared type, the inherent
/// methods hide those of [`Narrowing`].
pub struct Wanted<C, V, W, Tail> {
    argument: Projected<C, V>,
    tail: Tail,
    members: Members,
    is_checked: bool,
    wanted: PhantomData<fn(W) -> W>,
}

impl<C, V, W, Tail> Wanted<C, V, W, Tail> {
    /// For `add_method!`, where `W` may name a type parameter. If that turns out to be the declared type,
    /// the method is selected for any argument, though this code was compiled to narrow it.
    #[inline(always)]
    pub fn checked(self) -> Self {
        Self { is_checked: true, ..self }
    }
}

impl<C, V: Carrier, Tail> Wanted<C, V, C, Tail> {
    #[inline(always)]
    pub fn and_tail(self) -> (C, Tail) {
        // SAFETY: it is initialised, and the projected reference goes unused.
        (unsafe { self.argument.original.assume_init() }, self.tail)
    }

    #[inline(always)]
    pub fn with_member<M: ?Sized + Member<V::Target>>(self) -> Self {
        self
    }
}

/// The step for any other type than the declared one.
pub trait Narrowing<V, W, Tail>: Sized {
    fn and_tail(self) -> (W, Tail)
    where
        V: Narrows<W>;

    #[inline(always)]
    fn with_member<M: ?Sized + Member<W::Target>>(self) -> Self
    where
        W: Carrier,
    {
        self
    }
}

impl<C, V, W, Tail> Narrowing<V, W, Tail> for Wanted<C, V, W, Tail> {
    #[inline(always)]
    fn and_tail(self) -> (W, Tail)
    where
        V: Narrows<W>,
    {
        // SAFETY: it is initialised, and the original goes unused.
        let projected = unsafe { self.argument.projected.assume_init() };
        assert!(
            !self.is_checked || V::is(&projected),
            "a run-time method names a `#[select]` parameter's declared type through a type parameter; write that type itself"
        );
        // SAFETY: only the selected method holds this list. It was registered as taking a `W` here,
        // unless that equals the declared type: a block then says that it was, and a closure is checked.
        (unsafe { V::narrow(projected, self.members) }, self.tail)
    }
}
