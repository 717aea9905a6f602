//! Type variables, which ask for arguments of one concrete type.

use crate::support::{AMBIGUOUS, NO_METHOD, assert_calls, kind, labels};
use crate::zoo::*;
use multidispatch::{dispatch, method};
use std::any::Any;

#[test]
fn a_repeated_variable_wants_one_concrete_type_within_its_bound() {
    #[dispatch]
    fn duet(a: &dyn Being, b: &dyn Being) -> String;
    #[method]
    fn duet<T: Animal>(a: &T, b: &T) -> String {
        [a.sound(), b.sound()].join("-")
    }
    assert_calls! {
        duet(&Dog, &Dog) => "woof-woof",
        duet(&Sheep(1), &Sheep(2)) => "baa-baa",
        kind(duet::try_call(&Dog, &Cat)) => NO_METHOD,
        kind(duet::try_call(&Grass(1), &Grass(1))) => NO_METHOD,
    }
}

#[test]
fn an_unbounded_variable_tells_apart_types_that_nothing_names() {
    struct Unnamed<const N: u8>;
    #[dispatch]
    fn same(a: &dyn Any, b: &dyn Any) -> &'static str;
    labels! { same: <T>(_: &T, _: &T) => "same", (_: &dyn Any, _: &dyn Any) => "different", }
    assert_calls!(same(&Unnamed::<0>, &Unnamed::<0>) => "same", same(&Unnamed::<0>, &Unnamed::<1>) => "different");
}

#[test]
fn a_variable_that_is_used_once_is_just_its_bound() {
    #[dispatch]
    fn one(a: &dyn Being) -> &'static str;
    labels! { one: <T: Pet>(_: &T) => "variable", (_: &dyn Pet) => "bound", }
    assert_calls!(kind(one::try_call(&Dog)) => AMBIGUOUS);
}

#[test]
fn two_variables_are_independent() {
    #[dispatch]
    fn rhyme(a: &dyn Any, b: &dyn Any, c: &dyn Any, d: &dyn Any) -> &'static str;
    labels! { rhyme:
        <T, U>(_: &T, _: &T, _: &U, _: &U) => "aabb",
        <T, U>(_: &T, _: &U, _: &T, _: &U) => "abab",
        <T>(_: &T, _: &T, _: &T, _: &T) => "aaaa",
    }
    assert_calls! {
        rhyme(&Dog, &Dog, &Cat, &Cat) => "aabb",
        rhyme(&Dog, &Cat, &Dog, &Cat) => "abab",
        rhyme(&Cat, &Cat, &Cat, &Cat) => "aaaa",
        kind(rhyme::try_call(&Dog, &Cat, &Cat, &Dog)) => NO_METHOD,
    }
}

#[test]
fn a_variable_spans_pointer_forms_and_declared_types() {
    #[dispatch]
    fn absorb(into: &mut dyn Being, from: Box<dyn Edible>) -> u32;
    #[method]
    fn absorb<T: Edible>(into: &mut T, from: Box<T>) -> u32 {
        into.calories() + from.calories()
    }
    assert_calls! {
        absorb(&mut Sheep(1), Box::new(Sheep(2))) => 300,
        kind(absorb::try_call(&mut Sheep(1), Box::new(Grass(2)))) => NO_METHOD,
    }
}
