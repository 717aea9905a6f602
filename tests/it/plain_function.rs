//! Dispatched functions and their methods behave as functions without the attributes do.

use crate::support::{Guard, Log, assert_calls};
use crate::zoo::*;
use multidispatch::{abstract_type, dispatch, method, subtype};

mod kennel {
    use crate::zoo::*;

    #[multidispatch::dispatch]
    pub(super) fn price(_: &dyn Animal) -> u32 {
        1
    }
}

#[test]
fn one_import_brings_the_function_and_all_under_it() {
    use kennel::price as cost;
    #[method]
    fn cost(_: &Cat) -> u32 {
        5
    }
    assert_eq!((cost(&Cat), cost::try_call(&Sheep(0)).unwrap()), (5, 1));
    assert_eq!(cost::which(&Cat).unwrap().signature(), "price(Cat)");
}

#[test]
fn a_method_with_a_path_keeps_its_own_name() {
    #[method(of = kennel::price)]
    fn price_of_a_dog(_: &Dog) -> u32 {
        9
    }
    assert_eq!((kennel::price(&Dog), price_of_a_dog(&Dog)), (9, 9));
}

#[test]
fn the_name_in_a_body_is_the_dispatched_function() {
    #[dispatch]
    fn chain(being: &dyn Being) -> u32;
    #[method]
    fn chain(sheep: &Sheep) -> u32 {
        1 + chain(&Grass(sheep.0))
    }
    #[method]
    fn chain(grass: &Grass) -> u32 {
        grass.0.checked_sub(1).map_or(0, |less| chain(&Sheep(less)))
    }
    assert_calls!(chain(&Sheep(50)) => 51);
}

#[test]
fn a_function_is_a_value() {
    #[dispatch]
    fn noise(animal: &dyn Animal) -> &str {
        animal.sound()
    }
    let pointer: for<'a> fn(&'a dyn Animal) -> &'a str = noise;
    let animals: [&dyn Animal; 2] = [&Dog, &Wolf];
    assert_eq!([animals.map(pointer), animals.map(noise)], [["woof", "howl"]; 2]);
}

#[test]
fn cfg_removes_functions_and_methods() {
    #[dispatch]
    #[cfg(not(test))]
    fn mode(_: &dyn Missing);
    #[dispatch]
    #[cfg(test)]
    fn mode(_: &dyn Being) -> &'static str;
    #[cfg(not(test))]
    #[method]
    fn mode(_: &Missing) {}
    #[method]
    #[cfg(not(test))]
    fn mode(_: &Missing) {}
    #[method]
    #[cfg(test)]
    fn mode(_: &Dog) -> &'static str {
        "test"
    }
    assert_eq!((mode(&Dog), mode::methods().len()), ("test", 1));
}

#[test]
#[deny(unused_variables, unused_mut, unfulfilled_lint_expectations)]
fn attributes_apply_to_the_body() {
    /// Documented.
    #[dispatch]
    #[must_use]
    #[inline]
    fn weigh(#[allow(unused_variables)] being: &dyn Being) -> u32 {
        0
    }
    /// Documented too.
    #[method]
    #[inline(never)]
    #[allow(unused_variables)]
    fn weigh(dog: &Dog) -> u32 {
        30
    }
    #[method]
    fn weigh(_: &Sheep) -> u32 {
        #![allow(unused_mut)]
        let mut wool = 2;
        wool + next_method!(&Cat)
    }
    assert_calls!([weigh(&Dog), weigh(&Sheep(1)), weigh(&Cat)] => [30, 2, 0]);
}

#[test]
fn return_and_the_question_mark_leave_the_method() {
    #[dispatch]
    fn parse(being: &dyn Being, text: &str) -> Result<u32, std::num::ParseIntError>;
    #[method]
    fn parse(grass: &Grass, text: &str) -> Result<u32, std::num::ParseIntError> {
        if text.is_empty() {
            return Ok(0);
        }
        Ok(grass.0 + text.parse::<u32>()?)
    }
    assert_calls!(["", "2", "x"].map(|text| parse(&Grass(1), text).ok()) => [Some(0), Some(3), None]);
}

#[test]
fn raw_and_macro_names_are_function_names() {
    #[dispatch]
    fn r#match(r#type: &dyn Animal) -> &'static str {
        r#type.sound()
    }
    #[dispatch]
    fn format(animal: &dyn Animal) -> String {
        format!("{animal:?}")
    }
    assert_eq!((r#match(&Cat), format(&Cat).as_str()), ("meow", "Cat"));
    assert_eq!(r#match::methods()[0].signature(), "match(Animal)");
}

#[test]
fn parameters_are_dropped_in_the_usual_order() {
    #[abstract_type]
    trait Held {}
    #[subtype]
    impl Held for Guard {}

    fn plain(_: Box<Guard>, (kept, _): (Guard, Guard), _last: Box<dyn Held>) {
        let _local = kept.log.guard("local");
    }
    #[dispatch]
    fn dispatched(first: Box<dyn Held>, pair: (Guard, Guard), last: Box<dyn Held>);
    #[method]
    fn dispatched(_: Box<Guard>, (kept, _): (Guard, Guard), _last: Box<dyn Held>) {
        let _local = kept.log.guard("local");
    }

    let log = Log::default();
    let boxed = |name| Box::new(log.guard(name));
    plain(boxed("first"), (log.guard("kept"), log.guard("ignored")), boxed("last"));
    let expected = log.take();
    dispatched(boxed("first"), (log.guard("kept"), log.guard("ignored")), boxed("last"));
    assert_eq!(log.take(), expected);
}
