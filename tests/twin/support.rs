//! What every case can name.

use multidispatch::{abstract_type, subtype};
use std::cell::RefCell;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

pub use std::any::Any;
pub use std::fmt::{Debug, Display, Write};
pub use std::panic::Location;
pub use std::rc::Rc;
pub use std::sync::Arc;

#[abstract_type]
pub trait Shape: Debug + Send + Sync {}

#[subtype(Shape)]
#[derive(Debug)]
pub struct Rock;

#[subtype(Shape)]
#[derive(Debug)]
pub struct Square(pub i32);

/// Notes its name when it is dropped.
#[subtype(Shape)]
#[derive(Debug)]
pub struct Noisy(pub &'static str);

impl Drop for Noisy {
    fn drop(&mut self) {
        note(self.0);
    }
}

thread_local! {
    static NOTES: RefCell<Vec<&'static str>> = const { RefCell::new(Vec::new()) };
}

pub fn note(event: &'static str) {
    NOTES.with_borrow_mut(|notes| notes.push(event));
}

/// What is noted while the work runs.
pub fn notes(work: impl FnOnce()) -> String {
    NOTES.take();
    work();
    NOTES.take().join(" ")
}

pub fn poll_once<F: Future>(future: std::pin::Pin<&mut F>) -> Poll<F::Output> {
    future.poll(&mut Context::from_waker(Waker::noop()))
}

pub fn block_on<F: Future>(future: F) -> F::Output {
    let mut future = pin!(future);
    loop {
        if let Poll::Ready(output) = poll_once(future.as_mut()) {
            return output;
        }
    }
}

/// Suspends its caller once.
pub async fn pause() {
    let mut polls = [Poll::Pending, Poll::Ready(())].into_iter();
    std::future::poll_fn(|_| polls.next().unwrap()).await;
}

/// Runs the work under a `tracing` subscriber.
pub fn traced<R>(work: impl FnOnce() -> R) -> R {
    static INSTALL: std::sync::Once = std::sync::Once::new();
    INSTALL.call_once(|| tracing::subscriber::set_global_default(tracing_subscriber::registry()).unwrap());
    work()
}

/// The current spans with the names of their fields, outermost first.
pub fn spans() -> String {
    use tracing_subscriber::registry::{LookupSpan, Registry};

    let Some(id) = tracing::Span::current().id() else { return String::new() };
    tracing::dispatcher::get_default(|subscriber| {
        let scope = subscriber.downcast_ref::<Registry>().unwrap().span(&id).unwrap().scope();
        let spans = scope.from_root().map(|span| {
            let fields: Vec<_> = span.fields().iter().map(|field| field.name()).collect();
            format!("{}({})", span.name(), fields.join(", "))
        });
        spans.collect::<Vec<_>>().join(" > ")
    })
}
