//! All the calls of one arity, with the methods that accept each argument as a set of bits.

use crate::hash::{FastMap, FastSet};
use crate::rules::argument::Argument;
use crate::rules::bits::Bits;
use crate::rules::declaration::Form;
use crate::rules::select::Contender;
use crate::rules::table::Table;
use crate::types::info::TypeInfo;
use std::collections::BTreeMap;

pub(super) struct Space<'a> {
    /// The methods that take this many arguments. Every set of methods holds places in this list.
    ///
    /// A symmetric method is here three times: in both orders, and in each alone.
    pub(super) methods: Vec<Contender<'a>>,
    pub(super) positions: Vec<Position>,
}

pub(super) struct Position {
    /// Stand-ins for all known types: types that no method tells apart share one.
    pub(super) groups: Vec<Candidate>,
    /// Every known concrete type.
    pub(super) concrete: Vec<Candidate>,
    /// The methods that want the same type here as at an earlier position, each with that position.
    pub(super) ties: Vec<(usize, usize)>,
    /// The methods that want this argument's type again later.
    binding: Bits,
    /// For each method, the groups that it accepts, or none if it accepts all.
    picks: Vec<Vec<usize>>,
}

#[derive(Clone)]
pub(super) struct Candidate {
    pub(super) argument: Argument,
    /// Equal for arguments that the diagonal rule calls alike.
    identity: usize,
    /// Another identity that would do just as well, unless the call already holds it.
    twin: Option<usize>,
    /// The methods that accept it at its position.
    pub(super) accepted: Bits,
}

/// The beginning of a call.
pub(super) type Path<'a> = Vec<&'a Candidate>;

pub(super) fn arguments(path: &Path<'_>) -> Vec<Argument> {
    path.iter().map(|candidate| candidate.argument.clone()).collect()
}

impl<'a> Space<'a> {
    pub(super) fn new(table: &Table<'a>, known: &[&'static TypeInfo], arity: usize) -> Self {
        let entries = table.entries.iter().enumerate().filter(|(_, entry)| entry.written.takes(arity));
        let methods: Vec<_> = entries.flat_map(|(index, entry)| ways_to_apply(entry.whole(index))).collect();
        let ties_at = |at: usize| {
            let tie = |(place, method): (usize, &Contender<'_>)| Some((place, method.orders().next()?.bound_at(at)?));
            methods.iter().enumerate().filter_map(tie).collect()
        };
        let ties: Vec<Vec<_>> = (0..arity).map(ties_at).collect();
        let is_tied = |at: usize| !ties[at].is_empty() || ties.iter().flatten().any(|&(_, first)| first == at);
        let tied: Vec<_> = (0..arity).filter(|&at| is_tied(at)).collect();

        let mut identities = FastMap::default();
        let mut candidates_at = |at: usize| {
            let mut candidates = Vec::new();
            for info in types_at(table, known, at) {
                let mut argument = Argument::supposed(info, table.declaration.at(at).info, 0);
                let accepts = |place: usize| methods[place].orders().all(|order| order.at(at).accepts(&argument));
                let accepted = Bits::filtered(methods.len(), accepts);
                // Tied positions may all hold different types, so each needs its own stranger.
                for stranger in if info.is_abstract() { 1..=tied.len().max(1) } else { 0..=0 } {
                    argument.stranger = stranger;
                    let next = identities.len();
                    let identity = *identities.entry(argument.identity()).or_insert(next);
                    let (argument, accepted) = (argument.clone(), accepted.clone());
                    candidates.push(Candidate { argument, identity, twin: None, accepted });
                }
            }
            candidates
        };
        let candidates: Vec<_> = (0..arity).map(&mut candidates_at).collect();
        let twins = twins(&candidates, &tied);

        let position = |(at, candidates): (usize, &Vec<Candidate>)| {
            let mut seen = FastSet::default();
            let groups = candidates.iter().filter_map(|one| match tied.contains(&at) {
                true => twins.get(&one.identity).map(|&twin| Candidate { twin, ..one.clone() }),
                false => seen.insert(&one.accepted).then(|| one.clone()),
            });
            let concrete = candidates.iter().filter(|one| !one.argument.info.is_abstract());
            let groups: Vec<_> = groups.collect();
            let picks = (0..methods.len()).map(|method| {
                let accepted: Vec<_> =
                    (0..groups.len()).filter(|&group| groups[group].accepted.contains(method)).collect();
                if accepted.len() == groups.len() { Vec::new() } else { accepted }
            });
            let mut binding = Bits::empty(methods.len());
            ties.iter().flatten().filter(|&&(_, first)| first == at).for_each(|&(method, _)| binding.insert(method));
            let (picks, concrete) = (picks.collect(), concrete.cloned().collect());
            Position { groups, concrete, ties: ties[at].clone(), binding, picks }
        };
        Self { positions: candidates.iter().enumerate().map(position).collect(), methods }
    }

    pub(super) fn no_methods(&self) -> Bits {
        Bits::empty(self.methods.len())
    }

    pub(super) fn all_methods(&self) -> Bits {
        Bits::filtered(self.methods.len(), |_| true)
    }

    /// Next arguments for the path that show all that any would, when only `live` can still apply.
    pub(super) fn choices(&self, path: &Path<'_>, live: &Bits) -> Vec<&Candidate> {
        let Position { groups, ties, binding, picks, .. } = &self.positions[path.len()];
        let classes = classes(groups.len(), live.iter().map(|method| &picks[method][..]));
        let mut is_tried = vec![false; classes.iter().max().map_or(0, |last| last + 1)];
        let is_held = |identity: usize| path.iter().any(|earlier| earlier.identity == identity);
        let (binds, compares) = (live.meets(binding), ties.iter().any(|&(method, _)| live.contains(method)));
        let is_needed = |&(group, class): &(&Candidate, usize)| {
            let is_singled_out = || binds || (compares && is_held(group.identity));
            group.twin.is_none_or(is_held) && (is_singled_out() || !std::mem::replace(&mut is_tried[class], true))
        };
        groups.iter().zip(classes).filter(is_needed).map(|(group, _)| group).collect()
    }

    /// Makes `next` those of `live` that accept the last argument of the path.
    pub(super) fn step(&self, path: &Path<'_>, live: &Bits, next: &mut Bits) {
        let at = path.len() - 1;
        next.set_to_intersection(live, &path[at].accepted);
        for &(method, first) in &self.positions[at].ties {
            if path[first].identity != path[at].identity {
                next.remove(method);
            }
        }
    }

    /// The identities of the arguments in the path that these methods want to see again.
    pub(super) fn awaited(&self, path: &Path<'_>, methods: &Bits) -> impl Iterator<Item = usize> {
        let ties = self.positions[path.len()..].iter().flat_map(|position| &position.ties);
        let pending = ties.filter(|&&(method, first)| first < path.len() && methods.contains(method));
        pending.map(|&(_, first)| path[first].identity)
    }
}

