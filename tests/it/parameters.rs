//! Parameters that are passed through, patterns, lifetimes, and any number of dispatched parameters.

use crate::support::assert_calls;
use crate::zoo::*;
use multidispatch::{Type, dispatch, method};
use std::any::Any;
use std::fmt::Write;

#[test]
fn other_parameters_are_passed_through_in_any_position() {
    #[dispatch]
    fn meet(day: u8, a: &dyn Being, diary: &mut Vec<String>, b: &dyn Being, place: String, map: [u64; 40]);
    #[method]
    fn meet(day: u8, a: &dyn Animal, diary: &mut Vec<String>, b: &Grass, place: String, map: [u64; 40]) {
        diary.push(format!("{day} {} {} {place} {}", a.sound(), b.0, map[39]));
    }
    let mut diary = Vec::new();
    meet(1, &Dog, &mut diary, &Grass(2), "hill".into(), [3; 40]);
    meet(4, &Dog, &mut diary, &Grass(5), "dale".into(), [6; 40]);
    assert_eq!(diary, ["1 woof 2 hill 3", "4 woof 5 dale 6"]);
    assert_eq!(meet::which(&Dog, &Grass(0)).unwrap().signature(), "meet(Animal, Grass)");
}

#[test]
fn only_the_listed_forms_are_dispatched() {
    type Alias<'a> = &'a dyn Animal;
    #[dispatch]
    fn mix(a: &dyn Being, f: &dyn Fn(u32) -> u32, o: Option<&dyn Animal>, alias: Alias<'_>, ty: Type) -> String;
    #[method]
    fn mix(a: &Sheep, f: &dyn Fn(u32) -> u32, o: Option<&dyn Animal>, alias: Alias<'_>, ty: Type) -> String {
        format!("{} {o:?} {alias:?} {ty}", f(a.0))
    }
    let step = 1;
    assert_calls!(mix(&Sheep(1), &|n| n + step, Some(&Cat), &Dog, Type::of::<u8>().erase()) => "2 Some(Cat) Dog u8");
    assert_eq!(mix::methods()[0].signature(), "mix(Sheep)");
}

#[test]
fn a_method_may_repeat_plain_or_leave_it_out() {
    #[dispatch]
    fn greet(#[plain] out: &mut dyn Write, pet: &dyn Pet);
    #[method]
    fn greet(#[plain] out: &mut dyn Write, _: &Dog) {
        out.write_str("sit ").unwrap();
    }
    #[method]
    fn greet(out: &mut dyn Write, _: &Cat) {
        out.write_str("please").unwrap();
    }
    let mut text = String::new();
    greet(&mut text, &Dog);
    greet(&mut text, &Cat);
    assert_eq!(text, "sit please");
}

#[test]
fn plain_keeps_an_abstract_type_out_of_dispatch() {
    #[dispatch]
    fn watch(#[plain] watcher: &dyn Animal, seen: &dyn Being) -> &'static str;
    #[method]
    fn watch(watcher: &dyn Animal, _: &Grass) -> &'static str {
        watcher.sound()
    }
    assert_calls!(watch(&Dog, &Grass(1)) => "woof", watch(&Cat, &Grass(1)) => "meow");
    assert_eq!(watch::methods()[0].signature(), "watch(Grass)");
}

#[test]
fn parameters_are_patterns() {
    #[dispatch]
    fn total(_: &dyn Being, (low, high): (u32, u32), mut extra: u32) -> u32 {
        extra += low;
        extra * high
    }
    #[method]
    fn total(&Sheep(wool): &Sheep, range @ (low, _): (u32, u32), _: u32) -> u32 {
        wool + low + range.1
    }
    #[method]
    fn total(Grass(height): &Grass, (.., high): (u32, u32), mut extra: u32) -> u32 {
        extra += height;
        extra + high
    }
    assert_calls!(total(&Dog, (1, 2), 3) => 8, total(&Sheep(10), (1, 2), 3) => 13, total(&Grass(20), (1, 2), 3) => 25);
}

#[test]
fn a_result_borrows_from_a_dispatched_argument() {
    #[dispatch]
    fn amount(being: &mut dyn Being) -> &mut u32;
    #[method]
    fn amount(sheep: &mut Sheep) -> &mut u32 {
        &mut sheep.0
    }
    #[dispatch]
    fn as_food(being: &dyn Being) -> Option<&dyn Edible>;
    #[method]
    fn as_food(food: &dyn Edible) -> Option<&dyn Edible> {
        Some(food)
    }
    let mut sheep = Sheep(1);
    *amount(&mut sheep) += 1;
    *amount::try_call(&mut sheep).unwrap() += 1;
    assert_calls!(as_food(&sheep).unwrap().calories() => 300);
}

#[test]
fn a_result_outlives_the_arguments_that_it_does_not_borrow() {
    #[dispatch]
    fn cut<'text, 'short>(by: &'short dyn Being, text: &'text str) -> &'text str
    where
        'text: 'short;
    #[method]
    fn cut<'a>(grass: &Grass, text: &'a str) -> &'a str {
        &text[..grass.0 as usize]
    }
    let text = String::from("meadow");
    let part = {
        let grass = Grass(4);
        cut(&grass, &text)
    };
    assert_eq!(part, "mead");
}

