//! Generic abstract types, listed impls, open generic types and listed methods.

use crate::support::{NO_METHOD, assert_calls, kind, labels, names};
use multidispatch::{Type, abstract_type, cast, dispatch, isa, method, subtype, type_of};
use std::any::Any;
use std::fmt::Debug;

#[abstract_type]
trait Store {}

#[abstract_type]
trait Holds<T>: Store {
    fn top(&self) -> T;
}

struct Pile<T>(T);

#[subtype(T in [i64, f64])]
impl<T> Store for Pile<T> {}

#[subtype(T in [i64, f64])]
impl<T> Holds<T> for Pile<T> {
    fn top(&self) -> T {
        self.0
    }
}

#[subtype(T in [u8, char], N in [2, 3])]
impl<T, const N: usize> Store for [T; N] {}

#[abstract_type]
trait Printable {
    fn print(&self) -> String;
}

#[subtype(Store, impl Printable, where T: Debug)]
struct Wrapper<T>(T);

#[subtype]
impl<T: Debug + 'static> Printable for Wrapper<T> {
    fn print(&self) -> String {
        format!("{:?}", self.0)
    }
}

#[test]
fn the_parameters_of_an_abstract_type_are_invariant() {
    #[dispatch]
    fn peek(store: &dyn Store) -> i64;
    #[method]
    fn peek(store: &dyn Holds<i64>) -> i64 {
        store.top()
    }
    assert_calls!(peek(&Pile(4i64)) => 4, kind(peek::try_call(&Pile(4.0))) => NO_METHOD);
    assert!(!Type::of::<dyn Holds<i64>>().is_subtype_of(Type::of::<dyn Holds<f64>>()));
    assert_eq!(names(&Type::of::<Pile<f64>>().supertypes()), ["Holds<f64>", "Store", "Any"]);
}

#[test]
fn listed_impls_are_known_and_open_ones_are_not() {
    let known = ["Pile<f64>", "Pile<i64>", "[char; 2]", "[char; 3]", "[u8; 2]", "[u8; 3]"];
    assert!(isa::<dyn Printable>(&Wrapper(1u8) as &dyn Store));
    assert_eq!(names(&Type::of::<dyn Store>().concrete_subtypes()), known);
}

#[test]
fn several_lists_give_their_product() {
    #[dispatch]
    fn layout(store: &dyn Store) -> (usize, usize);
    #[method(T in [u8, char], N in [2, 3])]
    fn layout<T, const N: usize>(_: &[T; N]) -> (usize, usize) {
        (size_of::<T>(), N)
    }
    assert_calls!([layout(&[0u8; 2]), layout(&[0u8; 3]), layout(&['a'; 2]), layout(&['a'; 3])] => [(1, 2), (1, 3), (4, 2), (4, 3)]);
    assert_eq!(layout::methods().len(), 4);
}

#[test]
fn a_listed_body_needs_no_bounds() {
    #[dispatch]
    fn sum(a: &dyn Store, b: &dyn Store) -> String;
    #[method(T in [i64, f64])]
    fn sum<T>(a: &Pile<T>, b: &dyn Holds<T>) -> String {
        format!("{:?}", a.0 + b.top() + T::from(1u8))
    }
    assert_calls! {
        [sum(&Pile(1i64), &Pile(2i64)), sum(&Pile(1.0), &Pile(2.0))] => ["4", "4.0"],
        kind(sum::try_call(&Pile(1i64), &Pile(2.0))) => NO_METHOD,
    }
}

#[test]
fn a_list_stands_beside_a_diagonal() {
    #[dispatch]
    fn tag(n: &dyn Any, a: &dyn Any, b: &dyn Any) -> u32;
    #[method(N in [u8, u16])]
    fn tag<N, T>(_: &N, _: &T, _: &T) -> u32 {
        N::BITS
    }
    assert_calls!(tag(&0u16, &'a', &'b') => 16, kind(tag::try_call(&0u8, &'a', &1)) => NO_METHOD);
}

#[test]
fn every_instance_of_an_open_type_describes_itself() {
    #[dispatch]
    fn show(store: &dyn Store) -> String;
    #[method]
    fn show(store: &dyn Printable) -> String {
        store.print()
    }
    #[method]
    fn show(store: &Wrapper<bool>) -> String {
        if store.0 { "yes" } else { "no" }.into()
    }
    assert_calls!([show(&Wrapper('a')), show(&Wrapper([1, 2])), show(&Wrapper(true))] => ["'a'", "[1, 2]", "yes"]);

    let store: &dyn Store = &Wrapper(Some(1u8));
    assert_eq!(type_of(store).name(), "Wrapper<Option<u8>>");
    assert_eq!(names(&type_of(store).parents()), ["Printable", "Store"]);
    assert_eq!(cast::<dyn Printable>(store).unwrap().print(), "Some(1)");
}

#[test]
fn instances_of_an_open_type_differ_to_a_diagonal() {
    #[dispatch]
    fn same(a: &dyn Store, b: &dyn Any) -> &'static str;
    labels! { same: <T>(_: &T, _: &T) => "same", }
    assert_calls! {
        same(&Wrapper(1i8), &Wrapper(2i8)) => "same",
        kind(same::try_call(&Wrapper(1i8), &Wrapper(2i16))) => NO_METHOD,
    }
}

#[test]
fn a_bare_instance_is_only_an_any_whatever_was_called_before() {
    #[dispatch]
    fn class(x: &dyn Any) -> &'static str;
    labels! { class: (_: &dyn Any) => "any", (_: &dyn Store) => "store", (_: &Wrapper<i8>) => "named", }
    assert_calls! {
        [class(&Wrapper(1u64)), class(&Wrapper(1i8)), class(&Pile(1.0))] => ["any", "named", "store"],
        isa::<dyn Printable>(&Wrapper(1u64) as &dyn Store) => true,
        isa::<dyn Printable>(&Wrapper(1u64)) => false,
        Type::of::<Wrapper<u64>>().is_subtype_of(Type::of::<dyn Store>()) => false,
    }
}

#[test]
fn a_described_and_a_bare_type_are_cached_apart() {
    #[dispatch]
    fn class(ty: Type<dyn Any>) -> &'static str;
    labels! { class: (_: Type<dyn Any>) => "any", (_: Type<dyn Printable>) => "printable", }
    assert_calls!(class(type_of(&Wrapper(1u32) as &dyn Store)) => "printable", class(Type::of::<Wrapper<u32>>()) => "any");
}
