//! Making a borrow last longer through the parameters of a generic function.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

use std::any::Any;
use std::cell::Cell;

#[abstract_type] trait Holds<T> {}
#[subtype(Holds<T>)] struct Bag<T>(T);

#[dispatch]
mod ops {
    use super::*;

    #[dispatch] pub fn erase<W>(a: &dyn Shape, value: W) -> Box<dyn Any>;
    #[method] fn erase<W: 'static>(_: &Rock, value: W) -> Box<dyn Any> { Box::new(value) } // error
    #[method] fn erase<W: Any>(_: &Rock, value: W) -> Box<dyn Any> { Box::new(value) } // error
    #[method] fn erase<W>(_: &Rock, value: W) -> Box<dyn Any> { Box::new(value) } // error

    #[dispatch] pub fn opaque(a: &dyn Shape, value: impl Sized) -> Box<dyn Any>;
    #[method] fn opaque(_: &Rock, value: impl Any) -> Box<dyn Any> { Box::new(value) } // error

    #[dispatch] pub fn keep<T>(a: &dyn Holds<T>, note: &str);
    #[method] fn keep<T>(_: &'static Bag<T>, _: &str) {} // error

    #[dispatch] pub fn note<T>(a: &dyn Holds<T>, note: &str);
    #[method] fn note<T>(_: &Bag<T>, _: &'static str) {} // error

    #[dispatch] pub fn lend<T>(a: &dyn Holds<T>) -> &'static T;
    #[method] fn lend<T>(a: &Bag<T>) -> &T { &a.0 } // error

    #[dispatch] pub fn store<'a, 'b, W>(a: &'a dyn Shape, into: &Cell<&'b dyn Shape>, with: W);
    #[method] fn store<'a, W>(a: &'a Rock, into: &Cell<&'a dyn Shape>, _: W) { into.set(a) } // error

    #[dispatch] pub fn left<'a, W>(a: &'a dyn Shape, b: &dyn Shape, with: W) -> &'a dyn Shape;
    #[method(symmetric)] fn left<'a, W>(a: &'a Rock, _: &dyn Shape, _: W) -> &'a dyn Shape { a } // error

    #[dispatch] pub fn gather<'a, W>(a: &'a dyn Shape, b: &dyn Shape, into: &mut Vec<&'a dyn Shape>, with: W);
    #[method(symmetric)] fn gather<'a, W>(a: &'a Rock, _: &dyn Shape, into: &mut Vec<&'a dyn Shape>, _: W) { into.push(a) } // error

    #[dispatch] pub fn bounded<'a, W: 'a + AsRef<str>>(_: &dyn Shape, value: W) -> Box<dyn AsRef<str> + 'a> { Box::new(value) }
    #[dispatch] pub fn same<W>(_: &dyn Shape, value: W) -> W { value }
    #[dispatch] pub fn keyed<T: 'static>(_: &dyn Shape, value: T) -> T { value }
}

fn outlive_a_bound(text: &str) -> Box<dyn AsRef<str>> {
    ops::bounded(&Rock, text) // error
}

fn outlive_the_argument(text: &str) -> &'static str {
    ops::same(&Rock, text) // error
}

fn outlive_through_a_companion(text: &str) -> &'static str {
    ops::same::invoke::<Rock>(&Rock, text).unwrap() // error
}

fn borrow_as_a_key(text: &str) {
    ops::keyed(&Rock, text); // error
}

fn main() {}
