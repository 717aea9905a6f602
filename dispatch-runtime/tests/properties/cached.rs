//! Long runs of calls through a function's cache, against selection with no cache and against the model.

use super::case::{ANY, CONCRETE, Case, Definition, Written, cases, sized_cases};
use super::config;
use super::dice::{Dice, scramble};
use super::live::{Live, READS};
use super::model::{Identity, Model, Outcome, Value};
use super::population::{Oddities, population};
use super::script::{Call, Script, Via};
use super::subject::{Subject, failure, number, outcome};
use crate::error::dispatch_error::{DispatchError, ErrorKind};
use proptest::prelude::*;

const STEPS: usize = 500;

/// Each run takes a while, so a failure is shrunk only a little.
fn long(cases: u32) -> ProptestConfig {
    ProptestConfig { max_shrink_iters: 100, ..config(cases) }
}

/// The outcome, and the types that an error names.
type Answer = (Outcome, Option<Vec<crate::Type>>);

fn named(error: &DispatchError) -> Vec<crate::Type> {
    error.argument_types().to_vec()
}

fn uncached(case: &Case, subject: &Subject, absent: &[usize], call: &Call) -> Answer {
    let mut table = subject.table(&[]);
    table.entries.retain(|entry| !absent.contains(&number(&entry.method)));
    let arguments = call.arguments.iter().enumerate();
    let arguments: Vec<_> =
        arguments.map(|(at, one)| one.facts.arguments[case.declared_at(at).bound].clone()).collect();
    let result = match &call.via {
        Via::Call => table.call(&arguments),
        &Via::After(running) => table.call_after(&subject.entries[running], &arguments),
        Via::Invoke(types) => table.call_as(&Vec::from_iter(types.iter().map(|&ty| subject.info(ty))), &arguments),
    };
    let types = result.as_ref().err().map(named);
    (outcome(&table, result), types)
}

fn modelled(case: &Case, model: &Model<'_>, call: &Call) -> Outcome {
    let values: Vec<_> = call.arguments.iter().map(|one| one.facts.value).collect();
    match &call.via {
        Via::Call => model.call(&values),
        &Via::After(running) => model.call_after(running, &values),
        Via::Invoke(types) if values.iter().zip(types).all(|(value, &ty)| value.is_under(ty)) => {
            let supposed = types.iter().enumerate().map(|(at, &ty)| {
                let above = case.above[ty] | case.above[case.declared[at].bound];
                if CONCRETE.contains(&ty) { values[at] } else { Value { above, identity: Identity::Stranger(at) } }
            });
            model.call(&Vec::from_iter(supposed))
        }
        Via::Invoke(_) => Outcome::Refused(ErrorKind::NotASubtype),
    }
}

