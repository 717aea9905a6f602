//! The macros of `multidispatch`. Depend on that crate, which re-exports and documents them.
//!
//! Each macro parses its input into a model, which fails with one error, and then emits glue.

mod abstract_type;
mod attributes;
mod dispatch;
mod function;
mod lifetimes;
mod lists;
mod method;
#[cfg(test)]
mod mutated;
mod options;
mod source;
mod subtype;
mod syntax;

use proc_macro::TokenStream;

#[expect(missing_docs, reason = "rustdoc would append them to those on the re-export")]
#[proc_macro_attribute]
pub fn abstract_type(options: TokenStream, item: TokenStream) -> TokenStream {
    abstract_type::expand(options.into(), item.into()).into()
}

#[expect(missing_docs, reason = "rustdoc would append them to those on the re-export")]
#[proc_macro_attribute]
pub fn subtype(options: TokenStream, item: TokenStream) -> TokenStream {
    subtype::expand(options.into(), item.into()).into()
}

#[expect(missing_docs, reason = "rustdoc would append them to those on the re-export")]
#[proc_macro_attribute]
pub fn dispatch(options: TokenStream, item: TokenStream) -> TokenStream {
    dispatch::expand(options.into(), item.into()).into()
}

#[expect(missing_docs, reason = "rustdoc would append them to those on the re-export")]
#[proc_macro_attribute]
pub fn method(options: TokenStream, item: TokenStream) -> TokenStream {
    method::expand(options.into(), item.into()).into()
}

/// The work of `multidispatch::add_method!`, which puts its `$crate` in front of the user's input.
#[proc_macro]
pub fn add_method(input: TokenStream) -> TokenStream {
    method::closure::expand(input.into()).into()
}
