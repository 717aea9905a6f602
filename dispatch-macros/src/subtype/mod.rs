//! `#[subtype]`: fills in the hidden method of an impl, and registers what the type is under.

mod on_impl;
mod on_type;

use crate::options::{Attribute, Options};
use crate::syntax::{self, at, hidden_method};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Error, Generics, Ident, Result};

const BORROWS: &str =
    "a type under an abstract type cannot borrow; own the data, or write a `#[subtype] impl` with `'static` here";

pub fn expand(options: TokenStream, item: TokenStream) -> TokenStream {
    let (options, parsed) = Options::parse(Attribute::Subtype, options);
    if let Ok(definition) = syn::parse2::<syn::ItemImpl>(item.clone()) {
        return parsed.and_then(|()| on_impl::expand(&options, definition.clone())).unwrap_or_else(|error| {
            [error.into_compile_error(), on_impl::stub(&options, definition)].into_iter().collect()
        });
    }
    let message =
        "`#[subtype]` goes on a struct, an enum or the impl of an abstract type; a trait takes `#[abstract_type]`";
    let definition = syntax::parse_item(&item, &["struct", "enum"], message);
    let impls = definition.and_then(|definition| on_type::expand(&options, definition));
    match parsed {
        Ok(()) => [item, impls.unwrap_or_else(Error::into_compile_error)].into_iter().collect(),
        Err(error) => [error.into_compile_error(), item, impls.unwrap_or_default()].into_iter().collect(),
    }
}

fn refuse_lifetimes(generics: &Generics) -> Result<()> {
    match generics.lifetimes().next() {
        Some(lifetime) => Err(Error::new_spanned(lifetime, BORROWS)),
        None => Ok(()),
    }
}

/// The first generic parameter that is not a lifetime.
fn first_open(generics: &Generics) -> Option<&syn::Ident> {
    generics.type_params().map(|param| &param.ident).chain(generics.const_params().map(|param| &param.ident)).next()
}

/// The hidden method, with this body.
fn describe_with(glue: &TokenStream, body: &TokenStream) -> TokenStream {
    let hidden = hidden_method();
    quote!(unsafe fn #hidden(&self) -> #glue::Description { #body })
}

/// The hidden method of a type whose impls are registered.
fn describe_registered(glue: &TokenStream) -> TokenStream {
    describe_with(glue, &quote!(unsafe { #glue::Description::registered(#glue::TypeId::of::<Self>()) }))
}

/// A constant expression for the description of `ty`, under these traits.
fn info(glue: &TokenStream, ty: &impl ToTokens, traits: &[&syn::Path]) -> TokenStream {
    let edges = traits.iter().map(|path| {
        let (span, path) = (at(path.span()), syntax::replace_self(path.to_token_stream(), ty));
        let glue = syntax::located(glue, span);
        quote_spanned!(span=> #glue::Edge::new::<dyn #path>(#glue::null::<#ty>()))
    });
    quote!(&unsafe { #glue::TypeInfo::concrete::<#ty>(&[#(#edges),*]) })
}

/// Items that register `ty` as under these traits.
fn register(glue: &TokenStream, ty: &impl ToTokens, traits: &[&syn::Path]) -> TokenStream {
    // It is written once: a macro in it might give another type the next time.
    let alias = Ident::new("__Subtype", at(ty.span()));
    let info = info(glue, &alias, traits);
    quote! {
        use #glue::Fallback as _;
        type #alias = #ty;
        const __INFO: &#glue::TypeInfo = #info;
        #glue::submit! { #glue::ImplEntry(__INFO, #glue::Probe::<&#alias>::OPEN) }
    }
}
