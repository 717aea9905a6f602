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
use syn::parse::{ParseStream, Parser};
use syn::spanned::Spanned;
use syn::{Attribute, Error, Ident, Result, Token, Visibility};

const USAGE: &str = "write `type_list!(pub Name = [A, B, ..OtherList]);`";

pub fn expand(input: TokenStream) -> TokenStream {
    let parser = |input: ParseStream| {
        let krate: TokenTree = input.parse()?;
        let (attributes, visibility, name) = (input.call(Attribute::parse_outer)?, input.parse()?, input.parse()?);
        input.parse::<Token![=]>()?;
        let members: Group = input.parse()?;
        input.parse::<Option<Token![;]>>()?;
        if members.delimiter() != Delimiter::Bracket {
            return Err(Error::new(members.span(), USAGE));
        }
        Ok(TypeList { krate, attributes, visibility, name, members })
    };
    let list = parser.parse2(input).map_err(|error| Error::new(error.span(), USAGE));
    list.and_then(|list| list.emit()).unwrap_or_else(Error::into_compile_error)
}

struct TypeList {
    krate: TokenTree,
    attributes: Vec<Attribute>,
    visibility: Visibility,
    name: Ident,
    members: Group,
}

impl TypeList {
    fn emit(&self) -> Result<TokenStream> {
        let Self { krate, attributes, visibility, name, members } = self;
        let glue = quote!(#krate::__private);
        let conditions = attributes.iter().filter(|attribute| attributes::is(attribute, &["cfg"]));
        let conditions = quote!(#(#conditions)*);

        let mut spliced = None;
        let marked = questions::mark_members(members.stream(), &mut spliced);
        if let Some(list) = spliced {
            let again = quote!(#glue::type_list! { #krate #(#attributes)* #visibility #name = [#marked] });
            let question = questions::call_list(&glue, &list, &again);
            return Ok(quote!(#conditions #question));
        }
        let span = members.span();
        let members: Vec<Member> = lists::members(fragments::protect_head(members.stream()))?;
        if members.is_empty() {
            return Err(Error::new(span, format!("the list `{name}` is empty; give it at least one member")));
        }

        let impls = members.iter().enumerate().map(|(index, member)| {
            let (index, ty) = (Literal::usize_unsuffixed(index), member.ty(&glue, &quote!(__Here)));
            quote_spanned!(at(member.span())=> #[doc(hidden)] impl<__Here> #glue::Nth<#index, __Here> for #name { type Member = #ty; })
        });
        let (labels, overlap) = (members.iter().map(Member::label), lists::refuse_overlap(&members, &glue));
        // An exported macro lives at the root of its crate.
        let hidden = format_ident!("__list_{}_{}", name.unraw(), unique::ordinal(&format!("list {}", name.unraw())));
        let export = matches!(visibility, Visibility::Public(_))
            .then(|| quote!(#[macro_export] #[allow(non_local_definitions)]));
        let (name, allowances) = (quiet(name), attributes::allowances(attributes));
        Ok(quote! {
            #(#attributes)* #visibility enum #name {}
            #conditions #allowances const _: () = { #(#impls)* #overlap };
            #conditions #[doc(hidden)] #export
            macro_rules! #hidden {
                ([$($resume:tt)*] $($waiting:tt)*) => { $($resume)*! { [#(#labels),*] $($waiting)* } };
            }
            #conditions #[doc(hidden)] #visibility use #hidden as #name;
        })
    }
}
