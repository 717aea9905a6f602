//! What a method says, and the two things that are written from that: its steps and its site.

use super::parameter::{self, Parameter, Scope};
use super::variables::Variables;
use crate::attributes::{self, LINT_LEVELS};
use crate::function::{Function, find_opaque};
use crate::lists::Instance;
use crate::options::{Attribute, Options};
use crate::syntax::{self, at, local};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Error, Generics, Meta, Result, Type};

pub struct Method {
    /// The body as it is compiled: without our attributes, listed parameters or variables.
    pub function: Function,
    /// With any receiver first.
    pub parameters: Vec<Parameter>,
    pub symmetric: Option<Span>,
    priority: Option<i32>,
    is_listed: bool,
}

/// What a method in a block shares with its function.
pub struct Shared<'a> {
    /// The function's type and const parameters.
    pub names: &'a [Ident],
    /// The generics of the `impl`, and its type.
    pub owner: Option<(&'a Generics, &'a Type)>,
}

impl Method {
    /// Any listed parameters have left the function already.
    pub fn new(options: &Options, mut function: Function, shared: Option<&Shared>) -> Result<Self> {
        if shared.is_none() {
            function.refuse_self(Attribute::Method)?;
            if let Some(opaque) = function.parameters().find_map(|parameter| find_opaque(&parameter.ty)) {
                let message = "a method outside a block cannot take `impl Trait`; write `dyn Trait` behind a pointer, \
                    or, if the function takes `impl Trait` here, move this method into its block";
                return Err(Error::new_spanned(opaque, message));
            }
        }
        function.validate(Attribute::Method)?;
        if function.body.is_none() {
            return Err(Error::new_spanned(
                &function.signature.ident,
                "a method needs a body; to declare a function, use `#[dispatch]`",
            ));
        }
        let (glue, owner) = (options.glue(), shared.and_then(|shared| shared.owner));
        let variables =
            Variables::take(&mut function.signature.generics, shared.map_or(&[], |shared| shared.names), &glue)?;
        let mut generics = function.signature.generics.clone();
        generics.params.extend(owner.iter().flat_map(|(generics, _)| generics.params.clone()));
        let scope = Scope { variables, generics, self_type: owner.map(|(_, ty)| ty) };

        let receiver = function.signature.receiver().map(Parameter::receiver).transpose()?;
        let parameters: Vec<_> =
            receiver.into_iter().chain(parameter::parse_all(function.parameters_mut(), &scope, &glue)?).collect();
        let members: Vec<_> = parameters.iter().flat_map(|parameter| &parameter.members).collect();
        let used: Vec<_> = parameters.iter().filter_map(|parameter| parameter.variable.as_ref()).collect();
        scope.variables.validate_uses(&function, &members, &used)?;
        let Options { symmetric, priority, .. } = *options;
        Ok(Self { function, parameters, symmetric, priority, is_listed: !options.lists.is_empty() })
    }

    /// The body of a declaration, as a method's function. The other attributes are the declared function's.
    pub fn fallback(mut function: Function) -> Function {
        // Another crate's attribute may be what uses a parameter.
        if function.attributes.iter().any(attributes::is_foreign) {
            let names = function.parameters().filter_map(|parameter| match &*parameter.pat {
                syn::Pat::Ident(pattern) => Some(&pattern.ident),
                _ => None,
            });
            function.prepend(&quote!(#(let _ = &#names;)*));
        }
        function.attributes.retain(|attribute| {
            attributes::is(attribute, &LINT_LEVELS) || attributes::is(attribute, &["track_caller"])
        });
        for parameter in function.parameters_mut() {
            parameter.attrs.retain(|attribute| !attributes::is(attribute, &["select"]));
        }
        function
    }

    /// A name that tells a profile or a backtrace which method this is, such as `__play_Rock_Paper`.
    pub fn symbol(&self, instance: &Instance) -> Ident {
        let name = &self.function.signature.ident;
        let words = self.parameters.iter().flat_map(|parameter| parameter.words(instance));
        let words: String = words.filter(|word| !word.is_empty()).map(|word| format!("_{word}")).collect();
        format_ident!("__{}{words}", name.unraw(), span = Span::call_site())
    }

    /// What the user has allowed on the method, for the glue that repeats parts of it.
    pub fn allowances(&self) -> TokenStream {
        attributes::allowances(&self.function.attributes)
    }

    /// The same, with what is allowed on its parameters.
    pub fn all_allowances(&self) -> TokenStream {
        self.parameters.iter().map(|parameter| parameter.allowances.clone()).chain([self.allowances()]).collect()
    }

    /// A wrong result is reported here.
    pub fn result_span(&self) -> Span {
        at(self.function.result().map_or_else(|| self.function.signature.ident.span(), Spanned::span))
    }

    /// Statements that take the arguments off the list, and then an expression that calls the body with them.
    pub fn run(&self, glue: &TokenStream, callee: &TokenStream) -> TokenStream {
        let (signature, list) = (&self.function.signature, local("list"));
        let bindings = parameter::bindings(&self.parameters);
        let steps =
            self.parameters.iter().zip(&bindings).map(|(parameter, binding)| parameter.step(glue, binding, false));
        let arguments = self.parameters.iter().zip(&bindings).map(|(parameter, binding)| parameter.argument(binding));

        let span = self.result_span();
        let mut call = quote_spanned!(span=> #callee(#(#arguments),*));
        if signature.asyncness.is_some() && self.parameters.last().is_some_and(|last| last.is_rest) {
            call = quote_spanned!(span=> async move { #call.await });
        }
        let finish = match signature.asyncness {
            Some(keyword) => Ident::new("declared_future", at(keyword.span)),
            None => Ident::new("declared_result", at(signature.fn_token.span)),
        };
        // A missing parameter is reported at the parentheses.
        let end = Ident::new("end", at(signature.paren_token.span.join()));
        let list = syntax::located(&list, span);
        quote_spanned!(span=> #(#steps)* #list.#end().#finish(#call))
    }

    /// An expression that swaps the list, if the method is symmetric.
    pub fn swapped(&self) -> Option<TokenStream> {
        let span = self.symmetric?;
        let list = syntax::located(&local("list"), span);
        Some(quote_spanned!(at(span)=> #list.swapped()))
    }

    /// A constant expression of type `Site`, with no place yet.
    pub fn site(&self, glue: &TokenStream, descriptors: impl Iterator<Item = TokenStream>) -> TokenStream {
        let lines = self.function.attributes.iter().filter_map(|attribute| match &attribute.meta {
            Meta::NameValue(doc) if attributes::is(attribute, &["doc"]) => Some(&doc.value),
            _ => None,
        });
        let lines: Vec<_> = lines.collect();
        let doc = (!lines.is_empty()).then(|| quote!(.doc(&#glue::concat!(#(#lines, "\n"),*))));
        let symmetric = self.symmetric.map(|_| quote!(.symmetric()));
        let priority = self.priority.map(|priority| quote!(.priority(#priority)));
        let listed = self.is_listed.then(|| quote!(.listed()));
        quote!(#glue::Site::new(&[#(#descriptors),*]) #doc #symmetric #priority #listed)
    }
}
