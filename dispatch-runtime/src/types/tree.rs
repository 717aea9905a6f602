//! A part of the hierarchy as text, DOT or Mermaid.

use super::graph::{IdMap, graph};
use super::info::TypeInfo;
use super::name::{self, Names};
use std::fmt::{self, Write};

/// The most lines of a subtree that the text repeats.
const MOST_REPEATED: usize = 12;

/// A type and the known types under it, from [`Type::tree`](crate::Type::tree).
///
/// It displays as an indented tree with a type on each line, where a type with two parents shows
/// under both. A large subtree shows once, and after that is marked `(see above)`. In the graphs
/// each type shows once, and abstract types have rounded shapes.
///
/// ```
/// use multidispatch::{Type, abstract_type, subtype};
///
/// #[abstract_type] trait Shape {}
/// #[subtype(Shape)] struct Rock;
/// #[subtype(Shape)] struct Paper;
///
/// assert_eq!(Type::of::<dyn Shape>().tree().to_string(), "Shape\n├── Paper\n└── Rock");
/// ```
#[derive(Clone, Debug)]
pub struct Tree {
    /// By name.
    nodes: Vec<Node>,
    root: usize,
}

#[derive(Clone, Debug)]
struct Node {
    name: String,
    is_abstract: bool,
    children: Vec<usize>,
}

impl Tree {
    pub(super) fn new(root: &'static TypeInfo) -> Self {
        let mut types = graph().under(root);
        name::sort(&mut types);
        let names = Names::new(types.iter().copied());
        let places: IdMap<usize> = types.iter().enumerate().map(|(place, info)| (info.id, place)).collect();
        let node = |info: &&TypeInfo| Node { name: names.of(info), is_abstract: info.is_abstract(), children: vec![] };
        let mut nodes: Vec<Node> = types.iter().map(node).collect();
        for (child, info) in types.iter().enumerate() {
            for parent in info.parents().iter().filter_map(|parent| places.get(&parent.id)) {
                nodes[*parent].children.push(child);
            }
        }
        Self { nodes, root: places[&root.id] }
    }

    /// The graph in Graphviz's DOT language, with an arrow from each type to each child.
    #[must_use]
    pub fn to_dot(&self) -> String {
        let node = |id, node: &Node| {
            let label = node.name.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;");
            let shape = if node.is_abstract { "ellipse" } else { "box" };
            format!("n{id} [label=\"{label}\", shape={shape}];")
        };
        self.to_graph("digraph types {", node, |parent, child| format!("n{parent} -> n{child};")) + "}\n"
    }

    /// The graph as a Mermaid flowchart, with an arrow from each type to each child.
    #[must_use]
    pub fn to_mermaid(&self) -> String {
        let node = |id, node: &Node| {
            let (open, close) = if node.is_abstract { ("([", "])") } else { ("[", "]") };
            format!("n{id}{open}\"{}\"{close}", mermaid_text(&node.name))
        };
        self.to_graph("flowchart TD", node, |parent, child| format!("n{parent} --> n{child}"))
    }

    fn to_graph(
        &self,
        head: &str,
        node: impl Fn(usize, &Node) -> String,
        arrow: impl Fn(usize, usize) -> String,
    ) -> String {
        let nodes = self.nodes.iter().enumerate();
        let arrows = nodes.clone().flat_map(|(id, node)| node.children.iter().map(move |&child| (id, child)));
        let lines = nodes.map(|(id, each)| node(id, each)).chain(arrows.map(|(parent, child)| arrow(parent, child)));
        lines.fold(format!("{head}\n"), |text, line| text + "    " + &line + "\n")
    }

    /// `lines` holds, for each type that has been written, how many lines are under it.
    fn write_children(
        &self,
        f: &mut fmt::Formatter<'_>,
        parent: usize,
        indent: &str,
        lines: &mut [usize],
    ) -> fmt::Result {
        let children = &self.nodes[parent].children;
        for &child in children {
            let (branch, trunk) =
                if Some(&child) == children.last() { ("└── ", "    ") } else { ("├── ", "│   ") };
            write!(f, "\n{indent}{branch}{}", self.nodes[child].name)?;
            if lines[child] > MOST_REPEATED {
                f.write_str(" (see above)")?;
            } else {
                self.write_children(f, child, &format!("{indent}{trunk}"), lines)?;
            }
        }
        lines[parent] = children.iter().map(|&child| lines[child]).fold(children.len(), usize::saturating_add);
        Ok(())
    }
}

/// Mermaid reads a label as Markdown and HTML, so each character that means something there
/// becomes an entity. An underscore inside a word means nothing.
fn mermaid_text(name: &str) -> String {
    let mut text = String::new();
    for (index, char) in name.char_indices() {
        let in_word =
            || name[..index].ends_with(char::is_alphanumeric) && name[index + 1..].starts_with(char::is_alphanumeric);
        if !char.is_ascii_punctuation() || char == ',' || (char == '_' && in_word()) {
            text.push(char);
        } else {
            write!(text, "#{};", u32::from(char)).expect("a `String` takes any text");
        }
    }
    text
}

impl fmt::Display for Tree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.nodes[self.root].name)?;
        self.write_children(f, self.root, "", &mut vec![0; self.nodes.len()])
    }
}
