//! `#[rest]`: methods of several arities.

use crate::support::{NO_METHOD, assert_calls, kind, labels};
use crate::zoo::*;
use multidispatch::{dispatch, method};
use std::any::Any;

fn lengths() -> impl Iterator<Item = usize> {
    (0..=20).chain([1000])
}

fn beings<T: Being>(all: &[T]) -> Vec<&dyn Being> {
    all.iter().map(|one| one as &dyn Being).collect()
}

#[test]
fn the_number_of_arguments_selects() {
    #[dispatch]
    fn count(#[rest] all: &[&dyn Any]) -> &'static str;
    labels! { count:
        () => "none",
        (_: &dyn Any) => "one",
        (_: &u8, _: &u8) => "two bytes",
        (_: &dyn Any, _: &dyn Any, _: &dyn Any, #[rest] _: &[&dyn Any]) => "many",
    }
    assert_calls! {
        [count(&[]), count(&[&1u8]), count(&[&1u8, &2u8])] => ["none", "one", "two bytes"],
        kind(count::try_call(&[&1u8, &'x'])) => NO_METHOD,
    }
    for length in lengths().skip(3) {
        assert_calls!(count(&vec![&1u8 as &dyn Any; length]) => "many");
    }
}

#[test]
fn a_slice_is_narrowed_to_a_concrete_type() {
    #[dispatch]
    fn wool(#[rest] all: &[&dyn Being]) -> Vec<u32>;
    #[method]
    fn wool(#[rest] flock: &[&Sheep]) -> Vec<u32> {
        flock.iter().map(|sheep| sheep.0).collect()
    }
    for length in lengths() {
        let amounts: Vec<_> = (0..).take(length).collect();
        let flock: Vec<_> = amounts.iter().copied().map(Sheep).collect();
        assert_calls!(wool(&beings(&flock)) => amounts);
    }
}

#[test]
fn a_slice_of_mixed_types_is_narrowed_to_an_abstract_type() {
    #[dispatch]
    fn chorus(leader: &dyn Being, #[rest] all: &[&dyn Being]) -> Vec<&'static str>;
    #[method]
    fn chorus(leader: &dyn Animal, #[rest] all: &[&dyn Animal]) -> Vec<&'static str> {
        [leader].iter().chain(all).map(|animal| animal.sound()).collect()
    }
    let animals: [&dyn Animal; 4] = [&Dog, &Cat, &Wolf, &Sheep(1)];
    // Long calls that begin alike and hold the same types differ only in their order.
    for (length, step) in lengths().flat_map(|length| [(length, 1), (length, 3)]) {
        let all: Vec<_> = (0..=length).map(|at| animals[if at < 9 { at } else { at * step } % 4]).collect();
        let arguments: Vec<_> = all.iter().map(|&animal| animal as &dyn Being).collect();
        assert_calls!(chorus(arguments[0], &arguments[1..]) => all.iter().map(|animal| animal.sound()).collect::<Vec<_>>());
    }
}

#[test]
fn one_misfit_anywhere_rules_a_method_out() {
    #[dispatch]
    fn herd(#[rest] all: &[&dyn Being]) -> &'static str;
    labels! { herd:
        <T: Animal>(#[rest] _: &[&T]) => "alike",
        (#[rest] _: &[&dyn Animal]) => "animals",
        (#[rest] _: &[&dyn Being]) => "beings",
    }
    for length in lengths().skip(2) {
        for position in (0..length).filter(|&at| at < 20 || at == length - 1) {
            let with = |odd: &'static dyn Being| {
                let mut all = vec![&Dog as &dyn Being; length];
                all[position] = odd;
                herd(&all)
            };
            assert_calls!([with(&Dog), with(&Cat), with(&Grass(1))] => ["alike", "animals", "beings"]);
        }
    }
}

#[test]
fn a_long_list_of_fixed_parameters_is_matched_by_position() {
    #[dispatch]
    fn parade(#[rest] all: &[&dyn Being]) -> String {
        all.len().to_string()
    }
    #[method]
    fn parade(_: &Dog, _: &Dog, _: &Dog, _: &Dog, _: &Dog, a: &dyn Hunter, b: &dyn Edible) -> String {
        format!("{} {}", a.sound(), b.calories())
    }
    let after_dogs = |more: &[&dyn Being]| parade(&[&[&Dog as &dyn Being; 5], more].concat());
    assert_calls! {
        after_dogs(&[&Wolf, &Sheep(1)]) => "howl 100",
        after_dogs(&[&Sheep(1), &Wolf]) => "7",
        after_dogs(&[&Wolf, &Sheep(1), &Sheep(1)]) => "8",
        after_dogs(&[&Cat, &Grass(2)]) => "meow 2",
    }
}

#[test]
fn a_variable_ties_a_fixed_parameter_to_the_rest() {
    #[dispatch]
    fn total(first: &dyn Being, scale: u32, #[rest] more: &[&dyn Being]) -> u32;
    #[method]
    fn total<T: Edible>(first: &T, scale: u32, #[rest] more: &[&T]) -> u32 {
        scale * (first.calories() + more.iter().map(|food| food.calories()).sum::<u32>())
    }
    assert_calls! {
        [total(&Grass(1), 2, &[]), total(&Grass(1), 2, &[&Grass(2), &Grass(3)])] => [2, 12],
        kind(total::try_call(&Grass(1), 2, &[&Sheep(1), &Sheep(1)])) => NO_METHOD,
    }
}

#[test]
fn the_rest_may_be_a_union() {
    #[dispatch]
    fn mixed(#[rest] all: &[&dyn Any]) -> String;
    #[method]
    fn mixed(
        #[rest]
        #[one_of(Dog, dyn Plant)]
        all: &[&dyn Being],
    ) -> String {
        format!("{all:?}")
    }
    assert_calls!(mixed(&[&Grass(1), &Dog]) => "[Grass(1), Dog]", kind(mixed::try_call(&[&Dog, &Cat])) => NO_METHOD);
}

#[test]
fn a_result_borrows_an_element_of_a_narrowed_slice() {
    #[dispatch]
    fn fattest<'a>(#[rest] all: &[&'a dyn Being]) -> Option<&'a Sheep>;
    #[method]
    fn fattest<'a>(#[rest] flock: &[&'a Sheep]) -> Option<&'a Sheep> {
        flock.iter().copied().max_by_key(|sheep| sheep.0)
    }
    let flock = [Sheep(1), Sheep(9), Sheep(4)];
    let found = fattest(&beings(&flock));
    assert!(std::ptr::eq(found.unwrap(), &flock[1]));
}

#[test]
fn an_error_lists_the_arguments_of_its_own_call() {
    #[dispatch]
    fn nothing(#[rest] all: &[&dyn Being]);
    for length in lengths() {
        let error = nothing::try_call(&vec![&Dog as &dyn Being; length]).unwrap_err();
        assert_eq!(error.argument_types().len(), length);
    }
}

#[test]
fn a_union_shows_an_open_generic_type_behind_any_at_every_position() {
    #[multidispatch::abstract_type]
    trait Label {
        fn size(&self) -> usize {
            size_of_val(self)
        }
    }
    #[multidispatch::subtype(Label)]
    struct Tag<T>(T);

    #[dispatch]
    fn sizes(#[rest] all: &[&dyn Any]) -> usize;
    #[method]
    fn sizes(
        #[rest]
        #[one_of(Tag<u8>, Tag<u32>)]
        labels: &[&dyn Label],
    ) -> usize {
        labels.iter().map(|label| label.size()).sum()
    }

    for count in lengths() {
        let mut all: Vec<&dyn Any> = vec![&Tag(0u8); count];
        all.push(&Tag(0u32));
        assert_eq!(sizes(&all), count + 4);
    }
}
