//! The hierarchy: all the types that the program's attributes mention, gathered on first use.

use super::info::{Boxes, Edge, Kind, TypeInfo};
use super::wide::Vtable;
use crate::hash::FastMap;
use crate::startup::{self, entries};
use crate::sync::lock;
use std::any::TypeId;
use std::sync::{LazyLock, Mutex, OnceLock};

pub(crate) type IdMap<V> = FastMap<TypeId, V>;

/// Registered by `#[abstract_type]`, unless the trait is generic, and by `#[subtype]` for an open generic type.
pub struct TypeEntry(pub &'static TypeInfo);

/// Registered by `#[subtype]`: a concrete type with the edges of one attribute, and, if it is an
/// instance of an open generic type, the description that it gives of itself.
pub struct ImplEntry(pub &'static TypeInfo, pub Option<&'static TypeInfo>);

/// Finds types that other kinds of entry mention.
pub(crate) struct Mentions(pub(crate) fn() -> Vec<&'static TypeInfo>);

entries!(TypeEntry, ImplEntry, Mentions);

/// The known types. It never changes once built, so no answer depends on earlier calls.
pub(crate) struct Graph {
    types: IdMap<&'static TypeInfo>,
    boxes: IdMap<Boxed>,
    /// One for each open generic type. Reflection does not list them.
    pub(crate) open: Vec<&'static TypeInfo>,
}

/// A `Box`, `Rc` or `Arc` of an abstract type.
#[derive(Clone, Copy)]
pub(crate) struct Boxed {
    pub(crate) pointer: &'static str,
    pub(crate) of: &'static TypeInfo,
    pub(crate) markers: &'static str,
}

pub(crate) fn graph() -> &'static Graph {
    static GRAPH: OnceLock<Graph> = OnceLock::new();
    GRAPH.get_or_init(Graph::new)
}

macro_rules! infos {
    // SAFETY: there are no edges.
    ($($type:ty),*) => { [$(&unsafe { TypeInfo::concrete::<$type>(&[]) }),*] };
}

const BUILT_IN: [&TypeInfo; 19] = infos![
    (),
    bool,
    char,
    i8,
    i16,
    i32,
    i64,
    i128,
    isize,
    u8,
    u16,
    u32,
    u64,
    u128,
    usize,
    f32,
    f64,
    String,
    &'static str
];

/// The description of a concrete type that has the edges of all its impls, if it has any.
///
/// This is apart from the graph so that a first call need not read every method in the program.
fn registered(id: TypeId) -> Option<&'static TypeInfo> {
    all_registered().get(&id).copied()
}

fn all_registered() -> &'static IdMap<&'static TypeInfo> {
    static REGISTERED: OnceLock<IdMap<&TypeInfo>> = OnceLock::new();
    REGISTERED.get_or_init(merge_impls)
}

fn merge_impls() -> IdMap<&'static TypeInfo> {
    let mut edges = IdMap::<(&TypeInfo, Vec<Edge>)>::default();
    for info in startup::all::<ImplEntry>().flat_map(|entry| entry.1.into_iter().chain([entry.0])) {
        let (_, merged) = edges.entry(info.id).or_insert((info, Vec::new()));
        for edge in info.own_edges() {
            if merged.iter().all(|known| known.to != edge.to) {
                merged.push(*edge);
            }
        }
    }
    edges.into_iter().map(|(id, (info, merged))| (id, with_edges(info, merged))).collect()
}

/// The known description of a concrete type, or else one without a name.
pub(crate) fn describe(id: TypeId) -> &'static TypeInfo {
    static UNNAMED: LazyLock<Mutex<IdMap<&TypeInfo>>> = LazyLock::new(Mutex::default);
    registered(id).or_else(|| graph().types.get(&id).copied()).unwrap_or_else(|| {
        let new = || &*Box::leak(Box::new(TypeInfo { id, name: None, kind: Kind::Concrete { edges: &[] } }));
        lock(&UNNAMED).entry(id).or_insert_with(new)
    })
}

