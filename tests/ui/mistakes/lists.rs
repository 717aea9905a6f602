//! Lists of types and constants.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

#[dispatch] fn draw(a: &dyn Shape);

#[subtype(Shape)] struct Grid<T, const N: usize>([T; N]);

#[method(T in [])] fn draw<T>(_: &Grid<T, 1>) {} // error
#[method(T in [u8, i8, u8])] fn draw<T>(_: &Grid<T, 1>) {} // error
#[method(T in [1, 2])] fn draw<T>(_: &Grid<T, 1>) {} // error
#[method(N in [1; 2])] fn draw<const N: usize>(_: &Grid<u8, N>) {} // error
#[method(T in u8)] fn draw<T>(_: &Grid<T, 1>) {} // error
#[method(T in [u8], T in [i8])] fn draw<T>(_: &Grid<T, 1>) {} // error
#[method(U in [u8])] fn draw<T>(_: &Grid<T, 1>) {} // error
#[method] fn draw<const N: usize>(_: &Grid<u8, N>) {} // error
#[method(T in [Rock, u8])] fn draw<T>(_: &T) {} // error

#[subtype(T in [u8])] impl<T, U> Shape for (T, U) {} // error
#[subtype(Shape, T in [u8])] struct Pair<T, U>(T, U); // error

#[subtype(
    Shape,
    A in [1, 2, 3, 4, 5, 6, 7, 8],
    B in [1, 2, 3, 4, 5, 6, 7, 8],
    C in [1, 2, 3, 4, 5, 6, 7, 8],
    D in [1, 2, 3, 4, 5, 6, 7, 8, 9], // error
)]
struct Block<const A: u8, const B: u8, const C: u8, const D: u8>;

fn main() {}
