//! Futures that outlive their arguments, or that carry what cannot be sent.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

#[dispatch(?Send)] async fn keep(a: &dyn Shape);
#[method] async fn keep(_: &'static Rock) {} // error

#[dispatch] async fn share(a: &dyn Shape);
#[method] async fn share(_: &dyn Shape) {} // error
#[method] async fn share(_: &Rock) { let _count = std::rc::Rc::new(1); async {}.await } // error

fn outlive() {
    let future = { let rock = Box::new(Rock); keep(&*rock) }; // error
    drop(future);
}

fn send() {
    let _: std::pin::Pin<Box<dyn Future<Output = ()> + Send>> = keep(&Rock); // error
}

fn main() {}
