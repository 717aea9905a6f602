//! A `crate = path` that leads nowhere.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

#[dispatch] fn draw(a: &dyn Shape);

#[abstract_type(crate = nowhere)] trait Convex {} // 2 errors
#[method(crate = nowhere)] fn draw(_: &Rock) {} // error

fn main() {}
