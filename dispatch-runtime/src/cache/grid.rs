//! The first-level cache: a dense grid of routes, with one axis for each part of the key.
//!
//! A hit takes no lock and writes nothing. Slots and cells are written once. To grow, a table is
//! copied, and the old one is kept for the readers that may still be in it.

use super::axis::{self, Axis};
use super::{Route, lock};
use crate::sync::{AtomicPtr, Mutex, Ordering, const_fn, repeat, shared};
use std::iter;
use std::ptr::{self, NonNull};

/// The longest key that a grid takes.
pub(crate) const AXES: usize = 5;
/// 2 MiB of cells. Keys that would need more are refused.
const MOST_CELLS: usize = 1 << 17;

// Offsets in bytes are made by setting bits.
const _: () = assert!(size_of::<Cell>().is_power_of_two());

struct Cell {
    /// Null until the cell is filled. Written once, after `data`.
    code: AtomicPtr<()>,
    data: AtomicPtr<()>,
}

impl Cell {
    const_fn! {
        fn empty() -> Self {
            Self { code: AtomicPtr::new(ptr::null_mut()), data: AtomicPtr::new(ptr::null_mut()) }
        }
    }

    #[inline(always)]
    fn get(&self) -> Option<Route> {
        // Acquire pairs with the store in `set`, which makes `data` and what it points to visible.
        let (code, data) = (self.code.load(Ordering::Acquire), self.data.load(Ordering::Relaxed));
        Some(Route { code: NonNull::new(code)?, data })
    }

    fn set(&self, route: Route) {
        // Relaxed, then Release: a reader that sees the code sees the data.
        self.data.store(route.data.cast_mut(), Ordering::Relaxed);
        self.code.store(route.code.as_ptr(), Ordering::Release);
    }
}

/// A map from keys of one length, none of whose parts is zero, to routes.
#[repr(C)] // What a hit reads stays together.
pub(crate) struct Grid {
    /// Published before any offset that needs them. So a sum of at most one offset from each axis is
    /// that of a cell, in bytes, among the cells that are loaded afterwards.
    cells: AtomicPtr<Cell>,
    axes: [Axis; AXES],
    writer: Mutex<Writer>,
}

struct Writer {
    axes: Vec<axis::Writer>,
    /// Oldest first.
    cells: Vec<Vec<Cell>>,
    hidden: bool,
}

impl Grid {
    const_fn! {
        pub(crate) fn new() -> Self {
            Self {
                cells: AtomicPtr::new(ptr::from_ref(shared!(Cell = Cell::empty())).cast_mut()),
                axes: repeat![Axis::new(); AXES],
                writer: Mutex::new(Writer { axes: Vec::new(), cells: Vec::new(), hidden: false }),
            }
        }
    }

    /// The hit path, for the key made of `head`, if any, and `tail`. It can miss while the grid grows.
    #[inline(always)]
    pub(crate) fn get<const N: usize>(&self, head: Option<usize>, tail: [usize; N]) -> Option<Route> {
        let first = usize::from(head.is_some());
        if first + N == 0 || first + N > AXES {
            return None;
        }
        let mut offset = match head {
            Some(head) => self.axes[0].get(head)?,
            None => 0,
        };
        let mut axis = 0;
        while axis < N {
            offset += self.axes[first + axis].get(tail[axis])?;
            axis += 1;
        }
        // Acquire pairs with the store in `enlarge`, which makes the cells visible.
        // SAFETY: this is a sum of offsets from different axes, which were loaded first.
        unsafe { &*self.cells.load(Ordering::Acquire).byte_add(offset) }.get()
    }

    /// The route for a key, from `make` if it is new. `None` if the grid has no room for it.
    pub(crate) fn get_or_insert(&self, key: &[usize], make: impl FnOnce() -> Route) -> Option<Route> {
        assert!((1..=AXES).contains(&key.len()));
        let writer = &mut *lock(&self.writer);
        if writer.axes.is_empty() {
            writer.axes.resize_with(key.len(), axis::Writer::default);
        }
        assert_eq!(key.len(), writer.axes.len(), "the keys of a grid have one length");

        let parts = || writer.axes.iter().zip(key);
        let mut len = writer.cells.last().map_or(1, Vec::len);
        let new_len = len << parts().filter(|&(axis, &part)| axis.must_grow_for(part)).count();
        if new_len > MOST_CELLS || !parts().all(|(axis, &part)| axis.accepts(part)) {
            return None;
        }
        let cells = self.enlarge(&mut writer.cells, new_len);

        let mut offset = 0;
        for (axis, &part) in writer.axes.iter_mut().zip(key) {
            if axis.must_grow_for(part) {
                axis.grow(len * size_of::<Cell>());
                len *= 2;
            }
            offset += axis.offset(part);
        }
        let cell = &cells[offset / size_of::<Cell>()];
        if cell.get().is_none() {
            cell.set(make());
        }
        let route = cell.get();
        self.publish(writer);
        route
    }

    /// Publishes a longer copy of the cells, unless there are `len` already.
    fn enlarge<'a>(&self, all: &'a mut Vec<Vec<Cell>>, len: usize) -> &'a [Cell] {
        let old = all.last().map_or(&[][..], Vec::as_slice);
        if old.len() < len {
            let new: Vec<_> = iter::repeat_with(Cell::empty).take(len).collect();
            new.iter()
                .zip(old)
                .filter_map(|(new, old)| Some((new, old.get()?)))
                .for_each(|(new, route)| new.set(route));
            // Release pairs with the load in `get`.
            self.cells.store(new.as_ptr().cast_mut(), Ordering::Release);
            all.push(new);
        }
        &all[all.len() - 1]
    }

    /// While a grid is hidden, it keeps its routes but every lookup misses.
    pub(crate) fn set_hidden(&self, hidden: bool) {
        let writer = &mut *lock(&self.writer);
        writer.hidden = hidden;
        self.publish(writer);
    }

    fn publish(&self, writer: &Writer) {
        for (axis, own) in self.axes.iter().zip(&writer.axes) {
            // SAFETY: an axis keeps its writer for as long as the grid lasts.
            unsafe { axis.publish(own, writer.hidden) };
        }
    }
}
