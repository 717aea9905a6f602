//! Generic parameters and their bounds.

use super::spans::at;
use proc_macro2::Span;
use syn::punctuated::Punctuated;
use syn::{Ident, Lifetime, Token, Type, TypeParamBound, WherePredicate};

/// The names of the type and const parameters.
pub fn parameter_names(generics: &syn::Generics) -> impl Iterator<Item = &Ident> {
    generics.params.iter().filter_map(|param| match param {
        syn::GenericParam::Type(param) => Some(&param.ident),
        syn::GenericParam::Const(param) => Some(&param.ident),
        syn::GenericParam::Lifetime(_) => None,
    })
}

pub fn predicates(generics: &syn::Generics) -> impl Iterator<Item = &WherePredicate> {
    generics.where_clause.iter().flat_map(|clause| &clause.predicates)
}

pub fn predicate(name: &Ident, bounds: Punctuated<TypeParamBound, Token![+]>) -> WherePredicate {
    let bounded_ty = Type::Path(syn::TypePath { attrs: Vec::new(), qself: None, path: name.clone().into() });
    WherePredicate::Type(syn::PredicateType {
        attrs: Vec::new(),
        lifetimes: None,
        bounded_ty,
        colon_token: <Token![:]>::default(),
        bounds,
    })
}

/// `T: 'static`, which the user did not write. With the span of their `T`, clippy would ask them to merge its bounds.
pub fn implied_static(name: &Ident) -> WherePredicate {
    static_bound(name.clone(), Span::call_site())
}

fn static_bound(mut name: Ident, span: Span) -> WherePredicate {
    name.set_span(span);
    predicate(&name, [TypeParamBound::Lifetime(Lifetime::new("'static", span))].into_iter().collect())
}

/// Adds `T: 'static` for each type parameter, as `TypeId` demands. The compiler will suggest any
/// further bounds after `end`.
pub fn require_static(generics: &mut syn::Generics, end: Span) {
    let end = at(end);
    let names: Vec<_> = generics.type_params().map(|param| param.ident.clone()).collect();
    let clause = generics.make_where_clause();
    clause.where_token = Token![where](end);
    clause.predicates.extend(names.into_iter().map(|name| static_bound(name, end)));
}

pub fn is_relaxed(bound: &TypeParamBound) -> bool {
    matches!(bound, TypeParamBound::Trait(bound) if bound.maybe.is_some())
}

pub fn last_segment(bound: &TypeParamBound) -> Option<&syn::PathSegment> {
    match bound {
        TypeParamBound::Trait(bound) => bound.path.segments.last(),
        _ => None,
    }
}

/// Whether the bound is `Send` or `Sync`.
pub fn is_marker(bound: &TypeParamBound) -> bool {
    last_segment(bound).is_some_and(|last| last.ident == "Send" || last.ident == "Sync")
}
