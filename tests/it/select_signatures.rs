//! Unions, variables, lists, `symmetric`, `#[rest]` and `next_method!` with `#[select]`.

use crate::foreign::*;
use crate::support::{NO_METHOD, assert_calls, kind, labels};
use crate::zoo::*;
use multidispatch::{dispatch, method, type_list};

#[test]
fn a_union_gets_the_written_type() {
    #[dispatch]
    fn show(#[select(being as dyn Being)] tile: &Tile) -> String;
    #[method]
    fn show(#[one_of(Dog, dyn Plant)] tile: &Tile) -> String {
        format!("{tile:?}")
    }
    #[method]
    fn show(#[one_of(Cat, Wolf)] animal: &dyn Animal) -> String {
        animal.sound().into()
    }
    assert_calls! {
        [show(&DOG), show(&GRASS), show(&WOLF)] => ["Dog(Dog)", "Grass(Grass(2))", "howl"],
        kind(show::try_call(&SHEEP)) => NO_METHOD,
    }
}

#[test]
fn a_diagonal_variable_compares_the_projected_types() {
    #[dispatch]
    fn pair(#[select(being as dyn Being)] a: &Tile, #[select(being as dyn Being)] b: &Tile) -> &'static str;
    labels! { pair: (_: &Tile, _: &Tile) => "unlike", }
    #[method]
    fn pair<T: Animal>(_: &T, b: &T) -> &'static str {
        b.sound()
    }
    assert_calls!([pair(&CAT, &CAT), pair(&CAT, &DOG), pair(&GRASS, &GRASS)] => ["meow", "unlike", "unlike"]);
}

#[test]
fn a_variable_bounded_by_the_declared_trait_gets_the_original() {
    #[dispatch]
    fn join(#[select(Column::as_any)] a: &dyn Column, #[select(Column::as_any)] b: &dyn Column) -> String;
    #[method]
    fn join<T: Column>(a: &T, b: &T) -> String {
        [a.title(), b.title()].concat()
    }
    assert_calls! {
        join(&Titled("a", &1u8), &Titled("b", &2u8)) => "ab",
        kind(join::try_call(&Titled("a", &1u8), &Titled("b", &2i8))) => NO_METHOD,
    }
}

#[test]
fn a_list_gives_a_method_for_each_type() {
    type_list!(Small = [u8, i16]);
    #[dispatch]
    fn add(#[select(Column::as_any)] a: &dyn Column, #[select] b: &dyn Component) -> f64;
    #[method(T in [..Small, f32])]
    fn add<T>(a: &T, b: &T) -> f64 {
        (a + b).into()
    }
    assert_calls! {
        [add(&Titled("", &1u8), &2u8), add(&Titled("", &0.5f32), &2f32)] => [3.0, 2.5],
        kind(add::try_call(&Titled("", &1u8), &2i16)) => NO_METHOD,
    }
}

#[test]
fn a_mirror_swaps_the_original_with_the_narrowed() {
    #[dispatch]
    fn meet(#[select(being as dyn Being)] a: &Tile, #[select(being as dyn Being)] b: &Tile) -> String;
    #[method(symmetric)]
    fn meet(sheep: &Sheep, other: &Tile) -> String {
        format!("{} {other:?}", sheep.0)
    }
    assert_calls! {
        [meet(&SHEEP, &DOG), meet(&DOG, &SHEEP)] => ["1 Dog(Dog)"; 2],
        meet(&Tile::Sheep(Sheep(5)), &SHEEP) => "5 Sheep(Sheep(1))",
    }
}

#[test]
fn rest_arguments_may_follow() {
    #[dispatch]
    fn lead(#[select(being as dyn Being)] tile: &Tile, #[rest] others: &[&dyn Being]) -> &'static str;
    labels! { lead: (_: &Tile) => "alone", (_: &Dog, #[rest] _: &[&Sheep]) => "flock", }
    assert_calls! {
        [lead(&CAT, &[]), lead(&DOG, &[&Sheep(1), &Sheep(2)])] => ["alone", "flock"],
        kind(lead::try_call(&CAT, &[&Sheep(1)])) => NO_METHOD,
    }
}

#[test]
fn next_method_takes_the_original() {
    #[dispatch]
    fn chain(#[select(being as dyn Being)] tile: &Tile) -> String;
    #[method]
    fn chain(animal: &dyn Animal) -> String {
        animal.sound().into()
    }
    #[method]
    fn chain(#[one_of(dyn Pet)] tile: &Tile) -> String {
        format!("pet {}", next_method!(tile))
    }
    #[method]
    fn chain(#[one_of(Dog, Grass)] tile: &Tile) -> String {
        format!("last {:?}", kind(try_next_method!(tile)))
    }
    assert_calls!([chain(&CAT), chain(&DOG), chain(&GRASS)] => ["pet meow", "last None", "last Some(NoMethod)"]);
}

#[test]
fn next_method_sees_what_the_argument_has_become() {
    #[dispatch]
    fn turn(#[select(being_mut as dyn Being)] _: &mut Tile) -> u32 {
        0
    }
    #[method]
    fn turn(food: &mut dyn Edible) -> u32 {
        food.calories()
    }
    #[method(priority = 1)]
    fn turn(#[one_of(Wolf)] tile: &mut Tile) -> u32 {
        *tile = SHEEP;
        next_method!(tile)
    }
    assert_calls!([WOLF, DOG].map(|mut tile| turn(&mut tile)) => [100, 0]);
}
