//! Each instance of a generic function is a function of its own.

use super::stores::*;
use crate::support::{AMBIGUOUS, assert_calls, kind};
use crate::zoo::*;
use multidispatch::{dispatch, method};
use std::any::{Any, type_name};

#[dispatch]
mod ops {
    use super::*;
    #[dispatch]
    pub fn role<A: 'static, B: 'static>(_: &dyn Any) -> &'static str {
        "neither"
    }
    #[method]
    fn role<A: 'static, B: 'static>(_: &A) -> &'static str {
        "first"
    }
    #[method]
    fn role<A: 'static, B: 'static>(_: &B) -> &'static str {
        "second"
    }

    #[dispatch]
    pub fn item_name<T>(_: &dyn Store<T>) -> &'static str {
        type_name::<T>()
    }
    #[method]
    fn item_name<T>(_: &Row<T>) -> &'static str {
        item_name::<u8>(&One(0))
    }
}

#[test]
fn one_argument_gets_each_instances_own_answer() {
    assert_calls!(
        ops::role::<Dog, Cat>(&Dog) => "first",
        ops::role::<Cat, Dog>(&Dog) => "second",
        ops::role::<Cat, Wolf>(&Dog) => "neither",
    );
}

#[test]
fn methods_that_coincide_in_one_instance_are_ambiguous_there_alone() {
    assert_calls!(kind(ops::role::<u8, u8>::try_call(&1u8)) => AMBIGUOUS, ops::role::<u8, i8>(&1u8) => "first");
}

#[test]
fn a_type_that_no_attribute_mentions_needs_no_registration() {
    struct Local;
    assert_calls!(ops::item_name(&One(Local)) => type_name::<Local>(), ops::role::<u8, Local>(&Local) => "second");
}

#[test]
fn a_method_calls_another_instance() {
    assert_calls!(ops::item_name(&Row(vec!['a'])) => "u8", ops::item_name(&One('a')) => "char");
}

#[test]
fn the_methods_of_two_instances_differ() {
    let (bytes, letters) = (ops::item_name::<u8>::methods(), ops::item_name::<char>::methods());
    assert_eq!(bytes, ops::item_name::<u8>::methods());
    assert_eq!(bytes[0].line(), letters[0].line());
    assert_ne!(bytes[0], letters[0]);
}

#[test]
fn many_instances_alternate() {
    macro_rules! lengths {
        ($($n:literal)*) => { assert_calls!($(
            [ops::role::<[u8; $n], Dog>(&[0u8; $n]), ops::role::<[u8; $n], Dog>(&Dog)] => ["first", "second"]
        ),*) };
    }
    lengths!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18);
}

#[test]
fn two_descriptions_of_one_open_instance_do_not_share_an_outcome() {
    use multidispatch::{Type, abstract_type, dispatch, subtype, type_of};

    #[abstract_type]
    trait Food {}
    #[abstract_type]
    trait Preserve: Food {}
    #[subtype(Preserve, Food)]
    struct Tinned<T>(T);
    #[subtype(Food)]
    struct Leek;

    struct Larder;
    #[dispatch]
    impl Larder {
        #[dispatch]
        fn shelf<T: Food + 'static>(kind: Type<dyn Food>, item: &dyn Food) -> u8;
        #[method]
        fn shelf<T: Food + 'static>(_: Type<dyn Food>, #[one_of(T, Leek)] _: &dyn Food) -> u8 {
            1
        }
        #[method(priority = 1)]
        fn shelf<T: Food + 'static>(_: Type<dyn Food>, #[one_of(dyn Preserve, Leek)] _: &dyn Food) -> u8 {
            2
        }
    }
    let (written, asked) = (Type::of::<Tinned<u8>>().widen::<dyn Food>(), type_of::<dyn Food>(&Tinned(1u8)));
    assert_eq!([written, asked, written, asked].map(|kind| Larder::shelf::<Tinned<u8>>(kind, &Leek)), [2, 1, 2, 1]);
}
