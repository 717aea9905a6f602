//! A list of `Copy` items that allocates only when it is long.

use std::ops::{Deref, DerefMut};

/// Up to `N` items inline, and any more on the heap.
pub(crate) enum Small<T, const N: usize> {
    /// Places past the length hold copies of the first item.
    Inline([T; N], usize),
    Heap(Vec<T>),
}

impl<T: Copy, const N: usize> FromIterator<T> for Small<T, N> {
    #[inline]
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let mut items = items.into_iter();
        if items.size_hint().1.is_none_or(|most| most > N) {
            return Self::Heap(items.collect());
        }
        let Some(first) = items.next() else {
            return Self::Heap(Vec::new());
        };
        let (mut inline, mut len) = ([first; N], 1);
        for item in items {
            inline[len] = item;
            len += 1;
        }
        Self::Inline(inline, len)
    }
}

impl<T, const N: usize> Deref for Small<T, N> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        match self {
            Self::Inline(items, len) => &items[..*len],
            Self::Heap(items) => items,
        }
    }
}

impl<T, const N: usize> DerefMut for Small<T, N> {
    fn deref_mut(&mut self) -> &mut [T] {
        match self {
            Self::Inline(items, len) => &mut items[..*len],
            Self::Heap(items) => items,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Small;

    #[test]
    fn holds_its_items_at_every_length() {
        for len in 0..7 {
            let small: Small<_, 4> = (0..len).collect();
            assert_eq!(*small, *Vec::from_iter(0..len));
            assert_eq!(matches!(small, Small::Inline(..)), (1..=4).contains(&len));
        }
    }
}
