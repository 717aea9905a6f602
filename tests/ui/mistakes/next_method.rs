//! `next_method!` with the wrong arguments, or in the wrong place.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

#[dispatch] fn play(a: &dyn Shape, rounds: u32) -> u8;

#[method] fn play(a: &Rock, _: u32) -> u8 { next_method!(a) } // error
#[method] fn play(a: &Rock, _: u32) -> u8 { next_method!(a, "two") } // error
#[method] fn play(_: &Rock, _: u32) -> u8 { next_method!() } // error

fn main() {
    next_method!(&Rock, 1); // error
}
