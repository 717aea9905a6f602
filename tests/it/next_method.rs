//! `next_method!` and `try_next_method!`.

use crate::support::{AMBIGUOUS, NO_METHOD, assert_calls, kind, labels, panic_text};
use crate::zoo::*;
use multidispatch::{DispatchError, Type, dispatch, method};
use std::any::Any;

#[test]
fn a_chain_climbs_from_the_most_specific_method() {
    #[dispatch]
    fn path(_: &dyn Being, prefix: String) -> String {
        prefix + "being"
    }
    #[method]
    fn path(animal: &dyn Animal, prefix: String) -> String {
        next_method!(animal, prefix + "animal ")
    }
    #[method]
    fn path(pet: &dyn Pet, prefix: String) -> String {
        next_method!(pet, prefix + "pet ")
    }
    #[method]
    fn path(dog: &Dog, prefix: String) -> String {
        next_method!(dog, prefix + "dog ")
    }
    assert_calls! {
        path(&Dog, String::new()) => "dog pet animal being",
        path(&Cat, String::new()) => "pet animal being",
        path(&Wolf, String::new()) => "animal being",
    }
}

#[test]
fn the_chain_follows_priority_where_specificity_is_silent() {
    #[dispatch]
    fn path(_: &dyn Animal) -> String {
        "animal".into()
    }
    #[method(priority = 1)]
    fn path(pet: &dyn Pet) -> String {
        format!("pet {}", next_method!(pet))
    }
    #[method]
    fn path(hunter: &dyn Hunter) -> String {
        format!("hunter {}", next_method!(hunter))
    }
    assert_calls!(path(&Cat) => "pet hunter animal", path(&Dog) => "pet animal");
}

#[test]
fn the_next_method_may_be_missing_or_ambiguous() {
    #[dispatch]
    fn above(being: &dyn Being) -> Result<(), DispatchError>;
    #[method]
    fn above(#[one_of(Cat, Dog, Grass)] being: &dyn Being) -> Result<(), DispatchError> {
        try_next_method!(being)?
    }
    #[method]
    fn above(_: &dyn Pet) -> Result<(), DispatchError> {
        Ok(())
    }
    #[method]
    fn above(hunter: &dyn Hunter) -> Result<(), DispatchError> {
        next_method!(hunter)
    }
    assert_calls!([kind(above(&Dog)), kind(above(&Cat)), kind(above(&Grass(1)))] => [None, AMBIGUOUS, NO_METHOD]);
    assert!(panic_text(|| above(&Wolf)).contains("above(Wolf)"));
}

#[test]
fn other_arguments_select_among_the_methods_that_the_running_one_outranks() {
    #[dispatch]
    fn class(being: &dyn Being) -> &'static str;
    labels! { class: (_: &dyn Being) => "being", (_: &dyn Animal) => "animal", (_: &Wolf) => "wolf", }
    #[method]
    fn class(_: &Dog) -> &'static str {
        next_method!(&Wolf)
    }
    #[method]
    fn class(_: &Cat) -> &'static str {
        next_method!(&Grass(1))
    }
    assert_calls!([class(&Dog), class(&Cat), class(&Wolf)] => ["animal", "being", "wolf"]);
}

#[test]
fn a_variadic_method_passes_a_slice_on() {
    #[dispatch]
    fn count(#[rest] all: &[&dyn Being]) -> usize {
        all.len()
    }
    #[method]
    fn count(dog: &Dog, #[rest] more: &[&dyn Being]) -> usize {
        100 + next_method!(&[&[dog as &dyn Being], more].concat())
    }
    for length in 1..12 {
        assert_calls!(count(&vec![&Dog as &dyn Being; length]) => 100 + length);
    }
}

#[test]
fn each_listed_method_has_its_own_next_method() {
    #[dispatch]
    fn class(ty: Type<dyn Any>, x: Box<dyn Any>) -> String;
    #[method(T in [Dog, Grass])]
    fn class<T>(ty: Type<T>, x: Box<T>) -> String {
        format!("{ty} {}", next_method!(ty, x))
    }
    #[method]
    fn class<T: Animal>(_: Type<T>, x: Box<T>) -> String {
        x.sound().into()
    }
    #[method]
    fn class(_: Type<dyn Plant>, x: Box<dyn Edible>) -> String {
        x.calories().to_string()
    }
    assert_calls! {
        class(Type::of::<Dog>(), Box::new(Dog)) => "Dog woof",
        class(Type::of::<Grass>(), Box::new(Grass(3))) => "Grass 3",
    }
}

#[test]
fn it_works_in_a_closure_and_in_a_direct_call() {
    #[dispatch]
    fn height(_: &mut dyn Being) -> u32 {
        10
    }
    #[method(of = height)]
    fn twice(grass: &mut Grass) -> u32 {
        (0..2).map(|_| next_method!(grass)).sum()
    }
    assert_calls!(height(&mut Grass(1)) => 20, twice(&mut Grass(1)) => 20);
}
