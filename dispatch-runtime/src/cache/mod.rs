//! Remembering which method each call runs.
//!
//! This module knows nothing of types or methods. It maps keys (lists of addresses) to routes, and
//! it depends only on `crate::sync`, so that the loom tests compile it unchanged.

mod answer;
mod axis;
mod grid;
mod key;
mod lease;
mod local;
mod router;
mod trie;

pub(crate) use answer::{Answer, Error, Resolution};
pub(crate) use grid::{AXES, Grid};
pub(crate) use key::Key;
pub(crate) use lease::{Closure, Running};
pub(crate) use router::{DIRECT, Found, Router};
pub(crate) use trie::Trie;

use crate::sync::{Mutex, MutexGuard};
use std::ptr::NonNull;
use std::sync::PoisonError;

/// What a cache holds for one key: two addresses of things that are immutable and never freed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Route {
    pub(crate) code: NonNull<()>,
    pub(crate) data: *const (),
}

// SAFETY: both pointers are to immutable memory that lives as long as the program.
unsafe impl Send for Route {}
// SAFETY: as for `Send`.
unsafe impl Sync for Route {}

/// No user code runs under these locks, and their data is whole between any two statements that
/// can panic, so poison says nothing.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// A number that is above zero and all the earlier ones, and whose top bit is clear.
///
/// # Panics
/// When there are no more, which takes two billion calls on a 32-bit machine.
pub(crate) fn unique() -> usize {
    use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
    static NEXT: AtomicUsize = AtomicUsize::new(1);
    // Relaxed: it guards no other data.
    let next = NEXT.fetch_update(Relaxed, Relaxed, |next| (next < usize::MAX / 2).then_some(next + 1));
    next.expect("run-time methods have been added and removed too many times")
}
