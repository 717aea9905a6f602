//! Two functions of one name.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

#[dispatch] fn play(a: &dyn Shape);
#[dispatch] fn play(_: &Rock) {} // error
#[method] fn play(_: &Rock) {}

#[dispatch] fn draw(_: &dyn Shape) {}
#[dispatch] fn draw(_: &dyn Shape, _: &dyn Shape) {} // error

#[dispatch] fn paint(a: &dyn Shape);
fn paint(_: &Rock) {} // error

#[dispatch]
mod ops {
    use super::*;

    #[dispatch] pub fn erase(a: &dyn Shape);
    #[dispatch] pub fn erase(a: &dyn Shape); // 2 errors
}

fn main() {
    play(&Rock);
}
