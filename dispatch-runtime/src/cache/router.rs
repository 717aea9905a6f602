//! The automaton of one function, and the methods added to it at run time.
//!
//! Outcomes among the compiled methods never change, so all threads share one automaton for good.
//! While a function has run-time methods, that one is hidden and each thread has its own, until the
//! next addition or removal. So no shared cache can go stale, and none is ever freed under a reader.

use super::automaton::{Automaton, Path, Step};
use super::node::Target;
use crate::hash::FastMap;
use crate::sync::{AtomicUsize, Mutex, Ordering, const_fn, lock, thread_local};
use std::any::Any;
use std::cell::RefCell;
use std::num::NonZero;
use std::ptr;
use std::rc::Rc;
use std::sync::{Arc, Weak};

/// The generation of a function that has no run-time methods.
const FIXED: usize = 0;

/// One thread's share in the closure of a run-time method. A call holds it while it runs.
///
/// Its count has a cache line to itself, so threads that call one closure write no shared memory.
#[repr(align(128))]
pub(crate) struct Lease(pub(crate) Arc<dyn Any + Send + Sync>);

/// A target, with the closure that it runs, if any.
pub(crate) type Found = (Target, Option<Arc<Lease>>);

/// Routes the calls of a function whose run-time methods are `M`s.
#[repr(C)] // What a hit reads comes first.
pub(crate) struct Router<M> {
    pub(crate) shared: Automaton,
    /// `FIXED`, or else a number that names the current set of run-time methods.
    generation: AtomicUsize,
    /// Oldest first. `generation` and the hiding of `shared` change only under this lock.
    added: Mutex<Vec<Added<M>>>,
}

struct Added<M> {
    method: M,
    closure: Arc<dyn Any + Send + Sync>,
    /// Threads hold these weakly between calls, so a removal leaves the closure only to the calls that run it.
    leases: Vec<Arc<Lease>>,
}

/// What selection found for a call that missed.
pub(crate) struct Lesson<M> {
    pub(crate) target: Target,
    /// The winner, if it is a run-time method.
    pub(crate) added: Option<M>,
    /// `None` if the outcome must not be remembered.
    pub(crate) steps: Option<Vec<Step>>,
}

/// One thread's cache for one generation of a function. Its targets count from one into `found`.
struct Local {
    generation: usize,
    automaton: Automaton,
    found: RefCell<Vec<(Target, Option<Weak<Lease>>)>>,
}

thread_local! {
    /// By the address of the router.
    static LOCALS: RefCell<FastMap<usize, Rc<Local>>> = RefCell::default();
}

impl<M: Clone + PartialEq> Router<M> {
    const_fn! {
        pub(crate) fn new() -> Self {
            Self { shared: Automaton::new(), generation: AtomicUsize::new(FIXED), added: Mutex::new(Vec::new()) }
        }
    }

    /// Names the current set of run-time methods.
    #[inline]
    pub(crate) fn generation(&self) -> usize {
        // Acquire pairs with the stores in `change_to`: a thread that sees a generation sees `shared` hidden.
        self.generation.load(Ordering::Acquire)
    }

    /// What the caches have for a call that the hit path missed. It takes no lock.
    #[inline(always)]
    pub(crate) fn recall(
        &'static self,
        generation: usize,
        path: &Path<impl Fn(usize) -> usize>,
        answers: impl Iterator<Item = bool>,
    ) -> Option<Found> {
        if generation == FIXED {
            return Some((self.shared.get(path, answers)?, None));
        }
        let local = self.local().filter(|local| local.generation == generation)?;
        let number = local.automaton.get(path, answers)?.addr().get();
        match &local.found.borrow()[number - 1] {
            (target, Some(lease)) => Some((*target, Some(lease.upgrade()?))),
            (target, None) => Some((*target, None)),
        }
    }

    /// This thread's cache, of whatever generation.
    #[inline]
    fn local(&'static self) -> Option<Rc<Local>> {
        LOCALS.try_with(|locals| locals.borrow().get(&ptr::from_ref(self).addr()).cloned()).ok()?
    }

