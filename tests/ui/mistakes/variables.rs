//! Type variables.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

#[abstract_type] trait Named {}

#[dispatch] fn play(a: &dyn Shape, b: &dyn Shape);

#[method] fn play<T: Shape + Named>(_: &T, _: &T) {} // error
#[method] fn play<T: Shape + Default>(_: &T, _: &T) {} // error
#[method] fn play<T: Shape>(a: &T, _: &T) { let _: &T = a; } // error
#[method] fn play<T>(_: &Vec<T>, _: &Rock) {} // error
#[method] fn play<T>(_: &Rock, _: &Rock) {} // error
#[method] fn play<T>(#[one_of(Rock)] _: &T, _: &T) {} // error
#[method] fn play<T: PartialEq>(_: &T, _: &T) {} // error
#[method] fn play<T>(_: &T, _: &T) where T: Clone {} // error
#[method] fn play<T: std::fmt::Debug>(_: &T, _: &T) {} // error

use std::fmt::Debug;
#[method] fn play<T: Debug>(_: &T, _: &T) {} // 2 errors

fn main() {}
