//! `add_method!`.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

#[dispatch] fn draw(a: &dyn Shape) -> u8;

fn main() {
    let closure = |_: &Rock| 1;
    add_method!(draw); // error
    add_method!(draw, closure); // error
    add_method!(draw, |_: &Rock| 1, symmetric); // error
    add_method!(draw, for<'a> |_: &'a Rock| -> u8 { 1 }); // error
    add_method!(draw, |#[cfg(false)] _: &Rock| 1); // error
    add_method!(draw, |_| 1); // error
    add_method!(draw, |_: &u8| 1); // error
    add_method!(draw, || 1); // error
    add_method!(draw, |_: &Rock, _| 1); // error
    add_method!(draw, |_: &Rock| "one"); // error
}
