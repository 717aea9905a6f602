//! Async functions and their methods.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

#[dispatch] fn draw(a: &dyn Shape);
#[dispatch] async fn load(a: &(dyn Shape + Sync)) -> u8;

#[method] async fn draw(_: &Rock) {} // error
#[method] fn load(_: &Rock) -> u8 { 1 } // error
#[method] async fn load(_: &Rock) -> i8 { 1 } // error

fn main() {
    add_method!(draw, async |_: &Rock| ()); // error
    add_method!(load, |_: &Rock| 1); // 2 errors
}
