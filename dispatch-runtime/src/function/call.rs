//! The way from a call to a method: through the caches, or else by selection.

use super::origin::Origin;
use super::recent;
use super::state::Function;
use crate::cache::automaton::Path;
use crate::cache::node::Target;
use crate::cache::router::Found;
use crate::error::dispatch_error::DispatchError;
use crate::rules::argument::Argument;
use crate::rules::method::Method;
use crate::startup;
use crate::types::wide::Raw;
use std::{iter, ptr};

/// A function, how it is to select, and dispatched arguments that fit its declaration.
#[derive(Clone, Copy)]
pub(crate) struct Call<'a> {
    function: &'static Function,
    origin: Origin,
    fixed: &'a [Raw],
    rest: Option<&'a [Raw]>,
}

impl<'a> Call<'a> {
    /// # Safety
    /// The arguments are live, and of the declared number, forms and types. For anything but
    /// [`Call::which`], `rest` is `Some` just if the function has `#[rest]`.
    #[inline(always)]
    pub(crate) unsafe fn new(
        function: &'static Function,
        origin: Origin,
        fixed: &'a [Raw],
        rest: Option<&'a [Raw]>,
    ) -> Self {
        Self { function, origin, fixed, rest }
    }

    /// The hit path. It finds only compiled methods.
    #[inline(always)]
    pub(crate) fn hit(self) -> Option<Target> {
        if self.is_admitted() { self.function.router.shared.peek(self.path()) } else { None }
    }

    /// The quick way for a function that has run-time methods, which hide its shared cache.
    #[inline(always)]
    pub(crate) fn hit_locally(self) -> Option<Found> {
        self.recall(self.function.router.generation(), iter::empty())
    }

    /// Routes any call.
    #[cold]
    #[inline(never)]
    pub(crate) fn route(self) -> Result<Found, DispatchError> {
        let (declaration, generation) = (self.function.declaration(), self.function.router.generation());
        // SAFETY: each `identify` gets an argument that was passed for its own parameter.
        let identity = move |position| unsafe { (declaration.at(position).identify)(self.at(position)) };
        let answers = self.function.ties().into_iter().flat_map(|ties| ties.answers(self.len(), identity));
        self.recall(generation, answers).map_or_else(|| self.route_afresh(generation), Ok)
    }

    /// The method that it would run.
    pub(crate) fn which(self) -> Result<Method, DispatchError> {
        self.check_ready()?;
        let arguments = self.read();
        self.function.with_table(|table| Ok(table.entries[table.call(&arguments)?.index].method.clone()))
    }

    #[inline(always)]
    fn recall(self, generation: usize, answers: impl Iterator<Item = bool>) -> Option<Found> {
        if self.is_admitted() { self.function.router.recall(generation, &self.path(), answers) } else { None }
    }

    #[cold]
    #[inline(never)]
    fn route_afresh(self, generation: usize) -> Result<Found, DispatchError> {
        self.check_ready()?;
        let (function, path) = (self.function, self.path());
        let key = [ptr::from_ref(function).addr(), generation, path.start];
        recent::unless_failed(key.into_iter().chain((0..path.len).map(&path.key)), || {
            let arguments = self.read();
            let select = |added: &[_]| function.select(self.origin, path.start, &arguments, added);
            // SAFETY: only calls with no `#[rest]` take the short cut, and those have the declared length.
            unsafe { function.router.resolve(generation, &path, select) }
        })
    }

    fn check_ready(&self) -> Result<(), DispatchError> {
        if startup::is_ready() { Ok(()) } else { Err(DispatchError::uninitialized(self.function.declaration())) }
    }

    fn read(&self) -> Vec<Argument> {
        // SAFETY: each `read` gets an argument that was passed for its own parameter.
        let read = |position| unsafe { (self.function.declaration().at(position).read)(self.at(position)) };
        (0..self.len()).map(read).collect()
    }

    #[inline(always)]
    fn is_admitted(&self) -> bool {
        // SAFETY: the arguments fit the declaration.
        unsafe { self.origin.admits(self.fixed) }
    }

    #[inline(always)]
    fn len(&self) -> usize {
        self.fixed.len() + self.rest.map_or(0, <[_]>::len)
    }

    #[inline(always)]
    fn at(&self, position: usize) -> Raw {
        match self.rest {
            Some(rest) if position >= self.fixed.len() => rest[position - self.fixed.len()],
            _ => self.fixed[position],
        }
    }

    #[inline(always)]
    fn path(&self) -> Path<impl Fn(usize) -> usize> {
        Path {
            start: self.origin.start(self.rest.is_none() && !self.fixed.is_empty()),
            len: self.len(),
            axes: self.fixed.len() + usize::from(self.rest.is_some()),
            key: |position| self.at(position).key.addr(),
        }
    }
}
