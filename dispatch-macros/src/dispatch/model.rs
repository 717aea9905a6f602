//! What a declaration says.

use crate::attributes::Marks;
use crate::function::Function;
use crate::lifetimes;
use crate::method::model::Method;
use crate::options::{Attribute, Options};
use crate::source;
use crate::syntax::{self, Carrier, RestType, local, peel};
use proc_macro2::Span;
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{
    Error, GenericParam, Generics, Ident, Lifetime, Pat, PatType, Result, Type, TypeParamBound, TypeTraitObject,
    WherePredicate,
};

pub struct Declaration {
    pub function: Function,
    pub parameters: Vec<Parameter>,
    /// Lifetimes only. For an async function, also those that were elided and the future's.
    pub generics: Generics,
    /// As declared; so for an async function, the future's output.
    pub result: Type,
    /// The text after the parameters.
    pub result_source: String,
    /// For an async function, the lifetime of its future, which all the others outlive.
    pub future: Option<Lifetime>,
    /// The method that the body is.
    pub fallback: Option<Method>,
}

pub struct Parameter {
    /// What the generated functions call it.
    pub binding: Ident,
    /// What messages call it. Empty for a pattern.
    pub name: String,
    pub ty: Type,
    pub form: Form,
    /// The text of its type, before and after the part that a method narrows.
    pub source: [String; 2],
}

pub enum Form {
    Plain,
    Dispatched(Carrier, TypeTraitObject),
    Rest(TypeTraitObject),
}

impl Declaration {
    pub fn new(options: &Options, mut function: Function) -> Result<Self> {
        function.validate(Attribute::Dispatch)?;
        validate(options, &function)?;
        let with_marks = function.clone();

        let (count, lent) = (function.signature.inputs.len(), lent_lifetime(&function));
        let mut parameters: Vec<Parameter> = Vec::new();
        for (index, parameter) in function.parameters_mut().enumerate() {
            parameters.push(Parameter::new(parameter, index, index + 1 == count, lent.as_ref())?);
        }
        let fallback = with_marks.body.is_some().then(|| Method::fallback(with_marks)).transpose()?;

        let result = function.result().cloned().unwrap_or_else(|| Type::Verbatim(quote!(())));
        let result_source =
            function.result().map(|ty| format!(" -> {}", source_of(ty, lent.as_ref()))).unwrap_or_default();
        let generics = function.signature.generics.clone();
        let mut declaration = Self { function, parameters, generics, result, result_source, future: None, fallback };
        if declaration.function.signature.asyncness.is_some() {
            declaration.name_lifetimes();
        }
        Ok(declaration)
    }

    /// A boxed future must say what it borrows from, so every lifetime needs a name.
    fn name_lifetimes(&mut self) {
        for parameter in &mut self.parameters {
            lifetimes::name_elided(&mut parameter.ty, |span| {
                let lifetime = Lifetime::new(&format!("'__life{}", self.generics.params.len()), syntax::at(span));
                self.generics.params.push(syn::LifetimeParam::new(lifetime.clone()).into());
                lifetime
            });
        }
        let named: Vec<_> =
            self.parameters.iter().flat_map(|parameter| lifetimes::named_in(&parameter.ty, &self.generics)).collect();
        if let [only] = &named[..] {
            lifetimes::name_elided(&mut self.result, |_| only.clone());
        }
        let future = Lifetime::new("'__future", Span::call_site());
        self.generics.lifetimes_mut().for_each(|param| param.bounds.push(future.clone()));
        self.generics.params.push(syn::LifetimeParam::new(future.clone()).into());
        self.future = Some(future);
    }

    pub fn dispatched(&self) -> impl Iterator<Item = &Parameter> {
        self.parameters.iter().filter(|parameter| matches!(parameter.form, Form::Dispatched(..)))
    }

    pub fn rest(&self) -> Option<&Parameter> {
        self.parameters.last().filter(|last| matches!(last.form, Form::Rest(_)))
    }

    /// Each pair says that its first lifetime outlives its second. Every lifetime is in one.
    pub fn outlives(&self) -> Vec<(&Lifetime, &Lifetime)> {
        let own = self.generics.lifetimes().map(|param| (&param.lifetime, &param.bounds));
        let predicates = self.generics.where_clause.iter().flat_map(|clause| &clause.predicates);
        let in_where = predicates.filter_map(|predicate| match predicate {
            WherePredicate::Lifetime(predicate) => Some((&predicate.lifetime, &predicate.bounds)),
            _ => None,
        });
        own.chain(in_where)
            .flat_map(|(long, bounds)| bounds.iter().chain([long]).map(move |short| (long, short)))
            .collect()
    }

    /// Whether the result borrows from one dispatched argument in a way that it does not from another.
    pub fn is_lopsided(&self) -> bool {
        let borrowed = lifetimes::named_in(&self.result, &self.generics);
        let mut lenders = self.dispatched().map(|parameter| {
            lifetimes::named_in(&parameter.ty, &self.generics)
                .into_iter()
                .find(|lifetime| borrowed.contains(lifetime) && lifetime.ident != "static")
        });
        lenders.next() != lenders.next()
    }
}

