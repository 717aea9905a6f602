//! Running threads under loom, and data that shows whether they are ordered.

use loom::cell::UnsafeCell;
use loom::thread;

const STACK: usize = 1 << 16;

/// Runs a test on a new subject in each order of its threads, all of which it must join.
///
/// `LOOM_MAX_PREEMPTIONS` raises the bound.
pub fn model<T: 'static>(new: fn() -> T, test: impl Fn(&'static T) + Copy + Send + Sync + 'static) {
    let mut builder = loom::model::Builder::new();
    builder.preemption_bound.get_or_insert(2);
    builder.max_branches = 100_000;
    let run = move || {
        let subject = Box::into_raw(Box::new(new()));
        // SAFETY: the test keeps no reference, and leaves no thread running.
        unsafe {
            test(&*subject);
            drop(Box::from_raw(subject));
        }
    };
    // The first thread's stack is too small.
    builder.check(move || thread::Builder::new().stack_size(STACK).spawn(run).unwrap().join().unwrap());
}

/// Runs the two in a thread each, and waits for both.
pub fn race<A: Send + 'static, B>(a: impl FnOnce() -> A + Send + 'static, b: impl FnOnce() -> B) -> (A, B) {
    let other = thread::Builder::new().stack_size(STACK).spawn(a).unwrap();
    let own = b();
    (other.join().unwrap(), own)
}

/// A number in plain memory. Loom fails the test if a read is not ordered after its making.
pub struct Plain(UnsafeCell<usize>);

// SAFETY: loom checks every access.
unsafe impl Sync for Plain {}

impl Plain {
    pub fn leak(number: usize) -> &'static Self {
        Box::leak(Box::new(Self(UnsafeCell::new(number))))
    }

    pub fn read(&self) -> usize {
        // SAFETY: loom checks the access.
        self.0.with(|number| unsafe { *number })
    }
}
