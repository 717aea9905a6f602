//! The forms of a method's signature, in a block.

use super::stores::*;
use crate::support::{AMBIGUOUS, NO_METHOD, assert_calls, kind};
use crate::zoo::*;
use multidispatch::{dispatch, method};
use std::any::Any;
use std::panic::Location;

#[test]
fn a_union_has_generic_members() {
    #[dispatch]
    mod ops {
        use super::*;
        #[dispatch]
        pub fn is_small<T>(_: &dyn Store<T>) -> bool {
            false
        }
        #[method]
        fn is_small<T>(#[one_of(One<T>, Pair<T>)] _: &dyn Store<T>) -> bool {
            true
        }
    }
    assert_calls!(
        [ops::is_small(&One(1)), ops::is_small(&Pair('a', 'b')), ops::is_small(&Row(vec![1]))] => [true, true, false],
    );
}

#[test]
fn a_rest_slice_is_narrowed() {
    #[dispatch]
    mod ops {
        use super::*;
        #[dispatch]
        pub fn flatten<T: Copy>(#[rest] stores: &[&dyn Store<T>]) -> Vec<T>;
        #[method]
        fn flatten<T: Copy>() -> Vec<T> {
            Vec::new()
        }
        #[method]
        fn flatten<T: Copy>(pair: &Pair<T>, #[rest] ones: &[&One<T>]) -> Vec<T> {
            [pair.0, pair.1].into_iter().chain(ones.iter().map(|one| one.0)).collect()
        }
    }
    assert_calls!(
        ops::flatten::<u8>(&[]) => [0u8; 0],
        ops::flatten(&[&Pair(1, 2), &One(3), &One(4)]) => [1, 2, 3, 4],
        kind(ops::flatten::try_call(&[&One('a')])) => NO_METHOD,
    );
}

#[test]
fn a_symmetric_method_swaps_only_the_dispatched_arguments() {
    struct Joiner<T>(T);
    #[dispatch]
    impl<T: Copy> Joiner<T> {
        #[dispatch]
        fn join(&self, a: &dyn Store<T>, between: T, b: &dyn Store<T>) -> [T; 4];
        #[method(symmetric)]
        fn join(&self, one: &One<T>, between: T, pair: &Pair<T>) -> [T; 4] {
            [self.0, one.0, between, pair.1]
        }
    }
    assert_calls!(
        Joiner(0).join(&One(1), 2, &Pair(9, 3)) => [0, 1, 2, 3],
        Joiner(0).join(&Pair(9, 3), 2, &One(1)) => [0, 1, 2, 3],
    );
}

#[test]
fn a_priority_settles_an_overlap() {
    #[dispatch]
    mod ops {
        use super::*;
        #[dispatch]
        pub fn side<T>(a: &dyn Store<T>, b: &dyn Store<T>) -> &'static str;
        #[method]
        fn side<T>(_: &dyn Ordered<T>, _: &dyn Store<T>) -> &'static str {
            "left"
        }
        #[method(priority = 1)]
        fn side<T>(_: &dyn Store<T>, _: &Pair<T>) -> &'static str {
            "right"
        }
        #[method]
        fn side<T>(_: &dyn Store<T>, _: &Row<T>) -> &'static str {
            "rival"
        }
    }
    assert_calls!(
        ops::side(&Pair(1, 2), &One(3)) => "left",
        ops::side(&Pair(1, 2), &Pair(3, 4)) => "right",
        kind(ops::side::try_call(&Pair(1, 2), &Row(vec![]))) => AMBIGUOUS,
    );
}

#[test]
fn a_further_parameter_is_diagonal() {
    #[dispatch]
    mod ops {
        use super::*;
        #[dispatch]
        pub fn are_alike<T>(_: &dyn Store<T>, _: &dyn Store<T>) -> bool {
            false
        }
        #[method]
        fn are_alike<T, S: Ordered<T>>(_: &S, _: &S) -> bool {
            true
        }
    }
    assert_calls!(
        ops::are_alike(&Pair(1, 2), &Pair(3, 4)) => true,
        ops::are_alike(&Pair(1, 2), &Row(vec![])) => false,
        ops::are_alike(&One('a'), &One('b')) => false,
    );
}

#[test]
fn a_further_parameter_takes_a_list_whose_members_may_be_generic() {
    #[dispatch]
    mod ops {
        use super::*;
        #[dispatch]
        pub fn repeat<T: Copy>(store: &dyn Store<T>, count: &dyn Any) -> Vec<T>;
        #[method(S in [One<T>, Pair<T>], C in [u8, u16])]
        fn repeat<T: Copy, S, C>(store: &S, count: &C) -> Vec<T> {
            vec![store.0; usize::from(*count)]
        }
    }
    assert_calls!(ops::repeat(&One('a'), &2u8) => ['a', 'a'], ops::repeat(&Pair(1, 2), &1u16) => [1]);
    assert_eq!(ops::repeat::<char>::methods().len(), 4);
}

#[test]
fn next_method_climbs_within_the_instance() {
    #[dispatch]
    mod ops {
        use super::*;
        #[dispatch]
        pub fn path<T: ToString>(store: &dyn Store<T>, tail: T) -> String {
            assert_eq!(kind(try_next_method!(store, tail)), NO_METHOD);
            "store".into()
        }
        #[method]
        fn path<T: ToString>(ordered: &dyn Ordered<T>, tail: T) -> String {
            format!("{} ordered {}", tail.to_string(), next_method!(ordered, tail))
        }
        #[method]
        fn path<T: ToString>(pair: &Pair<T>, tail: T) -> String {
            format!("pair {}", next_method!(pair, tail))
        }
    }
    assert_calls!(
        ops::path(&Pair(1, 2), 3) => "pair 3 ordered store",
        ops::path(&Row(vec![]), 'x') => "x ordered store",
    );
}

#[test]
fn a_method_for_values_that_are_both() {
    #[dispatch]
    mod ops {
        use super::*;
        #[dispatch]
        pub fn energy<R: From<u32> + Default>(_: &dyn Being) -> R {
            R::default()
        }
        #[method]
        fn energy<R: From<u32> + Default>(food: &dyn Edible) -> R {
            food.calories().into()
        }
    }
    assert_calls!(ops::energy::<u64>(&Sheep(2)) => 200, ops::energy::<f64>(&Wolf) => 0.0);
}

#[test]
fn track_caller_reaches_methods_inside_and_outside() {
    #[dispatch]
    mod ops {
        use super::*;
        #[dispatch]
        #[track_caller]
        pub fn line<T>(store: &dyn Store<T>) -> u32;
        #[method]
        #[track_caller]
        fn line<T>(_: &One<T>) -> u32 {
            Location::caller().line()
        }
    }
    #[method(of = ops::line::<u8>)]
    #[track_caller]
    fn of_a_pair(_: &Pair<u8>) -> u32 {
        Location::caller().line()
    }
    for _ in 0..3 {
        assert_eq!(ops::line(&One('a')), line!());
        assert_eq!(ops::line(&Pair(1u8, 2)), line!());
    }
}
