//! Methods that do not fit their function.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

struct Leek;
trait Plain {}

#[dispatch] fn play(a: &dyn Shape, rounds: u32) -> u8;
#[dispatch] fn make(kind: Type<dyn Shape>);

#[method] fn play(_: &Leek, _: u32) -> u8 { 1 } // error
#[method] fn play(_: &dyn Plain, _: u32) -> u8 { 1 } // error
#[method] fn play(_: Rock, _: u32) -> u8 { 1 } // error
#[method] fn play(_: &Rock, _: u64) -> u8 { 1 } // error
#[method] fn play(_: &Rock) -> u8 { 1 } // error
#[method] fn play(_: &Rock, _: u32, _: bool) -> u8 { 1 } // error
#[method] fn play(_: &Rock, _: u32) -> i32 { 1 } // error
#[method] fn play(_: &Rock, _: u32) {} // error
#[method] fn play(_: &Rock, _: u32) -> u8; // error
#[method] fn play(_: &impl Shape, _: u32) -> u8 { 1 } // error
#[method] fn make(_: Type<Leek>) {} // error

#[dispatch] fn show(value: &dyn std::any::Any);
#[method] fn show(_: &str) {} // error

#[dispatch] fn pile(shapes: &[&dyn Shape]);
#[method] fn pile(_: &Rock) {} // error

fn main() {}
