//! The modules that one file declares and the paths that it names.

/// As written, such as `["super", "map", "Map"]`.
pub type Path = Vec<String>;

#[derive(Default)]
pub struct Source {
    /// Those with files of their own, in order.
    pub modules: Vec<String>,
    /// Each with the name that it brings into scope, which is `*` for a glob.
    pub imports: Vec<(String, Path)>,
    /// The paths outside `use` items.
    pub paths: Vec<Path>,
}

impl Source {
    /// An inline module counts as part of its file.
    pub fn new(text: &str) -> Self {
        let (mut source, tokens) = (Self::default(), tokens(text));
        // For each open brace, whether it is a module's.
        let mut braces = Vec::new();
        let mut rest = &tokens[..];
        while !rest.is_empty() {
            let depth = braces.iter().filter(|&&is_module| is_module).count();
            rest = match rest {
                ["mod", name, ";", rest @ ..] => {
                    source.modules.push(name.to_string());
                    rest
                }
                ["mod", _, "{", rest @ ..] => {
                    braces.push(true);
                    rest
                }
                ["{", rest @ ..] => {
                    braces.push(false);
                    rest
                }
                ["}", rest @ ..] => {
                    braces.pop();
                    rest
                }
                ["pub", "(", rest @ ..] => path(rest.strip_prefix(&["in"]).unwrap_or(rest)).1,
                ["use", rest @ ..] => source.use_tree(&[], rest, depth),
                ["::", rest @ ..] => path(rest).1,
                [first, "::", ..] if is_word(first) => {
                    let (path, rest) = path(rest);
                    source.paths.push(from_file(path, depth));
                    rest
                }
                _ => &rest[1..],
            };
        }
        source
    }

    /// Returns the tokens after the tree.
    fn use_tree<'a, 'b>(&mut self, prefix: &[String], tokens: &'a [&'b str], depth: usize) -> &'a [&'b str] {
        let (own, rest) = path(tokens);
        let mut path = [prefix, &own].concat();
        path.pop_if(|last| last == "self" && !prefix.is_empty());
        let (name, rest) = match rest {
            ["{", ..] => {
                let mut rest = rest;
                while let ["{" | ",", more @ ..] = rest {
                    rest = self.use_tree(&path, more, depth);
                }
                return &rest[1..];
            }
            ["*", rest @ ..] => ("*".to_owned(), rest),
            ["as", name, rest @ ..] => (name.to_string(), rest),
            _ if own.is_empty() => return rest,
            _ => (path[path.len() - 1].clone(), rest),
        };
        self.imports.push((name, from_file(path, depth)));
        rest
    }
}

/// The words of the path at the start, and the tokens after it and any `::` that follows.
fn path<'a, 'b>(mut tokens: &'a [&'b str]) -> (Path, &'a [&'b str]) {
    let mut path = Path::new();
    while let [word, rest @ ..] = tokens
        && is_word(word)
    {
        path.push(word.to_string());
        let Some(more) = rest.strip_prefix(&["::"]) else { return (path, rest) };
        tokens = more;
    }
    (path, tokens)
}

/// A path that is written this many inline modules deep, as it would be outside them.
fn from_file(mut path: Path, depth: usize) -> Path {
    path.iter_mut().take(depth).take_while(|word| *word == "super").for_each(|word| *word = "self".to_owned());
    path
}

fn is_word(token: &str) -> bool {
    token.starts_with(is_in_word)
}

fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

/// Words, `::` and other single characters, without comments, strings and character literals.
fn tokens(mut text: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    while let Some(first) = text.chars().next() {
        let len = ignored(text).unwrap_or_else(|| {
            let len = match first {
                _ if text.starts_with("::") => 2,
                _ if is_in_word(first) => text.len() - text.trim_start_matches(is_in_word).len(),
                _ => first.len_utf8(),
            };
            tokens.extend((!first.is_whitespace()).then_some(&text[..len]));
            len
        });
        text = &text[len..];
    }
    tokens
}

/// The length of the comment or literal at the start, if there is one.
fn ignored(text: &str) -> Option<usize> {
    let past = |from: usize, end: &str| Some(from + text[from..].find(end)? + end.len());
    let bytes = text.as_bytes();
    match bytes {
        [b'/', b'/', ..] => past(0, "\n").or(Some(text.len())),
        [b'/', b'*', ..] => {
            let mut at = 2;
            while !bytes[at..].starts_with(b"*/") {
                at += if bytes[at..].starts_with(b"/*") { ignored(&text[at..])? } else { 1 };
            }
            Some(at + 2)
        }
        [b'"', ..] => {
            let mut at = 1;
            while bytes[at] != b'"' {
                at += if bytes[at] == b'\\' { 2 } else { 1 };
            }
            Some(at + 1)
        }
        [b'\'', b'\\', ..] => past(3, "'"),
        [b'\'', ..] if text.chars().nth(2) == Some('\'') => past(1, "'"),
        _ => {
            let raw = ["r", "br", "cr"].iter().find_map(|prefix| text.strip_prefix(prefix))?;
            let string = raw.trim_start_matches('#').strip_prefix('"')?;
            past(text.len() - string.len(), &format!("\"{}", "#".repeat(raw.len() - string.len() - 1)))
        }
    }
}
