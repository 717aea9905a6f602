//! The options inside an attribute's parentheses.

use crate::lists::List;
use crate::source;
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Parser};
use syn::spanned::Spanned;
use syn::{Error, Ident, LitInt, Path, Result, Token, WherePredicate};

#[derive(Clone, Copy, PartialEq)]
pub enum Attribute {
    AbstractType,
    Subtype,
    Dispatch,
    Method,
}

impl Attribute {
    pub fn name(self) -> &'static str {
        match self {
            Self::AbstractType => "abstract_type",
            Self::Subtype => "subtype",
            Self::Dispatch => "dispatch",
            Self::Method => "method",
        }
    }

    fn refuse(self, at: impl ToTokens, what: &str) -> Error {
        let takes = match self {
            Self::AbstractType => "only `crate = path`; write parents as supertraits",
            Self::Subtype => {
                "abstract types, `impl Trait`, lists such as `T in [i64, f64]`, `where` bounds and `crate = path`"
            }
            Self::Dispatch => "`?Send`, `crate = path` and, in an `impl`, `name = free_function`",
            Self::Method => {
                "`of = path`, `symmetric`, `priority = 1`, lists such as `T in [i64, f64]` and `crate = path`"
            }
        };
        Error::new_spanned(at, format!("{what}; `#[{}]` takes {takes}", self.name()))
    }
}

/// An abstract type in the short form of `#[subtype]`.
pub struct Parent {
    pub path: Path,
    /// `impl Trait`: the user writes the impl.
    pub by_hand: bool,
}

#[derive(Default)]
pub struct Options {
    pub krate: Option<Path>,
    pub of: Option<Path>,
    pub name: Option<Ident>,
    pub symmetric: Option<Span>,
    pub priority: Option<i32>,
    pub not_send: Option<Span>,
    pub lists: Vec<List>,
    pub parents: Vec<Parent>,
    pub bounds: Vec<WherePredicate>,
}

impl Options {
    /// On an error it still returns what it had read, so that the item can be expanded and its
    /// users report nothing more.
    pub fn parse(attribute: Attribute, tokens: TokenStream) -> (Self, Result<()>) {
        let mut options = Self::default();
        // Mistakes that leave no doubt about what was meant.
        let mut slips = Vec::new();
        let parser = |input: ParseStream| {
            while !input.is_empty() {
                if let Some(keyword) = input.parse::<Option<Token![dyn]>>()? {
                    slips.push(Error::new(keyword.span, "remove `dyn`: name the trait alone"));
                }
                options.parse_one(attribute, input)?;
                if let Some(plus) = input.parse::<Option<Token![+]>>()? {
                    slips.push(Error::new(plus.span, "write `,` in place of `+`"));
                } else if !input.is_empty() && input.parse::<Option<Token![,]>>()?.is_none() {
                    return Err(input.error("expected `,` between options"));
                }
            }
            Ok(())
        };
        let result = parser.parse2(crate::fragments::protect_head(tokens.into_iter().map(open_meta).collect()));
        (options, slips.into_iter().next().map_or(result, Err))
    }

    pub fn krate(&self) -> TokenStream {
        self.krate.as_ref().map_or_else(|| quote!(::multidispatch), Path::to_token_stream)
    }

