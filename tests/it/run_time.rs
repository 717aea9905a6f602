//! `add_method!` and `remove_method`.

use crate::support::{AMBIGUOUS, Log, NO_METHOD, assert_calls, kind, labels};
use crate::zoo::*;
use multidispatch::{Method, Type, add_method, dispatch, method};
use std::any::Any;
use std::sync::{Arc, OnceLock};

#[test]
fn an_addition_and_a_removal_replace_cached_answers() {
    #[dispatch]
    fn class(being: &dyn Being) -> &'static str;
    labels! { class: (_: &dyn Animal) => "animal", }
    let outcomes = || [&Dog as &dyn Being, &Wolf, &Grass(1)].map(|being| class::try_call(being).ok());

    assert_calls!(outcomes() => [Some("animal"), Some("animal"), None]);
    let added = [add_method!(class, |pet: &dyn Pet| pet.sound()), add_method!(class, |_: &Grass| "grass")];
    assert_calls!(outcomes() => [Some("woof"), Some("animal"), Some("grass")]);
    assert!(added.iter().all(class::remove_method));
    assert_calls!(outcomes() => [Some("animal"), Some("animal"), None]);
}

#[test]
fn an_added_method_is_a_method_like_any_other() {
    #[dispatch]
    fn class(being: &dyn Being) -> &'static str;
    labels! { class: (_: &dyn Hunter) => "hunter", }
    let (added, line) = (add_method!(class, |_: &dyn Pet| "pet"), line!());
    assert_eq!(added.to_string(), format!("class(Pet) at {}:{line}", file!()));
    assert_eq!(class::which(&Dog).unwrap(), added);
    assert_eq!(class::methods()[1], added);
    assert_eq!(class::check().ambiguities().len(), 1);
    assert_calls!(kind(class::try_call(&Cat)) => AMBIGUOUS, class::invoke::<dyn Pet>(&Cat).unwrap() => "pet");
}

#[test]
fn only_a_present_run_time_method_of_the_function_is_removed() {
    #[dispatch]
    fn one(_: &dyn Being) {}
    #[dispatch]
    fn other(_: &dyn Being) {}
    let added = add_method!(one, |_: &Dog| ());
    assert!(!one::remove_method(&one::which(&Cat).unwrap()));
    assert!(!other::remove_method(&added));
    assert_eq!([one::remove_method(&added), one::remove_method(&added)], [true, false]);
    assert_eq!(added.signature(), "one(Dog)");
}

#[test]
fn shadows_stack_and_are_removed_in_any_order() {
    #[dispatch]
    fn path(_: &dyn Being) -> String {
        "being".into()
    }
    #[method]
    fn path(dog: &Dog) -> String {
        format!("compiled {}", next_method!(dog))
    }
    let [a, b, c] =
        ["a", "b", "c"].map(|name| add_method!(path, move |dog: &Dog| format!("{name} {}", next_method!(dog))));
    assert_calls!(path(&Dog) => "c b a compiled being");
    for (method, left) in [(b, "c a compiled being"), (c, "a compiled being"), (a, "compiled being")] {
        assert!(path::remove_method(&method));
        assert_calls!(path(&Dog) => left);
    }
}

