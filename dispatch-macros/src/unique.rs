//! Telling apart items that have one name.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

/// How often this crate's expansions have asked about the name before.
///
/// A place in the source would not do. A user's macro may expand twice at one place, and a name that
/// holds a line number makes the compiler build all that mentions it again when a line is inserted.
pub fn ordinal(name: &str) -> usize {
    static COUNTS: Mutex<BTreeMap<String, usize>> = Mutex::new(BTreeMap::new());
    let mut counts = COUNTS.lock().unwrap_or_else(PoisonError::into_inner);
    *counts.entry(name.to_owned()).and_modify(|count| *count += 1).or_default()
}
