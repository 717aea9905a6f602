//! Methods that select on a parameter that may borrow, by spellings that do not show it.

use multidispatch::{dispatch, method};
use std::any::Any;

trait Pick<W> {
    type Out: Copy + 'static;
}

impl<W: Copy + 'static> Pick<W> for () {
    type Out = W;
}

#[dispatch]
mod ops {
    use super::*;

    #[dispatch]
    pub fn projected<K: Pick<W> + 'static, W>(_: &dyn Any) -> Option<K::Out> {
        None
    }

    #[method]
    fn projected<K: Pick<W>, W>(value: &K::Out) -> Option<K::Out> {
        Some(*value)
    }

    #[dispatch]
    pub fn raw<K: 'static, W: Any + Copy>(_: &dyn Any) -> Option<W> {
        None
    }

    #[method]
    fn raw<K, W: Any + Copy>(pair: &(K, r#W)) -> Option<W> {
        Some(pair.1)
    }
}

#[test]
fn an_associated_type_that_depends_on_it_is_not_taken_for_another() {
    assert_eq!(ops::projected::<(), u64>(&1u64), Some(1));
    assert_eq!(ops::projected::<(), f64>(&1u64), None);
    assert_eq!(ops::projected::<(), f64>(&1f64), Some(1.0));
}

#[test]
fn nor_is_the_parameter_under_another_spelling() {
    assert_eq!(ops::raw::<(), u64>(&((), 1u64)), Some(1));
    assert_eq!(ops::raw::<(), f64>(&((), 1u64)), None);
}
