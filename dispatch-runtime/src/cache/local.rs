//! Each thread's own outcomes, for all the functions that have run-time methods.

use super::key::{hash, same};
use super::lease::{Closure, Lease};
use super::{Key, Route};
use crate::sync::{AtomicUsize, Ordering, thread_local};
use std::any::Any;
use std::cell::RefCell;
use std::iter;
use std::rc::{Rc, Weak};
use std::sync::Arc;

/// When a thread has this many outcomes, it forgets them and starts again.
const MOST_ENTRIES: usize = 1 << 17;

/// A route, with the right to run its closure, if it has one.
pub(super) type Target = (Route, Option<Rc<Lease>>);

pub(super) struct Local {
    /// A hash table, at most half full, whose size is zero or a power of two.
    slots: Vec<Option<Entry>>,
    len: usize,
    leases: Vec<Weak<Lease>>,
}

struct Entry {
    /// No two functions share a generation, so their keys differ.
    key: Box<[usize]>,
    /// The type of an error is erased, because a thread-local cannot be generic.
    outcome: Result<Target, Box<dyn Any>>,
    /// The function's current generation.
    current: &'static AtomicUsize,
}

thread_local! {
    static LOCAL: RefCell<Local> = const { RefCell::new(Local::new()) };
}

impl Local {
    const fn new() -> Self {
        Self { slots: Vec::new(), len: 0, leases: Vec::new() }
    }

    /// The outcome that this thread remembers for a key.
    #[inline(always)]
    pub(super) fn get<E: Clone + 'static>(key: &(impl Key + ?Sized)) -> Option<Result<Target, E>> {
        let get = |local: &RefCell<Self>| {
            let local = local.borrow();
            match &local.slots[local.slot_for(key.parts())?].as_ref()?.outcome {
                Ok(target) => Some(Ok(target.clone())),
                Err(error) => error.downcast_ref().cloned().map(Err),
            }
        };
        LOCAL.try_with(get).ok()?
    }

    /// Lets `change` insert one outcome. While the thread is ending, that goes to a stand-in.
    pub(super) fn update<R>(change: impl Fn(&mut Self) -> R) -> R {
        let update = |local: &RefCell<Self>| {
            // The stale entries go after the borrow has ended, as a lease may take a closure with it.
            let _stale = local.borrow_mut().reserve();
            let mut local = local.borrow_mut();
            change(&mut local)
        };
        LOCAL.try_with(update).unwrap_or_else(|_| update(&RefCell::new(Self::new())))
    }

    /// The slot that holds a key, or else the one that it would take. `None` if there are no slots.
    #[inline(always)]
    fn slot_for(&self, key: &[usize]) -> Option<usize> {
        let mask = self.slots.len().checked_sub(1)?;
        let mut index = hash(key) as usize & mask;
        while self.slots[index].as_ref().is_some_and(|entry| !same(key, &entry.key)) {
            index = (index + 1) & mask;
        }
        Some(index)
    }

    /// Makes room for an entry. When that takes new slots, it hands back the entries of past
    /// generations, or all of them if there are too many.
    fn reserve(&mut self) -> Vec<Entry> {
        if self.len < self.slots.len() / 2 {
            return Vec::new();
        }
        // Relaxed: a wrong answer only costs a selection, or keeps an entry a little longer.
        let is_current = |entry: &Entry| entry.key[0] == entry.current.load(Ordering::Relaxed);
        let has_room = self.len < MOST_ENTRIES;
        let (current, stale): (Vec<_>, _) =
            self.slots.drain(..).flatten().partition(|entry| has_room && is_current(entry));
        self.slots = iter::repeat_with(|| None).take((4 * current.len()).next_power_of_two().max(16)).collect();
        self.len = 0;
        current.into_iter().for_each(|entry| self.place(entry));
        stale
    }

    fn place(&mut self, entry: Entry) {
        let index = self.slot_for(&entry.key).expect("room was reserved");
        self.len += usize::from(self.slots[index].is_none());
        self.slots[index].get_or_insert(entry);
    }

    /// `None` if the closure has been dropped.
    pub(super) fn lease(&mut self, closure: &Arc<Closure>) -> Option<Rc<Lease>> {
        self.leases.retain(|lease| lease.strong_count() > 0);
        self.leases
            .iter()
            .filter_map(Weak::upgrade)
            .find(|lease| lease.is_for(closure))
            .or_else(|| Lease::new(closure).inspect(|lease| self.leases.push(Rc::downgrade(lease))))
    }

    pub(super) fn insert<E: 'static>(
        &mut self,
        key: &[usize],
        outcome: Result<Target, E>,
        current: &'static AtomicUsize,
    ) {
        let outcome = outcome.map_err(|error| Box::new(error) as Box<dyn Any>);
        self.place(Entry { key: key.into(), outcome, current });
    }
}
