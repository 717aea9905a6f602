//! The files of a crate, and which of them a path leads to.

use crate::source::Source;

pub struct File {
    /// From the crate's `src`.
    pub name: String,
    pub source: Source,
    parent: Option<usize>,
    children: Vec<(String, usize)>,
}

/// Each file is followed by the modules that it declares, in order. Files go by their places here.
pub struct Tree(pub Vec<File>);

impl Tree {
    pub fn new(read: impl Fn(&str) -> Option<String>) -> Self {
        let mut tree = Self(Vec::new());
        tree.load(&read, None, "", "lib.rs".to_owned()).expect("a crate has a `lib.rs`");
        tree
    }

    fn load(
        &mut self,
        read: &impl Fn(&str) -> Option<String>,
        parent: Option<usize>,
        folder: &str,
        name: String,
    ) -> Option<usize> {
        let (file, source) = (self.0.len(), Source::new(&read(&name)?));
        let modules = source.modules.clone();
        self.0.push(File { name, source, parent, children: Vec::new() });
        for module in modules {
            // One with neither file has a `#[path]` out of `src`, and is a test.
            let names = [format!("{folder}{module}.rs"), format!("{folder}{module}/mod.rs")];
            let child =
                names.into_iter().find_map(|name| self.load(read, Some(file), &format!("{folder}{module}/"), name));
            self.0[file].children.extend(child.map(|child| (module, child)));
        }
        Some(file)
    }

    pub fn is_within(&self, file: usize, ancestor: usize) -> bool {
        file == ancestor || self.0[file].parent.is_some_and(|parent| self.is_within(parent, ancestor))
    }

    /// The files that may define what a path names. There are none if it is another crate's, and more than one
    /// only behind globs. A re-export is followed, since the file that makes it adds nothing.
    pub fn resolve(&self, file: usize, path: &[String]) -> Vec<usize> {
        self.follow(file, path, false, &[])
    }

    /// `is_inside` says that the path has named this file's module, so that its next word cannot be a crate.
    /// `taken` has the imports that led here. None is taken twice, as `use x::x` would be.
    fn follow(&self, file: usize, path: &[String], is_inside: bool, taken: &[(usize, usize)]) -> Vec<usize> {
        let File { source, parent, children, .. } = &self.0[file];
        let [first, rest @ ..] = path else { return vec![file] };
        let module = match first.as_str() {
            "crate" => Some(0),
            "self" => Some(file),
            "super" => *parent,
            _ => children.iter().find(|(name, _)| name == first).map(|&(_, child)| child),
        };
        if let Some(module) = module {
            return self.follow(module, rest, true, taken);
        }
        let imports = source.imports.iter().enumerate().filter(|&(index, _)| !taken.contains(&(file, index)));
        let name = if imports.clone().any(|(_, (name, _))| name == first) { first } else { "*" };
        let through = |(index, (_, import)): (usize, &(String, Vec<String>))| {
            self.follow(
                file,
                &[&import[..], if name == "*" { path } else { rest }].concat(),
                false,
                &[taken, &[(file, index)]].concat(),
            )
        };
        let found = imports.filter(|(_, (other, _))| other == name).flat_map(through);
        // What no import names may be the file's own.
        found.chain((is_inside && name == "*").then_some(file)).collect()
    }
}
