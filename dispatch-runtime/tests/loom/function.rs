//! The least that a router needs to act as a function.

use crate::cache::automaton::{Input, Path, SHORT_CUT, Step};
use crate::cache::router::{Found, Lesson, Router};
use crate::harness::Plain;
use std::convert::Infallible;
use std::ptr::NonNull;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// The key of a type. Its group is the digit, and no two have one home in a map.
pub const A1: usize = 0x1010;
pub const B1: usize = 0x1020;
pub const A2: usize = 0x2030;
pub const A3: usize = 0x3040;

/// Any start but the short cut.
const ROOT: usize = 0x13;

/// Methods are numbers. The newest run-time method wins. Otherwise the digits are the groups of the arguments,
/// followed by a 9 if the function is diagonal and its first two arguments have one type.
pub struct Function {
    router: Router<usize>,
    axes: usize,
    start: usize,
    is_diagonal: bool,
}

impl Function {
    pub fn of<const ARITY: usize>() -> Self {
        Self { router: Router::new(), axes: ARITY, start: SHORT_CUT, is_diagonal: false }
    }

    pub fn diagonal() -> Self {
        Self { is_diagonal: true, ..Self::of::<2>() }
    }

    pub fn variadic() -> Self {
        Self { start: ROOT, ..Self::of::<1>() }
    }

    /// Takes the steps of a real call, and returns the method that ran.
    pub fn call(&'static self, keys: &[usize]) -> usize {
        if let Some(target) = self.router.shared.peek(self.path(keys)) {
            return Self::run((target, None));
        }
        let (generation, path) = (self.router.generation(), self.path(keys));
        let recalled = self.router.recall(generation, &path, self.answer(keys).into_iter());
        Self::run(recalled.unwrap_or_else(|| self.resolve(generation, keys)))
    }

    /// The last step of a call that has missed. The steps on their own have far fewer orders than whole calls.
    pub fn learn(&'static self, keys: &[usize]) -> usize {
        Self::run(self.resolve(self.router.generation(), keys))
    }

    /// The step before that.
    pub fn recall(&'static self, keys: &[usize]) -> Option<usize> {
        self.router.recall(self.router.generation(), &self.path(keys), self.answer(keys).into_iter()).map(Self::run)
    }

    fn path(&self, keys: &[usize]) -> Path<impl Fn(usize) -> usize> {
        assert!(self.start != SHORT_CUT || keys.len() == self.axes);
        Path { start: self.start, len: keys.len(), axes: self.axes, key: |position| keys[position] }
    }

    fn resolve(&'static self, generation: usize, keys: &[usize]) -> Found {
        let select = |added: &[usize]| Ok::<_, Infallible>(self.select(keys, added));
        // SAFETY: the paths that start at the short cut have one length.
        unsafe { self.router.resolve(generation, &self.path(keys), select) }.unwrap()
    }

    fn run((target, lease): Found) -> usize {
        // SAFETY: every target comes from `select`.
        let method = unsafe { target.cast::<Plain>().as_ref() }.read();
        let closure = lease.as_ref().map(|lease| lease.0.downcast_ref::<Closure>().unwrap());
        assert_eq!(closure.map(Closure::run), (method >= ADDED).then_some(method));
        method
    }

    fn answer(&self, keys: &[usize]) -> Option<bool> {
        self.is_diagonal.then(|| keys[0] == keys[1])
    }

    fn select(&self, keys: &[usize], added: &[usize]) -> Lesson<usize> {
        let (mut steps, mut digits) = (Vec::new(), 0);
        for group in keys.iter().map(|key| key >> 12) {
            steps.push(Step { state: vec![digits as u64], input: Input::Key { group: vec![group as u64] } });
            digits = 10 * digits + group;
        }
        if let Some(answer) = self.answer(keys) {
            steps.push(Step { state: vec![digits as u64], input: Input::Answer(answer) });
            digits = if answer { 10 * digits + 9 } else { digits };
        }
        let added = added.last().copied();
        Lesson { target: NonNull::from(Plain::leak(added.unwrap_or(digits))).cast(), added, steps: Some(steps) }
    }

    pub fn add(&self, method: usize) -> Drops {
        let drops = Drops::default();
        self.router.add(method, Arc::new(Closure { method, drops: drops.clone() }));
        drops
    }

    pub fn remove(&self, method: usize) -> bool {
        self.router.remove(|&other| other == method)
    }
}

/// The first number of a run-time method.
pub const ADDED: usize = 10_000;

/// How often a closure was dropped.
#[derive(Clone, Default)]
pub struct Drops(Arc<AtomicUsize>);

impl Drops {
    pub fn count(&self) -> usize {
        self.0.load(Relaxed)
    }
}

struct Closure {
    method: usize,
    drops: Drops,
}

impl Closure {
    fn run(&self) -> usize {
        let (method, drops) = (self.method, self.drops.clone());
        loom::thread::yield_now();
        assert_eq!(drops.count(), 0, "a closure was dropped under a running call");
        method
    }
}

impl Drop for Closure {
    fn drop(&mut self) {
        self.drops.0.fetch_add(1, Relaxed);
    }
}
