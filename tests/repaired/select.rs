//! Errors of `#[select]`, and of the parameters that need it.

use multidispatch::*;
use std::any::Any;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

trait Component: Any {}
impl Component for Rock {}

trait Array { fn as_any(&self) -> &dyn Any; }
impl Array for Rock { fn as_any(&self) -> &dyn Any { self } }

struct Figure(Rock);
fn payload(figure: &Figure) -> &dyn Shape { &figure.0 }
fn payload_mut(figure: &mut Figure) -> &mut dyn Shape { &mut figure.0 }

#[test]
fn a_foreign_trait_selects_by_itself_or_by_a_function() {
    #[dispatch] fn update(#[select] a: &dyn Component) -> u8;
    #[method] fn update(_: &Rock) -> u8 { 1 }
    #[dispatch] fn sum(#[select(Array::as_any)] a: &dyn Array) -> u8;
    #[method] fn sum(_: &Rock) -> u8 { 2 }

    let boxed: Box<dyn Component> = Box::new(Rock);
    assert_eq!([update(&*boxed), sum(&Rock)], [1, 2]);
}

#[test]
fn a_function_says_which_abstract_type_it_returns() {
    #[dispatch] fn draw(#[select(payload as dyn Shape)] a: &Figure) -> u8;
    #[method] fn draw(_: &Rock) -> u8 { 1 }
    #[dispatch] fn erase(#[select(payload_mut as dyn Shape)] a: &mut Figure) -> u8;
    #[method] fn erase(_: &mut Rock) -> u8 { 2 }

    assert_eq!([draw(&Figure(Rock)), erase(&mut Figure(Rock))], [1, 2]);
}

#[test]
fn rest_arguments_are_projected_by_the_caller() {
    #[dispatch] fn count(#[rest] all: &[&dyn Any]) -> usize;
    #[method] fn count(#[rest] rocks: &[&Rock]) -> usize { rocks.len() }

    assert_eq!(count(&[Rock.as_any(), Rock.as_any()]), 2);
}
