//! `Automaton` against a random state machine, from which it takes its lessons.

use super::config;
use super::dice::{Dice, scramble};
use crate::cache::automaton::{Automaton, Input, Path, SHORT_CUT, Step};
use crate::cache::node::Target;
use proptest::prelude::*;
use std::num::NonZero;

/// Its states, groups and targets are hashes of what they may depend on.
#[derive(Clone, Debug)]
struct Machine {
    seed: u64,
    axes: usize,
    is_variadic: bool,
    states: u64,
    groups: u64,
    keys: usize,
    /// The keys differ only above this many bits.
    shift: usize,
}

#[derive(Clone, Debug)]
struct Call {
    start: usize,
    keys: Vec<usize>,
    answers: [bool; 2],
}

impl Machine {
    fn call(&self, dice: &Dice) -> Call {
        let len = if self.is_variadic { self.axes - 1 + dice.below(5) } else { self.axes };
        let start = if !self.is_variadic && dice.percent(70) { SHORT_CUT } else { 1 + 16 * dice.below(3) };
        let keys = (0..len).map(|_| (1 + dice.below(self.keys)) << self.shift).collect();
        Call { start, keys, answers: [len > 0 && dice.percent(50), dice.percent(50)] }
    }

    fn path(&self, call: &Call) -> Path<impl Fn(usize) -> usize> {
        Path { start: call.start, len: call.keys.len(), axes: self.axes, key: |position| call.keys[position] }
    }

    fn lesson(&self, call: &Call) -> (Vec<Step>, Target) {
        let (mut steps, mut state) = (Vec::new(), vec![call.start as u64, 0, 0]);
        for (position, key) in call.keys.iter().enumerate() {
            let axis = position.min(self.axes - 1);
            let group = scramble((self.seed, axis, key)) % self.groups;
            // The keys of the last axis may lead back to an earlier state.
            let next = vec![state[0], axis as u64 + 1, scramble((self.seed, &state, group)) % self.states];
            steps.push(Step { state: std::mem::replace(&mut state, next), input: Input::Key { group: vec![group] } });
        }
        let questions = match call.keys.len() {
            0 => 1,
            1 if call.start == SHORT_CUT => 0,
            _ => 2 * usize::from(state[2] == 1),
        };
        for &answer in &call.answers[..questions] {
            steps.push(Step { state: state.clone(), input: Input::Answer(answer) });
            state.push(answer.into());
        }
        (steps, Target::without_provenance(NonZero::<usize>::MIN | scramble(state) as usize))
    }
}

fn machines() -> impl Strategy<Value = Machine> {
    let shift = prop_oneof![Just(3), Just(5), Just(20)];
    (any::<(u64, bool)>(), 1..8usize, 1..5u64, prop_oneof![1..4u64, 1..40u64], 1..60usize, shift).prop_map(
        |((seed, is_variadic), axes, states, groups, keys, shift)| Machine {
            seed,
            axes,
            is_variadic,
            states,
            groups,
            keys,
            shift,
        },
    )
}

proptest! {
    #![proptest_config(config(60))]

    #[test]
    fn an_automaton_finds_the_right_target_or_none_and_keeps_a_lesson(machine in machines()) {
        let (automaton, dice, mut is_hidden) = (Automaton::new(), Dice::new(machine.seed), false);
        for _ in 0..400 {
            let call = machine.call(&dice);
            let ((steps, target), path) = (machine.lesson(&call), machine.path(&call));
            let get = || automaton.get(&path, call.answers.into_iter());
            for found in [automaton.peek(machine.path(&call)), get()] {
                prop_assert!(found.is_none() || (found == Some(target) && !is_hidden), "{:?}", call);
            }
            if get().is_none() || dice.percent(5) {
                // SAFETY: only a machine that is not variadic has calls that start at the short cut.
                unsafe { automaton.learn(&path, steps, target) };
                prop_assert_eq!(get(), (!is_hidden).then_some(target), "{:?}", call);
            }
            if dice.percent(if is_hidden { 20 } else { 2 }) {
                is_hidden = !is_hidden;
                automaton.set_hidden(is_hidden);
            }
        }
    }

    #[test]
    fn calls_that_are_made_again_and_again_stop_missing(machine in machines()) {
        let (automaton, dice) = (Automaton::new(), Dice::new(machine.seed));
        let calls: Vec<_> = (0..100).map(|_| machine.call(&dice)).collect();
        let misses = |call: &&Call| {
            let path = machine.path(call);
            let is_miss = automaton.get(&path, call.answers.into_iter()).is_none();
            if is_miss {
                let (steps, target) = machine.lesson(call);
                // SAFETY: as above.
                unsafe { automaton.learn(&path, steps, target) };
            }
            is_miss
        };
        let rounds: Vec<_> = (0..4).map(|_| calls.iter().filter(misses).count()).collect();
        prop_assert_eq!(rounds[3], 0, "misses in each round: {:?}", rounds);
    }
}
