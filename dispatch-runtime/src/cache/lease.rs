//! Keeping a run-time method's closure alive for just as long as it is added or running.
//!
//! An `Arc` would do, but its two atomic updates cost several times the rest of a call, and threads
//! would fight over its count. Here each thread counts its own calls, with plain stores.
//!
//! A call changes its count and then reads `removed`. Whoever would drop the closure has seen
//! `removed` set and then reads the counts. With a fence between on each side, at least one sees
//! the other: no call starts unseen, and the last to end finds that it must drop the closure.

use super::lock;
use crate::sync::{AtomicBool, AtomicUsize, Fences, Mutex, Ordering};
use std::rc::Rc;
use std::sync::Arc;

/// A run-time method's closure, with its type erased.
pub(crate) struct Closure {
    removed: AtomicBool,
    fences: Fences,
    state: Mutex<State>,
}

struct State {
    /// `None` once it has been dropped.
    value: Option<Arc<dyn Send + Sync>>,
    /// One for each lease.
    counts: Vec<Arc<Count>>,
}

/// How many calls are running under one lease. It has its cache lines to itself.
#[repr(align(128))]
struct Count(AtomicUsize);

impl Closure {
    pub(crate) fn new(value: impl Send + Sync + 'static) -> Arc<Self> {
        let state = State { value: Some(Arc::new(value)), counts: Vec::new() };
        Arc::new(Self { removed: AtomicBool::new(false), fences: Fences::get(), state: Mutex::new(state) })
    }

    /// Lets no more calls start, and drops the value now or when the last one ends.
    pub(super) fn remove(&self) {
        // Relaxed: the fence in `reap` orders it.
        self.removed.store(true, Ordering::Relaxed);
        self.reap();
    }

    /// Drops the value of a removed closure, unless a call is running it. If the fence fails, the
    /// value goes with the last lease.
    #[cold]
    fn reap(&self) {
        let mut state = lock(&self.state);
        // Acquire pairs with the store in `count_and_check`: all that the calls did comes before the drop.
        let is_idle = |count: &Arc<Count>| count.0.load(Ordering::Acquire) == 0;
        if state.counts.is_empty() || (self.fences.heavy() && state.counts.iter().all(is_idle)) {
            let value = state.value.take();
            // The captures run the user's `Drop` code, which may call back in.
            drop(state);
            drop(value);
        }
    }
}

/// One thread's right to run a closure.
pub(crate) struct Lease {
    closure: Arc<Closure>,
    count: Arc<Count>,
    /// The address of the closure's value.
    value: *const (),
}

impl Lease {
    /// `None` if the value has been dropped.
    pub(super) fn new(closure: &Arc<Closure>) -> Option<Rc<Self>> {
        let count = Arc::new(Count(AtomicUsize::new(0)));
        let mut state = lock(&closure.state);
        let value = Arc::as_ptr(state.value.as_ref()?).cast();
        state.counts.push(count.clone());
        Some(Rc::new(Self { closure: closure.clone(), count, value }))
    }

    pub(super) fn is_for(&self, closure: &Arc<Closure>) -> bool {
        Arc::ptr_eq(&self.closure, closure)
    }

    /// Starts a call, unless the closure has been removed. A refusal may run the user's `Drop` code.
    #[inline]
    pub(super) fn start(self: Rc<Self>) -> Option<Running> {
        let is_removed = self.count_and_check(1);
        Some(Running(self)).filter(|_| !is_removed)
    }

    /// Changes the count, and then says whether the closure has been removed.
    #[inline]
    fn count_and_check(&self, change: isize) -> bool {
        let Count(count) = &*self.count;
        // Relaxed: only this thread writes the count. Release pairs with the load in `reap`.
        count.store(count.load(Ordering::Relaxed).wrapping_add_signed(change), Ordering::Release);
        self.closure.fences.light();
        // Relaxed: the fence orders it.
        self.closure.removed.load(Ordering::Relaxed)
    }
}

impl Drop for Lease {
    fn drop(&mut self) {
        lock(&self.closure.state).counts.retain(|count| !Arc::ptr_eq(count, &self.count));
    }
}

/// A call in progress. While it lasts, the closure's value is alive.
pub(crate) struct Running(Rc<Lease>);

impl Running {
    /// The address of the value that was given to [`Closure::new`].
    #[inline]
    pub(crate) fn value(&self) -> *const () {
        self.0.value
    }
}

impl Drop for Running {
    #[inline]
    fn drop(&mut self) {
        if self.0.count_and_check(-1) {
            self.0.closure.reap();
        }
    }
}
