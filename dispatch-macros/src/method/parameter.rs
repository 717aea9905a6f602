//! One parameter of a method: its step along the argument list, and its description.
//!
//! The runtime selects by the description and the step then trusts that choice, so both are written
//! from the same type.

use super::variables::Variables;
use crate::attributes::{self, Marks};
use crate::function::find_opaque;
use crate::lifetimes;
use crate::lists::Instance;
use crate::syntax::{self, Carrier, RestType, as_ident, at, find_type, local};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Error, Generics, Ident, PatType, Receiver, Result, Type};

pub struct Parameter {
    /// What the body takes, with the function's lifetimes left to inference. For `#[rest]`, one item.
    /// `None` if the parameter can only be passed through.
    pub written: Option<Type>,
    pub is_rest: bool,
    pub members: Vec<Type>,
    pub variable: Option<Ident>,
    /// For the glue that repeats its type.
    pub allowances: TokenStream,
    /// What stands for it in the name of a symbol: the type that it points to, or its members.
    subject: TokenStream,
    /// Of its type.
    pub span: Span,
}

/// What the types of a method's parameters may name.
#[derive(Default)]
pub struct Scope<'a> {
    pub variables: Variables,
    /// Only its lifetimes count.
    pub generics: Generics,
    pub self_type: Option<&'a Type>,
}

/// Also rewrites each parameter to what the body sees.
pub fn parse_all<'a>(
    parameters: impl Iterator<Item = &'a mut PatType>,
    scope: &Scope,
    glue: &TokenStream,
) -> Result<Vec<Parameter>> {
    let mut parameters = parameters.peekable();
    let mut parsed = Vec::new();
    while let Some(parameter) = parameters.next() {
        let marks = Marks::take(&mut parameter.attrs)?;
        marks.refuse_early_rest(parameters.peek().is_none())?;
        if let Some((span, _)) = marks.select {
            return Err(Error::new(span, "`#[select]` goes on the declaration's parameter; remove it here"));
        }
        let allowances = attributes::allowances(&parameter.attrs);
        parsed.push(Parameter { allowances, ..Parameter::new(&mut parameter.ty, marks, scope, glue)? });
    }
    Ok(parsed)
}

impl Parameter {
    pub fn receiver(receiver: &Receiver) -> Result<Self> {
        Marks::refuse_on(receiver)?;
        let (allowances, subject) = Default::default();
        let span = at(receiver.span());
        Ok(Self { written: None, is_rest: false, members: Vec::new(), variable: None, allowances, subject, span })
    }

    fn new(ty: &mut Type, marks: Marks, scope: &Scope, glue: &TokenStream) -> Result<Self> {
        let Scope { variables, generics, self_type } = scope;
        let span = at(ty.span());
        let not_a_slice =
            || Error::new_spanned(&*ty, "a `#[rest]` parameter is a slice of references, such as `&[&dyn Any]`");
        let rest = marks.rest.map(|_| RestType::of(ty).ok_or_else(not_a_slice)).transpose()?;
        let mut written = rest.as_ref().map_or_else(|| ty.clone(), RestType::item);

        let mut subject = syntax::target(&written).map(|(_, target)| target).into_token_stream();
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

        let outside_impl = |ty: Type| match self_type {
            Some(self_type) => syn::parse2(syntax::replace_self(ty.to_token_stream(), self_type)).unwrap_or(ty),
            None => ty,
        };
        let written = outside_impl(written);
        let has_hole =
            find_type(&written, |ty| matches!(ty, Type::Infer(_))).or_else(|| find_opaque(&written)).is_some();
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
        if !members.is_empty() {
            subject = members.iter().filter_map(|member| member.label().parse::<TokenStream>().ok()).collect();
        }
        let members = members.iter().map(|member| outside_impl(member.ty(glue, &quote!(())))).collect();
        Ok(Self { written, is_rest: rest.is_some(), members, variable, allowances: TokenStream::new(), subject, span })
    }

    pub fn words(&self, instance: &Instance) -> Vec<String> {
        syntax::words(self.subject.clone(), &|name| instance.label(name))
    }

