//! Run-time methods that keep or share what they should not.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

#[dispatch] fn count(a: &dyn Shape) -> u8;
#[dispatch] fn name(a: &dyn Shape) -> &str;
#[dispatch] async fn load(a: &(dyn Shape + Sync)) -> u8;

fn borrowed(number: &u8) {
    add_method!(count, |_: &Rock| *number); // error
}

fn borrowed_by_a_future(number: &u8) {
    add_method!(load, async |_: &Rock| *number); // error
}

fn not_sync(cell: std::cell::Cell<u8>) {
    add_method!(count, move |_: &Rock| cell.get()); // error
}

fn changed(mut calls: u8) {
    calls += 1;
    add_method!(count, move |_: &Rock| { calls += 1; calls }); // error
}

fn lent(text: String) {
    add_method!(name, move |_: &Rock| text.as_str()); // error
}

fn stretched() {
    add_method!(count, |_: &'static Rock| 1); // error
}

fn main() {}
