//! What keeps a trait from being an abstract type.
//!
//! The compiler would find most of it, but again at each `dyn` in the glue of every subtype and
//! method. So what the tokens show is reported here, and is mended to keep those quiet.

use crate::attributes::{self, LINT_LEVELS};
use crate::syntax::{as_ident, find_type, predicate, types_in};
use proc_macro2::Span;
use quote::{ToTokens, quote};
use syn::{Error, GenericParam, Generics, Ident, ItemTrait, Result, Signature};
use syn::{TraitItem, Type, TypeParamBound, WherePredicate};

/// Refuses a trait whose `dyn` type cannot be described at all.
pub fn describable(definition: &ItemTrait) -> Result<()> {
    if let Some(lifetime) = definition.generics.lifetimes().next() {
        let message = "an abstract type cannot have a lifetime parameter, as types are `'static`; remove it";
        return Err(Error::new_spanned(lifetime, message));
    }
    definition.items.iter().try_for_each(|item| match item {
        TraitItem::Const(syn::TraitItemConst { ident, .. }) => Err(Error::new(
            ident.span(),
            "an abstract type is used as `dyn`, so it cannot have constants; make this a method that takes `&self`",
        )),
        _ => Ok(()),
    })
}

/// Hides from `dyn` each part of the trait that it could not have, and returns an error for each.
pub fn mend(definition: &mut ItemTrait, glue: &impl ToTokens) -> Vec<Error> {
    let mut errors = Vec::new();
    for bound in std::mem::take(&mut definition.supertraits) {
        match supertrait_error(&bound) {
            Some(error) => errors.push(error),
            None => definition.supertraits.push(bound),
        }
    }

    let is_final = are_inert(&definition.attrs);
    for item in &mut definition.items {
        let (error, generics) = match item {
            TraitItem::Type(syn::TraitItemType { ident, generics, .. }) => {
                let name = &definition.ident;
                let message = format!(
                    "an abstract type cannot have associated types; make it a parameter, as in `trait {name}<{ident}>`"
                );
                (Some(Error::new(ident.span(), message)), generics)
            }
            TraitItem::Fn(method) if is_final && are_inert(&method.attrs) => {
                (method_error(&method.sig), &mut method.sig.generics)
            }
            _ => continue,
        };
        if let Some(error) = error {
            errors.push(error);
            let sized = [TypeParamBound::Verbatim(quote!(#glue::Sized))].into_iter().collect();
            generics.make_where_clause().predicates.push(predicate(&Ident::new("Self", Span::call_site()), sized));
        }
    }
    errors
}

/// Any other attribute, such as `async_trait`, may be about to rewrite a method.
fn are_inert(attributes: &[syn::Attribute]) -> bool {
    attributes.iter().all(|attribute| attributes::is(attribute, &["doc"]) || attributes::is(attribute, &LINT_LEVELS))
}

/// Only for names that no abstract type is likely to have. The compiler reports the others.
fn supertrait_error(bound: &TypeParamBound) -> Option<Error> {
    let TypeParamBound::Trait(bound) = bound else { return None };
    let name = bound.path.get_ident()?;
    let fix = match name.to_string().as_str() {
        "Clone" => "give it a method that returns a boxed copy",
        "PartialEq" | "PartialOrd" => "compare with a dispatched function of two arguments",
        _ => return None,
    };
    let message = format!("an abstract type is used as `dyn`, so it cannot require `{name}`; remove this, and {fix}");
    Some(Error::new(name.span(), message))
}

fn method_error(signature: &Signature) -> Option<Error> {
    if bounds_self(&signature.generics) {
        return None;
    }
    let refuse = |at: &dyn ToTokens, what: &str, fix: &str| {
        let message = format!(
            "an abstract type is used as `dyn`, so its methods cannot {what}; {fix}, or add `where Self: Sized`"
        );
        Some(Error::new_spanned(at, message))
    };
    let find = |test: fn(&Type) -> bool| types_in(signature).find_map(|ty| find_type(ty, test));
    // In `<Self as Iterator>::Item`, `Self` does no harm.
    let has_projection = find(|ty| matches!(ty, Type::Path(ty) if ty.qself.is_some())).is_some();

    if signature.receiver().is_none() {
        refuse(&signature.ident, "go without `self`", "take `&self`")
    } else if let Some(param) = signature.generics.params.iter().find(|p| !matches!(p, GenericParam::Lifetime(_))) {
        refuse(param, "be generic", "use `dyn Trait` behind a pointer")
    } else if let Some(keyword) = &signature.asyncness {
        refuse(keyword, "be `async`", "make this a `#[dispatch] async fn`")
    } else if let Some(opaque) = find(|ty| matches!(ty, Type::ImplTrait(_))) {
        refuse(&opaque, "have `impl Trait`", "use `dyn Trait` behind a pointer")
    } else {
        let this = find(is_self).filter(|_| !has_projection)?;
        refuse(&this, "take or return another `Self`", "use the `dyn` type behind a pointer")
    }
}

pub fn is_self(ty: &Type) -> bool {
    as_ident(ty).is_some_and(|name| name == "Self")
}

/// Any such bound may imply `Sized`.
fn bounds_self(generics: &Generics) -> bool {
    let mut predicates = generics.where_clause.iter().flat_map(|clause| &clause.predicates);
    predicates.any(|predicate| matches!(predicate, WherePredicate::Type(predicate) if is_self(&predicate.bounded_ty)))
}
