//! Calls and changes from many threads at once.

use crate::support::{Log, labels, together};
use crate::zoo::*;
use multidispatch::{add_method, dispatch, method};
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::SeqCst};
use std::sync::{Arc, Barrier};
use std::thread;

#[test]
fn racing_first_calls_agree() {
    #[dispatch]
    fn duet(a: &dyn Being, b: &dyn Being) -> [&'static str; 2];
    #[method]
    fn duet(a: &dyn Animal, b: &dyn Animal) -> [&'static str; 2] {
        [a.sound(), b.sound()]
    }
    together(16, |number| {
        let animals: [&dyn Animal; 4] = [&Dog, &Cat, &Wolf, &Sheep(1)];
        for pair in number..number + 200 {
            let (a, b) = (animals[pair / 4 % 4], animals[pair % 4]);
            assert_eq!(duet(a, b), [a.sound(), b.sound()]);
        }
    });
}

#[test]
fn a_call_that_starts_after_an_addition_sees_it() {
    #[dispatch]
    fn version(_: &dyn Being) -> u32 {
        0
    }
    const LAST: u32 = 60;
    let published = AtomicU32::new(0);
    together(4, |number| {
        if number == 0 {
            for new in 1..=LAST {
                add_method!(version, move |_: &Dog| new);
                published.store(new, SeqCst);
                thread::yield_now();
            }
        }
        let mut least = 0;
        while least < LAST {
            least = published.load(SeqCst);
            assert!(version(&Dog) >= least);
            assert_eq!(version(&Cat), 0);
        }
    });
}

#[test]
fn changes_do_not_disturb_other_calls() {
    #[dispatch]
    fn class(being: &dyn Being) -> &'static str;
    labels! { class: (_: &dyn Being) => "being", (_: &Cat) => "cat", }
    let done = AtomicBool::new(false);
    together(4, |number| {
        if number == 0 {
            for _ in 0..300 {
                let added = add_method!(class, |pet: &dyn Pet| pet.sound());
                assert_eq!(class(&Dog), "woof");
                assert!(class::remove_method(&added));
                assert_eq!(class(&Dog), "being");
            }
            done.store(true, SeqCst);
        }
        while !done.load(SeqCst) {
            assert!(matches!([class(&Cat), class(&Wolf), class(&Dog)], ["cat", "being", "being" | "woof"]));
            thread::yield_now();
        }
        assert_eq!(class(&Dog), "being");
    });
}

#[test]
fn of_racing_removals_one_succeeds() {
    #[dispatch]
    fn idle(being: &dyn Being);
    let added: Vec<_> = (0..50).map(|_| add_method!(idle, |_: &Dog| ())).collect();
    let removed = AtomicU32::new(0);
    together(4, |_| {
        for method in &added {
            removed.fetch_add(idle::remove_method(method).into(), SeqCst);
        }
    });
    assert_eq!((removed.into_inner(), idle::methods().len()), (50, 0));
}

#[test]
fn a_closure_is_dropped_by_the_last_call_that_runs_it() {
    #[dispatch]
    fn wait(being: &dyn Being);
    let (log, step) = (Log::default(), Arc::new(Barrier::new(2)));
    let (guard, inside) = (log.guard("closure"), Arc::clone(&step));
    let added = add_method!(wait, move |_: &Dog| {
        let _captured = &guard;
        inside.wait();
        inside.wait();
    });
    thread::scope(|scope| {
        scope.spawn(|| {
            wait(&Dog);
            log.push("returned");
        });
        step.wait();
        log.push(if wait::remove_method(&added) { "removed" } else { "missing" });
        step.wait();
    });
    assert_eq!(log.take(), ["removed", "closure", "returned"]);
}

#[test]
fn an_idle_thread_keeps_no_closure_alive() {
    #[dispatch]
    fn touch(being: &dyn Being);
    let (log, step) = (Log::default(), Barrier::new(2));
    let guard = log.guard("closure");
    let added = add_method!(touch, move |_: &Dog| {
        let _captured = &guard;
    });
    let dropped = thread::scope(|scope| {
        scope.spawn(|| {
            touch(&Dog);
            step.wait();
            step.wait();
        });
        step.wait();
        touch::remove_method(&added);
        let dropped = log.take();
        step.wait();
        dropped
    });
    assert_eq!(dropped, ["closure"]);
}
