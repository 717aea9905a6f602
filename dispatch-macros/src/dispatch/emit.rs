//! The items that a declaration expands to.

use super::model::{Declaration, Form, Parameter, bare};
use crate::attributes::{self, LINT_LEVELS};
use crate::options::Options;
use crate::syntax::{self, Carrier, RestType, at, local, quiet};
use crate::{lifetimes, method, source};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;

pub fn declaration(options: &Options, declaration: &Declaration) -> TokenStream {
    let emitter = Emitter { declaration, options, krate: options.krate(), glue: options.glue() };
    let function = &declaration.function;
    let (name, visibility) = (emitter.name(), emitter.visibility());
    let (allowances, glue) = (attributes::allowances(&function.attributes), &emitter.glue);
    let (front, hidden, companions) = (emitter.front(), emitter.hidden(), emitter.companions());
    let fallback = declaration.fallback.as_ref().map(|fallback| method::emit::method(options, fallback));
    quote! {
        #front

        // Hidden, or a doc link to the function would be ambiguous.
        #[doc(hidden)]
        #[non_exhaustive]
        #visibility struct #name { __origin: #glue::Origin }

        #allowances
        impl #name {
            #hidden
            #companions
        }

        #fallback
    }
}

struct Emitter<'a> {
    declaration: &'a Declaration,
    options: &'a Options,
    krate: TokenStream,
    glue: TokenStream,
}

