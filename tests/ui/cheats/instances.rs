//! Passing one instance of a generic function for another.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

use std::any::Any;

struct Pair<K, W>(K, W);
macro_rules! pair { () => { Pair<K, W> } }

#[dispatch]
mod ops {
    use super::*;

    #[dispatch] pub fn get<K: 'static, W: Any>(a: &dyn Any);
    #[method] fn get<K, W: Any>(_: &Pair<K, W>) {} // error
    #[method] fn get<K, W: Any>(_: &(K, pair!())) {} // error
    #[method(P in [Pair<K, W>])] fn get<K, W: Any, P>(_: &P) {} // error

    #[dispatch] pub fn same<W>(_: &dyn Shape, value: W) -> W { value }
    #[dispatch] pub fn keyed<T: 'static>(_: &dyn Shape, value: T) -> T { value }
}

#[dispatch]
impl<K: 'static, W: Any> Pair<K, W> {
    #[dispatch] fn get(a: &dyn Any);
    #[method] fn get(_: &Self) {} // error
}

#[dispatch]
impl<K: 'static, W: Any> pair!() {
    #[dispatch] fn hidden(a: &dyn Any);
    #[method] fn hidden(_: &(K, Self)) {} // error
}

#[method(of = ops::same::<&'static str>)] fn forever(_: &Rock, text: &'static str) -> &'static str { text } // error

type Short = for<'a> fn(&'a u8);
type Long = fn(&'static u8);
#[method(of = ops::keyed::<Long>)] fn widened(_: &Rock, long: Long) -> Long { long }
#[method(of = ops::keyed::<Short>)] fn narrowed(_: &Rock, _: Short) -> Long { |_| () } // error

fn shorten<'a>(_: &'a str) { // error
    add_method!(ops::keyed::<&'a str>, |_: &Rock, text| text);
}

fn vary(instance: ops::keyed<Short>) -> ops::keyed<Long> {
    instance // error
}

fn main() {}