impl Graph {
    /// It takes only the names of the types that are not registered: what an instance of an open
    /// generic type is under must not depend on whether some method happens to name it.
    fn new() -> Self {
        let (open, declared): (_, Vec<_>) =
            startup::all::<TypeEntry>().map(|entry| entry.0).partition(|info| info.is_open());
        let mut graph = Self { types: all_registered().clone(), boxes: IdMap::default(), open };
        let parents = all_registered().values().flat_map(|info| info.own_edges()).map(|edge| edge.to);
        let mentioned = declared.into_iter().chain(startup::all::<Mentions>().flat_map(|mentions| mentions.0()));
        parents.chain(mentioned).chain(BUILT_IN).chain([TypeInfo::ANY]).for_each(|info| graph.mention(info));
        graph
    }

    fn mention(&mut self, info: &'static TypeInfo) {
        if self.types.contains_key(&info.id) {
            return;
        }
        self.types.insert(info.id, with_edges(info, Vec::new()));
        if let Kind::Abstract { boxes, .. } = info.kind {
            for (Boxes(ids), markers) in boxes.iter().zip(Boxes::MARKERS) {
                let boxed = Boxes::NAMES.map(|pointer| Boxed { pointer, of: info, markers });
                self.boxes.extend(ids.iter().copied().zip(boxed));
            }
        }
        info.supertraits().for_each(|parent| self.mention(parent));
    }

    pub(crate) fn boxed(&self, id: TypeId) -> Option<Boxed> {
        self.boxes.get(&id).copied()
    }

    /// The known types at or under `bound`, in no order.
    pub(crate) fn under(&self, bound: &'static TypeInfo) -> Vec<&'static TypeInfo> {
        let others = self.types.values().copied().filter(|&info| info != bound && info.is_under(bound));
        others.chain([bound]).collect()
    }
}

/// A description of the same type with just these edges.
fn with_edges(info: &'static TypeInfo, edges: Vec<Edge>) -> &'static TypeInfo {
    let same = |(a, b): (&Edge, &Edge)| a.to == b.to;
    if info.own_edges().len() == edges.len() && info.own_edges().iter().zip(&edges).all(same) {
        return info;
    }
    Box::leak(Box::new(TypeInfo { kind: Kind::Concrete { edges: Vec::leak(edges) }, ..*info }))
}

impl TypeInfo {
    /// Every abstract type that a concrete type is under, perhaps more than once.
    pub(crate) fn edges(&self) -> impl Iterator<Item = &'static Edge> + use<> {
        let known = registered(self.id).filter(|known| !std::ptr::eq(*known, self));
        self.own_edges().iter().chain(known.map_or(&[][..], Self::own_edges))
    }

    /// The vtable that shows a concrete type as the abstract type `target`, if it is under that.
    pub(crate) fn vtable_for(&self, target: &Self) -> Option<Vtable> {
        self.edges().find(|edge| edge.to == target).map(|edge| edge.vtable)
    }

    /// All the types strictly above this one, each once, without `Any`.
    pub(crate) fn ancestors(&self) -> Vec<&'static Self> {
        fn visit(found: &mut Vec<&'static TypeInfo>, info: &'static TypeInfo) {
            if !info.is_any() && !found.contains(&info) {
                found.push(info);
                info.supertraits().for_each(|parent| visit(found, parent));
            }
        }
        let mut found = Vec::new();
        if self.is_abstract() {
            self.supertraits().for_each(|parent| visit(&mut found, parent));
        } else {
            self.edges().for_each(|edge| visit(&mut found, edge.to));
        }
        found
    }

    /// Whether this type is `other` or lies under it.
    pub(crate) fn is_under(&self, other: &Self) -> bool {
        if self == other || other.is_any() {
            true
        } else if self.is_abstract() {
            other.is_abstract() && self.ancestors().contains(&other)
        } else {
            // Edges need no walk upwards: an impl of a trait demands impls of its supertraits.
            other.is_abstract() && self.vtable_for(other).is_some()
        }
    }

    /// The nearest types above this one.
    pub(crate) fn parents(&self) -> Vec<&'static Self> {
        let mut parents = self.ancestors();
        let further: Vec<_> = parents.iter().flat_map(|parent| parent.ancestors()).collect();
        parents.retain(|parent| !further.contains(parent));
        if parents.is_empty() && !self.is_any() {
            parents.push(Self::ANY);
        }
        parents
    }
}
