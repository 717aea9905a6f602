//! What the outcome of a call depends on, in a form that a cache can compare.
//!
//! For one parameter, the types that no method tells apart form a *group*. After each argument, the
//! *state* of a call is the methods that still apply. So calls whose arguments are in the same groups
//! pass through the same states, and have one outcome.
//!
//! A diagonal method asks more: whether two types are one. A few types get a number, which is part
//! of their group and settles that. Between two without, the state stays in doubt, and the call ends
//! with an answer for each of the function's [`Ties`].

use super::argument::Argument;
use super::bits::Bits;
use super::signature::{Param, Signature};
use super::table::Table;
use crate::cache::automaton::{Input, Step};
use crate::sync::{Mutex, lock};
use std::any::TypeId;
use std::collections::BTreeSet;
use std::ptr;

/// How many types get a number. Each may take a node of the cache to itself.
const MOST_NUMBERED: usize = 32;
/// Stands for a number that is not there.
const NONE: u64 = u64::MAX;

/// The ways in which a function's methods tie arguments together. A run-time method has none.
pub(crate) struct Ties {
    /// One signature for each way.
    patterns: Vec<Signature>,
    /// The first types that a diagonal method met. Which they are decides only how quick a call is.
    numbered: Mutex<Vec<TypeId>>,
}

impl Ties {
    pub(crate) fn new(table: &Table<'_>) -> Self {
        let mut seen = BTreeSet::new();
        let is_new = |order: &&Signature| {
            let firsts = (0..order.params().len() + usize::from(order.is_variadic())).map(|at| order.bound_at(at));
            order.is_diagonal() && seen.insert((order.is_variadic(), firsts.collect::<Vec<_>>()))
        };
        Self { patterns: table.orders().filter(is_new).cloned().collect(), numbered: Mutex::default() }
    }

    /// For each way, whether a call of this many arguments has one type wherever that asks for it.
    pub(crate) fn answers(&self, arity: usize, identity: impl Fn(usize) -> TypeId) -> impl Iterator<Item = bool> {
        self.patterns.iter().map(move |order| {
            let is_tied = |at| order.bound_at(at).is_none_or(|first| identity(first) == identity(at));
            order.takes(arity) && (0..arity).all(is_tied)
        })
    }

    fn number(&self, id: TypeId) -> u64 {
        let mut numbered = lock(&self.numbered);
        if numbered.len() < MOST_NUMBERED && !numbered.contains(&id) {
            numbered.push(id);
        }
        numbered.iter().position(|&other| other == id).map_or(NONE, |number| number as u64)
    }
}

/// The steps of a call through the cache. Calls with different `origin`s share no state.
pub(crate) fn steps(table: &Table<'_>, ties: &Ties, origin: usize, arguments: &[Argument]) -> Vec<Step> {
    let orders: Vec<_> = table.orders().collect();
    let mut call = Call {
        origin,
        // From here on, every position is like the one before.
        last: table.longest() + 1,
        live: Bits::filtered(orders.len(), |_| true),
        in_doubt: Bits::empty(orders.len()),
        numbers: Vec::new(),
        singular: BTreeSet::new(),
        orders,
    };
    let mut steps = Vec::new();
    for (position, argument) in arguments.iter().enumerate() {
        let state = call.state();
        let group =
            call.read(ties, position.min(table.declaration.fixed()), position >= table.declaration.fixed(), argument);
        steps.push(Step { state, input: Input::Key { group } });
    }

    let mut state = call.state();
    let mut answers = Vec::from_iter(arguments.is_empty().then_some(false));
    if call.in_doubt.iter().any(|order| call.orders[order].takes(arguments.len())) {
        answers.extend(ties.answers(arguments.len(), |position| arguments[position].info.id));
    }
    for answer in answers {
        steps.push(Step { state: state.clone(), input: Input::Answer(answer) });
        state.push(answer.into());
    }
    steps
}

/// A call, of which some arguments have been read.
struct Call<'a> {
    origin: usize,
    orders: Vec<&'a Signature>,
    last: usize,
    live: Bits,
    /// Those that are live only if two types without numbers are one.
    in_doubt: Bits,
    /// For each argument so far.
    numbers: Vec<u64>,
    /// Specificity asks an argument what its type is under. For these types, that adds to what a method's
    /// own description says. What each knows follows from the address of its description, and its axis.
    singular: BTreeSet<[u64; 2]>,
}

impl Call<'_> {
    /// Takes the next argument, and returns its group.
    fn read(&mut self, ties: &Ties, axis: usize, is_rest: bool, argument: &Argument) -> Vec<u64> {
        // The items of a rest slice share an axis, so their group speaks for all their positions.
        let reach = if is_rest { usize::MAX } else { 1 };
        let params = self.orders.iter().flat_map(|order| {
            order.params().iter().skip(axis).take(reach).map(move |param| (order.ties(param), param.accepts(argument)))
        });
        let params: Vec<_> = params.collect();
        let number = if params.contains(&(true, true)) { ties.number(argument.info.id) } else { NONE };
        let mut named = self.orders.iter().flat_map(|order| order.params()).flat_map(Param::accepted);
        let singular =
            named.any(|info| argument.knows_more_than(info)).then_some(ptr::from_ref(argument.info).addr() as u64);

        self.singular.extend(singular.map(|address| [address, axis as u64]));
        self.step(argument, number);
        let accepted = Bits::filtered(params.len(), |place| params[place].1);
        accepted.words().chain([number, singular.unwrap_or(NONE), argument.is_pointer.into()]).collect()
    }

    fn step(&mut self, argument: &Argument, number: u64) {
        let position = self.numbers.len();
        for index in self.live.clone().iter() {
            let order = self.orders[index];
            let fits = (position < order.fixed() || order.is_variadic()) && order.at(position).accepts(argument);
            match fits.then(|| order.bound_at(position).map(|first| self.numbers[first])) {
                Some(None) => {}
                Some(Some(NONE)) if number == NONE => self.in_doubt.insert(index),
                Some(Some(first)) if first == number => {}
                _ => self.live.remove(index),
            }
        }
        self.in_doubt.keep(&self.live);
        self.numbers.push(number);
    }

    fn state(&self) -> Vec<u64> {
        let read = self.numbers.len().min(self.last);
        let is_awaited = |position: usize| {
            let mut live = self.live.iter().map(|index| self.orders[index]);
            live.any(|order| order.params().get(position).is_some_and(|param| order.ties(param)))
        };
        let awaited = (0..read).map(|position| if is_awaited(position) { self.numbers[position] } else { NONE });
        let head = [self.origin, read, self.singular.len()].map(|word| word as u64);
        let sets = self.live.words().chain(self.in_doubt.words());
        head.into_iter().chain(sets).chain(awaited).chain(self.singular.iter().flatten().copied()).collect()
    }
}
