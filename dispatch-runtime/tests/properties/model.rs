//! The rules of which method runs, by brute force. It shares no code with the library.
//!
//! It never reasons about types: a slot is the set of the values that it accepts, a signature is the
//! set of its calls, and inclusion is decided by listing them.

use super::case::{ABSTRACT, ANY, CONCRETE, Case, Params, TYPES, Ty, Written};
use crate::error::dispatch_error::ErrorKind;
use std::cell::RefCell;
use std::collections::HashMap;

/// The type of an argument.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Value {
    /// As in [`Case::above`].
    pub(super) above: u32,
    pub(super) identity: Identity,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Identity {
    Known(Ty),
    /// A concrete type still to come. The number tells apart those that are under the same types.
    Stranger(usize),
}

impl Value {
    pub(super) fn known(case: &Case, ty: Ty) -> Self {
        Self { above: case.above[ty], identity: Identity::Known(ty) }
    }

    pub(super) fn is_under(self, ty: Ty) -> bool {
        self.above >> ty & 1 == 1
    }
}

/// Methods go by their place in [`Case::methods`].
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Outcome {
    Runs {
        method: usize,
        mirrored: bool,
    },
    NoMethod,
    Ambiguous(Vec<usize>),
    /// An argument is at fault. The model has no such calls.
    Refused(ErrorKind),
}

impl Params {
    fn all(&self) -> impl Iterator<Item = &Written> {
        self.fixed.iter().chain(&self.rest)
    }

    /// The parameters for a call of this length.
    pub(super) fn stretched(&self, arity: usize) -> Option<Vec<&Written>> {
        let stretched: Vec<_> = self.fixed.iter().chain(self.rest.iter().cycle()).take(arity).collect();
        (arity >= self.fixed.len() && stretched.len() == arity).then_some(stretched)
    }

    fn is_diagonal_in(&self, written: &Written) -> bool {
        let is_repeated = self.all().filter(|&other| other == written).count() > 1;
        matches!(written, Written::Variable { .. }) && (is_repeated || self.rest.as_ref() == Some(written))
    }

    fn is_diagonal(&self) -> bool {
        self.all().any(|written| self.is_diagonal_in(written))
    }

    fn accepts(&self, call: &[Value]) -> bool {
        self.stretched(call.len()).is_some_and(|params| (1..=call.len()).all(|n| accepts_last(&params, &call[..n])))
    }
}

impl Written {
    pub(super) fn types(&self) -> &[Ty] {
        match self {
            Self::One(ty) | Self::Variable { bound: ty, .. } => std::slice::from_ref(ty),
            Self::Union(members) => members,
        }
    }
}

/// Whether the last argument of the beginning of a call fits.
fn accepts_last(params: &[&Written], call: &[Value]) -> bool {
    let (written, value) = (params[call.len() - 1], call[call.len() - 1]);
    let is_alike = || params.iter().zip(call).all(|(&other, &earlier)| other != written || earlier == value);
    written.types().iter().any(|&ty| value.is_under(ty)) && (!matches!(written, Written::Variable { .. }) || is_alike())
}

/// A set of the values that can be passed at some position, with a bit for each.
type Set = u64;

fn includes(set: Set, other: Set) -> bool {
    other & !set == 0
}

fn is_strictly_under(set: Set, other: Set) -> bool {
    set != other && includes(other, set)
}

#[derive(Clone, Copy, PartialEq)]
enum Slots {
    Tie,
    Narrower,
    Wider,
    Unrelated,
}

/// A method with those of its orders that count.
struct Candidate<'a> {
    method: usize,
    written: Option<&'a Params>,
    mirror: Option<&'a Params>,
}

impl Candidate<'_> {
    fn orders(&self) -> impl Iterator<Item = &Params> {
        self.written.into_iter().chain(self.mirror)
    }

    fn in_some_orders(&self, other: &Self, test: impl Fn(&Params, &Params) -> bool) -> bool {
        self.orders().any(|mine| other.orders().any(|theirs| test(mine, theirs)))
    }
}

pub(super) struct Model<'a> {
    case: &'a Case,
    /// The run-time methods that have not been added, or have been removed.
    pub(super) absent: Vec<usize>,
    mirrors: Vec<Option<Params>>,
    /// For each declared parameter, all that can ever be passed for it.
    values: Vec<Vec<Value>>,
    subsets: RefCell<HashMap<(Params, Params), bool>>,
}

