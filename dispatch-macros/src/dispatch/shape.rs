//! A signature in the forms that the expansion needs, and the generics of the struct that carries it.

use crate::lifetimes;
use crate::syntax::{self, as_ident, parameter_names, predicate, predicates};
use proc_macro2::{Literal, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{GenericParam, Generics, Ident, Lifetime, Result, Type, TypeParamBound, WherePredicate};

#[derive(Clone)]
pub struct Shape {
    pub generics: Generics,
    /// With that of any receiver first.
    pub types: Vec<Type>,
    /// As declared; so for an async function, the future's output.
    pub result: Type,
    /// For an async function, the lifetime of its future, which all the parameters outlive.
    pub future: Option<Lifetime>,
}

impl Shape {
    /// Names the lifetimes that are left out. `outer` are the generics of any `impl` around the function.
    pub fn spell_out(&mut self, outer: &Generics, has_receiver: bool) {
        let Self { generics, types, result, .. } = self;
        let all = quote!(#outer #(#types)* #result);
        let is_taken = |lifetime: &Lifetime| lifetimes::occurs_in(all.clone(), &|name| *name == lifetime.ident);
        let mut count = 0..;
        for ty in types.iter_mut() {
            lifetimes::name_elided(ty, |span| {
                lifetimes::declare(&format!("'life{}", count.next().unwrap_or(0)), span, generics, &is_taken)
            });
        }
        let mut known = generics.clone();
        known.params.extend(outer.params.clone());
        let of_receiver = types
            .first()
            .filter(|_| has_receiver)
            .and_then(|ty| syntax::find_type(ty, |ty| matches!(ty, Type::Reference(_))));
        let lenders = match of_receiver {
            Some(Type::Reference(reference)) => Vec::from_iter(reference.lifetime),
            _ => types.iter().skip(has_receiver.into()).flat_map(|ty| lifetimes::named_in(ty, &known)).collect(),
        };
        if let [only] = &lenders[..] {
            lifetimes::name_elided(result, |_| only.clone());
        }
    }

    /// A boxed future must say what it borrows from. Every lifetime has a name by now.
    pub fn add_future(&mut self, outer: &Generics) -> Result<()> {
        let mut outliving: Vec<_> =
            self.generics.lifetimes().chain(outer.lifetimes()).map(|param| param.lifetime.to_token_stream()).collect();
        outliving
            .extend(self.generics.type_params().chain(outer.type_params()).map(|param| param.ident.to_token_stream()));
        let is_taken = |lifetime: &Lifetime| outer.lifetimes().any(|param| param.lifetime == *lifetime);
        let future = lifetimes::declare("'future", Span::call_site(), &mut self.generics, &is_taken);
        for long in outliving {
            // With the user's span, clippy would ask them to merge this bound with their own.
            let long = syntax::located(&long, Span::call_site());
            self.generics.make_where_clause().predicates.push(syn::parse2(quote!(#long: #future))?);
        }

        struct Opaque<'a>(&'a Lifetime);
        impl VisitMut for Opaque<'_> {
            fn visit_type_mut(&mut self, ty: &mut Type) {
                visit_mut::visit_type_mut(self, ty);
                if let Type::ImplTrait(opaque) = ty {
                    opaque.bounds.insert(0, TypeParamBound::Lifetime(self.0.clone()));
                    let elem = Box::new(ty.clone());
                    *ty = Type::Paren(syn::TypeParen { attrs: Vec::new(), paren_token: Default::default(), elem });
                }
            }
        }
        self.types.iter_mut().for_each(|ty| Opaque(&future).visit_type_mut(ty));
        self.future = Some(future);
        Ok(())
    }

    /// The same signature outside its `impl`, with the impl's generics before its own.
    pub fn outside(&self, outer: &Generics, self_type: &Type) -> Result<Self> {
        let (own, replace) = (&self.generics, |tokens: TokenStream| syntax::replace_self(tokens, self_type));
        let params = outer.params.iter().chain(&own.params);
        let mut generics: Generics = syn::parse2(replace(quote!(<#(#params),*>)))?;
        for predicate in predicates(outer).chain(predicates(own)) {
            generics.make_where_clause().predicates.push(syn::parse2(replace(predicate.to_token_stream()))?);
        }
        let ty = |ty: &Type| syn::parse2(replace(ty.to_token_stream()));
        Ok(Self {
            generics,
            types: self.types.iter().map(ty).collect::<Result<_>>()?,
            result: ty(&self.result)?,
            future: self.future.clone(),
        })
    }

    /// Each pair says that its first lifetime outlives its second. Every lifetime is in a pair or in a parameter.
    pub fn outlives(&self) -> Vec<(&Lifetime, &Lifetime)> {
        let own = self.generics.lifetimes().map(|param| (&param.lifetime, &param.bounds));
        let in_where = predicates(&self.generics).filter_map(|predicate| match predicate {
            WherePredicate::Lifetime(predicate) => Some((&predicate.lifetime, &predicate.bounds)),
            _ => None,
        });
        let pairs = own.chain(in_where).flat_map(|(long, bounds)| bounds.iter().map(move |short| (long, short)));
        // In a projection, a lifetime does not count as given.
        let is_projection = |ty: &Type| matches!(ty, Type::Path(ty) if ty.qself.is_some());
        let plain = self.types.iter().filter(|ty| syntax::find_type(ty, is_projection).is_none());
        let given: Vec<_> = plain.flat_map(|ty| lifetimes::named_in(ty, &self.generics)).collect();
        let others =
            self.generics.lifetimes().map(|param| &param.lifetime).filter(|lifetime| !given.contains(lifetime));
        pairs.chain(others.map(|lifetime| (lifetime, lifetime))).collect()
    }
}

/// Each bound on a type, as a predicate of its own.
fn bounds(generics: &Generics) -> impl Iterator<Item = syn::PredicateType> {
    let inline = generics.type_params().map(|param| predicate(&param.ident, param.bounds.clone()));
    let whole = inline.chain(predicates(generics).cloned()).filter_map(|predicate| match predicate {
        WherePredicate::Type(predicate) => Some(predicate),
        _ => None,
    });
    whole.flat_map(|whole| {
        whole
            .bounds
            .clone()
            .into_iter()
            .map(move |bound| syn::PredicateType { bounds: [bound].into_iter().collect(), ..whole.clone() })
    })
}

/// Whether `'static` is written among the parameter's own bounds.
pub fn is_static(generics: &Generics, name: &Ident) -> bool {
    bounds(generics).any(|bound| {
        as_ident(&bound.bounded_ty) == Some(name)
            && matches!(&bound.bounds[0], TypeParamBound::Lifetime(one) if one.ident == "static")
    })
}

/// The struct that carries a function's glue and companions.
pub struct Host {
    pub name: Ident,
    /// The value of its last parameter. Where two functions have one name, their impls then do not collide
    /// as well, which would bury that mistake in errors.
    id: Literal,
    /// The function's type and const parameters with their bounds, and its lifetimes if it is sealed.
    pub generics: Generics,
    /// Those parameters that tell its instances apart: the constants, and the types that are `'static`.
    pub keys: Vec<Ident>,
    /// It takes no method from outside, which could not be checked for every choice of what may borrow.
    pub is_sealed: bool,
}

impl Host {
    /// Takes its generics out of the shape, which keeps the others. `written` are the user's own lifetimes.
    pub fn split(name: Ident, shape: &mut Shape, written: &[Ident]) -> Self {
        let all = std::mem::take(&mut shape.generics);
        let is_key = |name: &&Ident| is_static(&all, name) || all.const_params().any(|param| param.ident == **name);
        let keys: Vec<_> = parameter_names(&all).filter(is_key).cloned().collect();
        let is_trivial = |bound: &syn::PredicateType| {
            let is_key = as_ident(&bound.bounded_ty).is_some_and(|name| keys.contains(name));
            is_key && matches!(&bound.bounds[0], TypeParamBound::Lifetime(one) if one.ident != "static")
        };
        let mut clause: Vec<_> = bounds(&all).filter(|bound| !is_trivial(bound)).map(WherePredicate::Type).collect();
        let is_sealed = parameter_names(&all).count() > keys.len()
            || shape.types.iter().any(|ty| syntax::find_name(ty.to_token_stream(), &|word| word == "impl").is_some())
            || lifetimes::occurs_in(quote!(#(#clause)*), &|name| written.contains(name));
        clause.extend(predicates(&all).filter(|predicate| matches!(predicate, WherePredicate::Lifetime(_))).cloned());

        let mut generics = Generics::default();
        for param in all.params {
            match param {
                GenericParam::Lifetime(mut param) => {
                    let (attrs, lifetime, bounds) =
                        (Vec::new(), param.lifetime.clone(), std::mem::take(&mut param.bounds));
                    let outlives = syn::PredicateLifetime { attrs, lifetime, colon_token: Default::default(), bounds };
                    clause.extend((!outlives.bounds.is_empty()).then_some(WherePredicate::Lifetime(outlives)));
                    let owner = if is_sealed && written.contains(&param.lifetime.ident) {
                        &mut generics
                    } else {
                        &mut shape.generics
                    };
                    owner.params.push(syn::GenericParam::Lifetime(syn::LifetimeParam::new(param.lifetime)));
                }
                GenericParam::Type(param) => generics.params.push(GenericParam::Type(param.ident.into())),
                constant => generics.params.push(constant),
            }
        }
        for predicate in clause {
            let is_own = |name: &Ident| shape.generics.lifetimes().any(|param| param.lifetime.ident == *name);
            let owner = if lifetimes::occurs_in(predicate.to_token_stream(), &is_own) {
                &mut shape.generics
            } else {
                &mut generics
            };
            owner.make_where_clause().predicates.push(predicate);
        }
        let id = Literal::usize_unsuffixed(crate::unique::ordinal(&name.to_string()));
        Self { name, id, generics, keys, is_sealed }
    }

    pub fn is_generic(&self) -> bool {
        parameter_names(&self.generics).next().is_some()
    }

    /// The struct. It has no bounds, so that any arguments can stand for an instance.
    pub fn definition(&self, visibility: &TokenStream, glue: &TokenStream) -> TokenStream {
        let Self { name, id, generics, .. } = self;
        let lifetimes: Vec<_> = generics.lifetimes().map(|param| &param.lifetime).collect();
        let types = generics.type_params().map(|param| &param.ident);
        let params = generics.params.iter().filter_map(|param| match param {
            GenericParam::Lifetime(_) => None,
            GenericParam::Type(param) => Some(quote!(#param: ?#glue::Sized)),
            GenericParam::Const(param) => Some(param.to_token_stream()),
        });
        let phantom = quote!((#(&#lifetimes (),)* #(*const #types,)*));
        quote! {
            #visibility struct #name<#(#lifetimes,)* #(#params,)* const __ID: #glue::usize = #id> {
                __origin: #glue::Origin,
                __parameters: #glue::PhantomData<fn(#phantom) -> #phantom>,
            }
        }
    }

    /// The struct as a type, with its own parameters as the arguments.
    pub fn ty(&self) -> TokenStream {
        let (Self { name, id, generics, .. }, lifetimes) =
            (self, self.generics.lifetimes().map(|param| &param.lifetime));
        let names = parameter_names(generics);
        quote!(#name<#(#lifetimes,)* #(#names,)* #id>)
    }

    /// The same in an expression, with its lifetimes left to inference.
    pub fn path(&self) -> TokenStream {
        let (Self { name, id, .. }, names) = (self, parameter_names(&self.generics));
        quote!(#name::<#(#names,)* #id>)
    }

    /// A constant expression for the `TypeId` of the instance. Instances with one identity share a table, so
    /// they must select on the same types. A parameter that is no key can reach those unseen, as `W` does in
    /// `K::Out` with `K: Pick<W>`; so where there is one, the `varying` types are part of the identity.
    pub fn identity(&self, glue: &TokenStream, varying: &[TokenStream]) -> TokenStream {
        let Self { name, id, generics, keys, .. } = self;
        let lifetimes = generics.lifetimes().map(|_| quote!('static));
        let arguments =
            parameter_names(generics).map(|name| if keys.contains(name) { quote!(#name) } else { quote!(()) });
        let ty = quote!(#name<#(#lifetimes,)* #(#arguments,)* #id>);
        // With no keys, the table is a static, which can depend on no parameter.
        if keys.is_empty() || keys.len() == parameter_names(generics).count() {
            return quote!(#glue::TypeId::of::<#ty>());
        }
        quote!({
            const fn __id_of<__T: 'static>(_: &__T) -> #glue::TypeId {
                #glue::TypeId::of::<__T>()
            }
            __id_of(&(#glue::PhantomData::<#ty>, #(#varying),*))
        })
    }
}
