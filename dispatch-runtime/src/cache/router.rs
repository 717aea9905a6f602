//! The caches of one function, and the methods added to it at run time.
//!
//! Routes among the compiled methods never change, so all threads share them for good. While a
//! function has run-time methods, those shared caches are set aside and each thread remembers
//! routes for itself, until the next addition or removal. No shared cache ever holds an answer that
//! could go stale, so a lookup that races with a change has nothing to corrupt.

use super::{AXES, Grid, Route, Trie, leak, lock};
use crate::sync::{AtomicUsize, Mutex, Ordering, const_fn, thread_local};
use std::any::Any;
use std::cell::RefCell;
use std::ptr::{self, NonNull};
use std::sync::{Arc, Weak};

/// A run-time method's closure, with its type erased.
pub(crate) type Closure = dyn Send + Sync;

/// The generation of a function that has no run-time methods.
const FIXED: usize = 0;

/// The two kinds of key, which differ in length and so have a cache each.
#[derive(Clone, Copy)]
pub(crate) enum Lane {
    /// One part for each argument.
    Call,
    /// The same, after one part that says how to select: `next_method!` or `invoke`.
    Redirect,
}

/// What a call asks.
pub(crate) struct Question<'a> {
    pub(crate) lane: Lane,
    pub(crate) key: &'a [usize],
    /// The key names a run-time method, so it must not outlive that method in a shared cache.
    pub(crate) transient: bool,
}

/// A selected method.
pub(crate) struct Answer {
    pub(crate) code: NonNull<()>,
    /// The route's data is a lasting copy of these.
    pub(crate) views: Vec<*const ()>,
    pub(crate) closure: Option<Weak<Closure>>,
}

/// The result of selecting afresh.
pub(crate) struct Resolution<E> {
    pub(crate) outcome: Result<Answer, E>,
    /// Whether other calls with the same key may be given this outcome.
    pub(crate) reusable: bool,
}

/// Routes the calls of a function whose run-time methods are `M`s and whose errors are `E`s.
pub(crate) struct Router<M, E> {
    lanes: [Shared<E>; 2],
    /// `FIXED`, or else a number that names the current set of run-time methods.
    generation: AtomicUsize,
    /// Oldest first. `generation` and the hiding of the grids change only under this lock.
    added: Mutex<Vec<(M, Arc<Closure>)>>,
}

struct Shared<E> {
    grid: Grid,
    /// Errors, and routes for which the grid has no room.
    spill: Trie<Result<Route, E>>,
}

/// One thread's routes for one generation of one function.
struct Local {
    generation: usize,
    /// An error is an `E`. Its type is erased because a thread-local cannot be generic.
    outcomes: Trie<Result<Target, Box<dyn Any>>>,
}

type Target = (Route, Option<Weak<Closure>>);

/// A route, with the closure that it runs, if any, kept alive.
type Found = (Route, Option<Arc<Closure>>);

thread_local! {
    /// By the router's address.
    static LOCALS: Trie<RefCell<Local>> = const { Trie::new() };
}

impl<E: Clone> Shared<E> {
    const_fn! {
        fn new() -> Self {
            Self { grid: Grid::new(), spill: Trie::new() }
        }
    }

    fn find(&self, key: &[usize], fits_grid: bool, resolve: impl FnOnce() -> Resolution<E>) -> Result<Route, E> {
        let known = if fits_grid { self.grid.find(key) } else { None };
        if let Some(outcome) = known.map(Ok).or_else(|| self.spill.get(key).cloned()) {
            return outcome;
        }
        match resolve() {
            Resolution { outcome, reusable: false } => outcome.map(|answer| answer.interned()),
            Resolution { outcome: Err(error), .. } => self.spill.get_or_insert(key, || Err(error)).clone(),
            Resolution { outcome: Ok(answer), .. } => {
                let stored = if fits_grid { self.grid.get_or_insert(key, || answer.leaked()) } else { None };
                stored.map_or_else(|| self.spill.get_or_insert(key, || Ok(answer.interned())).clone(), Ok)
            }
        }
    }
}

impl Answer {
    /// A route with its own copy of the views: the smallest form, for a route that is made once.
    fn leaked(&self) -> Route {
        Route { code: self.code, data: leak(self.views.iter().copied()).as_ptr().cast() }
    }

