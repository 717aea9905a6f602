//! The traits through which the compiler tells the runtime about types, and checks methods.

use super::graph;
use super::info::TypeInfo;
use std::any::{Any, TypeId};
use std::marker::PhantomData;
use std::rc::Rc;
use std::sync::Arc;

/// A type that can be dispatched on: a sized type, or the `dyn` of an abstract type.
///
/// # Safety
/// `INFO` describes `Self` less its auto traits, which is `Bare`, and `Needs` names those traits.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither a concrete type nor an abstract type",
    label = "cannot be dispatched on",
    note = "a `dyn` type needs `#[abstract_type]` on its trait, and may add only `Send` and `Sync` to it",
    note = "to pass a parameter of a `#[dispatch]` function through as it is, mark it `#[plain]`"
)]
pub unsafe trait Reflect: 'static {
    /// The type's description.
    const INFO: &'static TypeInfo;
    /// `Self` without `+ Send` and `+ Sync`.
    type Bare: ?Sized;
    /// `Concrete`, or the [`Marked`] that says which auto traits a `dyn` type claims.
    type Needs: Needs;

    /// Asks a value what it is.
    fn describe(&self) -> Described<'_>;
}

// SAFETY: a sized type has no auto traits written on it.
#[diagnostic::do_not_recommend]
unsafe impl<T: 'static> Reflect for T {
    // SAFETY: there are no edges.
    const INFO: &'static TypeInfo = &unsafe { TypeInfo::concrete::<T>(&[]) };
    type Bare = T;
    type Needs = Concrete;

    #[inline]
    fn describe(&self) -> Described<'_> {
        Described { info: Self::INFO, any: self, is_pointer: false }
    }
}

/// A generic type whose every instance is under the same abstract types.
///
/// # Safety
/// `INFO` describes `Self`.
pub unsafe trait Open: 'static {
    /// The instance's description, with all its edges.
    const INFO: &'static TypeInfo;
}

/// An open generic type whose own `#[subtype(…)]` names `A`, or a pointer whose impl forwards to an `A`.
///
/// # Safety
/// `INFO` describes `Self`.
#[diagnostic::on_unimplemented(
    message = "this generic impl is not named in a `#[subtype(…)]` on `{Self}`",
    label = "`{Self}` does not say that it is under `{A}`",
    note = "if the impl holds for every instance, name it on the type, as in `#[subtype(impl Trait, where T: Bound)] struct Name<T>`",
    note = "if it holds for only some, or the type is another crate's, list the types here, as in `#[subtype(T in [i64, f64])]`"
)]
pub unsafe trait Announced<A: ?Sized> {
    /// The instance's description, with all its edges.
    const INFO: &'static TypeInfo;
}

macro_rules! forwarding {
    ($($pointer:ident)*) => {$(
        // SAFETY: `INFO` is made for `Self`, and has no edges.
        #[diagnostic::do_not_recommend]
        unsafe impl<T: ?Sized + 'static, A: ?Sized + Contains<T>> Announced<A> for $pointer<T> {
            const INFO: &'static TypeInfo = <Self as Reflect>::INFO;
        }
    )*};
}
forwarding!(Box Rc Arc);

/// What the hidden method of an abstract type returns. Safe code cannot make one.
pub struct Description {
    info: &'static TypeInfo,
    is_pointer: bool,
}

impl Description {
    /// For a type whose impls are all registered. The lookup happens in the binary that holds the
    /// impl, so a value from a plugin is described by the plugin's own registry.
    ///
    /// # Safety
    /// `id` is the type of the value that is being asked.
    pub unsafe fn registered(id: TypeId) -> Self {
        Self { info: graph::describe(id), is_pointer: false }
    }

    /// For an instance of an open generic type, which has edges, or of a forwarding impl, which has none.
    ///
    /// # Safety
    /// `info` describes the type of the value that is being asked.
    pub unsafe fn open(info: &'static TypeInfo) -> Self {
        Self { info, is_pointer: !info.has_own_edges() }
    }
}

