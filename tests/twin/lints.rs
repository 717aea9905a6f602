//! A lint attribute reaches the code that it would reach without us, and nothing that we add trips a lint.

crate::harness::twin! {
    #[deny(warnings)]
    allow_above_below_and_inside {
        #[allow(unused_variables)] #[dispatch] fn above(idle: &dyn Shape) -> u8 { 1 }
        #[dispatch] #[allow(unused_variables)] fn below(idle: &dyn Shape) -> u8 { 2 }
        #[dispatch] fn inside(idle: &dyn Shape) -> u8 { #![allow(unused_variables)] 3 }
        #[dispatch] fn size(_: &dyn Shape) -> u8;
        #[method] fn size(idle: &Rock) -> u8 { #![cfg_attr(true, allow(unused_variables))] assert!(line!() > 0); 4 }
    } run([above(&Rock), below(&Rock), inside(&Rock), size(&Rock)]) == [1, 2, 3, 4];

    #[deny(warnings)]
    expect_about_a_body {
        #[dispatch] #[expect(unused_mut, reason = "a test")] fn outer(_: &dyn Shape) -> u8 { let mut n = 1; n }
        #[dispatch] fn inner(_: &dyn Shape) -> u8 { #![expect(unused_variables)] let idle = (); 2 }
        #[dispatch] fn size(_: &dyn Any) -> u8;
        #[method(T in [u8, i8])] #[expect(unused_variables)] fn size<T>(idle: &T) -> u8 { 3 }
        #[dispatch] async fn later(_: &dyn Shape) -> u8;
        #[expect(unused_variables)] #[method] async fn later(idle: &Rock) -> u8 { 4 }
    } run([outer(&Rock), inner(&Rock), size(&0u8), block_on(later(&Rock))]) == [1, 2, 3, 4];

    #[deny(warnings)]
    expect_inside_cfg_attr {
        #[dispatch] #[cfg_attr(true, expect(unused_variables))] fn size(idle: &dyn Shape) -> u8 { 1 }
    } run(size(&Rock)) == 1;

    #[deny(warnings)]
    expect_on_a_parameter {
        #[dispatch]
        fn fallback(#[expect(unused_variables)] idle: &dyn Shape, #[expect(unused_mut)] mut n: u8) -> u8 { n }
        #[dispatch] fn size(_: &dyn Shape, n: u8) -> u8;
        #[method] fn size(#[expect(unused_variables)] idle: &Rock, #[expect(non_snake_case)] N: u8) -> u8 { N }
    } run([fallback(&Rock, 1), size(&Rock, 2)]) == [1, 2];

    #[deny(warnings)]
    names_against_the_conventions {
        #[dispatch] #[allow(non_snake_case)] fn Area(_: &dyn Shape, Scale: u8) -> u8;
        #[method] #[allow(non_snake_case)] fn Area(_: &Rock, Scale: u8) -> u8 { Scale }
        #[dispatch] fn volume(_: &dyn Shape, #[allow(non_snake_case)] Depth: u8) -> u8 { Depth }
        #[dispatch] fn Inner(_: &dyn Shape, Depth: u8) -> u8 { #![allow(non_snake_case)] Depth }
    } run([Area(&Rock, 1), volume(&Rock, 2), Inner(&Rock, 3)]) == [1, 2, 3];

    #[deny(warnings)]
    expect_about_a_name {
        #[dispatch] #[expect(non_snake_case)] fn Area(_: &dyn Shape) -> u8 { 1 }
        #[abstract_type] #[expect(non_camel_case_types)] trait flat {}
        #[subtype(flat)] #[expect(non_camel_case_types)] struct dot;
        only_plain! { impl flat for dot {} }
    } run((Area(&Rock), size_of_val(&dot as &dyn flat))) == (1, 0);

    #[deny(warnings)]
    allow_on_a_generic_parameter {
        #[abstract_type] trait Source<#[allow(non_camel_case_types)] item> { fn get(&self) -> item; }
        #[subtype(item in [u8])]
        impl<#[allow(non_camel_case_types)] item: Default> Source<item> for Rock {
            fn get(&self) -> item { item::default() }
        }
    } run(<dyn Source<u8>>::get(&Rock)) == 0;

    #[deny(warnings)]
    a_deprecated_type_allowed_from_inside {
        #[deprecated] type Old = u8;
        #[dispatch] fn fallback(_: &dyn Any, n: Old) -> Old { #![allow(deprecated)] n }
        #[dispatch] fn size(_: &dyn Any) -> u8;
        #[method] fn size(n: &Old) -> u8 { #![allow(deprecated)] *n }
        #[abstract_type] trait Small { fn get(&self) -> u8 { 3 } }
        #[subtype] impl Small for Old { #![allow(deprecated)] }
    } run([fallback(&Rock, 1), size(&2u8), 0u8.get()]) == [1, 2, 3];

    #[deny(warnings)]
    a_deprecated_type_expected_on_the_item {
        #[deprecated] type Old = u8;
        #[dispatch] #[expect(deprecated)] fn size(_: &dyn Any, n: Old) -> u8;
        #[method] #[expect(deprecated)] fn size(m: &Old, n: u8) -> u8 { m + n }
        #[abstract_type] #[expect(deprecated)] trait Small: AsRef<[Old]> {}
        #[subtype] #[expect(deprecated)] impl Small for Vec<Old> {}
    } run((size(&1u8, 2), (&vec![4u8] as &dyn Small).as_ref())) == (3, [4]);

    #[deny(warnings)]
    deprecated_items_warn_only_their_users {
        #[abstract_type] #[deprecated] trait Old {}
        #[subtype(Shape)] #[deprecated] #[derive(Debug)] struct Relic;
        #[dispatch] #[deprecated] fn size(_: &dyn Shape) -> u8 { 1 }
        #[expect(deprecated)] fn function() -> u8 { size(&Rock) }
        #[expect(deprecated)]
        fn types() -> [usize; 2] { [size_of::<Relic>(), size_of::<&dyn Old>() / size_of::<&str>()] }
        #[expect(deprecated)] const _: Relic = Relic;
    } run((function(), types())) == (1, [0, 1]);

    #[deny(warnings)]
    must_use_reaches_the_caller {
        #[dispatch] #[must_use] fn size(_: &dyn Shape) -> u8 { 1 }
        #[dispatch] async fn later(_: &dyn Shape) {}
        #[expect(unused_must_use)] fn ignore_a_value() { size(&Rock); }
        #[expect(unused_must_use)] fn ignore_a_future() { later(&Rock); }
    } run([ignore_a_value, ignore_a_future].map(|ignore| ignore())) == [(); 2];

    #[deny(warnings, elided_lifetimes_in_paths)]
    an_idiom_allowed_on_a_parameter {
        use std::str::Bytes;
        #[dispatch] fn last(_: &dyn Shape, #[allow(elided_lifetimes_in_paths)] bytes: Bytes) -> Option<u8>;
        #[method] fn last(_: &Rock, #[expect(elided_lifetimes_in_paths)] bytes: Bytes) -> Option<u8> { bytes.last() }
        #[dispatch]
        fn count(_: &dyn Shape, #[cfg_attr(true, allow(elided_lifetimes_in_paths))] bytes: Bytes) -> usize {
            bytes.len()
        }
    } run((last(&Rock, "a".bytes()), count(&Rock, "ab".bytes()))) == (Some(97), 2);

    #[deny(warnings)]
    on_a_closures_parameters {
        #[dispatch] fn size(_: &dyn Any, _: u8, _: u8) -> u8;
    } run({
        add_method!(
            size,
            |#[allow(non_snake_case)] A: &u8, #[expect(unused_variables)] b: u8, #[allow(unused)] mut c| *A
        );
        size(&1u8, 2, 3)
    }) == 1;

    #[deny(warnings)]
    in_traits_and_impls {
        #[abstract_type] #[expect(unused_variables)] trait Size { fn size(&self, idle: u8) -> u8 { 1 } }
        #[subtype] impl Size for Rock {}
        #[subtype] #[expect(unused_variables)] impl Size for Square { fn size(&self, idle: u8) -> u8 { 2 } }
        #[subtype(T in [u8, i8])] impl<T: 'static> Size for Vec<T> {
            #![expect(unused_mut)]
            fn size(&self, mut n: u8) -> u8 { n }
        }
    } run([Rock.size(0), Square(0).size(0), vec![0u8].size(3)]) == [1, 2, 3];

    #[deny(warnings)]
    the_later_level_wins {
        #[dispatch] #[deny(unused_variables)] #[allow(unused_variables)] fn size(idle: &dyn Shape) -> u8 { 1 }
        #[dispatch] #[allow(unused)] #[expect(unused_mut)] fn other(_: &dyn Shape, mut n: u8) -> u8 { n }
    } run([size(&Rock), other(&Rock, 2)]) == [1, 2];

    #[deny(warnings)]
    strict_levels_on_the_item {
        #[dispatch] #[forbid(unsafe_code, unused_variables, deprecated)] fn size(shape: &dyn Shape) -> u8;
        #[method] #[forbid(unsafe_code, unused_macros, non_snake_case)]
        fn size(_: &Rock) -> u8 { u8::from(line!() > 0) }
        #[abstract_type] #[forbid(unsafe_code)] trait Flat {}
        #[subtype] #[forbid(unsafe_code)] impl Flat for Rock {}
    } run((size(&Rock), size_of_val(&Rock as &dyn Flat))) == (1, 0);

    #[deny(warnings, unsafe_code)]
    unsafe_code_allowed_in_one_body {
        #[dispatch] fn first(_: &dyn Any) -> u8;
        #[method] #[expect(unsafe_code)] fn first(bytes: &[u8; 2]) -> u8 {
            // SAFETY: the array has two bytes.
            unsafe { *bytes.get_unchecked(0) }
        }
    } run(first(&[4u8, 5])) == 4;

    #[deny(warnings, unused_qualifications, unused_lifetimes, single_use_lifetimes, unused_results, trivial_casts)]
    #[deny(let_underscore_drop, redundant_lifetimes, explicit_outlives_requirements, unreachable_pub)]
    lints_that_are_off_by_default {
        #[abstract_type] trait Flat<T>: Debug {}
        #[subtype] impl Flat<u8> for Rock {}
        #[dispatch] fn show(_: &dyn Flat<u8>, text: &str) -> String;
        #[method(priority = -1)] fn show(flat: &dyn Flat<u8>, text: &str) -> String { format!("{flat:?}{text}") }
        #[method] fn show(rock: &Rock, text: &str) -> String { next_method!(rock, text) }
        #[dispatch] async fn later(_: &dyn Shape, text: &str) -> usize { text.len() }
    } run((show(&Rock, "!"), block_on(later(&Rock, "ab")))) == ("Rock!", 2);

    #[deny(warnings)]
    bodies_that_diverge_or_are_one_expression {
        #[dispatch] fn never(_: &dyn Shape) -> u8 { unimplemented!() }
        #[dispatch] fn braces(_: &dyn Shape) -> u8;
        #[dispatch] fn parens(_: &dyn Shape) -> (u8, u8);
    } run({
        let _ = never;
        add_method!(braces, |_: &Rock| -> u8 { 1 });
        add_method!(parens, |_: &Rock| (2, 3));
        (braces(&Rock), parens(&Rock))
    }) == (1, (2, 3));

    #[deny(warnings)]
    hints_for_the_optimiser {
        #[dispatch] #[inline(never)] #[cold] fn cold(_: &dyn Shape) -> u8 { 1 }
        #[dispatch] fn inner(_: &dyn Shape) -> u8 { #![inline(always)] 2 }
        #[dispatch] #[cfg_attr(true, inline(always))] fn size(_: &dyn Shape) -> u8;
        #[method] #[inline(always)] #[doc(alias = "bulk")] fn size(_: &Rock) -> u8 { 3 }
    } run([cold(&Rock), inner(&Rock), size(&Rock)]) == [1, 2, 3];
}
