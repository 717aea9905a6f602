//! The struct that stands beside a function, with all that the expansions of methods name.

use super::model::{Declaration, Place};
use super::parameter::{Form, Parameter, bare};
use crate::method::parameter::thunk_parameters;
use crate::syntax::{Carrier, at, local, parameter_names};
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;

/// The methods in a function's block.
#[derive(Default)]
pub struct Own {
    /// Constant expressions of type `Site`.
    pub sites: Vec<TokenStream>,
    /// For each, the arm that runs it.
    pub arms: Vec<TokenStream>,
    /// The highest number that an arm takes.
    pub last_order: Option<usize>,
    /// Descriptors of those of their dispatched parameters that are the same in every instance.
    pub mentions: Vec<TokenStream>,
    /// A `PhantomData` of each type that selects and may differ between instances.
    pub varying: Vec<TokenStream>,
}

impl Declaration<'_> {
    /// `attribute` is where `#[dispatch]` stands, and `outer` what is allowed on any `impl` around it.
    pub fn host(&self, own: &Own, attribute: Span, outer: &TokenStream) -> TokenStream {
        let (definition, ty) = (self.host.definition(&self.host_visibility(), &self.glue), self.host.ty());
        let (generics, where_clause) = (&self.host.generics, &self.host.generics.where_clause);
        let (allowances, handle, calls) = (self.allowances(), self.handle(own, attribute), self.calls(own));
        let companions = self.is_named.then(|| self.companions());
        quote! {
            // Hidden, or a doc link to the function would be ambiguous.
            #[doc(hidden)]
            #[non_exhaustive]
            #definition

            #outer #allowances
            impl #generics #ty #where_clause {
                #handle
                #calls
                #companions
            }
        }
    }

    fn host_visibility(&self) -> TokenStream {
        if self.is_named { self.quiet_visibility() } else { TokenStream::new() }
    }

    /// `__handle` for the function's own use, and `__function` and `__shim` for methods from outside.
    fn handle(&self, own: &Own, attribute: Span) -> TokenStream {
        let Self { host, glue, .. } = self;
        let (visibility, blueprint) = (self.host_visibility(), self.blueprint(own, attribute));
        let lifetimes: Vec<_> = self.hidden.generics.lifetimes().map(|param| &param.lifetime).collect();
        let (list, output, gate) = if host.is_sealed {
            let gate = quote!(for<'__any> &'__any Self: #glue::TakesOutsideMethods,);
            (quote!(#glue::Unknown, #glue::Unknown, #glue::Unknown), quote!(#glue::Unknown), Some(gate))
        } else {
            let types = self.list_types();
            (quote!(#(#types),*), self.output(&self.hidden), None)
        };
        let binder = (!host.is_sealed).then(|| quote!(for<#(#lifetimes),*>));
        let ty = quote!(#glue::Handle<#binder fn(#list, #glue::Context) -> #output>);

        let (name, mentions) = (self.function.signature.ident.unraw().to_string(), &own.mentions);
        let entry =
            if host.is_generic() { quote!(Generic(#name, &[#(#mentions),*])) } else { quote!(Plain(&__FUNCTION)) };
        let (statics, handle) = if host.keys.is_empty() {
            let statics = quote! {
                static __BLUEPRINT: #glue::Blueprint = #blueprint;
                static __FUNCTION: #glue::Function = #glue::Function::new(&__BLUEPRINT);
            };
            (statics, quote!(unsafe { #glue::Handle::new(&__BLUEPRINT, #glue::Some(&__FUNCTION)) }))
        } else {
            let name = local("blueprint");
            (quote!(), quote!(let #name = const { &#blueprint }; unsafe { #glue::Handle::new(#name, #glue::None) }))
        };
        let [context, thunk] = ["context", "thunk"].map(local);
        let heads = thunk_parameters().0;
        quote! {
            #[doc(hidden)]
            #[inline(always)]
            const fn __handle() -> #ty {
                use #glue::fallbacks::*;
                #statics
                static __ENTRY: #glue::Registered<#glue::FunctionEntry> = #glue::Registered::new(#glue::FunctionEntry::#entry);
                #glue::link!(__ENTRY);
                const { #handle }
            }

            #[doc(hidden)]
            #[inline(always)]
            #visibility const fn __function() -> #ty where #gate {
                Self::__handle()
            }

            #[doc(hidden)]
            #visibility fn __shim<__F>() -> #glue::Shim<__F>
            where
                #gate
                #binder __F: #glue::Fn(#list) -> #output,
                __F: 'static,
            {
                let #thunk = Self::__handle().thunk(|#heads, #context| #context.run::<__F, _, _, _, _>(#heads));
                unsafe { #glue::Shim::new(#thunk) }
            }
        }
    }

    /// What a call, `try_call` and `next_method!` go through.
    fn calls(&self, own: &Own) -> TokenStream {
        let Self { function, hidden, glue, .. } = self;
        let (visibility, generics, where_clause) =
            (self.host_visibility(), &hidden.generics, &hidden.generics.where_clause);
        let (inputs, output, try_output) = (self.inputs(), self.output(hidden), self.try_output());
        let [origin, selected, error, order] = ["origin", "selected", "error", "order"].map(local);
        let (prepare, select, run) =
            (self.prepare(), self.select(&quote!(Self), &quote!(self.__origin)), self.run(own.last_order));
        let attempt = hidden.future.as_ref().map(|_| quote!(#glue::attempt));
        let tracked = function.is_tracked().then(|| quote!(#[track_caller]));

        let run_own = (!matches!(self.place, Place::Free)).then(|| {
            let (heads, types) = (["first", "second", "others"].map(local), self.list_types());
            let arms = &own.arms;
            quote! {
                #[inline]
                #tracked
                fn __run #generics(#order: #glue::usize, #(#heads: #types),*) -> #output #where_clause {
                    use #glue::fallbacks::*;
                    match #order { #(#arms)* _ => #glue::never() }
                }
            }
        });
        quote! {
            // As a receiver, the origin is not counted in errors about the arguments of `next_method!`.
            #[doc(hidden)]
            #[inline(always)]
            #visibility fn __via(#origin: #glue::Origin) -> Self {
                Self { __origin: #origin, __parameters: #glue::PhantomData }
            }

            #[doc(hidden)]
            #[inline(always)]
            #[track_caller]
            #visibility fn __call #generics(self, #inputs) -> #output #where_clause {
                #prepare
                match #select {
                    #glue::Ok(#selected) => #run,
                    #glue::Err(#error) => #glue::raise(#error),
                }
            }

            #[doc(hidden)]
            #[inline(always)]
            #tracked
            #visibility fn __try_call #generics(self, #inputs) -> #try_output #where_clause {
                #prepare
                #attempt(match #select {
                    #glue::Ok(#selected) => #glue::Ok(#run),
                    #glue::Err(#error) => #glue::Err(#error),
                })
            }

            #run_own
        }
    }

    /// The constant that describes the function to the runtime. It needs `fallbacks` in scope.
    fn blueprint(&self, own: &Own, attribute: Span) -> TokenStream {
        let Self { function, host, glue, source: [head, tail], .. } = self;
        let parameters = self.typed().map(|(parameter @ Parameter { name, form, source: [before, after], .. }, ty)| {
            let declared = parameter.object().map(|object| {
                let (span, object, ty) = (at(object.span()), bare(object), self.inferred(ty));
                match form {
                    Form::Dispatched(Carrier::Pointer, _) => quote_spanned!(span=> #glue::pointer_to::<#object, #ty>()),
                    Form::Dispatched(Carrier::Type, _) => quote_spanned!(span=> #glue::Declared::of_type::<#object>()),
                    Form::Projected { .. } => {
                        quote_spanned!(span=> #glue::Declared::projected::<#object>(#glue::Probe::<#ty>::PARAM))
                    }
                    Form::Rest(_) | Form::Plain => quote_spanned!(span=> #glue::Declared::rest::<#object>()),
                }
            });
            let declared = declared.map_or_else(|| quote!(#glue::None), |declared| quote!(#glue::Some(#declared)));
            quote!(#glue::Parameter { name: #name, dispatched: #declared, source: [#before, #after] })
        });
        let instance = parameter_names(&host.generics).filter(|_| !host.keys.is_empty()).map(|name| {
            match host.keys.contains(name) {
                true if host.generics.const_params().any(|param| param.ident == *name) => {
                    quote!(|| #glue::value_of(#name))
                }
                true => quote!(#glue::name_of::<#name>),
                false => quote!(#glue::any_type),
            }
        });
        let (sites, identity) = (&own.sites, host.identity(glue, &own.varying));
        let own = if matches!(self.place, Place::Free) {
            quote!(#glue::None)
        } else {
            quote!(#glue::Some(const { &[#(#sites),*] }))
        };
        let (name, is_tracked) = (function.signature.ident.unraw().to_string(), function.is_tracked());
        let line = line(attribute);
        quote! {
            #glue::Blueprint {
                id: #identity,
                declaration: #glue::Declaration {
                    name: #name,
                    place: #glue::Place { file: #glue::file!(), line: #line },
                    parameters: const { &[#(#parameters),*] },
                    source: [#head, #tail],
                    instance: const { &[#(#instance),*] },
                },
                own: #own,
                is_tracked: #is_tracked,
            }
        }
    }
}

/// The line of an attribute. Unless the call has that attribute's span, it gives the line of the block's.
pub fn line(attribute: Span) -> TokenStream {
    quote_spanned!(attribute=> ::core::line!())
}
