//! The search for calls that no method handles.
//!
//! It builds calls one argument at a time. When all the calls with some beginning turn out to be
//! handled, it notes which methods that took, and skips any other beginning that leaves those.

use super::space::{self, Path, Space};
use crate::error::dispatch_error::DispatchError;
use crate::rules::bits::Bits;
use crate::rules::table::Table;

pub(super) const MOST_UNHANDLED: usize = 100;

/// Adds to `found`, up to one more than is reported, which shows that the list was cut.
pub(super) fn search(table: &Table<'_>, space: &Space<'_>, found: &mut Vec<DispatchError>) {
    let accepted_at = |method: usize, position: &space::Position| {
        position.concrete.iter().filter(|candidate| candidate.accepted.contains(method)).count() as f64
    };
    let width = |method| space.positions.iter().map(|position| accepted_at(method, position)).product();
    let widths = (0..space.methods.len()).map(width).collect();
    let covers = space.positions.iter().map(|_| Vec::new()).collect();
    Walk { table, space, widths, covers, path: Path::new(), found }
        .extend(&space.all_methods(), &mut space.no_methods());
}

struct Walk<'a> {
    table: &'a Table<'a>,
    space: &'a Space<'a>,
    /// About how many calls each method accepts.
    widths: Vec<f64>,
    /// For each length of path.
    covers: Vec<Vec<Cover>>,
    path: Path<'a>,
    found: &'a mut Vec<DispatchError>,
}

/// Methods that together handle every ending of a call, if its beginning has these arguments.
struct Cover {
    methods: Bits,
    awaited: Vec<usize>,
}

impl Walk<'_> {
    /// Whether `live` handles every ending of the path. If so, `used` gains the methods that it takes.
    fn extend(&mut self, live: &Bits, used: &mut Bits) -> bool {
        let (space, at) = (self.space, self.path.len());
        if self.found.len() > MOST_UNHANDLED {
            return false;
        }
        let Some(position) = space.positions.get(at) else {
            return self.finish(live, used);
        };
        let holds = |cover: &&Cover| {
            cover.methods.is_subset(live) && space.awaited(&self.path, &cover.methods).eq(cover.awaited.iter().copied())
        };
        if let Some(cover) = self.covers[at].iter().rev().find(holds) {
            used.add(&cover.methods);
            return true;
        }

        let (mut next, mut methods, mut is_handled) = (live.clone(), space.no_methods(), true);
        for candidate in &position.concrete {
            self.path.push(candidate);
            space.step(&self.path, live, &mut next);
            is_handled &= self.extend(&next, &mut methods);
            self.path.pop();
        }
        if is_handled {
            used.add(&methods);
            let awaited = space.awaited(&self.path, &methods).collect();
            self.covers[at].push(Cover { methods, awaited });
        }
        is_handled
    }

    /// As [`Walk::extend`], for a whole call. Few and wide methods make a cover that holds most often.
    fn finish(&mut self, live: &Bits, used: &mut Bits) -> bool {
        match live.iter().max_by(|&a, &b| self.widths[a].total_cmp(&self.widths[b])) {
            Some(_) if live.meets(used) => {}
            Some(widest) => used.insert(widest),
            None => self.found.push(DispatchError::no_method(self.table, &space::arguments(&self.path))),
        }
        live.meets(used)
    }
}
