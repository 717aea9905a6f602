//! The least that a router needs to act as a function of one argument.

use crate::cache::{self, Answer, Closure, DIRECT, Resolution, Router};
use loom::cell::UnsafeCell;
use std::num::NonZero;
use std::ptr::NonNull;

/// For this key, only a run-time method applies.
pub const UNHANDLED: usize = 4096;

#[derive(Clone, Debug, PartialEq)]
pub struct NoMethod;

impl cache::Error for NoMethod {
    fn leaked(self) -> Self {
        self
    }
}

/// Methods are numbers. The newest run-time method wins, and otherwise the key's own number.
#[derive(Clone, Copy)]
pub struct Function(&'static Router<usize, NoMethod>);

impl Function {
    pub fn new() -> Self {
        Self(Box::leak(Box::new(Router::new())))
    }

    /// Takes the steps of a real call, and returns the method that ran.
    pub fn call(self, argument: usize) -> Result<usize, NoMethod> {
        if let Some(route) = self.0.hit(None, [argument]) {
            return Ok(route.code.addr().get());
        }
        let key = &[self.0.generation(), DIRECT, argument][..];
        let select = |added: &[(usize, _)]| {
            let answer = |method, closure| {
                let code = NonNull::without_provenance(NonZero::new(method).unwrap());
                Answer { code, views: Vec::new(), closure }
            };
            let outcome = match added.last().cloned() {
                Some((method, closure)) => Ok(answer(method, Some(closure))),
                None if argument == UNHANDLED => Err(NoMethod),
                None => Ok(answer(argument, None)),
            };
            Resolution { outcome, reusable: true }
        };
        let (route, running) = self.0.recall(key).unwrap_or_else(|| self.0.resolve(key, false, &select))?;
        if let Some(running) = running {
            // SAFETY: `add` gives only these, and `running` keeps it alive. That is what is under test.
            let Capture(drops) = unsafe { &*running.value().cast::<Capture>() };
            assert_eq!(drops.count(), 0, "a call ran a closure that had been dropped");
        }
        Ok(route.code.addr().get())
    }

    pub fn add(self, method: usize) -> Drops {
        let drops = Drops(Box::leak(Box::new(UnsafeCell::new(0))));
        self.0.add(method, Closure::new(Capture(drops)));
        drops
    }

    pub fn remove(self, method: usize) -> bool {
        self.0.remove(|&other| other == method)
    }
}

/// How often a closure was dropped. Loom fails the test if a drop is not ordered with a read.
#[derive(Clone, Copy)]
pub struct Drops(&'static UnsafeCell<usize>);

// SAFETY: loom checks every access.
unsafe impl Send for Drops {}
// SAFETY: as for `Send`.
unsafe impl Sync for Drops {}

impl Drops {
    pub fn count(self) -> usize {
        // SAFETY: loom checks the access.
        self.0.with(|count| unsafe { *count })
    }
}

struct Capture(Drops);

impl Drop for Capture {
    fn drop(&mut self) {
        // SAFETY: loom checks the access.
        self.0.0.with_mut(|count| unsafe { *count += 1 });
    }
}
