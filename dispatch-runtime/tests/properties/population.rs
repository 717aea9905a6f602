//! The arguments that a case's function is called with: of its own types, and of many that no method names.

use super::case::{ABSTRACT, ANY, CONCRETE, Case, Declared, TYPES, Ty};
use super::dice::Dice;
use super::model::{Identity, Value};
use super::subject::{Subject, TAGS, leak};
use crate::rules::argument::Argument;
use crate::types::info::{Edge, Kind, TypeInfo};
use crate::types::reflect::Reflect;
use crate::types::wide::Vtable;
use std::any::Any;
use std::{fmt, ptr};

/// More than get a number in `rules::groups`, so that the diagonal rule must ask about the others.
const STRANGERS: usize = 44;

/// What lies behind the `dyn` pointer of an individual.
pub(super) struct Facts {
    pub(super) value: Value,
    pub(super) info: &'static TypeInfo,
    /// It is of an open generic type, and its description does not say what that is under.
    is_bare: bool,
    is_pointer: bool,
    /// By the declared type.
    pub(super) arguments: Vec<Argument>,
}

/// An argument with a vtable of its own. Several may have one type.
#[derive(Clone, Copy)]
pub(super) struct Individual {
    pub(super) facts: &'static Facts,
    pub(super) pointer: &'static (dyn Any + Sync),
}

impl Individual {
    pub(super) fn can_be_passed(self, declared: Declared) -> bool {
        let Facts { value, info, is_bare, is_pointer, .. } = self.facts;
        let has_form = match declared.is_type {
            true => !is_pointer,
            false => !info.is_abstract() && (!is_bare || declared.bound == ANY),
        };
        has_form && value.is_under(declared.bound)
    }
}

impl fmt::Debug for Individual {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Facts { value, is_bare, is_pointer, .. } = self.facts;
        let [bare, pointer] =
            [(is_bare, "bare "), (is_pointer, "pointer ")].map(|(is, text)| if *is { text } else { "" });
        write!(f, "{bare}{pointer}{:?} under {:#b}", value.identity, value.above)
    }
}

/// What the model does not know of.
#[derive(Default)]
pub(super) struct Oddities {
    /// The concrete types that are instances of open generic types.
    pub(super) open: Vec<Ty>,
    /// The concrete type, if any, that is a pointer with a forwarding impl.
    pub(super) pointer: Option<Ty>,
}

pub(super) fn population(case: &Case, subject: &Subject, oddities: &Oddities, dice: &Dice) -> Vec<Individual> {
    let facts = |value, info, is_bare, is_pointer| {
        let argument = |declared| {
            let mut argument = Argument::supposed(info, subject.info(declared), 0);
            argument.is_pointer = is_pointer;
            argument
        };
        Facts { value, info, is_bare, is_pointer, arguments: ABSTRACT.map(argument).collect() }
    };
    let known = |ty| facts(Value::known(case, ty), subject.info(ty), false, oddities.pointer == Some(ty));
    let mut all: Vec<_> = TYPES.chain(CONCRETE).map(known).collect();
    all.extend(oddities.open.iter().map(|&ty| facts(Value::known(case, ty), TAGS[ty], true, false)));

    for (number, tag) in CARRIERS.as_flattened()[..STRANGERS].iter().enumerate() {
        let above = ABSTRACT.filter(|_| dice.percent(50)).fold(1 << ANY, |bits, ty| bits | case.above[ty]);
        let value = Value { above, identity: Identity::Stranger(number) };
        let parents = ABSTRACT.filter(|&ty| ty != ANY && value.is_under(ty));
        let edges = parents.map(|to| Edge { to: subject.info(to), vtable: Vtable(ptr::null()) });
        let info = leak(TypeInfo { kind: Kind::Concrete { edges: Vec::leak(edges.collect()) }, ..*tag.info });
        let copies = 1 + usize::from(number % 4 == 0);
        all.extend((0..copies).map(|_| facts(value, info, false, false)));
    }
    assert!(all.len() <= CARRIERS.as_flattened().len());
    all.into_iter().zip(CARRIERS.as_flattened()).map(|(facts, carrier)| (carrier.carry)(facts)).collect()
}

/// A Rust type that lends its vtable to an individual, or its identity to a stranger.
struct Carrier {
    info: &'static TypeInfo,
    carry: fn(Facts) -> Individual,
}

#[repr(transparent)]
struct Carried<const ROW: usize, const COLUMN: usize>(Facts);

impl Carrier {
    const fn new<const ROW: usize, const COLUMN: usize>() -> Self {
        let carry = |facts| {
            let carried = leak(Carried::<ROW, COLUMN>(facts));
            Individual { facts: &carried.0, pointer: carried }
        };
        Self { info: Carried::<ROW, COLUMN>::INFO, carry }
    }
}

macro_rules! square {
    ($($number:literal)*) => {{
        const fn row<const ROW: usize>() -> [Carrier; 9] {
            [$(Carrier::new::<ROW, $number>()),*]
        }
        [$(row::<$number>()),*]
    }};
}
static CARRIERS: [[Carrier; 9]; 9] = square!(0 1 2 3 4 5 6 7 8);
