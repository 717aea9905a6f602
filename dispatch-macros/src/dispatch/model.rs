//! What a declaration says.

use super::parameter::{Context, Form, Parameter, source_of};
use super::shape::{self, Host, Shape};
use crate::function::Function;
use crate::method::model::Method;
use crate::options::{Attribute, Options};
use crate::syntax::{self, peel, quiet};
use crate::{lifetimes, source, unique};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;
use syn::{Error, Generics, Lifetime, PatType, ReceiverKind, Result, Type};

/// Where a function is declared.
#[derive(Clone, Copy)]
pub enum Place<'a> {
    Free,
    /// A generic function in a `#[dispatch] mod`.
    Module,
    Impl(&'a Owner),
}

impl<'a> Place<'a> {
    pub fn owner(self) -> Option<&'a Owner> {
        if let Self::Impl(owner) = self { Some(owner) } else { None }
    }
}

/// A `#[dispatch] impl`. Every lifetime in its head has a name.
pub struct Owner {
    pub generics: Generics,
    pub self_type: Type,
    /// The generics that its functions can name.
    pub written: Generics,
}

pub struct Declaration<'a> {
    pub place: Place<'a>,
    pub krate: TokenStream,
    pub glue: TokenStream,
    pub function: Function,
    /// With any receiver first.
    pub parameters: Vec<Parameter>,
    /// The signature of the function that users call.
    pub front: Shape,
    /// That of the host's functions.
    pub hidden: Shape,
    pub host: Host,
    /// Whether users can name the host, for its companions.
    pub is_named: bool,
    pub is_send: bool,
    /// The text before the parameters and after them.
    pub source: [String; 2],
    /// The body, as a method's function.
    pub fallback: Option<Function>,
}

