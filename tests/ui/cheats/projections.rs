//! Projections and methods that keep, share or change what `#[select]` lends them.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

use std::any::Any;

struct Figure<'a>(Rock, &'a str);
fn payload<'a>(figure: &'a Figure) -> &'a dyn Shape { &figure.0 }
fn payload_mut<'a>(figure: &'a mut Figure) -> &'a mut dyn Shape { &mut figure.0 }
fn keeps(figure: &'static Figure) -> &'static dyn Any { &figure.0 }
fn keeps_mut(figure: &'static mut Figure) -> &'static mut dyn Any { &mut figure.0 }
fn itself<'a>(figure: &'a Figure<'static>) -> &'a dyn Any { figure }
unsafe fn danger<'a>(figure: &'a Figure) -> &'a dyn Any { &figure.0 }

#[dispatch] fn kept(#[select(keeps)] a: &Figure); // 3 errors
#[dispatch] fn kept_mut(#[select(keeps_mut)] a: &'static mut Figure<'static>); // error
#[dispatch] fn erased(#[select(itself)] a: &Figure); // 2 errors
#[dispatch] fn dangerous(#[select(danger)] a: &Figure); // error
#[dispatch] fn shared(#[select(payload as dyn Shape + Sync)] a: &Figure); // error

#[dispatch] fn draw(#[select(payload as dyn Shape)] a: &Figure);
#[method] fn draw(_: &'static Rock) {} // error
#[method] fn draw(_: &'static Figure) {} // 2 errors
#[method] fn draw(_: &Figure<'static>) {} // error
#[method] fn draw(#[one_of(Rock)] _: &Figure<'static>) {} // error
#[method] fn draw(_: &mut Figure) {} // error
#[method] fn draw(_: &(dyn Shape + Sync)) {} // error

#[dispatch] fn label<'a>(#[select(payload_mut as dyn Shape)] a: &mut Figure<'a>, text: &str);
#[method] fn label<'a>(a: &mut Figure<'a>, text: &'a str) { a.1 = text } // error

#[dispatch] fn swap(#[select(payload_mut as dyn Shape)] a: &mut Figure, #[select(payload_mut as dyn Shape)] b: &mut Figure);
#[method(symmetric)] fn swap(_: &mut Figure, _: &mut Rock) {} // 2 errors

#[dispatch] fn rock<'a>(#[select(payload_mut as dyn Shape)] a: &'a mut Figure) -> &'a mut Rock;
#[method] fn rock(a: &mut Rock) -> &mut Rock { a }

fn alias(figure: &mut Figure) {
    let first = rock(figure);
    let _ = rock::which(figure); // error
    drop(first);
}

fn main() {
    add_method!(draw, |_: &Figure<'static>| ()); // error
}
