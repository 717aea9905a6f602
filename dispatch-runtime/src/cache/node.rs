//! One state of an automaton: an edge for each letter, behind a pointer of one word.

use crate::sync::{AtomicPtr, Ordering};
use std::iter;
use std::marker::PhantomData;
use std::mem::ManuallyDrop;
use std::ptr::{self, NonNull};

/// What a lookup finds. The cache never looks behind it.
pub(crate) type Target = NonNull<()>;

/// An edge's offset in its node, in bytes. Offset zero holds the node's size.
#[derive(Clone, Copy)]
pub(super) struct Letter(usize);

impl Letter {
    pub(super) const fn nth(number: usize) -> Self {
        Self((number + 1) * size_of::<Cell>())
    }
}

impl super::map::Word for Letter {
    fn into_word(self) -> *const () {
        ptr::without_provenance(self.0)
    }

    #[inline(always)]
    unsafe fn from_word(word: *const ()) -> Self {
        Self(word.addr())
    }
}

/// Each half is null until some call has needed it.
#[derive(Default)]
pub(super) struct Edge {
    /// For a call that ends here.
    target: AtomicPtr<()>,
    /// For one that goes on.
    next: AtomicPtr<()>,
}

// In this impl, each Acquire pairs with a Release: whoever sees a pointer sees what is behind it.
impl Edge {
    fn copy(&self) -> Self {
        let copy = |half: &AtomicPtr<()>| AtomicPtr::new(half.load(Ordering::Acquire));
        Self { target: copy(&self.target), next: copy(&self.next) }
    }

    #[inline(always)]
    pub(super) fn target(&self) -> Option<Target> {
        NonNull::new(self.target.load(Ordering::Acquire))
    }

    pub(super) fn set_target(&self, target: Target) {
        self.target.store(target.as_ptr(), Ordering::Release);
    }

    #[inline(always)]
    pub(super) fn next(&self) -> Option<Node<'_>> {
        Some(Node(NonNull::new(self.next.load(Ordering::Acquire))?.cast(), PhantomData))
    }

    /// # Safety
    /// The word is of a node that lives as long as this edge can be read.
    pub(super) unsafe fn set_next(&self, next: *const ()) {
        self.next.store(next.cast_mut(), Ordering::Release);
    }
}

/// The first cell of a node is its size in bytes, and each of the others is an edge.
union Cell {
    size: usize,
    edge: ManuallyDrop<Edge>,
}

/// A node that the writer owns.
pub(super) struct Edges(Vec<Cell>);

impl Edges {
    /// A node with room for the letter, and with the edges of an older one.
    pub(super) fn new(letter: Letter, older: Option<&Self>) -> Self {
        let len = (letter.0 / size_of::<Cell>() + 1).next_power_of_two();
        let edge =
            |number| older.and_then(|older| older.edge(Letter::nth(number))).map_or_else(Edge::default, Edge::copy);
        let edges = (0..len - 1).map(|number| Cell { edge: ManuallyDrop::new(edge(number)) });
        Self(iter::once(Cell { size: len * size_of::<Cell>() }).chain(edges).collect())
    }

    pub(super) fn edge(&self, letter: Letter) -> Option<&Edge> {
        // SAFETY: the node lives as long as `self`.
        unsafe { Node::from_word(self.word()) }.edge(letter)
    }

    pub(super) fn word(&self) -> *const () {
        self.0.as_ptr().cast()
    }
}

/// A node as readers see it.
#[derive(Clone, Copy)]
pub(super) struct Node<'a>(NonNull<Cell>, PhantomData<&'a Edge>);

impl<'a> Node<'a> {
    /// # Safety
    /// The word is from [`Edges::word`], and its node is whole on this thread and lives for `'a`.
    #[inline(always)]
    pub(super) unsafe fn from_word(word: *const ()) -> Self {
        // SAFETY: a `Vec` is never at null.
        Self(unsafe { NonNull::new_unchecked(word.cast_mut()) }.cast(), PhantomData)
    }

    /// `None` if the node was made before the letter was needed in it.
    #[inline(always)]
    pub(super) fn edge(self, letter: Letter) -> Option<&'a Edge> {
        // SAFETY: the first cell says how far the others reach, and no letter is its offset.
        unsafe { if letter.0 < self.0.as_ref().size { Some(&self.0.byte_add(letter.0).as_ref().edge) } else { None } }
    }
}
