//! What the rivals that dispatch on `TypeId`s share.

use crate::workload::{Item, Pair, total};
use rustc_hash::FxHashMap;
use std::any::{Any, TypeId};

/// A method, which may be called only with values of the types that it is filed under.
pub type Thunk = unsafe fn(*const (), *const ()) -> u64;

pub type Table = FxHashMap<(TypeId, TypeId), Thunk>;

/// What an `Item<N>` holds, without the second look at its `TypeId` that `downcast_ref` would take.
///
/// # Safety
///
/// `item` must point to an `Item<N>`.
#[inline(always)]
pub unsafe fn read<const N: usize>(item: *const ()) -> u64 {
    // SAFETY: the caller promises the type.
    unsafe { (*item.cast::<Item<N>>()).0 }
}

#[inline(always)]
pub fn address(value: &dyn Any) -> *const () {
    std::ptr::from_ref(value).cast()
}

#[inline(never)]
pub fn by_hash_map(table: &Table, calls: &[Pair<dyn Any>]) -> u64 {
    total(calls, |[a, b]| {
        let thunk = table[&(a.type_id(), b.type_id())];
        // SAFETY: the thunk is filed under the types of these values.
        unsafe { thunk(address(a), address(b)) }
    })
}
