//! Errors of lists, written out and named.

use multidispatch::*;
use std::any::Any;

type_list!(pub Floats = [f32, f64]);
type_list!(Numbers = [i64, ..Floats]);

#[test]
fn a_named_list_is_spliced() {
    #[dispatch] fn rank(_: &dyn Any) -> u8 { 0 }
    #[method] fn rank(#[one_of(..Numbers)] _: &dyn Any) -> u8 { 1 }
    #[method(T in [u8, ..Floats])] fn rank<T>(_: &T) -> u8 { 2 }

    assert_eq!([rank(&'a'), rank(&1i64), rank(&1u8), rank(&1.0)], [0, 1, 2, 2]);
}

#[test]
fn constants_are_written_out() {
    #[dispatch] fn length(a: &dyn Any) -> usize;
    #[method(N in [2, 3])] fn length<const N: usize>(_: &[u8; N]) -> usize { N }

    assert_eq!([length(&[0u8; 2]), length(&[0u8; 3])], [2, 3]);
}

#[test]
fn every_parameter_of_a_type_has_a_list() {
    #[abstract_type] trait Shape {}
    #[subtype(Shape, T in [u8], U in Floats)] struct Pair<T, U>(T, U);

    assert!(isa::<dyn Shape>(&Pair(1u8, 1.0) as &dyn Any));
}
