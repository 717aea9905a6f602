//! The second-level cache: a hash trie that only grows. Reads and insertions take no lock.

use super::key::{hash, same};
use crate::sync::{OnceBox, const_fn};

const FAN_OUT_BITS: u32 = 3;

/// A map from keys of any length to values that stay in place until the map is dropped.
pub(crate) struct Trie<V> {
    root: OnceBox<Node<V>>,
}

struct Node<V> {
    hash: u64,
    key: Box<[usize]>,
    value: V,
    children: [OnceBox<Node<V>>; 1 << FAN_OUT_BITS],
}

impl<V> Trie<V> {
    const_fn! {
        pub(crate) fn new() -> Self {
            Self { root: OnceBox::new() }
        }
    }

    #[inline]
    pub(crate) fn get(&self, key: &[usize]) -> Option<&V> {
        self.descend(&self.root, 0, key).ok()
    }

    /// The value for a key. Threads that race to add one all get the same, and the others are dropped.
    #[inline]
    pub(crate) fn get_or_insert(&self, key: &[usize], make: impl FnOnce() -> V) -> &V {
        match self.descend(&self.root, 0, key) {
            Ok(value) => value,
            Err(end) => self.insert(end, key, make()),
        }
    }

    #[cold]
    fn insert<'a>(&'a self, mut end: End<'a, V>, key: &[usize], value: V) -> &'a V {
        let children = std::array::from_fn(|_| OnceBox::new());
        let mut spare = Some(Box::new(Node { hash: hash(key), key: key.into(), value, children }));
        loop {
            spare = spare.and_then(|node| end.link.set(node).err());
            match self.descend(end.link, end.depth, key) {
                Ok(value) => return value,
                Err(further) => end = further,
            }
        }
    }

    /// Follows the key's path from a link at some depth, to its value or to the first empty link.
    #[inline]
    fn descend<'a>(&self, mut link: &'a OnceBox<Node<V>>, mut depth: u32, key: &[usize]) -> Result<&'a V, End<'a, V>> {
        let hash = hash(key);
        while let Some(node) = link.get() {
            if node.hash == hash && same(&node.key, key) {
                return Ok(&node.value);
            }
            depth += 1;
            link = &node.children[hash.rotate_left(depth * FAN_OUT_BITS) as usize % node.children.len()];
        }
        Err(End { link, depth })
    }
}

/// The empty link at the end of a key's path.
struct End<'a, V> {
    link: &'a OnceBox<Node<V>>,
    depth: u32,
}
