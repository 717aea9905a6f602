//! Which of two signatures is more specific. Everything here is a pure function of its inputs.

use super::argument::Argument;
use super::declaration::Declaration;
use super::signature::{Param, Signature};
use crate::types::info::TypeInfo;

/// How one signature, or one slot, stands to another.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Relation {
    Narrower,
    Wider,
    /// They accept the same.
    Same,
    Unrelated,
}

impl Relation {
    fn of(first: bool, second: bool) -> Self {
        match (first, second) {
            (true, true) => Self::Same,
            (true, false) => Self::Narrower,
            (false, true) => Self::Wider,
            (false, false) => Self::Unrelated,
        }
    }
}

/// What a comparison needs beside the two signatures.
#[derive(Clone, Copy)]
pub(crate) struct Scope<'a> {
    pub(crate) declaration: &'a Declaration,
    /// Those of the call, if there is one: a concrete type is under all that its value says.
    pub(crate) arguments: &'a [Argument],
}

impl Scope<'_> {
    /// `Narrower` if `a` is more specific than `b`.
    pub(crate) fn compare(self, a: &Signature, b: &Signature) -> Relation {
        match Relation::of(self.is_subset(a, b), self.is_subset(b, a)) {
            Relation::Unrelated => Relation::of(self.wins_by_slots(a, b), self.wins_by_slots(b, a)),
            by_inclusion => by_inclusion,
        }
    }

    /// Whether they accept the same calls.
    pub(crate) fn is_same(self, a: &Signature, b: &Signature) -> bool {
        self.is_subset(a, b) && self.is_subset(b, a)
    }

    /// Whether `b` accepts every call that `a` accepts.
    ///
    /// The world is open, so each member of a slot of `a` has a subtype still to come that is under
    /// nothing else. Hence one member of `b`'s slot must cover it alone.
    pub(crate) fn is_subset(self, a: &Signature, b: &Signature) -> bool {
        let takes_more = a.is_variadic() && self.members(a.at(a.fixed()), a.fixed()).next().is_some();
        // Two rest arguments show all that more of them would.
        let longest = a.fixed() + if takes_more { 2 } else { 0 };
        (a.fixed()..=longest).all(|arity| b.takes(arity) && (0..arity).all(|at| self.covers(a, b, at, arity)))
    }

    /// Whether `b` accepts, at one position, whatever `a` does in a call of this arity.
    fn covers(self, a: &Signature, b: &Signature, position: usize, arity: usize) -> bool {
        let share_variable =
            |other: usize| a.at(other).variable.is_some() && a.at(other).variable == a.at(position).variable;
        // A variable's type is under the declared type of each place where it stands.
        let places = || (0..arity).filter(|&other| other == position || share_variable(other));
        let is_covered = |member| {
            let mut covers = b.at(position).accepted().iter();
            covers.any(|cover| places().any(|place| self.is_under_at(place, member, cover)))
        };
        let is_alike = |first: usize| {
            let mut members = self.members(a.at(first), first).chain(self.members(a.at(position), position));
            share_variable(first) || members.next().is_some_and(|one| !one.is_abstract() && members.all(|m| m == one))
        };
        self.members(a.at(position), position).all(is_covered) && b.bound_at(position).is_none_or(is_alike)
    }

    /// The rule for signatures of which neither includes the other.
    fn wins_by_slots(self, a: &Signature, b: &Signature) -> bool {
        let fixed = a.fixed().max(b.fixed());
        if !a.takes(fixed) || !b.takes(fixed) {
            return false;
        }
        let mut narrower = false;
        for position in 0..fixed + usize::from(a.is_variadic() && b.is_variadic()) {
            let (mine, theirs) = (a.at(position), b.at(position));
            match self.compare_slots(mine, theirs, position) {
                Relation::Unrelated if position == fixed => continue,
                Relation::Wider | Relation::Unrelated => return false,
                Relation::Narrower => narrower = true,
                Relation::Same => {}
            }
            let is_any = !a.ties(mine) && mine.accepted().iter().any(|member| member.is_any());
            if is_any && b.ties(theirs) && theirs.written.is_any() {
                return false;
            }
        }
        match (a.is_variadic(), b.is_variadic()) {
            _ if narrower => true,
            (mine, theirs) if mine != theirs => theirs,
            _ => a.is_diagonal() && !b.is_diagonal(),
        }
    }

    fn compare_slots(self, a: &Param, b: &Param, position: usize) -> Relation {
        let is_under = |x, y| self.is_under_at(position, x, y);
        let is_strictly_under = |x, y| is_under(x, y) && !is_under(y, x);
        let widest = |param| {
            let members = move || self.members(param, position);
            members().filter(move |&member| !members().any(|other| is_strictly_under(member, other)))
        };
        let is_included = |a, b| widest(a).all(|x| widest(b).any(|y| is_under(x, y)));
        let reaches_under = |a, b| widest(a).any(|x| widest(b).any(|y| is_strictly_under(x, y)));
        match Relation::of(is_included(a, b), is_included(b, a)) {
            Relation::Unrelated => match Relation::of(reaches_under(a, b), reaches_under(b, a)) {
                Relation::Same => Relation::Unrelated,
                by_members => by_members,
            },
            by_inclusion => by_inclusion,
        }
    }

    /// What a parameter accepts, less the concrete members of a union that cannot be passed there.
    fn members(self, param: &Param, position: usize) -> impl Iterator<Item = &'static TypeInfo> {
        let can_be_passed = move |member: &&TypeInfo| {
            param.members.is_empty()
                || member.is_abstract()
                || self.is_under(member, self.declaration.at(position).info)
        };
        param.accepted().iter().copied().filter(can_be_passed)
    }

    /// Whether `a`, intersected with the type declared at the position, is under `b`.
    fn is_under_at(self, position: usize, a: &TypeInfo, b: &TypeInfo) -> bool {
        self.is_under(a, b) || self.declaration.at(position).info.is_under(b)
    }

    fn is_under(self, a: &TypeInfo, b: &TypeInfo) -> bool {
        let says_so = |argument: &Argument| argument.info == a && argument.is_under(b);
        (!a.is_abstract() && self.arguments.iter().any(says_so)) || a.is_under(b)
    }
}
