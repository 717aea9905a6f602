//! Why a call ran no method.

mod suggestion;
mod text;

use crate::argument::Argument;
use crate::cache;
use crate::declaration::Declaration;
use crate::method::Method;
use crate::select::Entry;
use crate::signature::{Misfit, Signature};
use crate::table::Table;
use crate::types::Type;
use crate::types::info::TypeInfo;
use std::cmp::Reverse;
use std::fmt;
use std::ops::Deref;
use std::sync::Arc;

/// How many methods a message lists before it gives a count of the others.
const MOST_LISTED: usize = 5;

/// The kinds of [`DispatchError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// No method applies to the arguments.
    NoMethod,
    /// Several methods apply, and none outranks all the others.
    Ambiguous,
    /// A `Box`, `Rc` or `Arc` of an abstract type was itself passed as a `dyn Any`, and no method
    /// names it. Pass `&*value`.
    BoxedArgument,
    /// An argument of `invoke` is not under the type that was given for it.
    NotASubtype,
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
pub struct DispatchError(Held);

#[derive(Clone)]
enum Held {
    Counted(Arc<Failure>),
    /// From a cache that keeps it for good. A clone writes no shared memory.
    Lasting(&'static Failure),
}

impl Deref for Held {
    type Target = Failure;

    #[inline]
    fn deref(&self) -> &Failure {
        match self {
            Self::Counted(failure) => failure,
            Self::Lasting(failure) => failure,
        }
    }
}

impl cache::Error for DispatchError {
    fn leaked(self) -> Self {
        let Held::Counted(failure) = self.0 else { return self };
        Self(Arc::try_unwrap(failure).map_or_else(Held::Counted, |failure| Held::Lasting(Box::leak(Box::new(failure)))))
    }
}

/// The text is written only when it is displayed: many errors never are.
struct Failure {
    declaration: &'static Declaration,
    arguments: Vec<Argument>,
    argument_types: Vec<Type>,
    candidates: Vec<Method>,
    cause: Cause,
}

enum Cause {
    NoMethod { methods: usize },
    NoNextMethod { after: Method },
    Ambiguous { competing: Vec<Method>, after: Option<Method> },
    BoxedArgument { position: usize },
    NotASubtype { position: usize, of: &'static TypeInfo },
}

impl DispatchError {
    /// What went wrong.
    #[must_use]
    pub fn kind(&self) -> ErrorKind {
        match self.0.cause {
            Cause::NoMethod { .. } | Cause::NoNextMethod { .. } => ErrorKind::NoMethod,
            Cause::Ambiguous { .. } => ErrorKind::Ambiguous,
            Cause::BoxedArgument { .. } => ErrorKind::BoxedArgument,
            Cause::NotASubtype { .. } => ErrorKind::NotASubtype,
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
        Self(Held::Counted(Arc::new(failure)))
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

/// The arguments the other way round, if there are two and each could be passed in the other's place.
fn swapped(declaration: &Declaration, arguments: &[Argument]) -> Option<[Argument; 2]> {
    let [a, b] = arguments else { return None };
    let (first, second) = (declaration.at(0), declaration.at(1));
    let is_possible = first.form == second.form && b.is_under(first.info) && a.is_under(second.info);
    is_possible.then(|| [b.clone(), a.clone()])
}

/// The order of a method that comes closest to applying.
fn closest_order<'a>(entry: &'a Entry, arguments: &[Argument]) -> &'a Signature {
    entry.orders().min_by_key(|order| order.misfits(arguments).count()).unwrap_or(&entry.written)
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
