//! Asking the compiler about a type that a macro knows only by its tokens.
//!
//! Where an inherent constant of [`Probe`] applies, it hides the one from [`Fallback`].

use super::Carrier;
use crate::signature::Param;
use crate::types::info::TypeInfo;
use crate::types::reflect::{Abstract, Open, Reflect, Under};
use std::marker::PhantomData;

/// The answers for `T`.
pub struct Probe<T: ?Sized>(PhantomData<T>);

/// The answers for a type that is not what the question is about.
pub trait Fallback {
    /// For a parameter that is passed through. It accepts nothing, and is never looked at.
    const PARAM: &'static Param = &Param::new(<std::convert::Infallible as Reflect>::INFO);
    /// For a supertrait that is no abstract type.
    const PARENT: Option<&'static TypeInfo> = None;
    /// For a type that does not describe itself.
    const OPEN: Option<&'static TypeInfo> = None;
}

impl<T: ?Sized> Fallback for Probe<T> {}

impl<C: Carrier<Target: Reflect>> Probe<C> {
    pub const PARAM: &'static Param = &Param::new(C::Target::INFO);
}

impl<A: ?Sized + Abstract> Probe<A> {
    pub const PARENT: Option<&'static TypeInfo> = Some(A::INFO);
}

impl<C: Carrier<Target: Open>> Probe<C> {
    pub const OPEN: Option<&'static TypeInfo> = Some(<C::Target as Open>::INFO);
}

/// A type that a union may list, on a parameter that is written as `W`.
#[diagnostic::on_unimplemented(
    message = "a union that is written as `{W}` cannot have the member `{Self}`",
    label = "not a type under `{W}`",
    note = "write the parameter with a `dyn` type that all the members are under, such as `dyn Any`",
    note = "each member is a concrete type or the `dyn` of an abstract type, without the pointer"
)]
pub trait Member<W: ?Sized> {
    const MEMBER: &'static TypeInfo;
}

#[diagnostic::do_not_recommend]
impl<M: ?Sized + Reflect + Under<W>, W: ?Sized> Member<W> for M {
    const MEMBER: &'static TypeInfo = M::INFO;
}

impl<C: Carrier> Probe<C> {
    /// A member `M` of a union whose written type is `C`, with what [`Probe::OPEN`] says of it.
    pub const fn member<M: ?Sized + Member<C::Target>>(open: Option<&'static TypeInfo>) -> &'static TypeInfo {
        match open {
            Some(info) => info,
            None => M::MEMBER,
        }
    }
}
