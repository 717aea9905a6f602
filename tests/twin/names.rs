//! Nothing that the user imports, shadows or declares redirects what we generate, and we hide nothing of theirs.

/// Uses each macro once, and names nothing from a prelude. `everything()` gives `[1, 2, 3, 4, 5, 6]`.
macro_rules! use_everything {
    ($twin:ident { $($surroundings:tt)* }) => {
        crate::harness::twin! {
            #[allow(dead_code, unused_macros, unused_imports, nonstandard_style)]
            $twin {
                $($surroundings)*

                #[abstract_type] trait Thing { fn weight(&self) -> i16 { 1 } }
                #[subtype(Thing)] struct Closed;
                #[subtype(Thing)] struct Open<T>(T);
                only_plain! { impl Thing for Closed {} impl<T> Thing for Open<T> {} }
                #[subtype(T in [i16])] impl<T: 'static> Thing for [T; 1] { fn weight(&self) -> i16 { 2 } }

                #[dispatch] fn weigh(_: &dyn Thing, _: &dyn Thing) -> i16;
                #[method(priority = -1)] fn weigh(a: &dyn Thing, _: &dyn Thing) -> i16 { Thing::weight(a) }
                #[method(symmetric)] fn weigh(a: &Closed, b: &[i16; 1]) -> i16 { next_method!(a, b) + 2 }
                #[dispatch] async fn later(_: &dyn Shape) -> i16 { 4 }
                #[dispatch] fn many(#[rest] _: &[&dyn Thing]) -> i16;
                #[method] fn many(#[rest] _: &[&Closed]) -> i16 { 5 }
                #[dispatch] fn added(_: &dyn Thing, n: i16) -> i16;

                fn everything() -> [i16; 6] {
                    add_method!(added, |_: &Closed, n: i16| n);
                    let (open, listed) = (Thing::weight(&Open(())), Thing::weight(&[0i16]));
                    [open, listed, weigh(&Closed, &[0i16]), block_on(later(&Rock)), many(&[&Closed]), added(&Closed, 6)]
                }
            } run(everything()) == [1, 2, 3, 4, 5, 6];
        }
    };
}

use_everything!(prelude_types_and_variants {
    struct Option; struct Some; struct None; struct Result; struct Ok; struct Err; struct Vec; struct String;
    struct Box; struct Rc; struct Arc; struct Pin; struct Type; struct Method; struct PhantomData;
    fn drop() {} fn size_of() {}
});

use_everything!(prelude_traits {
    trait Any {} trait Send {} trait Sync {} trait Sized {} trait Copy {} trait Clone {} trait Into {} trait From {}
    trait Fn {} trait FnMut {} trait FnOnce {} trait Future {} trait Default {} trait Drop {} trait Iterator {}
});

use_everything!(primitive_types {
    struct bool; struct usize; struct u8; struct u32; struct u64; struct i32; struct str;
});

use_everything!(crates { mod core {} mod std {} mod alloc {} mod multidispatch {} mod inventory {} });

use_everything!(a_module_named_diagnostic { mod diagnostic {} });

use_everything!(modules_named_like_tools { mod clippy {} mod rustfmt {} mod rust_analyzer {} });

use_everything!(standard_macros {
    macro_rules! line { () => {} } macro_rules! file { () => {} } macro_rules! column { () => {} }
    macro_rules! concat { () => {} } macro_rules! stringify { () => {} } macro_rules! module_path { () => {} }
    macro_rules! panic { () => {} } macro_rules! unreachable { () => {} } macro_rules! assert { () => {} }
    macro_rules! vec { () => {} } macro_rules! submit { () => {} } macro_rules! compile_error { () => {} }
});

// Hygiene does not keep a binding from being read as a constant's pattern.
use_everything!(constants_named_like_our_locals {
    const list: () = (); const context: () = (); const thunk: () = (); const origin: () = (); const site: () = ();
    const mirror: () = (); const error: () = (); const arguments: () = (); const closure: () = ();
    const method: () = (); const value: () = (); const result: () = (); const this: () = (); const argument0: () = ();
});

use_everything!(types_named_like_generic_parameters { struct F; struct R; struct A; struct B; struct Member; });

use_everything!(blanket_methods_by_value {
    trait Greedy: Sized {
        fn end(self) {} fn add(self) {} fn method(self) {} fn thunk(self) {} fn select(self) {} fn run(self) {}
        fn call(self) {} fn next(self) {} fn pass(self) {} fn swapped(self) {} fn symmetric(self) {} fn which(self) {}
        fn priority(self) {} fn into(self) {} fn clone(self) {} fn check(self) {} fn methods(self) {} fn matrix(self) {}
        fn remove_method(self) {} fn unwrap(self) {} fn map(self) {} fn get(self) {} fn type_id(self) {}
    }
    impl<T> Greedy for T {}
});

