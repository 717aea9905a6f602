//! What the program knows about one type, as constant data.

use super::wide::Vtable;
use crate::cache::map::Map;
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
        /// `None` for a generic trait, which can have no static.
        views: Option<&'static Views>,
    },
    /// Stands for all the instances of an open generic type, as an abstract type does for its subtypes.
    Open {
        /// Those of its abstract types that are the same for every instance.
        parents: &'static [Option<&'static TypeInfo>],
    },
}

/// The `dyn` of an abstract type, without `+ Send` or `+ Sync`.
///
/// # Safety
/// `INFO` describes `Self`, whose trait has `Any` as a supertrait.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an abstract type",
    label = "not an abstract type",
    note = "mark the trait `#[abstract_type]`; or, if it is to stay a plain trait, implement it without `#[subtype]`"
)]
pub unsafe trait Abstract: 'static {
    /// The type's description.
    const INFO: &'static TypeInfo;
}

// SAFETY: `Any` counts as its own supertrait.
#[diagnostic::do_not_recommend]
unsafe impl Abstract for dyn Any {
    const INFO: &'static TypeInfo = {
        const BOXES: &[Boxes] = &[
            Boxes::of::<dyn Any>(),
            Boxes::of::<dyn Any + Send>(),
            Boxes::of::<dyn Any + Sync>(),
            Boxes::of::<dyn Any + Send + Sync>(),
        ];
        static VIEWS: Views = Views::new();
        // SAFETY: `dyn Any` is the `dyn` of a trait and has no parents, and the views are its own.
        &unsafe { TypeInfo::of_trait::<dyn Any>(&[], BOXES, Some(&VIEWS)) }
    };
}

/// For one abstract type, the vtables that show values as that, by their own vtables. Null stands for "not under it".
pub struct Views(pub(super) Map);

impl Views {
    /// None yet.
    #[expect(clippy::new_without_default, reason = "it is for statics")]
    pub const fn new() -> Self {
        Self(Map::new())
    }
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
    /// No other type has these views.
    pub const unsafe fn of_trait<A: ?Sized + 'static>(
        parents: &'static [Option<&'static Self>],
        boxes: &'static [Boxes],
        views: Option<&'static Views>,
    ) -> Self {
        Self { id: TypeId::of::<A>(), name: Some(type_name::<A>), kind: Kind::Abstract { parents, boxes, views } }
    }

    /// Describes the instances of an open generic type.
    ///
    /// # Safety
    /// No value has the type `Identity`, and nothing else describes it.
    pub const unsafe fn of_instances<Identity: 'static>(
        name: fn() -> &'static str,
        parents: &'static [Option<&'static Self>],
    ) -> Self {
        Self { id: TypeId::of::<Identity>(), name: Some(name), kind: Kind::Open { parents } }
    }

    pub(crate) fn is_abstract(&self) -> bool {
        !matches!(self.kind, Kind::Concrete { .. })
    }

    pub(crate) fn is_open(&self) -> bool {
        matches!(self.kind, Kind::Open { .. })
    }

    pub(crate) fn is_any(&self) -> bool {
        self.id == TypeId::of::<dyn Any>()
    }

    /// The edges in this description alone.
    pub(super) fn own_edges(&self) -> &'static [Edge] {
        match self.kind {
            Kind::Concrete { edges } => edges,
            Kind::Abstract { .. } | Kind::Open { .. } => &[],
        }
    }

    pub(crate) fn has_own_edges(&self) -> bool {
        !self.own_edges().is_empty()
    }

    /// The supertraits of an abstract type that are abstract types.
    pub(super) fn supertraits(&self) -> impl Iterator<Item = &'static Self> + use<> {
        let parents = match self.kind {
            Kind::Abstract { parents, .. } | Kind::Open { parents } => parents,
            Kind::Concrete { .. } => &[],
        };
        parents.iter().flatten().copied()
    }
}

impl PartialEq for TypeInfo {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}