#[test]
fn a_shadow_takes_the_priority_of_what_it_shadows() {
    #[dispatch]
    fn class(being: &dyn Being) -> &'static str;
    labels! { class: #[priority = 2] (_: &dyn Pet) => "pet", #[priority = 1] (_: &dyn Hunter) => "hunter", }
    add_method!(class, |_: &dyn Pet| "first shadow");
    assert_calls!(class(&Cat) => "first shadow");
    add_method!(class, |_: &dyn Pet| "second shadow");
    add_method!(class, |_: &dyn Hunter| "new hunter");
    assert_calls!([class(&Cat), class(&Wolf)] => ["second shadow", "new hunter"]);
}

#[test]
fn a_shadow_does_not_take_the_priority_of_a_mirror_that_had_lost() {
    #[dispatch]
    fn meet(a: &dyn Being, b: &dyn Being) -> &'static str;
    labels! { meet:
        #[symmetric, priority = 2] (_: &dyn Being, _: &Dog) => "mirror",
        (_: &Dog, _: &dyn Being) => "written",
        #[priority = 1] (_: &dyn Being, _: &Cat) => "cat second",
    }
    add_method!(meet, |_: &Dog, _: &dyn Being| "shadow");
    assert_calls!([meet(&Dog, &Cat), meet(&Dog, &Wolf)] => ["cat second", "shadow"]);
}

#[test]
fn a_closure_takes_unions_and_generic_types() {
    #[dispatch]
    fn size(being: &dyn Being, of: &dyn Any) -> usize;
    add_method!(size, |#[one_of(Dog, Wolf)] animal: &dyn Animal, bytes: &Vec<u8>| animal.sound().len() + bytes.len());
    assert_calls!(size(&Wolf, &vec![0u8; 2]) => 6, kind(size::try_call(&Cat, &vec![0u8])) => NO_METHOD);
}

#[test]
fn a_shadow_of_a_symmetric_method_covers_one_order() {
    #[dispatch]
    fn meet(a: &dyn Being, b: &dyn Being) -> String;
    #[method(symmetric)]
    fn meet(_: &Dog, _: &Cat) -> String {
        "chase".into()
    }
    add_method!(meet, |a: &Dog, b: &Cat| format!("bark and {}", next_method!(a, b)));
    assert_calls!([meet(&Dog, &Cat), meet(&Cat, &Dog)] => ["bark and chase", "chase"]);
}

#[test]
fn a_cached_next_method_sees_changes() {
    #[dispatch]
    fn class(_: &dyn Being) -> &'static str {
        "being"
    }
    #[method]
    fn class(dog: &Dog) -> &'static str {
        next_method!(dog)
    }
    let outcomes = || [class(&Dog), class::invoke::<dyn Pet>(&Dog).unwrap()];
    assert_calls!(outcomes() => ["being"; 2]);
    let added = add_method!(class, |_: &dyn Animal| "animal");
    assert_calls!(outcomes() => ["animal"; 2]);
    class::remove_method(&added);
    assert_calls!(outcomes() => ["being"; 2]);
}

#[test]
fn closures_take_every_form_of_parameter() {
    #[dispatch]
    fn forms<'a>(ty: Type<dyn Being>, a: &'a mut dyn Being, b: Box<dyn Being>, n: u32) -> &'a u32;
    add_method!(forms, |_: Type<dyn Pet>, Sheep(wool): &mut Sheep, food: Box<dyn Edible>, n| {
        *wool += n * food.calories();
        wool
    });
    assert_calls!(*forms(Type::of::<Dog>(), &mut Sheep(1), Box::new(Grass(2)), 3) => 7);
}

#[test]
fn an_added_method_may_be_longer_than_any_compiled_one() {
    #[dispatch]
    fn parade(#[rest] _: &[&dyn Being]) -> usize {
        0
    }
    let after_dogs = |more: &[&dyn Being]| parade(&[&[&Dog as &dyn Being; 5], more].concat());
    let outcomes = || [after_dogs(&[&Cat, &Wolf, &Wolf]), after_dogs(&[&Wolf, &Cat, &Wolf])];
    assert_calls!(outcomes() => [0, 0]);
    let added =
        add_method!(parade, |_: &Dog, _: &Dog, _: &Dog, _: &Dog, _: &Dog, _: &Cat, #[rest] pack: &[&Wolf]| pack.len());
    assert_calls!(outcomes() => [2, 0]);
    parade::remove_method(&added);
    assert_calls!(outcomes() => [0, 0]);
}

#[test]
fn a_closure_is_dropped_when_it_is_removed() {
    #[dispatch]
    fn name(being: &dyn Being) -> &'static str;
    let log = Log::default();
    let guard = log.guard("closure");
    let added = add_method!(name, move |_: &Dog| {
        let guard = &guard;
        guard.name
    });
    let error = name::try_call(&Cat).unwrap_err();
    assert_calls!(name(&Dog) => "closure", log.take().len() => 0);
    name::remove_method(&added);
    assert_eq!(log.take(), ["closure"]);
    assert_eq!(error.candidates(), [added]);
}

#[test]
fn a_method_that_removes_itself_lives_until_it_returns() {
    #[dispatch]
    fn once(being: &dyn Being, log: &Log);
    #[method]
    fn once(_: &dyn Pet, log: &Log) {
        log.push("next");
    }
    let log = Log::default();
    let (guard, itself) = (log.guard("dropped"), Arc::new(OnceLock::<Method>::new()));
    let shared = Arc::clone(&itself);
    let added = add_method!(once, move |dog: &Dog, log| {
        let guard = &guard;
        assert!(once::remove_method(shared.get().unwrap()));
        next_method!(dog, log);
        guard.log.push("still here");
    });
    itself.set(added).unwrap();
    once(&Dog, &log);
    once(&Dog, &log);
    assert_eq!(log.take(), ["next", "still here", "dropped", "next"]);
    assert_eq!(kind(once::try_call(&Wolf, &log)), NO_METHOD);
}
