//! Type, const and lifetime parameters, `where` clauses and `impl Trait`.

use super::stores::*;
use crate::support::{NO_METHOD, assert_calls, kind};
use crate::zoo::*;
use multidispatch::{Type, abstract_type, dispatch, method, subtype};
use std::any::Any;
use std::fmt::Display;
use std::rc::Rc;
use std::sync::Arc;

#[test]
fn a_type_parameter_is_inferred_from_a_dispatched_type() {
    #[dispatch]
    mod ops {
        use super::*;
        #[dispatch]
        pub fn last<T: Clone>(_: &dyn Store<T>) -> Option<T> {
            None
        }
        #[method]
        fn last<T: Clone>(pair: &Pair<T>) -> Option<T> {
            Some(T::clone(&pair.1))
        }
    }
    assert_calls!(
        ops::last(&Pair(1, 2)) => Some(2),
        ops::last(&Pair("a", "b")) => Some("b"),
        ops::last(&One(1)) => None,
    );
}

#[test]
fn a_type_parameter_is_inferred_from_the_result() {
    #[dispatch]
    mod ops {
        use super::*;
        #[dispatch]
        pub fn weight<R: From<u32>>(being: &dyn Being) -> R;
        #[method]
        fn weight<R: From<u32>>(sheep: &Sheep) -> R {
            sheep.0.into()
        }
    }
    let (whole, real): (u64, f64) = (ops::weight(&Sheep(3)), ops::weight(&Sheep(4)));
    assert_eq!((whole, real), (3, 4.0));
}

#[test]
fn a_const_parameter_can_be_in_every_place() {
    #[abstract_type]
    trait Vector<const N: usize> {}
    #[subtype(Vector<N>)]
    struct Axis<const N: usize>(usize);
    #[subtype(Vector<N>)]
    struct Zero<const N: usize>;

    struct Space;
    #[dispatch]
    impl Space {
        #[dispatch]
        fn moved<const N: usize>(_: &dyn Vector<N>, point: [u8; N]) -> [u8; N] {
            point
        }
        #[method]
        fn moved<const N: usize>(axis: &Axis<N>, mut point: [u8; N]) -> [u8; N] {
            point[axis.0 % N] += 1;
            point
        }
    }
    assert_calls!(
        Space::moved(&Axis(2), [0, 0]) => [1, 0],
        Space::moved(&Axis(2), [0, 0, 0]) => [0, 0, 1],
        Space::moved(&Zero, [7]) => [7],
    );
}

#[test]
fn a_result_borrows_by_a_named_or_an_elided_lifetime() {
    #[dispatch]
    mod ops {
        use super::*;
        #[dispatch]
        pub fn first_or<'a, T>(_: &'a dyn Store<T>, default: &'a T) -> &'a T {
            default
        }
        #[method]
        fn first_or<'a, T>(pair: &'a Pair<T>, _: &'a T) -> &'a T {
            &pair.0
        }
        #[dispatch]
        pub fn items<T>(store: &mut dyn Store<T>) -> &mut [T];
        #[method]
        fn items<T>(row: &mut Row<T>) -> &mut [T] {
            &mut row.0
        }
    }
    assert_calls!(ops::first_or(&Pair(1, 2), &0) => &1, ops::first_or(&One(1), &0) => &0);
    let mut row = Row(vec![2, 1]);
    ops::items(&mut row).sort_unstable();
    assert_eq!(row.0, [1, 2]);
}

#[test]
fn a_where_clause_holds_in_the_methods_which_may_ask_less() {
    #[dispatch]
    mod ops {
        use super::*;
        #[dispatch]
        pub fn total<T>(store: &dyn Store<T>) -> T
        where
            T: Default,
            for<'a> &'a T: std::ops::Add<Output = T>;
        #[method]
        fn total<T>(pair: &Pair<T>) -> T
        where
            for<'a> &'a T: std::ops::Add<Output = T>,
        {
            &pair.0 + &pair.1
        }
        #[method]
        fn total<T: Default>(_: &Row<T>) -> T {
            T::default()
        }
    }
    assert_calls!(ops::total::<u8>(&Pair(1, 2)) => 3, ops::total::<f64>(&Row(vec![])) => 0.0);
}

#[test]
fn a_where_clause_alone_is_enough_for_a_block() {
    #[dispatch]
    mod ops {
        use super::*;
        #[dispatch]
        pub fn legs(_: &dyn Being) -> u8
        where
            u8: Copy,
        {
            4
        }
    }
    assert_calls!(ops::legs(&Dog) => 4);
}

#[test]
fn impl_trait_is_passed_through() {
    #[dispatch]
    mod ops {
        use super::*;
        #[dispatch]
        pub fn greet(being: &dyn Being, name: impl Display, finish: impl FnOnce(String) -> usize) -> usize;
        #[method]
        fn greet(animal: &dyn Animal, name: impl Display, finish: impl FnOnce(String) -> usize) -> usize {
            finish(format!("{} {name}", animal.sound()))
        }
    }
    let name = String::from("Rex");
    assert_calls!(ops::greet(&Dog, &name, |text| text.len()) => 8, ops::greet(&Wolf, 1, |_| name.len()) => 3);
    assert_eq!(kind(ops::greet::try_call(&Grass(1), 1, |_| 0)), NO_METHOD);
}

#[test]
fn a_reference_to_the_functions_parameter_means_that_one_type() {
    #[dispatch]
    mod ops {
        use super::*;
        #[dispatch]
        pub fn get<T: Copy + 'static>(_: &dyn Any) -> Option<T> {
            None
        }
        #[method]
        fn get<T: Copy + 'static>(value: &T) -> Option<T> {
            Some(*value)
        }
    }
    assert_calls!(ops::get::<u8>(&1u8) => Some(1), ops::get::<u8>(&'a') => None, ops::get::<char>(&'a') => Some('a'));
}

#[test]
fn every_pointer_and_a_type_can_be_generic() {
    #[dispatch]
    mod ops {
        use super::*;
        #[dispatch]
        pub fn gather<T: Copy>(a: Box<dyn Store<T>>, b: Rc<dyn Store<T>>, c: Arc<dyn Store<T> + Send>) -> [T; 3];
        #[method]
        fn gather<T: Copy>(a: Box<One<T>>, b: Rc<Pair<T>>, c: Arc<One<T>>) -> [T; 3] {
            [a.0, b.1, c.0]
        }
        #[dispatch]
        pub fn capacity<T>(_: Type<dyn Store<T>>) -> Option<u8> {
            None
        }
        #[method]
        fn capacity<T>(_: Type<Pair<T>>) -> Option<u8> {
            Some(2)
        }
    }
    assert_calls!(ops::gather(Box::new(One(1)), Rc::new(Pair(0, 2)), Arc::new(One(3))) => [1, 2, 3]);
    assert_calls!(
        ops::capacity::<u8>(Type::of::<Pair<u8>>()) => Some(2),
        ops::capacity::<u8>(Type::of::<dyn Ordered<u8>>()) => None,
    );
}

#[test]
fn an_instance_coerces_to_a_fn_pointer() {
    #[dispatch]
    mod ops {
        use super::*;
        #[dispatch]
        pub fn width<T>(_: &dyn Store<T>) -> usize {
            size_of::<T>()
        }
    }
    let width: fn(&dyn Store<u16>) -> usize = ops::width;
    assert_calls!(width(&One(1)) => 2);
}
