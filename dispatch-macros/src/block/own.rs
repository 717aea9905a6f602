//! The methods that stand in a block, beside their function.
//!
//! A static cannot be generic, so these do not register. The function lists their sites, its cache
//! holds the winner's place in that list, and a `match` in the caller's own instance runs it.

use crate::dispatch::emit::{Own, line};
use crate::dispatch::model::{Declaration, Place};
use crate::dispatch::parameter::Form;
use crate::function::Function;
use crate::lists::{self, Choice, Instance, Member, Value};
use crate::method::body;
use crate::method::model::{Method, Shared};
use crate::method::parameter::{Parameter, passed_through};
use crate::options::Options;
use crate::syntax::{self, local, parameter_names};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;
use syn::{Error, GenericParam, Ident, Path, Result};

/// Gathers the methods of one function.
pub struct Methods<'a> {
    pub declaration: Declaration<'a>,
    pub own: Own,
    /// What goes beside the block's items, or beside the `impl`.
    pub beside: TokenStream,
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
        self.validate(&function)?;
        self.require_keys(&mut function);
        let methods =
            instances.iter().map(|instance| self.copy(options, &function, instance)).collect::<Result<Vec<_>>>()?;

        let (krate, glue) = (options.krate(), options.glue());
        let again = attribute.map_or_else(|| quote!(#krate::method), ToTokens::to_token_stream);
        let mut in_place = TokenStream::new();
        for (instance, (method, aliases)) in instances.iter().zip(methods) {
            let (mut function, index) = (method.function.clone(), self.own.sites.len());
            let name = (options.of.is_none() || !options.lists.is_empty())
                .then(|| format_ident!("{}_{index}", method.symbol(instance)));
            let (alias, names) = (alias(&self.declaration), parameter_names(&self.declaration.host.generics));
            body::offer_next_method(
                &mut function,
                &quote!(#alias::<#(#names),*>::__via(#glue::Origin::after_own(#index))),
            );
            let compiled = body::emit(function, name.as_ref(), &again, attribute.is_some());

            // Aliases need a scope of their own, and only through an impl can that be named from outside.
            let (holder, home) = self.home();
            let mut callee = name.unwrap_or_else(|| method.function.signature.ident.clone());
            callee.set_span(method.result_span());
            let arguments = parameter_names(&method.function.signature.generics);
            let path = (!options.lists.is_empty() || !matches!(self.declaration.place, Place::Module))
                .then(|| quote!(<#holder>::));
            let callee = quote!(#path #callee::<#(#arguments),*>);
            if options.lists.is_empty() {
                in_place.extend(compiled);
            } else {
                let (outer, allowances, listed) = (&self.outer, method.allowances(), lists::allowances());
                self.beside.extend(quote!(#outer #allowances #listed const _: () = { #aliases #home { #compiled } };));
            }
            self.push(&method, &aliases, &callee, at);
        }
        self.beside.extend(
            options
                .lists
                .iter()
                .filter(|list| !self.is_generic(&list.members))
                .filter_map(|list| list.refuse_overlap(&glue))
                .collect::<Vec<_>>(),
        );
        Ok(in_place)
    }

    /// The type on which the bodies hang, and the head of an impl for it.
    fn home(&self) -> (TokenStream, TokenStream) {
        match self.declaration.place {
            Place::Impl(owner) => {
                let (generics, ty, where_clause) = (&owner.generics, &owner.self_type, &owner.generics.where_clause);
                (self.declaration.inferred(ty).into_token_stream(), quote!(impl #generics #ty #where_clause))
            }
            _ => Some(holder(&self.declaration))
                .map(|holder| (quote!(#holder), quote!(impl #holder)))
                .unwrap_or_default(),
        }
    }

    fn validate(&self, function: &Function) -> Result<()> {
        let (declared, signature) = (&self.declaration.function.signature, &function.signature);
        if let Some(missing) = parameter_names(&declared.generics)
            .find(|name| parameter_names(&signature.generics).all(|own| own != *name))
        {
            let message = format!(
                "a method in a block repeats its function's parameters; declare `{missing}` here as there, or, for one \
                 instance alone, write `#[method(of = {}::<…>)]`",
                self.declaration.host.name
            );
            return Err(Error::new(signature.ident.span(), message));
        }
        match (declared.receiver(), signature.receiver()) {
            (Some(_), None) => {
                Err(Error::new(signature.ident.span(), "the function takes `self`, so its methods must too; add it"))
            }
            (None, Some(receiver)) => {
                Err(Error::new_spanned(receiver, "the function takes no `self`, so its methods cannot; remove it"))
            }
            _ => Ok(()),
        }
    }

    /// The function may have been given `'static` bounds, which its methods then have too.
    fn require_keys(&self, function: &mut Function) {
        let generics = &self.declaration.host.generics;
        let keys =
            generics.type_params().map(|param| &param.ident).filter(|name| self.declaration.host.keys.contains(name));
        function.signature.generics.make_where_clause().predicates.extend(keys.map(syntax::implied_static));
    }

    /// Whether the tokens name a parameter of the function or its `impl`.
    fn is_generic(&self, tokens: &impl ToTokens) -> bool {
        let is_parameter =
            |word: &Ident| word == "Self" || parameter_names(&self.declaration.host.generics).any(|name| name == word);
        syntax::find_name(tokens.to_token_stream(), &is_parameter).is_some()
    }

    /// One copy of a method, and the aliases that it needs.
    fn copy(&self, options: &Options, function: &Function, instance: &Instance) -> Result<(Method, TokenStream)> {
        let (glue, owner) =
            (options.glue(), if let Place::Impl(owner) = self.declaration.place { Some(owner) } else { None });
        let (mut tokens, mut plain, mut aliases) =
            (function.to_token_stream(), Instance::default(), TokenStream::new());
        for choice @ Choice { name, value } in &instance.0 {
            // The aliases are repeated, and the glue is sound only if they are the same each time.
            let written = match value {
                Value::Type(member) => member.to_token_stream(),
                Value::Constant(value, _) => value.to_token_stream(),
            };
            if let Some(call) = syntax::find_macro(written) {
                return Err(Error::new(
                    call.span(),
                    "a list in a block cannot call a macro; give that member a `type` alias or a `const`",
                ));
            }
            match value {
                // An alias cannot use the parameters around it, so this one takes them itself.
                Value::Type(Member::Written(ty)) if self.is_generic(ty) => {
                    let ty = owner.map_or_else(
                        || ty.to_token_stream(),
                        |owner| syntax::replace_self(ty.to_token_stream(), &owner.self_type),
                    );
                    let mut generics = self.declaration.host.generics.clone();
                    crate::questions::retain(&mut generics.params, |param| match param {
                        GenericParam::Type(syn::TypeParam { ident, .. })
                        | GenericParam::Const(syn::ConstParam { ident, .. }) => syntax::mentions(&ty, ident),
                        GenericParam::Lifetime(_) => false,
                    });
                    let (alias, arguments) = (syntax::quiet(name), Vec::from_iter(parameter_names(&generics)));
                    aliases.extend(quote!(type #alias #generics = #ty;));
                    tokens = syntax::replace_name(tokens, name, &|_| quote!(#alias::<#(#arguments),*>));
                }
                _ => plain.0.push(choice.clone()),
            }
        }
        aliases.extend(plain.aliases(&glue));
        let names: Vec<_> = parameter_names(&self.declaration.function.signature.generics).cloned().collect();
        let shared = Shared { names: &names, owner: owner.map(|owner| (&owner.generics, &owner.self_type)) };
        let function = if plain.0.len() == instance.0.len() { function.clone() } else { syn::parse2(tokens)? };
        let method = Method::new(options, function, Some(&shared))?;
        self.refuse_borrowing(&method)?;
        Ok((method, aliases))
    }

    /// The method's parameters, each with the form and the type of the declared one, if it selects.
    fn selecting<'m>(&self, method: &'m Method) -> Vec<(&'m Parameter, Option<(&Form, &syn::Type)>)> {
        let declared: Vec<_> = self.declaration.typed().map(|(parameter, ty)| (&parameter.form, ty)).collect();
        let at = |index: usize| {
            declared.get(index).or(declared.last().filter(|(form, _)| matches!(form, Form::Rest(_)))).copied()
        };
        method
            .parameters
            .iter()
            .enumerate()
            .map(|(index, parameter)| (parameter, at(index).filter(|(form, _)| !matches!(form, Form::Plain))))
            .collect()
    }

    fn refuse_borrowing(&self, method: &Method) -> Result<()> {
        let host = &self.declaration.host;
        let may_borrow =
            |word: &Ident| parameter_names(&host.generics).any(|name| name == word) && !host.keys.contains(word);
        let selecting = self.selecting(method).into_iter().filter(|(_, declared)| declared.is_some());
        let types = selecting.map(|(Parameter { written, members, .. }, _)| quote!(#written #(#members)*));
        syntax::find_name(types.collect(), &may_borrow).map_or(Ok(()), |name| {
            let message = format!("`{name}` may borrow, so no method can select on it; declare it `{name}: 'static`");
            Err(Error::new(name.span(), message))
        })
    }

    /// Adds the method's site and its arm.
    fn push(&mut self, method: &Method, aliases: &TokenStream, callee: &TokenStream, at: Span) {
        let (glue, allowances) = (&self.declaration.glue, method.all_allowances());
        let (mut mentions, mut varying) = (Vec::new(), Vec::new());
        let descriptors = self.selecting(method).into_iter().map(|(parameter, declared)| {
            // To probe a type that is passed through would ask it to be `'static`.
            let (Some((form, ty)), Some(written)) = (declared, &parameter.written) else { return passed_through(glue) };
            let ty = self.declaration.inferred(ty);
            let changes = matches!(form, Form::Projected { .. })
                .then(|| quote!(.declared(#glue::Probe::<(#ty, #written)>::IS_ONE_TYPE)));
            let members = &parameter.members;
            if self.is_generic(&quote!(#written #(#members)* #aliases)) {
                let types = quote!((#glue::PhantomData::<#written>, #(#glue::PhantomData::<#members>),*));
                varying.push(quote!({ #allowances const { #aliases #types } }));
            } else {
                let descriptor = parameter.descriptor(glue, TokenStream::new());
                mentions.push(quote!({ #allowances const { #aliases #descriptor } }));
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
        self.own.arms.push(quote!(#allowances #pattern => { #aliases #swap #run }));
        self.own.sites.push(quote!({ #allowances const { #aliases #site.at(&#glue::file!(), #line) } }));
        self.own.mentions.extend(mentions);
        self.own.varying.extend(varying);
    }
}

/// A name for the function's struct that no import in a body hides.
fn alias(declaration: &Declaration) -> Ident {
    format_ident!("__function_{}", declaration.host.name.unraw(), span = Span::call_site())
}

/// In a module, the type on which the bodies of listed methods hang.
fn holder(declaration: &Declaration) -> Ident {
    format_ident!("__methods_{}", declaration.host.name.unraw(), span = Span::call_site())
}
