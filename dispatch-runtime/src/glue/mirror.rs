//! Swapping the two dispatched arguments in a list, for the mirror of a symmetric method.

use super::list::{End, Pass, Select};
use super::rest::Rest;

/// The function's result borrows from both dispatched arguments alike, or from neither.
pub enum Even {}

/// The function's result borrows from just one dispatched argument.
pub enum Lopsided {}

/// A list with two dispatched arguments of one type.
#[diagnostic::on_unimplemented(
    message = "`symmetric` needs a function with exactly two dispatched parameters, declared alike",
    label = "the arguments of this function cannot be swapped",
    note = "they must have the same type, there must be no `#[rest]`, and the result must not borrow from just one",
    note = "write the other order as a second method"
)]
pub trait Swap {
    fn swap(&mut self);
}

/// A list with one dispatched argument, in the form `C`.
pub trait Second<C> {
    fn thin(&mut self) -> &mut *const ();
}

/// A list with no dispatched argument.
pub trait Settled {}

#[diagnostic::do_not_recommend]
impl<T, Tail: Swap> Swap for Pass<T, Tail> {
    #[inline]
    fn swap(&mut self) {
        self.1.swap();
    }
}

#[diagnostic::do_not_recommend]
impl<C, Tail: Second<C>> Swap for Select<C, Tail> {
    #[inline]
    fn swap(&mut self) {
        std::mem::swap(&mut self.thin, self.tail.thin());
    }
}

impl<C, T, Tail: Second<C>> Second<C> for Pass<T, Tail> {
    #[inline]
    fn thin(&mut self) -> &mut *const () {
        self.1.thin()
    }
}

impl<C, Tail: Settled> Second<C> for Select<C, Tail> {
    #[inline]
    fn thin(&mut self) -> &mut *const () {
        &mut self.thin
    }
}

impl<T, Tail: Settled> Settled for Pass<T, Tail> {}

impl<When, Bounds> Settled for End<When, Even, Bounds> {}

macro_rules! swapped {
    ($([$($generics:tt)*] $link:ty,)*) => {$(
        impl<$($generics)*> $link {
            /// Takes the list by value, so that two lifetimes can shrink to one.
            #[inline]
            pub fn swapped(mut self) -> Self where Self: Swap {
                self.swap();
                self
            }
        }
    )*};
}

swapped! {
    [T, Tail] Pass<T, Tail>,
    [C, Tail] Select<C, Tail>,
    [D: ?Sized, Tail] Rest<'_, '_, D, Tail>,
    [When, Balance, Bounds] End<When, Balance, Bounds>,
}
