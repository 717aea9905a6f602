//! The search for ambiguous calls.
//!
//! It builds calls one argument at a time, and carries the methods that still apply. It turns back
//! where those leave no doubt, or where another beginning of a call has left the same.

use super::ranking::Ranking;
use super::seen::Seen;
use super::space::{self, Path, Space};
use crate::error::dispatch_error::DispatchError;
use crate::rules::bits::Bits;
use crate::rules::select::Verdict;
use crate::rules::table::Table;

/// Two hundred methods on four arguments can cross in millions of ways, which would fill the memory.
pub(super) const MOST_AMBIGUITIES: usize = 100_000;

pub(super) struct Ambiguities<'a> {
    table: &'a Table<'a>,
    rival_sets: Seen,
    /// Up to one more than is reported, which shows that the list was cut.
    pub(super) found: Vec<DispatchError>,
}

struct Walk<'a> {
    space: &'a Space<'a>,
    ranking: Ranking,
    path: Path<'a>,
    /// All that the rest of a call depends on, for each beginning so far.
    states: Seen,
}

impl<'a> Ambiguities<'a> {
    pub(super) fn new(table: &'a Table<'a>) -> Self {
        Self { table, rival_sets: Seen::default(), found: Vec::new() }
    }

    pub(super) fn search(&mut self, space: &Space<'_>) {
        let ranking = Ranking::new(self.table.scope(&[]), space);
        self.extend(&mut Walk { space, ranking, path: Path::new(), states: Seen::default() }, &space.all_methods());
    }

    fn extend(&mut self, walk: &mut Walk<'_>, live: &Bits) {
        let (space, length) = (walk.space, walk.path.len());
        if self.found.len() > MOST_AMBIGUITIES || !walk.ranking.is_in_doubt(live, length) {
            return;
        }
        if length == space.positions.len() {
            return self.judge_call(walk, live);
        }
        let awaited = space.awaited(&walk.path, live).map(|identity| identity as u64);
        if !walk.states.insert(live.words().chain([length as u64]).chain(awaited)) {
            return;
        }
        let mut next = live.clone();
        for candidate in space.choices(&walk.path, live) {
            walk.path.push(candidate);
            space.step(&walk.path, live, &mut next);
            self.extend(walk, &next);
            walk.path.pop();
        }
    }

    fn judge_call(&mut self, walk: &Walk<'_>, live: &Bits) {
        let competing = walk.ranking.competing(live);
        let rivals = walk.ranking.rivals(&competing);
        let indices = || rivals.iter().map(|rival| walk.space.methods[rival].index as u64);
        if indices().nth(1).is_some() && self.rival_sets.insert(indices()) {
            let [rivals, competing] =
                [rivals, competing].map(|set| set.iter().map(|one| walk.space.methods[one]).collect());
            let error =
                self.table.conclude(Verdict::Ambiguous { rivals, competing }, &space::arguments(&walk.path), None);
            self.found.extend(error.err());
        }
    }
}
