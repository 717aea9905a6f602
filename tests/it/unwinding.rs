//! Panics, and calls from inside calls, leave a function as it was.

use crate::support::{Guard, Log, assert_calls, panic_text};
use crate::zoo::*;
use multidispatch::{add_method, dispatch, method};
use std::cell::Cell;
use std::panic;

#[test]
fn a_failed_call_panics_at_the_caller() {
    thread_local!(static PLACE: Cell<Option<(bool, u32)>> = const { Cell::new(None) });
    let usual = panic::take_hook();
    panic::set_hook(Box::new(move |info| {
        PLACE.set(info.location().map(|place| (place.file() == file!(), place.line())));
        usual(info);
    }));
    fn line_of_panic<R>(run: impl FnOnce() -> R) -> u32 {
        panic_text(run);
        let (is_here, line) = PLACE.take().unwrap();
        assert!(is_here);
        line
    }

    #[dispatch]
    fn now(being: &dyn Being);
    #[dispatch]
    fn many(#[rest] beings: &[&dyn Being]);
    #[dispatch]
    async fn later(being: &(dyn Being + Sync));
    let line_of_next_method = line!() + 3;
    #[method]
    fn now(cat: &Cat) {
        next_method!(cat);
    }
    assert_eq!(line_of_panic(|| now(&Dog)), line!());
    assert_eq!(line_of_panic(|| many(&[&Dog])), line!());
    assert_eq!(line_of_panic(|| later(&Dog)), line!());
    assert_eq!(line_of_panic(|| now(&Cat)), line_of_next_method);
}

#[test]
fn a_panic_in_a_method_drops_its_arguments_and_poisons_nothing() {
    #[dispatch]
    fn risky(being: &dyn Being, _guard: Guard) -> u32 {
        panic!("{being:?}")
    }
    let log = Log::default();
    assert_calls!(panic_text(|| risky(&Dog, log.guard("argument"))) => "Dog", log.take() => ["argument"]);

    let captured = log.guard("captured");
    let added = add_method!(risky, move |grass: &Grass, _| {
        let captured = &captured;
        grass.0.checked_sub(1).expect(captured.name)
    });
    assert_calls! {
        panic_text(|| risky(&Grass(0), log.guard("argument"))) => "captured",
        risky(&Grass(2), log.guard("argument")) => 1,
        log.take() => ["argument"; 2],
    }
    assert!(risky::remove_method(&added));
    assert_eq!(log.take(), ["captured"]);
}

#[test]
fn a_method_may_use_all_of_its_own_function() {
    #[dispatch]
    fn inspect(being: &dyn Being) -> usize;
    #[method]
    fn inspect(_: &Dog) -> usize {
        let added = add_method!(inspect, |_: &Cat| inspect::methods().len());
        inspect::check().assert_unambiguous();
        assert_eq!(inspect::which(&Cat).unwrap(), added);
        let methods = inspect(&Cat);
        assert!(inspect::remove_method(&added));
        methods
    }
    assert_calls!(inspect(&Dog) => 2);
}

#[test]
fn the_drop_of_a_closure_may_call_and_panic() {
    #[dispatch]
    fn count(_: &dyn Being) -> u32 {
        0
    }
    struct Spiteful;
    impl Drop for Spiteful {
        fn drop(&mut self) {
            add_method!(count, |_: &Cat| 2);
            panic!("{} and {}", count(&Dog), count(&Cat));
        }
    }
    let spiteful = Spiteful;
    let added = add_method!(count, move |_: &Dog| {
        let _captured = &spiteful;
        1
    });
    assert_eq!(count(&Dog), 1);
    assert_eq!(panic_text(|| count::remove_method(&added)), "0 and 2");
    add_method!(count, |_: &Dog| 3);
    assert_calls!([count(&Dog), count(&Cat)] => [3, 2]);
}

#[test]
fn a_function_works_while_its_thread_ends() {
    #[dispatch]
    fn farewell(being: &dyn Being, log: &Log);
    struct Last(Log);
    impl Drop for Last {
        fn drop(&mut self) {
            farewell(&Dog, &self.0);
        }
    }
    thread_local!(static LAST: Cell<Option<Last>> = const { Cell::new(None) });

    add_method!(farewell, |_: &Dog, log| log.push("called"));
    let log = Log::default();
    let last = Last(log.clone());
    let thread = std::thread::spawn(|| {
        let log = last.0.clone();
        LAST.set(Some(last));
        farewell(&Dog, &log);
    });
    thread.join().unwrap();
    assert_eq!(log.take(), ["called"; 2]);
}
