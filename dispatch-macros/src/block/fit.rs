//! Reading a method of a block against its function, which it can see.

use crate::dispatch::model::Declaration;
use crate::dispatch::parameter::Form;
use crate::function::Function;
use crate::lists::{Choice, Instance, Member, Value};
use crate::method::model::{Method, Shared};
use crate::method::parameter::Parameter;
use crate::options::Options;
use crate::questions;
use crate::syntax::{self, parameter_names, quiet};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{ConstParam, Error, GenericParam, Ident, Result, Type, TypeParam};

/// Refuses a method that lacks a generic parameter of its function, or disagrees with it about `self`.
pub fn validate(declaration: &Declaration, method: &Function) -> Result<()> {
    let (declared, signature, host) = (&declaration.function.signature, &method.signature, &declaration.host);
    let is_missing = |name: &&Ident| parameter_names(&signature.generics).all(|own| own != *name);
    if let Some(missing) = parameter_names(&declared.generics).find(is_missing) {
        let mut message =
            format!("a method in a block repeats its function's parameters; declare `{missing}` here as there");
        if declaration.is_named && !host.is_sealed {
            message +=
                &format!(", or, for one instance alone, write `#[method(of = {}::<…>)]` outside the block", host.name);
        }
        return Err(Error::new(signature.ident.span(), message));
    }
    match (declared.receiver(), signature.receiver()) {
        (Some(_), None) => {
            Err(Error::new(signature.ident.span(), "the function takes `self`, so its methods must too; add it"))
        }
        (None, Some(receiver)) => {
            Err(Error::new_spanned(receiver, "the function takes no `self`, so its methods cannot; remove it"))
        }
        _ => Ok(()),
    }
}

/// The function may have been given `'static` bounds, which its methods then have too.
pub fn require_keys(Declaration { host, .. }: &Declaration, method: &mut Function) {
    let keys = host.generics.type_params().map(|param| &param.ident).filter(|name| host.keys.contains(name));
    method.signature.generics.make_where_clause().predicates.extend(keys.map(syntax::implied_static));
}

/// Whether the tokens name a parameter of the function or its `impl`.
pub fn is_generic(Declaration { host, .. }: &Declaration, tokens: &impl ToTokens) -> bool {
    let is_parameter = |word: &Ident| word == "Self" || parameter_names(&host.generics).any(|name| name == word);
    syntax::find_name(tokens.to_token_stream(), &is_parameter).is_some()
}

/// One copy of a method, and the aliases that it needs.
pub fn copy(
    declaration: &Declaration,
    options: &Options,
    function: &Function,
    instance: &Instance,
) -> Result<(Method, TokenStream)> {
    let (mut tokens, mut plain, mut aliases) = (function.to_token_stream(), Instance::default(), TokenStream::new());
    for choice @ Choice { name, value } in &instance.0 {
        refuse_macro(value)?;
        match value {
            Value::Type(Member::Written(ty)) if is_generic(declaration, ty) => {
                let (alias, path) = generic_alias(declaration, name, ty);
                aliases.extend(alias);
                tokens = syntax::replace_name(tokens, name, &|_| path.clone());
            }
            _ => plain.0.push(choice.clone()),
        }
    }
    aliases.extend(plain.aliases(&options.glue()));
    let names: Vec<_> = parameter_names(&declaration.function.signature.generics).cloned().collect();
    let owner = declaration.place.owner().map(|owner| (&owner.generics, &owner.self_type));
    let function = if plain.0.len() == instance.0.len() { function.clone() } else { syn::parse2(tokens)? };
    let method = Method::new(options, function, Some(&Shared { names: &names, owner }))?;
    refuse_borrowing(declaration, &method)?;
    Ok((method, aliases))
}

/// The aliases are repeated, and the glue is sound only if they are the same each time.
fn refuse_macro(value: &Value) -> Result<()> {
    let written = match value {
        Value::Type(member) => member.to_token_stream(),
        Value::Constant(value, _) => value.to_token_stream(),
    };
    let message = "a list in a block cannot call a macro; give that member a `type` alias or a `const`";
    syntax::find_macro(written).map_or(Ok(()), |call| Err(Error::new(call.span(), message)))
}

/// An alias cannot use the parameters around it, so this one takes them itself. Returns it, and its path with them.
fn generic_alias(declaration: &Declaration, name: &Ident, ty: &Type) -> (TokenStream, TokenStream) {
    let ty = match declaration.place.owner() {
        Some(owner) => syntax::replace_self(ty.to_token_stream(), &owner.self_type),
        None => ty.to_token_stream(),
    };
    let mut generics = declaration.host.generics.clone();
    questions::retain(&mut generics.params, |param| match param {
        GenericParam::Type(TypeParam { ident, .. }) | GenericParam::Const(ConstParam { ident, .. }) => {
            syntax::mentions(&ty, ident)
        }
        GenericParam::Lifetime(_) => false,
    });
    // An error about the path belongs at the list, and not where the function declares these.
    let arguments = parameter_names(&generics).map(|argument| syntax::located(argument, name.span()));
    let alias = quiet(name);
    (quote!(type #alias #generics = #ty;), quote!(#alias::<#(#arguments),*>))
}

/// The method's parameters, each with the form and the type of the declared one, if it selects.
pub fn selecting<'a>(
    declaration: &'a Declaration,
    method: &'a Method,
) -> impl Iterator<Item = (&'a Parameter, Option<(&'a Form, &'a Type)>)> {
    let declared = || declaration.typed().map(|(parameter, ty)| (&parameter.form, ty));
    let rest = declared().next_back().filter(|(form, _)| matches!(form, Form::Rest(_)));
    let fixed = declared().map(|(form, ty)| (!matches!(form, Form::Plain)).then_some((form, ty)));
    method.parameters.iter().zip(fixed.chain(std::iter::repeat(rest)))
}

fn refuse_borrowing(declaration: &Declaration, method: &Method) -> Result<()> {
    let host = &declaration.host;
    let may_borrow =
        |word: &Ident| parameter_names(&host.generics).any(|name| name == word) && !host.keys.contains(word);
    for (Parameter { written, members, span, .. }, declared) in selecting(declaration, method) {
        if let Some(name) = declared.and_then(|_| syntax::find_name(quote!(#written #(#members)*), &may_borrow)) {
            let is_own = parameter_names(&declaration.function.signature.generics).any(|own| *own == name);
            let place = if is_own { "the function's `#[dispatch]` declaration" } else { "the head of the `impl`" };
            let message =
                format!("`{name}` may borrow, so no method can select on it; write `{name}: 'static` in {place}");
            return Err(Error::new(*span, message));
        }
    }
    Ok(())
}
