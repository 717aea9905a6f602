//! What the form on an impl and the form on a type both need.

use crate::syntax::{self, at, hidden_method, is_relaxed};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Error, Generics, Ident, Result, WherePredicate};

pub const BORROWS: &str =
    "a type under an abstract type cannot borrow; own the data, or write a `#[subtype] impl` with `'static` here";

pub fn refuse_lifetimes(generics: &Generics) -> Result<()> {
    match generics.lifetimes().next() {
        Some(lifetime) => Err(Error::new_spanned(lifetime, BORROWS)),
        None => Ok(()),
    }
}

/// Bounds an open type to the instances that can be seen as `dyn`: those that are `'static` and sized.
pub fn require_dispatchable(generics: &mut Generics, ty: &impl ToTokens, end: proc_macro2::Span, glue: &TokenStream) {
    let in_clause = syntax::predicates(generics).filter_map(|predicate| match predicate {
        WherePredicate::Type(predicate) => Some(&predicate.bounds),
        _ => None,
    });
    let may_be_unsized = generics.type_params().map(|param| &param.bounds).chain(in_clause).flatten().any(is_relaxed);
    syntax::require_static(generics, end);
    let sized = syn::parse2::<WherePredicate>(quote!(#ty: #glue::Sized)).ok().filter(|_| may_be_unsized);
    generics.make_where_clause().predicates.extend(sized);
}

/// The hidden method, with this body.
pub fn describe_with(glue: &TokenStream, body: &TokenStream) -> TokenStream {
    let hidden = hidden_method();
    quote!(unsafe fn #hidden(&self) -> #glue::Description { #body })
}

/// The hidden method of a type whose impls are registered.
pub fn describe_registered(glue: &TokenStream) -> TokenStream {
    describe_with(glue, &quote!(unsafe { #glue::Description::registered(#glue::TypeId::of::<Self>()) }))
}

/// A constant expression for the description of `ty`, under these traits.
pub fn info(glue: &TokenStream, ty: &impl ToTokens, traits: &[&syn::Path]) -> TokenStream {
    let edges = traits.iter().map(|path| {
        let (span, path) = (at(path.span()), syntax::replace_self(path.to_token_stream(), ty));
        let glue = syntax::located(glue, span);
        quote_spanned!(span=> #glue::Edge::new::<dyn #path>(#glue::null::<#ty>()))
    });
    quote!(&unsafe { #glue::TypeInfo::concrete::<#ty>(&[#(#edges),*]) })
}

/// Items that register `ty` as under these traits.
pub fn register(glue: &TokenStream, ty: &impl ToTokens, traits: &[&syn::Path]) -> TokenStream {
    // It is written once: a macro in it might give another type the next time.
    let alias = Ident::new("__Subtype", at(ty.span()));
    let info = info(glue, &alias, traits);
    quote! {
        use #glue::fallbacks::*;
        type #alias = #ty;
        const __INFO: &#glue::TypeInfo = #info;
        static __IMPL: #glue::Registered<#glue::ImplEntry> = #glue::Registered::new(#glue::ImplEntry(__INFO, #glue::Probe::<&#alias>::OPEN));
        #glue::link!(__IMPL);
    }
}