impl<'a> Model<'a> {
    pub(super) fn new(case: &'a Case) -> Self {
        let mirror = |params: &Params| Params { fixed: params.fixed.iter().rev().cloned().collect(), rest: None };
        let mirrors = case.methods.iter().map(|method| method.is_symmetric.then(|| mirror(&method.params))).collect();

        // The world is open: under any choice of abstract types there may be more than one concrete type.
        let is_closed =
            |above: &u32| ABSTRACT.into_iter().all(|ty| above >> ty & 1 == 0 || case.above[ty] & !above == 0);
        let choices = (1..1 << ABSTRACT.end).filter(is_closed);
        let strangers = choices.flat_map(|above| [1, 2].map(|n| Value { above, identity: Identity::Stranger(n) }));
        let values = case.declared.iter().map(|declared| {
            let known = if declared.is_type { TYPES } else { CONCRETE };
            let all = known.map(|ty| Value::known(case, ty)).chain(strangers.clone());
            all.filter(|value| value.is_under(declared.bound)).collect()
        });
        Self { case, absent: Vec::new(), mirrors, values: values.collect(), subsets: RefCell::default() }
    }

    fn values_at(&self, position: usize) -> &[Value] {
        &self.values[position.min(self.values.len() - 1)]
    }

    /// Whether the test holds for every call that `params` accepts and that begins as given.
    fn every_call(&self, params: &[&Written], call: &mut Vec<Value>, test: &impl Fn(&[Value]) -> bool) -> bool {
        if call.len() == params.len() {
            return test(call);
        }
        self.values_at(call.len()).iter().all(|&value| {
            call.push(value);
            let holds = !accepts_last(params, call) || self.every_call(params, call, test);
            call.pop();
            holds
        })
    }

    pub(super) fn accepts_nothing(&self, params: &Params) -> bool {
        self.every_call(&params.fixed.iter().collect::<Vec<_>>(), &mut Vec::new(), &|_| false)
    }

    pub(super) fn is_subset(&self, a: &Params, b: &Params) -> bool {
        let holds_at = |arity| match a.stretched(arity) {
            Some(params) => self.every_call(&params, &mut Vec::new(), &|call| b.accepts(call)),
            None => true,
        };
        let list = || a == b || self.case.arities().all(holds_at);
        *self.subsets.borrow_mut().entry((a.clone(), b.clone())).or_insert_with(list)
    }

    fn is_same(&self, a: &Params, b: &Params) -> bool {
        self.is_subset(a, b) && self.is_subset(b, a)
    }

    /// The members of a slot.
    fn members(&self, written: &Written, position: usize) -> Vec<Set> {
        let set = |&ty: &Ty| self.values_at(position).iter().fold(0, |set, v| set << 1 | Set::from(v.is_under(ty)));
        let all: Vec<Set> = written.types().iter().map(set).filter(|&set| set != 0).collect();
        all.iter().copied().filter(|&one| !all.iter().any(|&other| is_strictly_under(one, other))).collect()
    }

    fn compare_slots(&self, a: &Written, b: &Written, position: usize) -> Slots {
        let (a, b) = (self.members(a, position), self.members(b, position));
        let [whole_a, whole_b] = [&a, &b].map(|members| members.iter().fold(0, |whole, member| whole | member));
        let reaches_under = |a: &[Set], b: &[Set]| a.iter().any(|&x| b.iter().any(|&y| is_strictly_under(x, y)));
        match (includes(whole_b, whole_a), includes(whole_a, whole_b), reaches_under(&a, &b), reaches_under(&b, &a)) {
            (true, true, ..) => Slots::Tie,
            (true, false, ..) | (false, false, true, false) => Slots::Narrower,
            (false, true, ..) | (false, false, false, true) => Slots::Wider,
            _ => Slots::Unrelated,
        }
    }

    pub(super) fn is_more_specific(&self, a: &Params, b: &Params) -> bool {
        if self.is_subset(b, a) {
            return false;
        }
        if self.is_subset(a, b) {
            return true;
        }
        let are_variadic = a.rest.is_some() && b.rest.is_some();
        let length = a.fixed.len().max(b.fixed.len()) + usize::from(are_variadic);
        let (Some(mine), Some(theirs)) = (a.stretched(length), b.stretched(length)) else { return false };
        let mut pairs: Vec<_> = (0..length).map(|at| self.compare_slots(mine[at], theirs[at], at)).collect();
        pairs.pop_if(|last| are_variadic && *last == Slots::Unrelated);

        let is_any_against_diagonal = |at: usize| {
            let is_any = mine[at].types() == [ANY] && !a.is_diagonal_in(mine[at]);
            is_any && theirs[at].types() == [ANY] && b.is_diagonal_in(theirs[at])
        };
        if pairs.contains(&Slots::Wider)
            || pairs.contains(&Slots::Unrelated)
            || (0..length).any(is_any_against_diagonal)
        {
            false
        } else if pairs.contains(&Slots::Narrower) {
            true
        } else if a.rest.is_some() != b.rest.is_some() {
            a.rest.is_none()
        } else {
            a.is_diagonal() && !b.is_diagonal()
        }
    }

