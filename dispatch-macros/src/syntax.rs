//! Small questions about types and tokens.

use crate::fragments::{self, is_among};
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::visit_mut::{self, VisitMut};
use syn::{GenericArgument, Ident, Lifetime, PathArguments, Token, Type, TypeParamBound, WherePredicate};

/// A span for glue that stands for the user's tokens: errors point at those, and lints leave it alone.
pub fn at(span: Span) -> Span {
    Span::call_site().located_at(span)
}

/// The user's name, on an item that lints should not take for theirs.
pub fn quiet(name: &Ident) -> Ident {
    let mut name = name.clone();
    name.set_span(at(name.span()));
    name
}

/// The path, as if its last name came from the running macro.
pub fn from_this_macro(path: TokenStream) -> TokenStream {
    let Ok(mut parsed) = syn::parse2::<syn::Path>(path.clone()) else { return path };
    parsed.segments.iter_mut().rev().take(1).for_each(|last| last.ident = quiet(&last.ident));
    parsed.into_token_stream()
}

/// A path of the glue, with errors in it reported at `span`. Its names resolve as before.
pub fn located(path: &impl ToTokens, span: Span) -> TokenStream {
    let relocate = |mut token: TokenTree| {
        token.set_span(token.span().located_at(span));
        token
    };
    path.to_token_stream().into_iter().map(relocate).collect()
}

/// A local variable that the user's code can neither see nor hide. The underscores keep it apart
/// from their constants and unit structs, which hygiene does not.
pub fn local(name: &str) -> Ident {
    Ident::new(&format!("__{name}"), Span::mixed_site())
}

/// The hidden method of every abstract type. Its name is the message when an impl lacks it.
pub fn hidden_method() -> Ident {
    Ident::new("__this_impl_needs_the_subtype_attribute", Span::call_site())
}

/// Looks through parentheses, and through the invisible ones around a `macro_rules!` fragment.
pub fn peel(ty: &Type) -> &Type {
    match ty {
        Type::Group(syn::TypeGroup { elem, .. }) | Type::Paren(syn::TypeParen { elem, .. }) => peel(elem),
        _ => ty,
    }
}

fn peel_mut(ty: &mut Type) -> &mut Type {
    match ty {
        Type::Group(syn::TypeGroup { elem, .. }) | Type::Paren(syn::TypeParen { elem, .. }) => peel_mut(elem),
        _ => ty,
    }
}

pub fn as_ident(ty: &Type) -> Option<&Ident> {
    match peel(ty) {
        Type::Path(ty) if ty.qself.is_none() => ty.path.get_ident(),
        _ => None,
    }
}

pub fn predicate(name: &Ident, bounds: Punctuated<TypeParamBound, Token![+]>) -> WherePredicate {
    let bounded_ty = Type::Path(syn::TypePath { attrs: Vec::new(), qself: None, path: name.clone().into() });
    WherePredicate::Type(syn::PredicateType {
        attrs: Vec::new(),
        lifetimes: None,
        bounded_ty,
        colon_token: <Token![:]>::default(),
        bounds,
    })
}

/// `T: 'static`, which the user did not write. With the span of their `T`, clippy would ask them to merge its bounds.
pub fn implied_static(name: &Ident) -> WherePredicate {
    let (mut name, span) = (name.clone(), Span::call_site());
    name.set_span(span);
    predicate(&name, [TypeParamBound::Lifetime(Lifetime::new("'static", span))].into_iter().collect())
}

pub fn predicates(generics: &syn::Generics) -> impl Iterator<Item = &WherePredicate> {
    generics.where_clause.iter().flat_map(|clause| &clause.predicates)
}

/// The names of the type and const parameters.
pub fn parameter_names(generics: &syn::Generics) -> impl Iterator<Item = &Ident> {
    generics.params.iter().filter_map(|param| match param {
        syn::GenericParam::Type(param) => Some(&param.ident),
        syn::GenericParam::Const(param) => Some(&param.ident),
        syn::GenericParam::Lifetime(_) => None,
    })
}

pub fn is_relaxed(bound: &TypeParamBound) -> bool {
    matches!(bound, TypeParamBound::Trait(bound) if bound.maybe.is_some())
}

pub fn last_segment(bound: &TypeParamBound) -> Option<&syn::PathSegment> {
    match bound {
        TypeParamBound::Trait(bound) => bound.path.segments.last(),
        _ => None,
    }
}

/// Whether the bound is `Send` or `Sync`.
pub fn is_marker(bound: &TypeParamBound) -> bool {
    last_segment(bound).is_some_and(|last| last.ident == "Send" || last.ident == "Sync")
}

/// The forms in which an argument can be dispatched.
#[derive(Clone, Copy, PartialEq)]
pub enum Carrier {
    Pointer,
    Type,
}

