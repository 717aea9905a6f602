//! Methods without a dispatched function.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

#[dispatch] fn play(a: &dyn Shape);
fn draw(_: &dyn Shape) {}

#[method] fn paly(_: &Rock) {} // error
#[method] fn draw(_: &Rock) {} // error
#[method(of = draw)] fn draw_rock(_: &Rock) {} // error

fn main() {}
