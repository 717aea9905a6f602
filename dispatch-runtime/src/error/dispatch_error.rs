//! The error that users see.

use super::failure::{Cause, Failure, MOST_LISTED, closest_order, swapped};
use super::text;
use crate::rules::argument::Argument;
use crate::rules::declaration::Declaration;
use crate::rules::method::Method;
use crate::rules::select::Entry;
use crate::rules::signature::{Misfit, Signature};
use crate::rules::table::Table;
use crate::types::info::TypeInfo;
use crate::types::ty::Type;
use std::cmp::Reverse;
use std::fmt;
use std::sync::Arc;

/// The kinds of [`DispatchError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// No method applies to the arguments.
    NoMethod,
    /// Several methods apply, and none outranks all the others.
    Ambiguous,
    /// A `Box`, `Rc` or `Arc` of an abstract type was itself passed, as a `dyn Any` or through a
    /// forwarding impl, and no method names it. Pass `&*value`.
    BoxedArgument,
    /// An argument of `invoke` is not under the type that was given for it.
    NotASubtype,
    /// The call came before the program's types and methods had registered: see [`init`](crate::init).
    Uninitialized,
}

/// A call that ran no method.
///
/// It displays as a message that says what to do about it, and `Debug` gives the same, so that
/// `unwrap` explains itself. The wording may improve between releases: match on [`kind`](Self::kind).
///
/// ```
/// use multidispatch::{ErrorKind, Type, dispatch, method};
/// use std::any::Any;
///
/// #[dispatch] fn double(x: &dyn Any) -> String;
/// #[method] fn double(x: &u8) -> String { (2 * x).to_string() }
///
/// let error = double::try_call(&'a').unwrap_err();
/// assert_eq!((error.kind(), error.function()), (ErrorKind::NoMethod, "double"));
/// assert_eq!(error.argument_types(), [Type::of::<char>()]);
/// assert_eq!(error.candidates()[0].signature(), "double(u8)");
/// ```
#[derive(Clone)]
pub struct DispatchError(Arc<Failure>);

impl DispatchError {
    /// What went wrong.
    #[must_use]
    pub fn kind(&self) -> ErrorKind {
        match self.0.cause {
            Cause::NoMethod { .. } | Cause::NoNextMethod { .. } => ErrorKind::NoMethod,
            Cause::Ambiguous { .. } => ErrorKind::Ambiguous,
            Cause::BoxedArgument { .. } => ErrorKind::BoxedArgument,
            Cause::NotASubtype { .. } => ErrorKind::NotASubtype,
            Cause::Uninitialized => ErrorKind::Uninitialized,
        }
    }

    /// The name of the function that was called.
    #[must_use]
    pub fn function(&self) -> &str {
        self.0.declaration.name
    }

    /// The types of the dispatched arguments. For a `Type` argument, it is that type.
    #[must_use]
    pub fn argument_types(&self) -> &[Type] {
        &self.0.argument_types
    }

    /// For an ambiguous call, all the rivals, by file and line. For a call with no method, the few
    /// closest methods, closest first. Otherwise none.
    #[must_use]
    pub fn candidates(&self) -> &[Method] {
        &self.0.candidates
    }

    /// The call as messages show it, such as `eat(Grass, Sheep)`.
    pub(crate) fn call(&self) -> String {
        text::Text::new(&self.0).call()
    }

    fn new(declaration: &'static Declaration, arguments: &[Argument], candidates: Vec<Method>, cause: Cause) -> Self {
        let argument_types = arguments.iter().map(|argument| Type::new(argument.info)).collect();
        let failure = Failure { declaration, arguments: arguments.to_vec(), argument_types, candidates, cause };
        Self(Arc::new(failure))
    }

    pub(crate) fn no_method(table: &Table<'_>, arguments: &[Argument]) -> Self {
        let swapped = swapped(table.declaration, arguments);
        let distance = |entry: &Entry| {
            let fits_swapped = swapped.as_ref().is_some_and(|swapped| entry.written.accepts(swapped));
            let order = closest_order(entry, arguments);
            let missing = if order.takes(arguments.len()) { 0 } else { order.fixed().abs_diff(arguments.len()) };
            (!fits_swapped, missing, order.misfits(arguments).count(), Reverse(near_misses(order, arguments)))
        };
        let mut ranked: Vec<_> = table.entries.iter().map(|entry| (distance(entry), &entry.method)).collect();
        ranked.sort_by(|a, b| a.0.cmp(&b.0).then_with(|| a.1.source_order(b.1)));
        let closest = ranked.iter().take(MOST_LISTED).map(|&(_, method)| method.clone()).collect();
        Self::new(table.declaration, arguments, closest, Cause::NoMethod { methods: ranked.len() })
    }

    pub(crate) fn no_next_method(after: &Method, arguments: &[Argument]) -> Self {
        Self::new(after.declaration, arguments, Vec::new(), Cause::NoNextMethod { after: after.clone() })
    }

    pub(crate) fn ambiguous(
        declaration: &'static Declaration,
        arguments: &[Argument],
        mut rivals: Vec<Method>,
        competing: Vec<Method>,
        after: Option<&Method>,
    ) -> Self {
        rivals.sort_by(Method::source_order);
        Self::new(declaration, arguments, rivals, Cause::Ambiguous { competing, after: after.cloned() })
    }

    pub(crate) fn uninitialized(declaration: &'static Declaration) -> Self {
        Self::new(declaration, &[], Vec::new(), Cause::Uninitialized)
    }

    pub(crate) fn boxed_argument(declaration: &'static Declaration, arguments: &[Argument], position: usize) -> Self {
        Self::new(declaration, arguments, Vec::new(), Cause::BoxedArgument { position })
    }

    pub(crate) fn not_a_subtype(
        declaration: &'static Declaration,
        arguments: &[Argument],
        position: usize,
        of: &'static TypeInfo,
    ) -> Self {
        Self::new(declaration, arguments, Vec::new(), Cause::NotASubtype { position, of })
    }
}

/// How many arguments miss their parameter only by being another instance of the same generic type.
fn near_misses(order: &Signature, arguments: &[Argument]) -> usize {
    let is_near = |(position, argument): &(usize, &Argument)| {
        let Some(generic) = argument.info.generic() else { return false };
        order.at(*position).accepted().iter().any(|info| info.generic() == Some(generic))
    };
    let outside = order.misfits(arguments).filter_map(|misfit| match misfit {
        Misfit::Type(position) => Some((position, &arguments[position])),
        _ => None,
    });
    outside.filter(is_near).count()
}

impl fmt::Display for DispatchError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&text::Text::new(&self.0).lines().join("\n"))
    }
}

impl fmt::Debug for DispatchError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for DispatchError {}