    /// Selects afresh, under no lock, and remembers what it finds. `select` gets the run-time
    /// methods: none if the generation had none, and otherwise those of it or of a later one.
    ///
    /// # Safety
    /// As for [`Automaton::learn`].
    pub(crate) unsafe fn resolve<E>(
        &'static self,
        generation: usize,
        path: &Path<impl Fn(usize) -> usize>,
        select: impl Fn(&[M]) -> Result<Lesson<M>, E>,
    ) -> Result<Found, E> {
        loop {
            let (generation, methods) = if generation == FIXED { (FIXED, Vec::new()) } else { self.snapshot() };
            let Lesson { target, added, steps } = select(&methods)?;
            let lease = added.as_ref().map(|method| self.lease(method));
            if let Some(None) = lease {
                // The winner has been removed meanwhile.
                continue;
            }
            let found = (target, lease.flatten());
            // SAFETY: the caller vouches for the path.
            let learn = |automaton: &Automaton, steps, target| unsafe { automaton.learn(path, steps, target) };
            match steps {
                Some(steps) if generation == FIXED => learn(&self.shared, steps, target),
                Some(steps) => {
                    let local = self.local_for(generation);
                    learn(&local.automaton, steps, Target::without_provenance(local.number(&found)));
                }
                None => {}
            }
            return Ok(found);
        }
    }

    /// This thread's cache for a generation. While the thread is ending, it is not kept.
    fn local_for(&'static self, generation: usize) -> Rc<Local> {
        self.local().filter(|local| local.generation == generation).unwrap_or_else(|| {
            let local = Rc::new(Local { generation, automaton: Automaton::new(), found: RefCell::default() });
            _ = LOCALS.try_with(|locals| locals.borrow_mut().insert(ptr::from_ref(self).addr(), local.clone()));
            local
        })
    }

    /// This thread's lease on a method's closure. `None` if the method has been removed.
    fn lease(&'static self, method: &M) -> Option<Arc<Lease>> {
        let mut all = lock(&self.added);
        let added = all.iter_mut().find(|added| added.method == *method)?;
        let is_its = |held: &&Weak<Lease>| added.leases.iter().any(|lease| ptr::eq(held.as_ptr(), &**lease));
        let held = |local: Rc<Local>| local.found.borrow().iter().flat_map(|(_, lease)| lease).find(is_its)?.upgrade();
        self.local().and_then(held).or_else(|| {
            // One that a call has but no cache yet may go too: that call's thread then misses once more.
            added.leases.retain(|lease| Arc::weak_count(lease) > 0);
            added.leases.push(Arc::new(Lease(added.closure.clone())));
            added.leases.last().cloned()
        })
    }

    /// The generation, and its run-time methods, oldest first.
    pub(crate) fn snapshot(&self) -> (usize, Vec<M>) {
        let added = lock(&self.added);
        (self.generation(), added.iter().map(|added| added.method.clone()).collect())
    }

    pub(crate) fn add(&self, method: M, closure: Arc<dyn Any + Send + Sync>) {
        let mut added = lock(&self.added);
        self.change_to(unique());
        added.push(Added { method, closure, leases: Vec::new() });
    }

    /// Removes the first method that matches, and says whether there was one.
    pub(crate) fn remove(&self, matches: impl Fn(&M) -> bool) -> bool {
        let mut added = lock(&self.added);
        let Some(index) = added.iter().position(|added| matches(&added.method)) else {
            return false;
        };
        self.change_to(if added.len() == 1 { FIXED } else { unique() });
        let removed = added.remove(index);
        // The closure's captures run the user's `Drop` code, which may call back in.
        drop(added);
        drop(removed);
        true
    }

    /// `shared` is hidden before a generation starts and shown after the last has ended, so a thread
    /// that has seen a change never goes back to the answers from before it.
    fn change_to(&self, generation: usize) {
        // Both Release stores pair with the load in `generation`.
        if generation == FIXED {
            self.generation.store(FIXED, Ordering::Release);
            self.shared.set_hidden(false);
        } else {
            self.shared.set_hidden(true);
            self.generation.store(generation, Ordering::Release);
        }
    }
}

impl Local {
    fn number(&self, (target, lease): &Found) -> NonZero<usize> {
        let address = lease.as_ref().map(Arc::as_ptr);
        let is_same = |(other, lease): &(_, Option<_>)| other == target && lease.as_ref().map(Weak::as_ptr) == address;
        let mut found = self.found.borrow_mut();
        let index = found.iter().position(is_same).unwrap_or_else(|| {
            found.push((*target, lease.as_ref().map(Arc::downgrade)));
            found.len() - 1
        });
        NonZero::<usize>::MIN.saturating_add(index)
    }
}

/// A number that is above one and all the earlier ones, and whose top two bits are clear.
///
/// # Panics
/// When there are no more, which takes a billion calls on a 32-bit machine.
pub(crate) fn unique() -> usize {
    static NEXT: std::sync::Mutex<usize> = std::sync::Mutex::new(2);
    let mut next = NEXT.lock().unwrap_or_else(std::sync::PoisonError::into_inner);
    assert!(*next < usize::MAX / 4, "run-time methods have been added and removed too many times");
    *next += 1;
    *next - 1
}
