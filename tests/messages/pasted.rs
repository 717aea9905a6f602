//! The method that an error suggests compiles as it stands, and then wins the call.

use crate::{Agent, Animal, Grass, Plant, Sheep, Wolf};
use multidispatch::{DispatchError, Method, Type, abstract_type, dispatch, method, subtype};
use std::any::Any;
use std::fmt::Write;
use std::rc::Rc;
use std::sync::Arc;

/// Compiles the items twice: alone, where the call must fail and suggest `paste`, and with that.
macro_rules! pasted {
    ($($name:ident { $($item:tt)* } which: $call:expr, paste: { $($paste:tt)* })*) => {$(
        #[test]
        fn $name() {
            let before = { $($item)* $call };
            let after = { $($item)* $($paste)* $call };
            check(before, after, stringify!($($paste)*));
        }
    )*};
}

fn check(before: Result<Method, DispatchError>, after: Result<Method, DispatchError>, paste: &str) {
    let text = before.unwrap_err().to_string();
    let suggested = text.lines().find(|line| line.contains("todo!()")).unwrap_or_else(|| panic!("{text}"));
    let squeeze = |code: &str| code.split_whitespace().collect::<String>();
    assert_eq!(squeeze(suggested), squeeze(paste), "{text}");
    after.unwrap();
}

#[abstract_type]
trait Container<T> {}
#[subtype(Container<T>, T in [u8, String])]
struct Stack<T>(T);

#[abstract_type]
trait Swims {}
#[abstract_type]
trait Flies {}
#[subtype(Swims, Flies)]
struct Duck;
#[subtype]
impl Flies for Option<u8> {}

