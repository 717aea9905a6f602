//! The names of types, as people read them.

use super::graph::graph;
use super::info::TypeInfo;
use std::any::TypeId;
use std::collections::HashMap;

pub(crate) const UNNAMED: &str = "<unnamed type>";

impl TypeInfo {
    /// The name with module paths, if there is one.
    pub(crate) fn path(&self) -> Option<String> {
        if let Some(name) = self.name {
            let name = name();
            return Some(name.strip_prefix("dyn ").unwrap_or(name).to_owned());
        }
        let boxed = graph().boxed(self.id)?;
        Some(format!("{}<dyn {}{}>", boxed.pointer, boxed.of.path()?, boxed.markers))
    }

    /// For an instance of a generic type, the path before its parameters.
    pub(crate) fn generic(&self) -> Option<&'static str> {
        Some(self.name?().split_once('<')?.0)
    }

    /// Whether this could be an instance of an open generic type, as far as its name shows.
    pub(crate) fn may_be_open(&self) -> bool {
        let generic = |info: &Self| info.generic().map(shorten);
        graph().open.iter().any(|open| self.path().is_none() || generic(open) == generic(self))
    }

    pub(crate) fn name(&self) -> String {
        self.path().map_or_else(|| UNNAMED.to_owned(), |path| shorten(&path))
    }
}

/// Sorts by name, and by path among equal names.
pub(crate) fn sort(types: &mut [&'static TypeInfo]) {
    types.sort_by_cached_key(|info| (info.name(), info.path(), info.id));
}

/// Removes the module path from every name in a type.
pub(crate) fn shorten(path: &str) -> String {
    let mut short = String::with_capacity(path.len());
    let mut pieces = path.split("::").peekable();
    while let Some(piece) = pieces.next() {
        short.push_str(piece);
        if pieces.peek().is_some() {
            short.truncate(start_of_last_segment(&short));
        }
    }
    short
}

/// A segment may be `name`, `name<T>`, `<T as Trait>` or `{{closure}}`.
fn start_of_last_segment(text: &str) -> usize {
    let mut depth = 0;
    for (index, char) in text.char_indices().rev() {
        match char {
            '>' if !text[..index].ends_with('-') => depth += 1,
            '<' if depth > 0 => depth -= 1,
            _ if depth > 0 || !char.is_ascii() || char.is_alphanumeric() || "_{}#".contains(char) => {}
            _ => return index + char.len_utf8(),
        }
    }
    0
}

/// Names the types of one message: briefly, but in full where two would read the same.
pub(crate) struct Names {
    /// For each short name, the only type that has it.
    owners: HashMap<String, Option<TypeId>>,
}

impl Names {
    pub(crate) fn new(types: impl IntoIterator<Item = &'static TypeInfo>) -> Self {
        let mut owners = HashMap::new();
        for info in types {
            let owner = owners.entry(info.name()).or_insert(Some(info.id));
            owner.take_if(|id| *id != info.id);
        }
        Self { owners }
    }

    pub(crate) fn of(&self, info: &TypeInfo) -> String {
        let name = info.name();
        match self.owners.get(&name) {
            Some(None) => info.path().unwrap_or(name),
            _ => name,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::shorten;

    #[test]
    fn shortening_removes_every_path() {
        for (path, short) in [
            ("u8", "u8"),
            ("a::b::Point<f64, 2>", "Point<f64, 2>"),
            ("a::Pair<alloc::vec::Vec<alloc::string::String>>", "Pair<Vec<String>>"),
            ("&[a::Größe; 4]", "&[Größe; 4]"),
            ("(a::A, &mut b::B)", "(A, &mut B)"),
            ("alloc::boxed::Box<dyn a::Shape + core::marker::Send>", "Box<dyn Shape + Send>"),
            ("fn(a::A) -> b::B", "fn(A) -> B"),
            ("a::main::{{closure}}::Local", "Local"),
            ("a::Wrap<<a::A as b::B<fn() -> u8>>::run::Local>", "Wrap<Local>"),
            ("a::Outer<_>::method::Local", "Local"),
            ("größe::Maß", "Maß"),
        ] {
            assert_eq!(shorten(path), short);
        }
    }
}
