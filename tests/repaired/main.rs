//! The programs of `tests/ui/mistakes`, each repaired by doing what its error says, to the letter.
//!
//! Where an error offers several fixes, each is here. The files keep one item to a line, as those do.

#![forbid(unsafe_code)]

#[rustfmt::skip]
mod blocks;
#[rustfmt::skip]
mod declarations;
#[rustfmt::skip]
mod lists;
#[rustfmt::skip]
mod methods;
#[rustfmt::skip]
mod select;
#[rustfmt::skip]
mod types;

use std::pin::pin;
use std::task::{Context, Poll, Waker};

/// The output of a future that never waits.
fn ready<F: Future>(future: F) -> F::Output {
    match pin!(future).poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(output) => output,
        Poll::Pending => panic!("the future waits"),
    }
}
