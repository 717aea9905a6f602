//! Random calls that are likely to meet what a cache has learnt from the earlier ones.

use super::case::{Case, TYPES, Ty, Written};
use super::dice::Dice;
use super::population::Individual;

/// How a call selects.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Via {
    Call,
    /// `next_method!` in this method.
    After(usize),
    Invoke(Vec<Ty>),
}

#[derive(Clone, Debug)]
pub(super) struct Call {
    pub(super) via: Via,
    pub(super) arguments: Vec<Individual>,
}

pub(super) struct Script<'a> {
    pub(super) case: &'a Case,
    pub(super) population: &'a [Individual],
    pub(super) dice: &'a Dice,
    /// The calls that have run a method.
    pub(super) past: Vec<Call>,
}

impl Script<'_> {
    /// `None` if the attempt came to nothing. `running` has the methods that may call `next_method!`.
    pub(super) fn next(&self, running: &[usize]) -> Option<Call> {
        if self.past.is_empty() || self.dice.percent(30) {
            let method = self.dice.below(self.case.methods.len());
            let arguments = self.fitting(method)?;
            let via = match self.dice.below(8) {
                0 if running.contains(&method) => Via::After(method),
                1 => Via::After(*self.dice.pick(running)?),
                2 if !self.case.is_variadic => Via::Invoke(arguments.iter().map(|&one| self.above(one)).collect()),
                _ => Via::Call,
            };
            return Some(Call { via, arguments });
        }

        let [mut call, other] = [(); 2].map(|()| self.past[self.dice.below(self.past.len())].clone());
        let [at, from] = [&call, &other].map(|call| self.dice.below(call.arguments.len() + 1));
        match self.dice.below(6) {
            0 => call.via = other.via,
            // If the cache has taken two states for one, the start of one call leads to the end of another.
            1 | 2 => {
                call.arguments.truncate(at);
                call.arguments.extend(other.arguments.get(if self.case.is_variadic { from } else { at }..)?);
            }
            3 => *call.arguments.get_mut(at)? = *self.dice.pick(&call.arguments)?,
            4 => *call.arguments.get_mut(at)? = *self.dice.pick(self.population)?,
            _ => {}
        }
        self.is_well_typed(&call.arguments).then_some(call)
    }

    /// Calls that pass one individual wherever it can be passed, for each in a random order.
    pub(super) fn roll_call(&self, mut all: Vec<Individual>) -> Vec<Call> {
        all.sort_by_cached_key(|_| self.dice.below(usize::MAX));
        let call = |one: Individual| {
            let argument = |at| self.dice.pick(self.passable(at, &[one])).or(self.dice.pick(self.passable(at, &all)));
            let arguments = (0..self.case.arities().end - 1).map(argument).collect::<Option<_>>()?;
            Some(Call { via: Via::Call, arguments })
        };
        all.iter().copied().filter_map(call).collect()
    }

    /// Arguments that the method would take, except that some break the diagonal rule.
    fn fitting(&self, method: usize) -> Option<Vec<Individual>> {
        let params = &self.case.methods[method].params;
        let more = if params.rest.is_some() { self.dice.below(6) } else { 0 };
        let written = params.stretched(params.fixed.len() + more)?;
        let mut arguments: Vec<Individual> = Vec::new();
        for (at, &param) in written.iter().enumerate() {
            let first = written[..at].iter().position(|&other| other == param);
            let tie = first.filter(|_| matches!(param, Written::Variable { .. }) && self.dice.percent(80));
            let fits = |one: &Individual| match tie {
                Some(first) => one.facts.value == arguments[first].facts.value,
                None => param.types().iter().any(|&ty| one.facts.value.is_under(ty)),
            };
            // The types that methods name come first, and would be lost among the strangers.
            let choices = self.passable(at, self.population).filter(fits);
            arguments.push(self.dice.pick(choices.take(if self.dice.percent(50) { 12 } else { usize::MAX }))?);
        }
        Some(arguments)
    }

    fn passable(&self, at: usize, among: &[Individual]) -> impl Iterator<Item = Individual> {
        among.iter().copied().filter(move |one| one.can_be_passed(self.case.declared_at(at)))
    }

    fn above(&self, one: Individual) -> Ty {
        self.dice.pick(TYPES.filter(|&ty| one.facts.value.is_under(ty))).expect("all types are under `Any`")
    }

    fn is_well_typed(&self, arguments: &[Individual]) -> bool {
        let fits = |(at, one): (usize, &Individual)| one.can_be_passed(self.case.declared_at(at));
        arguments.len() >= self.case.arities().start && arguments.iter().enumerate().all(fits)
    }
}
