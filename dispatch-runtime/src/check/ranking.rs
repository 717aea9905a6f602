//! How the methods of a space stand to each other, worked out once for all its calls.

use super::space::Space;
use crate::rules::bits::Bits;
use crate::rules::select::Contender;
use crate::rules::specificity::Scope;
use std::cmp::Ordering;

/// It holds nothing about two methods that share no call.
pub(super) struct Ranking {
    /// Pairs of methods of which the second does not compete where the first applies.
    hidings: Vec<(usize, usize)>,
    /// For each method, those that it outranks or hides.
    below: Vec<Bits>,
    /// For each method, those that outrank or hide it.
    above: Vec<Bits>,
    /// Each method's place in a line where, cycles apart, it comes before those below it.
    places: Vec<usize>,
    /// For each method, those later in line that are not below it.
    doubts: Vec<Bits>,
    /// For each position, and one past the last, the methods that accept all from there on.
    sure: Vec<Bits>,
}

impl Ranking {
    pub(super) fn new(scope: Scope<'_>, space: &Space<'_>) -> Self {
        let count = space.methods.len();
        let hides = |a: &Contender<'_>, b: &Contender<'_>| {
            scope.shadows(a, b) || (a.index == b.index && a.orders().count() > b.orders().count())
        };
        let mut doubts: Vec<_> = (0..count).map(|method| overlap(space, method)).collect();
        let [mut below, mut above] = std::array::from_fn(|_| vec![space.no_methods(); count]);
        let mut hidings = Vec::new();
        for (a, b) in (0..count).flat_map(|a| doubts[a].iter().take_while(move |&b| b < a).map(move |b| (a, b))) {
            let (first, second) = (&space.methods[a], &space.methods[b]);
            let hiding = hides(first, second).cmp(&hides(second, first));
            let (higher, lower) = match hiding.then_with(|| scope.rank(first, second)) {
                Ordering::Greater => (a, b),
                Ordering::Less => (b, a),
                Ordering::Equal => continue,
            };
            below[higher].insert(lower);
            above[lower].insert(higher);
            if hiding.is_ne() {
                hidings.push((higher, lower));
            }
        }

        let places = line_up(&above);
        for (method, doubts) in doubts.iter_mut().enumerate() {
            doubts.keep(&Bits::filtered(count, |other| places[method] < places[other]));
            doubts.subtract(&below[method]);
        }
        Self { hidings, below, above, places, doubts, sure: sure(space) }
    }

    /// False only if no call is ambiguous whose first `length` arguments leave these methods.
    ///
    /// Of the methods that apply to a call, the first in line wins unless it has doubts about another.
    pub(super) fn is_in_doubt(&self, live: &Bits, length: usize) -> bool {
        let sure = live.iter().filter(|&method| self.sure[length].contains(method));
        let first_sure = sure.map(|method| self.places[method]).min();
        let may_be_first = |&method: &usize| first_sure.is_none_or(|place| self.places[method] <= place);
        live.iter().filter(may_be_first).any(|method| self.doubts[method].meets(live))
    }

    /// Those of the methods that apply to a call that no other hides.
    pub(super) fn competing(&self, live: &Bits) -> Bits {
        let mut competing = live.clone();
        self.hidings
            .iter()
            .filter(|&&(hider, _)| live.contains(hider))
            .for_each(|&(_, hidden)| competing.remove(hidden));
        competing
    }

    /// The rivals among competing methods, as [`Scope::select`] finds them, or else the winner alone.
    pub(super) fn rivals(&self, competing: &Bits) -> Bits {
        let mut rivals = competing.clone();
        let unbeaten = competing.iter().filter(|&method| !self.above[method].meets(competing));
        unbeaten.for_each(|method| rivals.subtract(&self.below[method]));
        rivals
    }
}

/// The methods that share a call with this one, and perhaps some that a diagonal keeps apart.
fn overlap(space: &Space<'_>, method: usize) -> Bits {
    let mut overlap = space.all_methods();
    for position in &space.positions {
        let mut here = space.no_methods();
        position.groups.iter().filter(|one| one.accepted.contains(method)).for_each(|one| here.add(&one.accepted));
        overlap.keep(&here);
    }
    overlap
}

/// Gives each method its place once all those above it have theirs, or are waiting for it.
fn line_up(above: &[Bits]) -> Vec<usize> {
    let (mut places, mut next_place) = (vec![0; above.len()], 0);
    let (mut is_met, mut waiting) = (vec![false; above.len()], Vec::new());
    for start in 0..above.len() {
        if !std::mem::replace(&mut is_met[start], true) {
            waiting.push((start, above[start].iter()));
        }
        while let Some((method, others)) = waiting.last_mut() {
            if let Some(other) = others.find(|&other| !is_met[other]) {
                is_met[other] = true;
                waiting.push((other, above[other].iter()));
            } else {
                places[*method] = next_place;
                next_place += 1;
                waiting.pop();
            }
        }
    }
    places
}

fn sure(space: &Space<'_>) -> Vec<Bits> {
    let mut sets = vec![space.all_methods()];
    for position in space.positions.iter().rev() {
        let mut set = sets[0].clone();
        position.groups.iter().for_each(|candidate| set.keep(&candidate.accepted));
        position.ties.iter().for_each(|&(method, _)| set.remove(method));
        sets.insert(0, set);
    }
    sets
}
