//! One declared parameter.

use crate::attributes::{Marks, Projection};
use crate::function::find_opaque;
use crate::syntax::{self, Carrier, RestType, peel};
use crate::{lifetimes, source};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{
    Attribute, Error, ExprPath, Ident, Lifetime, Pat, PatType, Receiver, ReceiverKind, Result, Type, TypeParamBound,
    TypeTraitObject,
};

pub struct Parameter {
    /// What the generated functions call it.
    pub binding: Ident,
    /// What messages call it. Empty for a pattern.
    pub name: String,
    /// Without ours.
    pub attributes: Vec<Attribute>,
    /// As written.
    pub ty: Type,
    pub form: Form,
    /// The text of its type, before and after the part that a method narrows.
    pub source: [String; 2],
}

pub enum Form {
    Plain,
    Dispatched(Carrier, TypeTraitObject),
    Rest(TypeTraitObject),
    /// `#[select]`. With no function, the value itself selects.
    Projected {
        function: Option<ExprPath>,
        object: TypeTraitObject,
        is_unique: bool,
    },
}

/// What a parameter needs to know of its function.
pub struct Context<'a> {
    pub count: usize,
    /// The lifetime that the result leaves out.
    pub lent: Option<Lifetime>,
    pub self_type: Option<&'a Type>,
    pub glue: &'a TokenStream,
}