/// A value, with the description of its concrete type.
pub struct Described<'a> {
    pub(crate) info: &'static TypeInfo,
    pub(crate) any: &'a dyn Any,
    /// It is under the type that it was passed as only through a forwarding impl.
    pub(crate) is_pointer: bool,
}

impl<'a> Described<'a> {
    /// Pairs a value with what it says of itself. One that speaks of another type has forwarded the question.
    pub fn new(Description { info, is_pointer }: Description, any: &'a dyn Any) -> Self {
        if info.id == any.type_id() {
            Self { info, any, is_pointer }
        } else {
            Self { is_pointer: true, ..Self::of_any(any) }
        }
    }

    fn of_any(any: &'a dyn Any) -> Self {
        Self { info: graph::describe(any.type_id()), any, is_pointer: false }
    }
}

/// The types at or under the abstract type `Self`.
///
/// # Safety
/// `Self` is the `dyn` of a trait that `T` implements.
pub unsafe trait Contains<T: ?Sized> {}

// SAFETY: the bound is that trait.
unsafe impl<T: ?Sized + Any> Contains<T> for dyn Any {}

/// A type at or under `B`.
///
/// # Safety
/// `B` is the `dyn` of a trait that `Self` implements.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not under `{B}`",
    label = "not known to be under `{B}`",
    note = "a concrete type is under what its `#[subtype]` attributes name, and an abstract type under its supertraits"
)]
pub unsafe trait Under<B: ?Sized> {}

// SAFETY: `Contains` says so.
#[diagnostic::do_not_recommend]
unsafe impl<T: ?Sized, B: ?Sized + Reflect<Bare: Contains<T>>> Under<B> for T {}

/// The [`Reflect::Needs`] of a sized type.
pub enum Concrete {}

/// The [`Reflect::Needs`] of a `dyn` type.
pub struct Marked<const SEND: bool, const SYNC: bool>(PhantomData<()>);

/// Either of those two.
pub trait Needs {
    /// Whether `Send` is written on the type, and whether `Sync` is.
    const MARKERS: [bool; 2];
}

impl Needs for Concrete {
    const MARKERS: [bool; 2] = [false; 2];
}

impl<const SEND: bool, const SYNC: bool> Needs for Marked<SEND, SYNC> {
    const MARKERS: [bool; 2] = [SEND, SYNC];
}

/// A type whose values may be seen as a type with these needs.
///
/// # Safety
/// `Self` has the auto traits that `Needs` names.
#[diagnostic::on_unimplemented(
    message = "this would add `Send` or `Sync` to `{Self}`",
    label = "`{Self}` does not promise that",
    note = "remove the `+ Send` or `+ Sync` here, or add it where the value is declared"
)]
pub unsafe trait Meets<Needs> {}

macro_rules! meets {
    ($($needs:ty: [$($bound:ident)*],)*) => {$(
        // SAFETY: the bounds are the auto traits that are needed.
        #[diagnostic::do_not_recommend]
        unsafe impl<T: ?Sized $(+ $bound)*> Meets<$needs> for T {}
    )*};
}
meets! {
    Concrete: [],
    Marked<false, false>: [],
    Marked<true, false>: [Send],
    Marked<false, true>: [Sync],
    Marked<true, true>: [Send Sync],
}

macro_rules! reflect_any {
    ($($type:ty: $needs:ty,)*) => {$(
        // SAFETY: the needs are the auto traits written on the type.
        #[diagnostic::do_not_recommend]
        unsafe impl Reflect for $type {
            const INFO: &'static TypeInfo = TypeInfo::ANY;
            type Bare = dyn Any;
            type Needs = $needs;

            fn describe(&self) -> Described<'_> {
                Described::of_any(self)
            }
        }
    )*};
}
reflect_any! {
    dyn Any: Marked<false, false>,
    dyn Any + Send: Marked<true, false>,
    dyn Any + Sync: Marked<false, true>,
    dyn Any + Send + Sync: Marked<true, true>,
}
