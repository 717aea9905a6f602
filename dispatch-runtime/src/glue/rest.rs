//! The `#[rest]` link of an argument list, which yields arguments for as long as a method asks.

use super::Carrier;
use super::Context;
use super::carrier::{Admits, Narrows};
use super::list::{NotPlain, Sealed, refuse};
use crate::key::EXACT_REST;
use crate::small::Small;
use crate::types::reflect::Reflect;
use crate::types::value;
use crate::wide::Vtable;
use std::marker::PhantomData;

/// The rest arguments that a method has not yet taken.
pub struct Rest<'s, 'e, D: ?Sized, End> {
    items: &'s [&'e D],
    taken: usize,
    end: End,
}

impl<'s, 'e, D: ?Sized, End> Rest<'s, 'e, D, End> {
    /// # Safety
    /// The list goes only to the method that was selected for these arguments, with its context.
    #[inline]
    pub unsafe fn new(items: &'s [&'e D], end: End) -> Self {
        Self { items, taken: 0, end }
    }

    #[inline]
    pub fn take<W>(self, context: &mut Context) -> (W, Self)
    where
        &'e D: Narrows<W>,
        D: Reflect,
        W: Carrier<Target: Reflect>,
    {
        let (&first, items) = self.items.split_first().expect("a method is selected only for arities that it takes");
        // SAFETY: only the selected method holds this list, and it was registered as taking a `W` here.
        let first =
            unsafe { W::from_thin(<&D>::into_thin(first), || view::<W::Target, D>(first, self.taken, context)) };
        (first, Self { items, taken: self.taken + 1, end: self.end })
    }

    #[inline]
    pub fn narrow<W>(self, context: &mut Context) -> (W, Self)
    where
        &'e D: Narrows<W>,
        D: Reflect,
        W: Carrier<Target: Reflect>,
    {
        self.take(context)
    }

    refuse! { pass<>() -> (&'e D, Self) where &'e D: NotPlain; }

    /// The step for a method's own `#[rest]` parameter, whose items are references to `W`.
    #[inline]
    pub fn rest<W: ?Sized + Reflect>(self, context: Context) -> (Wanted<'s, 'e, D, W>, End)
    where
        D: Admits<W, W::Needs>,
    {
        (Wanted { items: self.items, taken: self.taken, context, wanted: PhantomData }, self.end)
    }

    #[inline]
    pub fn end(self) -> End {
        self.end
    }
}

/// The vtable that shows a rest argument as a `W`. A route holds those of the first few.
///
/// # Safety
/// `W` is abstract, and this is the method's next abstract parameter.
#[inline]
unsafe fn view<W: ?Sized + Reflect, D: ?Sized + Reflect>(item: &D, index: usize, context: &mut Context) -> Vtable {
    if index < EXACT_REST {
        // SAFETY: the route has a view for each such parameter.
        unsafe { context.next_view() }
    } else {
        value::view::<W, D>(item).expect("a method applies only to what it can see")
    }
}

/// Rest arguments that were declared as `D` and that the selected method wants as `W`.
pub struct Wanted<'s, 'e, D: ?Sized, W: ?Sized> {
    items: &'s [&'e D],
    taken: usize,
    context: Context,
    wanted: PhantomData<fn(&W) -> &W>,
}

impl<'s, 'e, D: ?Sized> Wanted<'s, 'e, D, D> {
    /// Passes the caller's own slice on. Where it applies, it hides [`Narrowed::hold`].
    #[inline]
    pub fn hold(self) -> Original<'s, 'e, D> {
        Original(self.items)
    }
}

/// Makes a slice of another type than the caller's.
pub trait Narrowed<'e, W: ?Sized> {
    fn hold(self) -> Buffer<'e, W>;
}

impl<'e, D: ?Sized + Reflect, W: ?Sized + Reflect> Narrowed<'e, W> for Wanted<'_, 'e, D, W> {
    #[inline]
    fn hold(mut self) -> Buffer<'e, W> {
        let narrow = |(index, item): (usize, &'e D)| {
            // SAFETY: as in `Rest::take`, for each item in turn.
            unsafe {
                <&W>::from_thin(<&D>::into_thin(item), || view::<W, D>(item, self.taken + index, &mut self.context))
            }
        };
        Buffer(self.items.iter().copied().enumerate().map(narrow).collect())
    }
}

pub struct Original<'s, 'e, D: ?Sized>(&'s [&'e D]);

impl<'s, 'e, D: ?Sized> Original<'s, 'e, D> {
    #[inline]
    pub fn slice(&self) -> &'s [&'e D] {
        self.0
    }
}

pub struct Buffer<'e, W: ?Sized>(Small<&'e W, 8>);

impl<'e, W: ?Sized> Buffer<'e, W> {
    #[inline]
    pub fn slice(&self) -> &[&'e W] {
        &self.0
    }
}
