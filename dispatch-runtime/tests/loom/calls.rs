//! Calls that race while the cache learns.

use crate::function::{A1, A2, A3, B1, Function};
use crate::harness::{model, race};

/// Its keys, and the method that it must run.
type Call = (&'static [usize], usize);

fn learn(function: &'static Function, (keys, method): Call) {
    assert_eq!(function.learn(keys), method);
}

/// After the earlier calls, one thread learns a call while another looks one up.
fn read_while_learning(new: fn() -> Function, earlier: &'static [Call], learnt: Call, read: Call) {
    model(new, move |function| {
        earlier.iter().for_each(|&call| learn(function, call));
        let (_, found) = race(move || learn(function, learnt), || function.recall(read.0));
        assert!(found.is_none_or(|method| method == read.1), "{found:?}");
        assert_eq!(function.recall(learnt.0), Some(learnt.1));
    });
}

/// After the earlier calls, two have missed at once. Neither lesson undoes the other.
fn learn_both(new: fn() -> Function, earlier: &'static [Call], one: Call, other: Call) {
    model(new, move |function| {
        earlier.iter().for_each(|&call| learn(function, call));
        race(move || learn(function, one), || learn(function, other));
        for &(keys, method) in earlier.iter().chain([&one, &other]) {
            assert_eq!(function.recall(keys), Some(method));
        }
    });
}

/// Two whole calls, on an empty cache.
fn first_calls(new: fn() -> Function, one: Call, other: Call) {
    model(new, move |function| {
        assert_eq!(race(move || function.call(one.0), || function.call(other.0)), (one.1, other.1));
        assert_eq!([one.0, other.0].map(|keys| function.recall(keys)), [Some(one.1), Some(other.1)]);
    });
}

#[test]
fn racing_first_calls_get_their_own_methods() {
    first_calls(Function::of::<1>, (&[A1], 1), (&[A2], 2));
    first_calls(Function::of::<2>, (&[A1, A1], 11), (&[A2, A2], 22));
}

#[test]
fn racing_first_calls_with_the_same_keys_agree() {
    first_calls(Function::of::<1>, (&[A1], 1), (&[A1], 1));
    first_calls(Function::of::<2>, (&[A1, A2], 12), (&[A1, A2], 12));
}

#[test]
fn a_read_races_with_a_new_edge_in_an_old_node() {
    const CALL: Call = (&[A2, A1], 21);
    read_while_learning(Function::of::<2>, &[(&[A1, A1], 11), (&[A2, A2], 22)], CALL, CALL);
}

#[test]
fn a_read_races_with_a_new_node_behind_an_old_one() {
    const CALL: Call = (&[A2, A1, A1], 211);
    read_while_learning(Function::of::<3>, &[(&[A1, A1, A1], 111), (&[A2, A2, A1], 221)], CALL, CALL);
}

#[test]
fn a_read_races_with_the_widening_of_its_node() {
    const OLD: Call = (&[A1, A1], 11);
    const NEW: Call = (&[A1, A2], 12);
    read_while_learning(Function::of::<2>, &[OLD], NEW, OLD);
    read_while_learning(Function::of::<2>, &[OLD], NEW, NEW);
}

#[test]
fn two_keys_that_lead_to_one_narrow_node_race_to_widen_it() {
    learn_both(Function::of::<2>, &[(&[A1, A1], 11), (&[B1, A1], 11)], (&[A1, A2], 12), (&[B1, A3], 13));
}

/// As when a new instance of an open generic type turns up.
#[test]
fn a_first_call_races_with_a_new_key_of_an_old_group() {
    const EARLIER: &[Call] = &[(&[A1, A1], 11)];
    learn_both(Function::of::<2>, EARLIER, (&[A1, B1], 11), (&[A2, B1], 21));
    learn_both(Function::of::<2>, EARLIER, (&[B1, A1], 11), (&[B1, A2], 12));
    read_while_learning(Function::of::<2>, EARLIER, (&[B1, B1], 11), (&[A1, B1], 11));
    read_while_learning(Function::of::<2>, EARLIER, (&[B1, B1], 11), (&[B1, A1], 11));
}

#[test]
fn a_read_races_with_the_other_answer_to_a_question() {
    const UNLIKE: Call = (&[A1, B1], 11);
    const ALIKE: Call = (&[A1, A1], 119);
    read_while_learning(Function::diagonal, &[UNLIKE], ALIKE, ALIKE);
    read_while_learning(Function::diagonal, &[UNLIKE], ALIKE, UNLIKE);
}

#[test]
fn a_call_races_with_one_that_goes_on_where_it_ends() {
    const SHORT: Call = (&[A1], 1);
    const LONG: Call = (&[A1, A1], 11);
    learn_both(Function::variadic, &[], SHORT, LONG);
    read_while_learning(Function::variadic, &[SHORT], LONG, LONG);
}
