//! Making a borrow last longer than the caller's.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

#[dispatch] fn keep(a: &dyn Shape, note: &str);
#[method] fn keep(_: &'static Rock, _: &str) {} // error
#[method] fn keep(_: &Rock, _: &'static str) {} // error
#[method] fn keep<'a: 'static>(_: &'a Rock, _: &str) {} // error

#[dispatch] fn forever(a: &dyn Shape) -> &'static dyn Shape;
#[method] fn forever(a: &Rock) -> &dyn Shape { a } // error

#[dispatch] fn first<'a, 'b>(a: &'a dyn Shape, b: &'b dyn Shape) -> &'a dyn Shape;
#[method] fn first<'a>(_: &'a Rock, b: &'a Rock) -> &'a dyn Shape { b } // error
#[method(symmetric)] fn first<'a>(a: &'a Rock, _: &dyn Shape) -> &'a dyn Shape { a } // error

#[dispatch] fn collect<'a>(a: &'a dyn Shape, b: &dyn Shape, into: &mut Vec<&'a dyn Shape>);
#[method(symmetric)] fn collect<'a>(a: &'a Rock, _: &dyn Shape, into: &mut Vec<&'a dyn Shape>) { into.push(a) } // error

#[dispatch] fn bounded<'a, 'b: 'a>(_: &'a dyn Shape, b: &'b dyn Shape) -> &'a dyn Shape { b }

fn main() {
    let _: &'static dyn Shape = bounded(&Rock, &*Box::new(Rock)); // error
}