/// A number for each of `count` items. Two have the same if every set holds both or neither.
fn classes<'a>(count: usize, sets: impl Iterator<Item = &'a [usize]>) -> Vec<usize> {
    let (mut classes, mut successors) = (vec![0; count], vec![0]);
    for set in sets {
        let first_new = successors.len();
        for &item in set {
            if successors[classes[item]] < first_new {
                successors[classes[item]] = successors.len();
                successors.push(0);
            }
            classes[item] = successors[classes[item]];
        }
    }
    classes
}

fn ways_to_apply(whole: Contender<'_>) -> impl Iterator<Item = Contender<'_>> {
    let alone = whole.mirror.map(|_| [Contender { mirror: None, ..whole }, Contender { written: None, ..whole }]);
    [whole].into_iter().chain(alone.into_iter().flatten())
}

/// The identities to try at the tied positions, each with its [`Candidate::twin`].
///
/// A diagonal method tells any two types apart, but only by being the same or not; so of the types
/// that are otherwise alike, one for each position is enough.
fn twins(candidates: &[Vec<Candidate>], tied: &[usize]) -> FastMap<usize, Option<usize>> {
    let mut profiles = BTreeMap::<usize, Vec<_>>::new();
    for &at in tied {
        candidates[at].iter().for_each(|one| profiles.entry(one.identity).or_default().push((at, &one.accepted)));
    }
    let (mut alike, mut twins) = (FastMap::<_, Vec<usize>>::default(), FastMap::default());
    for (identity, profile) in profiles {
        let earlier = alike.entry(profile).or_default();
        if earlier.len() < tied.len() {
            twins.insert(identity, earlier.last().copied());
            earlier.push(identity);
        }
    }
    twins
}

/// The known types that can be passed at a position, with any more that the methods name.
pub(super) fn types_at(table: &Table<'_>, known: &[&'static TypeInfo], position: usize) -> Vec<&'static TypeInfo> {
    let declared = table.declaration.at(position);
    let mut named: Vec<_> = table.entries.iter().flat_map(|entry| entry.method.types()).collect();
    named.sort_by_key(|info| (info.is_abstract(), info.name.map(|name| name()), info.id));
    // A method's description of an open generic instance is what its values say, unless they are bare.
    let is_bare = declared.info.is_any() || declared.form == Form::Type;
    let open: FastMap<_, _> =
        named.iter().filter(|info| !is_bare && info.has_own_edges()).map(|&info| (info.id, info)).collect();

    let mut seen = FastSet::default();
    let types = known.iter().chain(&named).map(|&info| open.get(&info.id).copied().unwrap_or(info));
    let is_hidden = |info: &TypeInfo| info.is_open() && declared.info.is_any() && declared.form != Form::Type;
    types.filter(|info| seen.insert(info.id) && info.is_under(declared.info) && !is_hidden(info)).collect()
}