#[test]
fn an_argument_is_stored_for_its_own_lifetime() {
    #[dispatch]
    fn collect<'a>(being: &'a dyn Being, flock: &mut Vec<&'a Sheep>);
    #[method]
    fn collect<'a>(sheep: &'a Sheep, flock: &mut Vec<&'a Sheep>) {
        flock.push(sheep);
    }
    let (one, two, mut flock) = (Sheep(1), Sheep(2), Vec::new());
    collect(&one, &mut flock);
    collect(&two, &mut flock);
    assert_eq!(flock, [&one, &two]);
}

/// For each position, a method that narrows it to `u8` and so wins when only it holds a `u8`.
macro_rules! arity {
    ($test:ident: $($name:ident)+) => {
        #[test]
        fn $test() {
            #[dispatch]
            #[allow(clippy::too_many_arguments)]
            fn find($($name: &dyn Any),+) -> Option<(&'static str, u8)> {
                let _ = [$($name),+];
                None
            }
            arity!(@methods [] $($name)+);

            let names = [$(stringify!($name)),+];
            for position in (0..=names.len()).cycle().take(30) {
                let [$($name),+] = names.map(|name| if Some(&name) == names.get(position) { &7u8 as &dyn Any } else { &'x' });
                assert_eq!(find($($name),+), names.get(position).map(|&name| (name, 7)));
            }
        }
    };
    (@methods [$($before:ident)*]) => {};
    (@methods [$($before:ident)*] $name:ident $($after:ident)*) => {
        #[method]
        fn find($($before: &dyn Any,)* $name: &u8, $($after: &dyn Any),*) -> Option<(&'static str, u8)> {
            $(assert!($before.is::<char>());)*
            $(assert!($after.is::<char>());)*
            Some((stringify!($name), *$name))
        }
        arity!(@methods [$($before)* $name] $($after)*);
    };
}

arity!(one_dispatched_parameter: a);
arity!(two_dispatched_parameters: a b);
arity!(three_dispatched_parameters: a b c);
arity!(four_dispatched_parameters: a b c d);
arity!(five_dispatched_parameters: a b c d e);
arity!(six_dispatched_parameters: a b c d e f);
arity!(seven_dispatched_parameters: a b c d e f g);
arity!(eight_dispatched_parameters: a b c d e f g h);

#[test]
fn each_of_many_arguments_is_seen_as_its_own_abstract_type() {
    #[dispatch]
    fn all(a: &dyn Being, b: &dyn Any, c: &dyn Being, d: &dyn Edible, e: &dyn Being, f: &dyn Pet) -> String;
    #[method]
    fn all(a: &dyn Edible, b: &dyn Animal, c: &Grass, d: &dyn Being, e: &dyn Being, f: &dyn Hunter) -> String {
        format!("{} {} {} {d:?} {e:?} {}", a.calories(), b.sound(), c.0, f.sound())
    }
    assert_calls! {
        all(&Sheep(1), &Dog, &Grass(2), &Sheep(3), &Wolf, &Cat) => "100 woof 2 Sheep(3) Wolf meow",
        all(&Grass(1), &Wolf, &Grass(2), &Grass(3), &Dog, &Cat) => "1 howl 2 Grass(3) Dog meow",
    }
}
