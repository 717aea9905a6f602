//! `#[dispatch] impl`: functions with `self`, `Self` and the impl's parameters.

crate::harness::twin! {
    receivers_in_short_form {
        struct Total(i32);
        #[dispatch] impl Total {
            #[dispatch] fn peek(&self, _: &dyn Shape) -> i32;
            #[method] fn peek(&self, square: &Square) -> i32 { self.0 + square.0 }
            #[dispatch] fn grow(&mut self, _: &dyn Shape);
            #[method] fn grow(&mut self, square: &Square) { self.0 += square.0 }
            #[dispatch] fn with(self, _: &dyn Shape) -> Self;
            #[method] fn with(mut self, square: &Square) -> Self { self.0 *= square.0; self }
            #[dispatch] fn doubled(mut self, _: &dyn Shape) -> Self { self.0 *= 2; self }
        }
    } run({ let mut total = Total(1); total.grow(&Square(2)); total.with(&Square(3)).doubled(&Rock).peek(&Square(4)) })
        == 22;

    receivers_with_types {
        use std::pin::Pin;
        struct Total(i32);
        #[dispatch] impl Total {
            #[dispatch] fn shared(self: &Self, _: &dyn Shape) -> i32 { self.0 }
            #[dispatch] fn boxed(self: Box<Self>, _: &dyn Shape) -> i32;
            #[method] fn boxed(self: Box<Self>, _: &Rock) -> i32 { self.0 }
            #[dispatch] fn counted(self: Rc<Total>, _: &dyn Shape) -> i32 { self.0 }
            #[dispatch] fn nested(self: &Arc<Self>, _: &dyn Shape) -> i32 { self.0 }
            #[dispatch] fn pinned(self: Pin<&mut Self>, _: &dyn Shape) -> i32;
            #[method] fn pinned(mut self: Pin<&mut Self>, _: &Rock) -> i32 { self.0 += 1; self.0 }
        }
    } run([
        Total(1).shared(&Rock), Box::new(Total(2)).boxed(&Rock), Rc::new(Total(3)).counted(&Rock),
        Arc::new(Total(4)).nested(&Rock), Pin::new(&mut Total(4)).pinned(&Rock),
    ]) == [1, 2, 3, 4, 5];

    self_as_a_type_a_value_and_a_pattern {
        #[derive(Debug)] struct Total(i32);
        #[dispatch] impl Total {
            const BASE: i32 = 100;
            #[dispatch] fn of(_: &dyn Shape, start: Self) -> Option<Self>;
            #[method] fn of(square: &Square, Self(start): Self) -> Option<Self> {
                struct Inner;
                impl Inner { const BASE: i32 = 10; fn base(&self) -> i32 { Self::BASE } }
                assert!(matches!(Self(1), Self(1)));
                Some(Self::BASE + Inner.base() + square.0 + start).map(Self)
            }
        }
    } run(Total::of(&Square(1), Total(2)).map(|total| total.0)) == Some(113);

    self_as_a_dispatched_type {
        struct Total(i32);
        #[dispatch] impl Total {
            #[dispatch] fn plus(&self, _: &dyn Any) -> i32;
            #[method] fn plus(&self, other: &Self) -> i32 { self.0 + other.0 }
        }
    } run(Total(1).plus(&Total(2))) == 3;

    results_that_borrow {
        struct Names<'a>(&'a str, String);
        #[dispatch] impl<'a> Names<'a> {
            #[dispatch] fn owned(&self, _: &dyn Shape) -> &str;
            #[method] fn owned(&self, _: &Square) -> &str { &self.1 }
            #[dispatch] fn chars(&mut self, _: &dyn Shape) -> std::str::Chars<'_> { self.1.chars() }
            #[dispatch] fn lent(&self, _: &dyn Shape) -> &'a str { self.0 }
            #[dispatch] fn side<'s>(&self, _: &'s dyn Shape) -> &'s i32;
            #[method] fn side<'s>(&self, square: &'s Square) -> &'s i32 { &square.0 }
        }
    } run({
        let mut names = Names("lent", "owned".into());
        let owned = { let square = Square(0); names.owned(&square) }.len();
        let (count, lent, side) = (names.chars(&Rock).count(), names.lent(&Rock), names.side(&Square(2)));
        drop(names);
        (owned, count, lent, side)
    }) == (5, 5, "lent", 2);

    parameters_of_the_impl_and_of_the_function {
        struct Printer<'a, W, const N: usize>(W, &'a str);
        #[dispatch] impl<W, const N: usize> Printer<'_, W, N> where W: Write {
            #[dispatch] fn print<T>(&mut self, _: &dyn Shape, t: T, u: impl Display) -> std::fmt::Result where T: Debug;
            #[method] fn print<T>(&mut self, _: &Rock, t: T, u: impl Display) -> std::fmt::Result where T: Debug {
                W::write_str(&mut self.0, self.1)?;
                write!(self.0, " {N} {t:?} {u}")
            }
        }
    } run({ let mut text = String::new(); Printer::<_, 2>(&mut text, "a").print(&Rock, 'x', 3).unwrap(); text })
        == "a 2 'x' 3";

    a_bound_on_self_or_on_the_impls_parameter {
        #[derive(Clone)] struct Holder<T>(T);
        #[dispatch] impl<T> Holder<T> {
            #[dispatch] fn copy(&self, _: &dyn Shape) -> Self where Self: Clone { self.clone() }
            #[dispatch] fn first(self, _: &dyn Shape) -> Option<T::Item> where T: Iterator;
            #[method] fn first(mut self, _: &Rock) -> Option<T::Item> where T: Iterator { self.0.next() }
        }
    } run(Holder(3..5).copy(&Rock).first(&Rock)) == Some(3);

    one_name_in_several_impls {
        struct Holder<T>(T);
        struct Other;
        #[dispatch] impl Holder<u8> { #[dispatch] fn size(&self, _: &dyn Shape) -> u8 { self.0 } }
        #[dispatch] impl Holder<char> { #[dispatch] fn size(&self, _: &dyn Shape) -> u8 { 2 } }
        #[dispatch] impl Other { #[dispatch] fn size(&self, _: &dyn Shape) -> u8 { 3 } }
        fn size() -> u8 { 4 }
    } run([Holder(1u8).size(&Rock), Holder('x').size(&Rock), Other.size(&Rock), size()]) == [1, 2, 3, 4];

    impls_of_unsized_types {
        trait Named { fn name(&self) -> &'static str { "rock" } }
        impl Named for Rock {}
        struct Tail<T: ?Sized>(T);
        #[dispatch] impl dyn Named { #[dispatch] fn greet(&self, _: &dyn Shape) -> &str { self.name() } }
        #[dispatch]
        impl<T: ?Sized> Tail<T> { #[dispatch] fn size(&self, _: &dyn Shape) -> usize { size_of_val(&self.0) } }
    } run((<dyn Named>::greet(&Rock, &Rock), Tail::<[u8]>::size(&Tail([0; 3]), &Rock))) == ("rock", 3);

    next_method_and_recursion {
        struct Walker(Vec<i32>);
        #[dispatch] impl Walker {
            #[dispatch] fn walk(&mut self, _: &dyn Shape);
            #[method(priority = -1)] fn walk(&mut self, _: &dyn Shape) { self.0.push(-1) }
            #[method] fn walk(&mut self, square: &Square) {
                self.0.push(square.0);
                if square.0 > 0 { self.walk(&Square(square.0 - 1)) } else { next_method!(self, square) }
            }
        }
        only_plain! { fn next_method(walker: &mut Walker, shape: &dyn Shape) { walker.next_method(shape) } }
    } run({ let mut walker = Walker(Vec::new()); walker.walk(&Square(1)); walker.0 }) == [1, 0, -1];

    async_functions {
        struct Server(String);
        #[dispatch] impl Server {
            #[dispatch] async fn serve(&mut self, _: &dyn Shape, text: &str) -> &str;
            #[method] async fn serve(&mut self, _: &Rock, text: &str) -> &str { pause().await; self.0 += text; &self.0 }
        }
    } run(block_on(Server("a".into()).serve(&Rock, "b"))) == "ab";

    self_is_dropped_last {
        struct Owner(#[expect(dead_code)] Noisy);
        #[dispatch] impl Owner {
            #[dispatch] fn now(self, _: Box<dyn Shape>, _: Noisy) { note("body") }
            #[dispatch] async fn later(self, _: Box<dyn Shape>) { note("body") }
        }
    } run([
        notes(|| Owner(Noisy("self")).now(Box::new(Noisy("a")), Noisy("b"))),
        notes(|| { let future = Owner(Noisy("self")).later(Box::new(Noisy("a"))); note("made"); block_on(future) }),
    ]) == ["body b a self", "made body a self"];

    fragments_and_the_hygiene_of_self {
        struct Total(usize);
        macro_rules! define { ($t:ty, $this:ident, $e:expr, $n:expr, $other:item) => {
            #[dispatch] impl $t {
                const SCALED: usize = $n * 2;
                $other
                fn helper(&self) -> usize { $n * 3 }
                #[dispatch] fn size(&self, _: &dyn Shape, _: [u8; $n * 2]) -> usize;
                #[method] fn size(&$this, _: &Rock, _: [u8; $n * 2]) -> usize { assert!($e > 0); $e * 10 }
            }
        } }
        define!(Total, self, self.0 + 1, 7 - 2, fn get(&self) -> usize { self.0 });
    } run([Total::SCALED, Total(1).get(), Total(1).helper(), Total(1).size(&Rock, [0; 10])]) == [10, 1, 15, 20];

    self_in_a_macro_of_the_body {
        struct Total(i32);
        #[dispatch] impl Total {
            #[dispatch] fn show(&self, _: &dyn Shape) -> String {
                macro_rules! mine { () => { self.0 } }
                format!("{} {} {}", mine!(), stringify!(self), stringify!(Self))
            }
        }
    } run(Total(1).show(&Rock)) == "1 self Self";

    other_items_are_left_alone {
        struct Total;
        macro_rules! three { () => { fn three() -> u8 { 3 } } }
        #[dispatch] impl Total {
            #![allow(non_upper_case_globals)]
            const one: u8 = 1;
            const fn two() -> u8 { 2 }
            three!();
            fn four(&self) -> impl Into<u8> { 4 }
            #[dispatch] fn five(&self, _: &dyn Shape) -> u8 { 5 }
        }
    } run([Total::one, const { Total::two() }, Total::three(), Total.four().into(), Total.five(&Rock)])
        == [1, 2, 3, 4, 5];

    cfg_on_items_and_parameters {
        struct Total;
        #[dispatch] impl<#[cfg(false)] T> Total {
            #[cfg(false)] #[dispatch] fn pick(&self, _: &dyn Absent) {}
            #[dispatch] fn pick(#[cfg(true)] &self, #[cfg(false)] a: Absent, _: &dyn Shape) -> u8;
            #[cfg(false)] #[method] fn pick(&self, _: &Absent) -> u8 { 1 }
            #[method] #[cfg_attr(true, cfg(false))] fn pick(&self, _: &Rock) -> u8 { 2 }
            #[method] #[cfg(test)] fn pick(&self, #[cfg(false)] a: Absent, _: &Rock) -> u8 { 3 }
            #[dispatch] fn free(#[cfg(false)] &self, _: &dyn Shape) -> u8 { 4 }
        }
    } run([Total.pick(&Rock), Total::free(&Rock)]) == [3, 4];

    #[deny(warnings)]
    lint_attributes {
        #[deprecated] type Old = u8;
        struct Total;
        #[dispatch] #[allow(deprecated)] impl Total {
            #[dispatch] #[expect(unused_variables)] fn fallback(&self, idle: &dyn Shape, n: Old) -> u8 { n }
            #[dispatch] #[must_use] fn size(self, _: &dyn Any) -> u8;
            #[method] fn size(#[expect(unused_mut)] mut self, n: &Old) -> u8 { *n }
        }
    } run([Total.fallback(&Rock, 1), Total.size(&2u8)]) == [1, 2];

    track_caller_and_instrument {
        #[derive(Debug)] struct Total;
        #[dispatch] impl Total {
            #[dispatch] #[track_caller] fn place(&self, _: &dyn Shape) -> u32;
            #[method] #[track_caller] fn place(&self, _: &Rock) -> u32 { Location::caller().line() }
            #[dispatch] fn trace(&self, _: &dyn Shape) -> String;
            #[method] #[tracing::instrument] fn trace(&self, rock: &Rock) -> String { spans() }
        }
    } run((line!().abs_diff(Total.place(&Rock)), traced(|| Total.trace(&Rock)))) == (0, "trace(self, rock)");

    visibility_and_a_free_name {
        mod inner {
            use super::*;
            pub struct Holder<T>(pub T);
            #[dispatch] impl<T: Copy> Holder<T> {
                #[dispatch(name = pair_up)] pub(super) fn pair<U>(&self, _: &dyn Shape, u: U) -> (T, U) { (self.0, u) }
            }
        }
        use inner::Holder;
    } run([Holder(1).pair(&Rock, 'x'), either!(inner::pair_up::<u8, char>, Holder::pair)(&Holder(2), &Rock, 'y')])
        == [(1, 'x'), (2, 'y')];
}
