//! `check` and `matrix`.

use crate::support::{labels, names, panic_text, signatures};
use crate::zoo::*;
use multidispatch::{DispatchError, ErrorKind, Type, abstract_type, dispatch, method, subtype};
use std::any::Any;

fn calls(errors: &[DispatchError]) -> Vec<String> {
    errors.iter().map(|error| names(error.argument_types()).join(" ")).collect()
}

#[test]
fn each_set_of_rivals_is_reported_once() {
    #[dispatch]
    fn meet(a: &dyn Being, b: &dyn Being) -> &'static str;
    labels! { meet: (_: &dyn Being, _: &dyn Pet) => "right", (_: &dyn Pet, _: &dyn Being) => "left", }
    let report = meet::check();
    assert_eq!(calls(report.ambiguities()), ["Cat Cat"]);
    assert_eq!(signatures(report.ambiguities()[0].candidates()), ["meet(Being, Pet)", "meet(Pet, Being)"]);
    assert!(panic_text(|| report.assert_unambiguous()).contains("meet(Cat, Cat)"));
}

#[test]
fn an_overlap_is_settled_only_for_types_still_to_come_too() {
    #[dispatch]
    fn known(a: &dyn Being, b: &dyn Being) -> &'static str;
    labels! { known: (_: &dyn Plant, _: &dyn Being) => "", (_: &dyn Being, _: &Dog) => "", (_: &Grass, _: &Dog) => "", }
    #[dispatch]
    fn all(a: &dyn Being, b: &dyn Being) -> &'static str;
    labels! { all: (_: &dyn Plant, _: &dyn Being) => "", (_: &dyn Being, _: &Dog) => "", (_: &dyn Plant, _: &Dog) => "", }
    assert_eq!(calls(known::check().ambiguities()), ["Plant Dog"]);
    all::check().assert_unambiguous();
}

#[test]
fn unrelated_abstract_types_collide_once_a_type_is_under_both() {
    #[dispatch]
    fn class(a: &dyn Any) -> &'static str;
    labels! { class: (_: &dyn Pet) => "", (_: &dyn Plant) => "", (_: &dyn Edible) => "", }
    assert_eq!(calls(class::check().ambiguities()), ["Grass"]);
}

#[test]
fn unhandled_calls_are_those_on_concrete_types() {
    #[dispatch]
    fn partial(a: &dyn Pet, b: &dyn Pet) -> &'static str;
    labels! { partial: <T: Pet>(_: &T, _: &T) => "", (_: &Dog, _: &Cat) => "", }
    #[dispatch]
    fn complete(a: &dyn Pet);
    #[method(T in [Cat, Dog])]
    fn complete<T>(_: &T) {
        unreachable!("a check runs no method");
    }
    assert_eq!(calls(partial::check().unhandled()), ["Cat Dog"]);
    assert!(panic_text(|| partial::check().assert_complete()).contains("partial(Cat, Dog)"));
    complete::check().assert_complete();
}

#[test]
fn a_check_agrees_with_which_on_a_hundred_methods() {
    #[abstract_type]
    trait Tile {}
    struct Nth<const N: u8>;
    #[subtype(N in [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11])]
    impl<const N: u8> Tile for Nth<N> {}

    #[dispatch]
    fn join(a: Type<dyn Tile>, b: Type<dyn Tile>);
    #[method(A in [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10])]
    fn join<const A: u8>(_: Type<Nth<A>>, _: Type<dyn Tile>) {}
    #[method(B in [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11])]
    fn join<const B: u8>(_: Type<dyn Tile>, _: Type<Nth<B>>) {}
    #[method(A in [0, 1, 2, 3, 4, 5, 6, 7, 8], B in [3, 4, 5, 6, 7, 8, 9, 10, 11])]
    fn join<const A: u8, const B: u8>(_: Type<Nth<A>>, _: Type<Nth<B>>) {}

    let tiles = Type::of::<dyn Tile>().concrete_subtypes();
    let errors = tiles.iter().flat_map(|&a| tiles.iter().filter_map(move |&b| join::which(a, b).err()));
    let (ambiguous, unhandled): (Vec<_>, Vec<_>) = errors.partition(|error| error.kind() == ErrorKind::Ambiguous);
    let report = join::check();
    assert_eq!((ambiguous.len(), unhandled.len()), (11 * 11 - 9 * 9, 1));
    assert_eq!([calls(report.ambiguities()), calls(report.unhandled())], [calls(&ambiguous), calls(&unhandled)]);
}

#[test]
fn at_most_a_hundred_unhandled_calls_are_kept() {
    #[dispatch]
    fn empty(a: &dyn Being, b: &dyn Being, c: &dyn Being);
    let report = empty::check();
    assert_eq!(report.unhandled().len(), 100);
    assert!(report.to_string().contains("more than 100"));
}

#[test]
fn rest_arguments_go_two_past_the_longest_fixed_list() {
    #[dispatch]
    fn lawn(#[rest] all: &[&dyn Plant]) -> &'static str;
    labels! { lawn: (_: &Grass) => "", }
    assert_eq!(calls(lawn::check().unhandled()), ["", "Grass Grass", "Grass Grass Grass"]);
}

#[test]
fn the_whole_program_is_checked_at_once() {
    #[dispatch]
    fn nobody_calls_this(a: &dyn Pet) -> &'static str;
    labels! { nobody_calls_this: (_: &Cat) => "", (_: &Cat) => "", }
    let report = multidispatch::check();
    for (errors, call) in [(report.ambiguities(), "Cat"), (report.unhandled(), "Dog")] {
        let ours: Vec<_> = errors.iter().filter(|error| error.function() == "nobody_calls_this").cloned().collect();
        assert_eq!(calls(&ours), [call]);
    }
}

#[test]
fn a_matrix_shows_winners_gaps_and_ambiguities() {
    #[abstract_type]
    trait Coin {}
    #[subtype(Coin)]
    struct Heads;
    #[subtype(Coin)]
    struct Tails;
    #[dispatch]
    fn toss(a: &dyn Coin, b: &dyn Coin);
    #[method]
    fn toss(_: &Heads, _: &dyn Coin) {}
    #[method]
    fn toss(_: &dyn Coin, _: &Heads) {}

    let text = toss::matrix().to_string();
    let rows: Vec<Vec<_>> = text.lines().take(3).map(|line| line.split_whitespace().collect()).collect();
    assert_eq!(rows, [["toss", "Heads", "Tails"], ["Heads", "ambiguous", "#1"], ["Tails", "#2", "none"]]);
    assert_eq!(toss::which(&Tails, &Heads).unwrap(), toss::methods()[1]);
}
