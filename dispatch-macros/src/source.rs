//! Tokens as a person would type them, for messages.

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use quote::ToTokens;

/// Good for types and paths. It is the same for equal tokens, however they were spaced.
pub fn text(tokens: &impl ToTokens) -> String {
    let mut words = Vec::new();
    split(tokens.to_token_stream(), &mut words);
    let mut text = String::new();
    let mut previous = "";
    for word in &words {
        if needs_space(previous, word) {
            text.push(' ');
        }
        text.push_str(word);
        previous = word;
    }
    text
}

fn split(tokens: TokenStream, words: &mut Vec<String>) {
    // The first half of a lifetime, a `::` or a `->`.
    let mut prefix = String::new();
    for token in tokens {
        match token {
            TokenTree::Group(group) => {
                let (open, close) = match group.delimiter() {
                    Delimiter::Parenthesis => (Some("("), Some(")")),
                    Delimiter::Brace => (Some("{"), Some("}")),
                    Delimiter::Bracket => (Some("["), Some("]")),
                    Delimiter::None => (None, None),
                };
                words.extend(open.map(String::from));
                split(group.stream(), words);
                words.extend(close.map(String::from));
            }
            TokenTree::Punct(punct)
                if prefix.is_empty() && punct.spacing() == Spacing::Joint && "':-".contains(punct.as_char()) =>
            {
                prefix.push(punct.as_char());
            }
            other => words.push(std::mem::take(&mut prefix) + &other.to_string()),
        }
    }
}

fn needs_space(previous: &str, next: &str) -> bool {
    let is_word = |word: &str| word.starts_with(|first: char| first.is_alphanumeric() || "_'\"".contains(first));
    let is_operator = |word: &str| ["+", "->", "="].contains(&word);
    let leads = ["mut", "const", "dyn", "as", ",", ";", ":"].contains(&previous) || previous.starts_with('\'');
    !previous.is_empty()
        && ![",", ";", ":", ">", ")", "]"].contains(&next)
        && (leads
            || is_operator(previous)
            || is_operator(next)
            || (is_word(next) && (is_word(previous) || [">", ")", "]"].contains(&previous))))
}

#[cfg(test)]
mod tests {
    #[test]
    fn types_read_as_they_are_typed() {
        for typed in [
            "&'a mut Vec<(u8, [f64; 3])>",
            "&mut [&'static str]",
            "Box<dyn for<'a> Fn(&'a str) -> ::std::string::String + Send>",
            "<T as Iterator>::Item",
            "&(dyn Iterator<Item = u8> + 'a)",
            "*const Point<f64, 2>",
            "fn(#[rest] all: &[u8]) -> u8",
        ] {
            assert_eq!(super::text(&syn::parse_str::<syn::Type>(typed).unwrap()), typed);
        }
    }
}
