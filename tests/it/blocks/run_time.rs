//! `add_method!` on an instance.

use super::stores::*;
use crate::support::{Log, assert_calls};
use multidispatch::{Method, add_method, dispatch, method};

#[dispatch]
mod ops {
    use super::*;
    #[dispatch]
    pub fn class<T>(_: &dyn Store<T>) -> String {
        "store".into()
    }
    #[method]
    fn class<T>(_: &Pair<T>) -> String {
        "pair".into()
    }
}
use ops::class;

#[test]
fn only_that_instance_sees_it_and_can_remove_it() {
    assert_calls!(class(&One(1u8)) => "store");
    let added = add_method!(class::<u8>, |one: &One<u8>| one.0.to_string());
    assert_calls!(class(&One(1u8)) => "1", class(&One('a')) => "store");
    assert!(!class::<char>::remove_method(&added));
    assert!(class::<u8>::remove_method(&added));
    assert_calls!(class(&One(1u8)) => "store");
}

#[test]
fn it_shadows_a_method_from_outside_which_shadows_the_blocks() {
    #[method(of = class::<u16>)]
    fn outside(pair: &Pair<u16>) -> String {
        format!("outside {}", next_method!(pair))
    }
    let added = add_method!(class::<u16>, |pair: &Pair<u16>| format!("added {}", next_method!(pair)));
    assert_calls!(class(&Pair(1u16, 2)) => "added outside pair");
    assert!(class::<u16>::remove_method(&added));
    assert_calls!(class(&Pair(1u16, 2)) => "outside pair");
}

#[test]
fn generic_code_adds_to_the_instance_that_it_is_in() {
    fn teach<T: ToString + 'static>() -> Method {
        add_method!(class::<T>, |one: &One<T>| one.0.to_string())
    }
    let (signed, float) = (teach::<i64>(), teach::<f64>());
    assert_calls!(class(&One(-1i64)) => "-1", class(&One(0.5)) => "0.5", class(&One(true)) => "store");
    assert_eq!([signed.signature(), float.signature()], ["class(One<i64>)", "class(One<f64>)"]);
}

#[test]
fn removal_drops_the_closure_and_spares_the_blocks_methods() {
    let log = Log::default();
    let guard = log.guard("closure");
    let added = add_method!(class::<u32>, |_: &Pair<u32>| {
        let guard = &guard;
        guard.name.to_owned()
    });
    assert_eq!(class(&Pair(1u32, 2)), "closure");
    let removed: Vec<_> = class::<u32>::methods().into_iter().filter(class::<u32>::remove_method).collect();
    assert_eq!((removed, log.take()), (vec![added], vec!["closure"]));
    assert_calls!(class(&Pair(1u32, 2)) => "pair");
}
