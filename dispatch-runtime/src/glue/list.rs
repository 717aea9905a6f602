//! The arguments of a call, as a list whose type spells out the declaration.
//!
//! `#[method]` cannot see the declaration, so it lets the compiler match the two: it takes one step
//! off this list for each of its own parameters, and then finishes it. Every kind of link has every
//! step. Those that are mistakes have a bound that nothing meets, whose message says what to write.

use super::Context;
use super::carrier::{Carrier, Narrows};
use std::marker::PhantomData;
use std::pin::Pin;

/// An argument that is passed through.
pub struct Pass<T, Tail>(pub(super) T, pub(super) Tail);

/// A dispatched argument, in the form `C`.
pub struct Select<C, Tail> {
    pub(super) thin: *const (),
    form: PhantomData<C>,
    pub(super) tail: Tail,
}

/// The end of the list. `When` is [`Now`] or [`Later`]. `Balance` says whether the arguments may be
/// swapped. `Bounds` is made of references whose types imply the declared bounds among lifetimes.
pub struct End<When, Balance, Bounds>(PhantomData<(When, Balance, Bounds)>);

/// The function is not `async`.
pub enum Now {}

/// The function is `async`.
pub enum Later {}

macro_rules! mistakes {
    ($($name:ident: $message:literal, $label:literal, $note:literal;)*) => {$(
        #[diagnostic::on_unimplemented(message = $message, label = $label, note = $note)]
        pub trait $name: Sealed {}
    )*};
}

/// Nothing implements it.
pub trait Sealed {
    fn absurd<T>() -> T;
}

mistakes! {
    TooMany: "this method has more parameters than its function", "the function declares no such parameter",
        "remove it; for methods of several arities, declare the function with a `#[rest]` parameter";
    TooFew: "this method has fewer parameters than its function", "a parameter of type `{Self}` is missing",
        "write every parameter of the declaration, with `_` as the name of one that is not used";
    NotVariadic: "the function has no `#[rest]` parameter at this place", "cannot be `#[rest]`",
        "a method's `#[rest]` stands for the end of the function's own `#[rest]` parameter";
    NotDispatched: "this parameter is passed through as `{Self}`, so a method cannot select on it", "not a dispatched parameter",
        "write the declared type, with no `#[one_of]` and no type variable";
    NotPlain: "this parameter is dispatched as `{Self}`, so a method must name the type that it selects", "a dispatched parameter",
        "write its type in full, with no `#[plain]`, no `_`, and a `type` alias in place of any macro call";
    IsAsync: "the function is `async`, so its methods must be too", "not an `async fn`", "write `async fn`";
    IsNotAsync: "the function is not `async`, so its methods cannot be", "is `async`",
        "remove `async` here, or add it to the `#[dispatch]` declaration";
}

/// The declared type of a parameter that is passed through, for which a method writes `W`.
#[diagnostic::on_unimplemented(
    message = "the function passes this parameter through as `{Self}`, so a method cannot take `{W}`",
    label = "must be `{Self}`",
    note = "only a pointer to `dyn A`, or a `Type<dyn A>`, is dispatched, and only if the declaration spells it so",
    note = "the items of a slice are dispatched only if the declaration marks it `#[rest]`"
)]
pub trait Is<W> {
    fn same(self) -> W;
}

#[diagnostic::do_not_recommend]
impl<T> Is<T> for T {
    #[inline]
    fn same(self) -> T {
        self
    }
}

/// Defines the steps that are mistakes at one kind of link.
macro_rules! refuse {
    ($($step:ident<$($written:ident)?>($($context:ty)?) -> $output:ty where $type:ty: $mistake:ident;)*) => {$(
        pub fn $step<$($written)?>(self $(, _: $context)?) -> $output where $type: $mistake {
            <$type>::absurd()
        }
    )*};
}
pub(super) use refuse;

/// What a `#[rest]` step gives where it is a mistake.
pub(super) type NoRest<W> = super::rest::Wanted<'static, 'static, W, W>;

macro_rules! refuse_early_end {
    ($missing:ty) => {
        pub fn rest<W: ?Sized + NotVariadic>(self, _: Context) -> (NoRest<W>, Unknown) {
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

impl<T, Tail> Pass<T, Tail> {
    #[inline]
    pub fn new(value: T, tail: Tail) -> Self {
        Self(value, tail)
    }

    /// The step for a parameter that may be either passed through or dispatched.
    #[inline]
    pub fn take<W>(self, _: &mut Context) -> (W, Tail)
    where
        T: Is<W>,
    {
        (self.0.same(), self.1)
    }

    /// The step for a parameter that cannot be dispatched.
    #[inline]
    pub fn pass(self) -> (T, Tail) {
        (self.0, self.1)
    }

    refuse! { narrow<W>(&mut Context) -> (W, Tail) where T: NotDispatched; }
    refuse_early_end!(T);
}

impl<C: Carrier, Tail> Select<C, Tail> {
    /// # Safety
    /// The list goes only to the method that was selected for this argument, with its context.
    #[inline]
    pub unsafe fn new(carrier: C, tail: Tail) -> Self {
        Self { thin: C::into_thin(carrier), form: PhantomData, tail }
    }

    #[inline]
    pub fn take<W>(self, context: &mut Context) -> (W, Tail)
    where
        C: Narrows<W>,
    {
        // SAFETY: only the selected method holds this list, and it was registered as taking a `W`
        // here. So the value is one, and if that is abstract the context's next view shows it so.
        (unsafe { C::narrow(self.thin, context) }, self.tail)
    }

    /// The step for a parameter that must be dispatched.
    #[inline]
    pub fn narrow<W>(self, context: &mut Context) -> (W, Tail)
    where
        C: Narrows<W>,
    {
        self.take(context)
    }

    refuse! { pass<W>() -> (W, Tail) where C: NotPlain; }
    refuse_early_end!(C);
}

impl<When, Balance, Bounds> End<When, Balance, Bounds> {
    pub const NEW: Self = Self(PhantomData);

    /// The step after the last parameter.
    #[inline]
    pub fn end(self) -> Self {
        self
    }

    refuse! {
        take<W>(&mut Context) -> (W, Self) where W: TooMany;
        narrow<W>(&mut Context) -> (W, Self) where W: TooMany;
        pass<W>() -> (W, Self) where When: TooMany;
    }

    pub fn rest<W: ?Sized + NotVariadic>(self, _: Context) -> (NoRest<W>, Self) {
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

/// What a closure that is not `async` returns for a function that is.
#[diagnostic::on_unimplemented(
    message = "the function is `async`, so its methods must be too",
    label = "`{Self}` is not a future",
    note = "write `async` before the closure, or return an `async move` block from it"
)]
pub trait IsFuture {
    type Boxed;

    fn boxed(self) -> Self::Boxed;
}

#[diagnostic::do_not_recommend]
impl<F: Future> IsFuture for F {
    type Boxed = Pin<Box<F>>;

    #[inline]
    fn boxed(self) -> Pin<Box<F>> {
        Box::pin(self)
    }
}

/// The end of a list after a mistake. It takes any result, so that one mistake gives one error.
pub enum Unknown {}

impl Unknown {
    pub fn declared_result<T, R>(self, _: T) -> R {
        match self {}
    }

    pub fn declared_future<T, R>(self, _: T) -> R {
        match self {}
    }

    pub fn declared_result_or_future<T, R>(self, _: T) -> R {
        match self {}
    }

    pub fn end(self) -> Self {
        self
    }
}
