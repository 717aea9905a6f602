//! `#[subtype] impl Animal for Sheep { … }`: plain, listed or open.

use super::shared::{BORROWS, describe_registered, describe_with, refuse_lifetimes, register, require_dispatchable};
use crate::items::Braced;
use crate::lists::{Instance, Member, Value};
use crate::options::Options;
use crate::syntax::{self, as_ident, at, parameter_names, peel};
use crate::{attributes, lifetimes, lists};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Error, Ident, ItemImpl, Path, Result, Type};

pub fn expand(options: &Options, mut definition: Braced<ItemImpl>) -> Result<TokenStream> {
    let parent = validate(options, &definition.head)?;
    let instances = lists::instances(&options.lists, &mut definition.head.generics)?;
    let glue = options.glue();

    let first_open = parameter_names(&definition.head.generics).next().cloned();
    if let Some(open) = first_open {
        if !options.lists.is_empty() {
            let message =
                format!("`{open}` has no list; an impl lists all its parameters or none, so add `{open} in […]`");
            return Err(Error::new(open.span(), message));
        }
        let span = at(definition.head.self_ty.span());
        let announced = quote_spanned!(span=> <Self as #glue::Announced<dyn #parent>>::INFO);
        definition.push(&describe_with(&glue, &quote!(unsafe { #glue::Description::open(#announced) })));
        bound(&mut definition.head, &glue);
        return Ok(definition.into_token_stream());
    }

    let allowances = attributes::allowances(&[definition.head.attrs.clone(), definition.inner_attributes()].concat());
    definition.push(&describe_registered(&glue));
    let registration = register(&glue, &definition.head.self_ty, &[&parent]);
    if options.lists.is_empty() {
        return Ok(quote!(#definition #allowances const _: () = { #registration };));
    }
    let listed = lists::allowances();
    let copy = |instance: &Instance| {
        let (aliases, definition) = (instance.aliases(&glue), spell_out(definition.clone(), instance));
        quote!(#allowances #listed const _: () = { #aliases #definition #registration };)
    };
    Ok(instances.iter().map(copy).collect())
}

/// Another crate's attribute, such as `typetag`'s, may go by the head of the impl. So there that must
/// read as it would if it were written by hand.
fn spell_out(definition: Braced<ItemImpl>, instance: &Instance) -> TokenStream {
    if !definition.head.attrs.iter().any(attributes::is_foreign) {
        return definition.into_token_stream();
    }
    let (mut head, mut aliases) = (definition.head.to_token_stream(), TokenStream::new());
    for choice in &instance.0 {
        let name = &choice.name;
        match &choice.value {
            Value::Type(Member::Written(ty)) => head = syntax::replace_type(head, name, ty),
            // Of a named list's member we have only the name, which may mean something else here.
            Value::Type(named) => {
                let label = syn::parse_str::<Ident>(&named.label()).ok();
                if let Some(label) = label.filter(|label| !syntax::mentions(&quote!(#definition #aliases), label)) {
                    aliases.extend(quote!(type #label = #name;));
                    head = syntax::replace_type(head, name, &label);
                }
            }
            Value::Constant(..) => {}
        }
    }
    let definition = Braced { head, body: definition.body };
    quote!(#aliases #definition)
}

fn bound(definition: &mut ItemImpl, glue: &TokenStream) {
    let (ty, clause) = (&definition.self_ty, &definition.generics.where_clause);
    let end = syntax::end(&quote!(#ty #clause));
    require_dispatchable(&mut definition.generics, &quote!(Self), end, glue);
}

/// Returns the abstract type.
fn validate(options: &Options, definition: &ItemImpl) -> Result<Path> {
    let Some((parent, _)) = definition.trait_.as_ref().filter(|_| definition.modifiers.polarity.is_none()) else {
        return Err(Error::new_spanned(
            &definition.self_ty,
            "`#[subtype]` needs the impl of an abstract type, as in `impl Shape for Rock`",
        ));
    };
    if let Some(named) = options.parents.first() {
        return Err(Error::new_spanned(
            &named.path,
            "an impl names its abstract type already; remove this, or move it to the struct or enum",
        ));
    }
    if let Some(bound) = options.bounds.first() {
        return Err(Error::new_spanned(bound, "write these bounds on the impl itself"));
    }
    if matches!(peel(&definition.self_ty), Type::TraitObject(_)) {
        return Err(Error::new_spanned(
            &definition.self_ty,
            "to put one abstract type under another, write the other as its supertrait",
        ));
    }
    let name = as_ident(&definition.self_ty);
    if matches!(peel(&definition.self_ty), Type::Slice(_)) || name.is_some_and(|name| name == "str") {
        let message =
            "only a sized type can be seen as `dyn`; write the impl for `String`, a `Vec` or a `&'static` reference";
        return Err(Error::new_spanned(&definition.self_ty, message));
    }
    let is_open = |name: &&Ident| {
        options.lists.is_empty() && definition.generics.type_params().any(|param| param.ident == **name)
    };
    if let Some(name) = name.filter(is_open) {
        let message = format!("a blanket impl must list its types, as in `#[subtype({name} in [i64, f64])]`");
        return Err(Error::new(name.span(), message));
    }
    if let Type::Reference(reference) = peel(&definition.self_ty)
        && as_ident(&reference.elem).filter(is_open).is_some()
    {
        let message = "only a `Box`, `Rc` or `Arc` can forward an abstract type; remove this impl, \
            and take a `&T` where a reference is passed";
        return Err(Error::new_spanned(&definition.self_ty, message));
    }
    if let Some(&span) = lifetimes::elided_in(&definition.self_ty).first() {
        return Err(Error::new(span, BORROWS));
    }
    refuse_lifetimes(&definition.generics)?;
    Ok(parent.clone())
}

/// What stands in for an impl that was refused, so that its users report nothing more.
pub fn stub(options: &Options, mut definition: Braced<ItemImpl>) -> TokenStream {
    // Without its lists, the body would not compile.
    if !options.lists.is_empty() || definition.head.generics.lifetimes().next().is_some() {
        return TokenStream::new();
    }
    lifetimes::name_elided(&mut definition.head.self_ty, |span| syn::Lifetime::new("'static", span));
    if definition.head.trait_.is_some() {
        definition.push(&describe_with(&options.glue(), &quote!(loop {})));
        bound(&mut definition.head, &options.glue());
    }
    definition.into_token_stream()
}
