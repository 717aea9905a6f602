//! The macros of `multidispatch`. Depend on that crate, which re-exports and documents them.
//!
//! Each macro parses its input into a model, which fails with one error, and then emits glue.

// A module imports only from those declared before it, here and in each folder.
mod unique;

mod source;

mod fragments;

mod syntax;

mod lifetimes;

mod lists;

mod attributes;

mod options;

mod function;

mod items;

mod questions;

mod type_list;

mod abstract_type;

mod subtype;

mod method;

mod dispatch;

mod block;

// They need what the crate keeps private.
#[cfg(test)]
#[path = "../tests/mutated/mod.rs"]
mod mutated;

use proc_macro::TokenStream;

#[expect(missing_docs, reason = "rustdoc would append them to those on the re-export")]
#[proc_macro_attribute]
pub fn abstract_type(options: TokenStream, item: TokenStream) -> TokenStream {
    abstract_type::expand::expand(options.into(), item.into()).into()
}

#[expect(missing_docs, reason = "rustdoc would append them to those on the re-export")]
#[proc_macro_attribute]
pub fn subtype(options: TokenStream, item: TokenStream) -> TokenStream {
    subtype::expand::expand(options.into(), item.into()).into()
}

#[expect(missing_docs, reason = "rustdoc would append them to those on the re-export")]
#[proc_macro_attribute]
pub fn dispatch(options: TokenStream, item: TokenStream) -> TokenStream {
    block::expand::expand(options.into(), item.into()).into()
}

#[expect(missing_docs, reason = "rustdoc would append them to those on the re-export")]
#[proc_macro_attribute]
pub fn method(options: TokenStream, item: TokenStream) -> TokenStream {
    method::expand::expand(options.into(), item.into()).into()
}

/// The work of `multidispatch::add_method!`, which puts its `$crate` in front of the user's input.
#[proc_macro]
pub fn add_method(input: TokenStream) -> TokenStream {
    method::closure::expand(input.into()).into()
}

/// The work of `multidispatch::type_list!`, which puts its `$crate` in front of the user's input.
#[proc_macro]
pub fn type_list(input: TokenStream) -> TokenStream {
    type_list::expand(input.into()).into()
}

/// Exports a symbol, so that the linker keeps the object file that it is in. The input is any token of the user's file.
#[proc_macro]
pub fn anchor(input: TokenStream) -> TokenStream {
    let symbol = unique::symbol(input.into_iter().next().map(|token| token.span().file()));
    quote::quote! {
        #[unsafe(export_name = #symbol)]
        static __ANCHOR: () = ();
    }
    .into()
}

/// What a named list calls, with its members and the macro call that was waiting for them.
#[proc_macro]
pub fn resume(input: TokenStream) -> TokenStream {
    questions::resume(input.into()).into()
}

/// Gives its input back.
#[proc_macro]
pub fn unchanged(input: TokenStream) -> TokenStream {
    input
}

/// Gives its input back, as the path of a dispatched function. If that is no such function, the
/// compiler's error ends with the name of this macro.
#[proc_macro]
pub fn is_the_dispatch_attribute_missing_from_this_function(input: TokenStream) -> TokenStream {
    syntax::from_this_macro(input.into()).into()
}
