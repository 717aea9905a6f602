//! Calls that race with adding and removing run-time methods.

use crate::function::{A1, A2, ADDED, Function};
use crate::harness::{model, race};
use loom::sync::atomic::{AtomicBool, Ordering};
use std::sync::Arc;

const NEWER: usize = ADDED + 1;

/// Runs a test with a cache that is empty, and with one that is not, from each kind of start.
fn cold_and_warm(test: fn(&'static Function, warm: &dyn Fn())) {
    for new in [Function::of::<1>, Function::variadic] {
        model(new, move |function| test(function, &|| {}));
        model(new, move |function| test(function, &|| _ = function.call(&[A1])));
    }
}

/// Races a change with two calls. Once a call has seen the change, or has started after it, none goes back.
fn race_change(function: &'static Function, change: impl FnOnce() + Send + 'static, [before, after]: [usize; 2]) {
    let is_done = Arc::new(AtomicBool::new(false));
    let done = is_done.clone();
    let change = move || {
        change();
        done.store(true, Ordering::Release);
    };
    race(change, || {
        let first = function.call(&[A1]);
        let is_after = first == after || is_done.load(Ordering::Acquire);
        let second = function.call(&[A1]);
        assert!([before, after].contains(&first), "{first}");
        assert!(second == after || (second == before && !is_after), "{first}, then {second}");
    });
    assert_eq!(function.call(&[A1]), after);
}

#[test]
fn calls_that_start_after_an_addition_see_it() {
    cold_and_warm(|function, warm| {
        warm();
        race_change(function, || _ = function.add(ADDED), [1, ADDED]);
    });
}

#[test]
fn a_second_addition_replaces_what_a_thread_remembers() {
    cold_and_warm(|function, warm| {
        function.add(ADDED);
        warm();
        race_change(function, || _ = function.add(NEWER), [ADDED, NEWER]);
    });
}

#[test]
fn a_removed_closure_is_dropped_once_when_no_call_is_running_it() {
    cold_and_warm(|function, warm| {
        warm();
        let drops = function.add(ADDED);
        warm();
        race_change(function, || assert!(function.remove(ADDED)), [ADDED, 1]);
        assert_eq!(drops.count(), 1);
    });
}

#[test]
fn a_thread_that_has_seen_a_removal_sees_it_for_every_key() {
    model(Function::of::<1>, |function| {
        // The shared cache has one key, and the thread's own has the other.
        function.call(&[A1]);
        function.add(ADDED);
        function.call(&[A2]);
        let (_, calls) = race(|| function.remove(ADDED), || [function.call(&[A1]), function.call(&[A2])]);
        assert!(matches!(calls, [ADDED, ADDED | 2] | [1, 2]), "{calls:?}");
    });
}

#[test]
fn a_removal_brings_back_an_older_run_time_method() {
    cold_and_warm(|function, warm| {
        let drops = [ADDED, NEWER].map(|method| function.add(method));
        warm();
        race_change(function, || assert!(function.remove(NEWER)), [NEWER, ADDED]);
        assert_eq!(drops.map(|drops| drops.count()), [0, 1]);
    });
}

#[test]
fn a_method_that_comes_and_goes_leaves_nothing_behind() {
    cold_and_warm(|function, warm| {
        warm();
        let (drops, call) = race(|| (function.add(ADDED), function.remove(ADDED)).0, || function.call(&[A1]));
        assert!(matches!(call, 1 | ADDED));
        assert_eq!((function.call(&[A1]), drops.count()), (1, 1));
    });
}

#[test]
fn an_addition_races_with_the_removal_of_the_only_other_method() {
    cold_and_warm(|function, warm| {
        warm();
        let drops = function.add(ADDED);
        race(|| assert!(function.remove(ADDED)), || function.add(NEWER));
        assert_eq!((function.call(&[A1]), drops.count()), (NEWER, 1));
    });
}

#[test]
fn the_last_of_two_calls_drops_a_removed_closure() {
    model(Function::of::<1>, |function| {
        let drops = function.add(ADDED);
        let (first, (second, _)) =
            race(|| function.call(&[A1]), || race(|| function.call(&[A2]), || function.remove(ADDED)));
        assert!(matches!((first, second), (1 | ADDED, 2 | ADDED)));
        assert_eq!(drops.count(), 1);
    });
}
