//! `T in [i64, f64]`: one copy of an item for each choice of its listed parameters.

use crate::syntax::{self, at, is_relaxed, quiet};
use crate::{fragments, source};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use std::collections::HashSet;
use syn::parse::{Parse, ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::{Error, Expr, GenericParam, Generics, Ident, LitInt, LitStr, Path, Result, Token, Type, WherePredicate};

const MOST_INSTANCES: u128 = 4096;

pub const TYPES: &str = "expected types with commas between them, as in `[i64, f64, ..NamedList]`";
const CONSTANTS: &str = "expected constants with commas between them, as in `[2, 3]`";

pub struct List {
    pub name: Ident,
    brackets: Span,
    /// Types or constants: only the parameter tells which.
    pub members: TokenStream,
}

impl Parse for List {
    fn parse(input: ParseStream) -> Result<Self> {
        let name: Ident = input.parse()?;
        let keyword: Token![in] = input.parse()?;
        if !input.peek(syn::token::Bracket) {
            let message = format!("write the list in brackets, as in `{name} in [i64, f64]`, or name a `type_list!`");
            return Err(Error::new(keyword.span, message));
        }
        let content;
        let brackets = syn::bracketed!(content in input).span.join();
        Ok(Self { name, brackets, members: fragments::protect_head(content.parse()?) })
    }
}

/// A type in a list or a union.
#[derive(Clone)]
pub enum Member {
    Written(Type),
    /// One of a `type_list!`, which `questions` has put here as `@ index "label" path`.
    Named {
        index: LitInt,
        label: LitStr,
        list: Path,
    },
}

impl Parse for Member {
    fn parse(input: ParseStream) -> Result<Self> {
        if input.parse::<Option<Token![@]>>()?.is_none() {
            return input.parse().map(Self::Written);
        }
        Ok(Self::Named { index: input.parse()?, label: input.parse()?, list: input.parse()? })
    }
}

impl ToTokens for Member {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        match self {
            Self::Written(ty) => ty.to_tokens(tokens),
            Self::Named { index, label, list } => tokens.extend(quote_spanned!(list.span()=> @#index #label #list)),
        }
    }
}

impl Member {
    /// `here` is any type. For the type to stand in the head of an impl, it must be one of this crate.
    pub fn ty(&self, glue: &TokenStream, here: &TokenStream) -> Type {
        match self {
            Self::Written(ty) => ty.clone(),
            Self::Named { index, list, .. } => {
                let (span, glue) = (at(list.span()), syntax::located(glue, list.span()));
                Type::Verbatim(quote_spanned!(span=> <#list as #glue::Nth<#index, #here>>::Member))
            }
        }
    }

    /// Its part in the name of a symbol.
    pub fn label(&self) -> String {
        match self {
            Self::Written(ty) => syntax::words(ty.to_token_stream(), &|_| None).join("_"),
            Self::Named { label, .. } => label.value(),
        }
    }
}

/// Parses members, of which none may come twice. `usage` is the message for anything else.
pub fn members<T: Parse + ToTokens>(tokens: TokenStream, usage: &str) -> Result<Vec<T>> {
    let parsed = Punctuated::<T, Token![,]>::parse_terminated.parse2(tokens);
    let members = parsed.map_err(|error| Error::new(error.span(), usage))?;
    let mut seen = HashSet::new();
    match members.iter().find(|member| !seen.insert(source::text(member))) {
        Some(repeat) => {
            let text = source::text(repeat);
            let name = text.rsplit_once('"').filter(|_| text.starts_with('@')).map_or(&*text, |(_, list)| list.trim());
            Err(Error::new_spanned(repeat, format!("`{name}` is listed twice; remove one")))
        }
        None => Ok(members.into_iter().collect()),
    }
}

/// Tokens do not show whether two named lists share a type, so this has the compiler refuse it.
pub fn refuse_overlap(members: &[Member], glue: &TokenStream) -> Option<TokenStream> {
    members.iter().find(|member| matches!(member, Member::Named { .. }))?;
    let impls = members.iter().map(|member| {
        let ty = member.ty(glue, &quote!(__Here));
        quote_spanned!(at(member.span())=> impl IsListedOnlyOnce for #ty {})
    });
    Some(quote!(const _: () = { enum __Here {} trait IsListedOnlyOnce {} #(#impls)* };))
}

/// One copy of an item.
#[derive(Clone, Default)]
pub struct Instance(pub Vec<Choice>);

/// What a listed parameter stands for in one copy.
#[derive(Clone)]
pub struct Choice {
    pub name: Ident,
    pub value: Value,
}

#[derive(Clone)]
pub enum Value {
    Type(Member),
    /// With its type.
    Constant(Expr, Type),
}

impl Instance {
    /// The items that make each parameter's name stand for its member.
    pub fn aliases(&self, glue: &TokenStream) -> TokenStream {
        let is_named = self.0.iter().any(|choice| matches!(choice.value, Value::Type(Member::Named { .. })));
        let aliases = self.0.iter().map(|Choice { name, value }| match (quiet(name), value) {
            (name, Value::Type(member)) => {
                let ty = member.ty(glue, &quote!(__Here));
                quote!(type #name = #ty;)
            }
            (name, Value::Constant(value, ty)) => quote!(const #name: #ty = #value;),
        });
        let here = is_named.then(|| quote! { pub enum __Here {} });
        quote!(#here #(#aliases)*)
    }

    /// The part of a listed parameter in the name of a symbol.
    pub fn label(&self, name: &Ident) -> Option<String> {
        Some(match &self.0.iter().find(|choice| choice.name == *name)?.value {
            Value::Type(member) => member.label(),
            Value::Constant(value, _) => syntax::words(value.to_token_stream(), &|_| None).join("_"),
        })
    }
}

impl List {
    fn types(&self) -> Result<Vec<Member>> {
        members(self.members.clone(), TYPES)
    }

    fn values(&self, generics: &Generics) -> Result<Vec<Value>> {
        let name = &self.name;
        let values: Vec<_> = if generics.type_params().any(|param| param.ident == *name) {
            self.types()?.into_iter().map(Value::Type).collect()
        } else if let Some(param) = generics.const_params().find(|param| param.ident == *name) {
            if let Some(Member::Named { list, .. }) = self.types().unwrap_or_default().first() {
                return Err(Error::new_spanned(
                    list,
                    "a named list holds types; write the constants out, as in `N in [2, 3]`",
                ));
            }
            let constants = members(self.members.clone(), CONSTANTS)?;
            constants.into_iter().map(|value| Value::Constant(value, param.ty.clone())).collect()
        } else {
            let message = format!(
                "there is no generic parameter `{name}` here; declare it, as in `<{name}>`, or remove this list"
            );
            return Err(Error::new(name.span(), message));
        };
        if values.is_empty() {
            return Err(Error::new(
                self.brackets,
                format!("the list for `{name}` is empty; give it at least one member"),
            ));
        }
        Ok(values)
    }

    /// See [`refuse_overlap`].
    pub fn refuse_overlap(&self, glue: &TokenStream) -> Option<TokenStream> {
        let members = self.types().ok()?;
        // A single named list has been checked where it is declared.
        let starts = members
            .iter()
            .filter(|member| !matches!(member, Member::Named { index, .. } if index.base10_digits() != "0"));
        refuse_overlap(&members, glue).filter(|_| starts.count() > 1)
    }
}

/// With no lists there is one instance, with no choices.
///
/// The listed parameters leave `generics`. Their bounds become `where` bounds, on the aliases.
pub fn instances(lists: &[List], generics: &mut Generics) -> Result<Vec<Instance>> {
    let values = lists.iter().map(|list| list.values(generics)).collect::<Result<Vec<_>>>()?;
    let count = values.iter().fold(1u128, |count, values| count.saturating_mul(values.len() as u128));
    if let Some(last) = lists.last().filter(|_| count > MOST_INSTANCES) {
        let message = format!(
            "these lists make {count} copies, and the limit is {MOST_INSTANCES}; shorten them, or use an abstract type in place of one"
        );
        return Err(Error::new(last.brackets, message));
    }
    remove_listed(lists, generics);
    Ok(lists.iter().zip(&values).fold(vec![Instance::default()], |instances, (list, values)| {
        let choices = || values.iter().map(|value| Choice { name: list.name.clone(), value: value.clone() });
        instances
            .iter()
            .flat_map(|earlier| choices().map(|choice| Instance([&earlier.0[..], &[choice]].concat())))
            .collect()
    }))
}

fn remove_listed(lists: &[List], generics: &mut Generics) {
    let is_listed = |name: &Ident| lists.iter().any(|list| list.name == *name);
    for param in std::mem::take(&mut generics.params) {
        match param {
            GenericParam::Type(syn::TypeParam { ident, bounds, .. }) if is_listed(&ident) => {
                if !bounds.is_empty() {
                    generics.make_where_clause().predicates.push(syntax::predicate(&ident, bounds));
                }
            }
            GenericParam::Const(param) if is_listed(&param.ident) => {}
            other => generics.params.push(other),
        }
    }
    // `?Sized` is allowed only on a parameter, which an alias is not.
    for predicate in generics.where_clause.iter_mut().flat_map(|clause| &mut clause.predicates) {
        if let WherePredicate::Type(predicate) = predicate
            && syntax::as_ident(&predicate.bounded_ty).is_some_and(is_listed)
        {
            predicate.bounds =
                std::mem::take(&mut predicate.bounds).into_iter().filter(|bound| !is_relaxed(bound)).collect();
        }
    }
}

/// Lints that one instance of a listed body may trip where the others need the code as it is.
pub fn allowances() -> TokenStream {
    quote! {
        #[allow(clippy::useless_conversion, clippy::unnecessary_cast, clippy::unnecessary_fallible_conversions)]
        #[allow(clippy::cast_lossless, clippy::clone_on_copy)]
    }
}
