//! Items that hold other items. Only their heads are parsed, so the rest may be half written.

use crate::fragments::{self, Angles, is_among};
use crate::function::{self, Function};
use crate::syntax::{self, regroup};
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::{Parse, ParseStream};
use syn::{Attribute, Error, Result};

/// A trait, an impl or a module.
#[derive(Clone)]
pub struct Braced<T> {
    /// With nothing in its braces.
    pub head: T,
    pub body: Group,
}

impl<T: Parse> Parse for Braced<T> {
    fn parse(input: ParseStream) -> Result<Self> {
        let mut tokens: Vec<_> = input.parse::<TokenStream>()?.into_iter().collect();
        let body = function::braces(tokens.pop().ok_or_else(|| Error::new(input.span(), "expected an item"))?)?;
        Ok(Self { head: syn::parse2(quote!(#(#tokens)* {}))?, body })
    }
}

impl<T: ToTokens> ToTokens for Braced<T> {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let mut head: Vec<_> = self.head.to_token_stream().into_iter().collect();
        head.pop();
        tokens.extend(head.into_iter().chain([self.body.clone().into()]));
    }
}

impl<T> Braced<T> {
    /// Adds an item, and leaves the others untouched.
    pub fn push(&mut self, item: &TokenStream) {
        self.body = regroup(&self.body, [self.body.stream(), item.clone()].into_iter().collect());
    }

    pub fn inner_attributes(&self) -> Vec<Attribute> {
        function::split_inner(&self.body).0
    }

    /// The tokens of each item.
    pub fn members(&self) -> Vec<TokenStream> {
        split(function::split_inner(&self.body).1)
    }

    pub fn set_members(&mut self, members: impl IntoIterator<Item = TokenStream>) {
        let (attributes, members) = (self.inner_attributes(), members.into_iter());
        self.body = regroup(&self.body, quote!(#(#attributes)* #(#members)*));
    }
}

/// The member as a function, if it is one.
pub fn as_function(member: &TokenStream) -> Option<Function> {
    syn::parse2(fragments::protect_head(member.clone())).ok()
}

/// An item ends at a `;`, or at braces that are no part of a type, an expression or an import.
fn split(tokens: TokenStream) -> Vec<TokenStream> {
    let (mut members, mut member) = (Vec::new(), Vec::new());
    let (mut angles, mut needs_semicolon) = (Angles::default(), false);
    for token in fragments::protect_top(tokens) {
        angles.pass(&token);
        needs_semicolon |= matches!(&token, TokenTree::Ident(word) if word == "use" && !is_among(member.last(), "+"))
            || (is_among(Some(&token), "=") && !angles.are_open());
        let whole = match &token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None && !needs_semicolon => whole_item(group),
            _ => None,
        };
        let is_body = !needs_semicolon && !angles.are_open() && function::braces(token.clone()).is_ok();
        let ends = whole.is_some() || is_body || is_among(Some(&token), ";");
        member.extend(whole.unwrap_or_else(|| token.into()));
        if ends {
            members.push(member.drain(..).collect());
            (angles, needs_semicolon) = Default::default();
        }
    }
    members.extend((!member.is_empty()).then(|| member.into_iter().collect()));
    members
}

/// The tokens of an `$item:item`.
fn whole_item(fragment: &Group) -> Option<TokenStream> {
    let last = fragment.stream().into_iter().last()?;
    let is_item =
        !syntax::head(fragment.stream()).is_empty() && (is_among(Some(&last), ";") || function::braces(last).is_ok());
    is_item.then(|| fragments::protect_top(fragment.stream()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_body_splits_into_its_items() {
        let items = [
            quote!(
                use a::{b, c};
            ),
            quote!(
                const ORIGIN: Point = Point { x: 1 << 2 };
            ),
            quote!(
                #[inline]
                fn grid<F: Fn() -> u8>(f: F) -> Grid<{ N }>
                where
                    F: Iterator<Item = u8>,
                {
                    f()
                }
            ),
            quote!(
                struct Unit<const N: usize = { 1 }>;
            ),
            quote!(call! { a; b }),
            quote!(fn half_written(&self) -> u8),
        ];
        let text = |items: &[TokenStream]| items.iter().map(ToString::to_string).collect::<Vec<_>>();
        assert_eq!(text(&split(items.iter().cloned().collect())), text(&items));
    }
}
