//! Errors of generic functions, of `self`, and of the blocks that they need.

use multidispatch::*;
use std::fmt::Write;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;
#[subtype(Shape)] struct Paper;

#[abstract_type] trait Holds<T> {}
#[subtype(Holds<T>, Shape)] struct Bag<T>(T);
#[subtype(Holds<T>, T in [i64, f64])] struct Crate<T>(T);

mod shown {
    use super::*;

    #[dispatch]
    mod ops {
        use super::*;
        #[dispatch] pub fn first<T: Copy>(a: &dyn Holds<T>) -> T;
        #[method] fn first<T: Copy>(a: &Bag<T>) -> T { a.0 }
    }
    use self::ops::first;

    #[method(of = first::<u8>)] fn of_one_instance(a: &Bag<u8>) -> u8 { a.0 + 1 }
    #[method(of = first::<T>, T in [i64, f64])] fn of_listed_impls<T>(a: &Crate<T>) -> T { a.0 }

    #[test]
    fn a_generic_function_goes_in_the_block_that_the_error_shows() {
        assert_eq!(first(&Bag('a')), 'a');
    }

    #[test]
    fn a_method_for_some_instances_goes_outside() {
        assert_eq!((first(&Bag(1u8)), first(&Crate(1.5))), (2, 1.5));
    }
}

macro_rules! rock { () => { Rock } }
type Stone = rock!();

#[dispatch]
mod ops {
    use super::*;

    #[dispatch] pub fn paint<C: 'static>(a: &dyn Shape, colour: C) -> u8;
    #[method] fn paint<C>(_: &Bag<C>, _: C) -> u8 { 1 }
    #[method(S in [Stone])] fn paint<C, S>(_: &S, _: C) -> u8 { 2 }

    #[dispatch] pub fn print<W: Write + 'static>(a: &dyn Shape, out: W) -> W;
    #[dispatch] pub fn visit<F: Fn() -> u8 + 'static>(a: &dyn Shape, with: F) -> u8;

    #[dispatch] pub fn borrow(a: &dyn Shape, out: impl Write);
    #[method] fn borrow(_: &Rock, mut out: impl Write) { out.write_str("rock").unwrap() }
}

#[test]
fn a_parameter_that_a_method_selects_on_is_static() {
    assert_eq!([ops::paint(&Bag('r'), 'g'), ops::paint(&Rock, 'g')], [1, 2]);
}

#[test]
fn a_function_takes_outside_methods_once_its_parameters_are_static() {
    #[method(of = ops::print::<String>)] fn print_rock(_: &Rock, out: String) -> String { out + "rock" }
    add_method!(ops::visit::<fn() -> u8>, |_: &Rock, with| with());

    assert_eq!(ops::print(&Rock, String::new()), "rock");
    assert_eq!(ops::visit::<fn() -> u8>(&Rock, || 1), 1);
}

#[test]
fn or_else_the_method_goes_in_the_block() {
    let mut text = String::new();
    ops::borrow(&Rock, &mut text);
    assert_eq!(text, "rock");
}

struct Pen<C>(C);

#[dispatch]
impl<C: Default + 'static> Pen<C> {
    #[dispatch(name = free)] fn draw(&mut self, a: &dyn Shape) -> u8;
    #[method] fn draw(&mut self, _: &Rock) -> u8 { 1 }
    #[method] fn draw(&mut self, _: &Bag<C>) -> u8 { 2 }

    #[dispatch] fn for_shape(_: &dyn Shape) -> Self { Pen(C::default()) }
}

#[method(of = free::<u8>)] fn draw_paper(pen: &mut Pen<u8>, _: &Paper) -> u8 { pen.0 + 3 }

impl From<Rock> for Pen<u8> {
    fn from(rock: Rock) -> Self { Self::for_shape(&rock) }
}

#[test]
fn a_function_with_self_has_a_block_and_a_name_for_methods_elsewhere() {
    let mut pen = Pen::from(Rock);
    assert_eq!([pen.draw(&Rock), pen.draw(&Bag(0u8)), pen.draw(&Paper)], [1, 2, 3]);
}

struct Eraser;

#[dispatch]
impl Eraser {
    #[dispatch(name = erase)] fn erase(&self, a: &dyn Shape) -> u8;
}

#[method] fn erase(_: &Eraser, _: &Rock) -> u8 { 1 }

#[test]
fn a_method_elsewhere_takes_self_as_an_ordinary_parameter() {
    assert_eq!(Eraser.erase(&Rock), 1);
}
