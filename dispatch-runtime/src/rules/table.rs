//! The methods of one function at one moment.

use super::argument::Argument;
use super::declaration::Declaration;
use super::method::Method;
use super::select::{self, Entry, Verdict};
use super::signature::Signature;
use super::specificity::Scope;

pub(crate) struct Table<'a> {
    pub(crate) declaration: &'static Declaration,
    /// In no order that may show.
    pub(crate) entries: Vec<&'a Entry>,
}

impl Table<'_> {
    /// By file and line.
    pub(crate) fn methods(&self) -> Vec<Method> {
        let mut methods: Vec<_> = self.entries.iter().map(|entry| entry.method.clone()).collect();
        methods.sort_by(Method::source_order);
        methods
    }

    /// The longest list of fixed parameters.
    pub(crate) fn longest(&self) -> usize {
        self.entries.iter().map(|entry| entry.written.fixed()).fold(self.declaration.fixed(), usize::max)
    }

    /// Every order of every method.
    pub(crate) fn orders(&self) -> impl Iterator<Item = &Signature> {
        self.entries.iter().flat_map(|entry| entry.orders())
    }

    pub(crate) fn verdict(&self, arguments: &[Argument]) -> Verdict<'_> {
        self.scope(arguments).select(select::applicable(self.entries.iter().copied(), arguments))
    }

    pub(crate) fn scope<'a>(&self, arguments: &'a [Argument]) -> Scope<'a> {
        Scope { declaration: self.declaration, arguments }
    }
}
