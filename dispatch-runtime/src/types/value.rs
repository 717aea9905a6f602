//! Asking a value about its type, and seeing it as another.

use super::Type;
use super::info::TypeInfo;
use super::reflect::{Described, Meets, Reflect};
use crate::cache::{Grid, Route, Trie};
use crate::wide::{self, Vtable, is_wide};
use std::marker::PhantomData;
use std::ptr::{self, NonNull};

/// The concrete type of a value.
///
/// It answers about the value that it is given, so for a box pass `&*boxed`.
///
/// ```
/// use multidispatch::{Type, type_of};
/// use std::any::Any;
///
/// let boxed: Box<dyn Any> = Box::new(1.5);
/// assert_eq!(type_of(&*boxed), Type::of::<f64>());
/// ```
#[inline]
#[must_use]
pub fn type_of<V: ?Sized + Reflect>(value: &V) -> Type<V> {
    if const { !is_wide::<V>() } {
        return Type::new(V::INFO);
    }
    // SAFETY: the code of a route from `ask` is a `&'static TypeInfo`.
    Type::new(unsafe { ask::<V, V>(value).code.cast().as_ref() })
}

/// Whether a value's type is `T` or lies under it.
///
/// It answers about the value that it is given, so for a box pass `&*boxed`.
///
/// ```
/// use multidispatch::{abstract_type, isa, subtype};
///
/// #[abstract_type] trait Animal {}
/// #[subtype(Animal)] struct Sheep;
///
/// let animal: &dyn Animal = &Sheep;
/// assert!(isa::<Sheep>(animal) && isa::<dyn Animal>(&Sheep) && !isa::<dyn Animal>(&7));
/// ```
#[inline]
#[must_use]
pub fn isa<T: ?Sized + Reflect>(value: &(impl ?Sized + Reflect)) -> bool {
    view::<T, _>(value).is_some()
}

/// Sees a value as a `T`, if it [`isa`] one: down the hierarchy, up or across.
///
/// `T` may have `+ Send` or `+ Sync` only if the given type has. It does not look inside a box, so
/// pass `&*boxed`.
///
/// ```
/// use multidispatch::{abstract_type, cast, subtype};
///
/// #[abstract_type] trait Food {}
/// #[abstract_type] trait Fried { fn minutes(&self) -> u8; }
/// #[subtype(Food)] struct Potato;
/// #[subtype] impl Fried for Potato { fn minutes(&self) -> u8 { 7 } }
///
/// let food: &dyn Food = &Potato;
/// assert_eq!(cast::<dyn Fried>(food).unwrap().minutes(), 7);
/// assert!(cast::<String>(food).is_none());
/// ```
#[inline]
#[must_use]
pub fn cast<T: ?Sized + Reflect>(value: &(impl ?Sized + Reflect + Meets<T::Needs>)) -> Option<&T> {
    let vtable = view::<T, _>(value)?;
    // SAFETY: the value is a `T` with that vtable, and `Meets` vouches for the auto traits.
    Some(unsafe { &*wide::join(ptr::from_ref(value).cast(), || vtable) })
}

/// Like [`cast`], for a value that may be changed. For a box, pass `&mut *boxed`.
///
/// ```
/// use multidispatch::{cast, cast_mut};
/// use std::any::Any;
///
/// let mut count: Box<dyn Any> = Box::new(1u8);
/// *cast_mut::<u8>(&mut *count).unwrap() += 1;
/// assert_eq!(cast::<u8>(&*count), Some(&2));
/// assert_eq!(cast_mut::<u8>(&mut count), None);
/// ```
#[inline]
#[must_use]
pub fn cast_mut<T: ?Sized + Reflect>(value: &mut (impl ?Sized + Reflect + Meets<T::Needs>)) -> Option<&mut T> {
    let vtable = view::<T, _>(value)?;
    // SAFETY: as in `cast`. The result takes over the unique borrow.
    Some(unsafe { &mut *wide::join(ptr::from_mut(value).cast_const().cast(), || vtable) })
}

/// `Some` if the value is a `T`. If `T` is abstract, it holds the vtable that shows it as one.
#[inline]
pub(crate) fn view<T: ?Sized + Reflect, V: ?Sized + Reflect>(value: &V) -> Option<Vtable> {
    let vtable = ask::<T, V>(value).data;
    (!vtable.is_null()).then_some(Vtable(vtable))
}

/// A question about values of one static type. Its address is part of a cache key.
struct Query {
    source: &'static TypeInfo,
    target: &'static TypeInfo,
}

struct QueryOf<T: ?Sized, V: ?Sized>(PhantomData<T>, PhantomData<V>);

impl<T: ?Sized + Reflect, V: ?Sized + Reflect> QueryOf<T, V> {
    const QUERY: &'static Query = &Query { source: V::INFO, target: T::INFO };
}

static GRID: Grid = Grid::new();
static SPILL: Trie<Route> = Trie::new();

/// A route whose code is the value's `TypeInfo`, and whose data is null unless the value is a `T`.
#[inline]
fn ask<T: ?Sized + Reflect, V: ?Sized + Reflect>(value: &V) -> Route {
    let query = QueryOf::<T, V>::QUERY;
    let own = if const { is_wide::<V>() } { wide::split(value).1 } else { wide::split(value.describe().any).1 };
    match GRID.get(None, key(query, own)) {
        Some(route) => route,
        None => ask_slowly(query, own, value),
    }
}

#[inline]
fn key(query: &'static Query, own: Vtable) -> [usize; 2] {
    [ptr::from_ref(query).addr(), own.0.addr()]
}

#[cold]
#[inline(never)]
fn ask_slowly<V: ?Sized + Reflect>(query: &'static Query, own: Vtable, value: &V) -> Route {
    let key = key(query, own);
    SPILL.get(&key).copied().unwrap_or_else(|| answer(query, own, &value.describe()))
}

fn answer(query: &'static Query, own: Vtable, value: &Described<'_>) -> Route {
    let view = Views::new(value, query.source, own).of(value.info, query.target);
    let route = Route { code: NonNull::from(value.info).cast(), data: view.map_or(ptr::null(), |view| view.0) };
    let key = key(query, own);
    GRID.get_or_insert(&key, || route).unwrap_or_else(|| *SPILL.get_or_insert(&key, || route))
}

/// The vtables that a value brings along, beside those in the edges of its type.
#[derive(Clone, Copy)]
pub(crate) struct Views {
    /// The type that the value was passed as.
    source: &'static TypeInfo,
    pub(crate) own: Vtable,
    any: Vtable,
}

impl Views {
    pub(crate) fn new(value: &Described<'_>, source: &'static TypeInfo, own: Vtable) -> Self {
        Self { source, own, any: wide::split(value.any).1 }
    }

    /// `Some` if a value of the concrete type `info` is a `target`: if that is abstract, with the
    /// vtable that shows it as one, and otherwise with one that has no use.
    pub(crate) fn of(&self, info: &TypeInfo, target: &TypeInfo) -> Option<Vtable> {
        if !target.is_abstract() {
            (info == target).then_some(self.any)
        } else if target == self.source {
            Some(self.own)
        } else if target.is_any() {
            Some(self.any)
        } else {
            info.vtable_for(target)
        }
    }
}
