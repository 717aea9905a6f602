//! Threads that meet an instance for the first time.

use super::stores::*;
use crate::support::together;
use multidispatch::{add_method, dispatch, method};

#[dispatch]
mod ops {
    use super::*;
    #[dispatch]
    pub fn bytes<T>(_: &dyn Store<T>) -> usize {
        0
    }
    #[method]
    fn bytes<T>(_: &Pair<T>) -> usize {
        2 * size_of::<T>()
    }
}

#[test]
fn racing_first_calls_of_several_instances_agree() {
    fn call<const N: usize>() {
        assert_eq!([ops::bytes(&Pair([0u8; N], [0; N])), ops::bytes(&One([0u8; N]))], [2 * N, 0]);
    }
    let calls = [call::<1>, call::<2>, call::<3>, call::<4>, call::<5>, call::<6>, call::<7>, call::<8>];
    together(8, |number| calls.iter().cycle().skip(number / 2).take(40).for_each(|call| call()));
}

#[test]
fn racing_additions_to_a_new_instance_all_land_in_it() {
    together(8, |number| {
        add_method!(ops::bytes::<char>, |one: &One<char>| next_method!(one) + (1 << number));
        assert_ne!(ops::bytes(&One('a')) & (1 << number), 0);
    });
    assert_eq!((ops::bytes(&One('a')), ops::bytes::<char>::methods().len()), (255, 10));
}
