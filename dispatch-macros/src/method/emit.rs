//! The items that a method outside any block expands to. Users pay for each token of them once per method.

use super::model::Method;
use super::{body, parameter};
use crate::lists::{self, Instance};
use crate::options::Options;
use crate::syntax::local;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;

/// `target` is the type that stands for its function.
pub fn method(options: &Options, method: &Method, instances: &[Instance], target: &TokenStream) -> TokenStream {
    let (krate, glue) = (options.krate(), options.glue());
    let mut function = method.function.clone();
    let name = function.signature.ident.clone();
    let keeps_name = options.of.is_some() && options.lists.is_empty();

    // An import in the body could hide the function's name, but not that of this alias.
    let [entry, alias] =
        ["method", "function"].map(|kind| format_ident!("__{kind}_{}", name.unraw(), span = Span::call_site()));
    let may_call_next =
        body::offer_next_method(&mut function, &quote!(#alias::__via(#glue::Origin::after(&#entry.value.site))));
    let alias = may_call_next.then(|| quote!(type #alias = #target;));

    let (allowances, all_allowances) = (method.allowances(), method.all_allowances());
    let listed = (!options.lists.is_empty()).then(lists::allowances);
    let copy = |instance: &Instance| {
        let symbol = method.symbol(instance);
        let mut callee = if keeps_name { name.clone() } else { symbol.clone() };
        callee.set_span(method.result_span());
        let (constant, value) = (format_ident!("{symbol}_thunk"), compiled_method(method, &glue, target, &callee));
        let entry_and_alias = quote! {
            #alias
            static #entry: #glue::Registered<#glue::CompiledMethod> = {
                #all_allowances
                const #constant: #glue::CompiledMethod = #value;
                #glue::link!(#entry);
                #glue::Registered::new(#constant.at(&#glue::file!(), #glue::line!()))
            };
        };
        let function = body::emit(function.clone(), (!keeps_name).then_some(&symbol), &quote!(#krate::method), false);
        let aliases = instance.aliases(&glue);
        match (keeps_name, may_call_next) {
            (true, true) => quote!(#allowances #entry_and_alias #function),
            (true, false) => quote!(const _: () = { #entry_and_alias }; #function),
            (false, _) => quote!(#allowances #listed const _: () = { #aliases #entry_and_alias #function };),
        }
    };
    let overlaps = options.lists.iter().filter_map(|list| list.refuse_overlap(&glue));
    instances.iter().map(copy).chain(overlaps).collect()
}

/// The type for the function that a method names, by its own name or by `of`.
pub fn named_target(options: &Options, name: &Ident) -> TokenStream {
    let (glue, path) =
        (options.glue(), options.of.as_ref().map_or_else(|| name.to_token_stream(), ToTokens::to_token_stream));
    quote!(#glue::is_the_dispatch_attribute_missing_from_this_function!(#path))
}

/// A constant expression of type `CompiledMethod`.
fn compiled_method(method: &Method, glue: &TokenStream, target: &TokenStream, callee: &Ident) -> TokenStream {
    let [list, thunk, mirror, site] = ["list", "thunk", "mirror", "site"].map(local);
    let (parameters, join) = parameter::thunk_parameters();
    let run = method.run(glue, &callee.to_token_stream());
    // By path: the target is the user's, and could have a `thunk` of its own.
    let make_thunk = |first: TokenStream| quote!(#glue::Handle::thunk(<#target>::__function(), |#parameters, _| { #join #first #run }));
    let written = make_thunk(TokenStream::new());
    let mirrored = method.swapped().map(|swapped| make_thunk(quote!(let #list = #swapped;)));
    let mirrored = mirrored.map_or_else(|| quote!(#glue::None), |mirrored| quote!(#glue::Some(#mirrored)));
    let description =
        method.site(glue, method.parameters.iter().map(|parameter| parameter.descriptor(glue, TokenStream::new())));
    let (tracker, tracked) = method.function.is_tracked().then(|| tracked(method, glue, target, &run)).unzip();
    quote!({
        use #glue::fallbacks::*;
        #tracker
        let (#thunk, #mirror, #site) = (#written, #mirrored, #description);
        unsafe { #thunk.method(#site, #mirror) #tracked }
    })
}

/// The thunk that passes `#[track_caller]` on, and the call that adds it to the method.
fn tracked(method: &Method, glue: &TokenStream, target: &TokenStream, run: &TokenStream) -> (TokenStream, TokenStream) {
    let [list, frame, is_mirrored, signature, result] =
        ["list", "frame", "is_mirrored", "signature", "result"].map(local);
    let swap = method.swapped().map(|swapped| quote!(let #list = if #is_mirrored { #swapped } else { #list };));
    let tracker = quote! {
        struct __Tracked;
        impl #glue::Tracked for __Tracked {
            #[track_caller]
            unsafe fn run(&self, #frame: *mut (), #is_mirrored: #glue::bool) {
                let #signature = #glue::Handle::signature(<#target>::__function());
                let (#list, #result) = unsafe { #glue::open_frame(#signature, #frame) };
                #swap
                *#result = #glue::Some({ #run });
            }
        }
    };
    (tracker, quote!(.tracked(&(&__Tracked as &dyn #glue::Tracked))))
}
