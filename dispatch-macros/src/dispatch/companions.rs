//! `try_call`, `which` and the others that users call through the function's name.

use super::model::Declaration;
use super::parameter::{Form, Parameter, bare};
use crate::attributes;
use crate::syntax::{Carrier, at, local};
use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Attribute, Ident, Type};

impl Declaration<'_> {
    pub fn companions(&self) -> TokenStream {
        let Self { function, hidden, krate, glue, .. } = self;
        let (visibility, generics, where_clause) =
            (self.quiet_visibility(), &hidden.generics, &hidden.generics.where_clause);
        let (inputs, bindings, try_output) = (self.inputs(), self.bindings(), self.try_output());
        let shared: Vec<_> = function
            .attributes
            .iter()
            .filter(|attribute| attributes::is(attribute, &["deprecated", "track_caller"]))
            .collect();

        let invoke = self.rest().is_none().then(|| self.invoke(&shared));
        let matrix = self.has_matrix().then(|| {
            quote! {
                /// The outcome for each known concrete type, or pair of them.
                #[inline]
                #[must_use]
                #visibility fn matrix() -> #krate::Matrix {
                    Self::__handle().matrix()
                }
            }
        });
        let (which, method) = (self.which(), local("method"));
        quote! {
            /// Calls the function, and returns an error where a plain call would panic.
            #(#shared)*
            #[inline]
            #visibility fn try_call #generics(#inputs) -> #try_output #where_clause {
                Self::__via(#glue::Origin::CALL).__try_call(#(#bindings),*)
            }

            #invoke
            #which
            #matrix

            /// The function's methods, by file and line.
            #[inline]
            #[must_use]
            #visibility fn methods() -> #glue::Vec<#krate::Method> {
                Self::__handle().methods()
            }

            /// Finds the function's ambiguous and unhandled calls.
            #[inline]
            #[must_use]
            #visibility fn check() -> #krate::Report {
                Self::__handle().check()
            }

            /// Removes a method that `add_method!` added, and says whether it was there.
            #[inline]
            #visibility fn remove_method(#method: &#krate::Method) -> #glue::bool {
                Self::__handle().remove_method(#method)
            }
        }
    }

    fn invoke(&self, attributes: &[&Attribute]) -> TokenStream {
        let Self { hidden, glue, .. } = self;
        let (visibility, lifetimes, where_clause) =
            (self.quiet_visibility(), hidden.generics.lifetimes(), &hidden.generics.where_clause);
        let (inputs, bindings, try_output, types) = (self.inputs(), self.bindings(), self.try_output(), local("types"));
        let names: Vec<_> = (0..self.fixed().count()).map(|position| format_ident!("__As{position}")).collect();
        let supposed =
            self.fixed().zip(&names).filter_map(|((parameter, ty), name)| self.supposed(parameter, ty, name));
        quote! {
            /// Calls the method that arguments of the given types would select.
            #(#attributes)*
            #[inline]
            #visibility fn invoke<#(#lifetimes,)* #(#names: ?#glue::Sized + #glue::Reflect),*>(#inputs) -> #try_output #where_clause {
                let #types = const { &(&[#(#supposed),*] as &[_]) };
                Self::__via(unsafe { #glue::Origin::invoke(#types) }).__try_call(#(#bindings),*)
            }
        }
    }

    /// Describes the type `name` that `invoke` is given for a parameter. It first names what the blueprint
    /// does: a type that is not abstract then gives the same error in both, which the compiler shows once.
    fn supposed(&self, parameter: &Parameter, ty: &Type, name: &Ident) -> Option<TokenStream> {
        let (glue, object) = (&self.glue, parameter.object()?);
        let (span, object, ty) = (at(object.span()), bare(object), self.inferred(ty));
        Some(match parameter.form {
            Form::Dispatched(Carrier::Pointer, _) => quote_spanned! {span=>
                { let _ = #glue::pointer_to::<#object, #ty>; #glue::supposed::<#object, #ty, #name>() }
            },
            Form::Dispatched(Carrier::Type, _) => quote_spanned! {span=>
                { let _ = #glue::Declared::of_type::<#object>; #glue::Supposed::of_type::<#name, #object>() }
            },
            _ => quote_spanned! {span=>
                { let _ = #glue::Declared::projected::<#object>; #glue::Supposed::value::<#name, #object>() }
            },
        })
    }

    fn which(&self) -> TokenStream {
        let Self { krate, glue, .. } = self;
        let inputs = self.typed().filter_map(|(parameter, ty)| {
            let ty = match &parameter.form {
                Form::Plain => return None,
                Form::Dispatched(Carrier::Type, _) => self.accepted_type(parameter, ty),
                Form::Dispatched(Carrier::Pointer, object) => {
                    let bare = bare(object);
                    quote!(&(#bare))
                }
                Form::Projected { .. } => self.inferred(ty).into_token_stream(),
                Form::Rest(object) => quote!(&[&(#object)]),
            };
            let binding = &parameter.binding;
            Some(quote!(#binding: #ty))
        });
        let rest =
            self.rest().map_or_else(|| quote!(&[] as &[&dyn #glue::Any]), |Parameter { binding, .. }| quote!(#binding));
        let (visibility, project, raws) = (self.quiet_visibility(), self.project(), self.raws());
        quote! {
            /// The method that these dispatched arguments select. It runs nothing.
            #[inline]
            #visibility fn which(#(#inputs),*) -> #glue::Result<#krate::Method, #krate::DispatchError> {
                #project
                unsafe { Self::__handle().which(&#raws, #rest) }
            }
        }
    }
}
