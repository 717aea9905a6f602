//! A projection is safe code that may do anything. It runs once a call, and the method gets what it returned.

use crate::support::{Guard, Log, NO_METHOD, assert_calls, block_on, kind, labels, panic_text};
use multidispatch::{add_method, dispatch, method};
use std::any::Any;
use std::cell::Cell;

/// Gives each of its values in turn, and panics in place of a `()`.
struct Fickle {
    values: Vec<Box<dyn Any>>,
    runs: Cell<usize>,
}

impl Fickle {
    fn new<const N: usize>(values: [Box<dyn Any>; N]) -> Self {
        Self { values: values.into(), runs: Cell::new(0) }
    }

    fn turn(&self) -> usize {
        let index = self.runs.replace(self.runs.get() + 1) % self.values.len();
        assert!(!self.values[index].is::<()>(), "no value");
        index
    }

    fn next(&self) -> &dyn Any {
        &*self.values[self.turn()]
    }

    fn next_mut(&mut self) -> &mut dyn Any {
        let index = self.turn();
        &mut *self.values[index]
    }
}

#[test]
fn another_type_on_each_call_gets_its_own_method() {
    #[dispatch]
    fn show(#[select(Fickle::next)] a: &Fickle, #[select(Fickle::next)] b: &Fickle) -> String;
    #[method(symmetric)]
    fn show(number: &u8, text: &String) -> String {
        format!("{number} {text}")
    }
    #[method]
    fn show(a: &String, b: &String) -> String {
        format!("{a} {b}")
    }
    let fickle = Fickle::new([Box::new(1u8), Box::new("a".to_owned()), Box::new("b".to_owned())]);
    assert_calls!([(); 3].map(|()| show(&fickle, &fickle)) => ["1 a", "1 b", "a b"]);
}

#[test]
fn it_runs_once_for_each_way_to_call() {
    #[dispatch]
    fn class(#[select(Fickle::next)] fickle: &Fickle) -> &'static str;
    labels! { class: (_: &u8) => "narrowed", (#[one_of(i8, char)] _: &Fickle) => "original", }
    #[method]
    fn class(#[one_of(char)] fickle: &Fickle) -> &'static str {
        next_method!(fickle)
    }
    add_method!(class, |_: &bool| "added");
    fn runs<R>(value: impl Any, call: impl FnOnce(&Fickle) -> R) -> usize {
        let fickle = Fickle::new([Box::new(value)]);
        call(&fickle);
        fickle.runs.get()
    }
    assert_calls! {
        [runs(1u8, class), runs(1i8, class), runs(true, class)] => [1; 3],
        [runs(1u8, class::try_call), runs(1u8, class::which), runs(1u8, class::invoke::<u8>)] => [1; 3],
        [runs(1.0, class::try_call), runs(1.0, |fickle| panic_text(|| class(fickle)))] => [1; 2],
        runs('x', class) => 2,
    }
}

#[test]
fn an_async_call_runs_it_at_once_and_not_again() {
    #[dispatch(?Send)]
    async fn grow(#[select(Fickle::next_mut)] fickle: &mut Fickle) -> usize {
        fickle.runs.get()
    }
    #[method]
    async fn grow(text: &mut String) -> usize {
        text.push('x');
        text.len()
    }
    let mut fickle = Fickle::new([Box::new(String::new()), Box::new(1u8)]);
    drop(grow(&mut fickle));
    assert_eq!([(); 4].map(|()| block_on(grow(&mut fickle))), [2, 1, 4, 2]);
}

#[test]
fn a_panic_drops_the_other_arguments_once_and_leaves_the_function_working() {
    #[dispatch]
    fn take(before: Box<dyn Any>, #[select(Fickle::next_mut)] fickle: &mut Fickle, after: Guard) -> u8;
    #[method]
    fn take(_: Box<Guard>, number: &mut u8, _: Guard) -> u8 {
        *number
    }
    let (log, mut fickle) = (Log::default(), Fickle::new([Box::new(()), Box::new(7u8)]));
    let mut call = || take(Box::new(log.guard("guard")), &mut fickle, log.guard("guard"));
    assert_calls! {
        (panic_text(&mut call), log.take().len()) => ("no value".to_owned(), 2),
        (call(), log.take().len()) => (7, 2),
    }
}

#[test]
fn its_result_may_lie_outside_the_argument() {
    fn constant(index: &usize) -> &dyn Any {
        [&5u64 as &dyn Any, &"text"][*index]
    }
    #[dispatch]
    fn read(#[select(constant)] index: &usize) -> u64;
    #[method]
    fn read(number: &u64) -> u64 {
        *number
    }
    assert_calls!(read(&0) => 5, kind(read::try_call(&1)) => NO_METHOD);
}

#[test]
fn it_may_replace_a_unique_argument() {
    type Slot = Box<dyn Any>;
    fn flip(slot: &mut Slot) -> &mut dyn Any {
        *slot = if slot.is::<String>() { Box::new(3u8) } else { Box::new("text".to_owned()) };
        &mut **slot
    }
    #[dispatch]
    fn size(#[select(flip)] slot: &mut Slot) -> usize {
        (*slot.downcast_ref::<u8>().unwrap()).into()
    }
    #[method]
    fn size(text: &mut String) -> usize {
        text.len()
    }
    let mut slot: Slot = Box::new(());
    assert_calls!([size(&mut slot), size(&mut slot)] => [4, 3]);
}

#[test]
fn it_may_call_the_function_again() {
    fn parity(number: &u32) -> &dyn Any {
        if *number == 0 || !is_even(&(number - 1)) { &() } else { &'x' }
    }
    #[dispatch]
    fn is_even(#[select(parity)] _: &u32) -> bool {
        false
    }
    #[method]
    fn is_even(_: &()) -> bool {
        true
    }
    assert_calls!([is_even(&9), is_even(&4)] => [false, true]);
}

#[test]
fn a_method_that_it_adds_or_removes_counts_for_this_call() {
    fn toggle(value: &u8) -> &dyn Any {
        if !class::methods().iter().any(class::remove_method) {
            add_method!(class, |_: &dyn Any| "added");
        }
        value
    }
    #[dispatch]
    fn class(#[select(toggle)] _: &u8) -> &'static str {
        "compiled"
    }
    assert_calls!([class(&0), class(&0)] => ["added", "compiled"]);
}
