//! One axis of a grid: a table from a key to its share of a cell's offset.
//!
//! Keys are addresses, so their own low bits choose their slots, with no hash. When two want one
//! slot, the table grows until it uses a bit in which they differ.

use crate::sync::{AtomicPtr, AtomicUsize, Ordering, const_fn, shared};
use std::{iter, ptr};

/// The largest table, in bytes. A key that would need more is refused.
const MOST_BYTES: usize = 1 << 18;

// Offsets in bytes are made by masking.
const _: () = assert!(size_of::<Slot>().is_power_of_two());

struct Slot {
    /// Zero while the slot is free. Written once, after `offset`.
    key: AtomicUsize,
    offset: AtomicUsize,
}

impl Slot {
    const_fn! {
        fn free() -> Self {
            Self { key: AtomicUsize::new(0), offset: AtomicUsize::new(0) }
        }
    }
}

/// The part of an axis that readers see.
///
/// Tables only grow, and each is published before its mask, so no mask reaches past the table that
/// is loaded after it. The first slot is always free, so with a mask of zero every key misses.
pub(super) struct Axis {
    /// Keeps those bits of a key that are its slot's offset in bytes.
    mask: AtomicUsize,
    slots: AtomicPtr<Slot>,
}

impl Axis {
    const_fn! {
        pub(super) fn new() -> Self {
            let slots = ptr::from_ref(shared!(Slot = Slot::free())).cast_mut();
            Self { mask: AtomicUsize::new(0), slots: AtomicPtr::new(slots) }
        }
    }

    /// The offset of a key. It can miss while the table is being replaced.
    #[inline(always)]
    pub(super) fn get(&self, key: usize) -> Option<usize> {
        // Acquire pairs with the stores in `publish`: the table is whole, and large enough for the mask.
        let (mask, slots) = (self.mask.load(Ordering::Acquire), self.slots.load(Ordering::Acquire));
        // SAFETY: whatever passes the mask is the offset of a slot in this table, which the writer keeps.
        let slot = unsafe { &*slots.byte_add(key & mask) };
        // Acquire pairs with the store in `Writer::fill`, which makes the relaxed `offset` visible.
        let (held, offset) = (slot.key.load(Ordering::Acquire), slot.offset.load(Ordering::Relaxed));
        (held == key).then_some(offset)
    }

    /// Shows the writer's newest table, unless `hidden`.
    ///
    /// # Safety
    /// It is always the same writer, and that outlives every later `get`.
    pub(super) unsafe fn publish(&self, writer: &Writer, hidden: bool) {
        if let Some(table) = writer.tables.last() {
            // Release pairs with the loads in `get`.
            self.slots.store(table.as_ptr().cast_mut(), Ordering::Release);
            self.mask.store(if hidden { 0 } else { size_of_val(&table[1..]) }, Ordering::Release);
        }
    }
}

/// The part of an axis that is kept under the grid's lock.
///
/// Each axis owns some bits of a cell's offset, and a key's share is its number spread over those
/// bits. A full axis takes the next unused bit, so growing the grid moves no cell.
#[derive(Default)]
pub(super) struct Writer {
    /// Oldest first. Readers may still be in any of them.
    tables: Vec<Vec<Slot>>,
    /// Each key, with its offset.
    entries: Vec<(usize, usize)>,
    bits: usize,
}

impl Writer {
    fn find(&self, key: usize) -> Option<usize> {
        let slot = self.slot(key)?;
        // Relaxed: only the writer stores these.
        (slot.key.load(Ordering::Relaxed) == key).then(|| slot.offset.load(Ordering::Relaxed))
    }

    fn slot(&self, key: usize) -> Option<&Slot> {
        self.tables.last().map(|table| &table[key / size_of::<Slot>() % table.len()])
    }

    /// How many slots it takes to part a new key from the others, and from the first slot.
    fn slots_for(&self, key: usize) -> Option<usize> {
        let others = self.entries.iter().map(|&(other, _)| other).chain([0]);
        let bit = others.map(|other| ((key ^ other) / size_of::<Slot>()).trailing_zeros()).max()?;
        (bit < (MOST_BYTES / size_of::<Slot>()).ilog2()).then(|| 2 << bit)
    }

    /// Whether the axis has this key, or can take it.
    pub(super) fn accepts(&self, key: usize) -> bool {
        self.find(key).or_else(|| self.slots_for(key)).is_some()
    }

    /// Whether `key` is new, and the axis needs another bit for it.
    pub(super) fn must_grow_for(&self, key: usize) -> bool {
        self.entries.len() == 1 << self.bits.count_ones() && self.find(key).is_none()
    }

    /// Doubles the number of keys that the axis can hold.
    pub(super) fn grow(&mut self, bit: usize) {
        self.bits |= bit;
    }

    /// The offset of a key that the axis [accepts](Self::accepts). A new one may show to readers at once.
    pub(super) fn offset(&mut self, key: usize) -> usize {
        if let Some(offset) = self.find(key) {
            return offset;
        }
        let len = self.slots_for(key).expect("the axis accepts this key");
        if self.tables.last().is_none_or(|table| table.len() < len) {
            self.tables.push(iter::repeat_with(Slot::free).take(len).collect());
            self.entries.iter().for_each(|&(key, offset)| self.fill(key, offset));
        }
        // Counts up by one within `bits`: the other bits are set so that the carry passes over them.
        let offset = self.entries.last().map_or(0, |&(_, last)| (last | !self.bits).wrapping_add(1) & self.bits);
        self.entries.push((key, offset));
        self.fill(key, offset);
        offset
    }

    fn fill(&self, key: usize, offset: usize) {
        let slot = self.slot(key).expect("the axis has a table");
        // Relaxed, then Release: a reader that sees the key sees the offset, and cells that reach so far.
        slot.offset.store(offset, Ordering::Relaxed);
        slot.key.store(key, Ordering::Release);
    }
}
