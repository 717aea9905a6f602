//! The caches of one function, and the methods added to it at run time.
//!
//! Routes among the compiled methods never change, so all threads share them for good. While a
//! function has run-time methods, those shared caches are set aside and each thread remembers
//! routes for itself, until the next addition or removal. No shared cache ever holds an answer that
//! could go stale, so a lookup that races with a change has nothing to corrupt.

use super::lease::{Closure, Running};
use super::local::{Local, Target};
use super::{AXES, Answer, Error, Grid, Key, Resolution, Route, Trie, lock, unique};
use crate::sync::{AtomicUsize, Mutex, Ordering, const_fn};
use std::sync::Arc;

/// The part of a key that says to select as an ordinary call does.
pub(crate) const DIRECT: usize = 1;

/// The generation of a function that has no run-time methods.
const FIXED: usize = 0;

/// A route, with the call of its closure started, if it has one.
pub(crate) type Found = (Route, Option<Running>);

/// Chooses among the compiled methods and the given run-time ones. It runs under no lock.
type Select<'a, M, E> = dyn Fn(&[(M, Arc<Closure>)]) -> Resolution<E> + 'a;

/// Routes the calls of a function whose run-time methods are `M`s and whose errors are `E`s.
pub(crate) struct Router<M, E> {
    /// For `DIRECT` keys, without that part. No shared cache keeps the generation.
    direct: Grid,
    redirected: Grid,
    /// Errors, and routes for which a grid has no room.
    spill: Trie<Result<Route, E>>,
    /// `FIXED`, or else a number that names the current set of run-time methods.
    generation: AtomicUsize,
    /// Oldest first. `generation` and the hiding of the grids change only under this lock.
    added: Mutex<Vec<(M, Arc<Closure>)>>,
}

impl<M: Clone, E: Error> Router<M, E> {
    const_fn! {
        pub(crate) fn new() -> Self {
            Self {
                direct: Grid::new(),
                redirected: Grid::new(),
                spill: Trie::new(),
                generation: AtomicUsize::new(FIXED),
                added: Mutex::new(Vec::new()),
            }
        }
    }

    /// The hit path. It finds only routes to compiled methods.
    #[inline(always)]
    pub(crate) fn hit<const N: usize>(&self, head: Option<usize>, tail: [usize; N]) -> Option<Route> {
        match head {
            _ if N >= AXES => None,
            None => self.direct.get(None, tail),
            Some(_) => self.redirected.get(head, tail),
        }
    }

    /// The grid for a key that is short enough, and the key as that grid has it.
    fn grid_for<'k>(&self, key: &'k [usize]) -> Option<(&Grid, &'k [usize])> {
        match key {
            _ if key.len() > AXES => None,
            [DIRECT] => None,
            [DIRECT, tail @ ..] => Some((&self.direct, tail)),
            _ => Some((&self.redirected, key)),
        }
    }

    /// Names the current set of run-time methods. Read it before anything that goes into a key.
    #[inline]
    pub(crate) fn generation(&self) -> usize {
        // Acquire pairs with the store in `change_to`: a call that sees a generation also sees the
        // grids hidden, and whatever was stored before the method was added.
        self.generation.load(Ordering::Acquire)
    }

    /// The outcome for a key that the hit path missed, if another cache has it. It takes no lock.
    #[inline(always)]
    pub(crate) fn recall(&self, key: &(impl Key + ?Sized)) -> Option<Result<Found, E>> {
        match key.parts() {
            [FIXED, key @ ..] => Some(self.spill.get(key)?.clone().map(|route| (route, None))),
            _ => Local::get(key)?.map(start).transpose(),
        }
    }

    /// Selects afresh, and remembers the outcome.
    ///
    /// A `transient` key names a run-time method, so it must not outlive that in a shared cache.
    #[cold]
    pub(crate) fn resolve(
        &'static self,
        key: &[usize],
        transient: bool,
        select: &Select<'_, M, E>,
    ) -> Result<Found, E> {
        let [FIXED, shared_key @ ..] = key else {
            // The winner may have been removed meanwhile; then select again.
            return loop {
                if let Some(target) = self.remember_locally(key, select(&self.added()))
                    && let Some(found) = start(target?)
                {
                    break Ok(found);
                }
            };
        };
        let route = match select(&[]) {
            Resolution { outcome, reusable: true } if !transient => self.remember_shared(shared_key, outcome)?,
            Resolution { outcome, .. } => outcome?.interned(),
        };
        Ok((route, None))
    }

    fn remember_shared(&self, key: &[usize], outcome: Result<Answer, E>) -> Result<Route, E> {
        if let (Ok(answer), Some((grid, key))) = (&outcome, self.grid_for(key))
            && let Some(route) = grid.get_or_insert(key, || answer.leaked())
        {
            return Ok(route);
        }
        self.spill.get_or_insert(key, || outcome.map(|answer| answer.interned()).map_err(E::leaked)).clone()
    }

    /// `None` if the winner's closure has been dropped.
    ///
    /// The outcome may come from newer methods than the key's generation. Then this thread never
    /// reads that generation again, so what is remembered under it does no harm.
    fn remember_locally(&'static self, key: &[usize], resolution: Resolution<E>) -> Option<Result<Target, E>> {
        Local::update(|local| {
            let target = match &resolution.outcome {
                Ok(answer @ Answer { closure: Some(closure), .. }) => {
                    Ok((answer.interned(), Some(local.lease(closure)?)))
                }
                Ok(answer) => Ok((answer.interned(), None)),
                Err(error) => Err(error.clone()),
            };
            if resolution.reusable {
                local.insert(key, target.clone(), &self.generation);
            }
            Some(target)
        })
    }

    /// The run-time methods, oldest first.
    pub(crate) fn added(&self) -> Vec<(M, Arc<Closure>)> {
        lock(&self.added).clone()
    }

    pub(crate) fn add(&self, method: M, closure: Arc<Closure>) {
        let mut added = lock(&self.added);
        self.change_to(unique());
        added.push((method, closure));
    }

    /// Removes the first method that matches, and says whether there was one.
    pub(crate) fn remove(&self, matches: impl Fn(&M) -> bool) -> bool {
        let mut added = lock(&self.added);
        let Some(index) = added.iter().position(|(method, _)| matches(method)) else {
            return false;
        };
        self.change_to(if added.len() == 1 { FIXED } else { unique() });
        let (_, closure) = added.remove(index);
        // The closure's captures run the user's `Drop` code, which may call back in.
        drop(added);
        closure.remove();
        true
    }

    /// The grids are hidden before a generation starts and shown after the last has ended, so a
    /// thread that has seen a change never goes back to the answers from before it.
    fn change_to(&self, generation: usize) {
        let hide = |hidden| [&self.direct, &self.redirected].map(|grid| grid.set_hidden(hidden));
        // Both Release stores pair with the load in `generation`.
        if generation != FIXED {
            hide(true);
            self.generation.store(generation, Ordering::Release);
        } else {
            self.generation.store(FIXED, Ordering::Release);
            hide(false);
        }
    }
}

/// `None` if the target's closure has been removed.
#[inline(always)]
fn start((route, lease): Target) -> Option<Found> {
    match lease {
        Some(lease) => Some((route, Some(lease.start()?))),
        None => Some((route, None)),
    }
}
