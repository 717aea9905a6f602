//! `#[method(of = f::<T>)]`, which adds to one instance from outside the block.

use super::stores::*;
use crate::support::{AMBIGUOUS, assert_calls, kind};
use multidispatch::{dispatch, method, subtype};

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

    #[dispatch]
    pub fn side<T>(a: &dyn Store<T>, b: &dyn Store<T>) -> &'static str;
    #[method(priority = 2)]
    fn side<T>(_: &One<T>, _: &dyn Store<T>) -> &'static str {
        "left"
    }
    #[method(priority = 1)]
    fn side<T>(_: &dyn Store<T>, _: &One<T>) -> &'static str {
        "right"
    }
}

#[test]
fn it_joins_one_instance_and_keeps_its_name() {
    #[method(of = ops::class::<u8>)]
    fn of_a_byte(one: &One<u8>) -> String {
        format!("byte {}", one.0)
    }
    assert_calls!(ops::class(&One(1u8)) => "byte 1", ops::class(&One('a')) => "store");
    assert_eq!(of_a_byte(&One(2)), "byte 2");
}

#[test]
fn a_list_joins_several_instances() {
    #[method(of = ops::class::<T>, T in [f32, f64])]
    fn of_floats<T>(row: &Row<T>) -> String {
        format!("{:.1}", row.0.iter().sum::<T>())
    }
    assert_calls!(
        ops::class(&Row(vec![1f32, 2.0])) => "3.0",
        ops::class(&Row(vec![0.5f64])) => "0.5",
        ops::class(&Row(vec!['a'])) => "store",
    );
}

#[test]
fn it_shadows_the_blocks_method_and_reaches_that_first() {
    #[method(of = ops::class::<u16>)]
    fn wrapped(pair: &Pair<u16>) -> String {
        format!("<{}>", next_method!(pair))
    }
    assert_calls!(ops::class(&Pair(1u16, 2)) => "<pair>", ops::class(&Pair('a', 'b')) => "pair");
    assert_eq!(ops::class::<u16>::methods().len(), 3);
    ops::class::<u16>::check().assert_unambiguous();
}

#[test]
fn a_more_specific_method_in_the_block_still_wins_and_hands_on_to_it() {
    #[dispatch]
    mod chain {
        use super::*;
        #[dispatch]
        pub fn path<T>(store: &dyn Store<T>) -> String;
        #[method]
        fn path<T>(pair: &Pair<T>) -> String {
            format!("pair {}", try_next_method!(pair).unwrap_or_default())
        }
    }
    #[method(of = chain::path::<u8>)]
    fn of_ordered_bytes(_: &dyn Ordered<u8>) -> String {
        "ordered".into()
    }
    assert_calls!(chain::path(&Pair(1u8, 2)) => "pair ordered", chain::path(&Pair(1i8, 2)) => "pair ");
}

#[test]
fn two_from_outside_with_one_signature_are_ambiguous() {
    #[method(of = ops::class::<u32>)]
    fn one(_: &Pair<u32>) -> String {
        "one".into()
    }
    #[method(of = ops::class::<u32>)]
    fn another(_: &Pair<u32>) -> String {
        "another".into()
    }
    assert_calls!(kind(ops::class::try_call(&Pair(1u32, 2))) => AMBIGUOUS);
}

#[test]
fn it_takes_the_priority_of_what_it_shadows() {
    #[method(of = ops::side::<u8>)]
    fn heir(_: &One<u8>, _: &dyn Store<u8>) -> &'static str {
        "heir"
    }
    assert_calls!(ops::side(&One(1u8), &One(2)) => "heir");
}

#[test]
fn a_priority_of_its_own_counts_instead_and_it_still_shadows() {
    #[method(of = ops::side::<i8>, priority = 0)]
    fn modest(_: &One<i8>, _: &dyn Store<i8>) -> &'static str {
        "modest"
    }
    assert_calls!(ops::side(&One(1i8), &One(2)) => "right", ops::side(&One(1i8), &Pair(2, 3)) => "modest");
}

#[test]
fn it_can_be_symmetric_and_for_a_type_that_fits_one_instance() {
    struct Bits;
    #[subtype]
    impl Store<bool> for Bits {}
    #[method(of = ops::side::<bool>, symmetric)]
    fn with_bits(_: &Bits, _: &Pair<bool>) -> &'static str {
        "bits"
    }
    assert_calls!(ops::side(&Bits, &Pair(true, true)) => "bits", ops::side(&Pair(true, true), &Bits) => "bits");
}

#[test]
fn static_opens_a_parameter_that_is_only_passed_through() {
    #[dispatch]
    mod open {
        use super::*;
        #[dispatch]
        pub fn or_else<R: 'static, const N: usize>(_: &dyn std::any::Any, default: [R; N]) -> [R; N] {
            default
        }
    }
    #[method(of = open::or_else::<u8, 2>)]
    fn split(word: &u16, _: [u8; 2]) -> [u8; 2] {
        word.to_be_bytes()
    }
    assert_calls!(open::or_else(&258u16, [0u8; 2]) => [1, 2], open::or_else(&258u16, [0u8; 3]) => [0; 3]);
}
