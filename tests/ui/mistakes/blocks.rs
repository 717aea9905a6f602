//! Blocks that cannot be, and methods that do not fit in theirs.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

#[abstract_type] trait Holds<T> {}
#[subtype(Holds<T>)] struct Bag<T>(T);
#[subtype(Holds<T>, T in [u8, i8])] struct Crate<T>(T);

macro_rules! rock { () => { Rock } }

#[dispatch(?Send)] mod with_option {} // error
#[dispatch(name = free)] impl Rock {} // error

#[dispatch]
impl Default for Rock { // error
    #[dispatch] fn default() -> Self;
    #[method] fn default() -> Self { Rock }
}

#[dispatch]
mod ops {
    use super::*;

    #[dispatch] pub fn first<T: Copy>(a: &dyn Holds<T>) -> T;
    #[dispatch] pub fn first<T: Copy>(a: &dyn Holds<T>) -> T; // error

    #[method] fn first(a: &Bag<u8>) -> u8 { a.0 } // error
    #[method] fn first<U: Copy>(a: &Bag<U>) -> U { a.0 } // error
    #[method] fn first<T: Copy + Default>(_: &Bag<T>) -> T { T::default() } // error
    #[method] fn first<T: Copy>(a: &Crate<T>) -> T { a.0 } // error
    #[method] fn first<T: Copy>(_: &Bag<T>) -> u8 { 1 } // error
    #[method] fn first<T: Copy>(a: &Bag<T>, _: u8) -> T { a.0 } // error
    #[method] fn first<T: Copy>() -> T { loop {} } // error
    #[method] fn first<T: Copy>(a: &Bag<T>) -> T; // error
    #[method] async fn first<T: Copy>(a: &Bag<T>) -> T { a.0 } // error
    #[method(symmetric)] fn first<T: Copy>(a: &Bag<T>) -> T { a.0 } // error
    #[method(symetric)] fn first<T: Copy>(a: &Bag<T>) -> T { a.0 } // error
    #[method] fn first<T: Copy>(a: &Bag<T>) -> T { next_method!(a, 1) } // error
    #[method] fn frist<T: Copy>(a: &Bag<T>) -> T { a.0 } // error

    #[dispatch] pub fn paint<C>(a: &dyn Shape, colour: C);
    #[method(S in [rock!()])] fn paint<C, S>(_: &S, _: C) {} // error
    #[method] fn paint<C>(_: &Bag<C>, _: C) {} // error
    #[method] fn paint(_: &Rock, _: u8) {} // error
    #[method] fn paint<C>(_: &Rock, _: u8) {} // error

    #[dispatch] pub fn opaque(a: &dyn Holds<impl Copy>); // error
    #[dispatch] pub fn never<T>(a: &dyn Holds<T>) -> !; // error
    #[method] fn never<T>(_: &Bag<T>) -> ! { loop {} }
    #[dispatch(name = other)] pub fn named<T>(a: &dyn Holds<T>); // error
    #[dispatch] pub fn receives<T>(&self, a: &dyn Holds<T>); // 2 errors
}

#[method] fn first<T: Copy>(a: &Bag<T>) -> T { a.0 } // error

fn main() {
    ops::never(&Bag(1));
    ops::never::try_call(&Bag(1));
    ops::named::<u8>::check();
    ops::first(&Bag(String::new())); // error
}