/// The `X` of `&X`, `&mut X`, `Box<X>`, `Rc<X>`, `Arc<X>` or `Type<X>`.
fn target_mut(ty: &mut Type) -> Option<(Carrier, &mut Type)> {
    let last = match peel_mut(ty) {
        Type::Reference(reference) => return Some((Carrier::Pointer, &mut reference.elem)),
        Type::Path(ty) if ty.qself.is_none() => ty.path.segments.last_mut()?,
        _ => return None,
    };
    let carrier = match last.ident.to_string().as_str() {
        "Box" | "Rc" | "Arc" => Carrier::Pointer,
        "Type" => Carrier::Type,
        _ => return None,
    };
    match &mut last.arguments {
        PathArguments::AngleBracketed(arguments) if arguments.args.len() == 1 => match arguments.args.first_mut()? {
            GenericArgument::Type(target) => Some((carrier, target)),
            _ => None,
        },
        _ => None,
    }
}

/// The `X` of `&X`, `&mut X`, `Box<X>`, `Rc<X>`, `Arc<X>` or `Type<X>`, without parentheses.
pub fn target(ty: &Type) -> Option<(Carrier, Type)> {
    target_mut(&mut ty.clone()).map(|(carrier, target)| (carrier, peel(target).clone()))
}

/// The same form around another target.
pub fn with_target(ty: &Type, target: TokenStream) -> Type {
    let mut ty = ty.clone();
    if let Some((_, old)) = target_mut(&mut ty) {
        *old = Type::Verbatim(target);
    }
    ty
}

/// The type of a `#[rest]` parameter: `&'slice [&'item X]`.
pub struct RestType {
    pub slice: Option<Lifetime>,
    pub item: syn::TypeReference,
}

impl RestType {
    pub fn of(ty: &Type) -> Option<Self> {
        let Type::Reference(outer @ syn::TypeReference { mutability: None, .. }) = peel(ty) else { return None };
        let Type::Slice(slice) = peel(&outer.elem) else { return None };
        let Type::Reference(item @ syn::TypeReference { mutability: None, .. }) = peel(&slice.elem) else {
            return None;
        };
        Some(Self { slice: outer.lifetime.clone(), item: item.clone() })
    }

    pub fn item(&self) -> Type {
        Type::Reference(self.item.clone())
    }
}

/// The types of a signature's parameters, less any `self`, and then that of its result.
pub fn types_in(signature: &syn::Signature) -> impl Iterator<Item = &Type> {
    let parameters = signature.inputs.iter().filter_map(|input| match input {
        syn::FnArg::Typed(typed) => Some(&*typed.ty),
        syn::FnArg::Receiver(_) => None,
    });
    let result = if let syn::ReturnType::Type(_, ty) = &signature.output { Some(&**ty) } else { None };
    parameters.chain(result)
}

/// The first type in `ty`, itself included, that passes the test.
pub fn find_type(ty: &Type, test: impl Fn(&Type) -> bool) -> Option<Type> {
    struct Finder<F>(F, Option<Type>);
    impl<F: Fn(&Type) -> bool> VisitMut for Finder<F> {
        fn visit_type_mut(&mut self, ty: &mut Type) {
            if self.1.is_none() && self.0(ty) {
                self.1 = Some(ty.clone());
            }
            visit_mut::visit_type_mut(self, ty);
        }
    }
    let mut finder = Finder(test, None);
    finder.visit_type_mut(&mut ty.clone());
    finder.1
}

/// The first use of a name that is not a field, a later part of a path, or a lifetime.
pub fn find_name(tokens: TokenStream, is_wanted: &dyn Fn(&Ident) -> bool) -> Option<Ident> {
    let mut before = [' '; 2];
    tokens.into_iter().find_map(|token| {
        let is_member = matches!(before, [':', ':'] | [_, '\'']) || (before[1] == '.' && before[0] != '.');
        before = [before[1], if let TokenTree::Punct(punct) = &token { punct.as_char() } else { ' ' }];
        match token {
            TokenTree::Ident(name) if !is_member && is_wanted(&name) => Some(name),
            TokenTree::Group(group) => find_name(group.stream(), is_wanted),
            _ => None,
        }
    })
}

pub fn mentions(tokens: &impl ToTokens, name: &Ident) -> bool {
    find_name(tokens.to_token_stream(), &|word| word == name).is_some()
}

