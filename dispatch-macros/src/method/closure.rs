//! `add_method!(play, move |a: &Well, b: &Rock| …)`.

use super::body::next_method_macros;
use super::parameter::{self, Parameter, Scope};
use crate::questions::{self, Keep, Parts};
use crate::syntax::{self, at, local};
use crate::{fragments, options};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::parse::{Parse, ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::{Attribute, Error, Expr, Pat, PatType, Path, Result, ReturnType, Token, Type};

const USAGE: &str = "write `add_method!(function, |a: &A, b: &B| …)`, with the closure itself: its parameters are the method's signature";

pub fn expand(input: TokenStream) -> TokenStream {
    syn::parse2(input).and_then(Addition::expand).unwrap_or_else(Error::into_compile_error)
}

#[derive(Clone)]
struct Addition {
    krate: TokenTree,
    function: Path,
    closure: Closure,
}

#[derive(Clone)]
struct Closure {
    asyncness: Option<Token![async]>,
    /// Each with a type, which may be `_`.
    inputs: Punctuated<PatType, Token![,]>,
    last_bar: Token![|],
    output: ReturnType,
    /// Not parsed, so it may be half written.
    body: TokenStream,
}

impl Parse for Addition {
    fn parse(input: ParseStream) -> Result<Self> {
        let usage = |error: Error| Error::new(error.span(), USAGE);
        let krate = input.parse()?;
        let function = input.call(options::function_path).map_err(usage)?;
        input.parse::<Token![,]>().map_err(usage)?;
        let mut tokens: Vec<_> = input.parse::<TokenStream>()?.into_iter().collect();
        tokens.pop_if(|last| fragments::is_among(Some(last), ","));
        if tokens.is_empty() {
            return Err(Error::new(Span::call_site(), USAGE));
        }
        while let [TokenTree::Group(group)] = &tokens[..] {
            tokens = group.stream().into_iter().collect();
        }
        Ok(Self { krate, function, closure: syn::parse2(fragments::protect_top(tokens.into_iter().collect()))? })
    }
}

impl Parse for Closure {
    fn parse(input: ParseStream) -> Result<Self> {
        if let Some(binder) = input.parse::<Option<syn::BoundLifetimes>>()? {
            return Err(Error::new_spanned(binder, "remove this: the closure gets its lifetimes from the declaration"));
        }
        let asyncness = input.parse()?;
        input.parse::<Option<Token![move]>>()?;
        input.parse::<Token![|]>().map_err(|error| Error::new(error.span(), USAGE))?;
        let mut head = TokenStream::new();
        while !input.peek(Token![|]) {
            head.extend([input.parse::<TokenTree>()?]);
        }
        let parse_inputs = |input: ParseStream| input.parse_terminated(typed, Token![,]);
        let inputs = parse_inputs.parse2(fragments::protect_head(head))?;
        let (last_bar, output) = (input.parse()?, input.parse()?);
        let ahead = input.fork();
        if input.is_empty() || (ahead.parse::<Expr>().is_ok() && ahead.parse::<Token![,]>().is_ok()) {
            return Err(ahead.error(USAGE));
        }
        Ok(Self { asyncness, inputs, last_bar, output, body: input.parse()? })
    }
}

fn typed(input: ParseStream) -> Result<PatType> {
    let (attrs, pat) = (input.call(Attribute::parse_outer)?, Box::new(Pat::parse_single(input)?));
    let ty = match input.parse::<Option<Token![:]>>()? {
        Some(_) => input.parse()?,
        None => Type::Infer(syn::TypeInfer { attrs: Vec::new(), underscore_token: Token![_](pat.span()) }),
    };
    Ok(PatType { attrs, pat, colon_token: <Token![:]>::default(), ty: Box::new(ty) })
}

impl Parts for Closure {
    fn retain(&mut self, keep: &mut Keep) {
        questions::retain(&mut self.inputs, |input| keep(&mut input.attrs));
    }
}

impl Addition {
    fn expand(mut self) -> Result<TokenStream> {
        let Self { krate, function, closure } = &self;
        let glue = quote!(#krate::__private);
        let again = |_: &TokenStream, Closure { asyncness, inputs, last_bar, output, body }: &Closure| quote!({ #glue::add_method!(#krate #function, #asyncness | #inputs #last_bar #output #body) });
        if let Some(question) = questions::ask(&glue, &TokenStream::new(), closure, again) {
            return Ok(quote!({ #question }));
        }
        let parameters = parameter::parse_all(self.closure.inputs.iter_mut(), &Scope::default(), &glue)?;
        Ok(self.emit(&glue, &parameters))
    }

    fn emit(&self, glue: &TokenStream, parameters: &[Parameter]) -> TokenStream {
        let Self { function, closure: Closure { asyncness, inputs, last_bar, output, body }, .. } = self;
        let [origin, via, list, thunk, user] = ["origin", "via", "list", "thunk", "closure"].map(local);
        let bindings = parameter::bindings(parameters);
        let steps = parameters.iter().zip(&bindings).map(|(parameter, binding)| parameter.step(glue, binding, true));
        let arguments = parameters.iter().zip(&bindings).map(|(parameter, binding)| parameter.argument(binding));
        let end = Ident::new("end", at(last_bar.span));

        let (before, run) = match asyncness {
            // Its future may borrow the closure, so the future keeps the closure alive.
            Some(keyword) => {
                let finish = Ident::new("declared_future", at(keyword.span));
                let before = quote!(let #user = #glue::Arc::new(#keyword move |#inputs| #output #body););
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
                    ReturnType::Type(_, ty) => Some(quote!(::<#ty>)),
                    ReturnType::Default => None,
                };
                let lets = inputs
                    .iter()
                    .zip(arguments)
                    .map(|(PatType { attrs, pat, ty, .. }, argument)| quote!(#(#attrs)* let #pat: #ty = #argument;));
                // The second arm keeps what follows reachable, for the lint, if the body only panics.
                let value = quote!(match true { true => #body, false => #glue::never() });
                let finish = quote_spanned!(at(body.span())=> declared_result_or_future #result (#value));
                (None, quote!(#(#steps #lets)* #list.#end().#finish))
            }
        };
        let target = quote!(<#glue::is_the_dispatch_attribute_missing_from_this_function!(#function)>);
        // An import in the body could hide the function's name, but not that of this variable.
        let macros = next_method_macros(body.clone(), &quote!(#via(#origin)))
            .map(|macros| quote!(let #via = #target::__via; #macros));
        let descriptors = parameters.iter().map(|parameter| parameter.descriptor(glue, TokenStream::new()));
        let allowances = parameters.iter().map(|parameter| &parameter.allowances);
        let (heads, join) = parameter::thunk_parameters();
        let shim = syntax::located(&quote!(__shim), function.span());
        quote!({
            use #glue::fallbacks::*;
            #(#allowances)*
            let #origin = #glue::Origin::after_new(const { &#glue::Site::new(&[#(#descriptors),*]).at(&#glue::file!(), #glue::line!()) });
            #macros
            #before
            let (#thunk, #user) = #glue::Shim::with(#target::#shim(), move |#heads| { #join #run });
            unsafe { #thunk.add(#origin, #user) }
        })
    }
}
