//! The `#[rest]` link of an argument list, which yields arguments for as long as a method asks.

use super::Carrier;
use super::Context;
use super::carrier::{Admits, Narrows};
use super::list::{NotPlain, Sealed, refuse};
use crate::argument::late_view;
use crate::key::EXACT_REST;
use crate::types::reflect::Reflect;
use crate::wide::{Vtable, is_wide};
use std::marker::PhantomData;
use std::mem::MaybeUninit;

/// A narrowed slice of up to this many arguments needs no allocation.
const INLINE: usize = 8;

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
        let view = || match self.taken {
            // SAFETY: a route has a view for each abstract parameter among the first few.
            ..EXACT_REST => unsafe { context.next_view() },
            _ => late_view::<W::Target, D>(first),
        };
        // SAFETY: only the selected method holds this list, and it was registered as taking a `W` here.
        let first = unsafe { W::from_thin(<&D>::into_thin(first), view) };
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
        let count = if is_wide::<W>() { EXACT_REST.saturating_sub(self.taken).min(self.items.len()) } else { 0 };
        // SAFETY: as in `take`.
        let views = unsafe { context.last_views(count) };
        (Wanted { items: self.items, views, wanted: PhantomData }, self.end)
    }

    #[inline]
    pub fn end(self) -> End {
        self.end
    }
}

/// Rest arguments that were declared as `D` and that the selected method wants as `W`.
pub struct Wanted<'s, 'e, D: ?Sized, W: ?Sized> {
    items: &'s [&'e D],
    /// If `W` is abstract, those of the first few items.
    views: &'static [Vtable],
    wanted: PhantomData<fn(&W) -> &W>,
}

impl<'s, 'e, D: ?Sized> Wanted<'s, 'e, D, D> {
    /// Passes the caller's own slice on. Where it applies, it hides [`Narrowed::hold`].
    #[inline]
    pub fn hold(self) -> Original<'s, 'e, D> {
        Original(self.items)
    }
}

pub struct Original<'s, 'e, D: ?Sized>(&'s [&'e D]);

impl<'s, 'e, D: ?Sized> Original<'s, 'e, D> {
    #[inline]
    pub fn slice(&mut self) -> &'s [&'e D] {
        self.0
    }
}

/// Makes room for a slice of another type than the caller's.
pub trait Narrowed<'e, W: ?Sized>: Sized {
    #[inline]
    fn hold(self) -> Buffer<'e, W, Self> {
        Buffer { wanted: self, inline: [const { MaybeUninit::uninit() }; INLINE], heap: None }
    }
}

impl<'e, D: ?Sized, W: ?Sized> Narrowed<'e, W> for Wanted<'_, 'e, D, W> {}

/// It is filled only where it stays, because moving it full would cost more than the call.
pub struct Buffer<'e, W: ?Sized, Source> {
    wanted: Source,
    inline: [MaybeUninit<&'e W>; INLINE],
    heap: Option<Vec<&'e W>>,
}

impl<'e, D: ?Sized + Reflect, W: ?Sized + Reflect> Buffer<'e, W, Wanted<'_, 'e, D, W>> {
    #[inline]
    pub fn slice(&mut self) -> &[&'e W] {
        let Wanted { items, views, .. } = self.wanted;
        let narrow = move |index: usize| {
            let view = || views.get(index).copied().unwrap_or_else(|| late_view::<W, D>(items[index]));
            // SAFETY: as in `Rest::take`, for each item.
            unsafe { <&W>::from_thin(<&D>::into_thin(items[index]), view) }
        };
        if items.len() > INLINE {
            return self.heap.insert(collect(items.len(), narrow));
        }
        // A constant bound lets the loop unroll, where it would be vectorised for lengths that it never has.
        for (index, slot) in self.inline.iter_mut().enumerate() {
            if index == items.len() {
                break;
            }
            slot.write(narrow(index));
        }
        // SAFETY: these have just been written.
        unsafe { self.inline[..items.len()].assume_init_ref() }
    }
}

#[cold]
fn collect<T>(len: usize, item: impl Fn(usize) -> T) -> Vec<T> {
    (0..len).map(item).collect()
}
