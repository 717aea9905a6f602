//! Traits that cannot be abstract types. Their users report nothing more.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

#[abstract_type] trait Borrowed<'a> {} // error
#[abstract_type] trait Sided { const SIDES: u8; } // error
#[abstract_type] trait Cloned: Clone {} // error
#[abstract_type] trait Compared: PartialEq {} // error

#[abstract_type]
trait Solid {
    type Unit; // error
    fn new() -> u8 { 0 } // error
    fn scale<T>(&self, _: T) {} // error
    async fn load(&self) {} // error
    fn paint(&self, _: impl Fn()) {} // error
    fn touches(&self, _: &Self) {} // error
}

#[subtype] impl Solid for Rock { type Unit = f64; }
#[subtype(Cloned, Compared)] struct Paper;

#[dispatch] fn draw(_: &dyn Solid, _: &dyn Cloned) {}
#[method] fn draw(_: &Rock, _: &Paper) {}

fn main() {}
