//! `#[abstract_type]`: adds `Any` and the hidden method to a trait, and describes its `dyn` type.

use crate::attributes;
use crate::lists::is_relaxed;
use crate::options::{Attribute, Options};
use crate::syntax::{self, as_ident, hidden_method};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::{Error, ItemTrait, Result, TraitItem, TypeParamBound, WherePredicate};

pub fn expand(options: TokenStream, item: TokenStream) -> TokenStream {
    let (options, parsed) = Options::parse(Attribute::AbstractType, options);
    let message = "`#[abstract_type]` goes on a trait; to put a struct or an enum under one, use `#[subtype(Trait)]`";
    let definition: ItemTrait = match syntax::parse_item(&item, message) {
        Ok(definition) => definition,
        Err(error) => return [error.into_compile_error(), item].into_iter().collect(),
    };
    let glue = options.glue();
    let valid = validate(&definition);
    let description = valid.is_ok().then(|| describe(&definition, &glue));
    let error = parsed.and(valid).err().map(Error::into_compile_error);
    let definition = augment(definition, &glue);
    quote!(#error #definition #description)
}

fn validate(definition: &ItemTrait) -> Result<()> {
    if let Some(lifetime) = definition.generics.lifetimes().next() {
        return Err(Error::new_spanned(
            lifetime,
            "an abstract type cannot have a lifetime parameter, as types are `'static`; remove it",
        ));
    }
    definition.items.iter().try_for_each(|item| match item {
        TraitItem::Type(syn::TraitItemType { ident, .. }) => {
            let name = &definition.ident;
            let message = format!(
                "an abstract type cannot have associated types; make it a parameter, as in `trait {name}<{ident}>`"
            );
            Err(Error::new(ident.span(), message))
        }
        TraitItem::Const(syn::TraitItemConst { ident, .. }) => Err(Error::new(
            ident.span(),
            "an abstract type is used as `dyn`, so it cannot have constants; make this a method that takes `&self`",
        )),
        _ => Ok(()),
    })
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
            WherePredicate::Type(predicate) if as_ident(&predicate.bounded_ty).is_some_and(|name| name == "Self") => {
                supertraits.extend(predicate.bounds.into_iter().filter(|_| predicate.lifetimes.is_none()));
            }
            other => clause.predicates.push(other),
        }
    }
    syntax::require_static(&mut generics);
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

            unsafe impl #impl_generics #glue::Abstract for dyn #bound #where_clause {
                const INFO: &'static #glue::TypeInfo = &unsafe {
                    #glue::TypeInfo::of_trait::<Self>(&[#(#glue::Probe::<dyn #parents>::PARENT),*], &[#(#boxes),*])
                };
            }

            #(#reflections)*

            impl #member_generics #glue::Contains<__Member> for dyn #bound where __Member: ?#glue::Sized + #bound, #predicates {}

            #entry
        };
    }
}
