//! The arguments of a call, as a list whose type spells out the declaration.
//!
//! `#[method]` cannot see the declaration, so it lets the compiler match the two: it takes one step
//! off this list for each of its own parameters, and then finishes it. Every kind of link has every
//! step. Those that are mistakes have a bound that nothing meets, whose message says what to write.
//!
//! | Step | For a parameter that |
//! |---|---|
//! | `take` | May be either passed through or dispatched |
//! | `narrow` | Must be dispatched |
//! | `pass` | Cannot be dispatched |
//! | `rest` | Has `#[rest]` |
//!
//! No step is `inline(always)`: a debug build would then copy it into every method.

use super::carrier::{Carrier, Members, Narrows};
use super::mistakes::{
    Is, IsAsync, IsFuture, IsNotAsync, Member, NotDispatched, NotPlain, NotVariadic, TooFew, TooMany, Unknown,
};
use std::marker::PhantomData;
use std::pin::Pin;

/// A list. A thunk takes the first two heads apart from the tail, so that they travel in registers.
pub struct Link<Head, Tail>(pub Head, pub Tail);

/// The first head of a list.
pub trait Head: Sized {
    /// Joins the parts of a thunk's list. Where a method names no function, the parts have no types. The compiler
    /// then passes over this call and all that follows, while a `Link` of them would add an error.
    #[inline(always)]
    fn __link<Second, Others>(self, second: Second, others: Others) -> Link<Self, Link<Second, Others>> {
        Link(self, Link(second, others))
    }
}

impl<T> Head for T {}

/// An argument that is passed through.
pub struct Pass<T>(pub T);

/// A dispatched argument, in the form `C`.
pub struct Select<C>(pub(super) C);

/// The end of the list. `When` is [`Now`] or [`Later`]. `Balance` says whether the arguments may be
/// swapped. `Bounds` is made of references whose types imply the declared bounds among lifetimes.
pub struct End<When, Balance, Bounds>(PhantomData<(When, Balance, Bounds)>);

/// The function is not `async`.
pub enum Now {}

/// The function is `async`.
pub enum Later {}

/// A step that is complete, but for the form that a `#[select]` parameter needs.
pub struct Taken<W, Tail>(pub(super) W, pub(super) Tail);

impl<W, Tail> Taken<W, Tail> {
    #[inline]
    pub fn and_tail(self) -> (W, Tail) {
        (self.0, self.1)
    }

    #[inline]
    pub fn checked(self) -> Self {
        self
    }
}

impl<W: Carrier, Tail> Taken<W, Tail> {
    #[inline]
    pub fn with_member<M: ?Sized + Member<W::Target>>(self) -> Self {
        self
    }
}

/// What a `#[rest]` step gives where it is a mistake.
pub struct NoRest<W: ?Sized>(Unknown, PhantomData<W>);

impl<W: ?Sized> NoRest<W> {
    #[expect(clippy::extra_unused_type_parameters, reason = "it is called as the real step is")]
    pub fn with_member<M: ?Sized>(self) -> Self {
        self
    }

    pub fn slice_or_buffer(self) -> Self {
        self
    }

    pub fn items<'a>(&mut self) -> &'a [&'a W] {
        match self.0 {}
    }
}

pub(super) type Lost = Link<Unknown, ()>;

/// Defines the steps that are mistakes at a link that holds one argument, of this type.
macro_rules! refuse_early_end {
    ($missing:ty) => {
        pub fn rest<W: ?Sized + NotVariadic>(self, _: Members) -> (NoRest<W>, Lost) {
            W::absurd()
        }

        pub fn end(self) -> Unknown
        where
            $missing: TooFew,
        {
            <$missing>::absurd()
        }
    };
}
pub(super) use refuse_early_end;

impl<T, Tail> Link<Pass<T>, Tail> {
    #[inline]
    pub fn take<W>(self) -> Taken<W, Tail>
    where
        T: Is<W>,
    {
        Taken(self.0.0.same(), self.1)
    }

    pub fn narrow<W>(self, _: Members) -> Taken<W, Tail>
    where
        T: NotDispatched,
    {
        T::absurd()
    }

    #[inline]
    pub fn pass(self) -> (T, Tail) {
        (self.0.0, self.1)
    }

    refuse_early_end!(T);
}

impl<C> Select<C> {
    /// # Safety
    /// It goes only to the method that was selected for this argument.
    #[inline]
    pub unsafe fn new(carrier: C) -> Self {
        Self(carrier)
    }
}

impl<C, Tail> Link<Select<C>, Tail> {
    #[inline]
    pub fn take<W>(self) -> Taken<W, Tail>
    where
        C: Narrows<W>,
    {
        self.narrow(&[])
    }

    #[inline]
    pub fn narrow<W>(self, members: Members) -> Taken<W, Tail>
    where
        C: Narrows<W>,
    {
        // SAFETY: only the selected method holds this list, and it was registered as taking a `W` here.
        Taken(unsafe { C::narrow(self.0.0, members) }, self.1)
    }

    pub fn pass<W>(self) -> (W, Tail)
    where
        C: NotPlain,
    {
        C::absurd()
    }

    refuse_early_end!(C);
}

impl<When, Balance, Bounds> End<When, Balance, Bounds> {
    pub const NEW: Self = Self(PhantomData);
}

impl<When, Balance, Bounds, Tail> Link<End<When, Balance, Bounds>, Tail> {
    /// The step after the last parameter.
    #[inline]
    pub fn end(self) -> End<When, Balance, Bounds> {
        self.0
    }

    pub fn take<W: TooMany>(self) -> Taken<W, Self> {
        W::absurd()
    }

    pub fn narrow<W: TooMany>(self, _: Members) -> Taken<W, Self> {
        W::absurd()
    }

    pub fn pass<W>(self) -> (W, Self)
    where
        When: TooMany,
    {
        When::absurd()
    }

    pub fn rest<W: ?Sized + NotVariadic>(self, _: Members) -> (NoRest<W>, Self) {
        W::absurd()
    }
}

impl<Balance, Bounds> End<Now, Balance, Bounds> {
    /// Takes the result of a method that is not `async`. The error for a wrong type quotes this name.
    #[inline]
    pub fn declared_result<R>(self, result: R) -> R {
        result
    }

    pub fn declared_future<F, R>(self, _: F) -> R
    where
        Balance: IsNotAsync,
    {
        Balance::absurd()
    }

    /// Takes the result of a closure, which does not show whether it is a future.
    #[inline]
    pub fn declared_result_or_future<R>(self, result: R) -> R {
        result
    }
}

impl<Balance, Bounds> End<Later, Balance, Bounds> {
    pub fn declared_result<T, R>(self, _: T) -> R
    where
        Balance: IsAsync,
    {
        Balance::absurd()
    }

    #[inline]
    pub fn declared_future<F: Future>(self, future: F) -> Pin<Box<F>> {
        Box::pin(future)
    }

    #[inline]
    pub fn declared_result_or_future<F: IsFuture>(self, future: F) -> F::Boxed {
        future.boxed()
    }
}

impl<Tail> Link<Unknown, Tail> {
    pub fn take<W>(self) -> Taken<W, Self> {
        match self.0 {}
    }

    pub fn narrow<W>(self, _: Members) -> Taken<W, Self> {
        match self.0 {}
    }

    pub fn pass<W>(self) -> (W, Self) {
        match self.0 {}
    }

    pub fn rest<W: ?Sized>(self, _: Members) -> (NoRest<W>, Self) {
        match self.0 {}
    }

    pub fn end(self) -> Unknown {
        self.0
    }
}
