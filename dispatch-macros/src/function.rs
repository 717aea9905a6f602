//! A `fn` item, as `#[dispatch]` and `#[method]` both read it.

use crate::attributes::{self, Marks};
use crate::options::Attribute;
use crate::syntax::{self, find_name, find_type, types_in};
use crate::{fragments, lifetimes, source};
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Error, FnArg, Ident, Lifetime, PatType, Result, ReturnType, Token, Type};

#[derive(Clone)]
pub struct Function {
    /// With those at the start of its body, which mean the same.
    pub attributes: Vec<syn::Attribute>,
    pub visibility: syn::Visibility,
    pub signature: syn::Signature,
    /// Not parsed: that is faster, and works on code that is half written.
    pub body: Option<Group>,
}

impl Parse for Function {
    fn parse(input: ParseStream) -> Result<Self> {
        let (mut attributes, visibility, signature) =
            (input.call(syn::Attribute::parse_outer)?, input.parse()?, input.parse()?);
        let body = if input.parse::<Option<Token![;]>>()?.is_some() { None } else { Some(braces(input.parse()?)?) };
        let body = body.map(|body| match split_inner(&body) {
            (inner, _) if inner.is_empty() => body,
            (inner, statements) => {
                attributes
                    .extend(inner.into_iter().map(|inner| syn::Attribute { style: syn::AttrStyle::Outer, ..inner }));
                syntax::regroup(&body, statements)
            }
        });
        Ok(Self { attributes, visibility, signature, body })
    }
}

/// A `$body:block` from a `macro_rules!` arrives in an invisible group.
pub fn braces(token: TokenTree) -> Result<Group> {
    match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => Ok(group),
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => braces(syn::parse2(group.stream())?),
        other => Err(Error::new(other.span(), "expected a body")),
    }
}

impl ToTokens for Function {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self { attributes, visibility, signature, body } = self;
        let body = body.as_ref().map_or_else(|| quote!(;), Group::to_token_stream);
        tokens.extend(quote!(#(#attributes)* #visibility #signature #body));
    }
}

impl Function {
    pub fn read(attribute: Attribute, item: &TokenStream) -> Result<Self> {
        syntax::parse_item(item, &["fn"], &format!("`#[{}]` goes on a function", attribute.name()))
    }

    pub fn parameters(&self) -> impl Iterator<Item = &PatType> {
        self.signature.inputs.iter().filter_map(|input| match input {
            FnArg::Typed(typed) => Some(typed),
            FnArg::Receiver(_) => None,
        })
    }

    pub fn parameters_mut(&mut self) -> impl Iterator<Item = &mut PatType> {
        self.signature.inputs.iter_mut().filter_map(|input| match input {
            FnArg::Typed(typed) => Some(typed),
            FnArg::Receiver(_) => None,
        })
    }

    pub fn result(&self) -> Option<&Type> {
        match &self.signature.output {
            ReturnType::Type(_, ty) => Some(ty),
            ReturnType::Default => None,
        }
    }

    /// The `self` or `Self` that shows it to be inside an `impl` or a trait.
    pub fn self_token(&self) -> Option<Ident> {
        let receiver = self.signature.receiver().map(|receiver| Ident::from(receiver.self_token));
        receiver.or_else(|| find_name(self.signature.to_token_stream(), &|name| name == "Self"))
    }

    /// Puts tokens at the start of the body, and leaves the others untouched.
    pub fn prepend(&mut self, start: &TokenStream) {
        self.body =
            self.body.take().map(|body| syntax::regroup(&body, [start.clone(), body.stream()].into_iter().collect()));
    }

    pub fn is_tracked(&self) -> bool {
        self.signature.asyncness.is_none()
            && self.attributes.iter().any(|attribute| attributes::is(attribute, &["track_caller"]))
    }

    /// The first thing in its signature that only a function in a block can have.
    pub fn generic_part(&self) -> Option<TokenStream> {
        let generics = &self.signature.generics;
        let param = generics.params.iter().find(|param| !matches!(param, syn::GenericParam::Lifetime(_)));
        let predicate = || syntax::predicates(generics).find(|one| !matches!(one, syn::WherePredicate::Lifetime(_)));
        let opaque = || self.parameters().find_map(|parameter| find_opaque(&parameter.ty));
        let param = param.map(ToTokens::to_token_stream).or_else(|| predicate().map(ToTokens::to_token_stream));
        param.or_else(|| opaque().map(ToTokens::into_token_stream))
    }

