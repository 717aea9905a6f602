//! One state of an automaton: an edge for each letter, behind a pointer of one word.

use crate::sync::{AtomicPtr, Ordering};
use std::marker::PhantomData;
use std::ptr::{self, NonNull};

/// What a lookup finds. The cache never looks behind it.
pub(crate) type Target = NonNull<()>;

/// An edge's offset in its node, in bytes. Offset zero holds the node's size.
#[derive(Clone, Copy)]
pub(super) struct Letter(usize);

impl Letter {
    pub(super) const fn nth(number: usize) -> Self {
        Self((number + 1) * size_of::<Edge>())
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

/// A node that the writer owns.
pub(super) struct Edges(Vec<Edge>);

impl Edges {
    /// A node with room for the letter, and with the edges of an older one.
    pub(super) fn new(letter: Letter, older: Option<&Self>) -> Self {
        let size = (letter.0 + 1).next_power_of_two();
        let edges: Vec<_> = std::iter::repeat_with(Edge::default).take(size.div_ceil(size_of::<Edge>())).collect();
        // Relaxed: only the writer stores to edges, and these are published with the node's address.
        for (new, old) in edges.iter().zip(older.map_or(&[][..], |older| &older.0)) {
            new.target.store(old.target.load(Ordering::Relaxed), Ordering::Relaxed);
            new.next.store(old.next.load(Ordering::Relaxed), Ordering::Relaxed);
        }
        edges[0].target.store(ptr::without_provenance_mut(size_of_val(&edges[..])), Ordering::Relaxed);
        Self(edges)
    }

    pub(super) fn edge(&self, letter: Letter) -> Option<&Edge> {
        self.0.get(letter.0 / size_of::<Edge>())
    }

    pub(super) fn word(&self) -> *const () {
        self.0.as_ptr().cast()
    }
}

/// A node as readers see it.
#[derive(Clone, Copy)]
pub(super) struct Node<'a>(NonNull<Edge>, PhantomData<&'a Edge>);

impl<'a> Node<'a> {
    /// # Safety
    /// The word is from [`Edges::word`], was loaded with `Acquire`, and its node lives for `'a`.
    #[inline(always)]
    pub(super) unsafe fn from_word(word: *const ()) -> Self {
        // SAFETY: a `Vec` is never at null.
        Self(unsafe { NonNull::new_unchecked(word.cast_mut()) }.cast(), PhantomData)
    }

    /// `None` if the node was made before the letter was needed in it.
    #[inline(always)]
    pub(super) fn edge(self, letter: Letter) -> Option<&'a Edge> {
        // SAFETY: the first edge is always there, and says how far the others reach.
        unsafe {
            // Relaxed: it was stored before the node was published, and never changes.
            let size = self.0.as_ref().target.load(Ordering::Relaxed).addr();
            if letter.0 < size { Some(self.0.byte_add(letter.0).as_ref()) } else { None }
        }
    }
}
