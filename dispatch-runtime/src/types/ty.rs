//! A type as a value.

use super::graph::graph;
use super::info::TypeInfo;
use super::name;
use super::reflect::{Reflect, Under};
use super::tree::Tree;
use std::any::Any;
use std::cmp::Reverse;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::marker::PhantomData;

/// A run-time type at or under `B`: a concrete type, or an abstract one.
///
/// It is a small `Copy` value, and compares equal across bounds. Get one from [`Type::of`],
/// [`type_of`](crate::type_of) or [`Type::named`]. A function that declares a `Type<dyn A>`
/// parameter dispatches on it.
///
/// ```
/// use multidispatch::{Type, abstract_type, subtype};
///
/// #[abstract_type] trait Food {}
/// #[abstract_type] trait Vegetable: Food {}
/// #[subtype(Vegetable, Food)] struct Leek;
///
/// let leek = Type::<dyn Food>::named("Leek").unwrap();
/// assert_eq!(leek, Type::of::<Leek>());
/// assert_eq!(leek.parents(), [Type::of::<dyn Vegetable>()]);
/// assert!(leek.is_subtype_of(Type::of::<dyn Food>()));
/// ```
pub struct Type<B: ?Sized = dyn Any> {
    pub(crate) info: &'static TypeInfo,
    bound: PhantomData<fn(&B) -> &B>,
}

impl Type {
    /// The type `T`: a concrete type such as `Rock`, or an abstract one such as `dyn Shape`.
    ///
    /// For an instance of an open generic type, the result equals the [`type_of`](crate::type_of) a
    /// value, but does not know its abstract types: as an argument, it dispatches as the parameter's
    /// declared bound. Take the `type_of` a `dyn` value, or list the instances.
    ///
    /// ```
    /// use multidispatch::{Type, abstract_type, dispatch, method, subtype, type_of};
    ///
    /// #[abstract_type] trait Food {}
    /// #[abstract_type] trait Preserve: Food {}
    /// #[subtype(Preserve, Food)] struct Tinned<T>(T);
    ///
    /// #[dispatch] fn keeps(_: Type<dyn Food>) -> bool { false }
    /// #[method] fn keeps(_: Type<dyn Preserve>) -> bool { true }
    ///
    /// let (written, asked) = (Type::of::<Tinned<u8>>(), type_of::<dyn Food>(&Tinned(1u8)));
    /// assert_eq!(written, asked);
    /// assert!(keeps(asked) && !keeps(written));
    /// ```
    #[must_use]
    pub const fn of<T: ?Sized + Reflect>() -> Type<T> {
        Type::new(T::INFO)
    }
}

impl<B: ?Sized + Reflect> Type<B> {
    /// The known type at or under `B` that has this name or full path.
    ///
    /// It is `None` if there is no such type, or if two share the name.
    #[must_use]
    pub fn named(name: &str) -> Option<Self> {
        let mut found = graph().under(B::INFO);
        found.retain(|info| info.name() == name || info.path().is_some_and(|path| path == name));
        match found[..] {
            [info] => Some(Self::new(info)),
            _ => None,
        }
    }

    /// The same type with the bound `N`, if it is at or under that: the checked inverse of [`widen`](Self::widen).
    ///
    /// ```
    /// use multidispatch::{Type, abstract_type, subtype};
    ///
    /// #[abstract_type] trait Food {}
    /// #[subtype(Food)] struct Leek;
    ///
    /// let [leek, byte] = [Type::of::<Leek>().erase(), Type::of::<u8>().erase()];
    /// assert!(leek.narrow::<dyn Food>().is_some() && byte.narrow::<dyn Food>().is_none());
    /// ```
    #[must_use]
    pub fn narrow<N: ?Sized + Reflect>(self) -> Option<Type<N>> {
        (self.info.is_under(N::INFO) || B::INFO.is_under(N::INFO)).then(|| Type::new(self.info))
    }
}

impl<B: ?Sized> Type<B> {
    #[inline]
    pub(crate) const fn new(info: &'static TypeInfo) -> Self {
        Self { info, bound: PhantomData }
    }

    fn sorted(mut types: Vec<&'static TypeInfo>) -> Vec<Self> {
        name::sort(&mut types);
        types.into_iter().map(Self::new).collect()
    }

    /// The same type, with no bound.
    #[inline]
    #[must_use]
    pub const fn erase(self) -> Type {
        Type::new(self.info)
    }

    /// The same type, with the wider bound `W`.
    #[inline]
    #[must_use]
    pub const fn widen<W: ?Sized>(self) -> Type<W>
    where
        B: Under<W>,
    {
        Type::new(self.info)
    }

    /// The name without module paths, such as `Shape` or `Point<f64>`.
    ///
    /// A type that was met only behind `dyn Any`, and that no attribute mentions, has a placeholder.
    #[must_use]
    pub fn name(self) -> String {
        self.info.name()
    }

    /// Whether this is `Any` or a trait marked `#[abstract_type]`.
    #[must_use]
    pub fn is_abstract(self) -> bool {
        self.info.is_abstract()
    }

    /// Whether values can have this very type.
    #[must_use]
    pub fn is_concrete(self) -> bool {
        !self.info.is_abstract()
    }

    /// Whether this type is `other` or lies under it.
    #[must_use]
    pub fn is_subtype_of<C: ?Sized>(self, other: Type<C>) -> bool {
        self.info.is_under(other.info)
    }

    /// The known types directly under this one, by name.
    #[must_use]
    pub fn subtypes(self) -> Vec<Self> {
        let mut types = graph().under(self.info);
        types.retain(|info| info.parents().contains(&self.info));
        Self::sorted(types)
    }

    /// The known concrete types under this one, at any depth, by name. A concrete type has none.
    #[must_use]
    pub fn concrete_subtypes(self) -> Vec<Self> {
        let mut types = graph().under(self.info);
        types.retain(|&info| !info.is_abstract() && info != self.info);
        Self::sorted(types)
    }

    /// The types directly above this one, by name. Only `Any` has none.
    #[must_use]
    pub fn parents(self) -> Vec<Type> {
        Type::sorted(self.info.parents())
    }

    /// All the types above this one, each before its own parents, with `Any` last.
    #[must_use]
    pub fn supertypes(self) -> Vec<Type> {
        let mut types = Type::sorted(self.info.ancestors());
        // A type has more ancestors than any of its parents.
        types.sort_by_cached_key(|ty| Reverse(ty.info.ancestors().len()));
        types.extend((!self.info.is_any()).then_some(Type::new(TypeInfo::ANY)));
        types
    }

    /// This type and the known types under it, to print or to draw.
    #[must_use]
    pub fn tree(self) -> Tree {
        Tree::new(self.info)
    }
}

impl<B: ?Sized> Clone for Type<B> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<B: ?Sized> Copy for Type<B> {}

impl<B: ?Sized, C: ?Sized> PartialEq<Type<C>> for Type<B> {
    #[inline]
    fn eq(&self, other: &Type<C>) -> bool {
        self.info.id == other.info.id
    }
}

impl<B: ?Sized> Eq for Type<B> {}

impl<B: ?Sized> Hash for Type<B> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.info.id.hash(state);
    }
}

impl<B: ?Sized> fmt::Display for Type<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.name())
    }
}

impl<B: ?Sized> fmt::Debug for Type<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
