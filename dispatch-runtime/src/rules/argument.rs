//! The arguments of a call, as selection sees them.

use crate::types::info::TypeInfo;
use crate::types::reflect::Reflect;
use std::any::TypeId;
use std::sync::Arc;

/// The type of one dispatched argument, real or supposed.
#[derive(Clone)]
pub(crate) struct Argument {
    pub(crate) info: &'static TypeInfo,
    /// Zero for the type `info` itself. Any other number stands for some concrete type under the
    /// abstract `info` of which nothing more is known, and different numbers for different types.
    pub(crate) stranger: usize,
    /// It is a pointer with a forwarding impl, which only a method that names it may take.
    pub(crate) is_pointer: bool,
    above: Arc<[&'static TypeInfo]>,
}

impl Argument {
    /// The type `info`, passed where `declared` is expected.
    pub(crate) fn supposed(info: &'static TypeInfo, declared: &'static TypeInfo, stranger: usize) -> Self {
        let mut above = info.ancestors();
        above.extend(declared.ancestors().into_iter().chain([declared]));
        Self { info, stranger, is_pointer: false, above: above.into() }
    }

    pub(crate) fn of<D: ?Sized + Reflect>(value: &D) -> Self {
        let value = value.describe();
        // A value is under only what it has a vtable for.
        let above = value.info.edges().map(|edge| edge.to).chain([D::INFO]).collect();
        Self { info: value.info, stranger: 0, is_pointer: value.is_pointer, above }
    }

    pub(crate) fn is_under(&self, info: &TypeInfo) -> bool {
        self.info == info || (!self.is_pointer && (self.above.contains(&info) || info.is_any()))
    }

    /// Whether it is of this type, and is under more than this description says.
    pub(crate) fn knows_more_than(&self, info: &TypeInfo) -> bool {
        self.info == info && !self.above.iter().all(|above| info.is_under(above))
    }

    /// Equal for arguments that the diagonal rule calls alike.
    pub(crate) fn identity(&self) -> (TypeId, usize) {
        (self.info.id, self.stranger)
    }
}