    /// The attribute again, with these options, for an item that must come back to it.
    pub fn again(&self, attribute: Attribute, tokens: &TokenStream) -> TokenStream {
        let (krate, name) = (self.krate(), Ident::new(attribute.name(), Span::call_site()));
        quote!(#[#krate::#name(#tokens)])
    }

    /// The same items. Where `crate` leads nowhere, they become one error, and not one for each use of it.
    pub fn if_crate_resolves(&self, items: TokenStream) -> TokenStream {
        match &self.krate {
            Some(krate) => quote!(#krate::__private::unchanged! { #items }),
            None => items,
        }
    }

    /// The path of the module that expansions name.
    pub fn glue(&self) -> TokenStream {
        let krate = self.krate();
        quote!(#krate::__private)
    }

    fn parse_one(&mut self, attribute: Attribute, input: ParseStream) -> Result<()> {
        let takes_lists = matches!(attribute, Attribute::Subtype | Attribute::Method);
        if takes_lists && input.peek(Ident) && input.peek2(Token![in]) {
            let list: List = input.parse()?;
            if self.lists.iter().any(|other| other.name == list.name) {
                return Err(Error::new(list.name.span(), format!("`{}` has two lists; join them into one", list.name)));
            }
            self.lists.push(list);
            return Ok(());
        }
        if attribute == Attribute::Dispatch && input.peek(Token![?]) {
            input.parse::<Token![?]>()?;
            let name = input.call(Ident::parse_any).map_err(|error| Error::new(error.span(), "expected `?Send`"))?;
            if name != "Send" {
                return Err(attribute.refuse(&name, &format!("unknown option `?{name}`")));
            }
            return set(&mut self.not_send, name.span(), &name);
        }
        if attribute == Attribute::Subtype && !input.peek2(Token![=]) {
            return self.parse_parent_or_bounds(input);
        }
        if !input.peek(Ident::peek_any) {
            return Err(attribute.refuse(input.parse::<proc_macro2::TokenTree>()?, "expected an option"));
        }
        let name = input.call(Ident::parse_any)?;
        match (name.to_string().as_str(), attribute) {
            ("crate", _) => set(&mut self.krate, value(input, &name, "path", Path::parse_mod_style)?, &name),
            ("of", Attribute::Method) => {
                set(&mut self.of, value(input, &name, "path::to::function", function_path)?, &name)
            }
            ("name", Attribute::Dispatch) => {
                set(&mut self.name, value(input, &name, "free_function", Ident::parse)?, &name)
            }
            ("priority", Attribute::Method) => {
                let priority = value(input, &name, "1", integer).map_err(|error| {
                    Error::new(error.span(), format!("{error}; it needs a literal that fits an `i32`"))
                });
                set(&mut self.priority, priority?, &name)
            }
            ("symmetric", Attribute::Method) if input.peek(Token![=]) => {
                Err(input.error("`symmetric` takes no value; write it alone"))
            }
            ("symmetric", Attribute::Method) => set(&mut self.symmetric, name.span(), &name),
            _ => Err(attribute.refuse(&name, &format!("unknown option `{name}`"))),
        }
    }

    fn parse_parent_or_bounds(&mut self, input: ParseStream) -> Result<()> {
        if input.parse::<Option<Token![where]>>()?.is_some() || (!self.bounds.is_empty() && is_predicate(input)) {
            self.bounds.push(input.parse()?);
            return Ok(());
        }
        if is_predicate(input) {
            return Err(input.error("write `where` before the bounds"));
        }
        let by_hand = input.parse::<Option<Token![impl]>>()?.is_some();
        let path: Path =
            input.parse().map_err(|error| Error::new(error.span(), "expected the name of an abstract type"))?;
        if self.parents.iter().any(|other| source::text(&other.path) == source::text(&path)) {
            return Err(Error::new(path.span(), "this abstract type is named twice; remove one"));
        }
        self.parents.push(Parent { path, by_hand });
        Ok(())
    }
}

/// An `$option:meta` such as `of = play` would otherwise be taken for an assignment, and get parentheses.
fn open_meta(token: proc_macro2::TokenTree) -> TokenStream {
    let tokens = TokenStream::from(token);
    if syn::parse2::<syn::MetaNameValue>(tokens.clone()).is_ok() { crate::fragments::unwrap(tokens) } else { tokens }
}

/// A path, whose last name may have type arguments.
pub fn function_path(input: ParseStream) -> Result<Path> {
    let mut path: Path = input.parse()?;
    for segment in &mut path.segments {
        if let syn::PathArguments::AngleBracketed(arguments) = &mut segment.arguments {
            arguments.colon2_token.get_or_insert_default();
        }
    }
    Ok(path)
}

fn is_predicate(input: ParseStream) -> bool {
    input.fork().parse::<WherePredicate>().is_ok()
}

fn set<T>(option: &mut Option<T>, value: T, name: &Ident) -> Result<()> {
    match option.replace(value) {
        Some(_) => Err(Error::new(name.span(), format!("`{name}` is given twice; remove one"))),
        None => Ok(()),
    }
}

/// Parses the `= value` after an option's name.
fn value<T>(input: ParseStream, name: &Ident, example: &str, parse: fn(ParseStream) -> Result<T>) -> Result<T> {
    let error = |span| Error::new(span, format!("write `{name} = {example}`"));
    input.parse::<Token![=]>().map_err(|_| error(name.span()))?;
    let span = if input.is_empty() { name.span() } else { input.span() };
    parse(input).map_err(|_| error(span))
}

fn integer(input: ParseStream) -> Result<i32> {
    // A `macro_rules!` fragment arrives in an invisible group, which `peek` and `parse` see through.
    let sign = if input.parse::<Option<Token![-]>>()?.is_some() { "-" } else { "" };
    let digits: LitInt = input.parse()?;
    format!("{sign}{}", digits.base10_digits()).parse().map_err(|error| Error::new(digits.span(), error))
}
