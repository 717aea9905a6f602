//! What keeps a trait from being an abstract type.
//!
//! The compiler would find most of it, but again at each `dyn` in the glue of every subtype and
//! method. So what the tokens show is reported here, and is mended to keep those quiet.

use crate::attributes::{self, LINT_LEVELS};
use crate::fragments;
use crate::function::Function;
use crate::items::{self, Braced};
use crate::syntax::{as_ident, find_type, predicate, predicates, types_in};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{Error, GenericParam, Generics, Ident, ItemTrait, Result, Signature};
use syn::{TraitItem, Type, TypeParamBound, WherePredicate};

/// Refuses a trait whose `dyn` type cannot be described at all.
pub fn describable(definition: &ItemTrait) -> Result<()> {
    definition.generics.lifetimes().next().map_or(Ok(()), |lifetime| {
        let message = "an abstract type cannot have a lifetime parameter, as types are `'static`; remove it";
        Err(Error::new_spanned(lifetime, message))
    })
}

/// Hides from `dyn` each part of the trait that it could not have, and returns an error for each.
pub fn mend(definition: &mut Braced<ItemTrait>, glue: &TokenStream) -> TokenStream {
    let mut errors = TokenStream::new();
    for bound in std::mem::take(&mut definition.head.supertraits) {
        match supertrait_error(&bound) {
            Some(error) => errors.extend(error.into_compile_error()),
            None => definition.head.supertraits.push(bound),
        }
    }

    let mut members = definition.members();
    let mut is_mended = false;
    for member in &mut members {
        if let Some((error, attributes, mended)) = mend_member(member, &definition.head, glue) {
            // An item that a `cfg` removes counts for nothing.
            let conditions = attributes.iter().filter(|attribute| attributes::is(attribute, &["cfg"]));
            let error = error.into_compile_error();
            errors.extend(quote!(#(#conditions)* #error));
            (*member, is_mended) = (mended, true);
        }
    }
    if is_mended {
        definition.set_members(members);
    }
    errors
}

/// For an item that `dyn` could not have: the error, the item's attributes, and what stands in for it.
fn mend_member(
    member: &TokenStream,
    head: &ItemTrait,
    glue: &TokenStream,
) -> Option<(Error, Vec<syn::Attribute>, TokenStream)> {
    let hide = |generics: &mut Generics| {
        let sized = [TypeParamBound::Verbatim(quote!(#glue::Sized))].into_iter().collect();
        generics.make_where_clause().predicates.push(predicate(&Ident::new("Self", Span::call_site()), sized));
    };
    if let Some(mut method) = items::as_function(member) {
        let Function { attributes, signature, .. } = &mut method;
        let error = method_error(signature).filter(|_| are_inert(&head.attrs) && are_inert(attributes))?;
        hide(&mut signature.generics);
        return Some((error, attributes.clone(), method.into_token_stream()));
    }
    match syn::parse2(fragments::protect_head(member.clone())).ok()? {
        TraitItem::Type(mut item) if !bounds_self(&item.generics) && are_inert(&item.attrs) => {
            let (name, ident) = (&head.ident, &item.ident);
            let message = format!(
                "an abstract type is used as `dyn`, so it cannot have associated types; make it a parameter, \
                 as in `trait {name}<{ident}>`, or add `where Self: Sized`"
            );
            let error = Error::new(ident.span(), message);
            hide(&mut item.generics);
            Some((error, item.attrs.clone(), item.into_token_stream()))
        }
        TraitItem::Const(item) if are_inert(&item.attrs) => {
            let message =
                "an abstract type is used as `dyn`, so it cannot have constants; make this a method that takes `&self`";
            Some((Error::new(item.ident.span(), message), item.attrs, TokenStream::new()))
        }
        _ => None,
    }
}

/// Any other attribute, such as `async_trait`, may be about to rewrite a method.
fn are_inert(attributes: &[syn::Attribute]) -> bool {
    attributes
        .iter()
        .all(|attribute| attributes::is(attribute, &["doc", "cfg"]) || attributes::is(attribute, &LINT_LEVELS))
}

/// Only for paths into the standard library, and names that no abstract type is likely to have. The compiler
/// reports the others.
fn supertrait_error(bound: &TypeParamBound) -> Option<Error> {
    let TypeParamBound::Trait(bound) = bound else { return None };
    let (first, last) = (bound.path.segments.first()?, bound.path.segments.last()?);
    let (name, is_bare) = (last.ident.to_string(), bound.path.get_ident().is_some());
    let is_standard = (first.ident == "std" || first.ident == "core") && last.arguments.is_none();
    if !(is_standard || (is_bare && ["Clone", "PartialEq", "PartialOrd"].contains(&name.as_str()))) {
        return None;
    }
    let fix = match name.as_str() {
        "Clone" | "Copy" => "give it a method that returns a boxed copy",
        "PartialEq" | "PartialOrd" | "Eq" | "Ord" => "compare with a dispatched function of two arguments",
        "Hash" => "give it a method that takes a `&mut dyn Hasher`",
        "Default" => "make values with a dispatched function that takes a `Type`",
        _ => return None,
    };
    let mut message =
        format!("an abstract type is used as `dyn`, so it cannot require `{name}`; remove this, and {fix}");
    if is_bare {
        message += &format!(" (for a trait of your own with that name, write `self::{name}`)");
    }
    Some(Error::new_spanned(bound, message))
}

fn method_error(signature: &Signature) -> Option<Error> {
    // A `cfg` on a parameter could remove the very thing that is wrong.
    let has_attributes = signature.to_token_stream().to_string().contains('#');
    if bounds_self(&signature.generics) || has_attributes {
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
    predicates(generics)
        .any(|predicate| matches!(predicate, WherePredicate::Type(predicate) if is_self(&predicate.bounded_ty)))
}
