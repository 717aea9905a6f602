//! `#[abstract_type]`: adds `Any` and the hidden method to a trait, and describes its `dyn` type.

mod validate;

use crate::attributes;
use crate::lists::is_relaxed;
use crate::options::{Attribute, Options};
use crate::syntax::{self, hidden_method};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::{Error, ItemTrait, TraitItem, TypeParamBound, WherePredicate};

pub fn expand(options: TokenStream, item: TokenStream) -> TokenStream {
    let (options, parsed) = Options::parse(Attribute::AbstractType, options);
    let message = "`#[abstract_type]` goes on a trait; to put a struct or an enum under one, use `#[subtype(Trait)]`";
    let mut definition: ItemTrait = match syntax::parse_item(&item, &["trait"], message) {
        Ok(definition) => definition,
        Err(error) => return [error.into_compile_error(), item].into_iter().collect(),
    };
    let glue = options.glue();
    let mended = validate::mend(&mut definition, &glue);
    let describable = validate::describable(&definition);
    let description = describable.is_ok().then(|| describe(&definition, &glue));
    let errors = parsed.err().into_iter().chain(describable.err()).chain(mended).map(Error::into_compile_error);
    let definition = augment(definition, &glue);
    quote!(#(#errors)* #definition #description)
}

fn augment(mut definition: ItemTrait, glue: &TokenStream) -> TokenStream {
    definition.colon_token.get_or_insert_default();
    definition.supertraits.push(TypeParamBound::Verbatim(quote!(#glue::Any)));
    let hidden = hidden_method();
    // It is `unsafe` to call, so that safe code cannot get hold of a description to return from it.
    definition.items.push(TraitItem::Verbatim(quote! {
        #[doc(hidden)]
        unsafe fn #hidden(&self) -> #glue::Description;
    }));

    let is_steered = |attribute: &syn::Attribute| {
        attribute.path().segments.last().is_some_and(|last| last.ident == "on_unimplemented")
    };
    let steering = (!definition.attrs.iter().any(is_steered)).then(|| {
        let name = definition.ident.unraw();
        let message = format!("`{{Self}}` is not under the abstract type `{name}`");
        let label = format!("not under `{name}`");
        let add = format!("a type names every abstract type above it: add `{name}` to its `#[subtype(…)]`, or write a `#[subtype] impl`");
        let unbox = "if this is a `Box`, an `Rc` or a reference, pass the value in it: `&*value` or `&**value`";
        quote!(#[diagnostic::on_unimplemented(message = #message, label = #label, note = #add, note = #unbox)])
    });
    quote!(#steering #definition)
}

fn describe(definition: &ItemTrait, glue: &TokenStream) -> TokenStream {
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
    let parents = supertraits.iter().filter(|bound| matches!(bound, TypeParamBound::Trait(_)) && !is_relaxed(bound));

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
            #[diagnostic::do_not_recommend]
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
    with_member.params.push(syn::TypeParam::from(syn::Ident::new("__Member", proc_macro2::Span::call_site())).into());
    let member_generics = with_member.split_for_impl().0;
    let predicates = where_clause.map(|clause| clause.predicates.to_token_stream());
    let entry = generics
        .params
        .is_empty()
        .then(|| quote!(#glue::submit! { #glue::AbstractEntry(<dyn #name as #glue::Abstract>::INFO) }));
    let allowances = attributes::allowances(&definition.attrs);
    quote! {
        #allowances
        const _: () = {
            use #glue::Fallback as _;

            #[diagnostic::do_not_recommend]
            unsafe impl #impl_generics #glue::Abstract for dyn #bound #where_clause {
                const INFO: &'static #glue::TypeInfo = &unsafe {
                    #glue::TypeInfo::of_trait::<Self>(&[#(#glue::Probe::<dyn #parents>::PARENT),*], &[#(#boxes),*])
                };
            }

            #(#reflections)*

            #[diagnostic::do_not_recommend]
            unsafe impl #member_generics #glue::Contains<__Member> for dyn #bound where __Member: ?#glue::Sized + #bound, #predicates {}

            #entry
        };
    }
}
