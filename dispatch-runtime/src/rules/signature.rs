//! What a method accepts.

use super::argument::Argument;
use crate::types::info::TypeInfo;
use crate::types::reflect::{Needs, Reflect};

/// One parameter of a method.
#[derive(Clone, Copy)]
pub struct Param {
    /// The type that the body sees. For a variable, its bound.
    pub(crate) written: &'static TypeInfo,
    /// Its `+ Send` and `+ Sync`. They select nothing, but without them it is not the declared type of a `#[select]`.
    pub(crate) markers: [bool; 2],
    /// The members of a union, all under `written`. Empty if it is no union.
    pub(crate) members: &'static [&'static TypeInfo],
    pub(crate) variable: Option<&'static str>,
    pub(crate) rest: bool,
    /// It is known not to be the declared type of a `#[select]` parameter, even if it equals that.
    pub(crate) is_narrowed: bool,
}

impl Param {
    /// For a type that cannot be dispatched on: one that is passed through, or the declared type of a `#[select]`.
    pub(crate) const OPAQUE: Self = {
        enum Opaque {}
        Self::new(Opaque::INFO)
    };

    pub(crate) const fn new(written: &'static TypeInfo) -> Self {
        Self { written, markers: [false; 2], members: &[], variable: None, rest: false, is_narrowed: false }
    }

    /// A pointer to a `T`, or a `Type<T>`.
    pub(crate) const fn of<T: ?Sized + Reflect>() -> Self {
        Self { markers: T::Needs::MARKERS, ..Self::new(T::INFO) }
    }

    /// With `#[one_of]`.
    pub const fn one_of(self, members: &'static [&'static TypeInfo]) -> Self {
        Self { members, ..self }
    }

    /// Written as a type variable.
    pub const fn variable(self, name: &'static str) -> Self {
        Self { variable: Some(name), ..self }
    }

    /// With `#[rest]`.
    pub const fn rest(self) -> Self {
        Self { rest: true, ..self }
    }

    /// With the written type's own description, if it is an instance of an open generic type.
    pub const fn described(self, open: Option<&'static TypeInfo>) -> Self {
        match open {
            Some(written) => Self { written, ..self },
            None => self,
        }
    }

    /// In a block, the compiler says whether the written type is the declared one: in one instance, two
    /// types may be equal that the generic thunk took for different.
    pub const fn declared(self, is_declared: bool) -> Self {
        Self { is_narrowed: !is_declared, ..self }
    }

    /// As a member of a union.
    pub const fn member(self) -> &'static TypeInfo {
        self.written
    }

    /// As [`Param::accepted`].
    pub(crate) fn types(self) -> impl Iterator<Item = &'static TypeInfo> {
        self.members.iter().copied().chain(self.members.is_empty().then_some(self.written))
    }

    /// The types that it accepts, with all under them.
    pub(crate) fn accepted(&self) -> &[&'static TypeInfo] {
        if self.members.is_empty() { std::slice::from_ref(&self.written) } else { self.members }
    }

    pub(crate) fn accepts(&self, argument: &Argument) -> bool {
        self.accepted().iter().any(|member| argument.is_under(member))
    }
}

/// The dispatched parameters of a method, in one order. Only the last may be a rest parameter.
#[derive(Clone)]
pub(crate) struct Signature(Vec<Param>);

/// Why a signature does not accept a call.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Misfit {
    Arity,
    /// The argument at this position is outside its parameter.
    Type(usize),
    /// The arguments at these positions share a variable, but not a type.
    Diagonal(usize, usize),
}

impl Signature {
    pub(crate) fn new(params: impl IntoIterator<Item = Param>) -> Self {
        Self(params.into_iter().collect())
    }

    pub(crate) fn mirrored(&self) -> Self {
        Self::new(self.0.iter().rev().copied())
    }

    pub(crate) fn params(&self) -> &[Param] {
        &self.0
    }

    pub(crate) fn is_variadic(&self) -> bool {
        self.0.last().is_some_and(|last| last.rest)
    }

    /// How many parameters come before any rest parameter.
    pub(crate) fn fixed(&self) -> usize {
        self.0.len() - usize::from(self.is_variadic())
    }

    pub(crate) fn takes(&self, arity: usize) -> bool {
        arity == self.fixed() || (arity > self.fixed() && self.is_variadic())
    }

    /// The parameter for a position within an arity that it [takes](Self::takes).
    pub(crate) fn at(&self, position: usize) -> &Param {
        &self.0[position.min(self.0.len() - 1)]
    }

    /// The first position that has the same variable as this one, if that is an earlier one.
    pub(crate) fn bound_at(&self, position: usize) -> Option<usize> {
        let variable = self.at(position).variable?;
        self.0.iter().position(|param| param.variable == Some(variable)).filter(|&first| first < position)
    }

    /// Whether the parameter's variable ties two or more arguments together.
    pub(crate) fn ties(&self, param: &Param) -> bool {
        let uses = self.0.iter().filter(|other| other.variable == param.variable);
        param.variable.is_some() && (param.rest || uses.count() > 1)
    }

    pub(crate) fn is_diagonal(&self) -> bool {
        self.0.iter().any(|param| self.ties(param))
    }

    pub(crate) fn misfits(&self, arguments: &[Argument]) -> impl Iterator<Item = Misfit> {
        let compared = if self.is_variadic() { arguments.len() } else { arguments.len().min(self.0.len()) };
        let by_type = (0..compared).filter_map(move |position| {
            let argument = &arguments[position];
            if !self.at(position).accepts(argument) {
                return Some(Misfit::Type(position));
            }
            let first = self.bound_at(position)?;
            (arguments[first].identity() != argument.identity()).then_some(Misfit::Diagonal(first, position))
        });
        (!self.takes(arguments.len())).then_some(Misfit::Arity).into_iter().chain(by_type)
    }

    pub(crate) fn accepts(&self, arguments: &[Argument]) -> bool {
        self.misfits(arguments).next().is_none()
    }
}
