//! One axis of a grid: a hash table from a key to its share of a cell's offset.
//!
//! The hit path looks only at a key's home slot. So when two keys collide, the axis searches for a
//! multiplier that parts them and builds a new table. Old tables cannot be freed, which limits how
//! often it may do so; after that a key goes to the next free slot, where the slower
//! [`Table::find`] sees it.

use super::leak;
use crate::sync::{AtomicUsize, Ordering, const_fn, shared};

/// Marks a free slot. No key is zero.
const FREE: usize = 0;
/// Keeps collisions rare enough that a short search finds a multiplier with none.
const SLOTS_PER_KEY: usize = 8;
const MULTIPLIERS_TRIED: u64 = 256;

// Offsets in bytes are made by masking.
const _: () = assert!(size_of::<Slot>().is_power_of_two());

struct Slot {
    /// Written once, after `offset`.
    key: AtomicUsize,
    offset: AtomicUsize,
}

impl Slot {
    const_fn! {
        fn free() -> Self {
            Self { key: AtomicUsize::new(FREE), offset: AtomicUsize::new(0) }
        }
    }

    #[inline(always)]
    fn offset_of(&self, key: usize) -> Option<usize> {
        // Acquire pairs with the store in `Table::insert`, which makes the relaxed `offset` visible.
        let (held, offset) = (self.key.load(Ordering::Acquire), self.offset.load(Ordering::Relaxed));
        (held == key).then_some(offset)
    }
}

/// The part of an axis that readers see.
#[derive(Clone, Copy)]
pub(super) struct Table {
    pub(super) multiplier: usize,
    /// The offset in bytes of the last slot. Their number is a power of two.
    mask: usize,
    /// At least one is always free.
    slots: &'static [Slot],
}

/// Where a key's home slot is, in bytes: that spares the hit path a shift.
#[inline(always)]
fn home_offset(key: usize, multiplier: usize, mask: usize) -> usize {
    (key.wrapping_mul(multiplier) >> (usize::BITS / 2)) & mask
}

fn home(key: usize, multiplier: usize, mask: usize) -> usize {
    home_offset(key, multiplier, mask) / size_of::<Slot>()
}

impl Table {
    const_fn! {
        pub(super) fn empty() -> Self {
            Self { multiplier: 0, mask: 0, slots: shared!([Slot; 1] = [Slot::free()]) }
        }
    }

    /// A table of `len` slots, with the multiplier that leaves the fewest entries away from home.
    fn place(entries: &[(usize, usize)], len: usize) -> Self {
        let mask = (len - 1) * size_of::<Slot>();
        let mut taken = vec![false; len];
        let mut best = (usize::MAX, 0);
        for multiplier in (1..=MULTIPLIERS_TRIED).map(scatter) {
            taken.fill(false);
            let homes = entries.iter().map(|&(key, _)| home(key, multiplier, mask));
            let collisions = homes.filter(|&home| std::mem::replace(&mut taken[home], true)).count();
            best = best.min((collisions, multiplier));
            if collisions == 0 {
                break;
            }
        }
        let table = Self { multiplier: best.1, mask, slots: leak((0..len).map(|_| Slot::free())) };
        entries.iter().for_each(|&(key, offset)| table.insert(key, offset));
        table
    }

    /// The offset of a key that is in its home slot. With another multiplier than its own, it misses.
    #[inline(always)]
    pub(super) fn get(&self, key: usize, multiplier: usize) -> Option<usize> {
        // SAFETY: the size of a slot is a power of two, so whatever passes the mask is a slot's offset.
        unsafe { &*self.slots.as_ptr().byte_add(home_offset(key, multiplier, self.mask)) }.offset_of(key)
    }

    /// The offset of a key, wherever it is.
    pub(super) fn find(&self, key: usize) -> Option<usize> {
        self.slot_for(key).offset_of(key)
    }

    /// The slot that holds `key`, or else the one that it would take.
    fn slot_for(&self, key: usize) -> &Slot {
        let mut index = home(key, self.multiplier, self.mask);
        // Relaxed: this only picks a slot. A reader loads the key again before it trusts the offset.
        while ![key, FREE].contains(&self.slots[index].key.load(Ordering::Relaxed)) {
            index = (index + 1) & (self.slots.len() - 1);
        }
        &self.slots[index]
    }

    fn insert(&self, key: usize, offset: usize) {
        let slot = self.slot_for(key);
        // Relaxed, then Release: a reader that sees the key sees the offset.
        slot.offset.store(offset, Ordering::Relaxed);
        slot.key.store(key, Ordering::Release);
    }

    fn is_home_free(&self, key: usize) -> bool {
        // Relaxed: only the writer asks, under the grid's lock.
        self.slots[home(key, self.multiplier, self.mask)].key.load(Ordering::Relaxed) == FREE
    }
}

/// The `n`th of a fixed sequence of odd numbers with well-mixed bits.
fn scatter(n: u64) -> usize {
    let spread = n.wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (spread ^ (spread >> 29)).wrapping_mul(0xbf58_476d_1ce4_e5b9) as usize | 1
}

/// The part of an axis that the writer keeps.
///
/// Each axis owns some bits of a cell's offset, and a key's offset is its number spread over those
/// bits. A full axis takes the next unused bit, so growing the grid moves no cell.
pub(super) struct Axis {
    pub(super) table: Table,
    entries: Vec<(usize, usize)>,
    bits: usize,
    /// How many more tables of this size a collision may cost.
    placements_left: usize,
}

impl Axis {
    pub(super) fn new() -> Self {
        Self { table: Table::empty(), entries: Vec::new(), bits: 0, placements_left: 0 }
    }

    fn capacity(&self) -> usize {
        1 << self.bits.count_ones()
    }

    /// Whether `key` is new and there is no room for it.
    pub(super) fn must_grow_for(&self, key: usize) -> bool {
        self.entries.len() == self.capacity() && self.table.find(key).is_none()
    }

    /// Doubles the capacity. The next `offset` makes a new table, so that an older table, which
    /// readers may pair with fewer cells, never holds an offset with this bit.
    pub(super) fn grow(&mut self, bit: usize) {
        self.bits |= bit;
    }

    /// The offset of `key`, which gets one if it is new. Also says whether `table` was replaced.
    pub(super) fn offset(&mut self, key: usize) -> (usize, bool) {
        if let Some(offset) = self.table.find(key) {
            return (offset, false);
        }
        // Counts up by one within `bits`: the other bits are set so that the carry passes over them.
        let offset = self.entries.last().map_or(0, |&(_, last)| (last | !self.bits).wrapping_add(1) & self.bits);
        self.entries.push((key, offset));

        let len = self.capacity() * SLOTS_PER_KEY;
        if len != self.table.slots.len() {
            self.placements_left = (4096 / len).max(2);
        } else if self.table.is_home_free(key) || self.placements_left == 0 {
            self.table.insert(key, offset);
            return (offset, false);
        } else {
            self.placements_left -= 1;
        }
        self.table = Table::place(&self.entries, len);
        (offset, true)
    }
}
