//! What `#[dispatch]` says about a function, as constant data.

use super::argument::Argument;
use super::signature::{Param, Signature};
use crate::types::info::TypeInfo;
use crate::types::name::{Names, shorten};
use crate::types::reflect::Reflect;
use crate::types::value::type_of;
use crate::types::wide::Raw;
use std::any::TypeId;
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
    /// Both are empty for a generic function.
    pub source: [&'static str; 2],
    /// For an instance of a generic function, its type and const arguments.
    pub instance: &'static [fn() -> String],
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
    /// The same, for its type alone. It is quick, and allocates nothing.
    pub(crate) identify: unsafe fn(Raw) -> TypeId,
    /// With `#[select]`, `info` is the projected type. This is how a method describes the declared one.
    pub(crate) original: Option<&'static Param>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Form {
    Value,
    Type,
    Rest,
}

impl Declared {
    /// A pointer to a `D`.
    pub const fn value<D: ?Sized + Reflect>() -> Self {
        Self {
            info: D::INFO,
            form: Form::Value,
            // SAFETY: the argument was passed for this parameter.
            read: |raw| Argument::of(unsafe { raw.as_ref::<D>() }),
            // SAFETY: as for `read`.
            identify: |raw| type_of(unsafe { raw.as_ref::<D>() }).info.id,
            original: None,
        }
    }

    /// A `Type<D>`.
    pub const fn of_type<D: ?Sized + Reflect>() -> Self {
        Self {
            info: D::INFO,
            form: Form::Type,
            // SAFETY: the argument is a `Type`, whose key is its `&'static TypeInfo`.
            read: |raw| Argument::supposed(unsafe { &*raw.key.cast() }, D::INFO, 0),
            // SAFETY: as for `read`.
            identify: |raw| unsafe { &*raw.key.cast::<TypeInfo>() }.id,
            original: None,
        }
    }

    /// A `#[rest]` slice of references to `D`.
    pub const fn rest<D: ?Sized + Reflect>() -> Self {
        Self { form: Form::Rest, ..Self::value::<D>() }
    }

    /// A `#[select]` parameter that projects to a `D`.
    pub const fn projected<D: ?Sized + Reflect>(original: &'static Param) -> Self {
        Self { original: Some(original), ..Self::value::<D>() }
    }

    /// As a slot, the declared type of a `#[select]` parameter is the projected one.
    fn slot(&self, param: Param) -> Param {
        let is_like = |original: &Param| (original.written, original.markers) == (param.written, param.markers);
        if !param.is_narrowed && self.original.is_some_and(is_like) {
            Param { written: self.info, ..param }
        } else {
            param
        }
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

    /// The name with any type arguments, such as `mul::<f64>`.
    pub(crate) fn instance_name(&self) -> String {
        let arguments: Vec<_> = self.instance.iter().map(|argument| shorten(&argument())).collect();
        if arguments.is_empty() { self.name.to_owned() } else { format!("{}::<{}>", self.name, arguments.join(", ")) }
    }

    /// Those of a method's parameters that are dispatched. Any past the declared ones stand for `#[rest]`.
    pub(crate) fn dispatched_among(&self, params: &'static [&'static Param]) -> impl Iterator<Item = Param> + use<> {
        let parameters = self.parameters;
        params.iter().enumerate().filter_map(move |(index, &&param)| match parameters.get(index) {
            Some(parameter) => Some(parameter.dispatched?.slot(param)),
            None => Some(param),
        })
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.file, self.line)
    }
}

impl Signature {
    /// As messages show it, such as `play(Paper, Rock)`.
    pub(crate) fn show(&self, declaration: &Declaration, names: &Names) -> String {
        let mut bounds = Vec::new();
        let mut params = Vec::new();
        for (position, param) in self.params().iter().enumerate() {
            let accepted = param.accepted().iter().map(|member| names.of(member)).collect::<Vec<_>>().join(" | ");
            if let Some(variable) = param.variable.filter(|_| !param.written.is_any()) {
                let bound = format!("{variable}: {accepted}");
                bounds.extend((!bounds.contains(&bound)).then_some(bound));
            }
            let text = declaration.show(position, param.variable.unwrap_or(&accepted));
            params.push(match param.members {
                _ if !param.rest => text,
                [_, _, ..] => format!("({text})..."),
                _ => format!("{text}..."),
            });
        }
        let bounds = if bounds.is_empty() { String::new() } else { format!(" where {}", bounds.join(", ")) };
        format!("{}({}){bounds}", declaration.name, params.join(", "))
    }
}
