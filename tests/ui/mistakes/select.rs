//! `#[select]`.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

use std::any::Any;

trait Component: Any {}
trait Array { fn as_any(&self) -> &dyn Any; }
trait Plain {}

struct Figure(Rock);
fn payload(figure: &Figure) -> &dyn Shape { &figure.0 }
fn concrete(figure: &Figure) -> &Rock { &figure.0 }
fn optional(figure: &Figure) -> Option<&dyn Any> { Some(&figure.0) }
fn owned(_: &Figure) -> Box<dyn Any> { Box::new(Rock) }
fn plain(_: &Figure) -> &dyn Plain { loop {} }
fn indexed(figure: &Figure, _: usize) -> &dyn Any { &figure.0 }
macro_rules! number { () => { u8 } }
#[abstract_type] trait Holds<T> {}

#[dispatch] fn unmarked(a: &dyn Component); // error
#[dispatch] fn no_any(#[select] a: &dyn Array); // error
#[dispatch] fn no_any_mut(#[select] a: &mut dyn Array); // 2 errors
#[dispatch] fn no_dyn(#[select] a: &Figure); // error
#[dispatch] fn boxed(#[select] a: Box<dyn Component>); // error
#[dispatch] fn many(#[rest] #[select] all: &[&dyn Component]); // error
#[dispatch] fn passed(#[plain] #[select] a: &dyn Component); // error
#[dispatch] fn twice(#[select] #[select] a: &dyn Component); // error
#[dispatch] fn closure(#[select(|a| a.as_any())] a: &dyn Array); // error
#[dispatch] fn as_concrete(#[select(concrete as Rock)] a: &Figure); // error
#[dispatch] fn expands(#[select(payload as dyn Holds<number!()>)] a: &Figure); // error

#[dispatch] fn unsaid(#[select(payload)] a: &Figure); // error
#[dispatch] fn returns_concrete(#[select(concrete as dyn Shape)] a: &Figure); // error
#[dispatch] fn returns_option(#[select(optional)] a: &Figure); // error
#[dispatch] fn returns_box(#[select(owned)] a: &Figure); // error
#[dispatch] fn returns_plain(#[select(plain as dyn Plain)] a: &Figure); // 2 errors
#[dispatch] fn returns_shared(#[select(payload as dyn Shape)] a: &mut Figure); // error
#[dispatch] fn takes_two(#[select(indexed)] a: &Figure); // error
#[dispatch] fn takes_another(#[select(Array::as_any)] a: &Figure); // error

#[dispatch] fn draw(#[select(payload as dyn Shape)] a: &Figure);
#[method] fn draw(#[select(payload as dyn Shape)] _: &Rock) {} // error
#[method] fn draw(_: &u8) {} // error
#[method] fn draw(_: &mut Rock) {} // error
#[method] fn draw(#[one_of(Rock, u8)] _: &Figure) {} // error
#[method] fn draw(#[plain] _: &Figure) {} // error
#[method] fn draw(a: &Rock) { next_method!(a) } // error

fn main() {}
