//! `#[dispatch] mod`: generic functions with their methods. Each case calls through a `pub fn call` of the block.

mod impls;

crate::harness::twin! {
    type_and_const_parameters {
        #[dispatch] mod ops {
            use super::*;
            #[dispatch] fn repeat<T: Clone, const N: usize>(_: &dyn Shape, item: T) -> [T; N];
            #[method] fn repeat<T: Clone, const N: usize>(_: &Rock, item: T) -> [T; N] {
                std::array::from_fn(|_| T::clone(&item))
            }
            pub fn call() -> ([u8; 2], [char; 1]) { (repeat(&Rock, 1), repeat::<char, 1>(&Rock, 'x')) }
        }
    } run(ops::call()) == ([1, 1], ['x']);

    a_parameter_in_a_dispatched_type {
        #[abstract_type] trait Store<T> {}
        #[subtype(Store<T>)] struct Slot<T>(T);
        #[dispatch] mod ops {
            use super::*;
            #[dispatch] fn read<T: Copy + 'static>(_: &dyn Store<T>) -> T;
            #[method] fn read<T: Copy + 'static>(slot: &Slot<T>) -> T { slot.0 }
            pub fn call() -> (u8, char) { (read(&Slot(1u8)), read(&Slot('x'))) }
        }
        only_plain! { impl<T> Store<T> for Slot<T> {} const _: &dyn Store<u8> = &Slot(0); }
    } run(ops::call()) == (1, 'x');

    where_clauses_and_associated_types {
        #[dispatch] mod ops {
            use super::*;
            #[dispatch] fn last<I, F>(_: &dyn Shape, items: I, show: F) -> Option<(I::Item, String)>
            where I: IntoIterator<Item: Debug>, F: for<'a> Fn(&'a I::Item) -> String;
            #[method] fn last<I, F>(_: &Rock, items: I, show: F) -> Option<(I::Item, String)>
            where I: IntoIterator<Item: Debug>, F: for<'a> Fn(&'a I::Item) -> String {
                let item: I::Item = items.into_iter().last()?;
                let text = show(&item);
                Some((item, text))
            }
            pub fn call() -> Option<(u8, String)> { last(&Rock, [1, 2], |n| format!("<{n}>")) }
        }
    } run(ops::call()) == Some((2, "<2>"));

    parameters_that_borrow_or_are_unsized {
        #[dispatch] mod ops {
            use super::*;
            #[dispatch] fn print<'a, W: Write, T: Display + ?Sized>(_: &dyn Shape, out: W, value: &'a T) -> &'a T;
            #[method] fn print<'a, W: Write, T: Display + ?Sized>(_: &Rock, mut out: W, value: &'a T) -> &'a T {
                write!(out, "{value}").unwrap();
                value
            }
            pub fn call() -> String { let mut text = String::new(); print(&Rock, &mut text, "a").to_owned() + &text }
        }
    } run(ops::call()) == "aa";

    impl_trait_in_parameters {
        #[dispatch] mod ops {
            use super::*;
            #[dispatch] fn join<T: Display>(_: &dyn Shape, a: T, b: impl Iterator<Item = impl Display>, c: &impl Debug)
                -> String;
            #[method] fn join<T: Display>(_: &Rock, a: T, b: impl Iterator<Item = impl Display>, c: &impl Debug)
                -> String { format!("{a} {} {c:?}", b.last().unwrap()) }
            pub fn call() -> String { let text = String::from("xy"); join::<u8>(&Rock, 1, text.chars(), &Some(&text)) }
        }
    } run(ops::call()) == r#"1 y Some("xy")"#;

    a_parameter_that_only_the_caller_names {
        #[dispatch] mod ops {
            use super::*;
            #[dispatch] fn size<T>(_: &dyn Shape) -> usize { size_of::<T>() }
            pub fn call() -> [usize; 3] {
                let pointer: fn(&dyn Shape) -> usize = size::<u32>;
                [size::<u8>(&Rock), size::<u16>(&Rock), pointer(&Rock)]
            }
        }
    } run(ops::call()) == [1, 2, 4];

    a_static_is_shared_by_all_instances {
        #[dispatch] mod ops {
            use super::*;
            use std::sync::atomic::{AtomicU8, Ordering::Relaxed};
            #[dispatch] fn count<T>(_: &dyn Shape, _: T) -> u8 {
                static CALLS: AtomicU8 = AtomicU8::new(0);
                CALLS.fetch_add(1, Relaxed)
            }
            pub fn call() -> [u8; 2] { [count(&Rock, 'x'), count(&Rock, "x")] }
        }
    } run(ops::call()) == [0, 1];

    async_functions {
        #[dispatch] mod ops {
            use super::*;
            #[dispatch] async fn echo<T: Send>(_: &dyn Shape, value: T, n: Noisy) -> T;
            #[method(priority = -1)]
            async fn echo<T: Send>(_: &dyn Shape, value: T, _: Noisy) -> T { pause().await; value }
            #[method] async fn echo<T: Send>(rock: &Rock, value: T, _: Noisy) -> T {
                next_method!(rock, value, Noisy("inner")).await
            }
            pub fn call() { let future = echo(&Rock, "value", Noisy("outer")); note("made"); note(block_on(future)) }
        }
    } run(notes(ops::call)) == "made inner outer value";

    lists_unions_and_rest_slices {
        #[dispatch] mod ops {
            use super::*;
            #[dispatch] fn sizes<T>(_: T, _: &dyn Any, _: &dyn Any, #[rest] more: &[&dyn Shape]) -> [usize; 3];
            #[method(U in [u16, u32])]
            fn sizes<T, U>(_: T, _: &U, #[one_of(u8, i8)] _: &dyn Any, #[rest] more: &[&Rock]) -> [usize; 3] {
                [size_of::<T>(), size_of::<U>(), more.len()]
            }
            pub fn call() -> [usize; 3] { sizes(0u64, &0u16, &0u8, &[&Rock]) }
        }
    } run(ops::call()) == [8, 2, 1];

    drop_order {
        #[dispatch] mod ops {
            use super::*;
            #[dispatch] fn take<T>(a: T, b: Box<dyn Shape>, c: impl Sized) -> usize;
            #[method] fn take<T>(_: T, _b: Box<Noisy>, _: impl Sized) -> usize { Noisy("tail").0.len() }
            pub fn call() { take(Noisy("a"), Box::new(Noisy("b")), Noisy("c")); }
        }
    } run(notes(ops::call)) == "tail c b a";

    fragments_in_methods_and_in_other_items {
        macro_rules! define { ($e:expr, $t:ty, $p:pat, $n:ident) => {
            #[dispatch] mod ops {
                use super::*;
                const SCALED: usize = $e * 2;
                type Object<'a> = &'a $t;
                fn helper(_: Object<'_>) -> usize { $e * 3 }
                #[dispatch] fn size<T>(_: &$t, _: [T; $e * 2], _: &Result<usize, usize>) -> usize;
                #[method] fn size<T>(_: &Rock, _: [T; $e * 2], &$p: &Result<usize, usize>) -> usize {
                    #![allow(unused_mut)]
                    assert!($n > 0);
                    $e * $n
                }
                pub fn call() -> [usize; 3] { [SCALED, helper(&Rock), size(&Rock, [(); 10], &Err(4))] }
            }
        } }
        define!(7 - 2, dyn Shape + Send, Ok(n) | Err(n), n);
    } run(ops::call()) == [10, 15, 20];

    other_items_are_left_alone {
        #[dispatch] mod ops {
            //! An inner doc comment.
            #![allow(non_upper_case_globals)]
            use super::*;
            const one: u8 = 1;
            #[derive(Default)] struct Unit { n: u8 }
            impl Unit { fn size(&self) -> u8 { self.n + 2 } }
            macro_rules! three { () => { fn three() -> u8 { 3 } } }
            three!();
            mod inner { pub(super) fn size() -> u8 { super::one + 3 } }
            #[abstract_type] trait Flat { fn five(&self) -> u8 { 5 } }
            #[subtype] impl Flat for Rock {}
            #[dispatch] fn size<T: Into<u8>>(_: &dyn Shape, n: T) -> u8 { n.into() }
            pub fn call() -> [u8; 6] {
                [one, Unit::default().size(), three(), inner::size(), Rock.five(), size(&Rock, 6)]
            }
        }
    } run(ops::call()) == [1, 2, 3, 4, 5, 6];

    a_function_without_parameters_takes_methods_from_outside {
        #[dispatch] mod ops {
            use super::*;
            #[dispatch] pub fn size(_: &dyn Shape) -> u8 { 1 }
        }
        #[method(of = ops::size)] fn of_rock(_: &Rock) -> u8 { 2 }
    } run([ops::size(&Square(0)), either!(ops::size, of_rock)(&Rock)]) == [1, 2];

    methods_from_outside_for_one_instance {
        #[dispatch] mod ops {
            use super::*;
            #[dispatch] pub fn echo<T: 'static>(_: &dyn Shape, value: T) -> T { value }
        }
        macro_rules! define { ($e:expr) => {
            #[method(of = ops::echo::<[u8; $e * 2]>)] fn zeroes(_: &Rock, _: [u8; $e * 2]) -> [u8; 4] { [0; $e * 2] }
        } }
        define!(1 + 1);
    } run((ops::echo(&Rock, 'x'), either!(ops::echo, zeroes)(&Rock, [1u8; 4]))) == ('x', [0; 4]);

    cfg_on_items_and_parameters {
        #[dispatch] mod ops {
            use super::*;
            #[cfg(false)] #[dispatch] fn pick<T>(_: &dyn Absent) {}
            #[dispatch] #[cfg(true)] fn pick<T, #[cfg(false)] U>(_: &dyn Shape, #[cfg(false)] u: U, t: T) -> (u8, T);
            #[cfg(false)] #[method] fn pick<T>(_: &Absent, t: T) -> (u8, T) { (1, t) }
            #[method] #[cfg_attr(true, cfg(false))] fn pick<T>(_: &Rock, t: T) -> (u8, T) { (2, t) }
            #[method] fn pick<T>(_: &Rock, t: T) -> (u8, T) { #![cfg(false)] (3, t) }
            #[method] #[cfg(test)] fn pick<T, #[cfg(false)] U>(_: &Rock, #[cfg(false)] u: U, t: T) -> (u8, T) { (4, t) }
            pub fn call() -> (u8, char) { pick(&Rock, 'x') }
        }
    } run(ops::call()) == (4, 'x');

    cfg_attr_around_our_attributes {
        #[dispatch] mod ops {
            use super::*;
            #[dispatch] fn print<T: Display>(_: &dyn Shape, t: T, #[cfg_attr(test, plain)] out: &mut dyn Write) -> bool;
            #[cfg_attr(test, method)] fn print<T: Display>(_: &Rock, t: T, out: &mut dyn Write) -> bool {
                write!(out, "{t}").is_ok()
            }
            #[cfg_attr(false, method)]
            pub fn call() -> String { let mut text = String::new(); print(&Rock, 1, &mut text); text }
        }
    } run(ops::call()) == "1";

    #[deny(warnings)]
    lint_attributes_and_imports {
        #[dispatch] mod ops {
            super::only_ours! { use multidispatch::{dispatch, method}; }
            use crate::support::{Rock, Shape};
            #[deprecated] type Old = u8;
            #[dispatch] #[expect(unused_variables)] fn fallback<T>(idle: &dyn Shape, t: T) -> u8 { 1 }
            #[dispatch] #[allow(deprecated)] fn size<T>(_: &dyn Shape, n: Old, t: T) -> u8;
            #[method] #[expect(deprecated)] fn size<T>(_: &Rock, n: Old, #[expect(unused_variables)] t: T) -> u8 { n }
            pub fn call() -> [u8; 2] { [fallback(&Rock, ()), size(&Rock, 2, ())] }
        }
    } run(ops::call()) == [1, 2];

    track_caller {
        #[dispatch] mod ops {
            use super::*;
            #[dispatch] #[track_caller] fn place<T>(_: &dyn Shape, _: T) -> u32;
            #[method(priority = -1)] #[track_caller]
            fn place<T>(_: &dyn Shape, _: T) -> u32 { Location::caller().line() }
            #[method] #[track_caller] fn place<T>(rock: &Rock, t: T) -> u32 { next_method!(rock, t) }
            pub fn call() -> [u32; 2] {
                [line!().abs_diff(place(&Rock, ())),
                 line!().abs_diff(either!(place::try_call(&Rock, ()).unwrap(), place(&Rock, ())))]
            }
        }
    } run(ops::call()) == [0, 0];

    instrument_in_either_order {
        #[dispatch] mod ops {
            use super::*;
            #[dispatch] #[tracing::instrument] fn fallback<T: Debug>(shape: &dyn Shape, t: T) -> String { spans() }
            #[dispatch] fn above<T: Debug>(_: &dyn Shape, t: T) -> String;
            #[tracing::instrument] #[method] fn above<T: Debug>(rock: &Rock, t: T) -> String { spans() }
            #[dispatch] fn below<T: Debug>(_: &dyn Shape, t: T) -> String;
            #[method] #[tracing::instrument] fn below<T: Debug>(rock: &Rock, t: T) -> String { spans() }
            pub fn call() -> [String; 3] { [fallback(&Rock, 1), above(&Rock, 1), below(&Rock, 1)] }
        }
    } run(traced(ops::call)) == ["fallback(shape, t)", "above(rock, t)", "below(rock, t)"];

    names_in_a_body {
        mod other { pub fn size() -> u8 { 100 } }
        #[dispatch] mod ops {
            use super::*;
            #[dispatch] fn size<F, R>(_: &dyn Shape, size: F, r: R) -> u8;
            #[method(priority = -1)] fn size<F, R>(_: &dyn Shape, _: F, _: R) -> u8 { 1 }
            #[method] fn size<F, R>(rock: &Rock, list: F, thunk: R) -> u8 {
                use other::*;
                fn nested<F: Into<u8>>(f: F) -> u8 { f.into() }
                size() + nested(10) + next_method!(rock, list, thunk)
            }
            pub fn call() -> u8 { size(&Rock, (), ()) }
        }
    } run(ops::call()) == 111;

    attributes_by_path_without_a_prelude {
        #[::multidispatch::dispatch] #[no_implicit_prelude] mod ops {
            use crate::support::Rock;
            #[::multidispatch::dispatch] fn echo<T>(_: &dyn crate::support::Shape, value: T) -> T;
            #[::multidispatch::method] fn echo<T>(_: &Rock, value: T) -> T { value }
            pub fn call() -> u8 { echo(&Rock, 1) }
        }
    } run(ops::call()) == 1;
}
