//! A `Box`, `Rc` or `Arc` with a forwarding impl runs only a method that names it.

use crate::support::{NO_METHOD, assert_calls, kind, labels};
use multidispatch::{ErrorKind, abstract_type, add_method, dispatch, method, subtype};
use std::any::Any;
use std::rc::Rc;
use std::sync::Arc;

const BOXED: Option<ErrorKind> = Some(ErrorKind::BoxedArgument);

/// The tests, for the `Sensor` in scope.
macro_rules! tests {
    () => {
        struct Gauge;

        #[subtype]
        impl Sensor for Gauge {
            fn read(&self) -> u8 {
                7
            }
        }

        fn boxed() -> Box<dyn Sensor> {
            Box::new(Gauge)
        }

        #[dispatch]
        fn class(_: &dyn Sensor) -> &'static str;
        labels! { class: (_: &dyn Sensor) => "sensor", (_: &Gauge) => "gauge", }

        #[test]
        fn each_pointer_forwards_and_is_refused() {
            let (rc, arc): (Rc<dyn Sensor>, Arc<dyn Sensor + Send>) = (Rc::new(Gauge), Arc::new(Gauge));
            let pointers: [&dyn Sensor; 7] =
                [&boxed(), &rc, &arc, &Box::new(Gauge), &Rc::new(Gauge), &Arc::new(Gauge), &Box::new(boxed())];
            for pointer in pointers {
                assert_calls! {
                    pointer.read() => 7,
                    class(&*boxed()) => "gauge",
                    [kind(class::try_call(pointer)), kind(class::which(pointer))] => [BOXED; 2],
                }
            }
            assert!(class::try_call(&boxed()).unwrap_err().to_string().contains("&*"));
        }

        #[test]
        fn an_owned_pointer_to_a_pointer_is_refused() {
            #[dispatch]
            fn keep(_: Box<dyn Sensor>) {}
            assert_calls!([kind(keep::try_call(boxed())), kind(keep::try_call(Box::new(boxed())))] => [None, BOXED]);
        }

        #[test]
        fn a_method_may_name_one_pointer() {
            #[dispatch]
            fn level(_: &dyn Sensor) -> u8 {
                0
            }
            #[method]
            fn level(pointer: &Box<dyn Sensor>) -> u8 {
                pointer.read() + level(&**pointer)
            }
            assert_calls! {
                [level(&Gauge), level(&boxed())] => [0, 7],
                [kind(level::try_call(&Box::new(Gauge))), kind(level::try_call(&Rc::new(Gauge)))] => [BOXED; 2],
            }
        }

        #[test]
        fn a_method_that_names_it_opens_no_other() {
            #[dispatch]
            fn pair(a: &dyn Sensor, b: &dyn Sensor) -> &'static str;
            labels! { pair:
                (_: &dyn Sensor, _: &dyn Sensor) => "sensors",
                <T: Sensor>(_: &T, _: &T) => "alike",
                (_: &Box<dyn Sensor>, _: &Gauge) => "named",
            }
            assert_calls! {
                [pair(&Gauge, &Gauge), pair(&boxed(), &Gauge)] => ["alike", "named"],
                [kind(pair::try_call(&Gauge, &boxed())), kind(pair::try_call(&boxed(), &boxed()))] => [NO_METHOD; 2],
            }
        }

        #[test]
        fn a_run_time_method_names_it_until_it_is_removed() {
            #[dispatch]
            fn level(_: &dyn Sensor) -> u8 {
                0
            }
            assert_calls!(level(&Gauge) => 0, kind(level::try_call(&Rc::new(Gauge))) => BOXED);
            let added = add_method!(level, |pointer: &Rc<Gauge>| pointer.read());
            assert_calls!(level(&Rc::new(Gauge)) => 7);
            level::remove_method(&added);
            assert_calls!(level(&Gauge) => 0, kind(level::try_call(&Rc::new(Gauge))) => BOXED);
        }

        #[test]
        fn it_is_refused_among_rest_arguments() {
            #[dispatch]
            fn count(#[rest] all: &[&dyn Sensor]) -> usize {
                all.len()
            }
            for at in 0..12 {
                let (pointer, mut all) = (boxed(), [&Gauge as &dyn Sensor; 12]);
                assert_calls!(count(&all) => 12);
                all[at] = &pointer;
                assert_calls!(kind(count::try_call(&all)) => BOXED);
            }
        }

        #[test]
        fn next_method_does_not_take_it_further() {
            #[dispatch]
            fn pass(_: &dyn Sensor) -> Option<ErrorKind> {
                None
            }
            #[method]
            fn pass(_: &Gauge) -> Option<ErrorKind> {
                assert_eq!(next_method!(&Gauge), None);
                kind(try_next_method!(&Rc::new(Gauge)))
            }
            #[method]
            fn pass(pointer: &Box<dyn Sensor>) -> Option<ErrorKind> {
                kind(try_next_method!(pointer))
            }
            assert_calls!([pass(&Gauge), pass(&boxed())] => [BOXED, NO_METHOD]);
        }

        #[test]
        fn invoke_does_not_widen_it() {
            #[dispatch]
            fn named(_: &dyn Sensor) -> &'static str;
            labels! { named: (_: &dyn Sensor) => "sensor", (_: &Box<dyn Sensor>) => "box", }
            assert_calls! {
                class::invoke::<dyn Sensor>(&Gauge).unwrap() => "sensor",
                [kind(class::invoke::<dyn Sensor>(&boxed())), kind(class::invoke::<Gauge>(&boxed()))] => [BOXED; 2],
                named::invoke::<Box<dyn Sensor>>(&boxed()).unwrap() => "box",
                kind(named::invoke::<dyn Sensor>(&boxed())) => Some(ErrorKind::NotASubtype),
            }
        }

        #[test]
        fn a_projection_that_returns_it_is_refused() {
            struct Socket(Box<dyn Sensor>, bool);
            fn plugged(socket: &Socket) -> &dyn Sensor {
                if socket.1 { &*socket.0 } else { &socket.0 }
            }
            #[dispatch]
            fn poll(#[select(plugged as dyn Sensor)] _: &Socket) {}
            assert_calls!([true, false].map(|derefs| kind(poll::try_call(&Socket(boxed(), derefs)))) => [None, BOXED]);
        }
    };
}

mod by_hand {
    use super::*;

    #[abstract_type]
    #[auto_impl::auto_impl(Box, Rc, Arc)]
    trait Device {}

    #[subtype]
    impl Device for Gauge {}

    #[abstract_type]
    trait Sensor: Device {
        fn read(&self) -> u8;
    }

    macro_rules! forward {
        ($($pointer:ident)*) => {$(
            #[subtype]
            impl<T: Sensor + ?Sized> Sensor for $pointer<T> {
                fn read(&self) -> u8 {
                    (**self).read()
                }
            }
        )*};
    }
    forward!(Box Rc Arc);

    tests!();

    #[test]
    fn it_is_refused_as_an_ancestor_too() {
        #[dispatch]
        fn start(_: &dyn Device) {}
        #[dispatch]
        fn look(_: &dyn Any) {}
        let pointer: &dyn Sensor = &boxed();
        assert_calls! {
            [kind(start::try_call(&Gauge)), kind(look::try_call(&Gauge))] => [None; 2],
            [kind(start::try_call(pointer)), kind(look::try_call(pointer))] => [BOXED; 2],
        }
    }
}

mod by_auto_impl {
    use super::*;

    #[abstract_type]
    #[auto_impl::auto_impl(Box, Rc, Arc)]
    trait Sensor {
        fn read(&self) -> u8;
    }

    tests!();
}
