//! `#[subtype(Vegetable, Food)] struct Potato;`: the short form, which writes the impls.

use super::{describe_registered, describe_with, first_open, info, refuse_lifetimes, register};
use crate::options::Options;
use crate::syntax::{self, at};
use crate::{attributes, lists};
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{DeriveInput, Error, Generics, Result};

/// Returns what goes after the type.
pub fn expand(options: &Options, definition: DeriveInput) -> Result<TokenStream> {
    let DeriveInput { attrs, ident, mut generics, .. } = definition;
    if options.parents.is_empty() {
        return Err(Error::new(
            Span::call_site(),
            format!("name the abstract types that `{ident}` is under, as in `#[subtype(Shape)]`"),
        ));
    }
    refuse_lifetimes(&generics)?;
    let type_generics = generics.split_for_impl().1;
    let ty = quote!(#ident #type_generics);
    let instances = lists::instances(&options.lists, &mut generics)?;

    let items = match (first_open(&generics), options.bounds.first()) {
        (Some(_), _) if options.lists.is_empty() => open(options, &ty, generics),
        (Some(open), _) => {
            let message =
                format!("`{open}` has no list; a type lists all its parameters or none, so add `{open} in […]`");
            return Err(Error::new(open.span(), message));
        }
        (None, Some(bound)) => {
            return Err(Error::new_spanned(bound, "`where` is for the parameters of an open generic type; remove it"));
        }
        (None, None) => registered(options, &ty),
    };
    let allowances = attributes::allowances(&attrs);
    Ok(instances.iter().map(|aliases| quote!(#allowances const _: () = { #aliases #items };)).collect())
}

fn registered(options: &Options, ty: &TokenStream) -> TokenStream {
    let glue = options.glue();
    let impls = impls(options, ty, &Generics::default(), &describe_registered(&glue));
    let registration = register(&glue, ty, &paths(options));
    quote!(#impls #registration)
}

/// Nothing is registered: an instance describes itself, so that no answer depends on earlier calls.
fn open(options: &Options, ty: &TokenStream, mut generics: Generics) -> TokenStream {
    let glue = options.glue();
    generics.make_where_clause().predicates.extend(options.bounds.iter().cloned());
    let (parents, bounds) = (paths(options), &options.bounds);
    syntax::require_static(&mut generics, syntax::end(&quote!(#(#parents)* #(#bounds)*)));
    let own_info = quote!(<Self as #glue::Open>::INFO);
    let impls =
        impls(options, ty, &generics, &describe_with(&glue, &quote!(unsafe { #glue::Description::open(#own_info) })));

    let (impl_generics, _, where_clause) = generics.split_for_impl();
    let info = info(&glue, ty, &parents);
    let by_hand = options.parents.iter().filter(|parent| parent.by_hand).map(|parent| &parent.path);
    quote! {
        #impls
        unsafe impl #impl_generics #glue::Open for #ty #where_clause {
            const INFO: &'static #glue::TypeInfo = #info;
        }
        #(
            unsafe impl #impl_generics #glue::Announced<dyn #by_hand> for #ty #where_clause {
                const INFO: &'static #glue::TypeInfo = #own_info;
            }
        )*
    }
}

fn paths(options: &Options) -> Vec<&syn::Path> {
    options.parents.iter().map(|parent| &parent.path).collect()
}

/// The impls that the user does not write.
fn impls(options: &Options, ty: &TokenStream, generics: &Generics, hidden_method: &TokenStream) -> TokenStream {
    let (impl_generics, _, where_clause) = generics.split_for_impl();
    let written = options.parents.iter().filter(|parent| !parent.by_hand).map(|parent| &parent.path);
    written
        .map(
            |path| quote_spanned!(at(path.span())=> impl #impl_generics #path for #ty #where_clause { #hidden_method }),
        )
        .collect()
}
