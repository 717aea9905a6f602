//! The type variables of a method that have no list, for the diagonal rule.

use crate::function::Function;
use crate::source;
use crate::syntax::{as_ident, find_name, is_marker, is_relaxed, types_in};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::visit_mut::{self, VisitMut};
use syn::{Error, GenericParam, Generics, Ident, Result, TypeParamBound, WherePredicate};

/// Nothing in a method's tokens tells a variable from a parameter of a generic function.
const OR_IN_A_BLOCK: &str = "; if it is the function's own parameter, move this method into that function's block";

/// Each name, with the `dyn` type that the body sees in its place.
#[derive(Default)]
pub struct Variables(Vec<(Ident, SeenAs)>);

pub struct SeenAs {
    /// Behind a pointer, it keeps any `Send` and `Sync`, as an async body must.
    pub value: TokenStream,
    /// In a `Type`, they would mean nothing.
    pub bare: TokenStream,
}

impl Variables {
    /// Takes the type parameters out of `generics`, with their bounds, but for those of the function's own.
    pub fn take(generics: &mut Generics, own: &[Ident], glue: &TokenStream) -> Result<Self> {
        let mut found: Vec<(Ident, Vec<TypeParamBound>)> = Vec::new();
        for param in std::mem::take(&mut generics.params) {
            match param {
                GenericParam::Lifetime(_) => generics.params.push(param),
                GenericParam::Type(syn::TypeParam { ref ident, .. })
                | GenericParam::Const(syn::ConstParam { ref ident, .. })
                    if own.contains(ident) =>
                {
                    generics.params.push(param);
                }
                GenericParam::Type(param) => found.push((param.ident, param.bounds.into_iter().collect())),
                GenericParam::Const(syn::ConstParam { ident, .. }) => {
                    let message = format!("a const parameter needs a list, such as `#[method({ident} in [2, 3])]`");
                    return Err(Error::new(ident.span(), message));
                }
            }
        }
        if let Some(clause) = &mut generics.where_clause {
            clause.predicates = std::mem::take(&mut clause.predicates)
                .into_iter()
                .filter(|predicate| {
                    let WherePredicate::Type(predicate) = predicate else { return true };
                    let variable = found.iter_mut().find(|(name, _)| as_ident(&predicate.bounded_ty) == Some(name));
                    variable.map(|(_, bounds)| bounds.extend(predicate.bounds.iter().cloned())).is_none()
                })
                .collect();
        }

        let variable = |(name, bounds): (Ident, Vec<_>)| seen_as(&name, &bounds, glue).map(|seen_as| (name, seen_as));
        found.into_iter().map(variable).collect::<Result<_>>().map(Self)
    }

    pub fn seen_as(&self, name: &Ident) -> Option<&SeenAs> {
        self.0.iter().find(|(variable, _)| variable == name).map(|(_, seen_as)| seen_as)
    }

    /// Each variable must be among those that parameters point to, and be named nowhere else.
    pub fn validate_uses(&self, function: &Function, members: &[&syn::Type], used: &[&Ident]) -> Result<()> {
        if self.0.is_empty() {
            return Ok(());
        }
        let is_variable = |name: &Ident| self.seen_as(name).is_some();
        let types = types_in(&function.signature);
        let (bounds, where_clause) =
            (self.0.iter().map(|(_, seen_as)| &seen_as.bare), &function.signature.generics.where_clause);
        if let Some(name) = find_name(quote!(#(#types,)* #(#members,)* #(#bounds,)* #where_clause), &is_variable) {
            let message = format!(
                "`{name}` can only be what a dispatched parameter points to, as in `&{name}` or `Type<{name}>`; \
                 to use it here, list its types: `#[method({name} in [i64, f64])]`{OR_IN_A_BLOCK}"
            );
            return Err(Error::new(name.span(), message));
        }
        if let Some(name) = find_in_body(function.body.to_token_stream(), &is_variable) {
            let message = format!(
                "`{name}` cannot be named in the body, which is compiled once for all types; \
                 to compile it for each type, list them: `#[method({name} in [i64, f64])]`"
            );
            return Err(Error::new(name.span(), message));
        }
        match self.0.iter().find(|(name, _)| !used.contains(&name)) {
            Some((name, _)) => {
                Err(Error::new(name.span(), format!("no parameter uses `{name}`; remove it, or take a `&{name}`")))
            }
            None => Ok(()),
        }
    }
}

fn seen_as(name: &Ident, bounds: &[TypeParamBound], glue: &TokenStream) -> Result<SeenAs> {
    let traits = bounds.iter().filter(|bound| !is_relaxed(bound) && !matches!(bound, TypeParamBound::Lifetime(_)));
    let (markers, traits): (Vec<_>, Vec<_>) = traits.partition(|bound| is_marker(bound));
    let bare = match traits[..] {
        [] => quote!(dyn #glue::Any),
        [bound] if is_standard(bound) => {
            let message = format!(
                "the bound of `{name}` must be an abstract type, as the body sees it as one `dyn` type; \
                 to use `{}`, list the types: `#[method({name} in [i64, f64])]`{OR_IN_A_BLOCK}",
                source::text(bound)
            );
            return Err(Error::new_spanned(bound, message));
        }
        [bound] => quote_spanned!(bound.span()=> dyn #bound),
        [_, second, ..] => {
            let message = format!(
                "`{name}` can have one bound, as the body sees it as one `dyn` type; \
                 to use more, list the types and keep the bounds: `#[method({name} in [A, B])]`"
            );
            return Err(Error::new_spanned(second, message));
        }
    };
    let value = if markers.is_empty() { bare.clone() } else { quote!((#bare #(+ #markers)*)) };
    Ok(SeenAs { value, bare })
}

/// Whether the bound is spelled as a trait of the standard library other than `Any`. Most of these
/// have no `dyn` type, and the compiler's complaint about that would hide the fix.
fn is_standard(bound: &TypeParamBound) -> bool {
    const PRELUDE: [&str; 7] = ["Clone", "Copy", "Default", "Eq", "Ord", "PartialEq", "PartialOrd"];
    let TypeParamBound::Trait(bound) = bound else { return false };
    match &bound.path.segments.iter().map(|segment| &segment.ident).collect::<Vec<_>>()[..] {
        [name] => PRELUDE.iter().any(|standard| name == standard),
        [root, .., name] => *root == "std" && *name != "Any",
        [] => false,
    }
}

/// The first path that starts with a variable. Items inside the body have names of their own.
fn find_in_body(body: TokenStream, is_variable: &dyn Fn(&Ident) -> bool) -> Option<Ident> {
    struct Finder<'a>(&'a dyn Fn(&Ident) -> bool, Option<Ident>);
    impl VisitMut for Finder<'_> {
        fn visit_item_mut(&mut self, _: &mut syn::Item) {}

        fn visit_path_mut(&mut self, path: &mut syn::Path) {
            let first = path.segments.first().map(|first| &first.ident).filter(|_| path.leading_colon.is_none());
            self.1 = self.1.take().or_else(|| first.filter(|name| self.0(name)).cloned());
            visit_mut::visit_path_mut(self, path);
        }

        fn visit_macro_mut(&mut self, call: &mut syn::Macro) {
            self.1 = self.1.take().or_else(|| find_name(call.tokens.clone(), self.0));
        }
    }
    find_name(body.clone(), is_variable)?;
    let mut finder = Finder(is_variable, None);
    finder.visit_expr_block_mut(&mut syn::parse2(body).ok()?);
    finder.1
}
