//! Errors of `#[dispatch]` on a function.

use multidispatch::*;
use std::convert::Infallible;
use std::fmt::Write;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

#[test]
fn a_dyn_type_goes_behind_a_pointer() {
    #[dispatch] fn same(a: Box<dyn Shape>) -> Box<dyn Shape> { a }

    assert!(isa::<Rock>(&*same(Box::new(Rock))));
}

#[test]
fn a_function_that_never_returns_says_infallible() {
    #[dispatch] fn never(a: &dyn Shape) -> Infallible;

    assert_eq!(never::try_call(&Rock).unwrap_err().kind(), ErrorKind::NoMethod);
}

#[test]
fn a_result_names_its_lifetime() {
    #[dispatch] fn verdict(_: &dyn Shape, _: &dyn Shape) -> &'static str { "tie" }
    #[dispatch] fn unlent(_: Box<dyn Shape>, _: u8) -> &'static str { "gone" }
    #[dispatch] fn label<'a>(_: &dyn Shape, text: &'a str) -> &'a str { text }

    assert_eq!([verdict(&Rock, &Rock), unlent(Box::new(Rock), 1), label(&Rock, "rock")], ["tie", "gone", "rock"]);
}

#[test]
fn a_macro_in_a_dispatched_type_gets_an_alias() {
    macro_rules! number { () => { f64 } }
    type Number = number!();
    #[abstract_type] trait Holds<T> {}
    #[subtype(Holds<f64>)] struct Bag;
    #[dispatch] fn weigh(_: &dyn Holds<Number>) -> u8 { 1 }

    assert_eq!(weigh(&Bag), 1);
}

#[test]
fn a_trait_that_is_not_abstract_is_passed_through() {
    #[dispatch] fn print(_: &dyn Shape, #[plain] out: &mut dyn Write) { out.write_str("shape").unwrap() }

    let mut text = String::new();
    print(&Rock, &mut text);
    assert_eq!(text, "shape");
}

#[test]
fn the_rest_is_a_slice_at_the_end() {
    #[dispatch] fn count(more: usize, #[rest] all: &[&dyn std::any::Any]) -> usize { more + all.len() }

    assert_eq!(count(1, &[&Rock, &2]), 3);
}

#[test]
fn a_future_that_cannot_be_sent_says_so() {
    #[dispatch(?Send)] async fn load(_: &dyn Shape) -> u8 { 1 }

    assert_eq!(crate::ready(load(&Rock)), 1);
}

#[test]
fn self_becomes_an_ordinary_parameter() {
    #[dispatch] fn beats(_this: &Rock, _: &dyn Shape) -> bool { false }

    assert!(!beats(&Rock, &Rock));
}
