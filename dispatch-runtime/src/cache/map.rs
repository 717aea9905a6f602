//! A map from addresses to words, which is read with no lock.
//!
//! A key's own low bits choose its *home* slot, so most lookups are a mask and a comparison. A key
//! whose home is taken goes where a hash sends it. To grow, the table is copied, and the old one is
//! kept for the readers that may still be in it.

use crate::sync::{AtomicPtr, AtomicUsize, Mutex, Ordering, const_fn, lock, shared};
use std::marker::PhantomData;
use std::{iter, ptr};

/// Up to this many slots, a table grows rather than keep a key from its home.
const SPARSE: usize = 256;

// Offsets in bytes are made by masking.
const _: () = assert!(size_of::<Slot>().is_power_of_two());

/// A value that fits in a pointer.
pub(crate) trait Word: Copy {
    fn into_word(self) -> *const ();

    /// # Safety
    /// The word comes from `into_word`.
    unsafe fn from_word(word: *const ()) -> Self;
}

impl Word for *const () {
    fn into_word(self) -> Self {
        self
    }

    #[inline(always)]
    unsafe fn from_word(word: Self) -> Self {
        word
    }
}

impl<T: Sync> Word for &'static T {
    fn into_word(self) -> *const () {
        ptr::from_ref(self).cast()
    }

    #[inline(always)]
    unsafe fn from_word(word: *const ()) -> Self {
        // SAFETY: the caller vouches that it was such a reference.
        unsafe { &*word.cast() }
    }
}

struct Slot {
    /// Zero while the slot is free. Written once, after `value`.
    key: AtomicUsize,
    value: AtomicPtr<()>,
}

impl Slot {
    const_fn! {
        fn free() -> Self {
            Self { key: AtomicUsize::new(0), value: AtomicPtr::new(ptr::null_mut()) }
        }
    }

    #[inline(always)]
    fn key(&self) -> usize {
        // Acquire pairs with the store in `fill`: whoever sees the key sees a value.
        self.key.load(Ordering::Acquire)
    }

    #[inline(always)]
    fn value(&self) -> *const () {
        // Acquire pairs with the store in `fill`: whoever sees the value sees what it points to.
        self.value.load(Ordering::Acquire)
    }

    fn fill(&self, key: usize, value: *const ()) {
        self.value.store(value.cast_mut(), Ordering::Release);
        self.key.store(key, Ordering::Release);
    }
}

/// What readers see of a map.
///
/// Tables only grow, and each is published before its mask, so no mask reaches past the table that
/// is loaded after it. The first slot is always free, so with a mask of zero every key misses.
struct Current {
    /// Keeps those bits of a key that are its home's offset in bytes.
    mask: AtomicUsize,
    slots: AtomicPtr<Slot>,
}

impl Current {
    /// The mask, and what finds the slot at an offset in bytes.
    #[inline(always)]
    fn load<'a>(&'a self) -> (usize, impl Fn(usize) -> &'a Slot) {
        // Acquire pairs with the stores in `publish`: the table is whole, and large enough for the mask.
        let (mask, slots) = (self.mask.load(Ordering::Acquire), self.slots.load(Ordering::Acquire));
        // SAFETY: whatever passes the mask is the offset of a slot in this table, which the writer keeps.
        (mask, move |offset: usize| unsafe { &*slots.byte_add(offset & mask) })
    }

    /// The value of a key that is not at home.
    #[cold]
    #[inline(never)]
    fn search(&self, key: usize) -> Option<*const ()> {
        let (mask, slot) = self.load();
        for slot in refuges(key, mask).map(slot) {
            match slot.key() {
                0 => break,
                found if found == key => return Some(slot.value()),
                _ => {}
            }
        }
        None
    }
}

/// No key is zero.
pub(crate) struct Map<V = *const ()> {
    current: Current,
    writer: Mutex<Writer>,
    values: PhantomData<fn(V) -> V>,
}

struct Writer {
    /// Oldest first.
    tables: Vec<Vec<Slot>>,
    len: usize,
    is_hidden: bool,
}

impl<V: Word> Map<V> {
    const_fn! {
        pub(crate) fn new() -> Self {
            Self {
                current: Current {
                    mask: AtomicUsize::new(0),
                    slots: AtomicPtr::new(ptr::from_ref(shared!(Slot = Slot::free())).cast_mut()),
                },
                writer: Mutex::new(Writer { tables: Vec::new(), len: 0, is_hidden: false }),
                values: PhantomData,
            }
        }
    }

