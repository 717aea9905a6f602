//! The real cache code, under every order of threads and every stale read that loom can find.

#[expect(unused_imports, reason = "the rest of the runtime is not here to use them")]
#[path = "../../src/cache/mod.rs"]
mod cache;
mod function;
mod sync;

use cache::{Grid, Route, Trie};
use function::{Function, NoMethod, UNHANDLED};
use loom::thread;
use std::num::NonZero;
use std::ptr::{self, NonNull};

const ADDED: usize = 1;
const NEWER: usize = 2;

/// `LOOM_MAX_PREEMPTIONS` raises the bound.
fn model(test: fn()) {
    let mut builder = loom::model::Builder::new();
    builder.preemption_bound.get_or_insert(2);
    builder.max_branches = 100_000;
    builder.check(move || thread::Builder::new().stack_size(STACK).spawn(test).unwrap().join().unwrap());
}

const STACK: usize = 1 << 16;

/// Runs the two in a thread each, and waits for both.
fn race<A: Send + 'static, B>(a: impl FnOnce() -> A + Send + 'static, b: impl FnOnce() -> B) -> (A, B) {
    let other = thread::Builder::new().stack_size(STACK).spawn(a).unwrap();
    let own = b();
    (other.join().unwrap(), own)
}

fn route(number: usize) -> Route {
    Route { code: NonNull::without_provenance(NonZero::new(number).unwrap()), data: ptr::without_provenance(number) }
}

#[test]
fn racing_first_calls_get_their_own_methods() {
    model(|| {
        let function = Function::new();
        assert_eq!(race(move || function.call(16), || function.call(32)), (Ok(16), Ok(32)));
        assert_eq!([function.call(16), function.call(32)], [Ok(16), Ok(32)]);
    });
}

#[test]
fn racing_first_calls_with_one_key_agree() {
    model(|| {
        let function = Function::new();
        let calls = move || [function.call(16), function.call(UNHANDLED)];
        assert_eq!(race(calls, calls), ([Ok(16), Err(NoMethod)], [Ok(16), Err(NoMethod)]));
    });
}

#[test]
fn a_read_during_an_insertion_sees_a_whole_route_or_none() {
    // The second key takes a new table and new cells, the third only cells, and the fourth neither.
    const KEYS: [usize; 4] = [0x40, 0xc0, 0x10, 0x20];
    fn insert_after<const COUNT: usize>() {
        let grid = &*Box::leak(Box::new(Grid::new()));
        let insert = move |key: usize| grid.get_or_insert(&[key], || route(key)).unwrap();
        assert!(KEYS[..COUNT].iter().all(|&key| insert(key) == route(key)));
        let keys = [KEYS[COUNT], KEYS[0]];
        let get = || keys.map(|key| grid.get(None, [key]));
        let (_, hits) = race(move || insert(keys[0]), get);
        assert!(hits.iter().zip(keys).all(|(hit, key)| hit.is_none_or(|hit| hit == route(key))));
        assert_eq!(get(), keys.map(|key| Some(route(key))));
    }
    model(insert_after::<1>);
    model(insert_after::<2>);
    model(insert_after::<3>);
}

#[test]
fn racing_insertions_into_a_trie_keep_one_value_for_each_key() {
    model(|| {
        let trie = &*Box::leak(Box::new(Trie::new()));
        let insert = move |own: usize| [*trie.get_or_insert(&[own], || own), *trie.get_or_insert(&[0], || own)];
        let ([one, first], [two, second]) = race(move || insert(1), || insert(2));
        assert_eq!((one, two, first), (1, 2, second));
        assert_eq!([0, 1, 2].map(|key| trie.get(&[key])), [Some(&first), Some(&1), Some(&2)]);
    });
}

#[test]
fn a_lookup_that_races_with_an_addition_leaves_no_old_method_behind() {
    model(|| {
        let function = Function::new();
        let (_, calls) = race(move || function.add(ADDED), || [function.call(16), function.call(16)]);
        assert!(matches!(calls, [Ok(16), Ok(16 | ADDED)] | [Ok(ADDED), Ok(ADDED)]), "{calls:?}");
        assert_eq!(function.call(16), Ok(ADDED));
    });
}

#[test]
fn a_second_addition_replaces_what_a_thread_remembers() {
    model(|| {
        let function = Function::new();
        function.add(ADDED);
        let (_, call) = race(move || function.add(NEWER), || function.call(16));
        assert!(matches!(call, Ok(ADDED | NEWER)));
        assert_eq!(function.call(16), Ok(NEWER));
    });
}

#[test]
fn a_removed_closure_is_dropped_once_when_no_call_is_running_it() {
    fn remove_after<const CALLS: usize>() {
        let function = Function::new();
        let drops = function.add(ADDED);
        assert!((0..CALLS).all(|_| function.call(16) == Ok(ADDED)));
        let (removed, call) = race(move || function.remove(ADDED), || function.call(16));
        assert!(removed && matches!(call, Ok(16 | ADDED)));
        assert_eq!(drops.count(), 1);
        assert_eq!(function.call(16), Ok(16));
    }
    model(remove_after::<0>);
    model(remove_after::<1>);
}

#[test]
fn the_last_of_two_calls_drops_a_removed_closure() {
    model(|| {
        let function = Function::new();
        let drops = function.add(ADDED);
        let call = move || function.call(UNHANDLED);
        let (first, (second, _)) = race(call, || race(call, || function.remove(ADDED)));
        assert!([first, second].iter().all(|call| matches!(call, Ok(ADDED) | Err(NoMethod))));
        assert_eq!(drops.count(), 1);
    });
}
