//! The companions of a generic function, and its errors.

use super::stores::*;
use crate::support::{assert_calls, kind, names, panic_text, rivals, signatures};
use crate::zoo::*;
use multidispatch::{ErrorKind, dispatch, method};

#[dispatch]
mod ops {
    use super::*;
    #[dispatch]
    pub fn merge<T>(a: &dyn Store<T>, b: &dyn Store<T>) -> &'static str;
    #[method]
    fn merge<T>(_: &dyn Ordered<T>, _: &dyn Store<T>) -> &'static str {
        "left"
    }
    #[method]
    fn merge<T>(_: &dyn Store<T>, _: &Row<T>) -> &'static str {
        "right"
    }
    #[method]
    fn merge<T>(_: &Pair<T>, _: &One<T>) -> &'static str {
        "exact"
    }

    #[dispatch]
    pub fn feed<const N: usize>(pet: &dyn Pet) -> [u8; N];
    #[method]
    fn feed<const N: usize>(_: &Dog) -> [u8; N] {
        [1; N]
    }
}
use ops::{feed, merge};

#[test]
fn try_call_and_which_infer_the_instance() {
    assert_calls!(merge::try_call(&Pair(1, 2), &One(3)).unwrap() => "exact");
    assert_eq!(merge::which(&One('a'), &Row(vec![])).unwrap().signature(), "merge(Store<char>, Row<char>)");
    assert_eq!(feed::try_call(&Dog).ok(), Some([1, 1]));
}

#[test]
fn invoke_takes_its_types_after_the_instances() {
    let (pair, one) = (Pair(1u8, 2), One(3));
    assert_calls!(merge::<u8>::invoke::<dyn Ordered<u8>, One<u8>>(&pair, &one).unwrap() => "left");
    assert_eq!(merge::invoke::<Pair<u8>, One<u8>>(&pair, &one).unwrap(), "exact");
    assert_eq!(kind(merge::invoke::<Row<u8>, One<u8>>(&pair, &one)), Some(ErrorKind::NotASubtype));
}

#[test]
fn methods_are_listed_by_line_with_the_instances_types() {
    let methods = merge::<u8>::methods();
    assert_eq!(
        signatures(&methods),
        ["merge(Ordered<u8>, Store<u8>)", "merge(Store<u8>, Row<u8>)", "merge(Pair<u8>, One<u8>)"]
    );
    let lines: Vec<_> = include_str!("companions.rs").lines().collect();
    assert!(
        methods
            .iter()
            .all(|method| method.file() == file!() && lines[method.line() as usize - 1].ends_with("#[method]"))
    );
}

#[test]
fn check_and_matrix_speak_of_one_instance() {
    let report = feed::<2>::check();
    assert_eq!(report.unhandled().iter().map(|error| names(error.argument_types())).collect::<Vec<_>>(), [["Cat"]]);
    let matrix = feed::<2>::matrix().to_string();
    assert!(matrix.contains("feed(Dog)") && matrix.contains("none"), "{matrix}");
}

#[test]
fn an_error_has_the_bare_name_and_its_text_names_the_instance() {
    let error = merge::try_call(&One(1u8), &One(2)).unwrap_err();
    assert_eq!((error.kind(), error.function()), (ErrorKind::NoMethod, "merge"));
    assert_eq!(names(error.argument_types()), ["One<u8>", "One<u8>"]);
    assert!(error.to_string().contains("merge::<u8>"), "{error}");

    let text = panic_text(|| feed::<3>(&Cat));
    assert!(text.contains("feed::<3>"), "{text}");
}

#[test]
fn an_ambiguity_names_the_instance_and_its_rivals() {
    let call = || merge::try_call(&Pair(1i8, 2), &Row(vec![]));
    assert_eq!(rivals(call()), ["merge(Ordered<i8>, Store<i8>)", "merge(Store<i8>, Row<i8>)"]);
    let text = call().unwrap_err().to_string();
    assert!(text.contains("merge::<i8>"), "{text}");
}
