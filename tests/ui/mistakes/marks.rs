//! `#[plain]`, `#[rest]` and `#[one_of]`.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

#[dispatch] fn draw(a: &dyn Shape, scale: &u8);
#[dispatch] fn stack(#[rest] all: &[&dyn Shape]);

#[method] fn draw(_: &Rock, #[plain(always)] _: &u8) {} // error
#[method] fn draw(_: &Rock, #[plain] #[plain] _: &u8) {} // error
#[method] fn draw(#[plain] _: &dyn Shape, _: &u8) {} // error

#[method] fn stack(#[plain] #[rest] _: &[&Rock]) {} // error
#[method] fn stack(#[rest] _: &[&Rock], _: &Rock) {} // error
#[method] fn stack(#[rest] _: &[Rock]) {} // error
#[method] fn stack(#[rest] _: &[&u8]) {} // error
#[method] fn stack(_: &[&Rock]) {} // error
#[method] fn stack(_: Rock) {} // error
#[method] fn draw(#[rest] _: &[&Rock]) {} // error

#[method] fn draw(#[one_of] _: &dyn Shape, _: &u8) {} // error
#[method] fn draw(#[one_of(Rock | u8)] _: &dyn Shape, _: &u8) {} // error
#[method] fn draw(#[one_of(Rock, Rock)] _: &dyn Shape, _: &u8) {} // error
#[method] fn draw(#[one_of(Rock, u8)] _: &dyn Shape, _: &u8) {} // error
#[method] fn draw(#[one_of(Rock)] _: &_, _: &u8) {} // error
#[method] fn draw(_: &Rock, #[one_of(u8)] _: &dyn std::any::Any) {} // error
#[method] fn draw(#[one_of(Rock)] _: Rock, _: &u8) {} // 2 errors

fn main() {}