/// Replaces each use of a name, as [`find_name`] finds them. `with` learns whether a `::` follows.
/// Groups that do not hold the name stay untouched.
pub fn replace_name(tokens: TokenStream, name: &Ident, with: &dyn Fn(bool) -> TokenStream) -> TokenStream {
    if !mentions(&tokens, name) {
        return tokens;
    }
    let tokens: Vec<_> = fragments::protect_top(tokens).into_iter().collect();
    let is_separator = |start: usize| [start, start + 1].iter().all(|&at| is_among(tokens.get(at), ":"));
    let replace = |(at, token): (usize, &TokenTree)| match token {
        TokenTree::Ident(word)
            if word == name && mentions(&TokenStream::from_iter(tokens[at.saturating_sub(2)..=at].to_vec()), name) =>
        {
            with(is_separator(at + 1))
        }
        TokenTree::Group(group) if mentions(group, name) => {
            regroup(group, replace_name(group.stream(), name, with)).into_token_stream()
        }
        other => other.to_token_stream(),
    };
    tokens.iter().enumerate().map(replace).collect()
}

/// Puts a type in place of a name that stands for one.
pub fn replace_type(tokens: TokenStream, name: &Ident, ty: &impl ToTokens) -> TokenStream {
    let whole = Group::new(Delimiter::None, ty.to_token_stream());
    fragments::protect_head(replace_name(tokens, name, &|starts_path| {
        if starts_path { quote!(<#ty>) } else { quote!(#whole) }
    }))
}

pub fn replace_self(tokens: TokenStream, ty: &impl ToTokens) -> TokenStream {
    replace_type(tokens, &Ident::new("Self", Span::call_site()), ty)
}

/// The same brackets around other tokens.
pub fn regroup(old: &Group, tokens: TokenStream) -> Group {
    let mut group = Group::new(old.delimiter(), tokens);
    group.set_span(old.span());
    group
}

/// Parses an item of the kind that an attribute goes on, which has one of the `keywords`. The
/// `message` is for any other kind.
pub fn parse_item<T: Parse>(item: &TokenStream, keywords: &[&str], message: &str) -> syn::Result<T> {
    syn::parse2(fragments::protect_head(item.clone())).map_err(|error| {
        let head = head(item.clone());
        if head.iter().any(|word| keywords.contains(&word.to_string().as_str())) {
            return error;
        }
        syn::Error::new(head.first().map_or_else(Span::call_site, Ident::span), message)
    })
}

/// The words that start an item, after its attributes and visibility.
pub fn head(item: TokenStream) -> Vec<Ident> {
    let parser = |input: ParseStream| {
        input.call(syn::Attribute::parse_outer)?;
        input.parse::<syn::Visibility>()?;
        let words = std::iter::from_fn(|| input.call(Ident::parse_any).ok()).collect();
        input.parse::<TokenStream>().map(|_| words)
    };
    parser.parse2(item).unwrap_or_default()
}

/// The name of the first macro that the tokens call.
pub fn find_macro(tokens: TokenStream) -> Option<Ident> {
    let tokens: Vec<_> = tokens.into_iter().collect();
    (0..tokens.len()).find_map(|start| match &tokens[start..] {
        [TokenTree::Ident(name), TokenTree::Punct(bang), TokenTree::Group(_), ..] if bang.as_char() == '!' => {
            Some(name.clone())
        }
        [TokenTree::Group(group), ..] => find_macro(group.stream()),
        _ => None,
    })
}

/// Adds `T: 'static` for each type parameter, as `TypeId` demands. The compiler will suggest any
/// further bounds after `end`.
pub fn require_static(generics: &mut syn::Generics, end: Span) {
    let end = at(end);
    let names: Vec<_> = generics.type_params().map(|param| param.ident.clone()).collect();
    let clause = generics.make_where_clause();
    clause.where_token = Token![where](end);
    for mut name in names {
        name.set_span(end);
        let bound = TypeParamBound::Lifetime(Lifetime::new("'static", end));
        clause.predicates.push(predicate(&name, [bound].into_iter().collect()));
    }
}

/// The span of the last token.
pub fn end(tokens: &impl ToTokens) -> Span {
    tokens.to_token_stream().into_iter().last().map_or_else(Span::call_site, |last| last.span())
}

/// The words of a type that say what it is, for the name of a symbol: `Point_f64` for `geo::Point<f64>`.
pub fn words(tokens: TokenStream, label: &dyn Fn(&Ident) -> Option<String>) -> Vec<String> {
    let tokens: Vec<_> = tokens.into_iter().collect();
    let word = |(at, token): (usize, &TokenTree)| match token {
        TokenTree::Group(group) => words(group.stream(), label),
        TokenTree::Ident(_) if is_among(tokens.get(at + 1), ":") || is_among(tokens[..at].last(), "'") => Vec::new(),
        TokenTree::Ident(word) if word == "dyn" || word == "mut" => Vec::new(),
        TokenTree::Ident(word) => vec![label(word).unwrap_or_else(|| word.unraw().to_string())],
        TokenTree::Literal(literal) => {
            vec![literal.to_string().replace(|char: char| !char.is_ascii_alphanumeric(), "")]
        }
        TokenTree::Punct(_) => Vec::new(),
    };
    tokens.iter().enumerate().flat_map(word).collect()
}
