//! So many types that every cache grows, and then spills into the next.

use crate::support::together;
use multidispatch::{Type, abstract_type, add_method, cast, dispatch, method, subtype, type_of};
use std::any::Any;

#[abstract_type]
trait Token {}

#[abstract_type]
trait Numbered {
    fn number(&self) -> usize;
}

#[subtype(Token, impl Numbered)]
struct Nth<const HIGH: usize, const LOW: usize>;

#[subtype]
impl<const HIGH: usize, const LOW: usize> Numbered for Nth<HIGH, LOW> {
    fn number(&self) -> usize {
        20 * HIGH + LOW
    }
}

const COUNT: usize = 400;

/// Values of different types, each at the index of its number.
fn tokens() -> Vec<&'static (dyn Token + Sync)> {
    macro_rules! square {
        ($($n:literal)*) => { square!(@rows [$($n)*] $($n)*) };
        (@rows $lows:tt $($high:literal)*) => { [$(square!(@row $high $lows)),*].concat() };
        (@row $high:literal [$($low:literal)*]) => { [$(&Nth::<$high, $low> as &(dyn Token + Sync)),*] };
    }
    square!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19)
}

/// Scattered tuples of indices. In the first `COUNT`, each index comes once in each position.
fn tuples<const N: usize>(count: usize) -> impl Iterator<Item = [usize; N]> + Clone {
    let tuple = |n: usize| std::array::from_fn(|at| (n * [1, 7, 11, 13, 17, 19][at] + at * (n / COUNT)) % COUNT);
    (0..count).map(tuple)
}

#[test]
fn one_argument() {
    #[dispatch]
    fn number(token: &dyn Token) -> Option<usize>;
    #[method]
    fn number(token: &dyn Numbered) -> Option<usize> {
        Some(token.number())
    }
    #[method]
    fn number(_: &Nth<19, 0>) -> Option<usize> {
        None
    }
    let tokens = tokens();
    // Each new type is followed by all the old ones, so no step of growth can lose or mix them.
    for index in (0..COUNT).flat_map(|newest| (0..=newest).rev()) {
        assert_eq!(number(tokens[index]), Some(index).filter(|&index| index != 380));
    }
}

#[test]
fn two_arguments_from_many_threads() {
    #[dispatch]
    fn pair(a: &dyn Token, b: &dyn Token) -> (bool, [usize; 2]);
    #[method]
    fn pair(a: &dyn Numbered, b: &dyn Numbered) -> (bool, [usize; 2]) {
        (false, [a.number(), b.number()])
    }
    #[method]
    fn pair<T: Numbered>(a: &T, b: &T) -> (bool, [usize; 2]) {
        (true, [a.number(), b.number()])
    }
    let tokens = tokens();
    together(4, |thread| {
        for [a, b] in tuples(6000).cycle().skip(1500 * thread).take(12_000) {
            assert_eq!(pair(tokens[a], tokens[b]), (a == b, [a, b]));
        }
    });
}

#[test]
fn four_arguments_with_next_method_and_invoke() {
    #[dispatch]
    fn four(a: &dyn Token, b: &dyn Token, c: &dyn Token, d: &dyn Token) -> [usize; 4];
    #[method]
    fn four(a: &dyn Numbered, b: &dyn Token, c: &dyn Numbered, _: &dyn Token) -> [usize; 4] {
        [a.number(), cast::<dyn Numbered>(b).unwrap().number(), c.number(), 0]
    }
    #[method]
    fn four(a: &dyn Numbered, b: &dyn Token, c: &dyn Numbered, d: &dyn Numbered) -> [usize; 4] {
        let [a, c, last] = [a, c, d].map(|token| cast::<dyn Token>(token).unwrap());
        let [a, b, c, _] = next_method!(a, b, c, last);
        [a, b, c, d.number()]
    }
    let tokens = tokens();
    for indices in tuples(2000).cycle().take(4000) {
        let [a, b, c, d] = indices.map(|index| tokens[index]);
        assert_eq!(four(a, b, c, d), indices);
        let invoked = four::invoke::<dyn Numbered, dyn Token, dyn Numbered, dyn Token>(a, b, c, d);
        assert_eq!(invoked.unwrap(), [indices[0], indices[1], indices[2], 0]);
    }
}

#[test]
fn rest_arguments() {
    #[dispatch]
    fn numbers(#[rest] tokens: &[&dyn Token]) -> Vec<usize>;
    #[method]
    fn numbers(#[rest] tokens: &[&dyn Numbered]) -> Vec<usize> {
        tokens.iter().map(|token| token.number()).collect()
    }
    let tokens = tokens();
    for (n, indices) in tuples::<6>(2000).enumerate().cycle().take(4000) {
        let indices = &indices[..n % 7];
        assert_eq!(numbers(&indices.iter().map(|&index| tokens[index] as _).collect::<Vec<_>>()), indices);
    }
}

#[test]
fn types_and_unnamed_values() {
    #[dispatch]
    fn is_of(_: Type<dyn Token>, _: &dyn Any) -> bool {
        false
    }
    #[method]
    fn is_of<T>(_: Type<T>, _: &T) -> bool {
        true
    }
    let tokens = tokens();
    for [a, b] in tuples(2000).cycle().take(4000) {
        assert_eq!(is_of(type_of(tokens[a] as &dyn Token), tokens[b] as &dyn Any), a == b);
    }
}

#[test]
fn a_change_of_methods_reaches_every_cache() {
    #[dispatch]
    fn second(_: &dyn Token, _: &dyn Token) -> Option<usize> {
        None
    }
    let tokens = tokens();
    let expect = |is_added: bool| {
        for [a, b] in tuples(1500).cycle().take(3000) {
            assert_eq!(second(tokens[a], tokens[b]), is_added.then_some(b));
        }
    };
    expect(false);
    let added = add_method!(second, |_: &dyn Token, b: &dyn Numbered| Some(b.number()));
    expect(true);
    second::remove_method(&added);
    expect(false);
}
