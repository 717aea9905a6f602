//! The spans and names of generated tokens, which decide what they resolve to and where errors point.

use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::Ident;

/// A span for glue that stands for the user's tokens: errors point at those, and lints leave it alone.
pub fn at(span: Span) -> Span {
    Span::call_site().located_at(span)
}

/// The user's name, on an item that lints should not take for theirs.
pub fn quiet(name: &Ident) -> Ident {
    let mut name = name.clone();
    name.set_span(at(name.span()));
    name
}

/// The path, as if its last name came from the running macro.
pub fn from_this_macro(path: TokenStream) -> TokenStream {
    let Ok(mut parsed) = syn::parse2::<syn::Path>(path.clone()) else { return path };
    parsed.segments.iter_mut().rev().take(1).for_each(|last| last.ident = quiet(&last.ident));
    parsed.into_token_stream()
}

/// A path of the glue, with errors in it reported at `span`. Its names resolve as before.
pub fn located(path: &impl ToTokens, span: Span) -> TokenStream {
    let relocate = |mut token: TokenTree| {
        token.set_span(token.span().located_at(span));
        token
    };
    path.to_token_stream().into_iter().map(relocate).collect()
}

/// A local variable that the user's code can neither see nor hide. The underscores keep it apart
/// from their constants and unit structs, which hygiene does not.
pub fn local(name: &str) -> Ident {
    Ident::new(&format!("__{name}"), Span::mixed_site())
}

/// The hidden method of every abstract type. Its name is the message when an impl lacks it.
pub fn hidden_method() -> Ident {
    Ident::new("__this_impl_needs_the_subtype_attribute", Span::call_site())
}

/// The same brackets around other tokens.
pub fn regroup(old: &Group, tokens: TokenStream) -> Group {
    let mut group = Group::new(old.delimiter(), tokens);
    group.set_span(old.span());
    group
}

/// The span of the last token.
pub fn end(tokens: &impl ToTokens) -> Span {
    tokens.to_token_stream().into_iter().last().map_or_else(Span::call_site, |last| last.span())
}
