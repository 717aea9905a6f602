//! A function and its compiled methods, as constant data.

use crate::cache::node::Target;
use crate::rules::declaration::Declaration;
use crate::rules::method::Site;
use crate::startup::{self, entries};
use std::any::TypeId;
use std::num::NonZero;
use std::ptr::NonNull;

/// A function, or one instance of a generic function. There may be many copies, and `id` is its only identity.
pub struct Blueprint {
    /// Of a type that stands for nothing else.
    pub id: TypeId,
    /// What it takes.
    pub declaration: Declaration,
    /// The methods in its block. `None` if it is in none.
    pub own: Option<&'static [Site]>,
    /// Whether it has `#[track_caller]`.
    pub is_tracked: bool,
}

impl Blueprint {
    /// Whether its targets are an [`own_target`] or point to a [`Callee`]. Those of the others are [`Code`].
    #[inline(always)]
    pub(crate) const fn is_indirect(&self) -> bool {
        self.own.is_some() || self.is_tracked
    }

    /// The methods that registered for it. Each function asks once. An index would be quicker, but would
    /// cost memory for those that never do.
    pub(super) fn registered(&self) -> impl Iterator<Item = &'static CompiledMethod> {
        startup::all::<CompiledMethod>().filter(|method| method.blueprint.id == self.id)
    }
}

/// A method's thunk, with its type erased.
#[derive(Clone, Copy)]
pub(crate) struct Code(pub(crate) NonNull<()>);

// SAFETY: it is a `fn` pointer.
unsafe impl Send for Code {}
// SAFETY: it is a `fn` pointer.
unsafe impl Sync for Code {}

/// The thunk of a method with `#[track_caller]`, which a `fn` pointer would not pass on.
pub trait Tracked: Sync {
    /// # Safety
    /// The frame holds arguments for which this method was selected, in this order.
    #[track_caller]
    unsafe fn run(&self, frame: *mut (), is_mirrored: bool);
}

/// A method from a `#[method]` outside any block.
pub struct CompiledMethod {
    pub(crate) blueprint: &'static Blueprint,
    /// What it accepts.
    pub site: Site,
    pub(crate) code: Code,
    /// `Some` if the site is symmetric.
    pub(crate) mirror: Option<Code>,
    pub(crate) tracked: Option<&'static &'static dyn Tracked>,
}

// Left to itself, the compiler would prove this anew for each method in the user's crate.
// SAFETY: every field is `Sync`.
unsafe impl Sync for CompiledMethod {}

entries!(CompiledMethod);

/// One order of a method from outside any block, and how to run it.
#[derive(Clone, Copy)]
pub(crate) struct Callee {
    pub(crate) code: Code,
    pub(crate) tracked: Option<&'static &'static dyn Tracked>,
    pub(crate) is_mirrored: bool,
}

/// The target for a block's own method, which is no pointer. Its `order` is twice the method's index,
/// and one more for its mirror.
pub(crate) fn own_target(order: usize) -> Target {
    Target::without_provenance(NonZero::<usize>::MIN | (2 * order))
}

/// Undoes [`own_target`]. For a pointer to a [`Callee`], which is even, it gives a number above [`MOST_ORDERS`].
#[inline(always)]
pub(crate) fn own_order(target: Target) -> usize {
    (target.addr().get() ^ 1).rotate_right(1)
}

pub(crate) const MOST_ORDERS: usize = usize::MAX >> 1;
