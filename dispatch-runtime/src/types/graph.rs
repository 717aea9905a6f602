//! All the types that the program's attributes mention, gathered on first use.

use super::info::{Boxes, Edge, Kind, TypeInfo};
use super::reflect::Reflect;
use crate::hash::FastMap;
use crate::registry;
use once_cell::sync::Lazy;
use std::any::TypeId;
use std::sync::{Mutex, PoisonError};

pub(crate) type IdMap<V> = FastMap<TypeId, V>;

/// The known types. It never changes once built, so no answer depends on earlier calls.
pub(crate) struct Graph {
    types: IdMap<&'static TypeInfo>,
    boxes: IdMap<Boxed>,
}

/// A `Box`, `Rc` or `Arc` of an abstract type.
#[derive(Clone, Copy)]
pub(crate) struct Boxed {
    pub(crate) pointer: &'static str,
    pub(crate) of: &'static TypeInfo,
    pub(crate) markers: &'static str,
}

pub(crate) fn graph() -> &'static Graph {
    static GRAPH: Lazy<Graph> = Lazy::new(Graph::new);
    &GRAPH
}

macro_rules! infos {
    ($($type:ty),*) => { [$(<$type as Reflect>::INFO),*] };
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
pub(crate) fn registered(id: TypeId) -> Option<&'static TypeInfo> {
    REGISTERED.get(&id).copied()
}

static REGISTERED: Lazy<IdMap<&TypeInfo>> = Lazy::new(|| {
    let mut edges = IdMap::<(&TypeInfo, Vec<Edge>)>::default();
    for info in registry::impls() {
        let (_, merged) = edges.entry(info.id).or_insert((info, Vec::new()));
        for edge in info.own_edges() {
            if merged.iter().all(|known| known.to != edge.to) {
                merged.push(*edge);
            }
        }
    }
    edges.into_iter().map(|(id, (info, merged))| (id, with_edges(info, merged))).collect()
});

/// The known description of a concrete type, or else one without a name.
pub(crate) fn describe(id: TypeId) -> &'static TypeInfo {
    static UNNAMED: Lazy<Mutex<IdMap<&TypeInfo>>> = Lazy::new(Mutex::default);
    registered(id).or_else(|| graph().types.get(&id).copied()).unwrap_or_else(|| {
        let new = || &*Box::leak(Box::new(TypeInfo { id, name: None, kind: Kind::Concrete { edges: &[] } }));
        UNNAMED.lock().unwrap_or_else(PoisonError::into_inner).entry(id).or_insert_with(new)
    })
}

impl Graph {
    /// It takes only the names of the types that are not registered: what an instance of an open
    /// generic type is under must not depend on whether some method happens to name it.
    fn new() -> Self {
        let mut graph = Self { types: REGISTERED.clone(), boxes: IdMap::default() };
        let parents = REGISTERED.values().flat_map(|info| info.own_edges()).map(|edge| edge.to);
        parents.chain(registry::mentions()).chain(BUILT_IN).chain([TypeInfo::ANY]).for_each(|info| graph.mention(info));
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
