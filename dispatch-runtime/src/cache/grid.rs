//! The first-level cache: a dense grid of routes, with one axis for each part of the key.
//!
//! A hit takes no lock and writes nothing. Slots and cells are written once. Whatever must change
//! is copied, and published as a new [`Layout`].

use super::axis::{Axis, Table};
use super::{Route, leak, lock};
use crate::sync::{AtomicPtr, AtomicUsize, Mutex, Ordering, const_fn, repeat, shared};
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

/// What readers see. Any sum of at most one offset from each table is that of a cell, in bytes.
struct Layout {
    tables: [Table; AXES],
    cells: &'static [Cell],
    /// Keeps what readers may still hold reachable, so that leak checkers stay quiet.
    _previous: Option<&'static Layout>,
}

impl Layout {
    const_fn! {
        fn empty() -> &'static Self {
            shared!(Layout = Layout {
                tables: [Table::empty(); AXES],
                cells: shared!([Cell; 1] = [Cell::empty()]),
                _previous: None,
            })
        }
    }
}

/// A map from keys of one length, none of whose parts is zero, to routes.
#[repr(C)] // What a hit reads stays together.
pub(crate) struct Grid {
    /// Always points to a `&'static Layout`.
    current: AtomicPtr<Layout>,
    /// Those of the current tables, or of slightly older or newer ones. With these copies a call
    /// can hash its key while it still waits for `current`.
    multipliers: [AtomicUsize; AXES],
    writer: Mutex<Writer>,
}

struct Writer {
    axes: Vec<Axis>,
    /// `None` until the first insertion.
    layout: Option<&'static Layout>,
    hidden: bool,
}

impl Grid {
    const_fn! {
        pub(crate) fn new() -> Self {
            Self {
                current: AtomicPtr::new(ptr::from_ref(Layout::empty()).cast_mut()),
                multipliers: repeat![AtomicUsize::new(0); AXES],
                writer: Mutex::new(Writer { axes: Vec::new(), layout: None, hidden: false }),
            }
        }
    }

    #[inline(always)]
    fn layout(&self) -> &'static Layout {
        // Acquire pairs with the store in `publish`, which makes the layout's contents visible.
        // SAFETY: `current` only ever holds a `&'static Layout`.
        unsafe { &*self.current.load(Ordering::Acquire) }
    }

    /// The hit path, for the key made of `head`, if any, and `tail`. It can miss a key that is
    /// present, which [`Grid::find`] then sees.
    #[inline(always)]
    pub(crate) fn get<const N: usize>(&self, head: Option<usize>, tail: [usize; N]) -> Option<Route> {
        let first = usize::from(head.is_some());
        if first + N > AXES {
            return None;
        }
        let layout = self.layout();
        let mut offset = match head {
            Some(head) => self.offset(layout, 0, head)?,
            None => 0,
        };
        let mut axis = 0;
        while axis < N {
            offset += self.offset(layout, first + axis, tail[axis])?;
            axis += 1;
        }
        // SAFETY: this is a sum of at most one offset from each of the layout's tables.
        unsafe { &*layout.cells.as_ptr().byte_add(offset) }.get()
    }

    #[inline(always)]
    fn offset(&self, layout: &Layout, axis: usize, part: usize) -> Option<usize> {
        // Relaxed: any multiplier is safe.
        layout.tables[axis].get(part, self.multipliers[axis].load(Ordering::Relaxed))
    }

    /// The route for a key, if the grid has it and is not hidden.
    pub(crate) fn find(&self, key: &[usize]) -> Option<Route> {
        let layout = self.layout();
        let offsets = layout.tables.get(..key.len())?.iter().zip(key).map(|(table, &part)| table.find(part));
        layout.cells[offsets.sum::<Option<usize>>()? / size_of::<Cell>()].get()
    }

    /// The route for a key, from `make` if it is new. `None` if the grid has no room for it.
    pub(crate) fn get_or_insert(&self, key: &[usize], make: impl FnOnce() -> Route) -> Option<Route> {
        assert!(key.len() <= AXES && !key.contains(&0));
        let mut writer = lock(&self.writer);
        let cell = writer.cell(key)?;
        let route = cell.get().unwrap_or_else(|| {
            let route = make();
            cell.set(route);
            route
        });
        self.publish(&writer);
        Some(route)
    }

    /// While a grid is hidden, it keeps its routes but every lookup misses.
    pub(crate) fn set_hidden(&self, hidden: bool) {
        let mut writer = lock(&self.writer);
        writer.hidden = hidden;
        self.publish(&writer);
    }

    fn publish(&self, writer: &Writer) {
        let layout = writer.layout.filter(|_| !writer.hidden).unwrap_or_else(Layout::empty);
        for (copy, table) in self.multipliers.iter().zip(&layout.tables) {
            // Relaxed: as in `offset`.
            copy.store(table.multiplier, Ordering::Relaxed);
        }
        // Release pairs with the load in `layout`.
        self.current.store(ptr::from_ref(layout).cast_mut(), Ordering::Release);
    }
}

impl Writer {
    /// Makes room for a key, and returns its cell.
    fn cell(&mut self, key: &[usize]) -> Option<&'static Cell> {
        if self.layout.is_none() {
            self.axes = key.iter().map(|_| Axis::new()).collect();
        }
        assert_eq!(key.len(), self.axes.len(), "the keys of a grid have one length");

        let mut cells = self.layout.map_or(&[][..], |layout| layout.cells);
        let mut len = cells.len().max(1);
        let growing = self.axes.iter().zip(key).filter(|&(axis, &part)| axis.must_grow_for(part)).count();
        if len << growing > MOST_CELLS {
            return None;
        }

        let (mut index, mut changed) = (0, false);
        for (axis, &part) in self.axes.iter_mut().zip(key) {
            if axis.must_grow_for(part) {
                axis.grow(len * size_of::<Cell>());
                len *= 2;
            }
            let (offset, replaced) = axis.offset(part);
            index += offset / size_of::<Cell>();
            changed |= replaced;
        }
        if len != cells.len() {
            let larger = leak((0..len).map(|_| Cell::empty()));
            let filled = larger.iter().zip(cells).filter_map(|(new, old)| Some((new, old.get()?)));
            filled.for_each(|(cell, route)| cell.set(route));
            (cells, changed) = (larger, true);
        }
        if changed {
            let tables = std::array::from_fn(|i| self.axes.get(i).map_or_else(Table::empty, |axis| axis.table));
            self.layout = Some(Box::leak(Box::new(Layout { tables, cells, _previous: self.layout })));
        }
        Some(&cells[index])
    }
}
