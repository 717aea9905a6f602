//! Finding the winner among the methods that apply to a call.

use super::argument::Argument;
use super::method::Method;
use super::signature::Signature;
use super::specificity::{Relation, Scope};
use std::cmp::Ordering;

/// A method, ready for selection.
#[derive(Clone)]
pub(crate) struct Entry {
    pub(crate) method: Method,
    pub(crate) written: Signature,
    pub(crate) mirror: Option<Signature>,
    pub(crate) priority: i32,
}

impl Entry {
    pub(crate) fn new(method: Method) -> Self {
        let written = method.dispatched();
        let mirror = method.site.is_symmetric.then(|| written.mirrored());
        Self { priority: method.site.priority.unwrap_or(0), method, written, mirror }
    }

    /// A method without a priority takes that of the compiled method that would run in its place.
    pub(crate) fn shadowing<'a>(method: Method, compiled: impl Iterator<Item = &'a Self>) -> Self {
        let scope = Scope { declaration: method.declaration, arguments: &[] };
        let entry = Self::new(method);
        let is_same = |order: &Signature| entry.orders().any(|own| scope.is_same(order, own));
        let shadowed = compiled.filter_map(|other| other.contender(0, is_same));
        let first = shadowed.max_by_key(|other| (other.serial, other.written.is_some(), other.priority));
        Self { priority: entry.method.site.priority.or(first.map(|other| other.priority)).unwrap_or(0), ..entry }
    }

    pub(crate) fn orders(&self) -> impl Iterator<Item = &Signature> {
        [&self.written].into_iter().chain(&self.mirror)
    }

    /// The method in those of its orders that pass the test, if any does.
    pub(crate) fn contender(&self, index: usize, applies: impl Fn(&Signature) -> bool) -> Option<Contender<'_>> {
        let written = Some(&self.written).filter(|order| applies(order));
        let mirror = self.mirror.as_ref().filter(|order| applies(order));
        written.or(mirror).map(|_| Contender { written, mirror, ..self.whole(index) })
    }

    /// The method in all its orders.
    pub(crate) fn whole(&self, index: usize) -> Contender<'_> {
        let (written, mirror) = (Some(&self.written), self.mirror.as_ref());
        Contender { index, written, mirror, priority: self.priority, serial: self.method.serial }
    }
}

/// The entries that apply to a call, each with its index.
pub(crate) fn applicable<'a>(entries: impl Iterator<Item = &'a Entry>, arguments: &[Argument]) -> Vec<Contender<'a>> {
    entries.enumerate().filter_map(|(index, entry)| entry.contender(index, |order| order.accepts(arguments))).collect()
}

/// A method in the orders in which it applies, of which there is at least one.
#[derive(Clone, Copy)]
pub(crate) struct Contender<'a> {
    /// Tells the contenders of one selection apart.
    pub(crate) index: usize,
    pub(crate) written: Option<&'a Signature>,
    pub(crate) mirror: Option<&'a Signature>,
    pub(crate) priority: i32,
    /// As [`Method::serial`].
    pub(crate) serial: usize,
}

impl<'a> Contender<'a> {
    pub(crate) fn orders(&self) -> impl Iterator<Item = &'a Signature> + use<'a> {
        self.written.into_iter().chain(self.mirror)
    }
}

pub(crate) enum Verdict<'a> {
    Winner(Contender<'a>),
    NoMethod,
    Ambiguous { rivals: Vec<Contender<'a>>, competing: Vec<Contender<'a>> },
}

impl Scope<'_> {
    /// `Greater` if `a` outranks `b`, and `Equal` if neither outranks the other. It is not transitive.
    pub(crate) fn rank(self, a: &Contender<'_>, b: &Contender<'_>) -> Ordering {
        match (a.written, a.mirror, b.written, b.mirror) {
            (Some(written), _, None, Some(mirror)) if self.is_same(written, mirror) => return Ordering::Greater,
            (None, Some(mirror), Some(written), _) if self.is_same(written, mirror) => return Ordering::Less,
            _ => {}
        }
        let (mut narrower, mut wider) = (false, false);
        for relation in a.orders().flat_map(|a| b.orders().map(move |b| self.compare(a, b))) {
            narrower |= relation == Relation::Narrower;
            wider |= relation == Relation::Wider;
        }
        narrower.cmp(&wider).then(a.priority.cmp(&b.priority))
    }

    pub(crate) fn outranks(self, a: &Contender<'_>, b: &Contender<'_>) -> bool {
        a.index != b.index && self.rank(a, b).is_gt()
    }

    /// Whether `a` has the signature of `b`, and was added later: from outside the block, or at run time.
    pub(crate) fn shadows(self, a: &Contender<'_>, b: &Contender<'_>) -> bool {
        a.serial > b.serial && a.orders().any(|a| b.orders().any(|b| self.is_same(a, b)))
    }

    pub(crate) fn select<'a>(self, mut competing: Vec<Contender<'a>>) -> Verdict<'a> {
        // Newest first, which ends each search early when many share a signature.
        let added: Vec<_> = competing.iter().rev().copied().filter(|contender| contender.serial != 0).collect();
        competing.retain(|contender| !added.iter().any(|newer| self.shadows(newer, contender)));

        // A winner beats whoever is left standing when its turn comes, and then everyone after it.
        let last_standing = competing.iter().copied().reduce(|a, b| if self.outranks(&a, &b) { a } else { b });
        let Some(best) = last_standing else {
            return Verdict::NoMethod;
        };
        if competing.iter().all(|other| other.index == best.index || self.outranks(&best, other)) {
            return Verdict::Winner(best);
        }

        let unbeaten_by = |judges: &[Contender<'a>]| -> Vec<_> {
            let is_beaten = |one: &Contender<'_>| judges.iter().any(|judge| self.outranks(judge, one));
            competing.iter().copied().filter(|one| !is_beaten(one)).collect()
        };
        Verdict::Ambiguous { rivals: unbeaten_by(&unbeaten_by(&competing)), competing }
    }

    /// Selects for `next_method!`. The running method is not among the others.
    pub(crate) fn select_after<'a>(self, running: &Contender<'_>, mut others: Vec<Contender<'a>>) -> Verdict<'a> {
        if others.iter().any(|other| self.shadows(running, other)) {
            others.retain(|other| self.shadows(running, other));
        } else {
            others.retain(|other| !self.shadows(other, running) && self.outranks(running, other));
        }
        self.select(others)
    }
}
