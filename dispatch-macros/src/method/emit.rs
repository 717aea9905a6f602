//! The items that a method expands to. Users pay for each token of them once per method.

use super::model::Method;
use super::parameter::{self, Parameter};
use crate::function::Function;
use crate::options::Options;
use crate::syntax::{self, at, local, regroup};
use crate::{attributes, lists};
use proc_macro2::{Group, Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::spanned::Spanned;

pub fn method(options: &Options, method: &Method) -> TokenStream {
    let glue = options.glue();
    let mut body = method.function.clone();
    let name = body.signature.ident.clone();
    let target = options.of.as_ref().map_or_else(|| name.to_token_stream(), ToTokens::to_token_stream);

    let keeps_name = options.of.is_some() && options.lists.is_empty();
    let descriptor = format_ident!("__method_{}", name.unraw(), span = Span::call_site());
    if !keeps_name {
        // Under its own name it would hide the dispatched function from itself.
        body.signature.ident = format_ident!("__{}", name.unraw(), span = at(name.span()));
        body.visibility = syn::Visibility::Inherited;
    }
    let value = compiled_method(options, &target, &body, &method.parameters);
    let origin = quote!(#glue::Origin::after(&#descriptor));
    // Only `next_method!` needs the descriptor to have a name, and a static takes time to compile.
    let registration = match body.body.as_ref().and_then(|block| with_next_method(block, &target, &origin)) {
        Some(block) => {
            body.body = Some(block);
            quote! {
                static #descriptor: #glue::CompiledMethod = #value;
                #glue::submit! { #glue::MethodEntry(&#descriptor) }
            }
        }
        None => quote!(#glue::submit! { #glue::MethodEntry(&#value) }),
    };
    let allowances = attributes::allowances(&body.attributes);
    // The declaration dictates the signature, so advice to change it cannot be followed.
    let dictated = quote! {
        #[cfg_attr(clippy, allow(
            clippy::ptr_arg, clippy::boxed_local, clippy::borrowed_box, clippy::needless_pass_by_value,
            clippy::needless_pass_by_ref_mut, clippy::trivially_copy_pass_by_ref, clippy::unnecessary_wraps,
            clippy::unused_async, clippy::too_many_arguments, clippy::missing_const_for_fn, clippy::future_not_send,
        ))]
    };
    if keeps_name {
        return quote!(#allowances #registration #dictated #body);
    }
    let listed = (!options.lists.is_empty()).then(lists::allowances);
    let instance = |aliases| quote!(#allowances #listed const _: () = { #aliases #registration #dictated #body };);
    method.instances.iter().map(instance).collect()
}

/// A constant expression of type `CompiledMethod`.
fn compiled_method(options: &Options, target: &TokenStream, body: &Function, parameters: &[Parameter]) -> TokenStream {
    let glue = options.glue();
    let [list, context, thunk, mirror, site] = ["list", "context", "thunk", "mirror", "site"].map(local);
    let bindings = parameter::bindings(parameters);
    let steps = parameters.iter().zip(&bindings).map(|(parameter, binding)| parameter.step(&glue, binding));
    let arguments = parameters.iter().zip(&bindings).map(|(parameter, binding)| parameter.argument(binding));

    // A wrong result is reported at the result type, and a missing parameter at the parentheses.
    let signature = &body.signature;
    let result_span = at(body.result().map_or_else(|| signature.ident.span(), Spanned::span));
    let mut callee = signature.ident.clone();
    callee.set_span(result_span);
    let mut call = quote_spanned!(result_span=> #callee(#(#arguments),*));
    if signature.asyncness.is_some() && parameters.last().is_some_and(Parameter::is_rest) {
        call = quote!(async move { #call.await });
    }
    let finish = match signature.asyncness {
        Some(keyword) => Ident::new("declared_future", at(keyword.span)),
        None => Ident::new("declared_result", at(signature.fn_token.span)),
    };
    let end = Ident::new("end", at(signature.paren_token.span.join()));
    let run = quote!(#(#steps)* #list.#end().#finish(#call));

    // By path: the target is the user's, and could have a `thunk` of its own.
    let make_thunk = |first: Option<TokenStream>| quote!(#glue::Handle::thunk(<#target>::__FUNCTION, |#list, mut #context| { #first #run }));
    let written = make_thunk(None);
    let mirrored = options.symmetric.map(|span| {
        let list = syntax::located(&list, span);
        let mirrored = make_thunk(Some(quote_spanned!(at(span)=> let #list = #list.swapped();)));
        quote!(let #mirror = #mirrored;)
    });
    let symmetric = options.symmetric.map(|_| quote!(.symmetric(#mirror)));
    let priority = options.priority.map(|priority| quote!(.priority(#priority)));
    let description = parameter::site(&glue, parameters);
    quote!({
        use #glue::Fallback as _;
        let #thunk = #written;
        #mirrored
        let #site = #description;
        unsafe { #thunk.method(#site) #symmetric #priority }
    })
}

/// Puts `next_method!` and `try_next_method!` at the start of a block, after its inner attributes.
fn with_next_method(block: &Group, target: &TokenStream, origin: &TokenStream) -> Option<Group> {
    let macros = next_method_macros(block.stream(), target, origin)?;
    let split = |input: ParseStream| Ok((input.call(syn::Attribute::parse_inner)?, input.parse::<TokenStream>()?));
    let (attributes, statements) = split.parse2(block.stream()).unwrap_or_else(|_| (Vec::new(), block.stream()));
    Some(regroup(block, quote!(#(#attributes)* #macros #statements)))
}

/// `None` for a body that calls no macro. Any other may reach these two through a macro of its own.
pub fn next_method_macros(body: TokenStream, target: &TokenStream, origin: &TokenStream) -> Option<TokenStream> {
    syntax::find_macro(body.clone())?;
    let define = |name: &str, function: TokenStream| {
        // Errors in a call then point at the body's first use, not at the attribute.
        let span =
            at(syntax::find_name(body.clone(), &|word| word == name).map_or_else(Span::call_site, |word| word.span()));
        let (name, function) = (Ident::new(name, span), syntax::located(&function, span));
        quote_spanned!(span=> macro_rules! #name { ($($argument:tt)*) => { <#target>::__via(#origin).#function($($argument)*) } })
    };
    Some([define("next_method", quote!(__call)), define("try_next_method", quote!(__try_call))].into_iter().collect())
}