    fn candidate(&self, method: usize, counts: impl Fn(&Params) -> bool) -> Option<Candidate<'_>> {
        let written = Some(&self.case.methods[method].params).filter(|params| counts(params));
        let mirror = self.mirrors[method].as_ref().filter(|params| counts(params));
        (written.is_some() || mirror.is_some()).then_some(Candidate { method, written, mirror })
    }

    fn applicable(&self, call: &[Value]) -> Vec<Candidate<'_>> {
        let present = (0..self.case.methods.len()).filter(|method| !self.absent.contains(method));
        present.filter_map(|method| self.candidate(method, |order| order.accepts(call))).collect()
    }

    /// A run-time method has that of the compiled method that would have run in its place.
    fn priority(&self, method: usize) -> i32 {
        let own = &self.case.methods[method];
        if !own.is_run_time {
            return own.priority;
        }
        let compiled = (0..self.case.methods.len()).filter(|&other| !self.case.methods[other].is_run_time);
        let shadowed = compiled.filter_map(|other| self.candidate(other, |order| self.is_same(order, &own.params)));
        let ranks = shadowed.map(|other| (other.written.is_some(), self.case.methods[other.method].priority));
        ranks.max().map_or(0, |(_, priority)| priority)
    }

    fn loses_as_mirror(&self, a: &Candidate<'_>, b: &Candidate<'_>) -> bool {
        matches!((a.written, a.mirror, b.written), (None, Some(mirror), Some(written)) if self.is_same(mirror, written))
    }

    fn outranks(&self, a: &Candidate<'_>, b: &Candidate<'_>) -> bool {
        if self.loses_as_mirror(a, b) || self.loses_as_mirror(b, a) {
            return self.loses_as_mirror(b, a);
        }
        let in_one_order = |a: &Candidate<'_>, b| a.in_some_orders(b, |a, b| self.is_more_specific(a, b));
        match (in_one_order(a, b), in_one_order(b, a)) {
            (true, false) => true,
            (false, true) => false,
            _ => self.priority(a.method) > self.priority(b.method),
        }
    }

    fn shadows(&self, a: &Candidate<'_>, b: &Candidate<'_>) -> bool {
        let age = |one: &Candidate<'_>| self.case.methods[one.method].is_run_time.then_some(one.method);
        age(a) > age(b) && a.in_some_orders(b, |a, b| self.is_same(a, b))
    }

    fn among(&self, all: &[Candidate<'_>]) -> Outcome {
        let all: Vec<_> = all.iter().filter(|one| !all.iter().any(|other| self.shadows(other, one))).collect();
        let beats = |a: &Candidate<'_>, b: &Candidate<'_>| a.method != b.method && self.outranks(a, b);
        if let Some(winner) =
            all.iter().find(|one| all.iter().filter(|other| beats(one, other)).count() + 1 == all.len())
        {
            return Outcome::Runs { method: winner.method, mirrored: winner.written.is_none() };
        }
        let tops: Vec<_> = all.iter().filter(|one| !all.iter().any(|other| beats(other, one))).collect();
        let rivals = all.iter().filter(|one| !tops.iter().any(|top| beats(top, one)));
        if all.is_empty() { Outcome::NoMethod } else { Outcome::Ambiguous(rivals.map(|one| one.method).collect()) }
    }

    pub(super) fn call(&self, call: &[Value]) -> Outcome {
        self.among(&self.applicable(call))
    }

    /// `next_method!`. If the running method does not apply to the call, all its orders count.
    pub(super) fn call_after(&self, running: usize, call: &[Value]) -> Outcome {
        let running = self.candidate(running, |order| order.accepts(call)).or(self.candidate(running, |_| true));
        let running = running.expect("a method has an order");
        let others = self.applicable(call).into_iter().filter(|other| other.method != running.method);
        let (shadowed, mut others): (Vec<_>, Vec<_>) = others.partition(|other| self.shadows(&running, other));
        others.retain(|other| self.outranks(&running, other) && !self.shadows(other, &running));
        self.among(if shadowed.is_empty() { &others } else { &shadowed })
    }
}
