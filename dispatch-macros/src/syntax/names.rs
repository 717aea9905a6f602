//! Finding and replacing names in tokens that are not parsed.

use super::spans::regroup;
use crate::fragments::{self, is_among};
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::Ident;
use syn::ext::IdentExt;

/// The first use of a name that is not a field, a later part of a path, or a lifetime.
pub fn find_name(tokens: TokenStream, is_wanted: &dyn Fn(&Ident) -> bool) -> Option<Ident> {
    let mut before = [' '; 2];
    tokens.into_iter().find_map(|token| {
        let is_member = matches!(before, [':', ':'] | [_, '\'']) || (before[1] == '.' && before[0] != '.');
        before = [before[1], if let TokenTree::Punct(punct) = &token { punct.as_char() } else { ' ' }];
        match token {
            TokenTree::Ident(name) if !is_member && is_wanted(&name) => Some(name),
            TokenTree::Group(group) => find_name(group.stream(), is_wanted),
            _ => None,
        }
    })
}

pub fn mentions(tokens: &impl ToTokens, name: &Ident) -> bool {
    find_name(tokens.to_token_stream(), &|word| word == name).is_some()
}

/// The name of the first macro that the tokens call.
pub fn find_macro(tokens: TokenStream) -> Option<Ident> {
    let tokens: Vec<_> = tokens.into_iter().collect();
    (0..tokens.len()).find_map(|start| match &tokens[start..] {
        [TokenTree::Ident(name), TokenTree::Punct(bang), TokenTree::Group(_), ..] if bang.as_char() == '!' => {
            Some(name.clone())
        }
        [TokenTree::Group(group), ..] => find_macro(group.stream()),
        _ => None,
    })
}

/// Replaces each use of a name, as [`find_name`] finds them. `with` learns whether a `::` follows.
/// Groups that do not hold the name stay untouched.
pub fn replace_name(tokens: TokenStream, name: &Ident, with: &dyn Fn(bool) -> TokenStream) -> TokenStream {
    if !mentions(&tokens, name) {
        return tokens;
    }
    let tokens: Vec<_> = fragments::protect_top(tokens).into_iter().collect();
    let is_separator = |start: usize| [start, start + 1].iter().all(|&at| is_among(tokens.get(at), ":"));
    let replace = |(at, token): (usize, &TokenTree)| match token {
        TokenTree::Ident(word)
            if word == name && mentions(&TokenStream::from_iter(tokens[at.saturating_sub(2)..=at].to_vec()), name) =>
        {
            with(is_separator(at + 1))
        }
        TokenTree::Group(group) if mentions(group, name) => {
            regroup(group, replace_name(group.stream(), name, with)).into_token_stream()
        }
        other => other.to_token_stream(),
    };
    tokens.iter().enumerate().map(replace).collect()
}

/// Puts a type in place of a name that stands for one.
pub fn replace_type(tokens: TokenStream, name: &Ident, ty: &impl ToTokens) -> TokenStream {
    let whole = Group::new(Delimiter::None, ty.to_token_stream());
    fragments::protect_head(replace_name(tokens, name, &|starts_path| {
        if starts_path { quote!(<#ty>) } else { quote!(#whole) }
    }))
}

pub fn replace_self(tokens: TokenStream, ty: &impl ToTokens) -> TokenStream {
    replace_type(tokens, &Ident::new("Self", Span::call_site()), ty)
}

/// The words of a type that say what it is, for the name of a symbol: `Point_f64` for `geo::Point<f64>`.
pub fn words(tokens: TokenStream, label: &dyn Fn(&Ident) -> Option<String>) -> Vec<String> {
    let tokens: Vec<_> = tokens.into_iter().collect();
    let word = |(at, token): (usize, &TokenTree)| match token {
        TokenTree::Group(group) => words(group.stream(), label),
        TokenTree::Ident(_) if is_among(tokens.get(at + 1), ":") || is_among(tokens[..at].last(), "'") => Vec::new(),
        TokenTree::Ident(word) if word == "dyn" || word == "mut" => Vec::new(),
        TokenTree::Ident(word) => vec![label(word).unwrap_or_else(|| word.unraw().to_string())],
        TokenTree::Literal(literal) => {
            vec![literal.to_string().replace(|char: char| !char.is_ascii_alphanumeric(), "")]
        }
        TokenTree::Punct(_) => Vec::new(),
    };
    tokens.iter().enumerate().flat_map(word).collect()
}
