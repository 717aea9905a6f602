//! Selection and `check` on random functions, against a model that lists calls.

use super::case::{ABSTRACT, CONCRETE, Case, TYPES, Ty, cases};
use super::config;
use super::model::{Identity, Model, Outcome, Value};
use super::subject::{Subject, outcome, rivals};
use crate::check::run::check_one;
use crate::error::dispatch_error::DispatchError;
use crate::rules::select;
use crate::rules::specificity::Relation;
use proptest::prelude::*;
use std::collections::BTreeSet;

/// Every call whose arguments are each among the choices for what came before them.
fn calls(case: &Case, choices: impl Fn(&[Value]) -> Vec<Value>) -> Vec<Vec<Value>> {
    let extend = |call: &Vec<Value>| {
        let bound = case.declared_at(call.len()).bound;
        let values = choices(call).into_iter().filter(|value| value.is_under(bound));
        values.map(|value| [call, &[value][..]].concat()).collect::<Vec<_>>()
    };
    let of_arity = |arity| (0..arity).fold(vec![Vec::new()], |calls, _| calls.iter().flat_map(extend).collect());
    case.arities().flat_map(of_arity).collect()
}

fn known(case: &Case, types: impl Iterator<Item = Ty>) -> Vec<Value> {
    types.map(|ty| Value::known(case, ty)).collect()
}

fn stranger(case: &Case, under: Ty, number: usize) -> Value {
    Value { above: case.above[under], identity: Identity::Stranger(number) }
}

/// The calls that a program with these types could make.
fn real_calls(case: &Case) -> Vec<Vec<Value>> {
    calls(case, |before| known(case, if case.declared_at(before.len()).is_type { TYPES } else { CONCRETE }))
}

/// The calls on concrete types, and on types still to come under each abstract one.
fn future_calls(case: &Case) -> Vec<Vec<Value>> {
    calls(case, |before| {
        let strangers = ABSTRACT.flat_map(|ty| {
            let is_used = move |&number: &usize| before.contains(&stranger(case, ty, number));
            (1..=(1..).take_while(is_used).count() + 1).map(move |number| stranger(case, ty, number))
        });
        known(case, CONCRETE).into_iter().chain(strangers).collect()
    })
}

fn known_types(call: &[Value]) -> Option<Vec<Ty>> {
    call.iter().map(|value| if let Identity::Known(ty) = value.identity { Some(ty) } else { None }).collect()
}

fn link_orders() -> impl Strategy<Value = [u8; 8]> {
    any::<[u8; 8]>()
}

proptest! {
    #![proptest_config(config(100))]

    #[test]
    fn signatures_compare_as_their_calls_do(case in cases()) {
        let (model, subject) = (Model::new(&case), Subject::new(&case));
        let scope = subject.table(&[]).scope(&[]);
        let signatures = case.methods.iter().zip(&subject.entries).map(|(method, entry)| (&method.params, &entry.written));
        let signatures: Vec<_> = signatures.filter(|(params, _)| !model.accepts_nothing(params)).collect();
        for ((a, ours_a), (b, ours_b)) in signatures.iter().flat_map(|a| signatures.iter().map(move |b| (a, b))) {
            prop_assert_eq!(scope.is_subset(ours_a, ours_b), model.is_subset(a, b), "{:?} in {:?}", a, b);
            let is_narrower = scope.compare(ours_a, ours_b) == Relation::Narrower;
            prop_assert_eq!(is_narrower, model.is_more_specific(a, b), "{:?} against {:?}", a, b);
        }
    }

    #[test]
    fn no_two_methods_outrank_each_other(case in cases()) {
        let subject = Subject::new(&case);
        let table = subject.table(&[]);
        for call in real_calls(&case) {
            let arguments = subject.arguments(&call);
            let (scope, all) = (table.scope(&arguments), select::applicable(subject.entries.iter(), &arguments));
            for (a, b) in all.iter().flat_map(|a| all[..].iter().map(move |b| (a, b))).filter(|(a, b)| a.index < b.index) {
                prop_assert!(!(scope.outranks(a, b) && scope.outranks(b, a)), "{} and {} on {:?}", a.index, b.index, call);
            }
        }
    }

    #[test]
    fn a_call_has_the_models_outcome_in_any_link_order(case in cases(), order in link_orders()) {
        let (model, subject) = (Model::new(&case), Subject::new(&case));
        let table = subject.table(&order);
        for call in real_calls(&case) {
            prop_assert_eq!(outcome(&table, table.call(&subject.arguments(&call))), model.call(&call), "{:?}", call);
        }
    }

    #[test]
    fn so_has_next_method(case in cases(), order in link_orders(), running in any::<prop::sample::Index>()) {
        let (model, subject) = (Model::new(&case), Subject::new(&case));
        let (table, running) = (subject.table(&order), running.index(case.methods.len()));
        if model.accepts_nothing(&case.methods[running].params) {
            return Ok(());
        }
        for call in real_calls(&case) {
            let ours = table.call_after(&subject.entries[running], &subject.arguments(&call));
            prop_assert_eq!(outcome(&table, ours), model.call_after(running, &call), "{:?} after {}", call, running);
        }
    }

    #[test]
    fn so_has_invoke(case in cases(), order in link_orders(), picks in any::<[prop::sample::Index; 4]>()) {
        let (model, subject) = (Model::new(&case), Subject::new(&case));
        let table = subject.table(&order);
        for call in real_calls(&case).into_iter().filter(|_| !case.is_variadic) {
            let (mut types, mut supposed) = (Vec::new(), Vec::new());
            for (position, value) in call.iter().enumerate() {
                let ty = *picks[position].get(&TYPES.filter(|&ty| value.is_under(ty)).collect::<Vec<_>>());
                let above = case.above[ty] | case.above[case.declared[position].bound];
                types.push(subject.info(ty));
                supposed.push(if CONCRETE.contains(&ty) { *value } else { Value { above, identity: Identity::Stranger(position) } });
            }
            let ours = table.call_as(&types, &subject.arguments(&call));
            prop_assert_eq!(outcome(&table, ours), model.call(&supposed), "{:?} as {:?}", call, supposed);
        }
    }
}

proptest! {
    #![proptest_config(config(40))]

    #[test]
    fn check_finds_what_trying_every_call_finds(case in cases(), order in link_orders()) {
        let subject = Subject::new(&case);
        let table = subject.table(&[]);
        let (mut ambiguous, mut unhandled) = (BTreeSet::new(), Vec::new());
        for call in future_calls(&case) {
            match outcome(&table, table.call(&subject.arguments(&call))) {
                Outcome::Ambiguous(rivals) => drop(ambiguous.insert(rivals)),
                Outcome::NoMethod => unhandled.extend(known_types(&call)),
                Outcome::Runs { .. } => {}
                Outcome::Refused(kind) => panic!("{kind:?} on {call:?}"),
            }
        }
        unhandled.truncate(100);

        let report = check_one(&table, &subject.known());
        let mut found: Vec<_> = report.ambiguities().iter().map(rivals).collect();
        found.sort();
        prop_assert_eq!(found, Vec::from_iter(ambiguous));
        let types = |errors: &[DispatchError]| errors.iter().map(|error| subject.argument_types(error)).collect::<Vec<_>>();
        prop_assert_eq!(types(report.unhandled()), unhandled);

        let relinked = check_one(&subject.table(&order), &subject.known());
        prop_assert_eq!(relinked.to_string(), report.to_string());
    }
}
