//! A `'static` that the declaration lacks, where the arguments travel in a frame or a future.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

use std::any::Any;

#[dispatch] #[track_caller] fn keep(a: &dyn Shape, note: &str);
#[method] #[track_caller] fn keep(_: &'static Rock, _: &str) {} // error
#[method] #[track_caller] fn keep(_: &Rock, _: &'static str) {} // error

#[dispatch] #[track_caller] fn lend(a: &dyn Shape) -> &'static dyn Shape;
#[method] #[track_caller] fn lend(a: &Rock) -> &dyn Shape { a } // error

#[dispatch]
mod ops {
    use super::*;

    #[dispatch] #[track_caller] pub fn tracked<T: 'static>(a: &dyn Shape, note: &T);
    #[method] #[track_caller] fn tracked<T>(_: &Rock, _: &'static T) {} // error

    #[dispatch(?Send)] pub async fn load<T: 'static>(a: &dyn Shape, note: &T);
    #[method] async fn load<T>(_: &Rock, _: &'static T) {} // error

    #[dispatch(?Send)] pub async fn erase<W>(_: &dyn Shape, _: W) {}
    #[method] async fn erase<W: Any>(_: &Rock, _: W) {} // error

    #[dispatch] pub async fn share<W>(a: &(dyn Shape + Sync), value: W);
    #[method] async fn share<W>(_: &Rock, _: W) {} // error

    #[dispatch(?Send)] pub async fn opaque(_: &dyn Shape, _: impl Sized) {}
}

#[method(of = ops::tracked::<u8>)] #[track_caller] fn tracked_rock(_: &Rock, _: &'static u8) {} // error
#[method(of = ops::load::<u8>)] async fn load_rock(_: &Rock, _: &'static u8) {} // error

struct Pen<'a>(&'a str);

#[dispatch]
impl Pen<'_> {
    #[dispatch(?Send)] async fn draw(&self, _: &dyn Shape) {}
    #[method] async fn draw(&'static self, _: &Rock) {} // 2 errors
}

fn outlive_a_parameter(text: &str) -> impl Future + 'static {
    ops::erase(&Rock, text) // error
}

fn outlive_an_opaque_one(text: &str) -> impl Future + 'static {
    ops::opaque(&Rock, text) // error
}

fn outlive_the_receiver(pen: &Pen<'static>) -> impl Future + 'static {
    pen.draw(&Rock) // error
}

fn main() {}
