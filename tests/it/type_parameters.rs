//! Dispatch on types as values.

use crate::support::{NO_METHOD, assert_calls, kind, labels};
use crate::zoo::*;
use multidispatch::{Type, dispatch, method, type_of};
use std::any::Any;

#[test]
fn a_method_takes_one_type_or_all_at_or_under_an_abstract_one() {
    #[dispatch]
    fn class(ty: Type<dyn Being>) -> &'static str;
    labels! { class:
        (_: Type<dyn Being>) => "being",
        (_: Type<dyn Animal>) => "animal",
        (_: Type<Dog>) => "dog",
    }
    assert_calls! {
        [class(Type::of::<Dog>()), class(Type::of::<Cat>()), class(Type::of::<Grass>())] => ["dog", "animal", "being"],
        [class(Type::of::<dyn Pet>()), class(Type::of::<dyn Animal>())] => ["animal"; 2],
        class(Type::of::<dyn Being>()) => "being",
    }
}

#[test]
fn a_type_dispatches_alike_wherever_it_came_from() {
    #[dispatch]
    fn echo(ty: Type<dyn Any>) -> String;
    #[method]
    fn echo(ty: Type<dyn Edible>) -> String {
        ty.name()
    }
    assert_calls! {
        echo(Type::of::<Sheep>()) => "Sheep",
        echo(type_of(&Sheep(1) as &dyn Animal)) => "Sheep",
        echo(type_of(&Sheep(1) as &dyn Any)) => "Sheep",
        echo(Type::<dyn Being>::named("Sheep").unwrap()) => "Sheep",
        kind(echo::try_call(Type::of::<Dog>())) => NO_METHOD,
    }
}

#[test]
fn two_equal_abstract_types_match_a_variable() {
    #[dispatch]
    fn same(a: Type<dyn Being>, b: Type<dyn Being>) -> &'static str;
    labels! { same: <T: Being>(_: Type<T>, _: Type<T>) => "same", (_: Type<dyn Being>, _: Type<dyn Being>) => "different", }
    assert_calls! {
        same(Type::of::<Dog>(), Type::of::<Dog>()) => "same",
        same(Type::of::<dyn Pet>(), Type::of::<dyn Pet>()) => "same",
        same(Type::of::<dyn Pet>(), Type::of::<Dog>()) => "different",
    }
}

#[test]
fn a_variable_ties_a_type_to_a_value() {
    #[dispatch]
    fn convert(to: Type<dyn Any>, x: &dyn Any) -> &'static str;
    labels! { convert: <T>(_: Type<T>, _: &T) => "as it is", (_: Type<dyn Any>, _: &dyn Any) => "converted", }
    assert_calls! {
        convert(Type::of::<Dog>(), &Dog) => "as it is",
        convert(Type::of::<Vec<i8>>(), &vec![1i8]) => "as it is",
        convert(Type::of::<dyn Pet>(), &Dog) => "converted",
    }
}

#[test]
fn a_type_comes_before_mutable_and_rest_parameters() {
    #[dispatch]
    fn make(ty: Type<dyn Being>, from: &mut dyn Being, #[rest] more: &[&dyn Any]) -> Box<dyn Being>;
    #[method]
    fn make(_: Type<Sheep>, grass: &mut Grass, #[rest] more: &[&u32]) -> Box<dyn Being> {
        grass.0 += 1;
        Box::new(Sheep(more.iter().copied().sum()))
    }
    let mut grass = Grass(0);
    assert_calls!(format!("{:?}", make(Type::of::<Sheep>(), &mut grass, &[&1u32, &2u32])) => "Sheep(3)");
    assert_eq!(grass, Grass(3));
    assert_eq!(make::which(Type::of::<Sheep>(), &grass, &[]).unwrap().signature(), "make(Type<Sheep>, Grass, u32...)");
}

#[test]
fn lists_and_unions_work_on_types() {
    #[dispatch]
    fn bits(ty: Type<dyn Any>) -> u32;
    #[method(T in [u8, i64])]
    fn bits<T>(_: Type<T>) -> u32 {
        T::BITS
    }
    #[method]
    fn bits(#[one_of(bool, dyn Pet)] _: Type<dyn Any>) -> u32 {
        1
    }
    assert_calls!([bits(Type::of::<u8>()), bits(Type::of::<i64>()), bits(Type::of::<bool>()), bits(Type::of::<dyn Pet>())] => [8, 64, 1, 1]);
}
