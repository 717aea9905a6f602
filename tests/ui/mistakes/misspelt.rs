//! Names that do not resolve, in places that the expansions repeat.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

#[dispatch] fn draw(a: &dyn Shape, scale: u8);

#[dispatch] fn paint(a: &dyn Shpae); // error
#[dispatch] fn erase(a: &dyn Shape, with: Rubebr); // error
#[dispatch] fn select(#[select(paylaod)] a: &Rock); // error
#[method] fn draw(_: &Rokc, _: u8) {} // error
#[method] fn draw(#[one_of(Rokc)] _: &dyn Shape, _: u8) {} // error
#[subtype(Shpae)] struct Paper; // error
type_list!(Floats = [f23]); // error

fn main() {
    add_method!(darw, |_: &Rock, _| ()); // error
}
