//! Rewriting the lifetimes in a type.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use syn::visit_mut::{self, VisitMut};
use syn::{Generics, Lifetime, Type};

/// Calls `visit` on each lifetime, with whether it is in the signature of a `fn` or `Fn` type.
/// Outside those, a reference without a lifetime is first given `'_`.
fn for_each(ty: &mut Type, visit: impl FnMut(&mut Lifetime, bool)) {
    struct Visitor<F>(F, bool);
    impl<F: FnMut(&mut Lifetime, bool)> Visitor<F> {
        fn in_signature(&mut self, run: impl FnOnce(&mut Self)) {
            let outer = std::mem::replace(&mut self.1, true);
            run(self);
            self.1 = outer;
        }
    }
    impl<F: FnMut(&mut Lifetime, bool)> VisitMut for Visitor<F> {
        fn visit_lifetime_mut(&mut self, lifetime: &mut Lifetime) {
            self.0(lifetime, self.1);
        }

        fn visit_type_reference_mut(&mut self, reference: &mut syn::TypeReference) {
            let is_elided = reference.lifetime.is_none();
            if is_elided && !self.1 {
                reference.lifetime = Some(Lifetime::new("'_", reference.and_token.span));
            }
            visit_mut::visit_type_reference_mut(self, reference);
            reference.lifetime.take_if(|lifetime| is_elided && lifetime.ident == "_");
        }

        fn visit_type_fn_ptr_mut(&mut self, function: &mut syn::TypeFnPtr) {
            self.in_signature(|this| visit_mut::visit_type_fn_ptr_mut(this, function));
        }

        fn visit_parenthesized_generic_arguments_mut(&mut self, sugar: &mut syn::ParenthesizedGenericArguments) {
            self.in_signature(|this| visit_mut::visit_parenthesized_generic_arguments_mut(this, sugar));
        }

        fn visit_expr_mut(&mut self, _: &mut syn::Expr) {}
    }
    Visitor(visit, false).visit_type_mut(ty);
}

fn is_declared(generics: &Generics, lifetime: &Lifetime) -> bool {
    generics.lifetimes().any(|param| param.lifetime == *lifetime)
}

/// The type with the function's own lifetimes left to inference. `None` if one is in the signature
/// of a `fn` or `Fn` type, where `'_` would mean something else.
pub fn inferred(ty: &Type, generics: &Generics) -> Option<Type> {
    let (mut ty, mut is_possible) = (ty.clone(), true);
    if generics.lifetimes().next().is_some() {
        for_each(&mut ty, |lifetime, in_signature| {
            if is_declared(generics, lifetime) {
                is_possible &= !in_signature;
                *lifetime = Lifetime::new("'_", crate::syntax::at(lifetime.span()));
            }
        });
    }
    is_possible.then_some(ty)
}

/// Gives each elided lifetime the name that `name` returns.
pub fn name_elided(ty: &mut Type, mut name: impl FnMut(Span) -> Lifetime) {
    for_each(ty, |lifetime, in_signature| {
        if !in_signature && lifetime.ident == "_" {
            *lifetime = name(lifetime.span());
        }
    });
}

/// Where the type leaves out a lifetime, as far as its tokens show.
pub fn elided_in(ty: &Type) -> Vec<Span> {
    let mut found = Vec::new();
    name_elided(&mut ty.clone(), |span| {
        found.push(span);
        Lifetime::new("'_", span)
    });
    found
}

/// How many lifetimes of the type an elided one in a result could mean, as far as its tokens show.
pub fn count_lent(ty: &Type, generics: &Generics) -> usize {
    let mut found = Vec::new();
    for_each(&mut ty.clone(), |lifetime, in_signature| {
        let is_new = (is_declared(generics, lifetime) || lifetime.ident == "static") && !found.contains(lifetime);
        if !in_signature && (is_new || lifetime.ident == "_") {
            found.push(lifetime.clone());
        }
    });
    found.len()
}

/// The lifetimes that the type names: the function's own, and `'static`.
pub fn named_in(ty: &Type, generics: &Generics) -> Vec<Lifetime> {
    let mut found = Vec::new();
    for_each(&mut ty.clone(), |lifetime, _| {
        if (is_declared(generics, lifetime) || lifetime.ident == "static") && !found.contains(lifetime) {
            found.push(lifetime.clone());
        }
    });
    found
}

/// Declares a lifetime with this name or, if that is taken, with one like it.
pub fn declare(name: &str, span: Span, generics: &mut Generics, taken: &dyn Fn(&Lifetime) -> bool) -> Lifetime {
    let mut lifetime = Lifetime::new(name, crate::syntax::at(span));
    while is_declared(generics, &lifetime) || taken(&lifetime) {
        lifetime = Lifetime::new(&format!("{lifetime}_"), lifetime.span());
    }
    generics.params.push(syn::GenericParam::Lifetime(syn::LifetimeParam::new(lifetime.clone())));
    lifetime
}

/// Whether the tokens name a lifetime that passes the test.
pub fn occurs_in(tokens: TokenStream, test: &dyn Fn(&Ident) -> bool) -> bool {
    let mut follows_tick = false;
    tokens.into_iter().any(|token| {
        let is_lifetime = std::mem::replace(&mut follows_tick, crate::fragments::is_among(Some(&token), "'"));
        match token {
            TokenTree::Ident(name) => is_lifetime && test(&name),
            TokenTree::Group(group) => occurs_in(group.stream(), test),
            _ => false,
        }
    })
}
