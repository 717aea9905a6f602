//! Telling a block from a function, and a `mod` from an `impl`.

use super::members;
use crate::dispatch::model::{Owner, Place};
use crate::items::Braced;
use crate::method::body;
use crate::options::{Attribute, Options};
use crate::questions::{self, Keep, Parts};
use crate::{attributes, dispatch, lifetimes, syntax};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{Error, ItemImpl, ItemMod, Lifetime, Result, Type, TypeParamBound};

pub fn expand(tokens: TokenStream, item: TokenStream) -> TokenStream {
    if let Some(finished) = body::finish(&tokens, &item) {
        return finished;
    }
    let block = if syntax::head(item.clone()).iter().any(|word| word == "fn") {
        None
    } else if let Ok(module) = syntax::parse_item(&item, &[], "") {
        Some(Block::Module(module))
    } else {
        syntax::parse_item(&item, &[], "").ok().map(Block::Impl)
    };
    let Some(block) = block else { return dispatch::expand::expand(tokens, item) };
    let (options, parsed) = Options::parse(Attribute::Dispatch, tokens.clone());
    if let Block::Module(module) = &block
        && module.head.ident != INSIDE
        && questions::names_a_list(&block)
    {
        return ask_inside(module.clone(), &options.again(Attribute::Dispatch, &tokens));
    }
    if let Some(question) = questions::ask_again(&options, Attribute::Dispatch, &tokens, &block) {
        return question;
    }
    let error = parsed.and_then(|()| validate(&options, &block)).err().map(Error::into_compile_error);
    let items = options.if_crate_resolves(block.expand(&options));
    quote!(#error #items)
}

/// The name of a block whose items are to stand in its place, with no module around them.
const INSIDE: &str = "__the_functions_of_this_block";

/// A list's name means what it means inside the module. So our functions wait there, as a block of their own.
fn ask_inside(mut module: Braced<ItemMod>, attribute: &TokenStream) -> TokenStream {
    let (ours, others): (Vec<_>, Vec<_>) =
        module.members().into_iter().partition(|member| questions::as_ours(member).is_some());
    let name = Ident::new(INSIDE, Span::call_site());
    module.set_members(others.into_iter().chain([quote!(#attribute mod #name { #(#ours)* })]));
    module.into_token_stream()
}

#[derive(Clone)]
enum Block {
    Module(Braced<ItemMod>),
    Impl(Braced<ItemImpl>),
}

impl Parts for Block {
    fn retain(&mut self, keep: &mut Keep) {
        match self {
            Self::Module(module) => module.retain_functions(keep),
            Self::Impl(definition) => {
                definition.retain(keep);
                definition.retain_functions(keep);
            }
        }
    }
}

impl ToTokens for Block {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        match self {
            Self::Module(module) => module.to_tokens(tokens),
            Self::Impl(definition) => definition.to_tokens(tokens),
        }
    }
}

fn validate(options: &Options, block: &Block) -> Result<()> {
    if let Some(span) = options.not_send.or(options.name.as_ref().map(Ident::span)) {
        return Err(Error::new(
            span,
            "this option is about one function; move it to that function's own `#[dispatch]`",
        ));
    }
    match block {
        Block::Impl(Braced { head: ItemImpl { trait_: Some((path, _)), .. }, .. }) => Err(Error::new_spanned(
            path,
            "a block is an inherent `impl`; dispatch a function in one, and call that from the trait's method",
        )),
        _ => Ok(()),
    }
}

impl Block {
    fn expand(self, options: &Options) -> TokenStream {
        match self {
            Self::Module(mut module) => {
                let (members, beside) = members::expand(module.members(), options, Place::Module, &TokenStream::new());
                module.set_members(members.into_iter().chain([beside]));
                if module.head.ident == INSIDE { module.body.stream() } else { module.into_token_stream() }
            }
            Self::Impl(mut definition) if definition.head.trait_.is_some() => {
                definition.set_members(members::stubs(definition.members(), options));
                definition.into_token_stream()
            }
            Self::Impl(mut definition) => {
                let owner = owner(&definition.head);
                let outer =
                    attributes::allowances(&[definition.head.attrs.clone(), definition.inner_attributes()].concat());
                let (members, beside) = members::expand(definition.members(), options, Place::Impl(&owner), &outer);
                definition.set_members(members);
                quote!(#definition #beside)
            }
        }
    }
}

fn owner(head: &ItemImpl) -> Owner {
    let (mut generics, mut self_type) = (head.generics.clone(), (*head.self_ty).clone());
    // Behind a reference, it would get that reference's lifetime instead.
    if let Type::TraitObject(object) = &mut self_type
        && !object.bounds.iter().any(|bound| matches!(bound, TypeParamBound::Lifetime(_)))
    {
        object.bounds.push(TypeParamBound::Lifetime(Lifetime::new("'static", Span::call_site())));
    }
    lifetimes::name_elided(&mut self_type, |span| lifetimes::declare("'outer", span, &mut generics, &|_| false));
    Owner { generics, self_type, written: head.generics.clone() }
}
