//! Feeds the macros seeded mutations of valid input. They must answer with tokens, never a panic.

use crate::syntax::regroup;
use crate::{abstract_type, block, method, questions, subtype, syntax, type_list};
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;
use std::panic::{AssertUnwindSafe, catch_unwind};

const ROUNDS: usize = 1000;

/// What a mutation may insert, beside the tokens that are there already.
const SPARES: &str = r#"
    r#type größe _ self Self crate super dyn impl for where in as mut const async unsafe extern fn move pub
    Send Sized Type Box T N rest plain one_of select cfg of name priority symmetric dispatch method mod 'a 'static '_ 'r#fn
    & * ? ! # , ; : :: = + - < > -> | .. ... @ $ 0 2147483648 1.5 "text" () [] {} [rest] [cfg] [cfg()] [one_of()]
    [select] [select()] [dispatch] [method] [method(T in L)] [cfg_attr(a, rest)]
"#;

struct Mutator(u64);

impl Mutator {
    /// A linear congruential generator, by its high bits.
    fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (self.0 >> 33) as usize % limit
    }

    fn mutate(&mut self, tokens: TokenStream, spares: &[TokenTree]) -> TokenStream {
        let mut tokens: Vec<_> = tokens.into_iter().collect();
        let spare = spares[self.below(spares.len())].clone();
        if tokens.is_empty() {
            return spare.into();
        }
        let groups: Vec<_> = (0..tokens.len()).filter(|&at| matches!(tokens[at], TokenTree::Group(_))).collect();
        let descends = !groups.is_empty() && self.below(2) == 0;
        let at = if descends { groups[self.below(groups.len())] } else { self.below(tokens.len()) };
        let end = tokens.len().min(at + 1 + self.below(4));
        match (&tokens[at], self.below(7)) {
            (TokenTree::Group(group), _) if descends => {
                tokens[at] = regroup(group, self.mutate(group.stream(), spares)).into();
            }
            (_, 0) => tokens.insert(at, spare),
            (_, 1 | 2) => tokens[at] = spare,
            (_, 3) => tokens.swap(at, end - 1),
            (_, 4) => drop(tokens.drain(at..end)),
            (_, 5) => drop(tokens.splice(at..at, tokens[at..end].to_vec())),
            // As a `macro_rules!` wraps a fragment.
            _ => {
                let fragment = tokens.drain(at..end).collect();
                tokens.insert(at, Group::new(Delimiter::None, fragment).into());
            }
        }
        tokens.into_iter().collect()
    }
}

/// Each seed is the options of an attribute, and its item.
fn survives(expand: fn(TokenStream, TokenStream) -> TokenStream, seeds: &[[&str; 2]]) {
    let seeds: Vec<_> = seeds.iter().map(|seed| seed.map(|part| part.parse::<TokenStream>().unwrap())).collect();
    let is_refused = |[options, item]: [TokenStream; 2]| {
        let input = format!("({options}) {item}");
        let output = catch_unwind(AssertUnwindSafe(|| expand(options, item)));
        output.unwrap_or_else(|_| panic!("the macro panicked on {input}")).to_string().contains("compile_error")
    };
    for seed @ [options, item] in &seeds {
        assert!(!is_refused(seed.clone()), "the seed ({options}) {item} is refused");
    }

    let spares: Vec<_> = SPARES.parse::<TokenStream>().unwrap().into_iter().collect();
    let mut mutator = Mutator(1);
    let mut refused = 0;
    for seed in seeds.iter().cycle().take(ROUNDS) {
        let mut input = seed.clone();
        for _ in 0..=mutator.below(2) {
            let part = &mut input[usize::from(mutator.below(4) > 0)];
            *part = mutator.mutate(std::mem::take(part), &spares);
        }
        refused += usize::from(is_refused(input));
    }
    // Mutations that never got past the parser would say nothing about the code behind it.
    assert!((ROUNDS / 10..ROUNDS * 19 / 20).contains(&refused), "{refused} of {ROUNDS} were refused");
}

#[test]
fn abstract_type_never_panics() {
    let seeds = [
        ["", "pub trait Shape: Debug + 'static { fn area(&self, by: &[f64]) -> f64; }"],
        ["crate = a::b", "#[allow(x)] trait Grid<T: ?Sized, const N: usize>: Up<T> where Self: Send {}"],
        ["", "trait Solid: std::fmt::Debug { #![allow(x)] type Unit where Self: Sized; }"],
    ];
    survives(abstract_type::expand::expand, &seeds);
}

