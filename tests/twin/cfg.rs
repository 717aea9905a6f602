//! `cfg` and `cfg_attr` work wherever Rust takes them. No type is named `Absent`.

crate::harness::twin! {
    parameters {
        #[dispatch]
        fn pick(#[cfg(false)] a: &dyn Absent, #[cfg(true)] b: &dyn Shape, #[cfg(not(test))] c: Absent, d: i32) -> i32;
        #[method]
        fn pick(#[cfg(false)] a: &Absent, #[cfg(true)] b: &Square, #[cfg(not(test))] c: Absent, d: i32) -> i32 {
            b.0 - d
        }
    } run(pick(&Square(5), 1)) == 4;

    one_name_for_two_parameters {
        #[dispatch] fn show(_: &dyn Shape, #[cfg(test)] n: u8, #[cfg(not(test))] n: char) -> String { n.to_string() }
    } run(show(&Rock, 65)) == "65";

    two_conditions_on_one_parameter {
        #[dispatch]
        fn last(_: &dyn Shape, #[cfg(true)] #[cfg(false)] a: Absent, #[cfg(true)] #[cfg(test)] b: u8) -> u8 {
            b
        }
    } run(last(&Rock, 2)) == 2;

    cfg_inside_cfg_attr {
        #[dispatch]
        fn last(_: &dyn Shape, #[cfg_attr(true, cfg(false))] a: Absent, #[cfg_attr(false, cfg(false))] b: u8) -> u8;
        #[method]
        fn last(_: &Rock, #[cfg_attr(true, allow(unused), cfg_attr(true, cfg(false)))] a: Absent, b: u8) -> u8 { b }
    } run(last(&Rock, 2)) == 2;

    many_conditions {
        #[dispatch] fn last(
            _: &dyn Shape,
            #[cfg(target_os = "aix")] a: Absent, #[cfg(target_os = "cuda")] b: Absent,
            #[cfg(target_os = "haiku")] c: Absent, #[cfg(target_os = "hermit")] d: Absent,
            #[cfg(target_os = "hurd")] e: Absent, #[cfg(target_os = "l4re")] f: Absent,
            #[cfg(target_os = "psp")] g: Absent, #[cfg(target_os = "redox")] h: Absent,
            #[cfg(target_os = "uefi")] i: Absent, #[cfg(target_os = "vita")] j: Absent,
            #[cfg(target_os = "xous")] k: Absent, #[cfg(target_os = "zkvm")] l: Absent,
            #[cfg(test)] m: u8,
        ) -> u8 { m }
    } run(last(&Rock, 2)) == 2;

    a_removed_parameter_lends_no_lifetime {
        #[dispatch] async fn side(shape: &dyn Shape, #[cfg(false)] other: &str) -> &i32;
        #[method] async fn side(square: &Square, #[cfg(false)] other: &str) -> &i32 { &square.0 }
    } run(block_on(side(&Square(2)))) == 2;

    removed_syntax_that_we_would_refuse {
        #[dispatch] fn count(#[cfg(false)] &self, _: &dyn Shape, #[cfg(false)] a: impl Absent) -> u8 { 1 }
    } run(count(&Rock)) == 1;

    inside_a_parameters_type_and_pattern {
        struct Point { x: i32 }
        #[dispatch] fn apply(_: &dyn Shape, _: Point, f: fn(#[cfg(false)] &Absent, i32) -> i32) -> i32;
        #[method]
        fn apply(_: &Rock, Point { x, #[cfg(false)] y }: Point, f: fn(#[cfg(false)] &Absent, i32) -> i32) -> i32 {
            f(x)
        }
    } run(apply(&Rock, Point { x: 2 }, |n| n * 4)) == 8;

    generic_parameters_of_a_function {
        #[dispatch]
        fn side<#[cfg(false)] 'x, #[cfg(true)] 'a, #[cfg(false)] const N: usize>(_: &'a dyn Shape) -> &'a i32;
        #[method]
        fn side<#[cfg(true)] 'a, #[cfg_attr(true, cfg(false))] T: Absent>(square: &'a Square) -> &'a i32 { &square.0 }
    } run(side(&Square(2))) == 2;

    listed_and_diagonal_variables {
        #[dispatch] fn size(_: &dyn Any) -> usize;
        #[method(T in [u16, u32])] fn size<#[cfg(true)] T, #[cfg(false)] U>(_: &T) -> usize { size_of::<T>() }
        #[dispatch] fn both(_: &dyn Shape, _: &dyn Shape) -> String;
        #[method] fn both<#[cfg(false)] T: Absent, #[cfg(true)] T: Shape>(a: &T, b: &T) -> String {
            format!("{a:?} {b:?}")
        }
    } run((size(&0u16), both(&Rock, &Rock))) == (2, "Rock Rock");

    generic_parameters_of_a_trait {
        #[abstract_type] trait Unit<#[cfg(false)] 'a, #[cfg(false)] T> { fn one(&self) -> u8 { 1 } }
        #[abstract_type] trait Source<#[cfg(true)] T, #[cfg(false)] U> { fn get(&self) -> T; }
        #[subtype] impl Unit for Rock {}
        #[subtype] impl Source<u8> for Rock { fn get(&self) -> u8 { 2 } }
    } run([<dyn Unit>::one(&Rock), <dyn Source<u8>>::get(&Rock)]) == [1, 2];

    generic_parameters_of_an_impl {
        #[abstract_type] trait Size { fn size(&self) -> usize { size_of_val(self) } }
        #[subtype] impl<#[cfg(false)] 'a, #[cfg(false)] T> Size for u8 {}
        #[subtype(T in [u16])] impl<#[cfg(true)] T: 'static, #[cfg(false)] U> Size for [T; 1] {}
        #[subtype(impl Size)] struct Open<T>(T);
        #[subtype] impl<T: 'static, #[cfg(false)] U> Size for Open<T> {}
    } run([0u8.size(), [0u16].size(), Open(0u32).size()]) == [1, 2, 4];

    generic_parameters_and_fields_of_a_type {
        #[abstract_type] trait Size { fn size(&self) -> usize { size_of_val(self) } }
        #[subtype(Size)] struct Closed<#[cfg(false)] 'a, #[cfg(false)] T>(u8, #[cfg(false)] &'a T);
        #[subtype(Size)] struct Open<T, #[cfg(false)] U>(T);
        #[subtype(Size, T in [u32])] enum Listed<T, #[cfg(false)] U> { One(T), #[cfg(false)] Two(U) }
        only_plain! { impl Size for Closed {} impl<T> Size for Open<T> {} impl Size for Listed<u32> {} }
    } run([Closed(0).size(), Open(0u16).size(), Listed::One(0u32).size(), Closed(7).0.into()]) == [1, 2, 4, 7];

    trait_items {
        #[abstract_type] trait Named {
            #[cfg(false)] const ID: u8;
            #[cfg(not(test))] type Extra;
            #[cfg_attr(true, cfg(false))] fn make<T>() -> Self;
            #[cfg(false)] async fn load(&self);
            #[cfg(false)] fn name(&self) -> Absent;
            #[cfg(true)] fn name(&self) -> &'static str { "default" }
        }
        #[subtype] impl Named for Rock {}
    } run(<dyn Named>::name(&Rock)) == "default";

    parameters_of_a_traits_method {
        #[abstract_type] trait Named {
            fn name<#[cfg(false)] T>(&self, #[cfg(false)] other: Self) -> &'static str { "default" }
        }
        #[subtype] impl Named for Rock {}
    } run(<dyn Named>::name(&Rock)) == "default";

    impl_items {
        #[abstract_type] trait Named { fn name(&self) -> &'static str { "default" } }
        #[subtype] impl Named for Rock { #[cfg(false)] fn name(&self) -> Absent {} #[cfg(false)] type Extra = Absent; }
        #[subtype(T in [u8])] impl<T: 'static> Named for Vec<T> {
            #[cfg(not(test))] fn name(&self) -> &'static str { "off" }
            #[cfg(test)] fn name(&self) -> &'static str { "on" }
        }
    } run([Rock.name(), vec![0u8].name()]) == ["default", "on"];

    whole_items_in_either_order {
        #[abstract_type] #[cfg(false)] trait Gone: Absent {}
        #[subtype(Absent)] #[cfg_attr(true, cfg(false))] struct Gone;
        #[subtype] #[cfg(false)] impl Absent for Rock {}
        #[dispatch] #[cfg(false)] fn size(_: &dyn Absent) {}
        #[dispatch] #[cfg(true)] fn size(_: &dyn Shape) -> u8;
        #[cfg(false)] #[method] fn size(_: &Rock) -> u8 { 1 }
        #[method] #[cfg(false)] fn size(_: &Rock) -> u8 { 2 }
        #[cfg_attr(test, method)] fn size(_: &Rock) -> u8 { 3 }
    } run(size(&Rock)) == 3;

    inner_cfg_removes_the_item {
        #[dispatch] fn size(_: &dyn Shape) -> u8;
        #[method] fn size(_: &Rock) -> u8 { #![cfg(false)] 1 }
        #[method] fn size(_: &Rock) -> u8 { #![cfg(true)] 2 }
        #[subtype] impl Shape for Absent { #![cfg(false)] }
    } run(size(&Rock)) == 2;

    statements_and_expressions {
        #[dispatch] fn list(_: &dyn Shape) -> [u8; 2];
        #[method] fn list(_: &Rock) -> [u8; 2] {
            #[cfg(false)] next_method!(absent);
            #[cfg(false)] { absent() }
            #[cfg(true)] { [1, #[cfg(false)] 2, 3] }
        }
    } run(list(&Rock)) == [1, 3];

    parameters_of_a_closure {
        #[dispatch] fn less(_: &dyn Shape, n: i32) -> i32;
    } run({
        add_method!(less, |#[cfg(false)] a: &Absent, #[cfg(true)] b: &Square, #[cfg(false)] c, n: i32| b.0 - n);
        less(&Square(5), 1)
    }) == 4;

    around_plain {
        #[dispatch] fn print(_: &dyn Shape, #[cfg_attr(test, allow(unused), plain)] out: &mut dyn Write) -> bool;
        #[method] fn print(_: &Rock, #[cfg_attr(test, cfg_attr(true, plain))] out: &mut dyn Write) -> bool {
            out.write_str("rock").is_ok()
        }
    } run({ let mut text = String::new(); (print(&Rock, &mut text), text) }) == (true, "rock");

    around_rest {
        #[dispatch] fn sum(#[cfg_attr(test, rest)] all: &[&dyn Shape], #[cfg(false)] after: u8) -> i32;
        #[method] fn sum(#[cfg(false)] #[rest] all: &[&Rock], #[cfg_attr(test, rest)] all: &[&Square]) -> i32 {
            all.iter().map(|square| square.0).sum()
        }
    } run(sum(&[&Square(1), &Square(2)])) == 3;

    around_one_of {
        #[dispatch] fn is_byte(_: &dyn Any) -> bool;
        #[method]
        fn is_byte(#[cfg_attr(false, one_of(Absent))] #[cfg_attr(test, one_of(u8, i8))] n: &dyn Any) -> bool {
            n.is::<u8>()
        }
    } run([is_byte(&0u8), is_byte(&0i8), either!(is_byte::try_call(&'x').is_ok(), false)]) == [true, false, false];

    marks_whose_condition_fails {
        #[dispatch] fn side(#[cfg_attr(false, plain)] _: &dyn Shape, #[cfg_attr(false, rest)] more: &[i32]) -> i32;
        #[method]
        fn side(#[cfg_attr(false, one_of(Absent))] square: &Square, more: &[i32]) -> i32 { square.0 + more[0] }
    } run(side(&Square(2), &[1])) == 3;

    around_marks_in_a_closure {
        #[dispatch] fn count(_: &dyn Any, #[rest] more: &[&dyn Any]) -> usize;
        fn add_and_call() -> usize {
            add_method! {
                count,
                |#[cfg_attr(test, one_of(u8, i8))] _: &dyn Any, #[cfg_attr(test, rest)] more: &[&char]| more.len()
            };
            count(&0u8, &[&'a', &'b'])
        }
    } run(add_and_call()) == 2;
}
