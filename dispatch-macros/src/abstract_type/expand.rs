//! The trait as it is compiled.

use super::describe::describe;
use super::validate;
use crate::items::Braced;
use crate::options::{Attribute, Options};
use crate::questions;
use crate::syntax::{self, hidden_method};
use proc_macro2::TokenStream;
use quote::quote;
use syn::ext::IdentExt;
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
    let diagnostic = on_unimplemented(&definition);
    options.if_crate_resolves(quote!(#(#errors)* #mended #diagnostic #definition #description))
}

/// What the compiler says of a type that lacks the trait, unless the user has worded that.
fn on_unimplemented(definition: &Braced<ItemTrait>) -> Option<TokenStream> {
    let is_own = |attribute: &syn::Attribute| {
        attribute.path().segments.last().is_some_and(|last| last.ident == "on_unimplemented")
    };
    if definition.head.attrs.iter().chain(&definition.inner_attributes()).any(is_own) {
        return None;
    }
    let name = definition.head.ident.unraw();
    let (message, label) =
        (format!("`{{Self}}` is not under the abstract type `{name}`"), format!("not under `{name}`"));
    let add = format!(
        "a type names every abstract type above it: add `{name}` to its `#[subtype(…)]`, or write a `#[subtype] impl`"
    );
    let unbox = "if this is a `Box`, an `Rc` or a reference, pass the value in it: `&*value` or `&**value`";
    Some(quote!(#[diagnostic::on_unimplemented(message = #message, label = #label, note = #add, note = #unbox)]))
}
