//! A random hierarchy with one random function, as plain data.

use proptest::collection::vec;
use proptest::prelude::*;
use std::ops::Range;

/// Types are numbers.
pub(super) type Ty = usize;

pub(super) const ANY: Ty = 0;
pub(super) const ABSTRACT: Range<Ty> = 0..5;
pub(super) const CONCRETE: Range<Ty> = 5..9;
pub(super) const TYPES: Range<Ty> = 0..9;

#[derive(Clone, Debug)]
pub(super) struct Case {
    /// For each type, a bit for itself and for each type above it.
    pub(super) above: Vec<u32>,
    /// If the function is variadic, the last is its rest parameter.
    pub(super) declared: Vec<Declared>,
    pub(super) is_variadic: bool,
    /// Run-time methods are added in this order.
    pub(super) methods: Vec<Definition>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Declared {
    pub(super) bound: Ty,
    /// A `Type<dyn Bound>`.
    pub(super) is_type: bool,
}

#[derive(Clone, Debug)]
pub(super) struct Definition {
    pub(super) params: Params,
    pub(super) is_symmetric: bool,
    pub(super) priority: i32,
    pub(super) is_run_time: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Params {
    pub(super) fixed: Vec<Written>,
    pub(super) rest: Option<Written>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Written {
    One(Ty),
    Union(Vec<Ty>),
    Variable { name: &'static str, bound: Ty },
}

impl Params {
    pub(super) fn all_mut(&mut self) -> impl Iterator<Item = &mut Written> {
        self.fixed.iter_mut().chain(&mut self.rest)
    }
}

impl Case {
    pub(super) fn is_under(&self, ty: Ty, other: Ty) -> bool {
        self.above[ty] >> other & 1 == 1
    }

    pub(super) fn declared_at(&self, position: usize) -> Declared {
        self.declared[position.min(self.declared.len() - 1)]
    }

    /// Adds a method that takes every call, so that fewer calls fail.
    pub(super) fn add_fallback(&mut self) {
        let mut fixed: Vec<_> = self.declared.iter().map(|declared| Written::One(declared.bound)).collect();
        let rest = fixed.pop_if(|_| self.is_variadic);
        let params = Params { fixed, rest };
        self.methods.push(Definition { params, is_symmetric: false, priority: -2, is_run_time: false });
    }

    /// Every arity, or for a variadic function those up to two past the longest fixed list.
    pub(super) fn arities(&self) -> Range<usize> {
        let shortest = self.declared.len() - usize::from(self.is_variadic);
        let longest = self.methods.iter().map(|method| method.params.fixed.len()).fold(shortest, usize::max);
        shortest..longest + if self.is_variadic { 3 } else { 1 }
    }
}

/// Cases that are small enough for the model.
pub(super) fn cases() -> impl Strategy<Value = Case> {
    sized_cases(3, 2..8)
}

/// Cases with up to this many parameters, whose methods have the forms that would compile.
pub(super) fn sized_cases(params: usize, methods: Range<usize>) -> impl Strategy<Value = Case> {
    (hierarchy(), declaration(params), vec(draft(params), methods)).prop_map(
        |(above, (declared, is_variadic), drafts)| {
            let mut case = Case { above, declared, is_variadic, methods: Vec::new() };
            for draft in drafts {
                case.methods.push(draft.fit(&case));
            }
            case
        },
    )
}

fn hierarchy() -> impl Strategy<Value = Vec<u32>> {
    vec(vec(prop::bool::weighted(0.4), ABSTRACT.end), TYPES.end).prop_map(|is_parent| {
        let mut above: Vec<u32> = Vec::new();
        for ty in TYPES {
            let parents = ABSTRACT.filter(|&parent| parent < ty && is_parent[ty][parent]);
            above.push(parents.fold(1 << ty | 1 << ANY, |bits, parent| bits | above[parent]));
        }
        above
    })
}

fn declaration(params: usize) -> impl Strategy<Value = (Vec<Declared>, bool)> {
    let bound = || prop_oneof![3 => Just(ANY), 1 => 1..3usize];
    let one = || (bound(), prop::bool::weighted(0.2)).prop_map(|(bound, is_type)| Declared { bound, is_type });
    let rest = bound().prop_map(|bound| Declared { bound, is_type: false });
    prop_oneof![
        vec(one(), 1..=params).prop_map(|declared| (declared, false)),
        one().prop_map(|declared| (vec![declared; 2], false)),
        (vec(one(), 0..params - 1), rest).prop_map(|(fixed, rest)| ([fixed, vec![rest]].concat(), true)),
    ]
}

/// A method, before it is fitted to a declaration.
#[derive(Clone, Debug)]
struct Draft {
    written: Vec<Written>,
    /// Of a variadic function's method.
    fixed: usize,
    has_rest: bool,
    is_symmetric: bool,
    priority: i32,
    is_run_time: bool,
    /// Take the parameters of an earlier method, which would seldom happen by chance.
    repeats: Option<prop::sample::Index>,
}

fn draft(params: usize) -> impl Strategy<Value = Draft> {
    let bound = || prop_oneof![Just(ANY), ABSTRACT];
    let written = (bound(), bound()).prop_flat_map(move |(t, u)| {
        let one = prop_oneof![
            2 => Just(Written::One(ANY)),
            4 => ABSTRACT.prop_map(Written::One),
            2 => CONCRETE.prop_map(Written::One),
            3 => vec(1..TYPES.end, 2..4).prop_map(Written::Union),
            4 => Just(Written::Variable { name: "T", bound: t }),
            1 => Just(Written::Variable { name: "U", bound: u }),
        ];
        vec(one, params)
    });
    let chance = prop::bool::weighted;
    let priority = prop_oneof![2 => Just(0), 1 => -1..3];
    let repeats = prop::option::weighted(0.15, any::<prop::sample::Index>());
    (written, 0..params, chance(0.7), chance(0.4), priority, chance(0.15), repeats).prop_map(
        |(written, fixed, has_rest, is_symmetric, priority, is_run_time, repeats)| Draft {
            written,
            fixed,
            has_rest,
            is_symmetric,
            priority,
            is_run_time,
            repeats,
        },
    )
}

impl Draft {
    fn fit(self, case: &Case) -> Definition {
        let at = |position: usize| {
            let declared = case.declared_at(position).bound;
            match self.written[position] {
                Written::One(ty) if CONCRETE.contains(&ty) && !case.is_under(ty, declared) => Written::One(declared),
                ref written => written.clone(),
            }
        };
        let fixed = if case.is_variadic { self.fixed.max(case.declared.len() - 1) } else { case.declared.len() };
        let rest = (case.is_variadic && self.has_rest).then(|| at(fixed));
        let mut params = Params { fixed: (0..fixed).map(at).collect(), rest };

        let can_mirror = !case.is_variadic && matches!(case.declared[..], [a, b] if a == b);
        if let Some(earlier) = self.repeats.filter(|_| !case.methods.is_empty()) {
            params = earlier.get(&case.methods).params.clone();
            if can_mirror && self.has_rest {
                params.fixed.reverse();
            }
        }
        let is_compiled = !self.is_run_time;
        Definition {
            params,
            is_symmetric: self.is_symmetric && can_mirror && is_compiled,
            priority: if is_compiled { self.priority } else { 0 },
            is_run_time: self.is_run_time,
        }
    }
}
