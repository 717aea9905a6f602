//! The glue for a trait's `dyn` type.
//!
//! If the trait has no `dyn` type, each mention of that gives an error. The compiler shows equal errors
//! once, so all this code has one span: that of the trait's name.

use super::validate;
use crate::attributes;
use crate::items::Braced;
use crate::syntax::{self, hidden_method, parameter_names, quiet};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{GenericParam, Generics, Ident, ItemTrait, TraitBound, TypeParamBound, WherePredicate};

pub fn describe(definition: &Braced<ItemTrait>, glue: &TokenStream) -> TokenStream {
    let (generics, supertraits) = split_supertraits(&definition.head);
    let parents = supertraits.iter().filter_map(possible_parent);
    let (impl_generics, type_generics, where_clause) = generics.split_for_impl();
    let name = quiet(&definition.head.ident);
    let (bound, span) = (quote!(#name #type_generics), name.span());

    let variants = variants(&bound, span, glue);
    let boxes = variants.iter().map(|(variant, _)| quote!(#glue::Boxes::of::<#variant>()));
    let (hidden, names) = (hidden_method(), Vec::from_iter(parameter_names(&generics)));
    let reflections = variants.iter().map(|(variant, needs)| {
        quote_spanned! {span=>
            #[doc(hidden)]
            unsafe impl #impl_generics #glue::Reflect for #variant #where_clause {
                const INFO: &'static #glue::TypeInfo = <dyn #bound as #glue::Abstract>::INFO;
                // Spelled out here, it would give an error that differs from the others.
                type Bare = __Bare<#(#names),*>;
                type Needs = #needs;

                #[inline]
                fn describe(&self) -> #glue::Described<'_> {
                    #glue::Described::new(unsafe { <dyn #bound as #bound>::#hidden(self) }, self)
                }
            }
        }
    });

    let mut with_member = generics.clone();
    with_member.params.push(GenericParam::Type(Ident::new("__Member", Span::call_site()).into()));
    let (member_generics, predicates) = (with_member.split_for_impl().0, syntax::predicates(&generics));
    // A generic trait can have no statics.
    let statics = generics.params.is_empty().then(|| {
        quote_spanned! {span=>
            static __VIEWS: #glue::Views = #glue::Views::new();
            static __TYPE: #glue::Registered<#glue::TypeEntry> =
                #glue::Registered::new(#glue::TypeEntry(<dyn #name as #glue::Abstract>::INFO));
            #glue::link!(__TYPE);
        }
    });
    let views = if statics.is_some() { quote!(#glue::Some(&__VIEWS)) } else { quote!(#glue::None) };
    let allowances = attributes::allowances(&[definition.head.attrs.clone(), definition.inner_attributes()].concat());
    let unbounded = generics.params.iter().map(without_bounds);
    quote_spanned! {span=>
        #allowances
        const _: () = {
            use #glue::fallbacks::*;
            type __Bare<#(#unbounded),*> = dyn #bound;

            #[doc(hidden)]
            unsafe impl #impl_generics #glue::Abstract for dyn #bound #where_clause {
                const INFO: &'static #glue::TypeInfo = &unsafe {
                    #glue::TypeInfo::of_trait::<Self>(&[#(#glue::Probe::<dyn #parents>::PARENT),*], &[#(#boxes),*], #views)
                };
            }

            #(#reflections)*

            #[doc(hidden)]
            unsafe impl #member_generics #glue::Contains<__Member> for dyn #bound
            where
                __Member: ?#glue::Sized + #bound,
                #(#predicates,)*
            {
            }

            #statics
        };
    }
}

/// The generics of an impl for the `dyn` type, and the supertraits, with those that `where Self` names.
fn split_supertraits(definition: &ItemTrait) -> (Generics, Vec<TypeParamBound>) {
    let mut generics = definition.generics.clone();
    let mut supertraits = Vec::from_iter(definition.supertraits.clone());
    let clause = generics.make_where_clause();
    for predicate in std::mem::take(&mut clause.predicates) {
        match predicate {
            WherePredicate::Type(predicate) if validate::is_self(&predicate.bounded_ty) => {
                supertraits.extend(predicate.bounds.into_iter().filter(|_| predicate.lifetimes.is_none()));
            }
            other => clause.predicates.push(other),
        }
    }
    syntax::require_static(&mut generics, definition.ident.span());
    (generics, supertraits)
}

/// The `dyn` type with each choice of auto traits, and what that needs, in the order of `Boxes::MARKERS`.
fn variants(bound: &TokenStream, span: Span, glue: &TokenStream) -> [(TokenStream, TokenStream); 4] {
    [(false, false), (true, false), (false, true), (true, true)].map(|(send, sync)| {
        let markers = [send.then(|| quote!(+ #glue::Send)), sync.then(|| quote!(+ #glue::Sync))];
        let markers = syntax::located(&quote!(#(#markers)*), span);
        (quote_spanned!(span=> dyn #bound #markers), quote!(#glue::Marked<#send, #sync>))
    })
}

fn without_bounds(param: &GenericParam) -> TokenStream {
    match param {
        GenericParam::Lifetime(param) => param.lifetime.to_token_stream(),
        GenericParam::Type(param) => quiet(&param.ident).into_token_stream(),
        GenericParam::Const(syn::ConstParam { ident, ty, .. }) => {
            let name = quiet(ident);
            quote!(const #name: #ty)
        }
    }
}

/// We ask whether a supertrait is abstract by naming its `dyn` type, which must then fix any associated
/// types. These traits of the standard library inherit one, which a sibling usually fixes for them.
fn possible_parent(bound: &TypeParamBound) -> Option<TraitBound> {
    const INHERITING: [&str; 5] = ["DerefMut", "DoubleEndedIterator", "ExactSizeIterator", "FusedIterator", "IndexMut"];
    let TypeParamBound::Trait(bound) = bound else { return None };
    let last = bound.path.segments.last()?;
    let is_possible = bound.maybe.is_none() && INHERITING.iter().all(|name| last.ident != name);
    is_possible.then(|| TraitBound { paren_token: None, ..bound.clone() })
}
