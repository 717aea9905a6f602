//! `#[method]` outside any block.

use super::model::Method;
use super::{body, emit};
use crate::function::Function;
use crate::options::{Attribute, Options};
use crate::{lists, questions};
use proc_macro2::TokenStream;
use quote::quote;

pub fn expand(tokens: TokenStream, item: TokenStream) -> TokenStream {
    if let Some(finished) = body::finish(&tokens, &item) {
        return finished;
    }
    let (options, parsed) = Options::parse(Attribute::Method, tokens.clone());
    let mut function = match Function::read(Attribute::Method, &item) {
        Ok(function) => function,
        Err(error) => return [error.into_compile_error(), item].into_iter().collect(),
    };
    if let Some(question) = questions::ask_again(&options, Attribute::Method, &tokens, &function) {
        return question;
    }
    let stub = options.of.is_some().then(|| function.clone());
    let expanded = parsed.and_then(|()| {
        let target = emit::named_target(&options, &function.signature.ident);
        let instances = lists::instances(&options.lists, &mut function.signature.generics)?;
        let method = Method::new(&options, function, None)?;
        Ok(options.if_crate_resolves(emit::method(&options, &method, &instances, &target)))
    });
    expanded.unwrap_or_else(|error| {
        let (error, stub) = (error.into_compile_error(), stub.map(Function::stub));
        quote!(#error #stub)
    })
}
