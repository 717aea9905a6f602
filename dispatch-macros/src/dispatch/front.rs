//! The function that users call.

use super::model::{Declaration, Place};
use super::parameter::{Form, Parameter};
use crate::attributes::{self, LINT_LEVELS};
use crate::syntax::{self, local, quiet};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::ext::IdentExt;

impl Declaration<'_> {
    /// `marker` is the user's own attribute, where a block must keep that.
    pub fn front(&self, marker: &TokenStream) -> TokenStream {
        let Self { function, front, glue, .. } = self;
        let (name, visibility, generics) = (quiet(&function.signature.ident), &function.visibility, &front.generics);
        let (where_clause, output) = (&generics.where_clause, self.output(front));
        let arrow = (function.result().is_some() || front.future.is_some()).then(|| quote!(-> #output));

        let receiver = function.signature.receiver().map(|receiver| (receiver.self_token, &receiver.kind));
        let inputs = self.parameters.iter().zip(&front.types).enumerate().map(|(index, (parameter, ty))| {
            let others = parameter.attributes.iter().filter(|attribute| !attributes::is(attribute, &LINT_LEVELS));
            let (allowances, binding, ty) =
                (attributes::allowances(&parameter.attributes), &parameter.binding, self.accepted_type(parameter, ty));
            let input = match receiver.filter(|_| index == 0) {
                Some((token, syn::ReceiverKind::Value)) => quote!(#token),
                Some((token, syn::ReceiverKind::Reference(and, _, mutability))) => {
                    let lifetime = if let syn::Type::Reference(reference) = &front.types[0] {
                        reference.lifetime.as_ref()
                    } else {
                        None
                    };
                    quote!(#and #lifetime #mutability #token)
                }
                Some((token, _)) => quote!(#token: #ty),
                None => quote!(#binding: #ty),
            };
            quote!(#(#others)* #allowances #input)
        });
        let arguments = receiver.iter().map(|(token, _)| token.to_token_stream());
        let arguments =
            arguments.chain(self.bindings().into_iter().skip(receiver.iter().count()).map(ToTokens::to_token_stream));
        let host = self.host.path();
        let mut body = quote!(#host::__via(#glue::Origin::CALL).__call(#(#arguments),*));
        if front.future.is_some() && function.attributes.iter().any(attributes::is_foreign) {
            body = self.wrapped_future(&body);
        }

        // Any expectation is for the body, or for the name, on which no lint looks here.
        let attributes =
            function.attributes.iter().filter(|attribute| !attributes::is(attribute, &["allow", "expect"]));
        let (allowances, companions) =
            (self.allowances(), (!matches!(self.place, Place::Impl(_))).then(|| self.companions_doc()));
        let defaults = [("inline", quote!(#[inline])), ("track_caller", quote!(#[track_caller]))].into_iter();
        let defaults = defaults.filter(|(name, _)| !function.attributes.iter().any(|own| attributes::is(own, &[name])));
        let defaults = defaults.map(|(_, attribute)| attribute);
        quote! {
            #marker #(#attributes)* #companions #allowances #(#defaults)*
            #visibility fn #name #generics(#(#inputs),*) #arrow #where_clause { #body }
        }
    }

    /// Attributes such as `instrument` know a function that ends in `Box::pin(async move { … })` for an
    /// async one, and wrap that block. They may read the arguments in it, so the call must be in it too. To
    /// fail where it is called, the function then selects once beforehand, unless that would run a projection.
    fn wrapped_future(&self, call: &TokenStream) -> TokenStream {
        let (glue, [selected, error]) = (&self.glue, ["selected", "error"].map(local));
        let select = self.select(&self.host.path(), &quote!(#glue::Origin::CALL));
        let check = (!self.parameters.iter().any(|Parameter { form, .. }| matches!(form, Form::Projected { .. }))).then(|| {
            quote!(match #select { #glue::Ok(#selected) => #selected.discard(), #glue::Err(#error) => #glue::raise(#error) };)
        });
        quote!(#check #glue::Box::pin(async move { #call.await }))
    }

    /// The free function that `name` defines beside an `impl`.
    pub fn named_front(&self) -> TokenStream {
        let Self { function, host, glue, .. } = self;
        let (name, path, generics) = (&host.name, host.path(), self.all_generics());
        let (where_clause, inputs, output, bindings) =
            (&generics.where_clause, self.inputs(), self.output(&self.hidden), self.bindings());
        let shared = function
            .attributes
            .iter()
            .filter(|attribute| attributes::is(attribute, &["doc", "deprecated", "must_use"]));
        let (companions, allowances, visibility) = (self.companions_doc(), self.allowances(), self.quiet_visibility());
        quote! {
            #(#shared)* #companions #allowances #[inline] #[track_caller]
            #visibility fn #name #generics(#inputs) -> #output #where_clause {
                #path::__via(#glue::Origin::CALL).__call(#(#bindings),*)
            }
        }
    }

    /// What the user has allowed on the function and its parameters, for the items that repeat its signature.
    pub fn allowances(&self) -> TokenStream {
        let of_parameters = self.parameters.iter().flat_map(|parameter| parameter.attributes.clone());
        attributes::allowances(&self.function.attributes.clone().into_iter().chain(of_parameters).collect::<Vec<_>>())
    }

    /// The function's visibility, on items that lints should not take for the user's.
    pub fn quiet_visibility(&self) -> TokenStream {
        let quiet = |mut token: proc_macro2::TokenTree| {
            token.set_span(syntax::at(token.span()));
            token
        };
        self.function.visibility.to_token_stream().into_iter().map(quiet).collect()
    }

    /// The companions hang on a hidden struct, so the function's own page lists them.
    fn companions_doc(&self) -> TokenStream {
        let name = self.host.name.unraw();
        let list = |parameters: Vec<&Parameter>| {
            let names = parameters.iter().map(|parameter| parameter.binding.unraw().to_string());
            names.map(|name| if name.starts_with('_') { "_".into() } else { name }).collect::<Vec<_>>().join(", ")
        };
        let all = list(self.parameters.iter().collect());
        let dispatched = list(self.parameters.iter().filter(|parameter| parameter.object().is_some()).collect());
        let types = Vec::from_iter(self.fixed().map(|_| "_")).join(", ");
        let rows = [
            Some((
                format!("try_call({all})"),
                "Calls it, and returns a `DispatchError` where a plain call would panic",
            )),
            self.rest()
                .is_none()
                .then(|| (format!("invoke::<{types}>({all})"), "Calls the method that the given types would select")),
            Some((format!("which({dispatched})"), "Finds the method that a call would run")),
            Some(("methods()".into(), "Lists its methods, each with its place and its doc comment")),
            self.has_matrix().then(|| ("matrix()".into(), "Tabulates the outcome for each type or pair")),
            Some(("check()".into(), "Finds its ambiguous and unhandled calls")),
            (!self.host.is_sealed).then(|| ("remove_method(&method)".into(), "Undoes an `add_method!`")),
        ];
        let rows = rows.into_iter().flatten().map(|(call, job)| format!(" | `{name}::{call}` | {job} |"));
        let head = [
            "",
            " # Dispatch",
            "",
            " Each call runs the most specific of this function's methods.",
            "",
            " | Companion | Job |",
            " |---|---|",
        ];
        let lines = head.map(String::from).into_iter().chain(rows);
        // On a function with no docs of its own, they must not keep `missing_docs` quiet.
        match self
            .function
            .attributes
            .iter()
            .any(|attribute| matches!(attribute.meta, syn::Meta::NameValue(_)) && attributes::is(attribute, &["doc"]))
        {
            true => quote!(#(#[doc = #lines])*),
            false => quote!(#[cfg_attr(doc, doc = " A dispatched function.", #(doc = #lines),*)]),
        }
    }

    pub fn has_matrix(&self) -> bool {
        self.rest().is_none() && matches!(self.fixed().count(), 1 | 2)
    }
}
