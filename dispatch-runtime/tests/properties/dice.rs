//! Random choices from a seed, for runs that are too long to be worth shrinking step by step.

use std::cell::Cell;
use std::hash::{DefaultHasher, Hash, Hasher};

/// A number that looks random, and depends only on the value.
pub(super) fn scramble(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

pub(super) struct Dice(Cell<u64>);

impl Dice {
    pub(super) fn new(seed: u64) -> Self {
        Self(Cell::new(seed))
    }

    pub(super) fn below(&self, limit: usize) -> usize {
        self.0.set(scramble(self.0.get()));
        (self.0.get() % limit as u64) as usize
    }

    pub(super) fn percent(&self, chance: usize) -> bool {
        self.below(100) < chance
    }

    pub(super) fn pick<T>(&self, choices: impl IntoIterator<Item = T>) -> Option<T> {
        let mut choices = Vec::from_iter(choices);
        (!choices.is_empty()).then(|| choices.swap_remove(self.below(choices.len())))
    }
}