pasted! {
    references {
        #[dispatch] fn f(a: &dyn Agent, b: &mut dyn Agent) -> u8;
        #[method] fn f(_: &Wolf, _: &mut dyn Agent) -> u8 { 1 }
        #[method] fn f(_: &dyn Agent, _: &mut dyn Plant) -> u8 { 2 }
    }
    which: f::which(&Wolf, &Grass),
    paste: { #[method] fn f(_: &Wolf, _: &mut dyn Plant) -> u8 { todo!() } }

    owning_pointers {
        #[dispatch] fn f(a: Box<dyn Agent>, b: Rc<dyn Agent>, c: std::sync::Arc<dyn Any>);
        #[method] fn f(_: Box<Wolf>, _: Rc<dyn Agent>, _: Arc<dyn Any>) {}
        #[method] fn f(_: Box<dyn Agent>, _: Rc<dyn Animal>, _: Arc<dyn Any>) {}
    }
    which: f::which(&Wolf, &Sheep, &1),
    paste: { #[method] fn f(_: Box<Wolf>, _: Rc<dyn Animal>, _: std::sync::Arc<dyn Any>) { todo!() } }

    send_and_sync {
        #[dispatch] fn f(a: &(dyn Agent + Sync), b: Box<dyn Agent + Send + Sync>);
        #[method] fn f(_: &dyn Animal, _: Box<dyn Agent>) {}
        #[method] fn f(_: &dyn Agent, _: Box<dyn Animal>) {}
    }
    which: f::which(&Wolf, &Sheep),
    paste: { #[method] fn f(_: &(dyn Animal + Sync), _: Box<dyn Animal + Send + Sync>) { todo!() } }

    passed_through_parameters {
        #[dispatch]
        fn f(#[plain] out: &mut dyn Write, a: &dyn Agent, (x, y): (u8, [f64; 2]), b: &dyn Agent, g: &dyn Fn(&str) -> u8);
        #[method] fn f(_: &mut dyn Write, _: &Wolf, _: (u8, [f64; 2]), _: &dyn Agent, _: &dyn Fn(&str) -> u8) {}
        #[method] fn f(_: &mut dyn Write, _: &dyn Agent, _: (u8, [f64; 2]), _: &Wolf, _: &dyn Fn(&str) -> u8) {}
    }
    which: f::which(&Wolf, &Wolf),
    paste: {
        #[method] fn f(_: &mut dyn Write, _: &Wolf, _: (u8, [f64; 2]), _: &Wolf, _: &dyn Fn(&str) -> u8) { todo!() }
    }

    types {
        #[dispatch] fn f(a: Type<dyn Agent>, b: Type<dyn Agent>);
        #[method] fn f(_: Type<Wolf>, _: Type<dyn Agent>) {}
        #[method] fn f(_: Type<dyn Agent>, _: Type<dyn Plant>) {}
    }
    which: f::which(Type::of::<Wolf>(), Type::of::<Grass>()),
    paste: { #[method] fn f(_: Type<Wolf>, _: Type<dyn Plant>) { todo!() } }

    equal_abstract_types {
        #[dispatch] fn f(a: Type<dyn Agent>, b: Type<dyn Agent>);
        #[method] fn f(_: Type<dyn Animal>, _: Type<dyn Animal>) {}
        #[method] fn f(_: Type<dyn Animal>, _: Type<dyn Animal>) {}
    }
    which: f::which(Type::of::<dyn Animal>(), Type::of::<dyn Animal>()),
    paste: { #[method] fn f<T: Animal>(_: Type<T>, _: Type<T>) { todo!() } }

    a_diagonal_rival {
        #[dispatch] fn f(a: &dyn Any, b: &dyn Any);
        #[method] fn f<T>(_: &T, _: &T) {}
        #[method] fn f(_: &Wolf, _: &dyn Any) {}
    }
    which: f::which(&Wolf, &Wolf),
    paste: { #[method] fn f(_: &Wolf, _: &Wolf) { todo!() } }

    rest {
        #[dispatch] fn f(scale: f64, #[rest] all: &[&dyn Agent]);
        #[method] fn f(_: f64, _: &Wolf, #[rest] _: &[&dyn Agent]) {}
        #[method] fn f(_: f64, _: &dyn Agent, _: &Sheep, #[rest] _: &[&dyn Agent]) {}
    }
    which: f::which(&[&Wolf, &Sheep, &Grass]),
    paste: { #[method] fn f(_: f64, _: &Wolf, _: &Sheep, _: &dyn Agent) { todo!() } }

    no_rest_arguments {
        #[dispatch] fn f(#[rest] all: &[&dyn Agent]) -> usize;
        #[method] fn f(_: &Wolf) -> usize { 1 }
    }
    which: f::which(&[]),
    paste: { #[method] fn f() -> usize { todo!() } }

    asynchronous {
        #[dispatch] async fn f(a: &(dyn Agent + Sync), b: Arc<dyn Agent + Send + Sync>, note: &str) -> String;
        #[method] async fn f(_: &Wolf, _: Arc<dyn Agent + Send + Sync>, _: &str) -> String { String::new() }
        #[method] async fn f(_: &(dyn Animal + Sync), _: Arc<Sheep>, _: &str) -> String { String::new() }
    }
    which: f::which(&Wolf, &Sheep),
    paste: { #[method] async fn f(_: &Wolf, _: Arc<Sheep>, _: &str) -> String { todo!() } }

    asynchronous_with_abstract_types {
        #[dispatch] async fn f(a: &(dyn Agent + Sync), b: Arc<dyn Agent + Send + Sync>);
        #[method] async fn f(_: &(dyn Animal + Sync), _: Arc<dyn Agent + Send + Sync>) {}
        #[method] async fn f(_: &(dyn Agent + Sync), _: Arc<dyn Animal + Send + Sync>) {}
    }
    which: f::which(&Wolf, &Sheep),
    paste: { #[method] async fn f(_: &(dyn Animal + Sync), _: Arc<dyn Animal + Send + Sync>) { todo!() } }

    an_asynchronous_diagonal {
        #[dispatch] async fn f(a: &(dyn Agent + Sync), b: &(dyn Agent + Sync));
        #[method] async fn f<T: Animal + Sync>(_: &T, _: &T) {}
        #[method] async fn f(_: &Wolf, _: &(dyn Agent + Sync)) {}
    }
    which: f::which(&Wolf, &Wolf),
    paste: { #[method] async fn f(_: &Wolf, _: &Wolf) { todo!() } }

    an_asynchronous_diagonal_over_a_type {
        #[dispatch] async fn f(a: Type<dyn Agent>, b: &(dyn Agent + Sync));
        #[method] async fn f<T: Animal + Sync>(_: Type<T>, _: &T) {}
    }
    which: f::which(Type::of::<Wolf>(), &Sheep),
    paste: { #[method] async fn f(_: Type<Wolf>, _: &Sheep) { todo!() } }

    lifetimes {
        #[dispatch] fn f<'a, 'b: 'a>(a: &'a dyn Agent, b: &'b mut dyn Agent, names: &[&'b str]) -> Option<&'a str>;
        #[method] fn f<'a, 'b: 'a>(_: &'a Wolf, _: &'b mut dyn Agent, _: &[&'b str]) -> Option<&'a str> { None }
        #[method] fn f<'a, 'b: 'a>(_: &'a dyn Agent, _: &'b mut Wolf, _: &[&'b str]) -> Option<&'a str> { None }
    }
    which: f::which(&Wolf, &Wolf),
    paste: { #[method] fn f<'a, 'b: 'a>(_: &'a Wolf, _: &'b mut Wolf, _: &[&'b str]) -> Option<&'a str> { todo!() } }

    generic_types {
        #[dispatch] fn r#match(a: &dyn Any, b: &dyn Container<String>);
        #[method] fn r#match(_: &dyn Container<u8>, _: &dyn Container<String>) {}
        #[method] fn r#match(_: &dyn Any, _: &Stack<String>) {}
    }
    which: r#match::which(&Stack(1u8), &Stack(String::new())),
    paste: { #[method] fn r#match(_: &dyn Container<u8>, _: &Stack<String>) { todo!() } }

    unrelated_abstract_types {
        #[dispatch] fn f(a: &dyn Any);
        #[method] fn f(_: &dyn Swims) {}
        #[method] fn f(_: &dyn Flies) {}
    }
    which: f::which(&Duck),
    paste: { #[method] fn f(_: &Duck) { todo!() } }

    unions_and_symmetric_rivals {
        #[dispatch] fn f(a: &dyn Agent, b: &dyn Agent);
        #[method(symmetric)] fn f(_: &dyn Animal, #[one_of(Wolf, Grass)] _: &dyn Agent) {}
        #[method] fn f(_: &dyn Agent, _: &Sheep) {}
    }
    which: f::which(&Grass, &Sheep),
    paste: { #[method] fn f(_: &Grass, _: &Sheep) { todo!() } }

    an_enum_that_is_its_own_payload {
        fn payload(value: &Option<u8>) -> &dyn Any { value.as_ref().map_or(value, |byte| byte) }
        #[dispatch] fn f(#[select(payload)] a: &Option<u8>);
        #[method] fn f(_: &u8) {}
    }
    which: f::which(&None),
    paste: { #[method] fn f(#[one_of(Option<u8>)] _: &Option<u8>) { todo!() } }

    a_string_literal {
        #[dispatch] fn f(a: &dyn Any) -> usize;
    }
    which: f::which(&"text"),
    paste: { #[method] fn f(_: &&str) -> usize { todo!() } }

    an_elided_result {
        #[dispatch] fn f(a: &mut dyn Agent) -> (&mut u8, std::str::Chars<'_>);
    }
    which: f::which(&Wolf),
    paste: { #[method] fn f(_: &mut Wolf) -> (&mut u8, std::str::Chars<'_>) { todo!() } }

    an_elided_result_from_a_string_literal {
        #[dispatch] fn f(a: &(dyn Any + Sync)) -> &str;
    }
    which: f::which(&"text"),
    paste: { #[method] fn f<'a>(_: &'a &str) -> &'a str { todo!() } }

    an_elided_result_beside_a_string_literal {
        #[dispatch] fn f(a: Type<dyn Any>, text: &str, keep: fn(&str) -> bool) -> Option<&str>;
    }
    which: f::which(Type::of::<&str>()),
    paste: { #[method] fn f<'a>(_: Type<&str>, _: &'a str, _: fn(&str) -> bool) -> Option<&'a str> { todo!() } }
}
