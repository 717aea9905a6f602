//! `invoke`, which selects as if the arguments had other types.

use crate::support::{AMBIGUOUS, NO_METHOD, assert_calls, kind, labels};
use crate::zoo::*;
use multidispatch::{ErrorKind, Type, dispatch, method};

#[dispatch]
fn meet(a: &dyn Being, b: &dyn Being) -> &'static str;
labels! { meet:
    (_: &dyn Animal, _: &dyn Animal) => "animals",
    <T: Animal>(_: &T, _: &T) => "alike",
    (_: &dyn Pet, _: &dyn Animal) => "pet first",
    (_: &dyn Animal, _: &dyn Hunter) => "hunter second",
    (_: &Cat, _: &Cat) => "cats",
}

#[test]
fn the_given_types_select() {
    assert_calls! {
        meet(&Cat, &Cat) => "cats",
        meet::invoke::<Cat, Cat>(&Cat, &Cat).unwrap() => "cats",
        meet::invoke::<Cat, dyn Pet>(&Cat, &Cat).unwrap() => "pet first",
        meet::invoke::<dyn Hunter, Cat>(&Cat, &Cat).unwrap() => "hunter second",
        kind(meet::invoke::<dyn Pet, dyn Hunter>(&Cat, &Cat)) => AMBIGUOUS,
        kind(meet::invoke::<dyn Being, Cat>(&Cat, &Cat)) => NO_METHOD,
    }
}

#[test]
fn two_arguments_of_one_abstract_type_are_not_alike() {
    assert_calls! {
        meet::invoke::<dyn Animal, dyn Animal>(&Sheep(1), &Sheep(1)).unwrap() => "animals",
        meet::invoke::<Sheep, Sheep>(&Sheep(1), &Sheep(1)).unwrap() => "alike",
    }
}

#[test]
fn an_argument_must_be_under_its_type() {
    assert_calls! {
        meet::invoke::<dyn Pet, dyn Animal>(&Dog, &Dog).unwrap() => "pet first",
        kind(meet::invoke::<dyn Pet, dyn Animal>(&Wolf, &Dog)) => Some(ErrorKind::NotASubtype),
        kind(meet::invoke::<Cat, Cat>(&Cat, &Dog)) => Some(ErrorKind::NotASubtype),
    }
}

#[test]
fn the_method_gets_the_real_arguments() {
    #[dispatch]
    fn bite(ty: Type<dyn Being>, times: u32, food: Box<dyn Being>) -> String;
    #[method(priority = 1)]
    fn bite(ty: Type<dyn Animal>, times: u32, food: Box<dyn Edible>) -> String {
        format!("{ty} {}", times * food.calories())
    }
    #[method]
    fn bite(_: Type<Wolf>, _: u32, _: Box<Sheep>) -> String {
        "special".into()
    }
    assert_calls! {
        bite::invoke::<dyn Animal, dyn Edible>(Type::of::<Wolf>(), 2, Box::new(Sheep(3))).unwrap() => "Wolf 600",
        bite::invoke::<dyn Animal, dyn Edible>(Type::of::<Dog>(), 2, Box::new(Grass(3))).unwrap() => "Dog 6",
    }
}
