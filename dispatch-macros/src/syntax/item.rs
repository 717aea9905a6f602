//! Telling what kind of item an attribute is on.

use crate::fragments;
use proc_macro2::{Span, TokenStream};
use syn::Ident;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Parser};

/// Parses an item of the kind that an attribute goes on, which has one of the `keywords`. The
/// `message` is for any other kind.
pub fn parse_item<T: Parse>(item: &TokenStream, keywords: &[&str], message: &str) -> syn::Result<T> {
    syn::parse2(fragments::protect_head(item.clone())).map_err(|error| {
        let head = head(item.clone());
        if head.iter().any(|word| keywords.contains(&word.to_string().as_str())) {
            return error;
        }
        syn::Error::new(head.first().map_or_else(Span::call_site, Ident::span), message)
    })
}

/// The words that start an item, after its attributes and visibility.
pub fn head(item: TokenStream) -> Vec<Ident> {
    let parser = |input: ParseStream| {
        input.call(syn::Attribute::parse_outer)?;
        input.parse::<syn::Visibility>()?;
        let words = std::iter::from_fn(|| input.call(Ident::parse_any).ok()).collect();
        input.parse::<TokenStream>().map(|_| words)
    };
    parser.parse2(item).unwrap_or_default()
}