    /// Statements that take this parameter off the list, into `binding`. Those of a closure are `checked`.
    /// They need `fallbacks` in scope.
    pub fn step(&self, glue: &TokenStream, binding: &Ident, is_checked: bool) -> TokenStream {
        let Self { span, members, allowances, .. } = self;
        let list = syntax::located(&local("list"), *span);
        let known = members.iter().map(|member| own_description(glue, member));
        let known = quote!(&[#(#known),*]);
        let members = members.iter().map(|member| quote_spanned!(at(member.span())=> .with_member::<#member>()));
        let checked = is_checked.then(|| quote_spanned!(*span=> .checked()));
        let call = match &self.written {
            None => quote_spanned!(*span=> pass()),
            Some(Type::Reference(syn::TypeReference { elem, .. })) if self.is_rest => {
                let item = syntax::peel(elem);
                return quote_spanned! {*span=>
                    #allowances let (#binding, #list) = #list.rest::<#item>(#known);
                    #allowances let mut #binding = #binding #(#members)*.slice_or_buffer();
                };
            }
            Some(written) if self.variable.is_some() || !self.members.is_empty() => {
                quote_spanned!(*span=> narrow::<#written>(#known) #checked #(#members)*.and_tail())
            }
            Some(written) => quote_spanned!(*span=> take::<#written>() #checked.and_tail()),
        };
        quote_spanned!(*span=> #allowances let (#binding, #list) = #list.#call;)
    }

    /// The argument for the body, once the step has filled `binding`.
    pub fn argument(&self, binding: &Ident) -> TokenStream {
        let binding = syntax::located(binding, self.span);
        if self.is_rest { quote_spanned!(self.span=> (&mut #binding).items()) } else { binding }
    }

    /// A constant expression of type `&Param`, with any further `changes` to that. It needs `fallbacks` in scope.
    pub fn descriptor(&self, glue: &TokenStream, mut changes: TokenStream) -> TokenStream {
        let Some(written) = &self.written else {
            return passed_through(glue);
        };
        let probe = quote!(#glue::Probe::<#written>);
        if syntax::target(written).is_some_and(|(_, target)| is_generic(&target)) {
            changes.extend(quote!(.described(#probe::OPEN)));
        }
        if !self.members.is_empty() {
            let members = self.members.iter().map(|member| {
                let own = own_description(glue, member);
                quote!((*#glue::Probe::<#glue::Box<#member>>::PARAM).described(#own).member())
            });
            changes.extend(quote!(.one_of(const { &[#(#members),*] })));
        }
        if let Some(name) = self.variable.as_ref().map(|name| name.unraw().to_string()) {
            changes.extend(quote!(.variable(#name)));
        }
        if self.is_rest {
            changes.extend(quote!(.rest()));
        }
        if changes.is_empty() { quote!(#probe::PARAM) } else { quote!(&const { (*#probe::PARAM) #changes }) }
    }
}

/// The descriptor of a parameter on which nothing selects.
pub fn passed_through(glue: &TokenStream) -> TokenStream {
    quote!(#glue::Probe::<()>::PARAM)
}

/// What a type says of itself, if it is an instance of an open generic type.
fn own_description(glue: &TokenStream, ty: &Type) -> TokenStream {
    quote!(#glue::Probe::<#glue::Box<#ty>>::OPEN)
}

fn is_generic(ty: &Type) -> bool {
    matches!(ty, Type::Path(ty) if ty.path.segments.last().is_some_and(|last| !last.arguments.is_none()))
}

/// The locals that hold the arguments between their steps and the body.
pub fn bindings(parameters: &[Parameter]) -> Vec<Ident> {
    (0..parameters.len()).map(|index| local(&format!("argument{index}"))).collect()
}

/// The parameters of a thunk, and a statement that joins them into its list. It needs `fallbacks` in scope.
pub fn thunk_parameters() -> (TokenStream, TokenStream) {
    let [first, second, others, list] = ["first", "second", "others", "list"].map(local);
    (quote!(#first, #second, #others), quote!(let #list = #first.__link(#second, #others);))
}