#[test]
fn subtype_never_panics() {
    let seeds = [
        ["Shape, a::Convex", "pub enum Rock { A, B(u8) }"],
        ["Shape, impl Up<Self>, where T: Debug, T: Eq", "struct Tagged<T>(T);"],
        ["T in [u8, &'static str], N in [2, 3]", "impl<T: ?Sized, const N: usize> Up<T> for Grid<T, N> {}"],
        ["crate = a", "impl<T> Shape for Tagged<T> where T: Eq { fn area(&self) {} }"],
        ["", "impl<T: Shape + ?Sized> Shape for Box<T> {}"],
        ["Shape, T in a::Floats", "struct Point<T> { x: T }"],
        [r#"T in [@0 "f32" Floats, u8]"#, "#[typetag::serde] impl<T> Shape for Point<T> {}"],
    ];
    survives(subtype::expand::expand, &seeds);
}

#[test]
fn dispatch_never_panics_on_a_function() {
    let seeds = [
        ["", "pub fn play<'a, 'b: 'a>(a: &'a dyn A, (x, y): (u8, u8), t: Type<dyn A>) -> &'a str { text }"],
        ["?Send", "async fn f(a: Box<dyn A + Send>, #[rest] all: &[&dyn Any]) -> u8;"],
        ["crate = a", "fn f(#[plain] out: &mut dyn Write, g: &dyn Fn(&u8), a: &(dyn A + Sync));"],
        ["", "fn f(#[cfg(test)] a: Rc<dyn A>);"],
        ["", "#[track_caller] fn f(#[select] a: &dyn A, #[select(B::as_any)] b: &mut dyn B) {}"],
        ["", "#[instrument] async fn f(#[select(payload as dyn A + Sync)] a: &Figure) -> &str;"],
    ];
    survives(block::expand::expand, &seeds);
}

#[test]
fn dispatch_never_panics_on_a_module() {
    let seeds = [
        "#[dispatch] pub fn mul<T: Scalar>(a: &dyn M<T>, b: &dyn M<T>) -> Dense<T> { naive(a, b) }
         #[method(symmetric)] fn mul<T: Scalar, U: M<T>>(a: &U, b: &U) -> Dense<T> { next_method!(a, b) }",
        "#[dispatch(?Send)] async fn f<'a, W: 'a, const N: usize>(w: W, g: impl Fn(), #[rest] all: &[&'a dyn A]);
         #[method(S in [A, G<N>])] async fn f<W, const N: usize, S>(w: W, g: impl Fn(), a: &S) {}",
        r#"#[dispatch] fn f<K: 'static, W>(#[select(p as dyn A)] a: &P<K>, w: W) where W: Write;
           #[method(of = f)] fn g<K, W>(#[one_of(G<K>, @0 "f32" Floats)] a: &P<K>, w: W) {}"#,
        "use super::*; #[cfg(test)] #[dispatch] fn f<T>(a: &dyn A<T>); #[method(U in Floats)] fn f<T, U>(a: &U) {}",
    ];
    let seeds = seeds.map(|members| format!("pub mod ops {{ {members} }}"));
    survives(block::expand::expand, &seeds.each_ref().map(|module| ["", module]));
}

#[test]
fn dispatch_never_panics_on_an_impl() {
    let seeds = [
        "impl<'a, W: Write> Printer<'a, W> where W: Send {
            const WIDTH: u8 = 1;
            #[dispatch(name = print)] pub fn print(&mut self, node: &dyn Node) -> &str;
            #[method(priority = 1)] fn print(&mut self, node: &Sum) -> &str { next_method!(self, node) }
        }",
        "impl<T> Pen<'_, T> {
            #[dispatch] async fn draw<U>(self: Arc<Self>, a: Type<dyn A<T>>, u: &U) -> Self { todo!() }
            #[method(S in [Self, G<T>])] async fn draw<U, S>(self: Arc<Self>, a: Type<S>, u: &U) -> Self {}
        }",
        "impl dyn Shape { #![allow(x)] #[dispatch] fn new(a: &Self); #[multidispatch::method] fn new(a: &Rock) {} }",
    ];
    survives(block::expand::expand, &seeds.map(|definition| ["crate = a", definition]));
}

#[test]
fn method_never_panics() {
    let seeds = [
        ["symmetric, priority = -1", "fn play<T: Shape>(a: &T, b: Box<T>) -> u8 { next_method!(a, b) }"],
        ["of = a::f", "async fn g<'a>(#[one_of(A, dyn B)] a: &'a dyn Any, #[rest] all: &[&A]) {}"],
        ["T in [u8, i8], N in [2]", "fn f<T, const N: usize, U>(a: &P<T, N>, t: Type<U>) where U: A {}"],
        ["of = mul::<T>, T in [..Floats, u8]", "fn g<T>(#[one_of(..a::Shapes)] a: &dyn Any) {}"],
        [r#"of = mul::<T>, T in [@0 "f32" Floats, u8]"#, "#[track_caller] fn g<T>(a: &Dense<T>) {}"],
        ["@ f __f_Rock", "fn f(a: &Rock) {}"],
    ];
    survives(method::expand::expand, &seeds);
}

#[test]
fn add_method_never_panics() {
    let seeds = [
        ["play,", "move |a: &Well, #[one_of(A, B)] b: &dyn A, n| -> u8 { next_method!(a, b, n) }"],
        ["a::f,", "async |(x, y): (u8, _), #[rest] all: &[&A]| x + y,"],
        ["mul::<f64>,", "|#[one_of(..Floats)] a: &dyn Any, #[cfg(test)] b| 1"],
    ];
    survives(|function, closure| method::closure::expand(quote!(multidispatch #function #closure)), &seeds);
}

#[test]
fn type_list_never_panics() {
    let seeds = [
        ["#[cfg(test)] pub(crate) Floats", "= [f32, Point<f64, 2>, dyn Real];"],
        ["pub Numbers", "= [..a::Floats, i64]"],
        ["r#Spliced", r#"= [@0 "f32" Floats, @1 "f64" Floats, &'static str]"#],
    ];
    survives(|name, members| type_list::expand(quote!(multidispatch #name #members)), &seeds);
}

/// Anyone can call these through the hidden module.
#[test]
fn the_hidden_macros_never_panic() {
    let seeds = [[r#"["f32", "f64"] (a::Floats)"#, "#[method(T in [__members_of_the_list])] fn f<T>(a: &T) {}"]];
    survives(|list, waiting| syntax::from_this_macro(questions::resume(quote!(#list #waiting))), &seeds);
}
