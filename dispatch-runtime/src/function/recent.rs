//! Each thread's recent errors.
//!
//! An error names the concrete types of its call, so it cannot serve a group of them. A program that
//! uses `try_call` as a test would still rather not pay for the same one again and again.

use crate::error::dispatch_error::DispatchError;
use crate::hash::FastMap;
use std::cell::RefCell;

/// When a thread has this many, it forgets them and starts again.
const MOST_ERRORS: usize = 1 << 12;
/// The error of a call with a longer key is not kept.
const MOST_WORDS: usize = 16;

thread_local! {
    static ERRORS: RefCell<FastMap<Box<[usize]>, DispatchError>> = RefCell::default();
}

/// Runs `attempt`, unless it has lately failed with this key.
pub(super) fn unless_failed<T>(
    key: impl Iterator<Item = usize>,
    attempt: impl FnOnce() -> Result<T, DispatchError>,
) -> Result<T, DispatchError> {
    let mut words = [0; MOST_WORDS + 1];
    let len = words.iter_mut().zip(key).map(|(word, part)| *word = part).count();
    if len > MOST_WORDS {
        return attempt();
    }
    let key = &words[..len];
    if let Ok(Some(error)) = ERRORS.try_with(|errors| errors.borrow().get(key).cloned()) {
        return Err(error);
    }
    attempt().inspect_err(|error| {
        _ = ERRORS.try_with(|errors| {
            let mut errors = errors.borrow_mut();
            if errors.len() == MOST_ERRORS {
                errors.clear();
            }
            errors.insert(key.into(), error.clone());
        });
    })
}
