//! `#[subtype(Vegetable, Food)] struct Potato;`: the short form, which writes the impls.

use super::shared::{describe_registered, describe_with, info, refuse_lifetimes, register, require_dispatchable};
use crate::options::Options;
use crate::questions::{Keep, Parts};
use crate::syntax::{self, at, parameter_names};
use crate::{attributes, lists};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::spanned::Spanned;
use syn::{Error, Generics, Ident, Result, Token};

/// A struct, an enum or a union, whose fields are not parsed.
#[derive(Clone)]
pub struct Definition {
    attrs: Vec<syn::Attribute>,
    /// The visibility and the keyword.
    kind: TokenStream,
    ident: Ident,
    generics: Generics,
    /// All after the generic parameters, with any `where` clause.
    tail: TokenStream,
}

impl Parse for Definition {
    fn parse(input: ParseStream) -> Result<Self> {
        let (attrs, visibility) = (input.call(syn::Attribute::parse_outer)?, input.parse::<syn::Visibility>()?);
        let keyword = input.call(Ident::parse_any)?;
        if !["struct", "enum", "union"].iter().any(|kind| keyword == kind) {
            return Err(Error::new(keyword.span(), "expected a struct or an enum"));
        }
        let (ident, mut generics): (_, Generics) = (input.parse()?, input.parse()?);
        let ahead = input.fork();
        if !ahead.peek(Token![where]) {
            ahead.parse::<proc_macro2::TokenTree>()?;
        }
        generics.where_clause = ahead.parse()?;
        Ok(Self { attrs, kind: quote!(#visibility #keyword), ident, generics, tail: input.parse()? })
    }
}

impl ToTokens for Definition {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self { attrs, kind, ident, generics, tail } = self;
        tokens.extend(quote!(#(#attrs)* #kind #ident #generics #tail));
    }
}

impl Parts for Definition {
    fn retain(&mut self, keep: &mut Keep) {
        self.generics.retain(keep);
    }
}

/// Returns what goes after the type.
pub fn expand(options: &Options, definition: Definition) -> Result<TokenStream> {
    let Definition { attrs, ident, mut generics, .. } = definition;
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

    let first_open = parameter_names(&generics).next().cloned();
    let items = match (first_open, options.bounds.first()) {
        (Some(_), _) if options.lists.is_empty() => open(options, &ident, &ty, generics),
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
    let aliases = instances.iter().map(|instance| instance.aliases(&options.glue()));
    Ok(aliases.map(|aliases| quote!(#allowances const _: () = { #aliases #items };)).collect())
}

fn registered(options: &Options, ty: &TokenStream) -> TokenStream {
    let glue = options.glue();
    let impls = impls(options, ty, &Generics::default(), &describe_registered(&glue));
    let registration = register(&glue, ty, &paths(options));
    quote!(#impls #registration)
}

/// No instance is registered: each describes itself, so that no answer depends on earlier calls. For
/// `check()`, one entry stands for them all.
fn open(options: &Options, name: &Ident, ty: &TokenStream, mut generics: Generics) -> TokenStream {
    let glue = options.glue();
    generics.make_where_clause().predicates.extend(options.bounds.iter().cloned());
    let (parents, bounds) = (paths(options), &options.bounds);
    require_dispatchable(&mut generics, ty, syntax::end(&quote!(#(#parents)* #(#bounds)*)), &glue);
    let own_info = quote!(<Self as #glue::Open>::INFO);
    let impls =
        impls(options, ty, &generics, &describe_with(&glue, &quote!(unsafe { #glue::Description::open(#own_info) })));

    let (impl_generics, _, where_clause) = generics.split_for_impl();
    let info = info(&glue, ty, &parents);
    let by_hand = options.parents.iter().filter(|parent| parent.by_hand).map(|parent| &parent.path);
    let varies = |word: &Ident| word == "Self" || parameter_names(&generics).any(|param| param == word);
    let constant = parents.iter().filter(|parent| syntax::find_name(parent.to_token_stream(), &varies).is_none());
    let name = format!("::{}<{}>", name.unraw(), Vec::from_iter(parameter_names(&generics).map(|_| "_")).join(", "));
    quote! {
        use #glue::fallbacks::*;
        enum __Instances {}
        const __PARENTS: &[#glue::Option<&#glue::TypeInfo>] = &[#(#glue::Probe::<dyn #constant>::PARENT),*];
        static __TYPE: #glue::Registered<#glue::TypeEntry> = #glue::Registered::new(#glue::TypeEntry(&unsafe {
            #glue::TypeInfo::of_instances::<__Instances>(|| #glue::concat!(#glue::module_path!(), #name), __PARENTS)
        }));
        #glue::link!(__TYPE);

        #impls
        #[doc(hidden)]
        unsafe impl #impl_generics #glue::Open for #ty #where_clause {
            const INFO: &'static #glue::TypeInfo = #info;
        }
        #(
            #[doc(hidden)]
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
