//! Finding the functions and the methods among a block's items.

use super::own::Methods;
use crate::attributes;
use crate::dispatch::expand::refuse;
use crate::dispatch::model::{Declaration, Owner, Place};
use crate::function::Function;
use crate::items::{self, Braced};
use crate::method::body;
use crate::options::{Attribute, Options};
use crate::questions::{self, Keep, Parts};
use crate::syntax::{self, quiet};
use crate::{dispatch, lifetimes};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{Error, ItemImpl, ItemMod, Lifetime, Meta, Path, Result, Type, TypeParamBound};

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
    let items = block.expand(&options);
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
                let (members, beside) = expand_members(module.members(), options, Place::Module, &TokenStream::new());
                module.set_members(members.into_iter().chain([beside]));
                if module.head.ident == INSIDE { module.body.stream() } else { module.into_token_stream() }
            }
            Self::Impl(mut definition) if definition.head.trait_.is_some() => {
                let stubs =
                    definition.members().into_iter().filter_map(|member| match Marked::find(&member, options) {
                        Some(marked) => (marked.attribute == Attribute::Dispatch).then(|| marked.function.stub()),
                        None => Some(member),
                    });
                definition.set_members(stubs.collect::<Vec<_>>());
                definition.into_token_stream()
            }
            Self::Impl(mut definition) => {
                let written = definition.head.generics.clone();
                let (mut generics, mut self_type) = (written.clone(), (*definition.head.self_ty).clone());
                // Behind a reference, it would get that reference's lifetime instead.
                if let Type::TraitObject(object) = &mut self_type
                    && !object.bounds.iter().any(|bound| matches!(bound, TypeParamBound::Lifetime(_)))
                {
                    object.bounds.push(TypeParamBound::Lifetime(Lifetime::new("'static", Span::call_site())));
                }
                lifetimes::name_elided(&mut self_type, |span| {
                    lifetimes::declare("'outer", span, &mut generics, &|_| false)
                });
                let outer =
                    attributes::allowances(&[definition.head.attrs.clone(), definition.inner_attributes()].concat());
                let owner = Owner { generics, self_type, written };
                let (members, beside) = expand_members(definition.members(), options, Place::Impl(&owner), &outer);
                definition.set_members(members);
                quote!(#definition #beside)
            }
        }
    }
}

/// A function with one of our attributes, which has been taken off it.
struct Marked {
    attribute: Attribute,
    path: Path,
    span: Span,
    options: Options,
    parsed: Result<()>,
    function: Function,
}

impl Marked {
    fn find(member: &TokenStream, block: &Options) -> Option<Self> {
        let mut function = items::as_function(member)?;
        let (index, attribute) = function.attributes.iter().enumerate().find_map(|(index, one)| {
            let name = &one.path().segments.last()?.ident;
            Some((index, [Attribute::Dispatch, Attribute::Method].into_iter().find(|ours| name == ours.name())?))
        })?;
        let found = function.attributes.remove(index);
        let tokens = if let Meta::List(list) = &found.meta { list.tokens.clone() } else { TokenStream::new() };
        let (mut options, parsed) = Options::parse(attribute, tokens);
        options.krate = options.krate.or_else(|| block.krate.clone());
        Some(Self { attribute, path: found.path().clone(), span: found.pound_token.span, options, parsed, function })
    }

    /// The name of the function in this block that it declares or adds to. `of` may name one elsewhere.
    fn name(&self) -> Option<&Ident> {
        self.options.of.as_ref().map_or(Some(&self.function.signature.ident), Path::get_ident)
    }
}

/// Returns what stands in place of each item, and what goes beside them.
fn expand_members(
    mut members: Vec<TokenStream>,
    options: &Options,
    place: Place,
    outer: &TokenStream,
) -> (Vec<TokenStream>, TokenStream) {
    let is_impl = matches!(place, Place::Impl(_));
    let marked = members.iter().enumerate().filter_map(|(index, member)| Some((index, Marked::find(member, options)?)));
    let (declarations, mut methods): (Vec<_>, Vec<_>) =
        marked.partition(|(_, marked)| marked.attribute == Attribute::Dispatch);

    let (mut beside, mut names) = (TokenStream::new(), Vec::new());
    for (index, declared) in
        declarations.into_iter().filter(|(_, marked)| is_impl || marked.function.generic_part().is_some())
    {
        let name = declared.function.signature.ident.clone();
        let own: Vec<_> = methods.extract_if(.., |(_, method)| method.name() == Some(&name)).collect();
        own.iter().for_each(|(index, _)| members[*index] = TokenStream::new());
        if names.contains(&name) {
            let message = format!("`{name}` is declared twice; to add a method to it, write `#[method]`");
            members[index] = Error::new(name.span(), message).into_compile_error();
            continue;
        }
        names.push(name);
        let mut function =
            match declare(&declared, place, outer) {
                Ok((function, in_place)) => {
                    members[index] = in_place;
                    function
                }
                Err(error) => {
                    let Marked { options, function, .. } = declared;
                    let name = if is_impl { options.name.as_ref() } else { Some(&function.signature.ident) };
                    beside.extend(name.map_or_else(
                        || error.to_compile_error(),
                        |name| refuse(&quiet(name), &function, error.clone()),
                    ));
                    members[index] = function.stub();
                    continue;
                }
            };
        for (index, Marked { path, span, options, parsed, function: method, .. }) in own {
            let stub = options.of.is_some().then(|| method.clone().stub());
            members[index] = parsed
                .and_then(|()| function.add(&options, method, Some(&path), span))
                .unwrap_or_else(|error| [error.into_compile_error()].into_iter().chain(stub).collect());
        }
        let Methods { declaration, own, beside: aliases, .. } = function;
        let (named, host) = (
            (is_impl && declaration.is_named).then(|| declaration.named_front()),
            declaration.host(&own, declared.span, outer),
        );
        beside.extend(quote!(#aliases #host));
        beside.extend(named.map(|named| quote!(#outer #named)));
    }
    for (index, method) in methods.into_iter().filter(|_| is_impl) {
        let message = "this block declares no such function with `#[dispatch]`; to add to one elsewhere, give that \
            `#[dispatch(name = free_function)]`, and write this as a free `#[method] fn free_function`";
        members[index] = Error::new(method.function.signature.ident.span(), message).into_compile_error();
    }
    (members, beside)
}

/// The function with its body as its first method, and what stands in its place.
fn declare<'a>(declared: &Marked, place: Place<'a>, outer: &TokenStream) -> Result<(Methods<'a>, TokenStream)> {
    let Marked { path, span, options, parsed, function, .. } = declared;
    parsed.clone()?;
    let declaration = Declaration::new(options, function.clone(), place)?;
    let (front, fallback) = (declaration.front(&quote!(#[#path(@)])), declaration.fallback.clone());
    let mut methods = Methods::new(declaration, outer.clone());
    let fallback = fallback.map(|fallback| methods.add(options, fallback, None, *span)).transpose()?;
    Ok((methods, quote!(#front #fallback)))
}
