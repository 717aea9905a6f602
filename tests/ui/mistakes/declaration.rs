//! Functions that cannot be declared. Their methods and callers report nothing more.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

macro_rules! number { () => { f64 } }
#[abstract_type] trait Holds<T> {}

#[dispatch] fn bounded(a: &dyn Shape) where u8: Copy; // error
#[dispatch] fn opaque(a: &impl Shape); // error
#[dispatch] fn bare(a: dyn Shape); // error
#[dispatch] fn hidden(a: &dyn Shape) -> impl Shape; // error
#[dispatch] fn never(a: &dyn Shape) -> !; // error
#[dispatch] fn lends(a: &dyn Shape, b: &dyn Shape) -> &str; // error
#[dispatch] fn unlent(a: Box<dyn Shape>, count: u8) -> &str; // error
#[dispatch] unsafe fn dangerous(a: &dyn Shape); // error
#[dispatch] extern "C" fn foreign(a: &dyn Shape); // error
#[dispatch] fn variadic(a: &dyn Shape, _: ...); // error
#[dispatch] const fn constant(a: &dyn Shape); // error
#[dispatch] fn expands(a: &dyn Holds<number!()>); // error
#[dispatch] fn union(#[one_of(Rock)] a: &dyn Shape); // error
#[dispatch] fn first(#[rest] all: &[&dyn Shape], last: u8); // error
#[dispatch] fn owned(#[rest] all: Vec<Box<dyn Shape>>); // error
#[dispatch] fn print(a: &dyn Shape, out: &mut dyn std::fmt::Write); // error
#[dispatch] fn make(kind: Type<dyn std::fmt::Write>); // error

#[method] fn lends(_: &Rock, _: &Rock) -> &'static str { "tie" }

fn main() {
    bare(Rock);
    lends::try_call(&Rock, &Rock).unwrap();
}