impl Emitter<'_> {
    fn name(&self) -> Ident {
        quiet(&self.declaration.function.signature.ident)
    }

    /// The function's visibility, on items that lints should not take for the user's.
    fn visibility(&self) -> TokenStream {
        let quiet = |mut token: proc_macro2::TokenTree| {
            token.set_span(at(token.span()));
            token
        };
        self.declaration.function.visibility.to_token_stream().into_iter().map(quiet).collect()
    }

    /// The function that users call.
    fn front(&self) -> TokenStream {
        let Self { declaration: Declaration { function, generics, fallback, .. }, glue, .. } = self;
        let (name, visibility, where_clause) = (self.name(), &function.visibility, &generics.where_clause);
        let (parameters, bindings) = (self.parameters(), self.bindings());
        let result = self.result();
        let arrow = (function.result().is_some() || self.declaration.future.is_some()).then(|| quote!(-> #result));

        // What is expected of the body is not expected here too.
        let is_for_body = |attribute: &&syn::Attribute| fallback.is_some() && attributes::is(attribute, &LINT_LEVELS);
        let attributes = function.attributes.iter().filter(|attribute| !is_for_body(attribute));
        let allowances = fallback.as_ref().map(|_| attributes::allowances(&function.attributes));
        let defaults = [("inline", quote!(#[inline])), ("track_caller", quote!(#[track_caller]))].into_iter();
        let defaults = defaults.filter(|(name, _)| !function.attributes.iter().any(|own| attributes::is(own, &[name])));
        let defaults = defaults.map(|(_, attribute)| attribute);
        quote! {
            #(#attributes)* #allowances #(#defaults)*
            #visibility fn #name #generics(#parameters) #arrow #where_clause {
                #name::__via(#glue::Origin::CALL).__call(#(#bindings),*)
            }
        }
    }

    /// What the expansions of methods name.
    fn hidden(&self) -> TokenStream {
        let Self { declaration: Declaration { generics, .. }, krate, glue, .. } = self;
        let (visibility, where_clause) = (self.visibility(), &generics.where_clause);
        let (parameters, result, try_result) = (self.parameters(), self.result(), self.try_result());
        let (list_type, list, descriptor) = (self.list_type(), self.list(), self.descriptor());
        let lifetimes: Vec<_> = generics.lifetimes().map(|param| &param.lifetime).collect();
        let [origin, thunk, context, error, arguments] =
            ["origin", "thunk", "context", "error", "arguments"].map(local);

        let widen = |(binding, object)| quote!(let #binding = #krate::Type::widen::<#object>(#binding););
        let widened: TokenStream = self.type_parameters().map(widen).collect();
        let raws = self.raws();
        let select = match self.declaration.rest() {
            Some(Parameter { binding, .. }) => {
                quote!(unsafe { Self::__FUNCTION.select_rest(self.__origin, #raws, #binding) })
            }
            None => quote!(unsafe { Self::__FUNCTION.select(self.__origin, #raws) }),
        };
        let run = quote!(#thunk(unsafe { #list }, #context));
        let attempt = self.declaration.future.as_ref().map(|_| quote!(#glue::attempt));

        quote! {
            #[doc(hidden)]
            #visibility const __FUNCTION: #glue::Handle<for<#(#lifetimes),*> fn(#list_type, #glue::Context) -> #result> = {
                const __DECLARATION: #glue::Declaration = #descriptor;
                static __FUNCTION: #glue::Function = unsafe { #glue::Function::new(__DECLARATION) };
                #glue::submit! { #glue::FunctionEntry(&__FUNCTION) }
                unsafe { #glue::Handle::new(&__FUNCTION) }
            };

            // As a receiver, the origin is not counted in errors about the arguments of `next_method!`.
            #[doc(hidden)]
            #[inline(always)]
            #visibility fn __via(#origin: #glue::Origin) -> Self {
                Self { __origin: #origin }
            }

            #[doc(hidden)]
            #[inline(always)]
            #[track_caller]
            #visibility fn __call #generics(self, #parameters) -> #result #where_clause {
                #widened
                match #select {
                    #glue::Ok((#thunk, #context)) => #run,
                    #glue::Err(#error) => #glue::raise(#error),
                }
            }

            #[doc(hidden)]
            #[inline(always)]
            #visibility fn __try_call #generics(self, #parameters) -> #try_result #where_clause {
                #widened
                #attempt(match #select {
                    #glue::Ok((#thunk, #context)) => #glue::Ok(#run),
                    #glue::Err(#error) => #glue::Err(#error),
                })
            }

            #[doc(hidden)]
            #visibility fn __shim<__F>() -> #glue::Shim<__F>
            where
                for<#(#lifetimes),*> __F: #glue::Fn(#list_type, #glue::Context) -> #result,
            {
                let #thunk = Self::__FUNCTION.thunk(|#arguments, #context| unsafe { #context.run::<__F, _, _>(#arguments) });
                unsafe { #glue::Shim::new(#thunk) }
            }
        }
    }

    /// `try_call`, `which` and the others that users call through the function's name.
    fn companions(&self) -> TokenStream {
        let Self { declaration, krate, glue, .. } = self;
        let Declaration { function, generics, .. } = declaration;
        let (visibility, where_clause) = (self.visibility(), &generics.where_clause);
        let (parameters, bindings, try_result) = (self.parameters(), self.bindings(), self.try_result());
        let deprecated: Vec<_> =
            function.attributes.iter().filter(|attribute| attributes::is(attribute, &["deprecated"])).collect();
        let fixed = declaration.dispatched().count();

        let invoke = declaration.rest().is_none().then(|| {
            let types: Vec<_> = (0..fixed).map(|position| format_ident!("__As{position}")).collect();
            let lifetimes = generics.lifetimes();
            quote! {
                /// Calls the method that arguments of the given types would select.
                #(#deprecated)*
                #[inline]
                #visibility fn invoke<#(#lifetimes,)* #(#types: ?#glue::Sized + #glue::Reflect),*>(#parameters) -> #try_result #where_clause {
                    Self::__via(#glue::Origin::invoke(const { &(&[#(<#types as #glue::Reflect>::INFO),*] as &[_]) })).__try_call(#(#bindings),*)
                }
            }
        });
        let matrix = (declaration.rest().is_none() && matches!(fixed, 1 | 2)).then(|| {
            quote! {
                /// The outcome for each known concrete type, or pair of them.
                #[inline]
                #[must_use]
                #visibility fn matrix() -> #krate::Matrix {
                    Self::__FUNCTION.matrix()
                }
            }
        });
        let (which, method) = (self.which(), local("method"));
        quote! {
            /// Calls the function, and returns an error where a plain call would panic.
            #(#deprecated)*
            #[inline]
            #visibility fn try_call #generics(#parameters) -> #try_result #where_clause {
                Self::__via(#glue::Origin::CALL).__try_call(#(#bindings),*)
            }

            #invoke
            #which
            #matrix

            /// The function's methods, by file and line.
            #[inline]
            #[must_use]
            #visibility fn methods() -> #glue::Vec<#krate::Method> {
                Self::__FUNCTION.methods()
            }

            /// Finds the function's ambiguous and unhandled calls.
            #[inline]
            #[must_use]
            #visibility fn check() -> #krate::Report {
                Self::__FUNCTION.check()
            }

            /// Removes a method that `add_method!` added, and says whether it was there.
            #[inline]
            #visibility fn remove_method(#method: &#krate::Method) -> #glue::bool {
                Self::__FUNCTION.remove_method(#method)
            }
        }
    }

    fn which(&self) -> TokenStream {
        let Self { declaration, krate, glue, .. } = self;
        let parameters = declaration.parameters.iter().filter_map(|parameter| {
            let (binding, ty) = (&parameter.binding, self.accepted_type(parameter));
            match &parameter.form {
                Form::Plain => None,
                Form::Dispatched(Carrier::Type, _) => Some(quote!(#binding: #ty)),
                Form::Dispatched(Carrier::Pointer, object) => Some(bare(object)).map(|bare| quote!(#binding: &(#bare))),
                Form::Rest(object) => Some(quote!(#binding: &[&(#object)])),
            }
        });
        let rest =
            declaration.rest().map_or_else(|| quote!(&[] as &[&dyn #glue::Any]), |rest| rest.binding.to_token_stream());
        let erased = self.type_parameters().map(|(binding, _)| quote!(let #binding = #krate::Type::erase(#binding);));
        let (visibility, raws) = (self.visibility(), self.raws());
        quote! {
            /// The method that these dispatched arguments select. It runs nothing.
            #[inline]
            #visibility fn which(#(#parameters),*) -> #glue::Result<#krate::Method, #krate::DispatchError> {
                #(#erased)*
                unsafe { Self::__FUNCTION.which(&#raws, #rest) }
            }
        }
    }

    /// The constant that describes the declaration to the runtime.
    fn descriptor(&self) -> TokenStream {
        let Self { declaration: Declaration { function, parameters, generics, result_source, .. }, glue, .. } = self;
        let parameters = parameters.iter().map(|Parameter { name, ty, form, source: [before, after], .. }| {
            let declared = |constructor: TokenStream, object: &syn::TypeTraitObject, pointer: Option<&syn::Type>| {
                let bare = bare(object);
                let pointer =
                    pointer.map(|ty| lifetimes::inferred(ty, generics).unwrap_or_else(|| ty.clone())).into_iter();
                quote_spanned!(at(object.span())=> #glue::Some(#glue::Declared::#constructor::<#bare #(, #pointer)*>()))
            };
            let dispatched = match form {
                Form::Plain => quote!(#glue::None),
                Form::Dispatched(Carrier::Pointer, object) => declared(quote!(value), object, Some(ty)),
                Form::Dispatched(Carrier::Type, object) => declared(quote!(of_type), object, None),
                Form::Rest(object) => declared(quote!(rest), object, None),
            };
            quote!(#glue::Parameter { name: #name, dispatched: #dispatched, source: [#before, #after] })
        });
        let syn::Signature { asyncness, ident, generics, .. } = &function.signature;
        let name = ident.unraw().to_string();
        let head = source::text(&quote!(#asyncness fn #ident #generics));
        quote! {
            #glue::Declaration {
                name: #name,
                place: #glue::Place { file: #glue::file!(), line: #glue::line!() },
                parameters: &[#(#parameters),*],
                source: [#head, #result_source],
            }
        }
    }

    /// The binding and the bound of each `Type` parameter.
    fn type_parameters(&self) -> impl Iterator<Item = (&Ident, &syn::TypeTraitObject)> {
        self.declaration.parameters.iter().filter_map(|Parameter { binding, form, .. }| match form {
            Form::Dispatched(Carrier::Type, object) => Some((binding, object)),
            _ => None,
        })
    }

    /// A `Type` parameter takes any type under its bound.
    fn accepted_type(&self, parameter: &Parameter) -> TokenStream {
        let glue = &self.glue;
        match &parameter.form {
            Form::Dispatched(Carrier::Type, object) => {
                syntax::with_target(&parameter.ty, quote!(impl ?#glue::Sized + #glue::Under<#object>))
                    .into_token_stream()
            }
            _ => parameter.ty.to_token_stream(),
        }
    }

    fn parameters(&self) -> TokenStream {
        let types = self.declaration.parameters.iter().map(|parameter| self.accepted_type(parameter));
        let bindings = self.bindings();
        quote!(#(#bindings: #types),*)
    }

    fn bindings(&self) -> Vec<&Ident> {
        self.declaration.parameters.iter().map(|parameter| &parameter.binding).collect()
    }

    fn raws(&self) -> TokenStream {
        let (glue, bindings) = (&self.glue, self.declaration.dispatched().map(|parameter| &parameter.binding));
        quote!([#(#glue::Carrier::raw(&#bindings)),*])
    }

    /// What a call returns.
    fn result(&self) -> TokenStream {
        let Self { declaration: Declaration { result, future, .. }, glue, options, .. } = self;
        match future {
            None => result.to_token_stream(),
            Some(future) if options.not_send.is_some() => quote!(#glue::LocalFuture<#future, #result>),
            Some(future) => quote!(#glue::SendFuture<#future, #result>),
        }
    }

    fn try_result(&self) -> TokenStream {
        let Self { krate, glue, .. } = self;
        let result = self.result();
        match self.declaration.future {
            None => quote!(#glue::Result<#result, #krate::DispatchError>),
            Some(_) => quote!(#glue::Attempt<#result>),
        }
    }

    fn end_type(&self) -> TokenStream {
        let Self { declaration, glue, .. } = self;
        let when = if declaration.future.is_some() { quote!(Later) } else { quote!(Now) };
        let balance = if declaration.is_lopsided() { quote!(Lopsided) } else { quote!(Even) };
        let bounds = declaration.outlives().into_iter().map(|(long, short)| quote!(&#short &#long ()));
        quote!(#glue::End<#glue::#when, #glue::#balance, (#(#bounds,)*)>)
    }

    fn list_type(&self) -> TokenStream {
        let glue = &self.glue;
        self.declaration.parameters.iter().rfold(self.end_type(), |tail, Parameter { ty, form, .. }| match form {
            Form::Plain => quote!(#glue::Pass<#ty, #tail>),
            Form::Dispatched(..) => quote!(#glue::Select<#ty, #tail>),
            Form::Rest(object) => {
                let (slice, item) = RestType::of(ty).map(|rest| (rest.slice, rest.item.lifetime)).unwrap_or_default();
                let [slice, item] =
                    [slice, item].map(|lifetime| lifetime.map_or_else(|| quote!('_), |named| quote!(#named)));
                quote!(#glue::Rest<#slice, #item, #object, #tail>)
            }
        })
    }

    fn list(&self) -> TokenStream {
        let (glue, end) = (&self.glue, self.end_type());
        self.declaration.parameters.iter().rfold(
            quote!(<#end>::NEW),
            |tail, Parameter { binding, form, .. }| match form {
                Form::Plain => quote!(#glue::Pass::new(#binding, #tail)),
                Form::Dispatched(..) => quote!(#glue::Select::new(#binding, #tail)),
                Form::Rest(_) => quote!(#glue::Rest::new(#binding, #tail)),
            },
        )
    }
}
