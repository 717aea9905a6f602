//! `#[dispatch]` on a function outside any block.

use super::emit::Own;
use super::model::{Declaration, Place};
use crate::function::Function;
use crate::lists::Instance;
use crate::method::{self, model::Method};
use crate::options::{Attribute, Options};
use crate::questions;
use crate::syntax::{self, at, quiet};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::{ConstParam, Error, GenericParam, Result, TypeParam};

pub fn expand(tokens: TokenStream, item: TokenStream) -> TokenStream {
    let (options, parsed) = Options::parse(Attribute::Dispatch, tokens.clone());
    let message = "`#[dispatch]` goes on a function, an inline `mod` or an inherent `impl`";
    let function: Function = match syntax::parse_item(&item, &["fn"], message) {
        Ok(function) => function,
        Err(error) => return [error.into_compile_error(), item].into_iter().collect(),
    };
    if let Some(question) = questions::ask_again(&options, Attribute::Dispatch, &tokens, &function) {
        return question;
    }
    match items(&options, function.clone()) {
        Ok(items) => {
            let error = parsed.err().map(Error::into_compile_error);
            let items = options.if_crate_resolves(outside_an_impl(&function, &items));
            quote!(#error #items)
        }
        Err(error) => {
            let error = parsed.err().unwrap_or(error);
            let refusal = match function.self_token() {
                Some(_) => error.into_compile_error(),
                None => refuse(&function.signature.ident, &function, Place::Free, error),
            };
            [refusal, function.stub()].into_iter().collect()
        }
    }
}

fn items(options: &Options, function: Function) -> Result<TokenStream> {
    let declaration = Declaration::new(options, function, Place::Free)?;
    let fallback = declaration.fallback.clone().map(|function| Method::new(options, function, None)).transpose()?;
    let fallback = fallback
        .map(|fallback| method::emit::method(options, &fallback, &[Instance::default()], &declaration.host.ty()));
    let (front, host) = (
        declaration.front(&TokenStream::new()),
        declaration.host(&Own::default(), Span::call_site(), &TokenStream::new()),
    );
    Ok(quote!(#front #host #fallback))
}

/// Nothing in the tokens shows that a function without `self` is inside an `impl`. There the
/// compiler refuses a `macro_rules!`, and then names it in an error; elsewhere this changes nothing.
fn outside_an_impl(function: &Function, items: &TokenStream) -> TokenStream {
    let name = &function.signature.ident;
    // With a name of its own, it cannot fall back on the macro of an earlier function.
    let wrapper = format_ident!("put_dispatch_on_the_impl_around_{}", name.unraw(), span = at(name.span()));
    quote_spanned! {at(name.span())=>
        macro_rules! #wrapper { ($($item:tt)*) => { $($item)* } }
        #wrapper! { #items }
    }
}

/// The error stands where the struct would, as the length of an array. The compiler then takes any
/// path through that name for granted, so the function's methods report nothing more.
pub fn refuse(name: &Ident, function: &Function, place: Place, error: Error) -> TokenStream {
    let outer = place.owner().into_iter().flat_map(|owner| &owner.generics.params);
    let params = outer.chain(&function.signature.generics.params);
    let types = params
        .clone()
        .filter_map(|param| if let GenericParam::Type(param) = param { Some(&param.ident) } else { None });
    let (name, visibility, error) = (quiet(name), &function.visibility, error.into_compile_error());
    // With defaults, it may be named with the function's arguments or with none.
    let params = params.filter_map(|param| match param {
        GenericParam::Type(TypeParam { ident, .. }) => Some(quote!(#ident = ())),
        GenericParam::Const(ConstParam { ident, ty, .. }) => Some(quote!(const #ident: #ty = { #error })),
        GenericParam::Lifetime(_) => None,
    });
    quote!(#visibility type #name<#(#params),*> = [(#(*const #types,)*); #error];)
}
