//! Abstract types, and the ways to put a type under them.

use crate::support::{assert_calls, labels, names};
use crate::zoo::*;
use multidispatch::{Type, abstract_type, dispatch, isa, method, subtype};
use std::any::Any;
use std::fmt::Display;

#[test]
fn the_nearest_ancestor_with_a_method_wins() {
    #[dispatch]
    fn class(x: &dyn Any) -> &'static str;
    labels! { class:
        (_: &dyn Any) => "thing",
        (_: &dyn Being) => "being",
        (_: &dyn Animal) => "animal",
        (_: &dyn Pet) => "pet",
        (_: &Cat) => "cat",
    }
    assert_calls! {
        class(&Cat) => "cat",
        class(&Dog) => "pet",
        class(&Wolf) => "animal",
        class(&Grass(1)) => "being",
        class(&Salt) => "thing",
        class(&vec![1u8]) => "thing",
    }
}

#[test]
fn the_static_type_of_an_argument_does_not_matter() {
    #[dispatch]
    fn class(x: &dyn Being) -> &'static str;
    labels! { class: (_: &dyn Being) => "being", (_: &dyn Hunter) => "hunter", }
    let (pet, animal, being): (&dyn Pet, &dyn Animal, &dyn Being) = (&Cat, &Cat, &Cat);
    assert_calls!([class(&Cat), class(pet), class(animal), class(being)] => ["hunter"; 4]);
}

#[test]
fn a_method_on_an_unrelated_abstract_type_applies_to_values_that_are_both() {
    #[dispatch]
    fn feed_on(_: &dyn Animal) -> u32 {
        0
    }
    #[method]
    fn feed_on(prey: &dyn Edible) -> u32 {
        prey.calories()
    }
    assert_calls!(feed_on(&Sheep(3)) => 300, feed_on(&Dog) => 0);
}

#[test]
fn a_method_may_see_its_argument_as_a_wider_type() {
    #[dispatch]
    fn show(a: &dyn Pet, b: &dyn Pet) -> String;
    #[method]
    fn show(a: &dyn Being, b: &dyn Any) -> String {
        format!("{a:?} {}", b.is::<Cat>())
    }
    assert_calls!(show(&Dog, &Cat) => "Dog true", show(&Cat, &Dog) => "Cat false");
}

#[test]
fn enums_and_foreign_types_join_a_hierarchy() {
    #[abstract_type]
    trait Value {}
    #[subtype(Value)]
    enum Switch {
        Off,
        On,
    }
    #[subtype]
    impl Value for f64 {}
    #[subtype]
    impl Value for Vec<u8> {}
    #[subtype]
    impl Value for (u8, &'static str) {}

    #[dispatch]
    fn size(_: &dyn Value) -> usize {
        8
    }
    #[method]
    fn size(switch: &Switch) -> usize {
        usize::from(matches!(switch, Switch::On))
    }
    #[method]
    fn size(bytes: &Vec<u8>) -> usize {
        bytes.len()
    }
    #[method]
    fn size((_, text): &(u8, &'static str)) -> usize {
        text.len()
    }
    assert_calls!([size(&Switch::Off), size(&Switch::On), size(&vec![0; 3]), size(&(0, "four")), size(&0.5)] => [0, 1, 3, 4, 8]);
}

#[test]
fn an_abstract_type_keeps_its_items_and_plain_supertraits() {
    #[abstract_type]
    trait Named: Display + Send + Sync {
        fn new() -> Self
        where
            Self: Sized;

        fn shout(&self) -> String {
            self.to_string().to_uppercase()
        }
    }
    #[subtype]
    impl Named for char {
        fn new() -> Self {
            'q'
        }
    }
    let named: Box<dyn Named> = Box::new(<char as Named>::new());
    assert_eq!(std::thread::spawn(move || named.shout()).join().unwrap(), "Q");
    assert_eq!(names(&Type::of::<dyn Named>().parents()), ["Any"]);
}

#[test]
fn an_abstract_type_behind_a_plain_supertrait_is_no_parent() {
    #[abstract_type]
    trait Top {}
    trait Middle: Top {}
    #[abstract_type]
    trait Bottom: Middle {}
    #[subtype(Top, Bottom)]
    struct Leaf;
    impl Middle for Leaf {}

    assert!(!Type::of::<dyn Bottom>().is_subtype_of(Type::of::<dyn Top>()));
    assert!(isa::<dyn Top>(&Leaf as &dyn Bottom));
}

#[test]
fn types_with_one_name_stay_apart() {
    mod other {
        pub struct Dog;
    }
    #[dispatch]
    fn whose(x: &dyn Any) -> &'static str;
    labels! { whose: (_: &Dog) => "ours", (_: &other::Dog) => "theirs", }
    assert_calls!(whose(&Dog) => "ours", whose(&other::Dog) => "theirs");
}
