//! What the program knows about one type, as constant data.

use super::graph::registered;
use super::reflect::Abstract;
use crate::wide::Vtable;
use std::any::{Any, TypeId, type_name};
use std::rc::Rc;
use std::sync::Arc;

/// One description of a type. A type may have many, and `id` is its only identity.
pub struct TypeInfo {
    pub(crate) id: TypeId,
    /// `None` for a type that was met only behind `dyn Any`.
    pub(crate) name: Option<fn() -> &'static str>,
    pub(crate) kind: Kind,
}

#[derive(Clone, Copy)]
pub(crate) enum Kind {
    Concrete {
        /// What this description says that the type is under. The graph may know of more.
        edges: &'static [Edge],
    },
    Abstract {
        /// One for each supertrait: `None` where that is no abstract type.
        parents: &'static [Option<&'static TypeInfo>],
        /// One for each way to add `Send` and `Sync`.
        boxes: &'static [Boxes],
    },
}

/// The fact that a concrete type is under an abstract one, with the vtable that shows it as that.
#[derive(Clone, Copy)]
pub struct Edge {
    pub(crate) to: &'static TypeInfo,
    pub(crate) vtable: Vtable,
}

impl Edge {
    /// Takes a null pointer to the concrete type, coerced to the abstract one.
    pub const fn new<A: ?Sized + Abstract>(null: *const A) -> Self {
        Self { to: A::INFO, vtable: Vtable::of(null) }
    }
}

/// The types of the owning pointers to one `dyn` type, in the order of `Boxes::NAMES`.
#[derive(Clone, Copy)]
pub struct Boxes(pub(crate) [TypeId; 3]);

impl Boxes {
    pub(crate) const NAMES: [&str; 3] = ["Box", "Rc", "Arc"];
    /// The order in which an abstract type lists its `Boxes`.
    pub(crate) const MARKERS: [&str; 4] = ["", " + Send", " + Sync", " + Send + Sync"];

    /// The pointers to `D`.
    pub const fn of<D: ?Sized + 'static>() -> Self {
        Self([TypeId::of::<Box<D>>(), TypeId::of::<Rc<D>>(), TypeId::of::<Arc<D>>()])
    }
}

impl TypeInfo {
    pub(crate) const ANY: &'static Self = <dyn Any as Abstract>::INFO;

    /// Describes the concrete type `T`.
    ///
    /// # Safety
    /// Each edge was made from a pointer to `T`.
    pub const unsafe fn concrete<T: 'static>(edges: &'static [Edge]) -> Self {
        Self { id: TypeId::of::<T>(), name: Some(type_name::<T>), kind: Kind::Concrete { edges } }
    }

    /// Describes the abstract type `A`.
    ///
    /// # Safety
    /// `A` is the `dyn` type of a trait, without auto traits, and the parents are supertraits of it.
    pub const unsafe fn of_trait<A: ?Sized + 'static>(
        parents: &'static [Option<&'static Self>],
        boxes: &'static [Boxes],
    ) -> Self {
        Self { id: TypeId::of::<A>(), name: Some(type_name::<A>), kind: Kind::Abstract { parents, boxes } }
    }

    pub(crate) fn is_abstract(&self) -> bool {
        matches!(self.kind, Kind::Abstract { .. })
    }

    pub(crate) fn is_any(&self) -> bool {
        self.id == TypeId::of::<dyn Any>()
    }

    /// The edges in this description alone.
    pub(super) fn own_edges(&self) -> &'static [Edge] {
        match self.kind {
            Kind::Concrete { edges } => edges,
            Kind::Abstract { .. } => &[],
        }
    }

    pub(crate) fn has_own_edges(&self) -> bool {
        !self.own_edges().is_empty()
    }

    /// Every abstract type that a concrete type is under, perhaps more than once.
    pub(crate) fn edges(&self) -> impl Iterator<Item = &'static Edge> + use<> {
        let known = registered(self.id).filter(|known| !std::ptr::eq(*known, self));
        self.own_edges().iter().chain(known.map_or(&[][..], Self::own_edges))
    }

    /// The vtable that shows a concrete type as the abstract type `target`, if it is under that.
    pub(crate) fn vtable_for(&self, target: &Self) -> Option<Vtable> {
        self.edges().find(|edge| edge.to == target).map(|edge| edge.vtable)
    }

    /// The supertraits of an abstract type that are abstract types.
    pub(super) fn supertraits(&self) -> impl Iterator<Item = &'static Self> + use<> {
        let parents = match self.kind {
            Kind::Abstract { parents, .. } => parents,
            Kind::Concrete { .. } => &[],
        };
        parents.iter().flatten().copied()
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

impl PartialEq for TypeInfo {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}
