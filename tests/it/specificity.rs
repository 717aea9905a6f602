//! A worked case for each rule of which method runs.

use crate::support::{AMBIGUOUS, assert_calls, kind, labels, rivals};
use crate::zoo::*;
use multidispatch::dispatch;
use std::any::Any;

#[test]
fn crossing_methods_are_ambiguous_only_where_both_apply() {
    #[dispatch]
    fn meet(a: &dyn Being, b: &dyn Being) -> &'static str;
    labels! { meet:
        (_: &dyn Being, _: &dyn Being) => "fallback",
        (_: &dyn Pet, _: &dyn Being) => "left",
        (_: &dyn Being, _: &dyn Pet) => "right",
        (_: &Cat, _: &Cat) => "cats",
    }
    assert_calls! {
        [meet(&Dog, &Wolf), meet(&Wolf, &Dog), meet(&Cat, &Cat)] => ["left", "right", "cats"],
        rivals(meet::try_call(&Dog, &Cat)) => ["meet(Being, Pet)", "meet(Pet, Being)"],
    }
}

#[test]
fn an_abstract_type_is_wider_than_all_its_known_subtypes_together() {
    #[dispatch]
    fn class(a: &dyn Being) -> &'static str;
    labels! { class: (_: &dyn Pet) => "pet", (#[one_of(Cat, Dog)] _: &dyn Pet) => "cat or dog", }
    assert_calls!(class(&Dog) => "cat or dog");
}

#[test]
fn a_slot_is_intersected_with_the_declared_type() {
    #[dispatch]
    fn class(a: &dyn Pet) -> &'static str;
    labels! { class: (_: &dyn Animal) => "animal", (_: &dyn Pet) => "pet", (_: &dyn Hunter) => "hunting pet", }
    assert_calls!(class(&Cat) => "hunting pet", rivals(class::try_call(&Dog)) => ["class(Animal)", "class(Pet)"]);
}

#[test]
fn a_narrower_slot_beats_a_diagonal() {
    #[dispatch]
    fn meet(a: &dyn Any, b: &dyn Any) -> &'static str;
    labels! { meet:
        <T: Animal>(_: &T, _: &T) => "alike",
        (_: &dyn Animal, _: &dyn Animal) => "animals",
        (_: &Dog, _: &dyn Animal) => "dog first",
    }
    assert_calls!([meet(&Dog, &Dog), meet(&Cat, &Cat), meet(&Cat, &Dog)] => ["dog first", "alike", "animals"]);
}

#[test]
fn any_does_not_beat_an_unbounded_variable() {
    #[dispatch]
    fn meet(a: &dyn Any, b: &dyn Any) -> &'static str;
    labels! { meet: <T>(_: &T, _: &T) => "alike", (_: &Dog, _: &dyn Any) => "dog first", }
    assert_calls!(kind(meet::try_call(&Dog, &Dog)) => AMBIGUOUS);
}

#[test]
fn a_member_under_a_member_makes_a_union_narrower() {
    #[dispatch]
    fn class(a: &dyn Any) -> &'static str;
    labels! { class: (#[one_of(Dog, Salt)] _: &dyn Any) => "union", (_: &dyn Animal) => "animal", }
    assert_calls!(class(&Dog) => "union");
}

#[test]
fn unrelated_rest_parameters_are_left_out() {
    #[dispatch]
    fn herd(#[rest] all: &[&dyn Being]) -> &'static str;
    labels! { herd:
        (_: &Dog, #[rest] _: &[&Sheep]) => "dog",
        (_: &dyn Animal, #[rest] _: &[&Grass]) => "animal",
    }
    assert_calls!(herd(&[&Dog]) => "dog");
}

#[test]
fn a_diagonal_breaks_a_tie_of_slots() {
    #[dispatch]
    fn herd(#[rest] all: &[&dyn Being]) -> &'static str;
    labels! { herd:
        <T: Pet>(#[rest] _: &[&T]) => "alike",
        (_: &dyn Pet, #[rest] _: &[&dyn Pet]) => "one or more",
        (_: &dyn Pet, _: &dyn Pet) => "two",
    }
    assert_calls!([herd(&[&Dog]), herd(&[&Dog, &Dog]), herd(&[&Dog, &Dog, &Cat])] => ["alike", "two", "one or more"]);
}

#[test]
fn the_winner_outranks_every_other_method_directly() {
    #[dispatch]
    fn cycle(a: &dyn Any) -> &'static str;
    labels! { cycle:
        (_: &dyn Animal) => "more specific than Being",
        #[priority = 2] (_: &dyn Being) => "above Edible",
        #[priority = 1] (_: &dyn Edible) => "above Animal",
    }
    assert_calls!(rivals(cycle::try_call(&Sheep(1))) => ["cycle(Animal)", "cycle(Being)", "cycle(Edible)"]);
}

/// One diamond, with its methods and its calls in a given order.
macro_rules! diamonds {
    ($($test:ident: [$($methods:tt)*], $calls:expr;)*) => {$(
        #[test]
        fn $test() {
            #[dispatch]
            fn class(a: &dyn Animal) -> &'static str;
            $(diamonds!(@method $methods);)*
            let cases: [(&dyn Animal, _); 4] =
                [(&Dog, Some("pet")), (&Wolf, Some("hunter")), (&Sheep(1), Some("animal")), (&Cat, None)];
            for (animal, expected) in $calls.map(|index: usize| cases[index]) {
                assert_calls!(class::try_call(animal).ok() => expected);
            }
            assert_eq!(rivals(class::try_call(&Cat)), ["class(Hunter)", "class(Pet)"]);
        }
    )*};
    (@method top) => { labels! { class: (_: &dyn Animal) => "animal", } };
    (@method left) => { labels! { class: (_: &dyn Pet) => "pet", } };
    (@method right) => { labels! { class: (_: &dyn Hunter) => "hunter", } };
}

diamonds! {
    a_diamond_from_the_top: [top left right], [0, 1, 2, 3];
    a_diamond_from_the_left: [left top right], [3, 2, 1, 0];
    a_diamond_from_the_right: [right left top], [1, 3, 0, 2];
}
