//! The methods that stand in a block, beside their function.
//!
//! A static cannot be generic, so these do not register. The function lists their sites, its cache
//! holds the winner's place in that list, and a `match` in the caller's own instance runs it.

use super::fit;
use crate::dispatch::emit::{Own, line};
use crate::dispatch::model::{Declaration, Owner, Place};
use crate::dispatch::parameter::Form;
use crate::function::Function;
use crate::method::body;
use crate::method::model::Method;
use crate::method::parameter::{passed_through, thunk_parameters};
use crate::options::Options;
use crate::syntax::{self, local, parameter_names};
use crate::{attributes, lists};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::{Ident, Path, Result};

/// Gathers the methods of one function.
pub struct Methods<'a> {
    declaration: Declaration<'a>,
    own: Own,
    /// What goes beside the block's items, or beside the `impl`.
    beside: TokenStream,
    /// What the user has allowed on the `impl`.
    outer: TokenStream,
}

impl<'a> Methods<'a> {
    pub fn new(declaration: Declaration<'a>, outer: TokenStream) -> Self {
        let host = &declaration.host;
        let (generics, ty, alias) = (&host.generics, host.ty(), alias(&declaration));
        let mut beside = quote!(type #alias #generics = #ty;);
        if matches!(declaration.place, Place::Module) {
            let holder = holder(&declaration);
            beside.extend(quote!(enum #holder {}));
        }
        let (glue, objects) = (&declaration.glue, declaration.parameters.iter().filter_map(|one| one.object()));
        let own =
            Own { varying: objects.map(|object| quote!(#glue::PhantomData::<#object>)).collect(), ..Own::default() };
        Self { declaration, own, beside, outer }
    }

    /// Adds a method, and returns what stands in its place. `attribute` is the path of its `#[method]`, or
    /// `None` for the body of the declaration; `at` is where that attribute is.
    pub fn add(
        &mut self,
        options: &Options,
        mut function: Function,
        attribute: Option<&Path>,
        at: Span,
    ) -> Result<TokenStream> {
        let instances = lists::instances(&options.lists, &mut function.signature.generics)?;
        fit::validate(&self.declaration, &function)?;
        fit::require_keys(&self.declaration, &mut function);
        let copy = |instance| fit::copy(&self.declaration, options, &function, instance);
        let methods = instances.iter().map(copy).collect::<Result<Vec<_>>>()?;

        let (krate, glue, is_listed) = (options.krate(), options.glue(), !options.lists.is_empty());
        let again = attribute.map_or_else(|| quote!(#krate::method), ToTokens::to_token_stream);
        let mut in_place = TokenStream::new();
        for (instance, (method, aliases)) in instances.iter().zip(methods) {
            let (mut function, index) = (method.function.clone(), self.own.sites.len());
            let name =
                (options.of.is_none() || is_listed).then(|| format_ident!("{}_{index}", method.symbol(instance)));
            let (alias, names) = (alias(&self.declaration), parameter_names(&self.declaration.host.generics));
            let next = quote!(#alias::<#(#names),*>::__via(#glue::Origin::after_own(#index)));
            body::offer_next_method(&mut function, &next);
            if name.is_some() && self.declaration.host.is_generic() {
                offer_inlining(&mut function);
            }
            let compiled = body::emit(function, name.as_ref(), &again, attribute.is_some());

            // Aliases need a scope of their own, and only through an impl can that be named from outside.
            let (holder, home) = self.home();
            let holder = (is_listed || self.declaration.place.owner().is_some()).then_some(holder);
            if is_listed {
                let (outer, allowances, listed) = (&self.outer, method.allowances(), lists::allowances());
                self.beside.extend(quote!(#outer #allowances #listed const _: () = { #aliases #home { #compiled } };));
            } else {
                in_place.extend(compiled);
            }
            self.push(&method, &aliases, &callee(&method, holder, name), at);
        }
        let constant = options.lists.iter().filter(|list| !fit::is_generic(&self.declaration, &list.members));
        self.beside.extend(constant.filter_map(|list| list.refuse_overlap(&glue)));
        Ok(in_place)
    }

    /// All that goes beside the block's items, or beside the `impl`. `at` is where the function's attribute is.
    pub fn finish(self, at: Span) -> TokenStream {
        let Self { declaration, own, beside, outer } = self;
        let host = declaration.host(&own, at, &outer);
        let is_named = declaration.place.owner().is_some() && declaration.is_named;
        let named = is_named.then(|| [outer, declaration.named_front()]).into_iter().flatten();
        quote!(#beside #host #(#named)*)
    }

    /// The type on which the bodies hang, and the head of an impl for it.
    fn home(&self) -> (TokenStream, TokenStream) {
        let Some(Owner { generics, self_type, .. }) = self.declaration.place.owner() else {
            let holder = holder(&self.declaration);
            return (quote!(#holder), quote!(impl #holder));
        };
        let where_clause = &generics.where_clause;
        (self.declaration.inferred(self_type).into_token_stream(), quote!(impl #generics #self_type #where_clause))
    }

    /// Adds the method's site and its arm.
    fn push(&mut self, method: &Method, aliases: &TokenStream, callee: &TokenStream, at: Span) {
        let (glue, allowances) = (&self.declaration.glue, method.all_allowances());
        let (mut mentions, mut varying) = (Vec::new(), Vec::new());
        let descriptors = fit::selecting(&self.declaration, method).map(|(parameter, declared)| {
            // To probe a type that is passed through would ask it to be `'static`.
            let (Some((form, ty)), Some(written)) = (declared, &parameter.written) else { return passed_through(glue) };
            let ty = self.declaration.inferred(ty);
            let changes = matches!(form, Form::Projected { .. })
                .then(|| quote!(.declared(#glue::Probe::<(#ty, #written)>::IS_ONE_TYPE)));
            let members = &parameter.members;
            if fit::is_generic(&self.declaration, &quote!(#written #(#members)* #aliases)) {
                let types = quote!((#glue::PhantomData::<#written>, #(#glue::PhantomData::<#members>),*));
                varying.push(quote!({ #allowances { #aliases #types } }));
            } else {
                let descriptor = parameter.descriptor(glue, TokenStream::new());
                mentions.push(quote!({ #allowances { #aliases #descriptor } }));
            }
            parameter.descriptor(glue, changes.unwrap_or_default())
        });
        let (site, line) = (method.site(glue, descriptors.collect::<Vec<_>>().into_iter()), line(at));

        let (list, order, first) = (local("list"), local("order"), 2 * self.own.sites.len());
        let (second, run) = (first + 1, method.run(glue, callee));
        let (pattern, swap) = match method.swapped() {
            Some(swapped) => {
                (quote!(#first | #second), Some(quote!(let #list = if #order == #second { #swapped } else { #list };)))
            }
            None => (quote!(#first), None),
        };
        self.own.last_order = Some(if swap.is_some() { second } else { first });
        // Each arm joins the list and returns by itself, or a mistake in its lifetimes would be reported at the block.
        let span = syntax::at(method.function.signature.ident.span());
        let join = syntax::located(&thunk_parameters().1, span);
        self.own.arms.push(quote_spanned!(span=> #allowances #pattern => { #aliases #join #swap return { #run }; }));
        // Not in a `const` block each: for every one of those, the compiler hashes all that it knows of the whole list.
        self.own.sites.push(quote!({ #allowances { #aliases #site.at(&#glue::file!(), #line) } }));
        self.own.mentions.extend(mentions);
        self.own.varying.extend(varying);
    }
}

/// A generic body is compiled apart from its arm, which would then have to call it. The user's own choice stands.
fn offer_inlining(function: &mut Function) {
    let decides = |attribute: &syn::Attribute| {
        let is_hint = |name: &Ident| name == "inline" || name == "cold";
        attributes::is_foreign(attribute) || syntax::find_name(attribute.to_token_stream(), &is_hint).is_some()
    };
    if !function.attributes.iter().any(decides) {
        function.attributes.push(syn::parse_quote!(#[inline]));
    }
}

/// The path of a method's body. It has another `name` unless it keeps its own.
fn callee(method: &Method, holder: Option<TokenStream>, name: Option<Ident>) -> TokenStream {
    let (signature, span) = (&method.function.signature, method.result_span());
    let mut name = name.unwrap_or_else(|| signature.ident.clone());
    name.set_span(span);
    let (holder, arguments) = (holder.iter(), parameter_names(&signature.generics));
    quote_spanned!(span=> #(<#holder>::)* #name::<#(#arguments),*>)
}

/// A name for the function's struct that no import in a body hides.
fn alias(declaration: &Declaration) -> Ident {
    format_ident!("__function_{}", declaration.host.name.unraw(), span = Span::call_site())
}

/// In a module, the type on which the bodies of listed methods hang.
fn holder(declaration: &Declaration) -> Ident {
    format_ident!("__methods_{}", declaration.host.name.unraw(), span = Span::call_site())
}
