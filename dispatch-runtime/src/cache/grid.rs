//! The first-level cache: a dense grid of routes, with one axis for each part of the key.
//!
//! A hit takes no lock and writes nothing. Slots and cells are written once. Whatever must change
//! is copied, and published as a new [`Layout`].

use super::axis::{Axis, Table};
use super::{Route, leak, lock};
use crate::sync::{AtomicPtr, Mutex, Ordering, const_fn, shared};
use std::ptr::{self, NonNull};

/// The longest key that a grid takes.
pub(crate) const AXES: usize = 5;
/// 2 MiB of cells. Keys that would need more are refused.
const MOST_CELLS: usize = 1 << 17;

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
        let code = NonNull::new(self.code.load(Ordering::Acquire))?;
        Some(Route { code, data: self.data.load(Ordering::Relaxed) })
    }

    fn set(&self, route: Route) {
        // Relaxed, then Release: a reader that sees the code sees the data.
        self.data.store(route.data.cast_mut(), Ordering::Relaxed);
        self.code.store(route.code.as_ptr(), Ordering::Release);
    }
}

/// What readers see. Any sum of at most one offset from each table is an index into `cells`.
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
pub(crate) struct Grid {
    /// Always points to a `&'static Layout`.
    current: AtomicPtr<Layout>,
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
        let mut index = match head {
            Some(head) => layout.tables[0].get(head)?,
            None => 0,
        };
        let mut axis = 0;
        while axis < N {
            index += layout.tables[first + axis].get(tail[axis])?;
            axis += 1;
        }
        // SAFETY: `index` is a sum of at most one offset from each of the layout's tables.
        unsafe { layout.cells.get_unchecked(index) }.get()
    }

    /// The route for a key, if the grid has it and is not hidden.
    pub(crate) fn find(&self, key: &[usize]) -> Option<Route> {
        let layout = self.layout();
        let offsets = layout.tables.get(..key.len())?.iter().zip(key).map(|(table, &part)| table.find(part));
        layout.cells[offsets.sum::<Option<usize>>()?].get()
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
                axis.grow(len);
                len *= 2;
            }
            let (offset, replaced) = axis.offset(part);
            index += offset;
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
