//! Telling apart items that have one name.

use std::collections::BTreeMap;
use std::env;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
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

/// A name that nothing else in the program has. The file tells apart two copies of one version of a crate.
pub fn symbol(file: Option<String>) -> String {
    let target = ["CARGO_PKG_NAME", "CARGO_PKG_VERSION", "CARGO_CRATE_NAME", "CARGO_BIN_NAME"].map(env::var_os);
    let hash = BuildHasherDefault::<DefaultHasher>::new().hash_one((target, file));
    let prefix = format!("__multidispatch_{hash:016x}");
    format!("{prefix}_{}", ordinal(&prefix))
}
