//! All the calls of one arity, with the methods that accept each argument as a set of bits.

use crate::argument::Argument;
use crate::declaration::Form;
use crate::hash::{FastMap, FastSet};
use crate::select::Order;
use crate::signature::Signature;
use crate::table::Table;
use crate::types::info::TypeInfo;

/// A set of orders of methods, by [`Order::id`].
pub(super) type Bits = Vec<u64>;

pub(super) fn contains(bits: &[u64], id: usize) -> bool {
    bits[id / 64] >> (id % 64) & 1 == 1
}

pub(super) struct Space {
    /// The orders that take this many arguments.
    pub(super) all: Bits,
    pub(super) positions: Vec<Position>,
}

pub(super) struct Position {
    /// One argument for each group of known types that no method tells apart.
    pub(super) groups: Vec<Candidate>,
    /// Every known concrete type.
    pub(super) concrete: Vec<Candidate>,
    /// The orders that want the same type here as at an earlier position, each with that position.
    pub(super) ties: Vec<(usize, usize)>,
}

#[derive(Clone)]
pub(super) struct Candidate {
    pub(super) argument: Argument,
    /// Equal for arguments that the diagonal rule calls alike, and never zero.
    pub(super) identity: u64,
    pub(super) accepted: Bits,
}

impl Space {
    pub(super) fn new(table: &Table<'_>, known: &[&'static TypeInfo], arity: usize) -> Self {
        let orders = table.entries.iter().enumerate().flat_map(|(index, entry)| {
            entry.orders().enumerate().map(move |(mirrored, signature)| Order { id: 2 * index + mirrored, signature })
        });
        let orders: Vec<_> = orders.filter(|order| order.signature.takes(arity)).collect();
        let bits = |test: &dyn Fn(&Signature) -> bool| {
            let mut bits = vec![0; (2 * table.entries.len()).div_ceil(64)];
            orders
                .iter()
                .filter(|order| test(order.signature))
                .for_each(|order| bits[order.id / 64] |= 1 << (order.id % 64));
            bits
        };
        let ties: Vec<Vec<_>> = (0..arity)
            .map(|at| orders.iter().filter_map(|order| Some((order.id, order.signature.bound_at(at)?))).collect())
            .collect();
        let is_tied = |at: usize| !ties[at].is_empty() || ties.iter().flatten().any(|&(_, first)| first == at);
        let tied: Vec<_> = (0..arity).filter(|&at| is_tied(at)).collect();

        // Tied positions may all hold different types, so each needs its own stranger.
        let mut identities = FastMap::default();
        let mut candidates_at = |at: usize| {
            let mut candidates = Vec::new();
            for info in types_at(table, known, at) {
                let strangers = if info.is_abstract() { 1..=tied.len().max(1) } else { 0..=0 };
                let declared = table.declaration.at(at).info;
                let argument = Argument::supposed(info, declared, 0);
                let accepted = bits(&|signature| signature.at(at).accepts(&argument));
                for stranger in strangers {
                    let mut argument = argument.clone();
                    argument.stranger = stranger;
                    let next = identities.len() as u64 + 1;
                    let identity = *identities.entry(argument.identity()).or_insert(next);
                    candidates.push(Candidate { argument, identity, accepted: accepted.clone() });
                }
            }
            candidates
        };
        let candidates: Vec<_> = (0..arity).map(&mut candidates_at).collect();
        let representatives = representatives(&candidates, &tied);

        let position = |(at, (candidates, ties)): (usize, (&Vec<Candidate>, Vec<_>))| {
            let mut seen = FastSet::default();
            let groups = candidates.iter().filter(|one| {
                if tied.contains(&at) { representatives.contains(&one.identity) } else { seen.insert(&one.accepted) }
            });
            let concrete = candidates.iter().filter(|one| !one.argument.info.is_abstract());
            Position { groups: groups.cloned().collect(), concrete: concrete.cloned().collect(), ties }
        };
        Self { all: bits(&|_| true), positions: candidates.iter().zip(ties).enumerate().map(position).collect() }
    }
}

/// The types to try at the tied positions. A diagonal method tells any two types apart, but only by
/// being the same or not; so of the types that are otherwise alike, one for each position is enough.
fn representatives(candidates: &[Vec<Candidate>], tied: &[usize]) -> FastSet<u64> {
    let mut profiles = std::collections::BTreeMap::<u64, Vec<_>>::new();
    for &at in tied {
        candidates[at].iter().for_each(|one| profiles.entry(one.identity).or_default().push((at, &one.accepted)));
    }
    let mut counts = FastMap::<_, usize>::default();
    let is_needed = |(identity, profile)| {
        let count = counts.entry(profile).or_default();
        *count += 1;
        (*count <= tied.len()).then_some(identity)
    };
    profiles.into_iter().filter_map(is_needed).collect()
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
    types.filter(|info| seen.insert(info.id) && info.is_under(declared.info)).collect()
}
