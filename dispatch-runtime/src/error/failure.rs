//! The facts of a failed call.

use crate::rules::argument::Argument;
use crate::rules::declaration::Declaration;
use crate::rules::method::Method;
use crate::rules::select::Entry;
use crate::rules::signature::Signature;
use crate::types::info::TypeInfo;
use crate::types::ty::Type;

/// How many methods a message lists before it gives a count of the others.
pub(super) const MOST_LISTED: usize = 5;

/// The text is written only when it is displayed: many errors never are.
pub(super) struct Failure {
    pub(super) declaration: &'static Declaration,
    pub(super) arguments: Vec<Argument>,
    pub(super) argument_types: Vec<Type>,
    pub(super) candidates: Vec<Method>,
    pub(super) cause: Cause,
}

pub(super) enum Cause {
    NoMethod { methods: usize },
    NoNextMethod { after: Method },
    Ambiguous { competing: Vec<Method>, after: Option<Method> },
    BoxedArgument { position: usize },
    NotASubtype { position: usize, of: &'static TypeInfo },
    Uninitialized,
}

/// The arguments the other way round, if there are two and each could be passed in the other's place.
pub(super) fn swapped(declaration: &Declaration, arguments: &[Argument]) -> Option<[Argument; 2]> {
    let [a, b] = arguments else { return None };
    let (first, second) = (declaration.at(0), declaration.at(1));
    let is_possible = first.form == second.form && b.is_under(first.info) && a.is_under(second.info);
    is_possible.then(|| [b.clone(), a.clone()])
}

/// The order of a method that comes closest to applying.
pub(super) fn closest_order<'a>(entry: &'a Entry, arguments: &[Argument]) -> &'a Signature {
    entry.orders().min_by_key(|order| order.misfits(arguments).count()).unwrap_or(&entry.written)
}
