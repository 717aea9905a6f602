//! `type_list!`, and the uses of a list.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

#[subtype(Shape)] struct Grid<T, const N: usize>([T; N]);
#[dispatch] fn draw(a: &dyn Shape);
#[dispatch] fn show(a: &dyn std::any::Any);

type_list!(Floats = [f32, f64]);
type_list!(Wide = [i64, f64]);

type_list!(Unequal [f32]); // error
type_list!(Round = (f32, f64)); // error
type_list!(Empty = []); // error
type_list!(Twice = [f32, f32]); // error
type_list!(Spliced = [..Floats, ..Floats]); // error
type_list!(Overlapping = [..Floats, ..Wide]); // error
type_list!(Again = [..Floats, f32]); // error
type_list!(Numbers = [1, 2]); // error

#[method(T in [Floats])] fn show<T>(_: &T) {} // error
#[method] fn show(#[one_of(Floats)] _: &dyn std::any::Any) {} // error
#[method(T in [..Floats, ..Wide])] fn draw<T>(_: &Grid<T, 1>) {} // error
#[method(N in Floats)] fn draw<const N: usize>(_: &Grid<u8, N>) {} // error
#[method(T in Floats)] fn draw<T>(_: &T) {} // 2 errors
#[method] fn draw(#[one_of(..Floats)] _: &dyn Shape) {} // 2 errors
#[method] fn show(#[one_of(..Floats, ..Floats)] _: &dyn std::any::Any) {} // error
#[method(T in Twice)] fn show<T>(_: &T) {}
#[method(T in Empty)] fn show<T>(_: &T) {}

#[abstract_type] trait Real {}
#[subtype(T in [..Floats, ..Wide])] impl<T> Real for T {} // error

fn main() {}
