//! `#[one_of]`.

use crate::support::{AMBIGUOUS, NO_METHOD, assert_calls, kind, labels};
use crate::zoo::*;
use multidispatch::{dispatch, method};
use std::any::Any;

#[test]
fn one_method_applies_to_each_member_and_sees_the_written_type() {
    #[dispatch]
    fn show(x: Box<dyn Any>) -> String;
    #[method]
    fn show(#[one_of(Cat, dyn Plant)] x: Box<dyn Being>) -> String {
        format!("{x:?}")
    }
    assert_calls! {
        show(Box::new(Cat)) => "Cat",
        show(Box::new(Grass(2))) => "Grass(2)",
        kind(show::try_call(Box::new(Dog))) => NO_METHOD,
    }
    assert_eq!(show::methods().len(), 1);
}

#[test]
fn a_value_under_two_members_is_not_ambiguous() {
    #[dispatch]
    fn class(x: &dyn Being) -> &'static str;
    labels! { class: (#[one_of(dyn Pet, dyn Hunter)] _: &dyn Animal) => "either", }
    assert_calls!(class(&Cat) => "either");
}

#[test]
fn a_smaller_union_is_more_specific() {
    #[dispatch]
    fn width(x: &dyn Any) -> &'static str;
    labels! { width:
        (#[one_of(u8, u16, u32)] _: &dyn Any) => "three",
        (#[one_of(u16, u8)] _: &dyn Any) => "two",
        (_: &u8) => "one",
        (#[one_of(u32, u64)] _: &dyn Any) => "overlapping",
    }
    assert_calls! {
        [width(&0u8), width(&0u16), width(&0u64)] => ["one", "two", "overlapping"],
        kind(width::try_call(&0u32)) => AMBIGUOUS,
    }
}

#[test]
fn a_member_under_another_adds_nothing() {
    #[dispatch]
    fn class(x: &dyn Any) -> &'static str;
    labels! { class:
        (#[one_of(Dog, dyn Pet, u8)] _: &dyn Any) => "with Dog",
        (#[one_of(dyn Pet, u16)] _: &dyn Any) => "without",
    }
    assert_calls!(kind(class::try_call(&Dog)) => AMBIGUOUS);
}

#[test]
fn a_union_stands_beside_a_diagonal() {
    #[dispatch]
    fn trio(a: &dyn Any, b: &dyn Any, c: &dyn Any) -> &'static str;
    labels! { trio: <T>(_: &T, #[one_of(u8, char)] _: &dyn Any, _: &T) => "sandwich", }
    assert_calls! {
        trio(&Dog, &'x', &Dog) => "sandwich",
        [kind(trio::try_call(&Dog, &'x', &Cat)), kind(trio::try_call(&Dog, &Dog, &Dog))] => [NO_METHOD; 2],
    }
}

#[test]
fn a_member_that_cannot_be_passed_adds_nothing() {
    #[dispatch]
    fn class(#[rest] all: &[&dyn Being]) -> &'static str;
    labels! { class:
        (#[one_of(Dog, Salt)] _: &dyn Any) => "dog or salt",
        (_: &Dog) => "dog",
        (_: &Cat, #[rest] #[one_of(Salt, u8)] _: &[&dyn Any]) => "cat and salt",
        (_: &Cat) => "cat",
    }
    assert_calls!([kind(class::try_call(&[&Dog])), kind(class::try_call(&[&Cat]))] => [AMBIGUOUS; 2]);
}
