//! The attributes on the user's items and parameters.

use crate::lists;
use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::{Attribute, Error, Meta, Result, Token, Type};

pub fn is(attribute: &Attribute, names: &[&str]) -> bool {
    names.iter().any(|name| attribute.path().is_ident(name))
}

pub const LINT_LEVELS: [&str; 5] = ["allow", "expect", "warn", "deny", "forbid"];

/// What the user has allowed on an item, for the glue that repeats parts of it. The glue may also
/// use the item if it is deprecated.
pub fn allowances(attributes: &[Attribute]) -> TokenStream {
    let allowance = |attribute: &Attribute| match &attribute.meta {
        Meta::List(syn::MetaList { tokens, .. }) if is(attribute, &["allow", "expect"]) => {
            Some(quote!(#[allow(#tokens)]))
        }
        _ => is(attribute, &["deprecated"]).then(|| quote!(#[allow(deprecated)])),
    };
    attributes.iter().filter_map(allowance).collect()
}

/// Our own attributes on one parameter.
#[derive(Default)]
pub struct Marks {
    pub plain: Option<Span>,
    pub rest: Option<Span>,
    pub one_of: Option<(Span, Vec<Type>)>,
}

impl Marks {
    pub const NAMES: [&str; 3] = ["plain", "rest", "one_of"];

    /// Removes them from the list.
    pub fn take(attributes: &mut Vec<Attribute>) -> Result<Self> {
        let mut marks = Self::default();
        for attribute in attributes.extract_if(.., |attribute| is(attribute, &Self::NAMES)) {
            let span = attribute.path().span();
            let is_repeat = if is(&attribute, &["one_of"]) {
                marks.one_of.replace((span, members(&attribute)?)).is_some()
            } else if !matches!(attribute.meta, Meta::Path(_)) {
                return Err(Error::new_spanned(
                    attribute.meta,
                    "this attribute takes no arguments; write its name alone",
                ));
            } else {
                if is(&attribute, &["plain"]) { &mut marks.plain } else { &mut marks.rest }.replace(span).is_some()
            };
            if is_repeat {
                return Err(Error::new(span, "this attribute is given twice; remove one"));
            }
        }
        match marks.plain {
            Some(span) if marks.rest.is_some() || marks.one_of.is_some() => {
                Err(Error::new(span, "a parameter with `#[rest]` or `#[one_of]` is dispatched; remove `#[plain]`"))
            }
            _ => Ok(marks),
        }
    }

    pub fn refuse_early_rest(&self, is_last: bool) -> Result<()> {
        match self.rest {
            Some(span) if !is_last => Err(Error::new(span, "`#[rest]` must be the last parameter; move it to the end")),
            _ => Ok(()),
        }
    }
}

fn members(attribute: &Attribute) -> Result<Vec<Type>> {
    const USAGE: &str = "list the members with commas, as in `#[one_of(Cat, dyn Plant)]`";
    let unlisted = || Error::new_spanned(&attribute.meta, USAGE);
    let list = attribute.meta.require_list().map_err(|_| unlisted())?;
    let members = list.parse_args_with(Punctuated::<Type, Token![,]>::parse_terminated);
    let members = members.map_err(|error| Error::new(error.span(), USAGE))?;
    lists::refuse_repeats(&members)?;
    if members.is_empty() { Err(unlisted()) } else { Ok(members.into_iter().collect()) }
}
