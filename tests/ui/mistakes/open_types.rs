//! Generic impls that nothing lists.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

#[abstract_type] trait Convex: Shape {}
#[abstract_type] trait Named {}
#[abstract_type] trait Copied {}
#[abstract_type] trait Shared: Send {}

#[subtype(Shape)] struct Tagged<T>(T);
#[subtype] impl<T> Convex for Tagged<T> {} // error
#[subtype] impl<T: Copy> Copied for Tagged<T> {} // error
#[subtype] impl<T> Shape for Vec<T> {} // error
#[subtype] impl<T> Shape for Box<T> {} // error
#[subtype] impl<T: Copy> Named for T {} // error

#[subtype(Shared)] struct Painted<T>(T); // error

fn main() {}
