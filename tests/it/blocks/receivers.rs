//! `self`, which is passed through and never selects.

use crate::support::{Guard, Log, assert_calls, panic_text};
use crate::zoo::*;
use multidispatch::{dispatch, method};
use std::pin::Pin;
use std::rc::Rc;
use std::sync::Arc;

#[derive(Debug, PartialEq)]
struct Scale(u32);

/// A function with the receiver, whose method for sheep adds to the fallback's answer.
macro_rules! weigh {
    ($($name:ident: $receiver:ty,)*) => {$(
        #[dispatch]
        impl Scale {
            #[dispatch]
            fn $name(self: $receiver, _: &dyn Being) -> u32 {
                self.0
            }
            #[method]
            fn $name(self: $receiver, sheep: &Sheep) -> u32 {
                sheep.0 + next_method!(self, sheep)
            }
        }
    )*};
}

weigh! {
    boxed: Box<Self>,
    counted: Rc<Self>,
    atomic: Arc<Self>,
    lent: &Rc<Self>,
    pinned: Pin<&mut Self>,
}

#[dispatch]
impl Scale {
    const TARE: u32 = 100;

    #[dispatch]
    fn reading(&self, _: &dyn Being) -> &u32 {
        &self.0
    }
    #[method]
    fn reading(&self, _: &Wolf) -> &u32 {
        &Self::TARE
    }

    #[dispatch]
    fn load(&mut self, being: &dyn Being);
    #[method]
    fn load(&mut self, _: &dyn Animal) {
        self.0 += 1;
    }
    #[method]
    fn load(&mut self, sheep: &Sheep) {
        self.0 *= sheep.0;
        next_method!(self, sheep);
    }

    #[dispatch]
    fn with(mut self, being: &dyn Being) -> Self {
        self.load(being);
        self
    }
    #[method]
    fn with(self, _: &dyn Plant) -> Self {
        self
    }

    #[dispatch]
    fn under(_: &dyn Being) -> Self {
        Self(Self::TARE)
    }
    #[method]
    fn under(sheep: &Sheep) -> Self {
        Self(next_method!(sheep).0 + sheep.0)
    }
}

#[test]
fn a_result_borrows_from_self_and_not_from_the_argument() {
    let scale = Scale(1);
    let reading = scale.reading(&*Box::new(Sheep(5)));
    assert_eq!((reading, scale.reading(&Wolf)), (&1, &100));
}

#[test]
fn a_method_changes_self_and_hands_it_on() {
    let mut scale = Scale(1);
    scale.load(&Dog);
    scale.load(&Sheep(10));
    assert_eq!(scale, Scale(21));
}

#[test]
fn self_can_be_taken_by_value() {
    assert_calls!(Scale(2).with(&Sheep(3)).with(&Grass(9)).with(&Cat) => Scale(8));
}

#[test]
fn self_can_be_behind_a_pointer() {
    assert_calls!(
        [Box::new(Scale(1)).boxed(&Dog), Box::new(Scale(1)).boxed(&Sheep(2))] => [1, 3],
        [Rc::new(Scale(1)).counted(&Dog), Rc::new(Scale(1)).counted(&Sheep(2))] => [1, 3],
        [Arc::new(Scale(1)).atomic(&Dog), Arc::new(Scale(1)).atomic(&Sheep(2))] => [1, 3],
        [Rc::new(Scale(1)).lent(&Dog), Rc::new(Scale(1)).lent(&Sheep(2))] => [1, 3],
        [Pin::new(&mut Scale(1)).pinned(&Dog), Pin::new(&mut Scale(1)).pinned(&Sheep(2))] => [1, 3],
    );
}

#[test]
fn an_associated_function_needs_no_receiver() {
    assert_calls!(Scale::under(&Dog) => Scale(100), Scale::under(&Sheep(1)) => Scale(101));
}

#[test]
fn a_failed_call_drops_self() {
    struct Pen(Guard);
    #[dispatch]
    impl Pen {
        #[dispatch]
        fn close(self, being: &dyn Being) -> &'static str;
        #[method]
        fn close(self, _: &Sheep) -> &'static str {
            self.0.name
        }
    }
    let log = Log::default();
    assert_eq!(Pen(log.guard("used")).close(&Sheep(1)), "used");
    assert!(panic_text(|| Pen(log.guard("refused")).close(&Wolf)).contains("close(Wolf)"));
    assert_eq!(log.take(), ["used", "refused"]);
}

#[test]
fn impls_for_different_instances_have_different_functions() {
    struct Tag<T>(T);
    #[dispatch]
    impl Tag<u8> {
        #[dispatch]
        fn of(&self, _: &dyn Being) -> String {
            format!("byte {}", self.0)
        }
    }
    #[dispatch]
    impl Tag<char> {
        #[dispatch]
        fn of(&self, being: &dyn Being) -> String;
        #[method]
        fn of(&self, _: &Dog) -> String {
            format!("dog {}", self.0)
        }
    }
    assert_calls!(Tag(1u8).of(&Dog) => "byte 1", Tag('a').of(&Dog) => "dog a");
}
