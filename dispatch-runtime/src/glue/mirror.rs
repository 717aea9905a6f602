//! Swapping the two dispatched arguments in a list, for the mirror of a symmetric method.

use super::list::{End, Link, Pass, Select};
use super::mistakes::Unknown;
use super::projected::Chosen;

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

/// A list with one dispatched argument, whose link has the head `H`.
pub trait Second<H> {
    fn head(&mut self) -> &mut H;
}

/// A list with no dispatched argument.
pub trait Settled {}

#[diagnostic::do_not_recommend]
impl<T, Tail: Swap> Swap for Link<Pass<T>, Tail> {
    #[inline]
    fn swap(&mut self) {
        self.1.swap();
    }
}

impl<H, T, Tail: Second<H>> Second<H> for Link<Pass<T>, Tail> {
    #[inline]
    fn head(&mut self) -> &mut H {
        self.1.head()
    }
}

macro_rules! dispatched {
    ($($head:ident<$($parameter:ident),*>)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($parameter,)* Tail: Second<$head<$($parameter),*>>> Swap for Link<$head<$($parameter),*>, Tail> {
            #[inline]
            fn swap(&mut self) {
                std::mem::swap(&mut self.0, self.1.head());
            }
        }

        impl<$($parameter,)* Tail: Settled> Second<$head<$($parameter),*>> for Link<$head<$($parameter),*>, Tail> {
            #[inline]
            fn head(&mut self) -> &mut $head<$($parameter),*> {
                &mut self.0
            }
        }
    )*};
}
dispatched!(Select<C> Chosen<C, V>);

impl<T, Tail: Settled> Settled for Link<Pass<T>, Tail> {}

impl<When, Bounds, Tail> Settled for Link<End<When, Even, Bounds>, Tail> {}

#[diagnostic::do_not_recommend]
impl<Tail> Swap for Link<Unknown, Tail> {
    fn swap(&mut self) {}
}

impl<Head, Tail> Link<Head, Tail> {
    /// Takes the list by value, so that two lifetimes can shrink to one.
    #[inline]
    pub fn swapped(mut self) -> Self
    where
        Self: Swap,
    {
        Swap::swap(&mut self);
        self
    }
}
