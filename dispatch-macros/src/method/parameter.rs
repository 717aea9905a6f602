//! One parameter of a method: its step along the argument list, and its description.
//!
//! The runtime selects by the description and the step then trusts that choice, so both are written
//! from the same type.

use super::variables::Variables;
use crate::attributes::Marks;
use crate::lifetimes;
use crate::syntax::{self, Carrier, RestType, as_ident, at, find_type, local};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Error, Generics, Ident, PatType, Result, Type};

pub struct Parameter {
    /// What the body takes, with the function's lifetimes left to inference. For `#[rest]`, one item.
    /// `None` if the parameter can only be passed through.
    written: Option<Type>,
    is_rest: bool,
    pub members: Vec<Type>,
    pub variable: Option<Ident>,
    span: Span,
}

/// Also rewrites each parameter to what the body sees.
pub fn parse_all<'a>(
    parameters: impl Iterator<Item = &'a mut PatType>,
    variables: &Variables,
    generics: &Generics,
) -> Result<Vec<Parameter>> {
    let mut parameters = parameters.peekable();
    let mut parsed = Vec::new();
    while let Some(parameter) = parameters.next() {
        let marks = Marks::take(&mut parameter.attrs)?;
        marks.refuse_early_rest(parameters.peek().is_none())?;
        parsed.push(Parameter::new(&mut parameter.ty, marks, variables, generics)?);
    }
    Ok(parsed)
}

impl Parameter {
    fn new(ty: &mut Type, marks: Marks, variables: &Variables, generics: &Generics) -> Result<Self> {
        let span = at(ty.span());
        let not_a_slice =
            || Error::new_spanned(&*ty, "a `#[rest]` parameter is a slice of references, such as `&[&dyn Any]`");
        let rest = marks.rest.map(|_| RestType::of(ty).ok_or_else(not_a_slice)).transpose()?;
        let mut written = rest.as_ref().map_or_else(|| ty.clone(), RestType::item);

        let variable = syntax::target(&written).and_then(|(_, target)| as_ident(&target).cloned());
        let variable = variable.filter(|name| variables.seen_as(name).is_some());
        if let Some(seen_as) = variable.as_ref().and_then(|name| variables.seen_as(name)) {
            let is_type = matches!(syntax::target(&written), Some((Carrier::Type, _)));
            written = syntax::with_target(&written, if is_type { &seen_as.bare } else { &seen_as.value }.clone());
            *ty = match &rest {
                Some(RestType { slice, .. }) => Type::Verbatim(quote_spanned!(span=> &#slice [#written])),
                None => written.clone(),
            };
        }
        if let Some((span, _)) = marks.one_of.as_ref().filter(|_| variable.is_some()) {
            return Err(Error::new(
                *span,
                "a parameter is a union or a type variable, not both; to limit a variable, give it a bound or a list",
            ));
        }

        let has_hole = find_type(&written, |ty| matches!(ty, Type::Infer(_))).is_some();
        // A macro could give the step one type and the description another.
        let is_certain = !has_hole && syntax::find_macro(written.to_token_stream()).is_none();
        let written = lifetimes::inferred(&written, generics).filter(|_| is_certain && marks.plain.is_none());
        if written.is_none() && (rest.is_some() || marks.one_of.is_some() || variable.is_some()) {
            return Err(Error::new_spanned(
                ty,
                "this parameter is dispatched; write its type in full, with no `_`, and a `type` alias in place of any macro call",
            ));
        }
        let members = marks.one_of.map(|(_, members)| members).unwrap_or_default();
        Ok(Self { written, is_rest: rest.is_some(), members, variable, span })
    }

    /// Statements that take this parameter off the list, into `binding`.
    pub fn step(&self, glue: &TokenStream, binding: &Ident) -> TokenStream {
        let [list, context] = ["list", "context"].map(|name| syntax::located(&local(name), self.span));
        let must_be_dispatched = self.variable.is_some() || !self.members.is_empty();
        let call = match &self.written {
            None => quote_spanned!(self.span=> pass()),
            Some(Type::Reference(syn::TypeReference { elem, .. })) if self.is_rest => {
                let item = syntax::peel(elem);
                return quote_spanned! {self.span=>
                    let (#binding, #list) = #list.rest::<#item>(#context);
                    let mut #binding = { use #glue::Narrowed as _; #binding.hold() };
                };
            }
            Some(written) if must_be_dispatched => quote_spanned!(self.span=> narrow::<#written>(&mut #context)),
            Some(written) => quote_spanned!(self.span=> take::<#written>(&mut #context)),
        };
        quote_spanned!(self.span=> let (#binding, #list) = #list.#call;)
    }

    /// The argument for the body, once the step has filled `binding`.
    pub fn argument(&self, binding: &Ident) -> TokenStream {
        let binding = syntax::located(binding, self.span);
        if self.is_rest { quote_spanned!(self.span=> #binding.slice()) } else { binding }
    }

    pub fn is_rest(&self) -> bool {
        self.is_rest
    }

    /// A constant expression of type `&Param`. It needs `Fallback` in scope.
    pub fn descriptor(&self, glue: &TokenStream) -> TokenStream {
        let Some(written) = &self.written else {
            return quote!(#glue::Probe::<()>::PARAM);
        };
        let probe = quote!(#glue::Probe::<#written>);
        let mut changes = TokenStream::new();
        if syntax::target(written).is_some_and(|(_, target)| is_generic(&target)) {
            changes.extend(quote!(.described(#probe::OPEN)));
        }
        if !self.members.is_empty() {
            let member = |member: &Type| quote_spanned!(at(member.span())=> #probe::member::<#member>(#glue::Probe::<#glue::Box<#member>>::OPEN));
            let members = self.members.iter().map(member);
            changes.extend(quote!(.one_of(const { &[#(#members),*] })));
        }
        if let Some(name) = self.variable.as_ref().map(|name| name.unraw().to_string()) {
            changes.extend(quote!(.variable(#name)));
        }
        if self.is_rest {
            changes.extend(quote!(.rest()));
        }
        if changes.is_empty() { quote!(#probe::PARAM) } else { quote!(&const { #probe::PARAM #changes }) }
    }
}

fn is_generic(ty: &Type) -> bool {
    matches!(ty, Type::Path(ty) if ty.path.segments.last().is_some_and(|last| !last.arguments.is_none()))
}

/// The locals that hold the arguments between their steps and the body.
pub fn bindings(parameters: &[Parameter]) -> Vec<Ident> {
    (0..parameters.len()).map(|index| local(&format!("argument{index}"))).collect()
}

/// An expression of type `Site`. It needs `Fallback` in scope, and a constant context.
pub fn site(glue: &TokenStream, parameters: &[Parameter]) -> TokenStream {
    let descriptors = parameters.iter().map(|parameter| parameter.descriptor(glue));
    quote!(#glue::Site::new(&[#(#descriptors),*], #glue::file!(), #glue::line!()))
}
