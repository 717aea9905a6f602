//! Type parameters that no dispatched type mentions, and that may therefore borrow.

use super::stores::*;
use crate::support::{Log, NO_METHOD, kind, signatures};
use crate::zoo::*;
use multidispatch::{dispatch, method};
use std::fmt::{Display, Write};

#[dispatch]
mod ops {
    use super::*;
    #[dispatch]
    pub fn show<T: Display, W: Write>(store: &dyn Store<T>, out: W) -> W;
    #[method]
    fn show<T: Display, W: Write>(one: &One<T>, mut out: W) -> W {
        write!(out, "{}", one.0).unwrap();
        out
    }
    #[method]
    fn show<T: Display, W: Write>(pair: &Pair<T>, mut out: W) -> W {
        write!(out, "{}{}", pair.0, pair.1).unwrap();
        out
    }

    #[dispatch]
    pub fn keep<V>(being: &dyn Being, value: V) -> Option<V>;
    #[method]
    fn keep<V>(_: &Dog, value: V) -> Option<V> {
        Some(value)
    }
    #[method]
    fn keep<V>(_: &Cat, _: V) -> Option<V> {
        None
    }
}

#[test]
fn a_borrowed_and_an_owned_writer_alternate() {
    let mut text = String::new();
    for n in 0..3 {
        ops::show(&One(n), &mut text).push(',');
        assert_eq!(ops::show(&Pair(n, 9), String::new()), format!("{n}9"));
        ops::show(&Pair('a', 'b'), &mut &mut text);
    }
    assert_eq!(text, "0,ab1,ab2,ab");
}

#[test]
fn each_type_runs_its_own_copy_of_the_method() {
    let (text, numbers) = (String::from("local"), [1u64, 2, 3]);
    for _ in 0..3 {
        assert_eq!(ops::keep(&Dog, text.as_str()), Some("local"));
        assert_eq!(ops::keep(&Dog, numbers), Some([1, 2, 3]));
        assert_eq!(ops::keep(&Dog, ()), Some(()));
        assert_eq!(ops::keep(&Cat, &numbers), None);
    }
}

#[test]
fn the_companions_take_borrows_too() {
    let mut text = String::new();
    assert_eq!(kind(ops::show::try_call(&Row(vec![1]), &mut text)), NO_METHOD);
    assert!(ops::show::try_call(&One(1), &mut text).is_ok());
    assert_eq!(text, "1");
    assert_eq!(ops::keep::<&str>::which(&Cat).unwrap().signature(), "keep(Cat)");
    assert_eq!(signatures(&ops::keep::<&mut String>::methods()), ["keep(Dog)", "keep(Cat)"]);
}

#[test]
fn a_value_is_dropped_once_whatever_becomes_of_the_call() {
    let log = Log::default();
    let kept = ops::keep(&Dog, log.guard("kept"));
    assert!(ops::keep(&Cat, log.guard("eaten")).is_none());
    assert_eq!(kind(ops::keep::try_call(&Wolf, log.guard("refused"))), NO_METHOD);
    drop(kept);
    assert_eq!(log.take(), ["eaten", "refused", "kept"]);
}

#[test]
fn an_impl_may_have_a_lifetime_and_a_borrowed_writer() {
    struct Printer<'a, W> {
        separator: &'a str,
        out: W,
    }
    #[dispatch]
    impl<'a, W: Write> Printer<'a, W> {
        #[dispatch]
        fn print(&mut self, being: &dyn Being) -> &'a str;
        #[method]
        fn print(&mut self, animal: &dyn Animal) -> &'a str {
            write!(self.out, "{}{}", animal.sound(), self.separator).unwrap();
            self.separator
        }
        #[method]
        fn print(&mut self, _: &Wolf) -> &'a str {
            self.print(&Dog);
            self.print(&Dog)
        }
    }
    let (separator, mut text) = (String::from(";"), String::new());
    let outlives_the_printer = Printer { separator: &separator, out: &mut text }.print(&Wolf);
    assert_eq!((text.as_str(), outlives_the_printer), ("woof;woof;", ";"));
}
