//! What `check()` and reflection see of generic functions.

use super::stores::*;
use crate::support::{AMBIGUOUS, kind, names};
use crate::zoo::*;
use multidispatch::{Report, Type, check, dispatch, method};

#[dispatch]
mod ops {
    use super::*;
    #[dispatch]
    pub fn generic_clash<T: 'static>(being: &dyn Being);
    #[method]
    fn generic_clash<T: 'static>(_: &dyn Pet) {}
    #[method]
    fn generic_clash<T: 'static>(_: &dyn Hunter) {}

    #[dispatch]
    pub fn overlap<T>(a: &dyn Store<T>, b: &dyn Store<T>);
    #[method]
    fn overlap<T>(_: &One<T>, _: &dyn Store<T>) {}
    #[method]
    fn overlap<T>(_: &dyn Store<T>, _: &One<T>) {}
}

#[method(of = ops::generic_clash::<u8>)]
fn names_an_instance(_: &Grass) {}

#[method(of = ops::generic_clash::<i8>)]
fn settles_an_instance(_: &Cat) {}

struct Keeper;

#[dispatch]
impl Keeper {
    #[dispatch]
    fn clash_with_self(&self, being: &dyn Being);
    #[method]
    fn clash_with_self(&self, _: &dyn Pet) {}
    #[method]
    fn clash_with_self(&self, _: &dyn Hunter) {}
}

/// The whole program's report has the other tests' functions too.
fn ambiguities(report: &Report, function: &str) -> Vec<String> {
    report.ambiguities().iter().filter(|error| error.function() == function).map(ToString::to_string).collect()
}

#[test]
fn the_whole_program_has_the_instances_that_an_of_names_whatever_is_called() {
    let before = check();
    let found = ambiguities(&before, "generic_clash");
    assert!(matches!(&found[..], [only] if only.contains("generic_clash::<u8>")), "{found:?}");
    let text = before.to_string();
    let note = text.lines().last().unwrap();
    assert!(note.contains("generic_clash") && note.contains("`#[dispatch(name = f)]`"), "{note}");

    assert_eq!(kind(ops::generic_clash::<char>::try_call(&Cat)), AMBIGUOUS);
    assert_eq!(ops::generic_clash::<bool>::check().ambiguities().len(), 1);
    let after = check();
    assert_eq!(ambiguities(&after, "generic_clash"), found);

    // With no type parameters there is one instance, which needs no `of`.
    Keeper.clash_with_self(&Dog);
    assert_eq!(ambiguities(&before, "clash_with_self").len(), 1);
}

#[test]
fn an_instance_is_checked_with_its_own_methods() {
    assert_eq!(ops::generic_clash::<u8>::check().ambiguities().len(), 1);
    ops::generic_clash::<i8>::check().assert_unambiguous();
}

#[test]
fn an_instance_is_checked_over_the_types_that_its_methods_name() {
    let report = ops::overlap::<u8>::check();
    assert_eq!(names(report.ambiguities()[0].argument_types()), ["One<u8>", "One<u8>"]);
}

#[test]
fn a_call_changes_neither_an_instances_report_nor_reflection() {
    struct Unseen;
    let observe = || {
        let (report, matrix) = (ops::overlap::<Unseen>::check(), ops::overlap::<Unseen>::matrix());
        format!("{report}\n{matrix}\n{}", Type::of::<dyn Store<Unseen>>().tree())
    };
    let before = observe();
    ops::overlap(&One(Unseen), &Pair(Unseen, Unseen));
    assert!(ops::overlap::try_call(&Row::<Unseen>(vec![]), &Row(vec![])).is_err());
    assert_eq!(observe(), before);
    assert_eq!(Type::<dyn Store<Unseen>>::named("Pair<Unseen>"), None);
}
