//! What `#[dispatch]` says about a function, as constant data.

use crate::argument::{Argument, Raw};
use crate::glue::PointsTo;
use crate::signature::Param;
use crate::types::info::TypeInfo;
use crate::types::reflect::Reflect;
use std::fmt;

/// A dispatched function's name, place and parameters.
pub struct Declaration {
    /// Without any `r#`.
    pub name: &'static str,
    /// Where the attribute is.
    pub place: Place,
    /// All of them, in order.
    pub parameters: &'static [Parameter],
    /// The source text before the parameters and after them, for writing out a method.
    /// Here and in the parameters, `'__lent` stands for a lifetime that the result borrows by elision.
    pub source: [&'static str; 2],
}

/// A line of source code.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    /// As `file!()` gives it.
    pub file: &'static str,
    /// As `line!()` gives it.
    pub line: u32,
}

/// One declared parameter.
pub struct Parameter {
    /// Empty if it is a pattern.
    pub name: &'static str,
    /// `None` if it is passed through.
    pub dispatched: Option<Declared>,
    /// The source text of its type, before the part that a method narrows and after it.
    pub source: [&'static str; 2],
}

/// The declared type of a dispatched parameter.
#[derive(Clone, Copy)]
pub struct Declared {
    pub(crate) info: &'static TypeInfo,
    pub(crate) form: Form,
    /// Takes an argument that was passed for this parameter.
    pub(crate) read: unsafe fn(Raw) -> Argument,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Form {
    Value,
    Type,
    Rest,
}

impl Declared {
    /// A pointer `P` to a `D`. The macro knows `P` only by its spelling, so the bound checks it.
    pub const fn value<D: ?Sized, P: PointsTo<D>>() -> Self {
        Self { info: P::Bare::INFO, form: Form::Value, read: Argument::read_value::<P::Bare> }
    }

    /// A `Type<D>`.
    pub const fn of_type<D: ?Sized + Reflect>() -> Self {
        Self { info: D::INFO, form: Form::Type, read: Argument::read_type::<D> }
    }

    /// A `#[rest]` slice of references to `D`.
    pub const fn rest<D: ?Sized + Reflect>() -> Self {
        Self { info: D::INFO, form: Form::Rest, read: Argument::read_value::<D> }
    }
}

impl Declaration {
    pub(crate) fn dispatched(&self) -> impl Iterator<Item = &'static Declared> + use<> {
        self.parameters.iter().filter_map(|parameter| parameter.dispatched.as_ref())
    }

    pub(crate) fn is_variadic(&self) -> bool {
        self.parameters.last().and_then(|last| last.dispatched).is_some_and(|last| last.form == Form::Rest)
    }

    /// How many dispatched parameters come before any `#[rest]`.
    pub(crate) fn fixed(&self) -> usize {
        self.dispatched().filter(|declared| declared.form != Form::Rest).count()
    }

    /// The parameter of the dispatched argument at this position, with its place among all the parameters.
    pub(crate) fn parameter(&self, position: usize) -> (usize, &'static Parameter) {
        let dispatched = self.parameters.iter().enumerate().filter(|(_, parameter)| parameter.dispatched.is_some());
        dispatched.take(position + 1).last().expect("the function has a dispatched parameter")
    }

    /// The declared type of the dispatched argument at this position.
    pub(crate) fn at(&self, position: usize) -> &'static Declared {
        self.parameter(position).1.dispatched.as_ref().expect("the parameter is dispatched")
    }

    /// How messages show a type at this position.
    pub(crate) fn show(&self, position: usize, name: &str) -> String {
        if self.at(position).form == Form::Type { format!("Type<{name}>") } else { name.to_owned() }
    }

    /// Those of a method's parameters that are dispatched. Any past the declared ones stand for `#[rest]`.
    pub(crate) fn dispatched_among(
        &self,
        params: &'static [&'static Param],
    ) -> impl Iterator<Item = &'static Param> + use<> {
        let declared = self.parameters;
        let is_dispatched =
            move |index: usize| declared.get(index).is_none_or(|declared| declared.dispatched.is_some());
        params.iter().enumerate().filter(move |&(index, _)| is_dispatched(index)).map(|(_, param)| *param)
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.file, self.line)
    }
}
