//! `cast_into`, the cast that keeps ownership.

use crate::support::{Guard, Log};
use crate::zoo::*;
use multidispatch::{CastInto, abstract_type, subtype, type_of};
use std::any::Any;
use std::ptr;
use std::rc::Rc;
use std::sync::Arc;
use std::thread;

#[abstract_type]
trait Cargo {}

#[abstract_type]
trait Labelled {
    fn label(&self) -> &'static str;
}

/// Its alignment moves it within an `Rc` or an `Arc`.
#[subtype(Cargo)]
#[repr(align(64))]
struct Crate(Guard);

#[subtype]
impl Labelled for Crate {
    fn label(&self) -> &'static str {
        self.0.name
    }
}

macro_rules! for_each_pointer {
    ($($module:ident: $pointer:ident,)*) => {$(
        mod $module {
            use super::*;

            #[test]
            fn it_goes_down_up_and_across() {
                let being: $pointer<dyn Being> = $pointer::new(Sheep(2));
                let animal = being.cast_into::<dyn Animal>().unwrap();
                assert_eq!(animal.sound(), "baa");
                let food = animal.cast_into::<dyn Edible>().unwrap();
                assert_eq!(food.calories(), 200);
                let any = food.cast_into::<dyn Any>().ok().unwrap();
                let sheep = any.cast_into::<Sheep>().unwrap();
                assert_eq!(*sheep, Sheep(2));
                assert_eq!(format!("{:?}", sheep.cast_into::<dyn Being>().unwrap()), "Sheep(2)");
            }

            #[test]
            fn a_value_of_no_size_is_cast_too() {
                let pet: $pointer<dyn Pet> = $pointer::new(Cat);
                assert_eq!(pet.cast_into::<dyn Hunter>().unwrap().sound(), "meow");
            }

            #[test]
            fn the_value_stays_in_place_and_is_dropped_once() {
                let log = Log::default();
                let cargo: $pointer<dyn Cargo> = $pointer::new(Crate(log.guard("crate")));
                let address = &raw const *cargo;
                let labelled = cargo.cast_into::<dyn Labelled>().ok().unwrap();
                assert!(ptr::addr_eq(&raw const *labelled, address));
                assert_eq!((labelled.label(), log.take()), ("crate", vec![]));
                drop(labelled);
                assert_eq!(log.take(), ["crate"]);
            }

            #[test]
            fn a_pointer_that_does_not_fit_is_given_back() {
                let log = Log::default();
                let cargo: $pointer<dyn Cargo> = $pointer::new(Crate(log.guard("crate")));
                let address = &raw const *cargo;
                let cargo = cargo.cast_into::<Sheep>().unwrap_err().cast_into::<dyn Animal>().unwrap_err();
                assert!(ptr::addr_eq(&raw const *cargo, address) && log.take().is_empty());
                drop(cargo);
                assert_eq!(log.take(), ["crate"]);
            }
        }
    )*};
}

for_each_pointer! {
    boxed: Box,
    counted: Rc,
    atomic: Arc,
}

#[test]
fn a_shared_pointer_keeps_its_counts() {
    let sheep = Rc::new(Sheep(1));
    let weak = Rc::downgrade(&sheep);
    let food = (Rc::clone(&sheep) as Rc<dyn Being>).cast_into::<dyn Edible>().unwrap();
    assert_eq!((Rc::strong_count(&food), Rc::weak_count(&food)), (2, 1));
    drop((sheep, food));
    assert!(weak.upgrade().is_none());
}

#[test]
fn send_and_sync_can_be_kept_or_dropped() {
    let being: Arc<dyn Being + Send + Sync> = Arc::new(Sheep(1));
    let food = Arc::clone(&being).cast_into::<dyn Edible + Send + Sync>().unwrap();
    assert_eq!(thread::spawn(move || food.calories()).join().unwrap(), 100);
    assert_eq!(being.cast_into::<dyn Animal>().unwrap().sound(), "baa");

    let any: Box<dyn Any + Send> = Box::new(Dog);
    let pet = any.cast_into::<dyn Pet + Send>().unwrap();
    assert_eq!(thread::spawn(move || pet.sound()).join().unwrap(), "woof");
}

#[test]
fn an_open_generic_type_is_cast_through_its_abstract_types() {
    #[abstract_type]
    trait Holds<T> {}
    #[subtype(Cargo, Holds<T>)]
    struct Barrel<T>(T);

    let cargo: Box<dyn Cargo> = Box::new(Barrel(String::from("oil")));
    let Err(cargo) = cargo.cast_into::<dyn Holds<u8>>() else { panic!("it holds a string") };
    let holds = cargo.cast_into::<dyn Holds<String>>().ok().unwrap();
    assert_eq!(type_of(&*holds).name(), "Barrel<String>");
    assert_eq!(holds.cast_into::<Barrel<String>>().ok().unwrap().0, "oil");
}