/// Makes calls, and now and then adds or removes a run-time method. Only a case that is not modelled has oddities.
fn run(mut case: Case, seed: u64, is_modelled: bool) -> Result<(), TestCaseError> {
    let dice = &Dice::new(seed);
    // A closure has no type parameters.
    for method in case.methods.iter_mut().filter(|method| method.is_run_time) {
        for written in method.params.all_mut() {
            if let Written::Variable { bound, .. } = *written {
                *written = Written::One(bound);
            }
        }
    }
    if dice.percent(80) {
        case.add_fallback();
    }
    if dice.percent(50) {
        // Only a call that has a winner is cached.
        case.methods.iter_mut().for_each(|method| method.priority += 4 * dice.below(100) as i32);
    }
    let mut oddities = Oddities::default();
    if !is_modelled {
        oddities.open = CONCRETE.filter(|_| dice.percent(50)).collect();
        oddities.pointer = dice.pick(CONCRETE).filter(|ty| !oddities.open.contains(ty));
    }
    let is_bare = |method, ty| oddities.open.contains(&ty) && !scramble((seed, method, ty)).is_multiple_of(4);
    let (case, subject) = (&case, &Subject::with_bare_types(&case, is_bare));
    let (mut live, mut model) = (Live::new(case, subject), is_modelled.then(|| Model::new(case)));
    let population = &population(case, subject, &oddities, dice);
    // Among a few individuals, calls are more often alike.
    let (few, others): (Vec<_>, Vec<_>) = population.iter().partition(|_| dice.percent(12));
    let mut script =
        Script { case, population: if dice.percent(40) { &few } else { population }, dice, past: Vec::new() };

    let (mut absent, mut running): (Vec<_>, Vec<_>) =
        (0..case.methods.len()).partition(|&at| case.methods[at].is_run_time);
    running.retain(|&at| model.as_ref().is_none_or(|model| !model.accepts_nothing(&case.methods[at].params)));
    let (mut to_add, mut added) = (absent.clone().into_iter(), Vec::new());
    // It uses up the numbers that the diagonal rule gives to types.
    let mut roll_call = if dice.percent(70) { script.roll_call(others) } else { Vec::new() };

    for _ in 0..STEPS {
        if dice.percent(1)
            && let Some(method) = to_add.next()
        {
            live.add(method);
            added.push(method);
            absent.retain(|&other| other != method);
            let params = &case.methods[method].params;
            running.extend(model.as_ref().is_none_or(|model| !model.accepts_nothing(params)).then_some(method));
        } else if dice.percent(1) && !added.is_empty() {
            let method = added.swap_remove(dice.below(added.len()));
            live.remove(method);
            absent.push(method);
        }
        let Some(call) = roll_call.pop().or_else(|| script.next(&running)) else { continue };

        let mut cached =
            || live.call(&call).map_or_else(|error| (failure(&error), Some(named(&error))), |ran| (ran, None));
        let answer = cached();
        prop_assert_eq!(&answer, &uncached(case, subject, &absent, &call), "{:?} without {:?}", call, absent);
        if let Some(model) = &mut model {
            model.absent.clone_from(&absent);
            prop_assert_eq!(&answer.0, &modelled(case, model, &call), "{:?} without {:?}", call, absent);
        }

        let is_in_removed_method = matches!(call.via, Via::After(method) if absent.contains(&method));
        let is_known_to_fit = !matches!(call.via, Via::Invoke(_)) || oddities.open.is_empty();
        if matches!(answer.0, Outcome::Runs { .. }) {
            if !is_in_removed_method && is_known_to_fit {
                READS.set(0);
                prop_assert_eq!(cached(), answer, "{:?} again", call);
                prop_assert_eq!(READS.get(), 0, "{:?} was not cached", call);
            }
            script.past.extend(roll_call.is_empty().then_some(call));
        }
    }
    Ok(())
}

fn mostly_diagonal(mut case: Case, dice: &Dice) -> Case {
    case.declared.iter_mut().for_each(|declared| declared.bound = ANY);
    for written in case.methods.iter_mut().flat_map(|method| method.params.all_mut()) {
        let name = ["T", "T", "U"][dice.below(3)];
        *written = if dice.percent(80) { Written::Variable { name, bound: ANY } } else { Written::One(ANY) };
    }
    case
}

proptest! {
    #![proptest_config(long(60))]

    #[test]
    fn a_cached_call_has_the_models_outcome(case in cases(), seed: u64) {
        run(case, seed, true)?;
    }

    #[test]
    fn open_instances_and_pointers_select_as_they_do_uncached(case in cases(), seed: u64) {
        run(case, seed, false)?;
    }

    #[test]
    fn so_do_calls_among_many_diagonal_methods(case in sized_cases(5, 3..7), seed: u64) {
        run(mostly_diagonal(case, &Dice::new(!seed)), seed, false)?;
    }

    #[test]
    fn so_do_calls_with_many_parameters(case in sized_cases(7, 2..12), seed: u64) {
        run(case, seed, false)?;
    }
}

proptest! {
    #![proptest_config(long(6))]

    #[test]
    fn so_do_calls_among_more_methods_than_a_word_has_bits(mut case in sized_cases(4, 8..16), seed: u64) {
        // The first word then says little, so the others must tell the states apart.
        let copy = |priority| Definition { priority, is_run_time: false, ..case.methods[0].clone() };
        case.methods = (-66..-2).map(copy).chain(case.methods.clone()).collect();
        run(case, seed, false)?;
    }
}
