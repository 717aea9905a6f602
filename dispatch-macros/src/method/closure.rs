//! `add_method!(play, move |a: &Well, b: &Rock| …)`.

use super::emit::next_method_macros;
use super::parameter::{self, Parameter};
use super::variables::Variables;
use crate::attributes;
use crate::syntax::{at, local};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::parse::{Parse, ParseStream};
use syn::spanned::Spanned;
use syn::{Error, Expr, ExprClosure, Generics, Pat, PatType, Path, Result, Token, Type};

const USAGE: &str = "write `add_method!(function, |a: &A, b: &B| …)`, with the closure itself: its parameters are the method's signature";

pub fn expand(input: TokenStream) -> TokenStream {
    syn::parse2(input).map_or_else(Error::into_compile_error, |addition: Addition| addition.emit())
}

struct Addition {
    glue: TokenStream,
    function: Path,
    closure: ExprClosure,
    /// The closure's own, each with a type, which may be `_`.
    inputs: Vec<PatType>,
    parameters: Vec<Parameter>,
}

impl Parse for Addition {
    fn parse(input: ParseStream) -> Result<Self> {
        let usage = |error: Error| Error::new(error.span(), USAGE);
        let krate: TokenTree = input.parse()?;
        let function = input.call(Path::parse_mod_style).map_err(usage)?;
        input.parse::<Token![,]>().map_err(usage)?;
        if input.is_empty() {
            return Err(Error::new(Span::call_site(), USAGE));
        }
        let closure = closure(input.parse()?)?;
        input.parse::<Option<Token![,]>>()?;
        if !input.is_empty() {
            return Err(input.error(USAGE));
        }
        if let Some(binder) = &closure.lifetimes {
            return Err(Error::new_spanned(binder, "remove this: the closure gets its lifetimes from the declaration"));
        }

        let mut inputs: Vec<_> = closure.inputs.iter().cloned().map(typed).collect();
        if let Some(cfg) =
            inputs.iter().flat_map(|input| &input.attrs).find(|attribute| attributes::is(attribute, &["cfg"]))
        {
            return Err(Error::new_spanned(cfg, "put the `#[cfg]` on the whole `add_method!` statement"));
        }
        let parameters = parameter::parse_all(inputs.iter_mut(), &Variables::default(), &Generics::default())?;
        Ok(Self { glue: quote!(#krate::__private), function, closure, inputs, parameters })
    }
}

fn closure(expression: Expr) -> Result<ExprClosure> {
    match expression {
        Expr::Closure(closure) => Ok(closure),
        Expr::Group(syn::ExprGroup { expr, .. }) | Expr::Paren(syn::ExprParen { expr, .. }) => closure(*expr),
        other => Err(Error::new_spanned(other, USAGE)),
    }
}

fn typed(pattern: Pat) -> PatType {
    match pattern {
        Pat::Type(typed) => typed,
        untyped => {
            let ty = Type::Infer(syn::TypeInfer { underscore_token: Token![_](untyped.span()) });
            PatType { attrs: Vec::new(), pat: Box::new(untyped), colon_token: <Token![:]>::default(), ty: Box::new(ty) }
        }
    }
}

impl Addition {
    fn emit(&self) -> TokenStream {
        let Self { glue, function, closure, inputs, parameters } = self;
        let [origin, list, context, thunk, user] = ["origin", "list", "context", "thunk", "closure"].map(local);
        let ExprClosure { asyncness, output, body, .. } = closure;
        let bindings = parameter::bindings(parameters);
        let steps = parameters.iter().zip(&bindings).map(|(parameter, binding)| parameter.step(glue, binding));
        let arguments = parameters.iter().zip(&bindings).map(|(parameter, binding)| parameter.argument(binding));
        let end = Ident::new("end", at(closure.or2_token.span));

        let (before, run) = match asyncness {
            // Its future may borrow the closure, so the future keeps the closure alive.
            Some(keyword) => {
                let finish = Ident::new("declared_future", at(keyword.span));
                let before = quote!(let #user = #glue::Arc::new(#keyword move |#(#inputs),*| #output #body););
                let run = quote! {
                    #(#steps)*
                    let #user = #glue::Clone::clone(&#user);
                    #list.#end().#finish(async move { (*#user)(#(#arguments),*).await })
                };
                (Some(before), run)
            }
            // The body goes straight into the thunk: a closure of its own could not return a borrow.
            None => {
                let result = match output {
                    syn::ReturnType::Type(_, ty) => Some(quote!(::<#ty>)),
                    syn::ReturnType::Default => None,
                };
                // The second arm keeps what follows reachable, for the lint, if the body only panics.
                let value = quote!(match true { true => #body, false => #glue::never() });
                let finish = quote_spanned!(at(body.span())=> declared_result_or_future #result (#value));
                (None, quote!(#(#steps let #inputs = #arguments;)* #list.#end().#finish))
            }
        };
        let macros = next_method_macros(body.to_token_stream(), &function.to_token_stream(), &origin.to_token_stream());
        let site = parameter::site(glue, parameters);
        quote!({
            let #origin = #glue::Origin::after_new(const { use #glue::Fallback as _; &#site });
            #macros
            #before
            let (#thunk, #user) = #glue::Shim::with(#function::__shim(), move |#list, mut #context| { #run });
            unsafe { #thunk.add(#origin, #user) }
        })
    }
}
