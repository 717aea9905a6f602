//! Methods from outside a block.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

#[abstract_type] trait Holds<T> {}
#[subtype(Holds<T>)] struct Bag<T>(T);

struct Pen<W>(W);

#[dispatch]
impl<W: std::fmt::Write> Pen<W> {
    #[dispatch(name = draw)] fn draw(&mut self, a: &dyn Shape);
}

#[dispatch]
mod ops {
    use super::*;

    #[dispatch] pub fn first<T: Copy>(a: &dyn Holds<T>) -> T;
    #[dispatch] pub fn print<W: std::fmt::Write>(a: &dyn Shape, out: W);
    #[dispatch] pub fn visit(a: &dyn Shape, with: impl Fn());
}

#[method(of = ops::print::<String>)] fn print_rock(_: &Rock, _: String) {} // error
#[method(of = ops::visit)] fn visit_rock(_: &Rock, _: fn()) {} // error
#[method(of = draw::<String>)] fn draw_rock(_: &mut Pen<String>, _: &Rock) {} // error

#[method(of = ops::first)] fn of_no_instance(a: &Bag<u8>) -> u8 { a.0 } // error
#[method(of = ops::first::<T>)] fn of_all<T>(a: &Bag<T>) -> T { a.0 } // error
#[method(of = ops::first::<i8>)] fn of_another(a: &Bag<u8>) -> i8 { 1 } // error
#[method(of = ops::first::<String>)] fn out_of_bounds(_: &Bag<String>) -> String { String::new() } // error

fn main() {
    add_method!(ops::print::<String>, |_: &Rock, _| ()); // error
    add_method!(draw::<String>, |_, _: &Rock| ()); // error
    add_method!(ops::first, |a: &Bag<u8>| a.0); // error
}
