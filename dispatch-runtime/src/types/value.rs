//! Asking a value about its type, and seeing it as another.

use super::info::{Kind, TypeInfo, Views};
use super::reflect::{Meets, Reflect};
use super::ty::Type;
use super::wide::{self, Vtable, is_wide};
use crate::cache::map::Map;
use std::ptr;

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
    static TYPES: Map<&TypeInfo> = Map::new();
    Type::new(TYPES.get_or_insert(key(value), || value.describe().info))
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
    Some(unsafe { &*wide::join(ptr::from_ref(value).cast(), vtable) })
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
    Some(unsafe { &mut *wide::join(ptr::from_mut(value).cast_const().cast(), vtable) })
}

/// `Some` if the value is a `T`. If `T` is abstract, it holds the vtable that shows it as one.
#[inline]
pub(crate) fn view<T: ?Sized + Reflect, V: ?Sized + Reflect>(value: &V) -> Option<Vtable> {
    if const { !is_wide::<T>() } {
        return (type_of(value).info == T::INFO).then_some(Vtable::NONE);
    }
    if T::INFO == V::INFO {
        return Some(wide::split(value).1);
    }
    let vtable = views(T::INFO).0.get_or_insert(key(value), || {
        let value = value.describe();
        let view = if T::INFO.is_any() { Some(wide::split(value.any).1) } else { value.info.vtable_for(T::INFO) };
        view.unwrap_or(Vtable::NONE).0
    });
    (!vtable.is_null()).then_some(Vtable(vtable))
}

/// An upcast may keep the vtable, and an instance of an open generic type says less of itself as a
/// `dyn Any`. So the lowest bit tells the two apart.
#[inline(always)]
fn key<V: ?Sized + Reflect>(value: &V) -> usize {
    if const { is_wide::<V>() } {
        wide::split(value).1.0.addr() | usize::from(V::INFO.is_any())
    } else {
        wide::split(value.describe().any).1.0.addr() | 1
    }
}

#[inline(always)]
fn views(target: &'static TypeInfo) -> &'static Views {
    static OF_GENERIC_TRAITS: Map<&Views> = Map::new();
    match target.kind {
        Kind::Abstract { views: Some(views), .. } => views,
        _ => OF_GENERIC_TRAITS.get_or_insert(ptr::from_ref(target).addr(), || &*Box::leak(Box::new(Views::new()))),
    }
}