impl Parameter {
    pub fn receiver(receiver: &Receiver) -> Result<Self> {
        let (ty, text) = match &receiver.kind {
            ReceiverKind::Reference(and, lifetime, mutability) => {
                (quote!(#and #lifetime #mutability Self), quote!(#and #lifetime #mutability self))
            }
            ReceiverKind::Typed(_, ty) => (ty.to_token_stream(), quote!(self: #ty)),
            _ => (quote!(Self), quote!(self)),
        };
        Marks::refuse_on(receiver)?;
        Ok(Self {
            binding: Ident::new("this", Span::mixed_site().located_at(receiver.self_token.span)),
            name: "self".into(),
            attributes: receiver.attrs.clone(),
            ty: syn::parse2(ty)?,
            form: Form::Plain,
            source: [source::text(&text), String::new()],
        })
    }

    pub fn new(parameter: &mut PatType, index: usize, context: &Context) -> Result<Self> {
        let marks = Marks::take(&mut parameter.attrs)?;
        let ty = (*parameter.ty).clone();
        if let Some((span, _)) = marks.one_of {
            return Err(Error::new(
                span,
                "`#[one_of]` goes on a method's parameter; declare an abstract type or `dyn Any` here",
            ));
        }
        marks.refuse_early_rest(index + 1 == context.count)?;
        let outside_impl = context
            .self_type
            .and_then(|self_type| syn::parse2(syntax::replace_self(ty.to_token_stream(), self_type)).ok());
        let (form, narrowed) = form(outside_impl.as_ref().unwrap_or(&ty), marks, context.glue)?;

        if !matches!(form, Form::Plain) {
            refuse_macro(quote!(#ty #narrowed))?;
            if let Some(opaque) = find_opaque(&ty) {
                return Err(Error::new_spanned(
                    opaque,
                    "a dispatched type cannot have `impl Trait`; give the function a type parameter",
                ));
            }
        }
        let lent = context.lent.as_ref();
        let source = match &form {
            Form::Plain => [source_of(&ty, lent), String::new()],
            Form::Dispatched(_, object) | Form::Rest(object) | Form::Projected { object, .. } => {
                let markers = object.bounds.iter().filter(|bound| syntax::is_marker(bound));
                let text = source_of(&syntax::with_target(&narrowed, quote!(__target #(+ #markers)*)), lent);
                let (before, after) = text.split_once("__target").unwrap_or((&text, ""));
                [before.to_owned(), after.to_owned()]
            }
        };

        // A name in capitals may be a constant or a unit struct.
        let own_name = match &*parameter.pat {
            Pat::Ident(pat) if pat.subpat.is_none() => Some((&pat.ident, pat.ident.unraw().to_string())),
            _ => None,
        };
        let hygienic = |name: &str| Ident::new(name, Span::mixed_site().located_at(parameter.pat.span()));
        let (binding, name) =
            match own_name.filter(|(_, text)| !text.trim_start_matches('_').starts_with(char::is_uppercase)) {
                // To use the user's own would trip lints that take it for unused.
                Some((_, text)) if text.starts_with('_') => (hygienic(&text), String::new()),
                Some((name, text)) => (name.clone(), text),
                None => (hygienic(&format!("_{index}")), String::new()),
            };
        Ok(Self { binding, name, attributes: parameter.attrs.clone(), ty, form, source })
    }

    /// Whether it selects, and is not `#[rest]`.
    pub fn is_fixed(&self) -> bool {
        matches!(self.form, Form::Dispatched(..) | Form::Projected { .. })
    }

    /// The `dyn` type that it selects by.
    pub fn object(&self) -> Option<&TypeTraitObject> {
        match &self.form {
            Form::Plain => None,
            Form::Dispatched(_, object) | Form::Rest(object) | Form::Projected { object, .. } => Some(object),
        }
    }

    pub fn projection(&self) -> Option<&ExprPath> {
        if let Form::Projected { function, .. } = &self.form { function.as_ref() } else { None }
    }
}

/// The form, and the part of the type that a method narrows.
fn form(ty: &Type, marks: Marks, glue: &TokenStream) -> Result<(Form, Type)> {
    if let Some((span, projection)) = marks.select {
        return Ok((projected(ty, span, projection, glue)?, ty.clone()));
    }
    if marks.rest.is_some() {
        let item = RestType::of(ty).map(|rest| rest.item());
        let message = "a `#[rest]` parameter is a slice of references to an abstract type, such as `&[&dyn Any]`";
        return item
            .and_then(|item| Some((Form::Rest(dispatched(&item)?.1), item)))
            .ok_or_else(|| Error::new_spanned(ty, message));
    }
    let form = dispatched(ty).filter(|_| marks.plain.is_none());
    Ok((form.map_or(Form::Plain, |(carrier, object)| Form::Dispatched(carrier, object)), ty.clone()))
}

fn projected(ty: &Type, span: Span, Projection { function, object }: Projection, glue: &TokenStream) -> Result<Form> {
    let Type::Reference(reference) = peel(ty) else {
        return Err(Error::new_spanned(
            ty,
            "a `#[select]` parameter is a `&` or a `&mut`; take a reference to the value",
        ));
    };
    if function.is_none() && !matches!(peel(&reference.elem), Type::TraitObject(_)) {
        let message = "only a `dyn` value can select by itself; name a function that returns what does, \
            as in `#[select(payload as dyn Shape)]`";
        return Err(Error::new(span, message));
    }
    let object = object.map_or_else(|| syn::parse2(quote!(dyn #glue::Any)), Ok)?;
    refuse_macro(object.to_token_stream())?;
    Ok(Form::Projected { function, object, is_unique: reference.mutability.is_some() })
}

/// The glue repeats a dispatched type, and is sound only if it is the same each time.
fn refuse_macro(ty: TokenStream) -> Result<()> {
    let message = "a dispatched type cannot call a macro; give that part a `type` alias";
    syntax::find_macro(ty).map_or(Ok(()), |name| Err(Error::new(name.span(), message)))
}

pub fn source_of(ty: &Type, lent: Option<&Lifetime>) -> String {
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
pub fn bare(object: &TypeTraitObject) -> TokenStream {
    let is_principal = |bound: &&TypeParamBound| matches!(bound, TypeParamBound::Trait(_)) && !syntax::is_marker(bound);
    let bare =
        TypeTraitObject { bounds: object.bounds.iter().filter(is_principal).cloned().collect(), ..object.clone() };
    if bare.bounds.is_empty() { object.to_token_stream() } else { bare.into_token_stream() }
}
