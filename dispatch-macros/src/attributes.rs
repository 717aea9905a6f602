//! The attributes on the user's items and parameters.

use crate::lists::{self, Member};
use crate::{fragments, syntax};
use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::parse::ParseStream;
use syn::spanned::Spanned;
use syn::{Attribute, Error, ExprPath, Meta, Receiver, Result, Token, Type, TypeTraitObject};

pub fn is(attribute: &Attribute, names: &[&str]) -> bool {
    names.iter().any(|name| attribute.path().is_ident(name))
}

pub const LINT_LEVELS: [&str; 5] = ["allow", "expect", "warn", "deny", "forbid"];

/// Whether it may be another crate's macro, which will want to see the item as the user wrote it.
pub fn is_foreign(attribute: &Attribute) -> bool {
    const BUILT_IN: &str = "doc cfg inline cold must_use deprecated track_caller target_feature unsafe no_mangle \
        export_name link_section automatically_derived rustfmt clippy diagnostic rust_analyzer";
    let first = attribute.path().segments.first().map(|first| first.ident.to_string()).unwrap_or_default();
    !BUILT_IN.split_whitespace().chain(LINT_LEVELS).any(|name| first == name)
}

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
    pub one_of: Option<(Span, Vec<Member>)>,
    pub select: Option<(Span, Projection)>,
}

/// What `#[select(function as dyn Object)]` holds.
#[derive(Default)]
pub struct Projection {
    pub function: Option<ExprPath>,
    pub object: Option<TypeTraitObject>,
}

impl Marks {
    pub const NAMES: [&str; 4] = ["plain", "rest", "one_of", "select"];

    /// Removes them from the list.
    pub fn take(attributes: &mut Vec<Attribute>) -> Result<Self> {
        let mut marks = Self::default();
        for attribute in attributes.extract_if(.., |attribute| is(attribute, &Self::NAMES)) {
            let span = attribute.path().span();
            let is_repeat = if is(&attribute, &["one_of"]) {
                marks.one_of.replace((span, members(&attribute)?)).is_some()
            } else if is(&attribute, &["select"]) {
                marks.select.replace((span, projection(&attribute)?)).is_some()
            } else if !matches!(attribute.meta, Meta::Path(_)) {
                return Err(Error::new_spanned(
                    attribute.meta,
                    "this attribute takes no arguments; write its name alone",
                ));
            } else {
                let mark = if is(&attribute, &["plain"]) { &mut marks.plain } else { &mut marks.rest };
                mark.replace(span).is_some()
            };
            if is_repeat {
                return Err(Error::new(span, "this attribute is given twice; remove one"));
            }
        }
        match (marks.plain, marks.rest, &marks.select) {
            (Some(span), ..) if marks.rest.is_some() || marks.one_of.is_some() || marks.select.is_some() => {
                Err(Error::new(
                    span,
                    "a parameter with `#[rest]`, `#[one_of]` or `#[select]` is dispatched; remove `#[plain]`",
                ))
            }
            (_, Some(_), Some((span, _))) => Err(Error::new(
                *span,
                "a `#[rest]` parameter cannot have `#[select]`; remove this, and declare a slice of the projected \
                 values, such as `&[&dyn Any]`",
            )),
            _ => Ok(marks),
        }
    }

    pub fn refuse_on(receiver: &Receiver) -> Result<()> {
        match receiver.attrs.iter().find(|attribute| is(attribute, &Self::NAMES)) {
            Some(mark) => Err(Error::new_spanned(mark, "`self` is passed through and never selects; remove this")),
            None => Ok(()),
        }
    }

    pub fn refuse_early_rest(&self, is_last: bool) -> Result<()> {
        match self.rest {
            Some(span) if !is_last => Err(Error::new(span, "`#[rest]` must be the last parameter; move it to the end")),
            _ => Ok(()),
        }
    }
}

fn members(attribute: &Attribute) -> Result<Vec<Member>> {
    const USAGE: &str = "list the members with commas, as in `#[one_of(Cat, dyn Plant)]`";
    let unlisted = || Error::new_spanned(&attribute.meta, USAGE);
    let tokens = fragments::protect_head(attribute.meta.require_list().map_err(|_| unlisted())?.tokens.clone());
    let members = lists::members(tokens, USAGE)?;
    if members.is_empty() { Err(unlisted()) } else { Ok(members) }
}

fn projection(attribute: &Attribute) -> Result<Projection> {
    const USAGE: &str = "name a function by its path, as in `#[select(Array::as_any)]`, or, if it returns \
        an abstract type, `#[select(payload as dyn Shape)]`";
    if matches!(attribute.meta, Meta::Path(_)) {
        return Ok(Projection::default());
    }
    let parser = |input: ParseStream| {
        let function = Some(input.parse()?);
        let object = input.parse::<Option<Token![as]>>()?.map(|_| input.parse::<Type>()).transpose()?;
        match object.as_ref().map(syntax::peel) {
            Some(Type::TraitObject(object)) => Ok(Projection { function, object: Some(object.clone()) }),
            Some(other) => Err(Error::new_spanned(other, USAGE)),
            None => Ok(Projection { function, object: None }),
        }
    };
    attribute.parse_args_with(parser).map_err(|error| Error::new(error.span(), USAGE))
}
