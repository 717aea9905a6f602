//! Telling an impl from a type.

use super::on_type::Definition;
use super::{on_impl, on_type};
use crate::items::Braced;
use crate::options::{Attribute, Options};
use crate::{questions, syntax};
use proc_macro2::TokenStream;
use syn::{Error, ItemImpl};

pub fn expand(tokens: TokenStream, item: TokenStream) -> TokenStream {
    let (options, parsed) = Options::parse(Attribute::Subtype, tokens.clone());
    if let Ok(definition) = syntax::parse_item::<Braced<ItemImpl>>(&item, &[], "") {
        return questions::ask_again(&options, Attribute::Subtype, &tokens, &definition).unwrap_or_else(
            || match parsed.and_then(|()| on_impl::expand(&options, definition.clone())) {
                Ok(items) => options.if_crate_resolves(items),
                Err(error) => [error.into_compile_error(), on_impl::stub(&options, definition)].into_iter().collect(),
            },
        );
    }
    let message =
        "`#[subtype]` goes on a struct, an enum or the impl of an abstract type; a trait takes `#[abstract_type]`";
    let definition = syntax::parse_item::<Definition>(&item, &["struct", "enum"], message);
    if let Some(question) =
        definition.iter().find_map(|one| questions::ask_again(&options, Attribute::Subtype, &tokens, one))
    {
        return question;
    }
    let impls = definition.and_then(|definition| on_type::expand(&options, definition));
    let impls = impls.map(|impls| options.if_crate_resolves(impls));
    match parsed {
        Ok(()) => [item, impls.unwrap_or_else(Error::into_compile_error)].into_iter().collect(),
        Err(error) => [error.into_compile_error(), item, impls.unwrap_or_default()].into_iter().collect(),
    }
}
