//! Attributes on the wrong kind of item.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

#[abstract_type] struct Animal; // error
#[subtype(Shape)] trait Convex {} // error
#[subtype(Shape)] type Number = f64; // error
#[subtype] impl Rock {} // error
#[dispatch] struct Play; // error
#[method] const PLAY: u8 = 1; // error

impl Rock {
    #[dispatch] fn beats(&self, other: &dyn Shape); // error
    #[method] fn loses(a: &Self) {} // error
    #[dispatch] fn ties(a: &dyn Shape); // 2 errors
}

fn main() {}
