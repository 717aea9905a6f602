//! A number that cannot be copied.

use multidispatch::number::Number;
use multidispatch::subtype;
use std::fmt;

#[derive(Debug)]
#[subtype(Number)] struct Cents(i64); // error

impl fmt::Display for Cents {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result { self.0.fmt(out) }
}

fn main() {}
