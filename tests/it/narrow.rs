//! `Type::narrow`, the checked inverse of `widen`.

use crate::zoo::*;
use multidispatch::{Type, dispatch, method, type_of};
use std::any::Any;

#[test]
fn it_undoes_widen() {
    let being = Type::of::<Cat>().widen::<dyn Being>();
    assert_eq!(being.narrow::<Cat>(), Some(Type::of::<Cat>()));
    assert_eq!(being.narrow::<dyn Pet>().unwrap(), being);
    assert_eq!(being.narrow::<dyn Any>(), Some(being.erase()));
}

#[test]
fn it_refuses_a_type_that_is_not_under_the_bound() {
    let wolf = Type::of::<Wolf>().erase();
    assert!(wolf.narrow::<dyn Pet>().is_none() && wolf.narrow::<Dog>().is_none());
}

#[test]
fn an_abstract_type_is_under_itself_and_not_under_its_children() {
    let animal = Type::of::<dyn Animal>().erase();
    assert!(animal.narrow::<dyn Animal>().is_some() && animal.narrow::<dyn Being>().is_some());
    assert!(animal.narrow::<dyn Pet>().is_none());
}

#[test]
fn it_crosses_the_hierarchy_to_an_argument() {
    #[dispatch]
    fn is_meat(_: Type<dyn Edible>) -> bool {
        false
    }
    #[method]
    fn is_meat(_: Type<Sheep>) -> bool {
        true
    }
    let beings: [&dyn Being; 3] = [&Sheep(1), &Grass(1), &Wolf];
    assert_eq!(beings.map(|being| type_of(being).narrow::<dyn Edible>().map(is_meat)), [Some(true), Some(false), None]);
}
