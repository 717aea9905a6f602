//! A `crate = path` that leads nowhere.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

#[dispatch] fn draw(a: &dyn Shape);

#[abstract_type(crate = nowhere)] trait Convex {} // error
#[subtype(Shape, crate = nowhere)] struct Paper; // error
#[subtype(crate = nowhere)] impl Shape for u8 {} // error
#[dispatch(crate = nowhere)] fn play(a: &dyn Shape, b: &dyn Shape) {} // error
#[method(crate = nowhere)] fn draw(_: &Rock) {} // error
#[method(crate = std)] fn draw(_: &Rock) {} // error

#[dispatch(crate = nowhere)] // error
mod ops {
    use super::*;

    #[dispatch] pub fn paint<C>(a: &dyn Shape, colour: C);
    #[method] fn paint<C>(_: &Rock, _: C) {}
}

fn main() {}
