//! Walks the calls of a function one position at a time, carrying the methods that still apply.
//!
//! Two beginnings of a call that leave the same methods have the same endings, so each such state
//! is walked once. That keeps the work far below the number of tuples of types.

use super::report::Report;
use super::space::{Bits, Candidate, Space, contains};
use crate::argument::Argument;
use crate::error::DispatchError;
use crate::hash::FastSet;
use crate::select::{Contender, Judge, Order, Verdict};
use crate::specificity::{Relation, Scope};
use crate::table::Table;
use std::cell::RefCell;

pub(super) const MOST_UNHANDLED: usize = 100;

pub(super) struct Search<'a> {
    table: &'a Table<'a>,
    judge: Memo<'a>,
    rival_sets: FastSet<Vec<usize>>,
    ambiguities: Vec<DispatchError>,
    /// Up to one more than is reported, which shows that the list was cut.
    unhandled: Vec<DispatchError>,
}

/// Compares each pair of signatures once.
struct Memo<'a> {
    scope: Scope<'a>,
    /// A row is empty until it is needed.
    rows: RefCell<Vec<Vec<Option<Relation>>>>,
}

impl Judge for Memo<'_> {
    fn compare(&self, a: Order<'_>, b: Order<'_>) -> Relation {
        let mut rows = self.rows.borrow_mut();
        let len = rows.len();
        rows[a.id].resize(len, None);
        *rows[a.id][b.id].get_or_insert_with(|| self.scope.compare(a.signature, b.signature))
    }
}

/// One walk over a space.
struct Walk<'a> {
    space: &'a Space,
    path: Vec<&'a Candidate>,
    /// States that hold nothing new.
    done: FastSet<Bits>,
}

impl<'a> Walk<'a> {
    fn new(space: &'a Space) -> Self {
        Self { space, path: Vec::new(), done: FastSet::default() }
    }

    /// Makes `next` the orders of `live` that accept one more argument.
    fn step(&self, live: &[u64], candidate: &Candidate, next: &mut Bits) {
        next.clear();
        next.extend(live.iter().zip(&candidate.accepted).map(|(live, accepted)| live & accepted));
        for &(id, first) in &self.space.positions[self.path.len()].ties {
            if self.path[first].identity != candidate.identity {
                next[id / 64] &= !(1 << (id % 64));
            }
        }
    }

    /// Extends a set of orders to a state: all that the rest of the call depends on.
    fn extend_to_state(&self, live: &mut Bits) {
        live.push(self.path.len() as u64);
        for &(id, first) in self.space.positions[self.path.len()..].iter().flat_map(|position| &position.ties) {
            if first < self.path.len() && contains(live, id) {
                live.push(self.path[first].identity);
            }
        }
    }

    fn arguments(&self) -> Vec<Argument> {
        self.path.iter().map(|candidate| candidate.argument.clone()).collect()
    }
}

impl<'a> Search<'a> {
    pub(super) fn new(table: &'a Table<'a>) -> Self {
        let judge = Memo { scope: table.scope(&[]), rows: RefCell::new(vec![Vec::new(); 2 * table.entries.len()]) };
        Self { table, judge, rival_sets: FastSet::default(), ambiguities: Vec::new(), unhandled: Vec::new() }
    }

    pub(super) fn run(&mut self, space: &Space) {
        self.seek_ambiguities(&mut Walk::new(space), &space.all);
        self.seek_unhandled(&mut Walk::new(space), &space.all, &catch_alls(space));
    }

    pub(super) fn finish(self, report: &mut Report) {
        report.add(self.ambiguities, self.unhandled);
    }

    fn seek_ambiguities(&mut self, walk: &mut Walk<'_>, live: &[u64]) {
        let Some(position) = walk.space.positions.get(walk.path.len()) else {
            return self.judge_call(walk, live);
        };
        let mut next = Bits::new();
        for candidate in &position.groups {
            walk.step(live, candidate, &mut next);
            if next.iter().map(|word| word.count_ones()).sum::<u32>() < 2 {
                continue;
            }
            walk.path.push(candidate);
            walk.extend_to_state(&mut next);
            if !walk.done.contains(&next) {
                walk.done.insert(next.clone());
                self.seek_ambiguities(walk, &next[..live.len()]);
            }
            walk.path.pop();
        }
    }

    fn judge_call(&mut self, walk: &Walk<'_>, live: &[u64]) {
        let mut contenders = Vec::new();
        for (word_index, &word) in live.iter().enumerate() {
            let mut left = word;
            while left != 0 {
                let index = (64 * word_index + left.trailing_zeros() as usize) / 2;
                left &= !(0b11 << (2 * index % 64));
                let entry = self.table.entries[index];
                let is_live = |order: &_| contains(live, 2 * index + usize::from(!std::ptr::eq(order, &entry.written)));
                contenders.extend(entry.contender(index, is_live));
            }
        }
        let verdict = self.judge.select(contenders);
        if let Verdict::Ambiguous { rivals, .. } = &verdict
            && self.rival_sets.insert(rivals.iter().map(|rival: &Contender<'_>| rival.index).collect())
        {
            self.ambiguities.extend(self.table.conclude(verdict, &walk.arguments(), None).err());
        }
    }

    fn seek_unhandled(&mut self, walk: &mut Walk<'_>, live: &[u64], catch_alls: &[Bits]) {
        let at = walk.path.len();
        if self.unhandled.len() > MOST_UNHANDLED || live.iter().zip(&catch_alls[at]).any(|(a, b)| a & b != 0) {
            return;
        }
        let Some(position) = walk.space.positions.get(at) else {
            return self.unhandled.push(DispatchError::no_method(self.table, &walk.arguments()));
        };
        let mut next = Bits::new();
        for candidate in &position.concrete {
            walk.step(live, candidate, &mut next);
            walk.path.push(candidate);
            walk.extend_to_state(&mut next);
            if !walk.done.contains(&next) {
                let found = self.unhandled.len();
                self.seek_unhandled(walk, &next[..live.len()], catch_alls);
                if self.unhandled.len() == found {
                    walk.done.insert(next.clone());
                }
            }
            walk.path.pop();
        }
    }
}

/// For each position, and one past the last, the orders that accept any concrete types from there on.
fn catch_alls(space: &Space) -> Vec<Bits> {
    let mut sets = vec![space.all.clone()];
    for position in space.positions.iter().rev() {
        let mut set = sets[0].clone();
        for candidate in &position.concrete {
            set.iter_mut().zip(&candidate.accepted).for_each(|(word, accepted)| *word &= accepted);
        }
        position.ties.iter().for_each(|&(id, _)| set[id / 64] &= !(1 << (id % 64)));
        sets.insert(0, set);
    }
    sets
}
