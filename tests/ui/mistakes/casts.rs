//! Casts, and changes of a bound.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

struct Leek;
trait Plain {}

fn own(shape: Box<dyn Shape>) {
    let _ = shape.cast_into::<dyn Plain>(); // error
}

fn borrow(shape: &dyn Shape) {
    let _ = shape.cast_into::<Rock>(); // error
}

fn plain(value: Box<dyn Plain>) {
    let _ = value.cast_into::<Rock>(); // error
}

fn unsized_target(shape: Box<dyn Shape>) {
    let _ = shape.cast_into::<str>(); // error
}

fn main() {
    let _ = Type::of::<Leek>().widen::<dyn Shape>(); // error
    let _ = Type::of::<dyn Shape>().narrow::<dyn Plain>(); // error
}
