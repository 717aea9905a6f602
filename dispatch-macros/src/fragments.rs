//! Keeping the fragments of a user's `macro_rules!` whole.
//!
//! A `$x:expr` or a `$t:ty` arrives as a group with no delimiters. The compiler honours that only while
//! no macro has taken apart the stream that holds it. So we leave bodies alone, and only ever join
//! other tokens to them. Whatever we must take apart gets real brackets from here first.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use syn::parse::Parser;
use syn::{Expr, Pat, Type};

/// For an item's head, which is parsed to the bottom. Its attributes and its body stay untouched.
pub fn protect_head(tokens: TokenStream) -> TokenStream {
    protect(tokens, Depth::Head)
}

/// For tokens that are split only at their top level.
pub fn protect_top(tokens: TokenStream) -> TokenStream {
    protect(tokens, Depth::Top)
}

#[derive(Clone, Copy, PartialEq)]
enum Depth {
    Top,
    Head,
    /// Within a head, where braces hold a constant.
    Inside,
}

fn protect(tokens: TokenStream, depth: Depth) -> TokenStream {
    let tokens: Vec<_> = tokens.into_iter().collect();
    let mut angles = Angles::default();
    let protect_one = |(index, token): (usize, &TokenTree)| {
        angles.pass(token);
        let TokenTree::Group(group) = token else { return token.clone() };
        let (before, after) = (index.checked_sub(1).map(|index| &tokens[index]), tokens.get(index + 1));
        let is_argument = angles.are_open() && is_among(before, "<,") && is_among(after, ">,");
        let delimiter = match group.delimiter() {
            Delimiter::None if depth == Depth::Inside && tokens.len() == 1 => Delimiter::None,
            Delimiter::None => brackets_for(group.stream(), after, is_argument),
            own => own,
        };
        let is_body = delimiter == Delimiter::Brace && depth == Depth::Head && !angles.are_open();
        let is_opaque =
            depth == Depth::Top || is_body || (group.delimiter() != Delimiter::None && is_among(before, "#!"));
        if is_opaque && delimiter == group.delimiter() {
            return token.clone();
        }
        let inner = if delimiter == Delimiter::None { depth } else { Depth::Inside };
        let mut new = Group::new(delimiter, if is_opaque { group.stream() } else { protect(group.stream(), inner) });
        // Lints must not take our brackets for the user's.
        new.set_span(if delimiter == group.delimiter() {
            group.span()
        } else {
            Span::call_site().located_at(group.span())
        });
        new.into()
    };
    tokens.iter().enumerate().map(protect_one).collect()
}

/// `Delimiter::None` for a fragment that no neighbour can split.
fn brackets_for(fragment: TokenStream, next: Option<&TokenTree>, is_generic_argument: bool) -> Delimiter {
    let is_postfix =
        is_among(next, ".?") || matches!(next, Some(TokenTree::Group(next)) if next.delimiter() != Delimiter::Brace);
    match (syn::parse2::<Type>(fragment.clone()), syn::parse2::<Expr>(fragment.clone())) {
        (
            Ok(
                Type::TraitObject(syn::TypeTraitObject { dyn_token: Some(_), bounds, .. })
                | Type::ImplTrait(syn::TypeImplTrait { bounds, .. }),
            ),
            _,
        ) => {
            if bounds.len() > 1 && !is_generic_argument {
                Delimiter::Parenthesis
            } else {
                Delimiter::None
            }
        }
        (Ok(Type::TraitObject(_)) | Err(_), Ok(expression)) if is_generic_argument => {
            if matches!(expression, Expr::Lit(_) | Expr::Block(_)) { Delimiter::None } else { Delimiter::Brace }
        }
        (_, Ok(Expr::Unary(_) | Expr::Reference(_) | Expr::RawAddr(_))) if is_postfix => Delimiter::Parenthesis,
        (
            _,
            Ok(Expr::Binary(_) | Expr::Cast(_) | Expr::Range(_) | Expr::Closure(_) | Expr::Assign(_) | Expr::Struct(_)),
        ) => Delimiter::Parenthesis,
        _ if matches!(Pat::parse_multi.parse2(fragment), Ok(Pat::Or(_))) => Delimiter::Parenthesis,
        _ => Delimiter::None,
    }
}

pub fn is_among(token: Option<&TokenTree>, marks: &str) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if marks.contains(punct.as_char()))
}

/// Counts the open `<`s among the tokens of an item's head.
#[derive(Default)]
pub struct Angles {
    open: usize,
    is_in_arrow: bool,
}

impl Angles {
    pub fn pass(&mut self, token: &TokenTree) {
        match token {
            TokenTree::Punct(punct) if punct.as_char() == '<' => self.open += 1,
            TokenTree::Punct(punct) if punct.as_char() == '>' && !self.is_in_arrow => {
                self.open = self.open.saturating_sub(1)
            }
            TokenTree::Punct(punct) if punct.as_char() == ';' => self.open = 0,
            _ => {}
        }
        self.is_in_arrow = is_among(Some(token), "-=")
            && matches!(token, TokenTree::Punct(punct) if punct.spacing() == proc_macro2::Spacing::Joint);
    }

    pub fn are_open(&self) -> bool {
        self.open > 0
    }
}

/// The tokens of a fragment, or the same tokens if they are not one.
pub fn unwrap(tokens: TokenStream) -> TokenStream {
    let mut trees = tokens.clone().into_iter();
    match (trees.next(), trees.next()) {
        (Some(TokenTree::Group(group)), None) if group.delimiter() == Delimiter::None => unwrap(group.stream()),
        _ => tokens,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use quote::quote;

    fn fragment(tokens: TokenStream) -> Group {
        Group::new(Delimiter::None, tokens)
    }

    #[test]
    fn a_head_gets_the_brackets_that_its_fragments_stood_for() {
        let (sum, object, either) =
            (fragment(quote!(1 + 2)), fragment(quote!(dyn A + B)), fragment(quote!(A(x) | B(x))));
        let head = quote!(fn f(#either: &#object, b: Box<#object>) -> Grid<[u8; #sum * 2], #sum> { #sum * 3 });
        let expected = quote!(fn f((A(x) | B(x)): &(dyn A + B), b: Box<#object>) -> Grid<[u8; (1 + 2) * 2], { 1 + 2 }> { #sum * 3 });
        assert_eq!(protect_head(head).to_string(), expected.to_string());
    }
}
