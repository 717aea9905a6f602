//! Each pointer form, and who owns the value on the way.

use crate::support::{AMBIGUOUS, Guard, Log, NO_METHOD, assert_calls, kind, panic_text};
use crate::zoo::*;
use multidispatch::{ErrorKind, abstract_type, dispatch, method, subtype};
use std::any::Any;
use std::rc::Rc;
use std::sync::Arc;
use std::thread;

#[abstract_type]
trait Parcel {}

#[abstract_type]
trait Labelled {
    fn label(&self) -> &'static str;
}

#[subtype(Parcel)]
struct Crate(Guard);

/// Its alignment moves the value away from the counts of an `Rc`.
#[subtype(Parcel)]
#[repr(align(128))]
struct Barrel(Guard);

#[subtype(Parcel)]
struct Stray {
    _guard: Guard,
}

#[subtype]
impl Labelled for Barrel {
    fn label(&self) -> &'static str {
        self.0.name
    }
}

macro_rules! owning_pointers {
    ($($test:ident: $pointer:ident $(+ $marker:ident)*,)*) => {$(
        #[test]
        fn $test() {
            #[dispatch]
            fn open(parcel: $pointer<dyn Parcel $(+ $marker)*>, log: &Log) -> &'static str;
            #[method]
            fn open(parcel: $pointer<Crate>, log: &Log) -> &'static str {
                log.push("body");
                parcel.0.name
            }
            #[method]
            fn open(parcel: $pointer<dyn Labelled $(+ $marker)*>, log: &Log) -> &'static str {
                log.push("body");
                parcel.label()
            }
            let log = Log::default();
            assert_calls! {
                open($pointer::new(Crate(log.guard("crate"))), &log) => "crate",
                log.take() => ["body", "crate"],
                open($pointer::new(Barrel(log.guard("barrel"))), &log) => "barrel",
                log.take() => ["body", "barrel"],
                kind(open::try_call($pointer::new(Stray { _guard: log.guard("stray") }), &log)) => NO_METHOD,
                log.take() => ["stray"],
            }
        }
    )*};
}

owning_pointers! {
    a_box_is_dropped_once: Box,
    a_send_box_is_dropped_once: Box + Send,
    a_sync_box_is_dropped_once: Box + Sync,
    a_send_sync_box_is_dropped_once: Box + Sync + Send,
    an_rc_is_dropped_once: Rc,
    a_send_rc_is_dropped_once: Rc + Send,
    an_arc_is_dropped_once: Arc,
    a_send_sync_arc_is_dropped_once: Arc + Send + Sync,
}

#[test]
fn mutable_references_reach_the_callers_values() {
    #[dispatch]
    fn graze(eater: &mut dyn Being, food: &mut (dyn Being + Send));
    #[method]
    fn graze(sheep: &mut Sheep, grass: &mut Grass) {
        sheep.0 += std::mem::take(&mut grass.0);
    }
    #[method]
    fn graze(_: &mut dyn Hunter, prey: &mut dyn Any) {
        prey.downcast_mut::<Sheep>().unwrap().0 -= 1;
    }
    let (mut sheep, mut grass) = (Sheep(1), Grass(5));
    for _ in 0..2 {
        graze(&mut sheep, &mut grass);
        graze(&mut Wolf, &mut sheep);
    }
    assert_eq!((sheep, grass), (Sheep(4), Grass(0)));
}

#[test]
fn shared_pointers_keep_their_identity_and_counts() {
    #[dispatch]
    fn pair(a: Rc<dyn Being>, b: Arc<dyn Any + Send + Sync>) -> (Rc<dyn Edible>, Arc<Grass>);
    #[method]
    fn pair(a: Rc<dyn Edible>, b: Arc<Grass>) -> (Rc<dyn Edible>, Arc<Grass>) {
        (a, b)
    }
    let (sheep, grass) = (Rc::new(Sheep(2)), Arc::new(Grass(3)));
    let weak = Rc::downgrade(&sheep);
    for _ in 0..2 {
        let (a, b) = pair(sheep.clone(), grass.clone());
        assert!(std::ptr::addr_eq(&*a, &*sheep) && Arc::ptr_eq(&b, &grass));
        assert_eq!((a.calories(), Rc::strong_count(&sheep), Arc::strong_count(&grass)), (200, 2, 2));
    }
    drop(sheep);
    assert!(weak.upgrade().is_none());
}

#[test]
fn a_method_keeps_or_drops_send_and_sync() {
    #[dispatch]
    fn call(animal: &(dyn Being + Send + Sync)) -> &'static str;
    #[method]
    fn call(pet: &(dyn Pet + Sync)) -> &'static str {
        thread::scope(|scope| scope.spawn(|| pet.sound()).join().unwrap())
    }
    #[method]
    fn call(animal: &dyn Animal) -> &'static str {
        animal.sound()
    }
    assert_calls!(call(&Dog) => "woof", call(&Wolf) => "howl");
    assert_eq!(call::which(&Dog as &dyn Being).unwrap().signature(), "call(Pet)");
}

#[test]
fn a_box_without_an_allocation_is_narrowed() {
    #[dispatch]
    fn keep(being: Box<dyn Being>) -> Box<dyn Animal>;
    #[method]
    fn keep(animal: Box<dyn Animal>) -> Box<dyn Animal> {
        animal
    }
    assert_calls!(keep(Box::new(Cat)).sound() => "meow", keep(Box::new(Sheep(1))).sound() => "baa");
}

#[test]
fn every_kind_of_failure_drops_each_argument_once() {
    #[dispatch]
    fn ship(a: Box<dyn Parcel>, note: Guard, b: Rc<dyn Parcel>);
    #[method]
    fn ship(_: Box<Crate>, _: Guard, _: Rc<dyn Parcel>) {}
    #[method]
    fn ship(_: Box<dyn Parcel>, _: Guard, _: Rc<Crate>) {}

    let log = Log::default();
    let dropped = || {
        let mut names = log.take();
        names.sort_unstable();
        names
    };
    let (note, good, bad) = (|| log.guard("note"), |name| Crate(log.guard(name)), |name| Barrel(log.guard(name)));
    assert_calls! {
        kind(ship::try_call(Box::new(good("a")), note(), Rc::new(good("b")))) => AMBIGUOUS,
        dropped() => ["a", "b", "note"],
        kind(ship::invoke::<Crate, Crate>(Box::new(bad("a")), note(), Rc::new(good("b")))) => Some(ErrorKind::NotASubtype),
        dropped() => ["a", "b", "note"],
        panic_text(|| ship(Box::new(bad("a")), note(), Rc::new(bad("b")))).contains("ship(Barrel, Barrel)") => true,
        dropped() => ["a", "b", "note"],
    }
}
