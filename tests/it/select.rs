//! The three forms of `#[select]`, and the argument that a method gets.

use crate::foreign::*;
use crate::support::{AMBIGUOUS, NO_METHOD, assert_calls, kind, labels};
use crate::zoo::*;
use multidispatch::{dispatch, method};
use std::any::Any;
use std::ptr;

#[test]
fn a_value_whose_trait_extends_any_selects_by_itself() {
    #[dispatch]
    fn show(#[select] component: &dyn Component) -> String {
        format!("other {component:?}")
    }
    #[method]
    fn show(number: &u8) -> String {
        format!("byte {number}")
    }
    #[method]
    fn show(animal: &dyn Animal) -> String {
        animal.sound().into()
    }
    assert_calls!([show(&7u8), show(&Dog), show(&'x')] => ["byte 7", "woof", "other 'x'"]);
}

#[test]
fn a_projection_selects_though_every_argument_has_one_type() {
    #[dispatch]
    fn show(#[select(Column::as_any)] column: &dyn Column) -> String {
        column.title().into()
    }
    #[method]
    fn show(numbers: &Vec<i32>) -> String {
        format!("{numbers:?}")
    }
    #[method]
    fn show(food: &dyn Edible) -> String {
        food.calories().to_string()
    }
    let title = String::from("borrowed");
    assert_calls! {
        show(&Titled(&title, &vec![1, 2])) => "[1, 2]",
        show(&Titled(&title, &Sheep(3))) => "300",
        show(&Titled(&title, &vec![1u8])) => "borrowed",
    }
}

#[test]
fn the_payload_of_an_enum_selects_under_an_abstract_type() {
    #[dispatch]
    fn meet(#[select(being as dyn Being)] tile: &Tile, times: u32, other: &dyn Being) -> String;
    #[method]
    fn meet(animal: &dyn Animal, times: u32, _: &dyn Animal) -> String {
        animal.sound().repeat(times as usize)
    }
    #[method]
    fn meet(sheep: &Sheep, times: u32, grass: &Grass) -> String {
        (sheep.0 + times * grass.0).to_string()
    }
    #[method]
    fn meet(tile: &Tile, _: u32, _: &dyn Plant) -> String {
        format!("{tile:?}")
    }
    assert_calls! {
        [meet(&DOG, 2, &Cat), meet(&SHEEP, 2, &Grass(3)), meet(&CAT, 2, &Grass(3))] => ["woofwoof", "7", "Cat(Cat)"],
        kind(meet::try_call(&GRASS, 2, &Cat)) => NO_METHOD,
    }
    let pointer: fn(&Tile, u32, &dyn Being) -> String = meet;
    assert_eq!(pointer(&WOLF, 1, &Dog), "howl");
}

#[test]
fn the_declared_and_the_projected_type_are_one_signature() {
    #[dispatch]
    fn class(#[select(being as dyn Being)] tile: &Tile) -> &'static str;
    labels! { class: (_: &Tile) => "original", (_: &dyn Being) => "projected", (_: &Dog) => "dog", }
    assert_calls!(class(&DOG) => "dog", kind(class::try_call(&CAT)) => AMBIGUOUS);
}

#[test]
fn a_unique_argument_is_changed_whole_or_through_its_projection() {
    #[dispatch]
    fn age(#[select(being_mut as dyn Being)] tile: &mut Tile) {
        *tile = GRASS;
    }
    #[method]
    fn age(grass: &mut Grass) {
        grass.0 += 1;
    }
    #[dispatch]
    fn clear(#[select] _: &mut dyn Component) {}
    #[method]
    fn clear(text: &mut String) {
        text.clear();
    }
    let (mut tile, mut text) = (WOLF, String::from("text"));
    for _ in 0..3 {
        age(&mut tile);
        clear(&mut tile);
        clear(&mut text);
    }
    assert_eq!(format!("{tile:?}{text}"), "Grass(Grass(4))");
}

#[test]
fn the_declared_type_and_the_result_may_borrow() {
    fn cell<'a>(titled: &'a Titled<'_>) -> &'a dyn Any {
        titled.1
    }
    #[dispatch]
    fn text<'a>(#[select(cell)] titled: &'a Titled<'_>) -> &'a str {
        titled.0
    }
    #[method]
    fn text(cell: &String) -> &str {
        cell
    }
    let (title, content) = (String::from("title"), String::from("content"));
    assert_calls! {
        ptr::eq(text(&Titled(&title, &content)), &*content) => true,
        ptr::eq(text(&Titled(&title, &0u8)), &*title) => true,
    }
}

#[test]
fn a_payload_of_the_declared_type_is_not_taken_for_the_argument() {
    struct Parcel(u8, Box<dyn Any>);
    fn content(parcel: &Parcel) -> &dyn Any {
        &*parcel.1
    }
    #[dispatch]
    fn label(#[select(content)] parcel: &Parcel) -> u8;
    #[method]
    fn label(parcel: &Parcel) -> u8 {
        parcel.0
    }
    assert_calls! {
        label(&Parcel(1, Box::new(Parcel(2, Box::new(()))))) => 1,
        label(&Parcel(3, Box::new(()))) => 3,
    }
}

#[test]
fn the_declared_type_without_its_auto_traits_is_a_narrowed_one() {
    fn prey(animal: &(dyn Animal + Send)) -> &dyn Any {
        if multidispatch::isa::<Wolf>(animal) { &Sheep(1) } else { &Grass(1) }
    }
    #[dispatch]
    fn diet(#[select(prey)] _: &(dyn Animal + Send)) -> &'static str {
        "plants"
    }
    #[method]
    fn diet(_: &dyn Animal) -> &'static str {
        "animals"
    }
    assert_calls!([diet(&Wolf), diet(&Sheep(2))] => ["animals", "plants"]);
}