    /// A route that shares its views, so that making it again and again takes no more memory.
    fn interned(&self) -> Route {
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

impl<M: Clone, E: Clone + 'static> Router<M, E> {
    const_fn! {
        pub(crate) fn new() -> Self {
            Self {
                lanes: [Shared::new(), Shared::new()],
                generation: AtomicUsize::new(FIXED),
                added: Mutex::new(Vec::new()),
            }
        }
    }

    /// Where the hit path looks. It holds only routes to compiled methods.
    #[inline(always)]
    pub(crate) fn grid(&self, lane: Lane) -> &Grid {
        &self.lanes[lane as usize].grid
    }

    /// Names the current set of run-time methods. Read it before anything that goes into a key.
    #[inline]
    pub(crate) fn generation(&self) -> usize {
        // Acquire pairs with the store in `changed`: a call that sees a generation also sees the
        // grids hidden, and whatever was stored before the method was added.
        self.generation.load(Ordering::Acquire)
    }

    /// Answers a call that the hit path missed. `resolve` selects among the compiled methods and
    /// the given run-time ones; it runs under no lock.
    #[inline]
    pub(crate) fn find(
        &self,
        generation: usize,
        question: &Question<'_>,
        resolve: impl Fn(&[M]) -> Resolution<E>,
    ) -> Result<Found, E> {
        let &Question { lane, key, transient } = question;
        if generation == FIXED {
            let fits_grid = key.len() < AXES + lane as usize;
            let route = if transient {
                resolve(&[]).outcome?.interned()
            } else {
                self.lanes[lane as usize].find(key, fits_grid, || resolve(&[]))?
            };
            return Ok((route, None));
        }
        let remembered = self.with_local(lane, |local| {
            let outcome = local.outcomes.get(key).filter(|_| local.generation == generation)?;
            match outcome {
                Ok(target) => hold(target).map(Ok),
                Err(error) => error.downcast_ref().cloned().map(Err),
            }
        });
        remembered.flatten().unwrap_or_else(|| self.resolve_locally(generation, question, &resolve))
    }

    /// The methods may be newer than `generation`. Then this thread never reads that generation
    /// again, so what is remembered under it does no harm.
    #[cold]
    fn resolve_locally(
        &self,
        generation: usize,
        question: &Question<'_>,
        resolve: &dyn Fn(&[M]) -> Resolution<E>,
    ) -> Result<Found, E> {
        loop {
            let Resolution { outcome, reusable } = resolve(&self.added());
            let outcome = outcome.map(|answer| (answer.interned(), answer.closure));
            if reusable {
                self.with_local(question.lane, |local| {
                    if local.generation != generation {
                        *local = Local { generation, outcomes: Trie::new() };
                    }
                    let erased = || outcome.clone().map_err(|error| Box::new(error) as Box<dyn Any>);
                    local.outcomes.get_or_insert(question.key, erased);
                });
            }
            // The winner may have been removed and dropped meanwhile; then select again.
            if let Some(found) = hold(&outcome?) {
                return Ok(found);
            }
        }
    }

    /// `None` while the thread is ending.
    #[inline]
    fn with_local<R>(&self, lane: Lane, run: impl FnOnce(&mut Local) -> R) -> Option<R> {
        let key = [ptr::from_ref(&self.lanes[lane as usize]).addr()];
        let new = || RefCell::new(Local { generation: FIXED, outcomes: Trie::new() });
        LOCALS.try_with(|locals| run(&mut locals.get_or_insert(&key, new).borrow_mut())).ok()
    }

    /// The run-time methods, oldest first.
    pub(crate) fn added(&self) -> Vec<M> {
        lock(&self.added).iter().map(|(method, _)| method.clone()).collect()
    }

    pub(crate) fn add(&self, method: M, closure: Arc<Closure>) {
        let mut added = lock(&self.added);
        added.push((method, closure));
        self.changed(true);
    }

    /// Removes the first method that matches, and says whether there was one.
    pub(crate) fn remove(&self, matches: impl Fn(&M) -> bool) -> bool {
        let mut added = lock(&self.added);
        let Some(index) = added.iter().position(|(method, _)| matches(method)) else {
            return false;
        };
        let removed = added.remove(index);
        self.changed(!added.is_empty());
        // The closure's captures run the user's `Drop` code, which may call back in.
        drop(added);
        drop(removed);
        true
    }

    /// The grids are hidden before a generation starts and shown after the last has ended, so a
    /// thread that has seen a change never goes back to the answers from before it.
    fn changed(&self, any_added: bool) {
        // Not the shim's atomic: it only hands out distinct numbers, so any ordering will do.
        static NEXT: std::sync::atomic::AtomicUsize = std::sync::atomic::AtomicUsize::new(FIXED + 1);
        let hide = |hidden| self.lanes.iter().for_each(|lane| lane.grid.set_hidden(hidden));
        // Both Release stores pair with the load in `generation`.
        if any_added {
            hide(true);
            self.generation.store(NEXT.fetch_add(1, Ordering::Relaxed), Ordering::Release);
        } else {
            self.generation.store(FIXED, Ordering::Release);
            hide(false);
        }
    }
}

/// `None` if the target's closure has been dropped.
#[inline]
fn hold((route, closure): &Target) -> Option<Found> {
    match closure {
        Some(closure) => Some((*route, Some(closure.upgrade()?))),
        None => Some((*route, None)),
    }
}
