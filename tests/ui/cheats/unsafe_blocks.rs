//! Slipping code into the `unsafe` blocks of the expansions.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

const unsafe fn danger() -> usize { 1 }

#[abstract_type] trait Sided<const N: usize> {}
#[subtype(Shape)] struct Grid<const N: usize>;

#[subtype(impl Sided<{ danger() }>)] struct Paper; // error
#[subtype] impl Sided<1> for Paper {}

#[dispatch] fn draw(_: &dyn Shape) -> usize { danger() } // error
#[method] fn draw(_: &Rock) -> usize { danger() } // error
#[method] fn draw(#[one_of(Grid<{ danger() }>)] _: &dyn Shape) -> usize { 1 } // error

#[dispatch] fn scale(a: &dyn Shape, by: usize);
#[method] fn scale(a: &Rock, _: usize) { next_method!(a, danger()) } // error

fn main() {
    add_method!(draw, |_: &Rock| danger()); // error
    draw::which({ danger(); &Rock }).unwrap(); // error
}
