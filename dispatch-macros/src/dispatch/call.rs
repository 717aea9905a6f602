//! The pieces of a call: its parameters, its list, selection and the jump to the method.

use super::model::Declaration;
use super::parameter::{Form, Parameter};
use super::shape::Shape;
use crate::syntax::{self, Carrier, RestType, at, local};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::Type;
use syn::spanned::Spanned;

impl Declaration<'_> {
    pub fn bindings(&self) -> Vec<&Ident> {
        self.parameters.iter().map(|parameter| &parameter.binding).collect()
    }

    /// A `Type` parameter takes any type under its bound.
    pub fn accepted_type(&self, parameter: &Parameter, ty: &Type) -> TokenStream {
        let glue = &self.glue;
        match &parameter.form {
            Form::Dispatched(Carrier::Type, object) => {
                syntax::with_target(ty, quote!(impl ?#glue::Sized + #glue::Under<#object>)).into_token_stream()
            }
            _ => ty.to_token_stream(),
        }
    }

    /// The parameters of the host's functions.
    pub fn inputs(&self) -> TokenStream {
        let (bindings, types) =
            (self.bindings(), self.typed().map(|(parameter, ty)| self.accepted_type(parameter, ty)));
        quote!(#(#bindings: #types),*)
    }

    /// What a call returns.
    pub fn output(&self, Shape { result, future, .. }: &Shape) -> TokenStream {
        let (glue, send) = (&self.glue, self.is_send.then_some(&self.glue).into_iter());
        match future {
            None => result.to_token_stream(),
            Some(future) => {
                quote!(#glue::Pin<#glue::Box<dyn #glue::Future<Output = #result> #(+ #send::Send)* + #future>>)
            }
        }
    }

    pub fn try_output(&self) -> TokenStream {
        let (Self { krate, glue, .. }, output) = (self, self.output(&self.hidden));
        match self.hidden.future {
            None => quote!(#glue::Result<#output, #krate::DispatchError>),
            Some(_) => quote!(#glue::Attempt<#output>),
        }
    }

    /// Statements that run each projection.
    pub fn project(&self) -> TokenStream {
        let project = |parameter: &Parameter| {
            let Form::Projected { function, object, is_unique } = &parameter.form else { return None };
            let (binding, value) = (&parameter.binding, local("value"));
            let span = at(function.as_ref().map_or_else(|| parameter.ty.span(), Spanned::span));
            let (glue, value) = (syntax::located(&self.glue, span), syntax::located(&value, span));
            let (constructor, pointer) = if *is_unique {
                (quote!(unique), quote!(&mut (#object)))
            } else {
                (quote!(shared), quote!(&(#object)))
            };
            let projected = match (function, is_unique) {
                (Some(function), _) => quote_spanned!(span=> #glue::projection::<#pointer, _>(#function(#value))),
                (None, false) => {
                    quote_spanned!(span=> #glue::the_trait_must_extend_any_or_select_must_name_a_function(#value))
                }
                (None, true) => {
                    quote_spanned!(span=> #glue::the_trait_must_extend_any_or_select_must_name_a_function_mut(#value))
                }
            };
            Some(quote!(let #binding = #glue::Projected::<_, #pointer>::#constructor(#binding, |#value| #projected);))
        };
        self.parameters.iter().filter_map(project).collect()
    }

    /// An array of what selection needs to know of each fixed argument.
    pub fn raws(&self) -> TokenStream {
        let glue = &self.glue;
        let raws = self.fixed().map(|(Parameter { binding, form, .. }, _)| match form {
            Form::Projected { .. } => quote!(#glue::Projected::raw(&#binding)),
            _ => quote!(#glue::Carrier::raw(&#binding)),
        });
        quote!([#(#raws),*])
    }

    /// An expression for the outcome of selection.
    pub fn select(&self, host: &TokenStream, origin: &TokenStream) -> TokenStream {
        let raws = self.raws();
        match self.rest() {
            Some(Parameter { binding, .. }) => {
                quote!(unsafe { #host::__handle().select_rest(#origin, #raws, #binding) })
            }
            None => quote!(unsafe { #host::__handle().select(#origin, #raws) }),
        }
    }

    /// Statements that give the arguments the forms that they have in the list.
    pub fn prepare(&self) -> TokenStream {
        let krate = &self.krate;
        let widen = |Parameter { binding, form, .. }: &Parameter| match form {
            Form::Dispatched(Carrier::Type, object) => {
                Some(quote!(let #binding = #krate::Type::widen::<#object>(#binding);))
            }
            _ => None,
        };
        self.parameters.iter().filter_map(widen).chain([self.project()]).collect()
    }

    /// An expression that runs the method in `__selected`. `last_own` is the highest order among those in its block.
    pub fn run(&self, last_own: Option<usize>) -> TokenStream {
        let (glue, [first, second, others]) = (&self.glue, ["first", "second", "others"].map(local));
        let [selected, thunk, context, order] = ["selected", "thunk", "context", "order"].map(local);
        let heads = self.list(
            |(Parameter { binding, form, .. }, _)| match form {
                Form::Plain => quote!(#glue::Pass(#binding)),
                Form::Dispatched(..) => quote!(#glue::Select::new(#binding)),
                Form::Projected { .. } => quote!(#glue::Projected::selected(#binding)),
                Form::Rest(_) => quote!(#glue::Rest::new(#binding)),
            },
            &quote!(#glue::End::NEW),
            |head, tail| quote!(#glue::Link(#head, #tail)),
        );
        let jump = quote!({ let (#thunk, #context) = #selected.thunk(); #thunk(#first, #second, #others, #context) });
        let outside = match self.function.is_tracked() {
            true => quote!(unsafe {
                #glue::run_tracked(Self::__handle().signature(), #selected, #glue::Link(#first, #glue::Link(#second, #others)), |#selected, #first, #second, #others| #jump)
            }),
            false => jump,
        };
        let inside = quote!(Self::__run(#order, #first, #second, #others));
        let run = match (self.host.is_sealed, last_own) {
            (true, _) => quote!({ let #order = #selected.order(); #inside }),
            (false, Some(last)) => quote!(match #selected.order() { #order @ ..=#last => #inside, _ => #outside }),
            (false, None) => outside,
        };
        quote!({ let (#first, #second, #others) = unsafe { (#(#heads),*) }; #run })
    }

    /// The types of the list's three parts.
    pub fn list_types(&self) -> [TokenStream; 3] {
        let glue = &self.glue;
        let when = if self.hidden.future.is_some() { quote!(Later) } else { quote!(Now) };
        let balance = if self.is_lopsided() { quote!(Lopsided) } else { quote!(Even) };
        let bounds = self.hidden.outlives().into_iter().map(|(long, short)| quote!(&#short &#long ()));
        let end = quote!(#glue::End<#glue::#when, #glue::#balance, (#(#bounds,)*)>);
        let head = |(parameter, ty): (&Parameter, &Type)| match &parameter.form {
            Form::Plain => quote!(#glue::Pass<#ty>),
            Form::Dispatched(..) => quote!(#glue::Select<#ty>),
            Form::Projected { object, .. } => {
                let projected = syntax::with_target(ty, quote!((#object)));
                quote!(#glue::Chosen<#ty, #projected>)
            }
            Form::Rest(object) => {
                let (slice, item) = RestType::of(ty).map(|rest| (rest.slice, rest.item.lifetime)).unwrap_or_default();
                let [slice, item] =
                    [slice, item].map(|lifetime| lifetime.map_or_else(|| quote!('_), |named| quote!(#named)));
                quote!(#glue::Rest<#slice, #item, #object>)
            }
        };
        self.list(head, &end, |head, tail| quote!(#glue::Link<#head, #tail>))
    }

    /// The first head, the second, and a list of the others. It ends with `end`, and is padded with `()`.
    fn list(
        &self,
        head: impl Fn((&Parameter, &Type)) -> TokenStream,
        end: &TokenStream,
        link: impl Fn(TokenStream, TokenStream) -> TokenStream,
    ) -> [TokenStream; 3] {
        let mut heads = self.typed().map(head).chain([end.clone()]);
        let [first, second] = [heads.next(), heads.next()].map(|head| head.unwrap_or_else(|| quote!(())));
        [first, second, heads.rfold(quote!(()), |tail, head| link(head, tail))]
    }
}
