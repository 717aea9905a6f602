//! The `#[rest]` link of an argument list, which yields arguments for as long as a method asks.

use super::carrier::{Admits, Members, Narrows, view_as};
use super::list::{End, Link, Taken};
use super::mistakes::{Member, NotPlain, Sealed};
use crate::types::pointer::Pointer;
use crate::types::reflect::Reflect;
use std::marker::PhantomData;
use std::mem::MaybeUninit;
use std::slice;

/// A narrowed slice of up to this many arguments needs no allocation.
const INLINE: usize = 8;

/// The rest arguments that a method has not yet taken.
pub struct Rest<'s, 'e, D: ?Sized>(&'s [&'e D]);

impl<'s, 'e, D: ?Sized> Rest<'s, 'e, D> {
    /// # Safety
    /// It goes only to the method that was selected for these arguments.
    #[inline(always)]
    pub unsafe fn new(items: &'s [&'e D]) -> Self {
        Self(items)
    }
}

/// What follows the rest arguments.
type Last<When, Balance, Bounds, Tail> = Link<End<When, Balance, Bounds>, Tail>;

impl<'s, 'e, D: ?Sized, When, Balance, Bounds, Tail> Link<Rest<'s, 'e, D>, Last<When, Balance, Bounds, Tail>> {
    #[inline(always)]
    pub fn take<W>(self) -> Taken<W, Self>
    where
        &'e D: Narrows<W>,
    {
        self.narrow(&[])
    }

    #[inline]
    pub fn narrow<W>(self, members: Members) -> Taken<W, Self>
    where
        &'e D: Narrows<W>,
    {
        let (&first, items) = self.0.0.split_first().expect("a method is selected only for arities that it takes");
        // SAFETY: only the selected method holds this list, and it was registered as taking a `W` here.
        Taken(unsafe { Narrows::narrow(first, members) }, Link(Rest(items), self.1))
    }

    pub fn pass(self) -> (&'e D, Self)
    where
        &'e D: NotPlain,
    {
        <&D>::absurd()
    }

    #[inline]
    pub fn rest<W: ?Sized + Reflect>(
        self,
        members: Members,
    ) -> (Wanted<'s, 'e, D, W>, Last<When, Balance, Bounds, Tail>)
    where
        D: Admits<W, W::Needs>,
    {
        (Wanted { items: self.0.0, members, wanted: PhantomData }, self.1)
    }

    #[inline(always)]
    pub fn end(self) -> End<When, Balance, Bounds> {
        self.1.0
    }
}

/// Rest arguments that were declared as `D` and that the selected method wants as `W`.
pub struct Wanted<'s, 'e, D: ?Sized, W: ?Sized> {
    items: &'s [&'e D],
    members: Members,
    wanted: PhantomData<fn(&W) -> &W>,
}

impl<D: ?Sized, W: ?Sized> Wanted<'_, '_, D, W> {
    #[inline(always)]
    pub fn with_member<M: ?Sized + Member<W>>(self) -> Self {
        self
    }
}

impl<'s, 'e, D: ?Sized> Wanted<'s, 'e, D, D> {
    /// Passes the caller's own slice on. Where it applies, it hides [`Buffered::slice_or_buffer`].
    #[inline]
    pub fn slice_or_buffer(self) -> Original<'s, 'e, D> {
        Original(self.items)
    }
}

pub struct Original<'s, 'e, D: ?Sized>(&'s [&'e D]);

impl<'s, 'e, D: ?Sized> Original<'s, 'e, D> {
    #[inline]
    pub fn items(&mut self) -> &'s [&'e D] {
        self.0
    }
}

/// Makes room for a slice of another type than the caller's.
pub trait Buffered<'e, W: ?Sized>: Sized {
    #[inline]
    fn slice_or_buffer(self) -> Buffer<'e, W, Self> {
        Buffer { wanted: self, inline: [const { MaybeUninit::uninit() }; INLINE], heap: None }
    }
}

impl<'e, D: ?Sized, W: ?Sized> Buffered<'e, W> for Wanted<'_, 'e, D, W> {}

/// It is filled only where it stays, because moving it full would cost more than the call.
pub struct Buffer<'e, W: ?Sized, Source> {
    wanted: Source,
    inline: [MaybeUninit<&'e W>; INLINE],
    heap: Option<Vec<&'e W>>,
}

impl<'e, D: ?Sized + Reflect, W: ?Sized + Reflect> Buffer<'e, W, Wanted<'_, 'e, D, W>> {
    #[inline]
    pub fn items(&mut self) -> &[&'e W] {
        let Wanted { items, members, .. } = self.wanted;
        // SAFETY: as in `narrow`, for each item. Only `Link::rest` makes a `Wanted`, and it checks the auto traits.
        let narrow =
            move |index: usize| unsafe { Pointer::retarget(items[index], view_as::<W, D>(items[index], members)) };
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
        unsafe { slice::from_raw_parts(self.inline.as_ptr().cast(), items.len()) }
    }
}

#[cold]
fn collect<T>(len: usize, item: impl Fn(usize) -> T) -> Vec<T> {
    (0..len).map(item).collect()
}
