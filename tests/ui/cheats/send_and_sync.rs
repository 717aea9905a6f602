//! Gaining `Send` or `Sync`.

use multidispatch::*;
use std::any::Any;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

#[dispatch] fn keep(a: Box<dyn Shape + Sync>);
#[method] fn keep(_: Box<dyn Shape + Send>) {} // error
#[method] fn keep<T: Shape + Send>(_: Box<T>) {} // error
#[method] fn keep(#[one_of(Rock)] _: Box<dyn Any + Send>) {} // error

#[dispatch] fn stack(#[rest] all: &[&dyn Shape]);
#[method] fn stack(_: &(dyn Shape + Sync)) {} // error
#[method] fn stack(#[rest] _: &[&(dyn Shape + Sync)]) {} // error

fn gain(shape: &mut dyn Shape) {
    let _ = cast::<dyn Shape + Sync>(shape); // error
    let _ = cast_mut::<dyn Any + Send>(shape); // error
    add_method!(keep, |_: Box<dyn Shape + Send>| ()); // error
}

fn main() {}
