//! `T in [i64, f64]`: one copy of an item for each choice of its listed parameters.

use crate::source;
use crate::syntax::quiet;
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use std::collections::HashSet;
use syn::parse::{Parse, ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::{Error, Expr, GenericParam, Generics, Ident, Result, Token, Type, TypeParamBound, WherePredicate};

const MOST_INSTANCES: u128 = 4096;

pub struct List {
    pub name: Ident,
    brackets: Span,
    /// Types or constants: only the parameter tells which.
    members: TokenStream,
}

impl Parse for List {
    fn parse(input: ParseStream) -> Result<Self> {
        let name: Ident = input.parse()?;
        let keyword: Token![in] = input.parse()?;
        if !input.peek(syn::token::Bracket) {
            return Err(Error::new(keyword.span, format!("write the list in brackets, as in `{name} in [i64, f64]`")));
        }
        let content;
        let brackets = syn::bracketed!(content in input).span.join();
        Ok(Self { name, brackets, members: content.parse()? })
    }
}

impl List {
    /// For each member, the item that makes the parameter's name stand for it.
    fn aliases(&self, generics: &Generics) -> Result<Vec<TokenStream>> {
        let name = quiet(&self.name);
        if generics.type_params().any(|param| param.ident == self.name) {
            Ok(self.members::<Type>()?.iter().map(|member| quote!(type #name = #member;)).collect())
        } else if let Some(param) = generics.const_params().find(|param| param.ident == self.name) {
            let ty = &param.ty;
            Ok(self.members::<Expr>()?.iter().map(|member| quote!(const #name: #ty = #member;)).collect())
        } else {
            let message = format!(
                "there is no generic parameter `{name}` here; declare it, as in `<{name}>`, or remove this list"
            );
            Err(Error::new(self.name.span(), message))
        }
    }

    fn members<T: Parse + ToTokens>(&self) -> Result<Vec<T>> {
        let members = Punctuated::<T, Token![,]>::parse_terminated.parse2(self.members.clone())?;
        if members.is_empty() {
            return Err(Error::new(
                self.brackets,
                format!("the list for `{}` is empty; give it at least one member", self.name),
            ));
        }
        refuse_repeats(&members)?;
        Ok(members.into_iter().collect())
    }
}

pub fn refuse_repeats<T: ToTokens>(members: &Punctuated<T, Token![,]>) -> Result<()> {
    let mut seen = HashSet::new();
    match members.iter().find(|member| !seen.insert(source::text(member))) {
        Some(repeat) => {
            Err(Error::new_spanned(repeat, format!("`{}` is listed twice; remove one", source::text(repeat))))
        }
        None => Ok(()),
    }
}

/// The aliases for each instance. With no lists there is one instance, with none.
///
/// The listed parameters leave `generics`. Their bounds become `where` bounds, on the aliases.
pub fn instances(lists: &[List], generics: &mut Generics) -> Result<Vec<TokenStream>> {
    let choices = lists.iter().map(|list| list.aliases(generics)).collect::<Result<Vec<_>>>()?;
    let count = choices.iter().fold(1u128, |count, aliases| count.saturating_mul(aliases.len() as u128));
    if let Some(last) = lists.last().filter(|_| count > MOST_INSTANCES) {
        let message = format!(
            "these lists make {count} copies, and the limit is {MOST_INSTANCES}; shorten them, or use an abstract type in place of one"
        );
        return Err(Error::new(last.brackets, message));
    }
    remove_listed(lists, generics);
    Ok(choices.iter().fold(vec![TokenStream::new()], |instances, aliases| {
        instances.iter().flat_map(|earlier| aliases.iter().map(move |alias| quote!(#earlier #alias))).collect()
    }))
}

fn remove_listed(lists: &[List], generics: &mut Generics) {
    let is_listed = |name: &Ident| lists.iter().any(|list| list.name == *name);
    for param in std::mem::take(&mut generics.params) {
        match param {
            GenericParam::Type(syn::TypeParam { ident, bounds, .. }) if is_listed(&ident) => {
                if !bounds.is_empty() {
                    generics.make_where_clause().predicates.push(crate::syntax::predicate(&ident, bounds));
                }
            }
            GenericParam::Const(param) if is_listed(&param.ident) => {}
            other => generics.params.push(other),
        }
    }
    // `?Sized` is allowed only on a parameter, which an alias is not.
    for predicate in generics.where_clause.iter_mut().flat_map(|clause| &mut clause.predicates) {
        if let WherePredicate::Type(predicate) = predicate
            && crate::syntax::as_ident(&predicate.bounded_ty).is_some_and(is_listed)
        {
            predicate.bounds =
                std::mem::take(&mut predicate.bounds).into_iter().filter(|bound| !is_relaxed(bound)).collect();
        }
    }
}

pub fn is_relaxed(bound: &TypeParamBound) -> bool {
    matches!(bound, TypeParamBound::Trait(bound) if matches!(bound.modifier, syn::TraitBoundModifier::Maybe(_)))
}

/// Lints that one instance of a listed body may trip where the others need the code as it is.
pub fn allowances() -> TokenStream {
    quote! {
        #[allow(clippy::useless_conversion, clippy::unnecessary_cast, clippy::unnecessary_fallible_conversions)]
        #[allow(clippy::cast_lossless, clippy::clone_on_copy)]
    }
}