impl<'a> Declaration<'a> {
    pub fn new(options: &Options, mut function: Function, place: Place<'a>) -> Result<Self> {
        let owner = place.owner();
        validate(options, &function, place)?;
        let fallback = function.body.is_some().then(|| Method::fallback(function.clone()));

        let (glue, lent) = (options.glue(), lent_lifetime(&function));
        let context = Context {
            count: function.signature.inputs.len(),
            lent,
            self_type: owner.map(|owner| &owner.self_type),
            glue: &glue,
        };
        let mut parameters = Vec::from_iter(function.signature.receiver().map(Parameter::receiver).transpose()?);
        for parameter in function.parameters_mut() {
            parameters.push(Parameter::new(parameter, parameters.len(), &context)?);
        }
        unhide(&mut parameters);

        let (front, mut hidden) = shapes(&function, &parameters, place)?;
        let signature = &function.signature;
        let written = signature.generics.lifetimes().chain(owner.iter().flat_map(|owner| owner.generics.lifetimes()));
        let written: Vec<_> = written.map(|param| param.lifetime.ident.clone()).collect();
        let name = match (owner, &options.name) {
            (Some(owner), None) => {
                let words = syntax::words(owner.self_type.to_token_stream(), &|_| None).join("_");
                let name = format!("__{words}_{}", signature.ident.unraw());
                format_ident!("{name}_{}", unique::ordinal(&name), span = Span::call_site())
            }
            (_, name) => quiet(name.as_ref().unwrap_or(&signature.ident)),
        };
        let host = Host::split(name, &mut hidden, &written);

        let syn::Signature { asyncness, ident, generics, .. } = signature;
        let tail =
            function.result().map(|ty| format!(" -> {}", source_of(ty, context.lent.as_ref()))).unwrap_or_default();
        let source = if host.is_generic() {
            Default::default()
        } else {
            [source::text(&quote!(#asyncness fn #ident #generics)), tail]
        };
        let (is_named, is_send) = (owner.is_none() || options.name.is_some(), options.not_send.is_none());
        Ok(Self {
            place,
            krate: options.krate(),
            glue,
            function,
            parameters,
            front,
            hidden,
            host,
            is_named,
            is_send,
            source,
            fallback,
        })
    }

    /// The parameters, each with its type in the host's functions.
    pub fn typed(&self) -> impl DoubleEndedIterator<Item = (&Parameter, &Type)> {
        self.parameters.iter().zip(&self.hidden.types)
    }

    pub fn fixed(&self) -> impl Iterator<Item = (&Parameter, &Type)> {
        self.typed().filter(|(parameter, _)| parameter.is_fixed())
    }

    pub fn rest(&self) -> Option<&Parameter> {
        self.parameters.last().filter(|last| matches!(last.form, Form::Rest(_)))
    }

    /// The type with the function's lifetimes left to inference.
    pub fn inferred(&self, ty: &Type) -> Type {
        lifetimes::inferred(ty, &self.all_generics()).unwrap_or_else(|| ty.clone())
    }

    /// The generics of the host and of its functions, as one free function would have them.
    pub fn all_generics(&self) -> Generics {
        let mut generics = self.host.generics.clone();
        generics.params.extend(self.hidden.generics.params.clone());
        generics.make_where_clause().predicates.extend(syntax::predicates(&self.hidden.generics).cloned());
        generics
    }

    /// Whether the result borrows from one dispatched argument in a way that it does not from another.
    pub fn is_lopsided(&self) -> bool {
        let generics = self.all_generics();
        let borrowed = lifetimes::named_in(&self.hidden.result, &generics);
        let mut lenders = self.fixed().map(|(_, ty)| {
            lifetimes::named_in(ty, &generics)
                .into_iter()
                .find(|lifetime| borrowed.contains(lifetime) && lifetime.ident != "static")
        });
        lenders.next() != lenders.next()
    }
}

/// The signatures of the front and of the host's functions.
fn shapes(function: &Function, parameters: &[Parameter], place: Place) -> Result<(Shape, Shape)> {
    let (signature, none) = (&function.signature, Generics::default());
    let outer = place.owner().map_or(&none, |owner| &owner.generics);
    let self_type = place.owner().map(|owner| &owner.self_type);
    let result = function.result().cloned().unwrap_or_else(|| Type::Verbatim(quote!(())));
    let types = parameters.iter().map(|parameter| parameter.ty.clone()).collect();
    let mut front = Shape { generics: signature.generics.clone(), types, result, future: None };

    // What is dispatched on has a `TypeId`.
    let dispatched = parameters.iter().filter_map(|parameter| Some((&parameter.ty, parameter.object()?)));
    let dispatched: TokenStream = dispatched.map(|(ty, object)| quote!(#ty #object)).collect();
    let dispatched = self_type.map_or(dispatched.clone(), |ty| syntax::replace_self(dispatched, ty));
    for name in outer.type_params().chain(signature.generics.type_params()).map(|param| &param.ident) {
        if syntax::mentions(&dispatched, name)
            && !shape::is_static(outer, name)
            && !shape::is_static(&signature.generics, name)
        {
            front.generics.make_where_clause().predicates.push(syntax::implied_static(name));
        }
    }

    let mut hidden = front.clone();
    // Elision must not meet `Self` spelled out, a receiver that has become a parameter, or a projection.
    let has_projection = parameters.iter().any(|parameter| matches!(parameter.form, Form::Projected { .. }));
    if signature.asyncness.is_some() || self_type.is_some() || has_projection {
        hidden.spell_out(outer, signature.receiver().is_some());
    }
    if signature.asyncness.is_some() {
        front = hidden.clone();
        hidden.add_future(outer)?;
        front.add_future(place.owner().map_or(outer, |owner| &owner.written))?;
        if let (Some(_), Some(future)) = (self_type, &front.future) {
            front.generics.make_where_clause().predicates.push(syn::parse2(quote!(Self: #future))?);
        }
    }
    Ok((front, self_type.map_or(Ok(hidden.clone()), |ty| hidden.outside(outer, ty))?))
}

/// Renames each parameter that would hide another, or the function of a `#[select]`.
fn unhide(parameters: &mut [Parameter]) {
    let mut taken: Vec<_> =
        parameters.iter().filter_map(|parameter| parameter.projection()?.path.get_ident().cloned()).collect();
    for Parameter { binding, .. } in parameters {
        while taken.contains(binding) {
            *binding = format_ident!("{binding}_", span = Span::mixed_site().located_at(binding.span()));
        }
        taken.push(binding.clone());
    }
}

fn validate(options: &Options, function: &Function, place: Place) -> Result<()> {
    if !matches!(place, Place::Impl(_)) {
        function.refuse_self(Attribute::Dispatch)?;
        if let Some(name) = &options.name {
            return Err(Error::new(
                name.span(),
                "`name` is for a function in an `impl`; this one has a name already, so remove it",
            ));
        }
    }
    function.validate(Attribute::Dispatch)?;
    if let (Place::Free, Some(part)) = (place, function.generic_part()) {
        return Err(Error::new_spanned(part, needs_block(function)));
    }
    if let Some(never) = function.result().filter(|result| matches!(peel(result), Type::Never(_))) {
        return Err(Error::new_spanned(
            never,
            "`try_call` cannot return a `Result` of `!`; return `std::convert::Infallible`",
        ));
    }
    refuse_unclear_lender(function)?;
    match options.not_send {
        Some(span) if function.signature.asyncness.is_none() => Err(Error::new(
            span,
            "`?Send` is about the future of an `async fn`; remove it, or make the function `async`",
        )),
        _ => Ok(()),
    }
}

/// The compiler would report it for each function of the expansion.
fn refuse_unclear_lender(function: &Function) -> Result<()> {
    let elided = function.result().map(lifetimes::elided_in).unwrap_or_default();
    let Some(&span) = elided.first().filter(|_| !lends_self(function)) else { return Ok(()) };
    let types: Vec<_> = function.parameters().map(|parameter| &*parameter.ty).collect();
    let lenders: usize = types.iter().map(|ty| lifetimes::count_lent(ty, &function.signature.generics)).sum();
    // Any other type may have a lifetime that it does not show.
    let shows_all = |ty: &Type| {
        matches!(syntax::target(ty), Some((_, Type::TraitObject(_))))
            || syntax::as_ident(ty).is_some_and(|name| syntax::is_primitive(&name.to_string()))
    };
    let message = match lenders {
        0 if types.iter().copied().all(shows_all) && syntax::find_macro(quote!(#(#types)*)).is_none() => {
            "the result has no argument to borrow from; give it the lifetime `'static`"
        }
        0 | 1 => return Ok(()),
        _ => {
            "the result could borrow from more than one argument; name its lifetime: \
             `'static`, or an `'a` that is also on the parameters that it borrows from"
        }
    };
    Err(Error::new(span, message))
}

fn needs_block(function: &Function) -> String {
    let syn::Signature { asyncness, ident: name, generics, .. } = &function.signature;
    let (declaration, method) =
        (source::text(&function.signature), source::text(&quote!(#asyncness fn #name #generics)));
    let body = if function.body.is_some() { " { … }" } else { ";" };
    format!(
        "a generic function keeps its methods beside it, in a block; write\n\n\
         #[dispatch]\nmod ops {{\n    use super::*;\n    #[dispatch] pub {declaration}{body}\n    \
         #[method] {method}(…) {{ … }}\n}}\nuse self::ops::{name};\n"
    )
}

/// Whether a lifetime that the result leaves out is the receiver's.
fn lends_self(function: &Function) -> bool {
    function.signature.receiver().is_some_and(|receiver| match &receiver.kind {
        ReceiverKind::Typed(_, ty) => syntax::find_type(ty, |ty| matches!(ty, Type::Reference(_))).is_some(),
        kind => matches!(kind, ReceiverKind::Reference(..)),
    })
}

/// The lifetime that the result leaves out, which a suggested method may have to name.
/// Where the parameter leaves it out too, it is a placeholder that the runtime fills in.
fn lent_lifetime(function: &Function) -> Option<Lifetime> {
    let elides = |ty: &Type| !lifetimes::elided_in(ty).is_empty();
    function.result().filter(|result| elides(result) && !lends_self(function))?;
    function.parameters().find_map(|PatType { ty, .. }| {
        let named = lifetimes::named_in(ty, &function.signature.generics).pop();
        named.or_else(|| elides(ty).then(|| Lifetime::new("'__lent", Span::call_site())))
    })
}
