//! The bounds that a mistaken method fails to meet, with messages that say what to write.

use crate::types::reflect::{Reflect, Under};
use std::pin::Pin;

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
    TakesOutsideMethods: "this function has only the methods in its block", "cannot take a method from outside",
        "one of its generic parameters may borrow: where that is declared, write `'static` among its own bounds, as in `W: Write + 'static`, and no other lifetime; an `impl Trait` must become such a parameter. Or write this as a `#[method]` in the block";
    IsAsync: "the function is `async`, so its methods must be too", "not an `async fn`", "write `async fn`";
    IsNotAsync: "the function is not `async`, so its methods cannot be", "is `async`",
        "remove `async` here, or add it to the `#[dispatch]` declaration";
}

/// The declared type of a parameter that is passed through, for which a method writes `W`.
#[diagnostic::on_unimplemented(
    message = "the function passes this parameter through as `{Self}`, so a method cannot take `{W}`",
    label = "must be `{Self}`",
    note = "only a pointer to `dyn A`, or a `Type<dyn A>`, is dispatched, and only if the declaration spells it so",
    note = "the items of a slice are dispatched only if the declaration marks it `#[rest]`",
    note = "an enum's payload is dispatched only if the declaration marks the parameter `#[select(…)]`"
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

/// A type that a union may list, on a parameter that is written as `W`.
#[diagnostic::on_unimplemented(
    message = "a union that is written as `{W}` cannot have the member `{Self}`",
    label = "not a type under `{W}`",
    note = "write the parameter with a `dyn` type that all the members are under, such as `dyn Any`",
    note = "each member is a concrete type or the `dyn` of an abstract type, without the pointer; a `type_list!` is spliced in as `..Name`"
)]
pub trait Member<W: ?Sized> {}

#[diagnostic::do_not_recommend]
impl<M: ?Sized + Reflect + Under<W>, W: ?Sized> Member<W> for M {}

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

/// The head of a list after a mistake. Such a list takes any step and any result, so that one mistake gives one error.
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
}
