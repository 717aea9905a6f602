//! `symmetric` without two like parameters.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

#[dispatch] fn one(a: &dyn Shape);
#[dispatch] fn unlike(a: &mut dyn Shape, b: &dyn Shape);
#[dispatch] fn many(#[rest] all: &[&dyn Shape]);

#[method(symmetric)] fn one(_: &Rock) {} // error
#[method(symmetric)] fn unlike(_: &mut Rock, _: &Rock) {} // error
#[method(symmetric)] fn many(_: &Rock, _: &Rock) {} // error

fn main() {}
