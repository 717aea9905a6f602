//! `type_list!(pub Floats = [f32, f64]);`
//!
//! A list is a macro, which tells how many members it has, and a type of the same name, which has
//! them. So each member means what it means where the list is written.

use crate::lists::{self, Member};
use crate::syntax::{at, quiet};
use crate::{attributes, fragments, questions, unique};
use proc_macro2::{Delimiter, Group, Literal, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::spanned::Spanned;
use syn::{Attribute, Error, Ident, Result, Token, Visibility};

const USAGE: &str = "write `type_list!(pub Name = [A, B, ..OtherList]);`";

pub fn expand(input: TokenStream) -> TokenStream {
    match syn::parse2::<TypeList>(input) {
        Ok(list) => list.expand().unwrap_or_else(|error| list.stub(error)),
        Err(error) => Error::new(error.span(), USAGE).into_compile_error(),
    }
}

struct TypeList {
    glue: TokenStream,
    krate: TokenTree,
    attributes: Vec<Attribute>,
    visibility: Visibility,
    name: Ident,
    members: Group,
}

impl Parse for TypeList {
    fn parse(input: ParseStream) -> Result<Self> {
        let krate = input.parse()?;
        let (attributes, visibility, name) = (input.call(Attribute::parse_outer)?, input.parse()?, input.parse()?);
        input.parse::<Token![=]>()?;
        let members = input.parse()?;
        input.parse::<Option<Token![;]>>()?;
        Ok(Self { glue: quote!(#krate::__private), krate, attributes, visibility, name, members })
    }
}

impl TypeList {
    fn expand(&self) -> Result<TokenStream> {
        let Self { glue, krate, attributes, visibility, name, members: brackets } = self;
        if brackets.delimiter() != Delimiter::Bracket {
            return Err(Error::new(brackets.span(), USAGE));
        }
        let mut spliced = None;
        let marked = questions::mark_members(brackets.stream(), &mut spliced);
        if let Some(list) = spliced {
            let again = quote!(#glue::type_list! { #krate #(#attributes)* #visibility #name = [#marked] });
            return Ok([self.conditions(), questions::call_list(glue, &list, &again)].into_iter().collect());
        }
        let members: Vec<Member> = lists::members(fragments::protect_head(brackets.stream()), lists::TYPES)?;
        if members.is_empty() {
            let message = format!("the list `{name}` is empty; give it at least one member");
            return Err(Error::new(brackets.span(), message));
        }
        let labels = members.iter().map(Member::label);
        let rule = quote!(([$($resume:tt)*] $($waiting:tt)*) => { $($resume)*! { [#(#labels),*] $($waiting)* } });
        Ok([self.as_type(&members), self.as_macro(&rule)].into_iter().collect())
    }

    /// A list that was refused drops whatever waits for it, which then reports nothing more.
    fn stub(&self, error: Error) -> TokenStream {
        let rule = quote!(($($waiting:tt)*) => {});
        [self.conditions(), error.into_compile_error(), self.as_macro(&rule)].into_iter().collect()
    }

    fn as_type(&self, members: &[Member]) -> TokenStream {
        let Self { glue, attributes, visibility, name, .. } = self;
        let impls = members.iter().enumerate().map(|(index, member)| {
            let (index, ty) = (Literal::usize_unsuffixed(index), member.ty(glue, &quote!(__Here)));
            quote_spanned! {at(member.span())=>
                #[doc(hidden)]
                impl<__Here> #glue::Nth<#index, __Here> for #name { type Member = #ty; }
            }
        });
        let (conditions, allowances) = (self.conditions(), attributes::allowances(attributes));
        let (name, overlap) = (quiet(name), lists::refuse_overlap(members, glue));
        // It has no size, so that a list with no `..` before it cannot pass for a concrete type.
        quote! {
            #(#attributes)* #visibility struct #name { _members: [()] }
            #conditions #allowances const _: () = { #(#impls)* #overlap };
        }
    }

    fn as_macro(&self, rule: &TokenStream) -> TokenStream {
        let (visibility, conditions, name) = (&self.visibility, self.conditions(), quiet(&self.name));
        // An exported macro lives at the root of its crate.
        let hidden = format_ident!("__list_{}_{}", name.unraw(), unique::ordinal(&format!("list {}", name.unraw())));
        let is_exported = matches!(visibility, Visibility::Public(_));
        let export = is_exported.then(|| quote!(#[macro_export] #[allow(non_local_definitions)]));
        quote! {
            #conditions #[doc(hidden)] #export macro_rules! #hidden { #rule }
            #conditions #[doc(hidden)] #visibility use #hidden as #name;
        }
    }

    fn conditions(&self) -> TokenStream {
        let conditions = self.attributes.iter().filter(|attribute| attributes::is(attribute, &["cfg"]));
        quote!(#(#conditions)*)
    }
}
