//! `#[method]` and `add_method!`: a body, a thunk that unpacks the arguments for it, and a descriptor.

pub mod closure;
pub mod emit;
pub mod model;
mod parameter;
mod variables;

use crate::function::Function;
use crate::options::{Attribute, Options};
use model::Method;
use proc_macro2::TokenStream;
use quote::quote;

pub fn expand(tokens: TokenStream, item: TokenStream) -> TokenStream {
    let (options, parsed) = Options::parse(Attribute::Method, tokens.clone());
    let function = match Function::read(Attribute::Method, &item) {
        Ok(function) => function,
        Err(error) => return [error.into_compile_error(), item].into_iter().collect(),
    };
    if let Some(both) = function.split_on_cfg(Attribute::Method, &options, &tokens) {
        return both;
    }
    let stub = options.of.is_some().then(|| function.clone());
    match parsed.and_then(|()| Method::new(&options, function)) {
        Ok(method) => emit::method(&options, &method),
        Err(error) => {
            let (error, stub) = (error.into_compile_error(), stub.map(Function::stub));
            quote!(#error #stub)
        }
    }
}
