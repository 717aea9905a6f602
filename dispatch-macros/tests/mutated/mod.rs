//! Feeds the macros seeded mutations of valid input. They must answer with tokens, never a panic.

use crate::syntax::regroup;
use crate::{abstract_type, dispatch, method, subtype};
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;
use std::panic::{AssertUnwindSafe, catch_unwind};

const ROUNDS: usize = 1000;

/// What a mutation may insert, beside the tokens that are there already.
const SPARES: &str = r#"
    r#type größe _ self Self crate super dyn impl for where in as mut const async unsafe extern fn move pub
    Send Sized Type Box T N rest plain one_of cfg of priority symmetric 'a 'static '_ 'r#fn
    & * ? ! # , ; : :: = + - < > -> | ... @ $ 0 2147483648 1.5 "text" () [] {} [rest] [cfg] [cfg()] [one_of()]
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
fn survives(expand: fn(TokenStream, TokenStream) -> TokenStream, seeds: &[[TokenStream; 2]]) {
    let is_refused = |[options, item]: [TokenStream; 2]| {
        let input = format!("({options}) {item}");
        let output = catch_unwind(AssertUnwindSafe(|| expand(options, item)));
        output.unwrap_or_else(|_| panic!("the macro panicked on {input}")).to_string().contains("compile_error")
    };
    assert!(!seeds.iter().cloned().any(is_refused));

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
    assert!((ROUNDS / 2..ROUNDS * 19 / 20).contains(&refused), "{refused} of {ROUNDS} were refused");
}

#[test]
fn abstract_type_never_panics() {
    let seeds = [
        [
            quote!(),
            quote!(
                pub trait Shape: Debug + 'static {
                    fn area(&self, by: &[f64]) -> f64;
                }
            ),
        ],
        [
            quote!(crate = a::b),
            quote!(
                #[allow(x)]
                trait Grid<T: ?Sized, const N: usize>: Up<T>
                where
                    Self: Send,
                {
                }
            ),
        ],
    ];
    survives(abstract_type::expand, &seeds);
}

#[test]
fn subtype_never_panics() {
    let seeds = [
        [
            quote!(Shape, a::Convex),
            quote!(
                pub enum Rock {
                    A,
                    B(u8),
                }
            ),
        ],
        [
            quote!(Shape, impl Up<Self>, where T: Debug, T: Eq),
            quote!(
                struct Tagged<T>(T);
            ),
        ],
        [
            quote!(T in [u8, &'static str], N in [2, 3]),
            quote!(
                impl<T: ?Sized, const N: usize> Up<T> for Grid<T, N> {}
            ),
        ],
        [
            quote!(crate = a),
            quote!(
                impl<T> Shape for Tagged<T>
                where
                    T: Eq,
                {
                    fn area(&self) {}
                }
            ),
        ],
    ];
    survives(subtype::expand, &seeds);
}

#[test]
fn dispatch_never_panics() {
    let seeds = [
        [
            quote!(),
            quote!(
                pub fn play<'a, 'b: 'a>(a: &'a dyn A, (x, y): (u8, u8), t: Type<dyn A>) -> &'a str {
                    ""
                }
            ),
        ],
        [
            quote!(?Send),
            quote!(
                async fn f(a: Box<dyn A + Send>, #[rest] all: &[&dyn Any]) -> u8;
            ),
        ],
        [
            quote!(crate = a),
            quote!(
                fn f(#[plain] out: &mut dyn Write, g: &dyn Fn(&u8), a: &(dyn A + Sync));
            ),
        ],
        [
            quote!(),
            quote!(
                fn f(#[cfg(test)] a: Rc<dyn A>);
            ),
        ],
    ];
    survives(dispatch::expand, &seeds);
}

#[test]
fn method_never_panics() {
    let seeds = [
        [
            quote!(symmetric, priority = -1),
            quote!(
                fn play<T: Shape>(a: &T, b: Box<T>) -> u8 {
                    next_method!(a, b)
                }
            ),
        ],
        [
            quote!(of = a::f),
            quote!(
                async fn g<'a>(#[one_of(A, dyn B)] a: &'a dyn Any, #[rest] all: &[&A]) {}
            ),
        ],
        [
            quote!(T in [u8, i8], N in [2]),
            quote!(
                fn f<T, const N: usize, U>(a: &P<T, N>, t: Type<U>)
                where
                    U: A,
                {
                }
            ),
        ],
    ];
    survives(method::expand, &seeds);
}

#[test]
fn add_method_never_panics() {
    let seeds = [
        [quote!(play,), quote!(move |a: &Well, #[one_of(A, B)] b: &dyn A, n| -> u8 { next_method!(a, b, n) })],
        [quote!(a::f,), quote!(async |(x, y): (u8, _), #[rest] all: &[&A]| x + y,)],
    ];
    survives(|function, closure| method::closure::expand(quote!(multidispatch #function #closure)), &seeds);
}
