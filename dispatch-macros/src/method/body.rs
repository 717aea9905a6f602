//! The function that a method's body is compiled in.

use crate::attributes;
use crate::fragments::is_among;
use crate::function::Function;
use crate::syntax::{self, at};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Attribute, Meta};

/// Puts `next_method!` and `try_next_method!` at the start of the body, and says whether it may use them.
/// `next` is an expression for the function's struct, with the origin of such a call.
pub fn offer_next_method(function: &mut Function, next: &TokenStream) -> bool {
    let macros = function.body.as_ref().and_then(|body| next_method_macros(body.stream(), next));
    macros.inspect(|macros| function.prepend(macros)).is_some()
}

/// `None` for a body that calls no macro. Any other may reach these two through a macro of its own.
pub fn next_method_macros(body: TokenStream, next: &TokenStream) -> Option<TokenStream> {
    syntax::find_macro(body.clone())?;
    let define = |name: &str, function: TokenStream| {
        // Errors in a call then point at the body's first use, not at the attribute.
        let span =
            at(syntax::find_name(body.clone(), &|word| word == name).map_or_else(Span::call_site, |word| word.span()));
        let (name, function) = (Ident::new(name, span), syntax::located(&function, span));
        // Rust 1.91 reports even our macros as unused, and an `allow` would clash with a `forbid`. So each is used once.
        quote_spanned! {span=>
            macro_rules! #name { (@) => {}; ($($argument:tt)*) => { #next.#function($($argument)*) } }
            #name! { @ }
        }
    };
    Some([define("next_method", quote!(__call)), define("try_next_method", quote!(__try_call))].into_iter().collect())
}

/// The function under another name, if it is given one: under its own it would hide the dispatched
/// function from its body.
///
/// Another crate's attribute must see the real name. So where there is one, our own attribute comes
/// after it, by the path `again`, and has [`finish`] do the renaming. A block has that for every method,
/// or the import of the attribute would go unused.
pub fn emit(mut function: Function, name: Option<&Ident>, again: &TokenStream, is_in_block: bool) -> TokenStream {
    let old = function.signature.ident.clone();
    let name = name.map(|name| Ident::new(&name.to_string(), at(old.span())));
    let is_watched = name.is_some() && function.attributes.iter().any(attributes::is_foreign);
    let renaming = name.as_ref().filter(|_| is_watched).map(|name| quote!(#old #name));
    if let Some(name) = name {
        function.attributes.iter_mut().for_each(expect_nothing_of_the_name);
        function.visibility = syn::Visibility::Inherited;
        function.signature.ident = if is_watched { old } else { name };
    }
    let attributes = std::mem::take(&mut function.attributes);
    let again = (is_watched || is_in_block).then(|| quote!(#[#again(@ #renaming)]));
    quote! {
        // The declaration dictates the signature, so advice to change it cannot be followed.
        #[cfg_attr(clippy, allow(
            clippy::ptr_arg, clippy::boxed_local, clippy::borrowed_box, clippy::needless_pass_by_value,
            clippy::needless_pass_by_ref_mut, clippy::trivially_copy_pass_by_ref, clippy::unnecessary_wraps,
            clippy::unused_async, clippy::too_many_arguments, clippy::missing_const_for_fn, clippy::future_not_send,
            clippy::unused_self, clippy::extra_unused_type_parameters,
        ))]
        #(#attributes)* #again #function
    }
}

/// No lint looks at the name that we give, so an expectation about the written one would go unfulfilled.
fn expect_nothing_of_the_name(attribute: &mut Attribute) {
    if let Meta::List(list) = &mut attribute.meta
        && list.path.is_ident("expect")
        && syntax::find_name(list.tokens.clone(), &|lint| lint == "non_snake_case").is_some()
    {
        list.path = Ident::new("allow", list.path.span()).into();
    }
}

/// `Some` if the options are ours: `@`, for an item that is finished, or `@ old new`, for one to rename.
pub fn finish(options: &TokenStream, item: &TokenStream) -> Option<TokenStream> {
    let mut options = options.clone().into_iter();
    if !is_among(options.next().as_ref(), "@") {
        return None;
    }
    Some(match (options.next(), options.next(), syntax::parse_item::<Function>(item, &[], "")) {
        (Some(TokenTree::Ident(old)), Some(TokenTree::Ident(new)), Ok(mut function))
            if function.signature.ident == old =>
        {
            function.signature.ident = new;
            function.into_token_stream()
        }
        _ => item.clone(),
    })
}
