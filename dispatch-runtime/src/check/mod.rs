//! Finding ambiguous and unhandled calls before any is made.

mod ambiguities;
mod bits;
mod gaps;
pub(crate) mod matrix;
mod ranking;
pub(crate) mod report;
mod seen;
mod space;

use crate::registry;
use crate::table::Table;
use crate::types::graph::graph;
use crate::types::info::TypeInfo;
use ambiguities::Ambiguities;
use report::Report;
use space::Space;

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
/// - An instance of an open generic type, unless a method of the function in question names it.
///   List the instances in `#[subtype]` to have them checked.
/// - Calls of `next_method!`, which can be ambiguous or find no method where the first call does
///   not. Only a test that runs the method shows that.
/// - A clash between two unrelated abstract types, until some known type is under both.
#[must_use]
pub fn check() -> Report {
    let mut functions: Vec<_> = registry::functions().collect();
    functions.sort_by_key(|function| (function.declaration.name, function.declaration.place));
    let known = known_types();
    let mut report = Report::new();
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
    crate::types::name::sort(&mut types);
    types.sort_by_key(|info| info.is_abstract());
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
