//! The trait as it is compiled, and the glue for its `dyn` type.

use super::validate;
use crate::items::Braced;
use crate::options::{Attribute, Options};
use crate::syntax::{self, hidden_method};
use crate::{attributes, questions};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Error, ItemTrait, TraitBound, TypeParamBound, WherePredicate};

pub fn expand(tokens: TokenStream, item: TokenStream) -> TokenStream {
    let (options, parsed) = Options::parse(Attribute::AbstractType, tokens.clone());
    let message = "`#[abstract_type]` goes on a trait; to put a struct or an enum under one, use `#[subtype(Trait)]`";
    let mut definition: Braced<ItemTrait> = match syntax::parse_item(&item, &["trait"], message) {
        Ok(definition) => definition,
        Err(error) => return [error.into_compile_error(), item].into_iter().collect(),
    };
    let glue = options.glue();
    if let Some(question) = questions::ask_again(&options, Attribute::AbstractType, &tokens, &definition) {
        return question;
    }
    let mended = validate::mend(&mut definition, &glue);
    let describable = validate::describable(&definition.head);
    let description = describable.is_ok().then(|| describe(&definition, &glue));
    let errors = parsed.err().into_iter().chain(describable.err()).map(Error::into_compile_error);

    definition.head.colon_token.get_or_insert_default();
    definition.head.supertraits.push(TypeParamBound::Verbatim(quote!(#glue::Any)));
    let hidden = hidden_method();
    // It is `unsafe` to call, so that safe code cannot get hold of a description to return from it.
    definition.push(&quote!(#[doc(hidden)] unsafe fn #hidden(&self) -> #glue::Description;));
    quote!(#(#errors)* #mended #definition #description)
}

fn describe(whole: &Braced<ItemTrait>, glue: &TokenStream) -> TokenStream {
    let definition = &whole.head;
    let mut generics = definition.generics.clone();
    let mut supertraits = definition.supertraits.clone();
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
    let parents = supertraits.iter().filter_map(possible_parent);

    let (impl_generics, type_generics, where_clause) = generics.split_for_impl();
    let name = &definition.ident;
    let bound = quote!(#name #type_generics);
    let hidden = hidden_method();

    // In the order of `Boxes::MARKERS`.
    let variants = [(false, false), (true, false), (false, true), (true, true)].map(|(send, sync)| {
        let markers = [send.then(|| quote!(+ #glue::Send)), sync.then(|| quote!(+ #glue::Sync))];
        (quote!(dyn #bound #(#markers)*), quote!(#glue::Marked<#send, #sync>))
    });
    let boxes = variants.iter().map(|(variant, _)| quote!(#glue::Boxes::of::<#variant>()));
    let reflections = variants.iter().map(|(variant, needs)| {
        quote! {
            #[doc(hidden)]
            unsafe impl #impl_generics #glue::Reflect for #variant #where_clause {
                const INFO: &'static #glue::TypeInfo = <dyn #bound as #glue::Abstract>::INFO;
                type Bare = dyn #bound;
                type Needs = #needs;

                #[inline]
                fn describe(&self) -> #glue::Described<'_> {
                    #glue::Described::new(unsafe { <Self as #bound>::#hidden(self) }, self)
                }
            }
        }
    });

    let mut with_member = generics.clone();
    with_member.params.push(syn::GenericParam::Type(quote::format_ident!("__Member").into()));
    let member_generics = with_member.split_for_impl().0;
    let predicates = where_clause.map(|clause| clause.predicates.to_token_stream());
    // A generic trait can have no statics.
    let (statics, views) = match generics.params.is_empty() {
        true => (
            Some(quote! {
                static __VIEWS: #glue::Views = #glue::Views::new();
                static __TYPE: #glue::Registered<#glue::TypeEntry> = #glue::Registered::new(#glue::TypeEntry(<dyn #name as #glue::Abstract>::INFO));
                #glue::link!(__TYPE);
            }),
            quote!(#glue::Some(&__VIEWS)),
        ),
        false => (None, quote!(#glue::None)),
    };
    let allowances = attributes::allowances(&[definition.attrs.clone(), whole.inner_attributes()].concat());
    quote! {
        #allowances
        const _: () = {
            use #glue::fallbacks::*;

            #[doc(hidden)]
            unsafe impl #impl_generics #glue::Abstract for dyn #bound #where_clause {
                const INFO: &'static #glue::TypeInfo = &unsafe {
                    #glue::TypeInfo::of_trait::<Self>(&[#(#glue::Probe::<dyn #parents>::PARENT),*], &[#(#boxes),*], #views)
                };
            }

            #(#reflections)*

            #[doc(hidden)]
            unsafe impl #member_generics #glue::Contains<__Member> for dyn #bound where __Member: ?#glue::Sized + #bound, #predicates {}

            #statics
        };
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
