//! What the tests observe with.

use multidispatch::{DispatchError, ErrorKind, Method, Type};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::pin::pin;
use std::sync::{Arc, Barrier, Mutex};
use std::task::{Context, Poll, Waker};
use std::thread;

/// `assert_eq!` on a first call, which selects, and on repeats, which a cache answers.
macro_rules! assert_calls {
    ($($call:expr => $expected:expr),+ $(,)?) => {
        for round in 1..=3 {
            $(assert_eq!($call, $expected, "`{}` in round {round}", stringify!($call));)+
        }
    };
}
pub(crate) use assert_calls;

/// Declares methods of one function, each of which returns a label.
macro_rules! labels {
    ($function:ident: $($(#[$($option:tt)*])? $(<$($variable:ident $(: $bound:path)?),+>)? ($($parameter:tt)*) => $label:literal,)+) => {$(
        #[multidispatch::method($($($option)*)?)]
        fn $function $(<$($variable $(: $bound)?),+>)? ($($parameter)*) -> &'static str {
            $label
        }
    )+};
}
pub(crate) use labels;

pub fn kind<R>(result: Result<R, DispatchError>) -> Option<ErrorKind> {
    result.err().map(|error| error.kind())
}

pub const NO_METHOD: Option<ErrorKind> = Some(ErrorKind::NoMethod);
pub const AMBIGUOUS: Option<ErrorKind> = Some(ErrorKind::Ambiguous);

pub fn signatures(methods: &[Method]) -> Vec<String> {
    methods.iter().map(Method::signature).collect()
}

/// The signatures of an ambiguous call's rivals, in alphabetical order.
#[track_caller]
pub fn rivals<R>(result: Result<R, DispatchError>) -> Vec<String> {
    let error = result.err().expect("the call is ambiguous");
    assert_eq!(error.kind(), ErrorKind::Ambiguous);
    let mut rivals = signatures(error.candidates());
    rivals.sort();
    rivals
}

pub fn names<B: ?Sized>(types: &[Type<B>]) -> Vec<String> {
    types.iter().map(|ty| ty.name()).collect()
}

#[track_caller]
pub fn panic_text<R>(run: impl FnOnce() -> R) -> String {
    let payload = catch_unwind(AssertUnwindSafe(run)).err().expect("it panics");
    let literal = payload.downcast_ref::<&str>().map(|text| (*text).to_owned());
    literal.or_else(|| payload.downcast_ref::<String>().cloned()).expect("the panic has a message")
}

/// Records what happens, in order.
#[derive(Clone, Default)]
pub struct Log(Arc<Mutex<Vec<&'static str>>>);

impl Log {
    pub fn push(&self, event: &'static str) {
        self.0.lock().unwrap().push(event);
    }

    /// The events since the last look.
    pub fn take(&self) -> Vec<&'static str> {
        std::mem::take(&mut self.0.lock().unwrap())
    }

    /// A value that records its name when it is dropped.
    pub fn guard(&self, name: &'static str) -> Guard {
        Guard { log: self.clone(), name }
    }
}

pub struct Guard {
    pub log: Log,
    pub name: &'static str,
}

impl Drop for Guard {
    fn drop(&mut self) {
        self.log.push(self.name);
    }
}

pub fn block_on<F: Future>(future: F) -> F::Output {
    let mut future = pin!(future);
    loop {
        if let Poll::Ready(output) = future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return output;
        }
    }
}

/// Suspends its caller once.
pub async fn pause() {
    let mut polls = [Poll::Pending, Poll::Ready(())].into_iter();
    std::future::poll_fn(|_| polls.next().unwrap()).await;
}

/// Runs the work on several threads that start together, each with its number.
pub fn together(threads: usize, work: impl Fn(usize) + Sync) {
    let (start, work) = (&Barrier::new(threads), &work);
    thread::scope(|scope| {
        for number in 0..threads {
            scope.spawn(move || {
                start.wait();
                work(number);
            });
        }
    });
}