use_everything!(blanket_methods_by_reference_and_constants {
    trait Greedy {
        const INFO: () = (); const PARENT: () = (); const NEW: () = (); const NAME: () = (); const CALL: () = ();
        fn new() {} fn of() {} fn describe(&self) {} fn raw(&self) {} fn take(&mut self) {} fn step(&self) {}
        fn value(&self) {} fn rest(&self) {} fn plain(&self) {} fn finish(&self) {} fn erase(&self) {}
    }
    impl<T: ?Sized> Greedy for T {}
});

crate::harness::twin! {
    no_implicit_prelude_around_types {
        #[no_implicit_prelude]
        mod bare {
            #[::multidispatch::abstract_type] pub trait Thing { fn weight(&self) -> u8 { 1 } }
            #[::multidispatch::subtype] impl Thing for char {}
            #[::multidispatch::subtype(T in [u8])] impl<T: 'static> Thing for [T; 1] {}
            #[::multidispatch::subtype(impl Thing)] pub struct Open<T>(pub T);
            #[::multidispatch::subtype] impl<T: 'static> Thing for Open<T> {}
        }
    } run([&'x' as &dyn bare::Thing, &[0u8], &bare::Open(())].map(bare::Thing::weight)) == [1; 3];

    no_implicit_prelude_around_functions {
        #[no_implicit_prelude]
        mod bare {
            use crate::support::{Rock, Shape};
            #[::multidispatch::dispatch] pub fn size(_: &dyn Shape, #[cfg(true)] n: u8) -> u8;
            #[::multidispatch::method] pub fn size(_: &Rock, n: u8) -> u8 { ::std::assert!(n > 0); n }
            #[::multidispatch::dispatch] pub async fn later(_: &dyn Shape) -> u8 { 2 }
        }
    } run([bare::size(&Rock, 1), block_on(bare::later(&Rock))]) == [1, 2];

    a_glob_import_in_a_body {
        mod other {
            #[multidispatch::dispatch] pub fn size(_: &dyn crate::support::Shape) -> u8 { 100 }
        }
        #[dispatch] fn size(_: &dyn Shape) -> u8;
        #[method(priority = -1)] fn size(_: &dyn Shape) -> u8 { 1 }
        #[method] fn size(rock: &Rock) -> u8 { use other::*; size(rock) + next_method!(rock) }
    } run(size(&Rock)) == 101;

    a_named_import_in_a_closure {
        mod other {
            #[multidispatch::dispatch] pub fn size(_: &dyn crate::support::Shape) -> u8 { 100 }
        }
        #[dispatch] fn size(_: &dyn Shape) -> u8;
        #[method(priority = -1)] fn size(_: &dyn Shape) -> u8 { 1 }
    } run({
        add_method!(size, |rock: &Rock| { use other::size; size(rock) + next_method!(rock) });
        size(&Rock)
    }) == 101;

    items_in_a_body_named_like_the_function {
        #[dispatch] fn size(_: &dyn Shape) -> u8;
        #[method(priority = -1)] fn size(_: &dyn Shape) -> u8 { 1 }
        #[method] fn size(rock: &Rock) -> u8 {
            fn size() -> u8 { 10 }
            mod size { pub const BASE: u8 = 100; }
            size::BASE + size() + next_method!(rock)
        }
    } run(size(&Rock)) == 111;

    parameters_and_locals_named_like_the_function {
        #[dispatch] fn size(_: &dyn Shape, size: u8) -> u8;
        #[method(priority = -1)] fn size(_: &dyn Shape, size: u8) -> u8 { size + 1 }
        #[method] fn size(size: &Rock, n: u8) -> u8 { let size = next_method!(size, n); size * 2 }
        #[dispatch] fn shape(shape: &dyn Shape) -> String { format!("{shape:?}") }
    } run((size(&Rock, 2), shape(&Rock))) == (6, "Rock");

    parameters_and_captures_named_like_our_locals {
        #[dispatch] fn sum(origin: &dyn Shape, list: u8, context: u8, thunk: u8, error: u8) -> u8;
    } run({
        let (closure, site, next_method) = (10, 20, 30);
        add_method!(sum, move |_: &Rock, list: u8, context: u8, thunk: u8, origin: u8| {
            list + context + thunk + origin + closure + site + next_method
        });
        sum(&Rock, 1, 2, 3, 4)
    }) == 70;

    helpers_named_like_the_function_with_underscores {
        fn _size() -> u8 { 1 }
        fn __size() -> u8 { 2 }
        #[dispatch] fn size(_: &dyn Shape) -> u8;
        #[method] fn size(_: &Rock) -> u8 { _size() + __size() }
    } run(size(&Rock)) == 3;

    functions_named_like_companions {
        #[dispatch] fn check(_: &dyn Shape) -> u8 { 1 }
        #[dispatch] fn try_call(shape: &dyn Shape) -> u8 { check(shape) + 1 }
        #[dispatch] fn drop(shape: &dyn Shape) -> u8 { try_call(shape) + 1 }
        #[dispatch] fn main(shape: &dyn Shape) -> u8 { drop(shape) + 1 }
    } run(main(&Rock)) == 4;

    raw_and_unicode_identifiers {
        #[abstract_type] #[allow(non_camel_case_types)] trait r#dyn { fn r#fn(&self) -> u8 { 1 } }
        #[subtype] impl r#dyn for Rock {}
        #[dispatch] fn r#match<'r#loop>(r#type: &'r#loop dyn r#dyn, r#in: u8) -> u8;
        #[method(priority = -1)] fn r#match(r#type: &dyn r#dyn, r#in: u8) -> u8 { r#type.r#fn() + r#in }
        #[method] fn r#match(r#type: &Rock, r#in: u8) -> u8 { next_method!(r#type, r#in) }
        #[dispatch] fn größe(_: &dyn Shape, höhe: u8) -> u8 { höhe }
    } run([r#match(&Rock, 1), größe(&Rock, 3)]) == [2, 3];

    relative_paths {
        const BASE: u8 = 1;
        mod inner {
            const BASE: u8 = 10;
            type Byte = u8;
            #[multidispatch::dispatch] pub(super) fn sum(_: &dyn std::any::Any) -> (u8, bool);
            #[multidispatch::method(T in [self::Byte])] pub(super) fn sum<T>(_: &T) -> (self::Byte, bool) {
                (self::BASE + super::BASE, module_path!().ends_with("::inner"))
            }
        }
    } run(inner::sum(&0u8)) == (11, true);

    a_listed_parameters_name_used_for_other_things {
        #[derive(Debug)] #[allow(non_snake_case)] struct Record { T: usize }
        #[derive(Debug)] enum Letter { T }
        #[dispatch] fn describe(_: &dyn Any) -> String;
        #[method(T in [u16])] fn describe<T>(_: &T) -> String {
            fn size<T>() -> usize { size_of::<T>() }
            let record = Record { T: size::<u64>() + size::<T>() };
            format!("{} {:?} {}", record.T, Letter::T, stringify!(T))
        }
    } run(describe(&0u16)) == "10 T T";

    a_listed_parameters_name_used_for_other_things_in_an_impl {
        #[derive(Debug)] enum Letter { T, N }
        #[abstract_type] trait Described { fn describe(&self) -> String; }
        #[subtype(T in [Vec<u8>], N in [2])]
        impl<T: Debug + Default + 'static, const N: usize> Described for [T; N] {
            fn describe(&self) -> String {
                fn size<T, const N: usize>() -> usize { N * size_of::<T>() }
                format!("{} {:?} {:?} {N} {}", size::<u64, 3>(), [Letter::T, Letter::N], T::default(), stringify!(T))
            }
        }
    } run([vec![0u8], vec![]].describe()) == "24 [T, N] [] 2 T";

    a_traits_methods_named_like_ours {
        #[abstract_type] trait Busy {
            fn describe(&self) -> u8 { 1 } fn info(&self) -> u8 { 2 } fn raw(&self) -> u8 { 3 }
        }
        #[subtype] impl Busy for Rock {}
        #[dispatch] fn sum(busy: &dyn Busy) -> u8 { busy.describe() + busy.info() + busy.raw() }
    } run(sum(&Rock)) == 6;

    our_traits_do_not_come_into_a_bodys_scope {
        trait Mine { const INFO: u8 = 1; const PARENT: u8 = 2; fn describe(&self) -> u8 { 3 } }
        impl<T: ?Sized> Mine for T {}
        #[dispatch] fn list(_: &dyn Shape) -> [u8; 3];
        #[method] fn list(shape: &dyn Shape) -> [u8; 3] { [<dyn Shape>::INFO, Rock::PARENT, shape.describe()] }
    } run(list(&Rock)) == [1, 2, 3];
}
