//! What selection hands to the caches, and its lasting form.

use super::lease::Closure;
use super::{Route, Trie};
use std::ptr::NonNull;
use std::sync::Arc;

/// A selected method.
pub(crate) struct Answer {
    pub(crate) code: NonNull<()>,
    /// The route's data is a lasting copy of these.
    pub(crate) views: Vec<*const ()>,
    pub(crate) closure: Option<Arc<Closure>>,
}

/// Why selection failed.
pub(crate) trait Error: Clone + 'static {
    /// The same error in a form that is never freed, and so is cheap to clone.
    fn leaked(self) -> Self;
}

/// The result of selecting afresh.
pub(crate) struct Resolution<E> {
    pub(crate) outcome: Result<Answer, E>,
    /// Whether other calls with the same key may be given this outcome.
    pub(crate) reusable: bool,
}

impl Answer {
    /// A route with its own copy of the views: the smallest form, for a route that is made once.
    pub(super) fn leaked(&self) -> Route {
        Route { code: self.code, data: Box::leak(Box::<[_]>::from(self.views.as_slice())).as_ptr().cast() }
    }

    /// A route that shares its views, so that making it again and again takes no more memory.
    pub(super) fn interned(&self) -> Route {
        let key: Vec<usize> = self.views.iter().map(|view| view.addr()).collect();
        let interned = crate::sync::shared!(Trie<Views> = Trie::new());
        let views = interned.get_or_insert(&key, || Views(self.views.as_slice().into()));
        Route { code: self.code, data: views.0.as_ptr().cast() }
    }
}

struct Views(Box<[*const ()]>);

// SAFETY: the pointers are to vtables, which are immutable and live as long as the program.
unsafe impl Send for Views {}
// SAFETY: as for `Send`.
unsafe impl Sync for Views {}