    /// For a function outside any block.
    pub fn refuse_self(&self, attribute: Attribute) -> Result<()> {
        self.self_token().map_or(Ok(()), |token| {
            let message = format!(
                "`#[{}]` on a function with `{token}` needs a block: write `#[dispatch]` on the inherent `impl` around it, \
                 or move the function out and make `self` an ordinary parameter; a `macro_rules!` must write the whole block",
                attribute.name()
            );
            Err(Error::new(token.span(), message))
        })
    }

    /// Refuses what neither a dispatched function nor a method can be.
    pub fn validate(&self, attribute: Attribute) -> Result<()> {
        let name = attribute.name();
        let signature = &self.signature;
        let qualifiers = [
            ("`unsafe`", signature.safety.to_token_stream()),
            ("`extern`", signature.abi.to_token_stream()),
            ("C-variadic", signature.variadic.to_token_stream()),
            ("`const`", signature.constness.filter(|_| attribute == Attribute::Dispatch).to_token_stream()),
        ];
        if let Some((what, tokens)) = qualifiers.iter().find(|(_, tokens)| !tokens.is_empty()) {
            return Err(Error::new_spanned(tokens, format!("a `#[{name}]` function cannot be {what}; remove this")));
        }
        if let Some(object) = types_in(signature).find(|ty| is_object(ty)) {
            let message = format!("a `dyn` type needs a pointer, as in `Box<{0}>` or `&{0}`", source::text(object));
            return Err(Error::new_spanned(object, message));
        }
        match self.result().and_then(find_opaque) {
            Some(opaque) => Err(Error::new_spanned(
                opaque,
                format!("a `#[{name}]` function cannot return `impl Trait`; write `dyn Trait` behind a pointer"),
            )),
            None => Ok(()),
        }
    }

    /// What stands in for a function that was refused, so that its callers report nothing more.
    pub fn stub(mut self) -> TokenStream {
        for FnArg::Typed(PatType { attrs, .. }) | FnArg::Receiver(syn::Receiver { attrs, .. }) in
            &mut self.signature.inputs
        {
            attrs.retain(|attribute| !attributes::is(attribute, &Marks::NAMES));
        }
        for parameter in self.parameters_mut() {
            *parameter.pat = syn::Pat::Verbatim(quote!(_));
            if is_object(&parameter.ty) {
                *parameter.ty = Type::Verbatim(quote!(impl ::core::marker::Sized));
            }
        }
        if let ReturnType::Type(_, result) = &mut self.signature.output {
            lifetimes::name_elided(result, |span| Lifetime::new("'static", span));
            if is_object(result) || find_opaque(result).is_some() {
                **result = Type::Verbatim(quote!(!));
            }
        }
        self.signature.ident = syntax::quiet(&self.signature.ident);
        self.signature.variadic = None;
        self.body = Some(Group::new(Delimiter::Brace, quote!(loop {})));
        self.into_token_stream()
    }
}

fn is_object(ty: &Type) -> bool {
    matches!(syntax::peel(ty), Type::TraitObject(_))
}

pub fn find_opaque(ty: &Type) -> Option<Type> {
    find_type(ty, |ty| matches!(ty, Type::ImplTrait(_)))
}

/// The inner attributes of a body, and the rest of it. That is untouched if there are none.
pub fn split_inner(body: &Group) -> (Vec<syn::Attribute>, TokenStream) {
    let mut start = body.stream().into_iter();
    if !["#", "!"].iter().all(|mark| fragments::is_among(start.next().as_ref(), mark)) {
        return (Vec::new(), body.stream());
    }
    let split = |input: ParseStream| Ok((input.call(syn::Attribute::parse_inner)?, input.parse()?));
    split.parse2(fragments::protect_top(body.stream())).unwrap_or_else(|_| (Vec::new(), body.stream()))
}
