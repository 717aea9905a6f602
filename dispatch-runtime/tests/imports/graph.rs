//! Which files of a crate import from which.

use crate::tree::Tree;
use std::collections::{BTreeSet, VecDeque};

pub struct Graph {
    tree: Tree,
    /// For each file, those that it imports from.
    edges: Vec<BTreeSet<usize>>,
}

impl Graph {
    pub fn new(read: impl Fn(&str) -> Option<String>) -> Self {
        let tree = Tree::new(read);
        let edges = tree.0.iter().enumerate().map(|(index, file)| {
            let paths = file.source.imports.iter().map(|(_, path)| path).chain(&file.source.paths);
            paths.flat_map(|path| tree.resolve(index, path)).filter(|&other| other != index).collect()
        });
        Self { edges: edges.collect(), tree }
    }

    /// For each file, the shortest loop in which it is the first to be declared.
    pub fn loops(&self) -> Vec<String> {
        let shortest = |first: usize| {
            let (mut seen, mut ways) = (BTreeSet::new(), VecDeque::from([vec![first]]));
            while let Some(way) = ways.pop_front() {
                for &next in self.edges[way[way.len() - 1]].range(first..).filter(|&&next| seen.insert(next)) {
                    let way = [&way[..], &[next]].concat();
                    if next == first {
                        return Some(self.show(&way));
                    }
                    ways.push_back(way);
                }
            }
            None
        };
        (0..self.edges.len()).filter_map(shortest).collect()
    }

    /// A module comes after all that it contains, so it may import from those, and they not from it.
    pub fn forward_imports(&self) -> Vec<String> {
        let all = self.edges.iter().enumerate().flat_map(|(from, edges)| edges.iter().map(move |&to| (from, to)));
        let is_forward =
            |&(from, to): &_| self.tree.is_within(from, to) || (to > from && !self.tree.is_within(to, from));
        all.filter(is_forward).map(|(from, to)| self.show(&[from, to])).collect()
    }

    fn show(&self, files: &[usize]) -> String {
        files.iter().map(|&file| self.tree.0[file].name.as_str()).collect::<Vec<_>>().join(" -> ")
    }
}
