//! Asking the compiler about a type that a macro knows only by its tokens.
//!
//! Where an inherent constant of [`Probe`] applies, it hides the one from [`Fallback`].

use super::carrier::Carrier;
use crate::rules::signature::Param;
use crate::types::info::{Abstract, TypeInfo};
use crate::types::reflect::{Open, Reflect};
use std::marker::PhantomData;

/// The answers for `T`.
pub struct Probe<T: ?Sized>(PhantomData<T>);

/// The answers for a type that is not what the question is about.
pub trait Fallback {
    /// For a type that cannot be dispatched on.
    const PARAM: &'static Param = &Param::OPAQUE;
    /// For a pair of two types.
    const IS_ONE_TYPE: bool = false;
    /// For a supertrait that is no abstract type.
    const PARENT: Option<&'static TypeInfo> = None;
    /// For a type that does not describe itself.
    const OPEN: Option<&'static TypeInfo> = None;
}

impl<T: ?Sized> Fallback for Probe<T> {}

impl<C: Carrier<Target: Reflect>> Probe<C> {
    pub const PARAM: &'static Param = &Param::of::<C::Target>();
}

impl<A: ?Sized + Abstract> Probe<A> {
    pub const PARENT: Option<&'static TypeInfo> = Some(A::INFO);
}

impl<C: Carrier<Target: Open>> Probe<C> {
    pub const OPEN: Option<&'static TypeInfo> = Some(<C::Target as Open>::INFO);
}

impl<T> Probe<(T, T)> {
    pub const IS_ONE_TYPE: bool = true;
}

/// The members of a `type_list!`. With a type of its own as `Here`, any crate can write impls for them.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a list of types", note = "declare it with `type_list!`")]
pub trait Nth<const INDEX: usize, Here> {
    /// The member.
    type Member: ?Sized;
}
