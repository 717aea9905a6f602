//! Errors of `#[method]` and `add_method!`.

use multidispatch::*;
use std::any::Any;
use std::fmt::Debug;

#[abstract_type] trait Shape {}
#[derive(Debug, Default, PartialEq)] #[subtype(Shape)] struct Rock;
#[derive(Debug, Default, PartialEq)] #[subtype(Shape)] struct Paper;

#[test]
fn a_plain_function_gets_the_attribute() {
    #[dispatch] fn draw(_: &dyn Shape) -> u8 { 0 }
    #[method] fn draw(_: &Rock) -> u8 { 1 }

    assert_eq!([draw(&Paper), draw(&Rock)], [0, 1]);
}

#[test]
fn a_variable_with_two_bounds_keeps_them_with_a_list() {
    #[dispatch] fn fresh(a: &dyn Shape, b: &dyn Shape) -> Box<dyn Shape>;
    #[method(T in [Rock, Paper])] fn fresh<T: Shape + Default>(_: &T, _: &T) -> Box<dyn Shape> { Box::new(T::default()) }

    assert!(isa::<Paper>(&*fresh(&Paper, &Paper)));
    assert!(fresh::try_call(&Rock, &Paper).is_err());
}

#[test]
fn a_variable_that_the_body_or_a_standard_trait_needs_is_listed() {
    #[dispatch] fn describe(a: &dyn Any, b: &dyn Any) -> String;
    #[method(T in [i64, f64])] fn describe<T: PartialEq>(a: &T, b: &T) -> String { (a == b).to_string() }
    #[method(T in [i64, f64])] fn describe<T>(a: &Vec<T>, _: &Rock) -> String { a.iter().sum::<T>().to_string() }
    #[method(T in [Rock, Paper])] fn describe<T>(a: &T, _: &T) -> String where T: Debug { format!("{a:?}") }

    assert_eq!([describe(&1.0, &1.0), describe(&vec![1i64, 2], &Rock), describe(&Rock, &Rock)], ["true", "3", "Rock"]);
}

#[test]
fn a_method_has_every_parameter_or_the_function_takes_a_rest() {
    #[dispatch] fn play(a: &dyn Shape, rounds: u32) -> u32;
    #[method] fn play(_: &Rock, _: u32) -> u32 { 1 }
    #[dispatch] fn stack(#[rest] all: &[&dyn Shape]) -> usize;
    #[method] fn stack(_: &Paper) -> usize { 0 }
    #[method] fn stack(#[rest] rocks: &[&Rock]) -> usize { rocks.len() }

    assert_eq!((play(&Rock, 3), stack(&[&Paper]), stack(&[&Rock, &Rock])), (1, 0, 2));
}

#[test]
fn text_is_taken_as_a_sized_type() {
    #[dispatch] fn length(value: &dyn Any) -> usize;
    #[method] fn length(text: &String) -> usize { text.len() }
    #[method] fn length(text: &&'static str) -> usize { text.len() }

    assert_eq!([length(&String::from("a")), length(&"ab")], [1, 2]);
}

#[test]
fn a_union_is_written_with_a_type_above_its_members() {
    #[dispatch] fn known(_: &dyn Any) -> bool { false }
    #[method] fn known(#[one_of(Rock, u8)] _: &dyn Any) -> bool { true }

    assert_eq!([known(&Rock), known(&1u8), known(&Paper)], [true, true, false]);
}

#[test]
fn a_macro_in_a_dispatched_type_gets_an_alias() {
    macro_rules! rock { () => { Rock } }
    type Stone = rock!();
    #[dispatch] fn draw(a: &dyn Shape) -> u8;
    #[method] fn draw(_: &Stone) -> u8 { 1 }

    assert_eq!(draw(&Rock), 1);
}

#[test]
fn the_other_order_is_a_second_method() {
    #[dispatch] fn hit(a: &mut dyn Shape, b: &dyn Shape) -> u8;
    #[method] fn hit(_: &mut Rock, _: &Paper) -> u8 { 1 }
    #[method] fn hit(_: &mut Paper, _: &Rock) -> u8 { 2 }

    assert_eq!([hit(&mut Rock, &Paper), hit(&mut Paper, &Rock)], [1, 2]);
}

#[test]
fn an_auto_trait_is_added_where_the_value_is_declared() {
    let shape: Box<dyn Shape + Send> = Box::new(Rock);
    assert!(shape.cast_into::<dyn Any + Send>().is_ok());
}

#[test]
fn a_method_of_an_async_function_is_async() {
    #[dispatch] async fn load(a: &(dyn Any + Sync)) -> u8;
    #[method] async fn load(_: &u8) -> u8 { 1 }
    add_method!(load, async |_: &Rock| 2);
    add_method!(load, |_: &Paper| async move { 3 });

    assert_eq!([load(&0u8), load(&Rock), load(&Paper)].map(crate::ready), [1, 2, 3]);
}

#[test]
fn a_closure_is_written_in_place_with_no_binder() {
    #[dispatch] fn same(a: &dyn Shape) -> &dyn Shape;
    add_method!(same, |a: &Rock| a);

    assert!(isa::<Rock>(same(&Rock)));
}
