//! Checking one function, or all.

use super::ambiguities::Ambiguities;
use super::gaps;
use super::report::Report;
use super::space::Space;
use crate::function::registry;
use crate::rules::table::Table;
use crate::types::graph::graph;
use crate::types::info::TypeInfo;
use crate::types::name;

/// Checks every dispatched function in the program. It runs no method.
///
/// One line in your tests guards against an ambiguity that a new method brings, in your crate or in
/// one that you depend on:
///
/// ```standalone_crate
/// multidispatch::check().assert_unambiguous();
/// ```
///
/// # What it cannot see
///
/// - An instance of a generic function, unless some `#[method(of = …)]` names it. Check the others
///   one by one, as in `mul::<f32>::check()`.
/// - An unhandled call with an instance of an open generic type, unless a method names that. An
///   ambiguity is found, unless it needs an abstract type that varies with the instance, as
///   `Matrix<T>` does. List the instances in `#[subtype]` to have them checked in full.
/// - Calls of `next_method!`, which can be ambiguous or find no method where the first call does
///   not. Only a test that runs the method shows that.
/// - A clash between two unrelated abstract types, until some known type is under both.
#[must_use]
pub fn check() -> Report {
    let mut functions = registry::functions();
    functions.sort_by_cached_key(|function| {
        let declaration = function.declaration();
        (declaration.name, declaration.place, declaration.instance_name())
    });
    let known = known_types();
    let mut report = Report::new();
    report.generic = registry::generic_functions();
    for function in functions {
        function.with_table(|table| check_into(&mut report, table, &known));
    }
    report
}

pub(crate) fn check_one(table: &Table<'_>, known: &[&'static TypeInfo]) -> Report {
    let mut report = Report::new();
    check_into(&mut report, table, known);
    report
}

/// Concrete types first, so that examples prefer calls that can be made today.
pub(crate) fn known_types() -> Vec<&'static TypeInfo> {
    let mut types = graph().under(TypeInfo::ANY);
    types.extend(&graph().open);
    name::sort(&mut types);
    types.sort_by_key(|info| (info.is_abstract(), info.is_open()));
    types
}

fn check_into(report: &mut Report, table: &Table<'_>, known: &[&'static TypeInfo]) {
    let shortest = table.declaration.fixed();
    let longest = if table.declaration.is_variadic() { table.longest() + 2 } else { shortest };
    let (mut ambiguities, mut unhandled) = (Ambiguities::new(table), Vec::new());
    for arity in shortest..=longest {
        let space = Space::new(table, known, arity);
        ambiguities.search(&space);
        gaps::search(table, &space, &mut unhandled);
    }
    report.add(ambiguities.found, unhandled);
}
