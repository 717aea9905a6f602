//! Finding the functions and the methods among a block's items.

use super::own::Methods;
use crate::dispatch::expand::refuse;
use crate::dispatch::model::{Declaration, Place};
use crate::function::Function;
use crate::items;
use crate::options::{Attribute, Options};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::{Error, Meta, Path, Result};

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

/// Returns what stands in place of each item, and what goes beside them. `outer` is what the user has
/// allowed on an `impl`.
pub fn expand(
    mut members: Vec<TokenStream>,
    options: &Options,
    place: Place,
    outer: &TokenStream,
) -> (Vec<TokenStream>, TokenStream) {
    let is_impl = place.owner().is_some();
    let marked = members.iter().enumerate().filter_map(|(index, member)| Some((index, Marked::find(member, options)?)));
    let (mut declarations, mut methods): (Vec<_>, Vec<_>) =
        marked.partition(|(_, marked)| marked.attribute == Attribute::Dispatch);
    declarations.retain(|(_, marked)| is_impl || marked.function.generic_part().is_some());

    let (mut beside, mut names) = (TokenStream::new(), Vec::new());
    for (index, declared) in declarations {
        let name = declared.function.signature.ident.clone();
        let own: Vec<_> = methods.extract_if(.., |(_, method)| method.name() == Some(&name)).collect();
        own.iter().for_each(|(index, _)| members[*index] = TokenStream::new());
        if names.contains(&name) {
            let message = format!("`{name}` is declared twice; to add a method to it, write `#[method]`");
            members[index] = Error::new(name.span(), message).into_compile_error();
            continue;
        }
        names.push(name);
        match declare(&declared, place, outer) {
            Ok((mut function, in_place)) => {
                members[index] = in_place;
                own.into_iter().for_each(|(index, method)| members[index] = add(&mut function, method));
                beside.extend(function.finish(declared.span));
            }
            Err(error) => {
                beside.extend(refusal(&declared, place, error));
                members[index] = declared.function.stub();
            }
        }
    }
    // In a module, the others are for functions that need no block.
    for (index, method) in methods.into_iter().filter(|_| is_impl) {
        let message = "this block declares no such function with `#[dispatch]`; move this method to the block that \
            does, or give the function `#[dispatch(name = free)]` there and write a `#[method] fn free` outside any \
            `impl`, with `self` as an ordinary parameter and, if that is generic, `of = free::<…>`";
        members[index] = Error::new(method.function.signature.ident.span(), message).into_compile_error();
    }
    (members, beside)
}

/// What stands in for the items of a block that was refused.
pub fn stubs(members: Vec<TokenStream>, options: &Options) -> impl Iterator<Item = TokenStream> {
    members.into_iter().filter_map(|member| match Marked::find(&member, options) {
        Some(marked) => (marked.attribute == Attribute::Dispatch).then(|| marked.function.stub()),
        None => Some(member),
    })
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

/// The error, in place of the function's struct if users can name that.
fn refusal(Marked { options, function, .. }: &Marked, place: Place, error: Error) -> TokenStream {
    let name = if place.owner().is_some() { options.name.as_ref() } else { Some(&function.signature.ident) };
    match name {
        Some(name) => refuse(name, function, place, error),
        None => error.into_compile_error(),
    }
}

/// Returns what stands in the method's place.
fn add(methods: &mut Methods, Marked { path, span, options, parsed, function, .. }: Marked) -> TokenStream {
    let stub = options.of.is_some().then(|| function.clone().stub());
    let added = parsed.and_then(|()| methods.add(&options, function, Some(&path), span));
    added.unwrap_or_else(|error| [error.into_compile_error()].into_iter().chain(stub).collect())
}
