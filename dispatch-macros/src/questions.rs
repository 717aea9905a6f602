//! What only the compiler knows: whether a `cfg` holds, and what a named list has in it.
//!
//! A macro asks by expanding to a call of itself, arranged so that the compiler fills in one answer.
//! When no question is left, the rest of the macro sees plain input.

use crate::attributes;
use crate::fragments::{self, is_among};
use crate::function::Function;
use crate::items::{self, Braced};
use crate::options::{Attribute as Ours, Options};
use crate::source;
use crate::syntax::{self, regroup};
use proc_macro2::{Delimiter, Group, Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::parse::{ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::{Attribute, FnArg, GenericParam, Generics, LitStr, Meta, Path, Token};

/// Says, of one part's attributes, whether the part stays.
pub type Keep<'a> = dyn FnMut(&mut Vec<Attribute>) -> bool + 'a;

/// An item with parts whose attributes the compiler leaves to us.
pub trait Parts: Clone {
    fn retain(&mut self, keep: &mut Keep);
}

/// If the item raises a question, what to expand to. `again` writes the macro's call for some options and an item.
pub fn ask<T: Parts>(
    glue: &TokenStream,
    options: &TokenStream,
    item: &T,
    again: impl Fn(&TokenStream, &T) -> TokenStream,
) -> Option<TokenStream> {
    if let Some(condition) = first_condition(item) {
        let [holds, fails] = [true, false].map(|holds| {
            let mut item = item.clone();
            item.retain(&mut |attributes| decide(attributes, &source::text(&condition), holds));
            again(options, &item)
        });
        return Some(quote!(#[cfg(#condition)] #holds #[cfg(not(#condition))] #fails));
    }
    let (options, item, list) = mark(options, item);
    list.map(|list| call_list(glue, &list, &again(&options, &item)))
}

pub fn names_a_list(item: &impl Parts) -> bool {
    mark(&TokenStream::new(), item).2.is_some()
}

/// Marks each use of the first named list, and returns that too.
fn mark<T: Parts>(options: &TokenStream, item: &T) -> (TokenStream, T, Option<Path>) {
    let (mut item, mut list) = (item.clone(), None);
    let options = mark_options(options.clone(), &mut list);
    item.retain(&mut |attributes| {
        for attribute in attributes {
            let Meta::List(meta) = &mut attribute.meta else { continue };
            match meta.path.segments.last() {
                Some(last) if last.ident == "one_of" => meta.tokens = mark_members(meta.tokens.clone(), &mut list),
                Some(last) if last.ident == "method" => meta.tokens = mark_options(meta.tokens.clone(), &mut list),
                _ => {}
            }
        }
        true
    });
    (options, item, list)
}

/// The same, for an attribute.
pub fn ask_again<T: Parts + ToTokens>(
    options: &Options,
    attribute: Ours,
    tokens: &TokenStream,
    item: &T,
) -> Option<TokenStream> {
    ask(&options.glue(), tokens, item, |tokens, item| {
        [options.again(attribute, tokens), item.to_token_stream()].into_iter().collect()
    })
}

fn first_condition(item: &impl Parts) -> Option<TokenStream> {
    let mut found = None;
    item.clone().retain(&mut |attributes| {
        found = found.take().or_else(|| attributes.iter().find_map(|attribute| Some(conditional(attribute)?.0)));
        true
    });
    found
}

/// The condition of a `cfg` or a `cfg_attr`, and for the latter its attributes.
fn conditional(attribute: &Attribute) -> Option<(TokenStream, Option<Punctuated<Meta, Token![,]>>)> {
    let mut tokens = attribute
        .meta
        .require_list()
        .ok()
        .filter(|_| attributes::is(attribute, &["cfg", "cfg_attr"]))?
        .tokens
        .clone()
        .into_iter();
    let condition = tokens.by_ref().take_while(|token| !is_among(Some(token), ",")).collect();
    let attributes = Punctuated::parse_terminated.parse2(tokens.collect()).ok()?;
    Some((condition, attributes::is(attribute, &["cfg_attr"]).then_some(attributes)))
}

/// Applies one answer, and says whether the part stays.
fn decide(attributes: &mut Vec<Attribute>, condition: &str, holds: bool) -> bool {
    let mut stays = true;
    for attribute in std::mem::take(attributes) {
        match conditional(&attribute).filter(|(own, _)| source::text(own) == condition) {
            Some((_, Some(metas))) if holds => {
                attributes.extend(metas.into_iter().map(|meta| Attribute { meta, ..attribute.clone() }))
            }
            Some((_, metas)) => stays &= holds || metas.is_some(),
            None => attributes.push(attribute),
        }
    }
    stays
}

/// Stands where the members of the list in question will go.
fn marker() -> Ident {
    Ident::new("__members_of_the_list", Span::call_site())
}

/// Has the list's macro call [`resume`].
pub fn call_list(glue: &TokenStream, list: &Path, waiting: &TokenStream) -> TokenStream {
    quote_spanned!(syntax::at(list.span())=> #list! { [#glue::resume] (#list) #waiting })
}

/// Takes the labels of a list's members, the list, and what was waiting for them.
pub fn resume(input: TokenStream) -> TokenStream {
    let parser = |input: ParseStream| {
        let (labels, list, waiting): (Group, Group, _) = (input.parse()?, input.parse()?, input.parse()?);
        let labels = Punctuated::<LitStr, Token![,]>::parse_terminated.parse2(labels.stream())?;
        let (list, indices) = (list.stream(), (0..labels.len()).map(Literal::usize_unsuffixed));
        let labels = labels.iter();
        let members = quote!(#(@#indices #labels #list),*);
        Ok(syntax::replace_name(waiting, &marker(), &|_| members.clone()))
    };
    parser.parse2(input).unwrap_or_else(syn::Error::into_compile_error)
}

/// Whether the tokens name the list in question. The first that names any list sets that.
fn is_in_question(tokens: &[TokenTree], list: &mut Option<Path>) -> bool {
    let Ok(path) = Path::parse_mod_style.parse2(fragments::unwrap(tokens.iter().cloned().collect())) else {
        return false;
    };
    let text = source::text(&path);
    !syntax::is_primitive(&text) && source::text(list.get_or_insert(path)) == text
}

/// Rewrites the parts between commas. If it rewrites none, the tokens stay untouched.
fn rewrite(tokens: TokenStream, mut part: impl FnMut(&[TokenTree]) -> Option<TokenStream>) -> TokenStream {
    let trees: Vec<_> = fragments::protect_top(tokens.clone()).into_iter().collect();
    let parts: Vec<_> = trees.split(|token| is_among(Some(token), ",")).map(|old| (old, part(old))).collect();
    if parts.iter().all(|(_, new)| new.is_none()) {
        return tokens;
    }
    let parts = parts.into_iter().map(|(old, new)| new.unwrap_or_else(|| old.iter().cloned().collect()));
    quote!(#(#parts),*)
}

/// Marks `..List`.
pub fn mark_members(tokens: TokenStream, list: &mut Option<Path>) -> TokenStream {
    rewrite(tokens, |member| {
        let (dots, path) = member.split_at_checked(2)?;
        (dots.iter().all(|dot| is_among(Some(dot), ".")) && is_in_question(path, list))
            .then(|| marker().into_token_stream())
    })
}

/// Marks `T in List` and `T in [..List]`.
fn mark_options(tokens: TokenStream, list: &mut Option<Path>) -> TokenStream {
    rewrite(tokens, |option| match option {
        [name, TokenTree::Ident(keyword), members @ ..] if keyword == "in" => {
            let members = match members {
                [TokenTree::Group(group)] if group.delimiter() == Delimiter::Bracket => {
                    Some(regroup(group, mark_members(group.stream(), list)))
                        .filter(|group| syntax::mentions(group, &marker()))?
                }
                path => {
                    is_in_question(path, list).then(|| Group::new(Delimiter::Bracket, marker().into_token_stream()))?
                }
            };
            Some(quote!(#name #keyword #members))
        }
        _ => None,
    })
}

/// Keeps the items of a list for which `keep` holds.
pub fn retain<T, P: Default>(list: &mut Punctuated<T, P>, mut keep: impl FnMut(&mut T) -> bool) {
    *list = std::mem::take(list).into_iter().filter_map(|mut item| keep(&mut item).then_some(item)).collect();
}

impl Parts for Generics {
    fn retain(&mut self, keep: &mut Keep) {
        retain(&mut self.params, |param| match param {
            GenericParam::Lifetime(syn::LifetimeParam { attrs, .. })
            | GenericParam::Type(syn::TypeParam { attrs, .. })
            | GenericParam::Const(syn::ConstParam { attrs, .. }) => keep(attrs),
        });
    }
}

impl Parts for Function {
    fn retain(&mut self, keep: &mut Keep) {
        self.signature.generics.retain(keep);
        retain(&mut self.signature.inputs, |input| match input {
            FnArg::Typed(syn::PatType { attrs, .. }) | FnArg::Receiver(syn::Receiver { attrs, .. }) => keep(attrs),
        });
    }
}

impl Parts for Braced<syn::ItemTrait> {
    fn retain(&mut self, keep: &mut Keep) {
        self.head.generics.retain(keep);
    }
}

impl Parts for Braced<syn::ItemImpl> {
    fn retain(&mut self, keep: &mut Keep) {
        self.head.generics.retain(keep);
    }
}

impl<T> Braced<T> {
    /// For a block: the parts of those functions that have one of our attributes, and those functions themselves.
    pub fn retain_functions(&mut self, keep: &mut Keep) {
        let members = self.members().into_iter().filter_map(|member| {
            let Some(mut function) = as_ours(&member) else { return Some(member) };
            let stays = keep(&mut function.attributes);
            stays.then(|| function.retain(keep)).map(|()| function.into_token_stream())
        });
        self.set_members(members.collect::<Vec<_>>());
    }
}

/// The member of a block as a function, if it may have one of our attributes, perhaps in a `cfg_attr`.
pub fn as_ours(member: &TokenStream) -> Option<Function> {
    let is_ours = |attribute: &Attribute| {
        let text = attribute.meta.to_token_stream().to_string();
        let mut words = text.split(|char: char| !char.is_alphanumeric() && char != '_');
        !attributes::is(attribute, &["doc"]) && words.any(|word| ["dispatch", "method"].contains(&word))
    };
    items::as_function(member).filter(|function| function.attributes.iter().any(is_ours))
}
