//! `which`, `invoke`, errors and reports speak of the projected types.

use crate::foreign::*;
use crate::support::{assert_calls, kind, labels, names, panic_text, rivals};
use crate::zoo::*;
use multidispatch::{ErrorKind, dispatch, method};

#[dispatch]
fn class(#[select(being as dyn Being)] tile: &Tile) -> &'static str;
labels! { class: (_: &dyn Animal) => "animal", (_: &dyn Pet) => "pet", (_: &dyn Hunter) => "hunter", }

#[test]
fn which_takes_the_parameter_as_declared() {
    #[dispatch]
    fn touch(#[select(being_mut as dyn Being)] _: &mut Tile, _: u8, #[select(Column::as_any)] _: &dyn Column) {}
    #[method]
    fn touch(_: &mut Dog, _: u8, _: &u8) {}
    let [mut dog, mut cat] = [DOG, CAT];
    assert_calls! {
        class::which(&DOG).unwrap().signature() => "class(Pet)",
        touch::which(&mut dog, &Titled("", &1u8)).unwrap().signature() => "touch(Dog, u8)",
        touch::which(&mut cat, &Titled("", &1u8)).unwrap().signature() => "touch(Being, Any)",
    }
}

#[test]
fn invoke_supposes_a_type_for_the_projection() {
    assert_calls! {
        class::invoke::<dyn Hunter>(&CAT).unwrap() => "hunter",
        class::invoke::<dyn Animal>(&CAT).unwrap() => "animal",
        kind(class::invoke::<dyn Hunter>(&DOG)) => Some(ErrorKind::NotASubtype),
    }
}

#[test]
fn an_error_names_the_projected_type() {
    let error = class::try_call(&GRASS).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::NoMethod);
    assert_eq!(names(error.argument_types()), ["Grass"]);
    assert!(panic_text(|| class(&GRASS)).contains("class(Grass)"));
    assert_eq!(rivals(class::try_call(&CAT)), ["class(Hunter)", "class(Pet)"]);
}

#[test]
fn check_covers_the_types_under_the_projected_one() {
    let report = class::check();
    let found = [report.ambiguities(), report.unhandled()];
    assert_eq!(found.map(<[_]>::len), [1, 1]);
    assert_eq!(found.map(|errors| names(errors[0].argument_types())), [["Cat"], ["Grass"]]);
}

#[test]
fn the_matrix_has_a_row_for_each() {
    let text = class::matrix().to_string();
    for (ty, cell) in [("Cat", "ambiguous"), ("Dog", "#3"), ("Grass", "none"), ("Sheep", "#1"), ("Wolf", "#2")] {
        assert!(text.lines().any(|line| line.split_whitespace().eq([ty, cell])), "{text}");
    }
}
