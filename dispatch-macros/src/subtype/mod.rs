//! `#[subtype]`: fills in the hidden method of an impl, and registers what the type is under.

mod on_impl;
mod on_type;

use crate::options::{Attribute, Options};
use crate::syntax::{self, hidden_method};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Error, Generics, Result};

pub fn expand(options: TokenStream, item: TokenStream) -> TokenStream {
    let (options, parsed) = Options::parse(Attribute::Subtype, options);
    if let Ok(definition) = syn::parse2::<syn::ItemImpl>(item.clone()) {
        return parsed.and_then(|()| on_impl::expand(&options, definition.clone())).unwrap_or_else(|error| {
            [error.into_compile_error(), on_impl::stub(&options, definition)].into_iter().collect()
        });
    }
    let message =
        "`#[subtype]` goes on a struct, an enum or the impl of an abstract type; a trait takes `#[abstract_type]`";
    let impls = syntax::parse_item(&item, message).and_then(|definition| on_type::expand(&options, definition));
    match parsed {
        Ok(()) => [item, impls.unwrap_or_else(Error::into_compile_error)].into_iter().collect(),
        Err(error) => [error.into_compile_error(), item, impls.unwrap_or_default()].into_iter().collect(),
    }
}

fn refuse_lifetimes(generics: &Generics) -> Result<()> {
    match generics.lifetimes().next() {
        Some(lifetime) => {
            let message = "a type under an abstract type is `'static`, so it cannot have a lifetime parameter; own the data, or write the impl for `'static`";
            Err(Error::new_spanned(lifetime, message))
        }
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
    let traits = traits.iter().map(|path| syntax::replace_self(path.to_token_stream(), ty));
    quote!(&unsafe { #glue::TypeInfo::concrete::<#ty>(&[#(#glue::Edge::new::<dyn #traits>(#glue::null::<#ty>())),*]) })
}

/// Items that register `ty` as under these traits.
fn register(glue: &TokenStream, ty: &impl ToTokens, traits: &[&syn::Path]) -> TokenStream {
    let info = info(glue, ty, traits);
    quote! {
        use #glue::Fallback as _;
        const __INFO: &#glue::TypeInfo = #info;
        #glue::submit! { #glue::ImplEntry(__INFO, #glue::Probe::<&#ty>::OPEN) }
    }
}
