//! Finding the winner among the methods that apply to a call.

use crate::argument::Argument;
use crate::method::Method;
use crate::signature::Signature;
use crate::specificity::{Relation, Scope};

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
        let mirror = method.site.symmetric.then(|| written.mirrored());
        Self { priority: method.site.priority, method, written, mirror }
    }

    /// A run-time method takes the priority of the compiled method that it shadows.
    pub(crate) fn shadowing<'a>(method: Method, compiled: impl Iterator<Item = &'a Self>) -> Self {
        let scope = Scope { declaration: method.declaration, arguments: &[] };
        let entry = Self::new(method);
        let is_same =
            |order: &Signature| scope.is_subset(&entry.written, order) && scope.is_subset(order, &entry.written);
        let shadowed = compiled.filter(|other| other.orders().any(is_same));
        Self { priority: shadowed.map(|other| other.priority).max().unwrap_or(entry.priority), ..entry }
    }

    pub(crate) fn orders(&self) -> impl Iterator<Item = &Signature> {
        [&self.written].into_iter().chain(&self.mirror)
    }

    /// The method in those of its orders that pass the test, if any does.
    pub(crate) fn contender(&self, index: usize, applies: impl Fn(&Signature) -> bool) -> Option<Contender<'_>> {
        let written = Some(&self.written).filter(|order| applies(order));
        let mirror = self.mirror.as_ref().filter(|order| applies(order));
        let (priority, serial) = (self.priority, self.method.serial);
        written.or(mirror).map(|_| Contender { index, written, mirror, priority, serial })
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

/// One order of one contender.
#[derive(Clone, Copy)]
pub(crate) struct Order<'a> {
    /// Twice the contender's index, and one more for its mirror.
    pub(crate) id: usize,
    pub(crate) signature: &'a Signature,
}

impl<'a> Contender<'a> {
    fn order(&self, mirrored: bool) -> Option<Order<'a>> {
        let signature = if mirrored { self.mirror } else { self.written }?;
        Some(Order { id: 2 * self.index + usize::from(mirrored), signature })
    }

    fn orders(&self) -> impl Iterator<Item = Order<'a>> + use<'a> {
        self.order(false).into_iter().chain(self.order(true))
    }
}

pub(crate) enum Verdict<'a> {
    Winner(Contender<'a>),
    NoMethod,
    Ambiguous { rivals: Vec<Contender<'a>>, competing: Vec<Contender<'a>> },
}

/// Ranks contenders. An implementor supplies only the comparison of signatures.
pub(crate) trait Judge {
    fn compare(&self, a: Order<'_>, b: Order<'_>) -> Relation;

    /// At most one of two contenders outranks the other. The relation is not transitive.
    fn outranks(&self, a: &Contender<'_>, b: &Contender<'_>) -> bool {
        let has_the_mirror_of = |a: &Contender<'_>, b: &Contender<'_>| match (a.order(false), b.written, b.order(true))
        {
            (Some(written), None, Some(mirror)) => self.compare(written, mirror) == Relation::Same,
            _ => false,
        };
        if has_the_mirror_of(a, b) || has_the_mirror_of(b, a) {
            return b.written.is_none();
        }
        let (mut narrower, mut wider) = (false, false);
        for relation in a.orders().flat_map(|a| b.orders().map(move |b| self.compare(a, b))) {
            narrower |= relation == Relation::Narrower;
            wider |= relation == Relation::Wider;
        }
        if narrower == wider { a.priority > b.priority } else { narrower }
    }

    /// Whether `a` was added at run time, after `b`, with the same signature.
    fn shadows(&self, a: &Contender<'_>, b: &Contender<'_>) -> bool {
        a.serial > b.serial && a.orders().any(|a| b.orders().any(|b| self.compare(a, b) == Relation::Same))
    }

    fn select<'a>(&self, mut competing: Vec<Contender<'a>>) -> Verdict<'a> {
        let added: Vec<_> = competing.iter().copied().filter(|contender| contender.serial != 0).collect();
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
            let is_beaten = |one: &Contender<'_>| judges.iter().any(|j| j.index != one.index && self.outranks(j, one));
            competing.iter().copied().filter(|one| !is_beaten(one)).collect()
        };
        Verdict::Ambiguous { rivals: unbeaten_by(&unbeaten_by(&competing)), competing }
    }

    /// Selects for `next_method!`. The running method is not among the others.
    fn select_after<'a>(&self, running: &Contender<'_>, mut others: Vec<Contender<'a>>) -> Verdict<'a> {
        if others.iter().any(|other| self.shadows(running, other)) {
            others.retain(|other| self.shadows(running, other));
        } else {
            others.retain(|other| !self.shadows(other, running) && self.outranks(running, other));
        }
        self.select(others)
    }
}

impl Judge for Scope<'_> {
    fn compare(&self, a: Order<'_>, b: Order<'_>) -> Relation {
        Scope::compare(*self, a.signature, b.signature)
    }
}
