//! `#[subtype] impl Animal for Sheep { … }`: plain, listed or open.

use super::{BORROWS, describe_registered, describe_with, first_open, refuse_lifetimes, register};
use crate::options::Options;
use crate::syntax::{self, as_ident, at, peel};
use crate::{attributes, lifetimes, lists};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Error, Ident, ImplItem, ItemImpl, Path, Result, Type};

pub fn expand(options: &Options, mut definition: ItemImpl) -> Result<TokenStream> {
    let parent = validate(options, &definition)?;
    let instances = lists::instances(&options.lists, &mut definition.generics)?;
    let glue = options.glue();

    if let Some(open) = first_open(&definition.generics) {
        if !options.lists.is_empty() {
            let message =
                format!("`{open}` has no list; an impl lists all its parameters or none, so add `{open} in […]`");
            return Err(Error::new(open.span(), message));
        }
        let this = quote_spanned!(at(definition.self_ty.span())=> Self);
        let announced = quote_spanned!(at(definition.self_ty.span())=> <#this as #glue::Announced<dyn #parent>>::INFO);
        let body = quote!(unsafe { #glue::Description::open(#announced) });
        definition.items.push(ImplItem::Verbatim(describe_with(&glue, &body)));

        require_static(&mut definition);
        return Ok(definition.into_token_stream());
    }

    definition.items.push(ImplItem::Verbatim(describe_registered(&glue)));
    let registration = register(&glue, &definition.self_ty, &[&parent]);
    let allowances = attributes::allowances(&definition.attrs);
    if options.lists.is_empty() {
        return Ok(quote!(#definition #allowances const _: () = { #registration };));
    }
    let listed = lists::allowances();
    Ok(instances
        .iter()
        .map(|aliases| quote!(#allowances #listed const _: () = { #aliases #definition #registration };))
        .collect())
}

fn require_static(definition: &mut ItemImpl) {
    let (ty, clause) = (&definition.self_ty, &definition.generics.where_clause);
    let end = syntax::end(&quote!(#ty #clause));
    syntax::require_static(&mut definition.generics, end);
}

/// Returns the abstract type.
fn validate(options: &Options, definition: &ItemImpl) -> Result<Path> {
    let Some((None, parent, _)) = &definition.trait_ else {
        return Err(Error::new_spanned(
            &definition.self_ty,
            "`#[subtype]` needs the impl of an abstract type, as in `impl Shape for Rock`",
        ));
    };
    if let Some(named) = options.parents.first() {
        return Err(Error::new_spanned(
            &named.path,
            "an impl names its abstract type already; remove this, or move it to the struct or enum",
        ));
    }
    if let Some(bound) = options.bounds.first() {
        return Err(Error::new_spanned(bound, "write these bounds on the impl itself"));
    }
    if matches!(peel(&definition.self_ty), Type::TraitObject(_)) {
        return Err(Error::new_spanned(
            &definition.self_ty,
            "to put one abstract type under another, write the other as its supertrait",
        ));
    }
    let name = as_ident(&definition.self_ty);
    if matches!(peel(&definition.self_ty), Type::Slice(_)) || name.is_some_and(|name| name == "str") {
        let message =
            "only a sized type can be seen as `dyn`; write the impl for `String`, a `Vec` or a `&'static` reference";
        return Err(Error::new_spanned(&definition.self_ty, message));
    }
    let is_open = |name: &&Ident| definition.generics.type_params().any(|param| param.ident == **name);
    if let Some(name) = name.filter(is_open).filter(|_| options.lists.is_empty()) {
        let message = format!("a blanket impl must list its types, as in `#[subtype({name} in [i64, f64])]`");
        return Err(Error::new(name.span(), message));
    }
    if let Some(&span) = lifetimes::elided_in(&definition.self_ty).first() {
        return Err(Error::new(span, BORROWS));
    }
    refuse_lifetimes(&definition.generics)?;
    Ok(parent.clone())
}

/// What stands in for an impl that was refused, so that its users report nothing more.
pub fn stub(options: &Options, mut definition: ItemImpl) -> TokenStream {
    // Without its lists, the body would not compile.
    if !options.lists.is_empty() || definition.generics.lifetimes().next().is_some() {
        return TokenStream::new();
    }
    lifetimes::name_elided(&mut definition.self_ty, |span| syn::Lifetime::new("'static", span));
    if definition.trait_.is_some() {
        definition.items.push(ImplItem::Verbatim(describe_with(&options.glue(), &quote!(loop {}))));
        require_static(&mut definition);
    }
    definition.into_token_stream()
}
