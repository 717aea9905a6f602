//! `#[dispatch(name = …)]`, which also defines a function of an `impl` as a free one.

use crate::support::{NO_METHOD, assert_calls, kind, signatures};
use crate::zoo::*;
use multidispatch::{add_method, dispatch, method};

mod farm {
    use super::*;

    pub struct Tally(pub u32);

    #[dispatch]
    impl Tally {
        #[dispatch(name = count_being)]
        pub fn count(&mut self, being: &dyn Being) -> u32;
        #[method]
        fn count(&mut self, _: &dyn Animal) -> u32 {
            self.0 += 1;
            self.0
        }
    }

    pub struct Barn<T>(pub T);

    #[dispatch]
    impl<T: Copy + 'static> Barn<T> {
        #[dispatch(name = label_in_barn)]
        pub fn label<U: 'static>(&self, _: &dyn Being, extra: U) -> Option<(T, U)> {
            Some((self.0, extra))
        }
    }
}
use farm::{Barn, Tally, count_being, label_in_barn};

#[test]
fn the_free_function_takes_the_receiver_first() {
    let mut tally = Tally(0);
    assert_eq!([tally.count(&Dog), count_being(&mut tally, &Dog), tally.count(&Dog)], [1, 2, 3]);
}

#[test]
fn it_has_the_companions() {
    assert_eq!(count_being::try_call(&mut Tally(0), &Dog).unwrap(), 1);
    assert_eq!(count_being::invoke::<dyn Animal>(&mut Tally(0), &Sheep(9)).unwrap(), 1);
    assert!(count_being::methods().contains(&count_being::which(&Dog).unwrap()));
    assert!(count_being::matrix().to_string().contains("Grass"));
    count_being::check().assert_unambiguous();
}

#[test]
fn errors_and_signatures_give_the_declared_name() {
    let result = count_being::try_call(&mut Tally(0), &Grass(1));
    assert_eq!(result.as_ref().unwrap_err().function(), "count");
    assert_eq!(kind(result), NO_METHOD);
    assert_eq!(signatures(&label_in_barn::<u8, u8>::methods()), ["label(Being)"]);
}

#[test]
fn a_method_from_outside_serves_both_spellings() {
    #[method]
    fn count_being(tally: &mut Tally, sheep: &Sheep) -> u32 {
        tally.0 += sheep.0;
        next_method!(tally, sheep)
    }
    assert_calls!(Tally(0).count(&Sheep(5)) => 6, count_being(&mut Tally(0), &Sheep(5)) => 6);
}

#[test]
fn so_does_one_that_is_added_at_run_time() {
    let added = add_method!(count_being, |tally, _: &Wolf| std::mem::take(&mut tally.0));
    assert_calls!(Tally(7).count(&Wolf) => 7);
    assert!(count_being::remove_method(&added));
    assert_calls!(Tally(7).count(&Wolf) => 8);
}

#[test]
fn the_impls_parameters_come_before_the_functions() {
    #[method(of = label_in_barn::<u8, char>)]
    fn no_wolves(_: &Barn<u8>, _: &Wolf, _: char) -> Option<(u8, char)> {
        None
    }
    assert_calls!(
        Barn(1u8).label(&Wolf, 'a') => None,
        Barn('a').label(&Wolf, 1u8) => Some(('a', 1)),
        label_in_barn::<u8, char>(&Barn(1), &Dog, 'a') => Some((1, 'a')),
    );
}

#[test]
fn a_function_that_may_borrow_has_companions_too() {
    struct Sink<W>(W);
    #[dispatch]
    impl<W: std::fmt::Write> Sink<W> {
        #[dispatch(name = put_sound)]
        fn put(&mut self, being: &dyn Being);
        #[method]
        fn put(&mut self, animal: &dyn Animal) {
            self.0.write_str(animal.sound()).unwrap();
        }
    }
    let mut text = String::new();
    let mut sink = Sink(&mut text);
    sink.put(&Dog);
    assert_eq!(
        [kind(put_sound::try_call(&mut sink, &Cat)), kind(put_sound::try_call(&mut sink, &Grass(1)))],
        [None, NO_METHOD]
    );
    assert_eq!(text, "woofmeow");
}

#[test]
fn a_lifetime_on_the_impl_leaves_it_open() {
    struct Names<'a>(&'a str);
    #[dispatch]
    impl<'a> Names<'a> {
        #[dispatch(name = name_being)]
        fn of(&self, _: &dyn Being) -> &'a str {
            self.0
        }
    }
    #[method]
    fn name_being<'a>(names: &Names<'a>, _: &Cat) -> &'a str {
        &names.0[..1]
    }
    let text = String::from("Rex");
    assert_calls!([Names(&text).of(&Dog), Names(&text).of(&Cat)] => ["Rex", "R"]);
}
