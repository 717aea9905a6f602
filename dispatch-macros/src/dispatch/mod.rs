//! `#[dispatch]`: declares a function, and a struct of the same name that carries its companions.

mod emit;
mod model;

use crate::function::Function;
use crate::options::{Attribute, Options};
use crate::syntax::{at, quiet};
use model::Declaration;
use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};
use syn::Error;

pub fn expand(tokens: TokenStream, item: TokenStream) -> TokenStream {
    let (options, parsed) = Options::parse(Attribute::Dispatch, tokens.clone());
    let function = match Function::read(Attribute::Dispatch, &item) {
        Ok(function) => function,
        Err(error) => return [error.into_compile_error(), item].into_iter().collect(),
    };
    if let Some(both) = function.split_on_cfg(Attribute::Dispatch, &options, &tokens) {
        return both;
    }
    match Declaration::new(&options, function.clone()) {
        Ok(declaration) => {
            let error = parsed.err().map(Error::into_compile_error);
            let items = outside_an_impl(&function, &emit::declaration(&options, &declaration));
            quote!(#error #items)
        }
        Err(error) => refuse(function, parsed.err().unwrap_or(error)),
    }
}

/// Nothing in the tokens shows that a function without `self` is inside an `impl`. There the
/// compiler refuses a `macro_rules!`, and then names it in an error; elsewhere this changes nothing.
fn outside_an_impl(function: &Function, items: &TokenStream) -> TokenStream {
    let name = &function.signature.ident;
    // With a name of its own, it cannot fall back on the macro of an earlier function.
    let wrapper = format_ident!("move_{}_out_of_this_impl_to_dispatch_it", name, span = at(name.span()));
    quote_spanned! {at(name.span())=>
        macro_rules! #wrapper { ($($item:tt)*) => { $($item)* } }
        #wrapper! { #items }
    }
}

/// The error stands where the struct would, as the length of an array. The compiler then takes any
/// path through that name for granted, so the function's methods report nothing more.
fn refuse(function: Function, error: Error) -> TokenStream {
    let (name, visibility) = (quiet(&function.signature.ident), &function.visibility);
    let error = error.into_compile_error();
    let error = if function.self_token().is_some() { error } else { quote!(#visibility type #name = [(); #error];) };
    [error, function.stub()].into_iter().collect()
}
