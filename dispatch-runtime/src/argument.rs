//! The arguments of a call, as selection sees them.

use crate::cache::Trie;
use crate::signature::Param;
use crate::types::info::TypeInfo;
use crate::types::reflect::Reflect;
use crate::types::value::{self, Views};
use crate::wide::{self, Vtable};
use std::any::TypeId;
use std::sync::Arc;

/// A dispatched argument with its static type erased.
#[derive(Clone, Copy)]
pub struct Raw {
    /// Null for a `Type`.
    pub(crate) data: *const (),
    /// The value's vtable, or the `TypeInfo` of a `Type`. Selection depends on nothing else.
    pub(crate) key: *const (),
}

impl Raw {
    #[inline(always)]
    pub(crate) fn value<D: ?Sized>(value: &D) -> Self {
        let (data, Vtable(key)) = wide::split(value);
        Self { data, key }
    }

    /// All the arguments of a variadic call.
    #[inline]
    pub(crate) fn chain<D: ?Sized>(fixed: &[Self], rest: &[&D]) -> impl Iterator<Item = Self> {
        fixed.iter().copied().chain(rest.iter().map(|&item| Self::value(item)))
    }
}

/// The type of one dispatched argument, real or supposed.
#[derive(Clone)]
pub(crate) struct Argument {
    pub(crate) info: &'static TypeInfo,
    /// Zero for the type `info` itself. Any other number stands for some concrete type under the
    /// abstract `info` of which nothing more is known, and different numbers for different types.
    pub(crate) stranger: usize,
    above: Arc<[&'static TypeInfo]>,
    /// `Some` for a real value.
    views: Option<Views>,
}

impl Argument {
    /// The type `info`, passed where `declared` is expected.
    pub(crate) fn supposed(info: &'static TypeInfo, declared: &'static TypeInfo, stranger: usize) -> Self {
        let mut above = info.ancestors();
        above.extend(declared.ancestors().into_iter().chain([declared]));
        Self { info, stranger, above: above.into(), views: None }
    }

    /// # Safety
    /// `raw` comes from a live reference to the `dyn` type `D`, perhaps with other auto traits.
    pub(crate) unsafe fn read_value<D: ?Sized + Reflect>(raw: Raw) -> Self {
        // SAFETY: this puts the caller's reference back together.
        let value = unsafe { &*wide::join::<D>(raw.data, || Vtable(raw.key)) }.describe();
        // A value is under only what it has a vtable for.
        let above = value.info.edges().map(|edge| edge.to).chain([D::INFO]).collect();
        Self { info: value.info, stranger: 0, above, views: Some(Views::new(&value, D::INFO, Vtable(raw.key))) }
    }

    /// # Safety
    /// `raw` comes from a `Type`.
    pub(crate) unsafe fn read_type<D: ?Sized + Reflect>(raw: Raw) -> Self {
        // SAFETY: the key of a `Type` is its `&'static TypeInfo`.
        Self::supposed(unsafe { &*raw.key.cast() }, D::INFO, 0)
    }

    pub(crate) fn is_under(&self, info: &TypeInfo) -> bool {
        self.info == info || self.above.contains(&info) || info.is_any()
    }

    /// Equal for arguments that the diagonal rule calls alike.
    pub(crate) fn identity(&self) -> (TypeId, usize) {
        (self.info.id, self.stranger)
    }

    /// The vtable that shows this value to a parameter of an abstract type. `None` for a `Type`.
    pub(crate) fn view(&self, param: &Param) -> Option<Vtable> {
        let views = self.views?;
        let mut descriptions = [self.info].into_iter().chain(self.member_of(param));
        Some(descriptions.find_map(|info| views.of(info, param.written)).expect(UNSEEN))
    }

    /// Sees to it that [`late_view`] has the answer that [`Argument::view`] has.
    pub(crate) fn prepare_late_view(&self, param: &Param) {
        if let Some((member, views)) =
            self.member_of(param).zip(self.views).filter(|(member, _)| member.has_own_edges())
        {
            MEMBERS.get_or_insert(&[views.own.0.addr()], || member);
        }
    }

    /// A union's member may know more about an instance of an open generic type than a bare `dyn Any` says.
    fn member_of(&self, param: &Param) -> Option<&'static TypeInfo> {
        param.members.iter().copied().find(|&member| member == self.info)
    }
}

const UNSEEN: &str = "a method applies only to what it can see";

/// By a value's vtable. Selection never reads it, so no answer depends on what it holds.
static MEMBERS: Trie<&TypeInfo> = Trie::new();

/// The vtable that shows a rest argument as a `W`, for one past those whose views a route holds.
#[inline(never)]
pub(crate) fn late_view<W: ?Sized + Reflect, D: ?Sized + Reflect>(item: &D) -> Vtable {
    let as_member = || MEMBERS.get(&[Raw::value(item).key.addr()])?.vtable_for(W::INFO);
    value::view::<W, D>(item).or_else(as_member).expect(UNSEEN)
}