fn validate(options: &Options, function: &Function) -> Result<()> {
    let generics = &function.signature.generics;
    if let Some(param) = generics.params.iter().find(|param| !matches!(param, GenericParam::Lifetime(_))) {
        let message = "a dispatched function cannot have type or const parameters; take `&dyn Any` or an abstract type, \
            and write the generic code in a method with a list, such as `#[method(T in [i64, f64])]`";
        return Err(Error::new_spanned(param, message));
    }
    let mut predicates = generics.where_clause.iter().flat_map(|clause| &clause.predicates);
    if let Some(predicate) = predicates.find(|predicate| !matches!(predicate, WherePredicate::Lifetime(_))) {
        return Err(Error::new_spanned(
            predicate,
            "a dispatched function can have bounds only on lifetimes; remove this one",
        ));
    }
    if let Some(never) = function.result().filter(|result| matches!(peel(result), Type::Never(_))) {
        return Err(Error::new_spanned(
            never,
            "`try_call` cannot return a `Result` of `!`; return `std::convert::Infallible`",
        ));
    }
    let lenders: usize = function.parameters().map(|parameter| lifetimes::count_lent(&parameter.ty, generics)).sum();
    if let Some(&span) = function.result().map(lifetimes::elided_in).unwrap_or_default().first().filter(|_| lenders > 1)
    {
        let message = "the result could borrow from more than one argument; name its lifetime: \
            `'static`, or an `'a` that is also on the parameters that it borrows from";
        return Err(Error::new(span, message));
    }
    match options.not_send {
        Some(span) if function.signature.asyncness.is_none() => Err(Error::new(
            span,
            "`?Send` is about the future of an `async fn`; remove it, or make the function `async`",
        )),
        _ => Ok(()),
    }
}

impl Parameter {
    fn new(parameter: &mut PatType, index: usize, is_last: bool, lent: Option<&Lifetime>) -> Result<Self> {
        let marks = Marks::take(&mut parameter.attrs)?;
        let ty = (*parameter.ty).clone();
        if let Some((span, _)) = marks.one_of {
            return Err(Error::new(
                span,
                "`#[one_of]` goes on a method's parameter; declare an abstract type or `dyn Any` here",
            ));
        }
        marks.refuse_early_rest(is_last)?;
        let (form, narrowed) = match marks.rest {
            Some(_) => {
                let item = RestType::of(&ty).map(|rest| rest.item());
                let found = item.and_then(|item| Some((Form::Rest(dispatched(&item)?.1), item)));
                found.ok_or_else(|| {
                    Error::new_spanned(
                        &ty,
                        "a `#[rest]` parameter is a slice of references to an abstract type, such as `&[&dyn Any]`",
                    )
                })?
            }
            None => {
                let form = dispatched(&ty).filter(|_| marks.plain.is_none());
                (form.map_or(Form::Plain, |(carrier, object)| Form::Dispatched(carrier, object)), ty.clone())
            }
        };

        // The glue repeats the type, and is sound only if it is the same each time.
        if let Some(name) = syntax::find_macro(ty.to_token_stream()).filter(|_| !matches!(form, Form::Plain)) {
            return Err(Error::new(
                name.span(),
                "a dispatched type cannot call a macro; give that part a `type` alias",
            ));
        }

        let source = match &form {
            Form::Plain => [source_of(&ty, lent), String::new()],
            Form::Dispatched(_, object) | Form::Rest(object) => {
                let markers = object.bounds.iter().filter(|bound| syntax::is_marker(bound));
                let text = source_of(&syntax::with_target(&narrowed, quote!(__target #(+ #markers)*)), lent);
                let (before, after) = text.split_once("__target").unwrap_or((&text, ""));
                [before.to_owned(), after.to_owned()]
            }
        };
        let own_name = match &*parameter.pat {
            Pat::Ident(pat)
                if pat.subpat.is_none() && pat.ident.unraw().to_string().starts_with(char::is_lowercase) =>
            {
                Some(&pat.ident)
            }
            _ => None,
        };
        let mut generated = local(&format!("argument{index}"));
        generated.set_span(generated.span().located_at(parameter.pat.span()));
        let name = own_name.map(|name| name.unraw().to_string()).unwrap_or_default();
        Ok(Self { binding: own_name.cloned().unwrap_or(generated), name, ty, form, source })
    }
}

/// The lifetime that the result leaves out, which a suggested method may have to name.
/// Where the parameter leaves it out too, it is a placeholder that the runtime fills in.
fn lent_lifetime(function: &Function) -> Option<Lifetime> {
    let elides = |ty: &Type| !lifetimes::elided_in(ty).is_empty();
    function.result().filter(|result| elides(result))?;
    function.parameters().find_map(|PatType { ty, .. }| {
        let named = lifetimes::named_in(ty, &function.signature.generics).pop();
        named.or_else(|| elides(ty).then(|| Lifetime::new("'__lent", Span::call_site())))
    })
}

fn source_of(ty: &Type, lent: Option<&Lifetime>) -> String {
    let mut ty = ty.clone();
    if let Some(lent) = lent {
        lifetimes::name_elided(&mut ty, |_| lent.clone());
    }
    source::text(&ty)
}

/// `Fn` and its like are never abstract types, so they need no `#[plain]`.
fn dispatched(ty: &Type) -> Option<(Carrier, TypeTraitObject)> {
    let (carrier, Type::TraitObject(object)) = syntax::target(ty)? else { return None };
    let is_closure = |bound: &TypeParamBound| {
        syntax::last_segment(bound).is_some_and(|last| matches!(last.arguments, syn::PathArguments::Parenthesized(_)))
    };
    (!object.bounds.iter().any(is_closure)).then_some((carrier, object))
}

/// The `dyn` type without `+ Send`, `+ Sync` or a lifetime.
pub fn bare(object: &TypeTraitObject) -> proc_macro2::TokenStream {
    let is_principal = |bound: &&TypeParamBound| matches!(bound, TypeParamBound::Trait(_)) && !syntax::is_marker(bound);
    let bounds = object.bounds.iter().filter(is_principal).cloned().collect();
    let bare = TypeTraitObject { dyn_token: object.dyn_token, bounds };
    if bare.bounds.is_empty() { object.to_token_stream() } else { bare.into_token_stream() }
}
