//! A `fn` item, as `#[dispatch]` and `#[method]` both read it.

use crate::attributes::{self, Marks};
use crate::options::{Attribute, Options};
use crate::syntax::{self, find_name, find_type, types_in};
use crate::{lifetimes, source};
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::{Parse, ParseStream};
use syn::{Error, FnArg, Ident, Lifetime, PatType, Result, ReturnType, Token, Type};

#[derive(Clone)]
pub struct Function {
    pub attributes: Vec<syn::Attribute>,
    pub visibility: syn::Visibility,
    pub signature: syn::Signature,
    /// Not parsed: that is faster, and works on code that is half written.
    pub body: Option<Group>,
}

impl Parse for Function {
    fn parse(input: ParseStream) -> Result<Self> {
        let (attributes, visibility, signature) =
            (input.call(syn::Attribute::parse_outer)?, input.parse()?, input.parse()?);
        let body = if input.parse::<Option<Token![;]>>()?.is_some() { None } else { Some(block(input.parse()?)?) };
        Ok(Self { attributes, visibility, signature, body })
    }
}

/// A `$body:block` from a `macro_rules!` arrives in an invisible group.
fn block(token: TokenTree) -> Result<Group> {
    match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => Ok(group),
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => block(syn::parse2(group.stream())?),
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

    /// Refuses what neither a dispatched function nor a method can be.
    pub fn validate(&self, attribute: Attribute) -> Result<()> {
        let name = attribute.name();
        let signature = &self.signature;
        if let Some(token) = self.self_token() {
            let message = format!(
                "`#[{name}]` goes on a free function, not inside an `impl` or a trait; move it out, and make `self` an ordinary parameter"
            );
            return Err(Error::new(token.span(), message));
        }
        let qualifiers = [
            ("`unsafe`", signature.unsafety.to_token_stream()),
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
        match types_in(signature).find_map(|ty| find_type(ty, |ty| matches!(ty, Type::ImplTrait(_)))) {
            Some(opaque) => Err(Error::new_spanned(
                opaque,
                format!("a `#[{name}]` function cannot have `impl Trait`; write `dyn Trait` behind a pointer"),
            )),
            None => Ok(()),
        }
    }

    /// The compiler leaves a `#[cfg]` on a parameter to us. This asks it for the answer: it gives the
    /// item twice, with the parameter and without, each under the attribute again.
    pub fn split_on_cfg(&self, attribute: Attribute, options: &Options, tokens: &TokenStream) -> Option<TokenStream> {
        let mut with = self.clone();
        let (index, cfg) = with.parameters_mut().enumerate().find_map(|(index, parameter)| {
            let place = parameter.attrs.iter().position(|attribute| attributes::is(attribute, &["cfg"]))?;
            Some((index, parameter.attrs.remove(place)))
        })?;
        let condition = &cfg.meta.require_list().ok()?.tokens;
        let mut without = self.clone();
        let inputs = std::mem::take(&mut without.signature.inputs).into_iter().enumerate();
        without.signature.inputs = inputs.filter(|(other, _)| *other != index).map(|(_, input)| input).collect();
        let (krate, name) = (options.krate(), Ident::new(attribute.name(), Span::call_site()));
        Some(quote! {
            #[cfg(#condition)] #[#krate::#name(#tokens)] #with
            #[cfg(not(#condition))] #[#krate::#name(#tokens)] #without
        })
    }

    /// What stands in for a function that was refused, so that its callers report nothing more.
    pub fn stub(mut self) -> TokenStream {
        for parameter in self.parameters_mut() {
            parameter.attrs.retain(|attribute| !attributes::is(attribute, &Marks::NAMES));
            *parameter.pat = syn::Pat::Verbatim(quote!(_));
            if is_object(&parameter.ty) {
                *parameter.ty = Type::Verbatim(quote!(impl ::core::marker::Sized));
            }
        }
        if let ReturnType::Type(_, result) = &mut self.signature.output {
            lifetimes::name_elided(result, |span| Lifetime::new("'static", span));
            if is_object(result) {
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