    /// It can miss while the table is being replaced.
    #[inline(always)]
    pub(crate) fn get(&self, key: usize) -> Option<V> {
        debug_assert!(key != 0);
        let home = self.current.load().1(key);
        let word = if home.key() == key {
            home.value()
        } else {
            unlikely();
            // Most such keys are in their first refuge. To load the table again leaves the other branch its registers.
            let (mask, slot) = self.current.load();
            match slot(scramble(key)) {
                refuge if refuge.key() == key => refuge.value(),
                _ if mask == 0 => return None,
                _ => self.current.search(key)?,
            }
        };
        // SAFETY: the slot has this key, which is not zero, so `insert` has given it a value.
        Some(unsafe { V::from_word(word) })
    }

    #[cfg(test)]
    pub(crate) fn is_at_home(&self, key: usize) -> bool {
        self.current.load().1(key).key() == key
    }

    /// `make` runs under no lock. Threads that race to add a key may each get a value of their own.
    #[inline(always)]
    pub(crate) fn get_or_insert(&self, key: usize, make: impl FnOnce() -> V) -> V {
        debug_assert!(key != 0);
        let home = self.current.load().1(key);
        // SAFETY: as in `get`.
        if home.key() == key { unsafe { V::from_word(home.value()) } } else { self.search_or_insert(key, make) }
    }

    #[cold]
    #[inline(never)]
    fn search_or_insert(&self, key: usize, make: impl FnOnce() -> V) -> V {
        self.get(key).unwrap_or_else(|| {
            let value = make();
            self.insert(key, value);
            value
        })
    }

    /// Adds a key, or replaces its value.
    pub(crate) fn insert(&self, key: usize, value: V) {
        let writer = &mut *lock(&self.writer);
        let is_new = writer.tables.last().is_none_or(|table| place(table, key).key() == 0);
        writer.len += usize::from(is_new);
        while is_new && writer.tables.last().is_none_or(|table| is_crowded(table, writer.len, key)) {
            let larger = doubled(writer.tables.last().map_or(&[], Vec::as_slice));
            writer.tables.push(larger);
        }
        place(&writer.tables[writer.tables.len() - 1], key).fill(key, value.into_word());
        self.publish(writer);
    }

    /// While a map is hidden, it keeps its entries but every lookup misses.
    pub(crate) fn set_hidden(&self, is_hidden: bool) {
        let writer = &mut *lock(&self.writer);
        writer.is_hidden = is_hidden;
        self.publish(writer);
    }

    fn publish(&self, writer: &Writer) {
        if let Some(table) = writer.tables.last() {
            // Release pairs with the loads in `Current::load`.
            self.current.slots.store(table.as_ptr().cast_mut(), Ordering::Release);
            self.current.mask.store(if writer.is_hidden { 0 } else { mask(table) }, Ordering::Release);
        }
    }
}

fn mask(table: &[Slot]) -> usize {
    size_of_val(&table[1..])
}

/// Tells the optimiser to lay out the branch that calls it away from the others.
#[cold]
#[inline]
fn unlikely() {}

#[inline(always)]
fn scramble(key: usize) -> usize {
    ((key as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32) as usize
}

/// The offsets of the slots that a key may have if its home is taken, in order: all but the first slot.
#[inline(always)]
fn refuges(key: usize, mask: usize) -> impl Iterator<Item = usize> {
    let hash = scramble(key);
    let offsets = (0..mask / size_of::<Slot>() + 1).map(move |step| hash.wrapping_add(step * size_of::<Slot>()) & mask);
    offsets.filter(|&offset| offset != 0)
}

/// The slot that has a key, or else the one that it would take.
fn place(table: &[Slot], key: usize) -> &Slot {
    let home = Some(key & mask(table)).filter(|&offset| offset != 0);
    let mut slots = home.into_iter().chain(refuges(key, mask(table))).map(|offset| &table[offset / size_of::<Slot>()]);
    slots.find(|slot| [key, 0].contains(&slot.key())).expect("a table is at most half full")
}

fn home(table: &[Slot], key: usize) -> Option<&Slot> {
    let index = (key & mask(table)) / size_of::<Slot>();
    Some(&table[index]).filter(|slot| index != 0 && slot.key() == 0)
}

fn is_crowded(table: &[Slot], len: usize, new_key: usize) -> bool {
    2 * len > table.len() || (table.len() < SPARSE && home(table, new_key).is_none())
}

fn doubled(old: &[Slot]) -> Vec<Slot> {
    let new: Vec<_> = iter::repeat_with(Slot::free).take((2 * old.len()).max(8)).collect();
    // Homes are given out first, so that a key that has none does not take another's.
    let mut homeless = Vec::new();
    for slot in old.iter().filter(|slot| slot.key() != 0) {
        match home(&new, slot.key()) {
            Some(home) => home.fill(slot.key(), slot.value()),
            None => homeless.push(slot),
        }
    }
    homeless.iter().for_each(|slot| place(&new, slot.key()).fill(slot.key(), slot.value()));
    new
}
