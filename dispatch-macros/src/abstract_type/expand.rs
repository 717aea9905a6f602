//! The trait as it is compiled.

use super::describe::describe;
use super::validate;
use crate::items::Braced;
use crate::options::{Attribute, Options};
use crate::questions;
use crate::syntax::{self, hidden_method};
use proc_macro2::TokenStream;
use quote::quote;
use syn::{Error, ItemTrait, TypeParamBound};

pub fn expand(tokens: TokenStream, item: TokenStream) -> TokenStream {
    let (options, parsed) = Options::parse(Attribute::AbstractType, tokens.clone());
    let message = "`#[abstract_type]` goes on a trait; to put a struct or an enum under one, use `#[subtype(Trait)]`";
    let mut definition: Braced<ItemTrait> = match syntax::parse_item(&item, &["trait"], message) {
        Ok(definition) => definition,
        Err(error) => return [error.into_compile_error(), item].into_iter().collect(),
    };
    let glue = options.glue();
    if let Some(question) = questions::ask_again(&options, Attribute::AbstractType, &tokens, &definition) {
        return question;
    }
    let mended = validate::mend(&mut definition, &glue);
    let describable = validate::describable(&definition.head);
    let description = describable.is_ok().then(|| describe(&definition, &glue));
    let errors = parsed.err().into_iter().chain(describable.err()).map(Error::into_compile_error);

    definition.head.colon_token.get_or_insert_default();
    definition.head.supertraits.push(TypeParamBound::Verbatim(quote!(#glue::Any)));
    let hidden = hidden_method();
    // It is `unsafe` to call, so that safe code cannot get hold of a description to return from it.
    definition.push(&quote!(#[doc(hidden)] unsafe fn #hidden(&self) -> #glue::Description;));
    // It gets no `#[diagnostic::on_unimplemented]`: `no_implicit_prelude` or a `mod diagnostic` would break that.
    options.if_crate_resolves(quote!(#(#errors)* #mended #definition #description))
}
