//! Keeping rest arguments, or the slice that holds them.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

#[dispatch] fn keep(#[rest] all: &[&dyn Shape]);
#[method] fn keep(_: &'static Rock) {} // error
#[method] fn keep(#[rest] _: &[&'static Rock]) {} // error
#[method] fn keep(#[rest] _: &'static [&dyn Shape]) {} // 2 errors
#[method] fn keep(_: &mut Rock) {} // error
#[method] fn keep(#[rest] _: &mut [&dyn Shape]) {} // error

#[dispatch] fn rocks<'a>(#[rest] all: &'a [&'a dyn Shape]) -> &'a [&'a Rock];
#[method] fn rocks<'a>(#[rest] all: &'a [&'a Rock]) -> &'a [&'a Rock] { all } // error

fn main() {}
