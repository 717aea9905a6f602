//! A set of short lists of words, all in one buffer. A search may keep a million of them, and would
//! spend most of its time in the allocator if each had its own.

use crate::hash::FastMap;
use std::hash::BuildHasher;
use std::ops::Range;

#[derive(Default)]
pub(super) struct Seen {
    words: Vec<u64>,
    /// Where each list is, by its hash or, if that is taken, by the next free number.
    places: FastMap<u64, Range<usize>>,
}

impl Seen {
    /// Whether the list is new.
    pub(super) fn insert(&mut self, list: impl Iterator<Item = u64>) -> bool {
        let start = self.words.len();
        self.words.extend(list);
        let mut key = self.places.hasher().hash_one(&self.words[start..]);
        while let Some(place) = self.places.get(&key) {
            if self.words[place.clone()] == self.words[start..] {
                self.words.truncate(start);
                return false;
            }
            key = key.wrapping_add(1);
        }
        self.places.insert(key, start..self.words.len());
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lists_with_one_hash_stay_apart() {
        let mut seen = Seen { words: vec![9], ..Seen::default() };
        seen.places.insert(seen.places.hasher().hash_one(&[1u64, 2][..]), 0..1);
        assert_eq!([1, 2].map(|_| seen.insert([1, 2].into_iter())), [true, false]);
        assert_eq!(seen.words, [9, 1, 2]);
    }
}
