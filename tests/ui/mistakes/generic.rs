//! Generic functions outside a block. Their callers report nothing more.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

#[abstract_type] trait Holds<T> {}
#[subtype(Holds<T>)] struct Bag<T>(T);

#[dispatch] fn first<T: Copy>(a: &dyn Holds<T>) -> T; // error
#[method] fn first(a: &Bag<u8>) -> u8 { a.0 }
#[method] fn first<T>(a: &Bag<T>) -> T { a.0 } // error

#[dispatch] pub fn repeat<'a, const N: usize>(a: &'a dyn Shape) -> [&'a dyn Shape; N] { [a; N] } // error
#[dispatch] fn print(a: &dyn Shape, out: impl std::fmt::Write); // error
#[method] fn print(_: &Rock, _: impl std::fmt::Write) {} // error
#[dispatch] async fn load<T>(a: &dyn Shape, with: T) where T: Send; // error

fn main() {
    first(&Bag(1));
    first::<u8>::check();
    repeat::<2>::check();
    print(&Rock, String::new());
}
