//! `#[method(symmetric)]`.

use crate::support::{AMBIGUOUS, Log, assert_calls, kind, labels, rivals};
use crate::zoo::*;
use multidispatch::{Type, dispatch, method};
use std::any::Any;

#[test]
fn the_mirror_swaps_only_the_dispatched_arguments() {
    #[dispatch]
    fn graze(before: u32, a: &mut dyn Being, between: u32, b: &mut dyn Being, after: u32) -> [u32; 5];
    #[method(symmetric)]
    fn graze(before: u32, sheep: &mut Sheep, between: u32, grass: &mut Grass, after: u32) -> [u32; 5] {
        [before, sheep.0, between, grass.0, after]
    }
    assert_calls! {
        graze(1, &mut Sheep(2), 3, &mut Grass(4), 5) => [1, 2, 3, 4, 5],
        graze(1, &mut Grass(4), 3, &mut Sheep(2), 5) => [1, 2, 3, 4, 5],
    }
    assert_eq!(graze::methods(), [graze::which(&Grass(0), &Sheep(0)).unwrap()]);
}

#[test]
fn the_mirror_sees_each_argument_as_its_own_abstract_type() {
    #[dispatch]
    fn hunt(a: Box<dyn Being>, b: Box<dyn Being>) -> (&'static str, u32);
    #[method(symmetric)]
    fn hunt(hunter: Box<dyn Hunter>, prey: Box<dyn Edible>) -> (&'static str, u32) {
        (hunter.sound(), prey.calories())
    }
    assert_calls! {
        hunt(Box::new(Wolf), Box::new(Sheep(2))) => ("howl", 200),
        hunt(Box::new(Sheep(2)), Box::new(Wolf)) => ("howl", 200),
        hunt(Box::new(Grass(2)), Box::new(Cat)) => ("meow", 2),
    }
}

#[test]
fn the_written_order_runs_if_both_apply() {
    #[dispatch]
    fn order(a: &dyn Being, b: &dyn Being) -> String;
    #[method(symmetric)]
    fn order(a: &dyn Pet, b: &dyn Animal) -> String {
        format!("{a:?} {b:?}")
    }
    assert_calls!([order(&Dog, &Cat), order(&Cat, &Dog), order(&Wolf, &Dog)] => ["Dog Cat", "Cat Dog", "Dog Wolf"]);
}

#[test]
fn a_mirror_loses_to_a_method_written_with_its_signature() {
    #[dispatch]
    fn meet(a: &dyn Being, b: &dyn Being) -> &'static str;
    labels! { meet:
        #[symmetric, priority = 1] (_: &Dog, _: &Cat) => "dog first",
        (_: &Cat, _: &Dog) => "cat first",
        #[symmetric] (_: &Wolf, _: &Sheep) => "wolf first",
        #[symmetric] (_: &Sheep, _: &Wolf) => "sheep first",
    }
    assert_calls! {
        [meet(&Dog, &Cat), meet(&Cat, &Dog)] => ["dog first", "cat first"],
        [meet(&Wolf, &Sheep(1)), meet(&Sheep(1), &Wolf)] => ["wolf first", "sheep first"],
    }
}

#[test]
fn either_order_can_make_a_method_more_specific() {
    #[dispatch]
    fn meet(a: &dyn Being, b: &dyn Being) -> &'static str;
    labels! { meet:
        #[symmetric] (_: &Dog, _: &dyn Being) => "dog",
        (_: &dyn Being, _: &dyn Pet) => "pet second",
        #[symmetric] (_: &Wolf, _: &dyn Being) => "wolf",
    }
    assert_calls! {
        meet(&Dog, &Dog) => "dog",
        kind(meet::try_call(&Dog, &Cat)) => AMBIGUOUS,
        rivals(meet::try_call(&Dog, &Wolf)) => ["meet(Dog, Being)", "meet(Wolf, Being)"],
    }
}

#[test]
fn lists_unions_and_types_are_mirrored() {
    #[dispatch]
    fn repeat(a: &dyn Any, b: &dyn Any) -> String;
    #[method(symmetric, T in [u8, u16])]
    fn repeat<T>(count: &T, #[one_of(Dog, Cat)] pet: &dyn Animal) -> String {
        pet.sound().repeat(usize::from(*count))
    }
    #[dispatch]
    fn first(a: Type<dyn Being>, b: Type<dyn Being>) -> String;
    #[method(symmetric)]
    fn first(animal: Type<dyn Animal>, _: Type<Grass>) -> String {
        animal.name()
    }
    assert_calls! {
        [repeat(&2u8, &Dog), repeat(&Cat, &1u16)] => ["woofwoof", "meow"],
        first(Type::of::<Grass>(), Type::of::<Wolf>()) => "Wolf",
    }
}

#[test]
fn a_result_borrows_from_both_arguments() {
    #[dispatch]
    fn wool<'a>(a: &'a dyn Being, b: &'a dyn Being) -> &'a u32;
    #[method(symmetric)]
    fn wool<'a>(sheep: &'a Sheep, _: &'a Dog) -> &'a u32 {
        &sheep.0
    }
    assert_calls!(wool(&Dog, &Sheep(4)) => &4);
}

#[test]
fn next_method_never_reaches_the_mirror() {
    #[dispatch]
    fn meet(a: &dyn Being, b: &dyn Being, log: &Log) {
        let _ = (a, b);
        log.push("fallback");
    }
    #[method(symmetric)]
    fn meet(a: &Dog, b: &dyn Animal, log: &Log) {
        log.push("dog");
        next_method!(a, b, log);
        next_method!(b, a, log);
    }
    let log = Log::default();
    for (a, b) in [(&Dog as &dyn Being, &Dog as &dyn Being), (&Dog, &Cat), (&Cat, &Dog)] {
        meet(a, b, &log);
        assert_eq!(log.take(), ["dog", "fallback", "fallback"]);
    }
}
