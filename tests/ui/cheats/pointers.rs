//! Getting another kind of pointer than the caller gave.

use multidispatch::*;
use std::{rc::Rc, sync::Arc};

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

#[dispatch] fn look(a: &dyn Shape, count: &u8);
#[method] fn look(_: &mut Rock, _: &u8) {} // error
#[method] fn look(_: &Rock, _: &mut u8) {} // error
#[method] fn look(_: Box<Rock>, _: &u8) {} // error

#[dispatch] fn share(a: Rc<dyn Shape>);
#[method] fn share(_: Arc<Rock>) {} // error

#[dispatch] fn make(kind: Type<dyn Shape>);
#[method] fn make(_: &Rock) {} // error

fn change(shape: &dyn Shape) {
    let _ = cast_mut::<Rock>(shape); // error
    add_method!(look, |_: &mut Rock, _| ()); // error
}

fn main() {}
