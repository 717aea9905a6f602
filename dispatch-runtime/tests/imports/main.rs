//! Imports run one way: no file depends on itself through others.

mod source;

mod tree;

mod graph;

use graph::Graph;
use std::fs;
use std::path::Path;

/// The graph of a crate in the workspace. `None` if it is not there, as in a package.
fn read(folder: &str) -> Option<Graph> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join(folder);
    folder.join("lib.rs").exists().then(|| Graph::new(|file| fs::read_to_string(folder.join(file)).ok()))
}

fn assert_none(faults: Vec<String>) {
    assert!(faults.is_empty(), "\n{}\n", faults.join("\n"));
}

#[test]
fn the_runtime_has_no_loop() {
    assert_none(read("src").unwrap().loops());
}

#[test]
fn a_module_of_the_runtime_imports_only_from_those_declared_before_it() {
    assert_none(read("src").unwrap().forward_imports());
}

#[test]
fn the_macros_have_no_loop() {
    assert_none(read("../dispatch-macros/src").map_or(Vec::new(), |graph| graph.loops()));
}

#[test]
fn the_numbers_have_no_loop() {
    // Beside a package there may be any other `src`.
    if read("../dispatch-macros/src").is_some() {
        assert_none(read("../src").unwrap().loops());
    }
}

/// A crate in which `b/d.rs` imports from `a.rs` and from `b/c.rs`, with some text added to one file.
fn planted(file: &str, text: &str) -> Graph {
    let files = [
        ("lib.rs", "mod a; pub(crate) mod b; pub use b::d::{D, D as Renamed};"),
        ("a.rs", "pub struct A;"),
        ("b/mod.rs", "mod c; pub mod d; pub use self::d::*;"),
        ("b/c.rs", "pub struct C;"),
        ("b/d.rs", "use crate::a::A; use super::c::C; pub struct D;"),
    ];
    Graph::new(|name| {
        let (_, source) = files.iter().find(|(other, _)| *other == name)?;
        Some(format!("{source}\n{}", if name == file { text } else { "" }))
    })
}

#[test]
fn a_planted_loop_is_found_however_it_is_written() {
    for text in [
        "use crate::b::d::D;",
        "use super::b::d;",
        "use crate::b::d::*;",
        "use crate::{a::A as Own, b::{d::{self}}};",
        "use {std::fmt, crate::b::d::D};",
        "use crate::D;",
        "use crate::Renamed;",
        "use crate::b::D;",
        "use crate::b; fn f(_: b::d::D) {}",
        "use crate::b as other; fn f(_: other::d::D) {}",
        "fn f<'a>(_: &'a str) -> char { crate::b::d::D::new::<u8>(); '\"' }",
        "fn f() { let _ = ('\"', '\\'', r#\"\"\"#, \"\\\\\", super::b::d::D); }",
        "macro_rules! m { () => { $crate::b::d::D }; }",
        "mod inner { use super::super::b::d::D; }",
        "mod inner { fn f() {} } use super::b::d::D;",
    ] {
        let graph = planted("a.rs", text);
        assert!(graph.loops().iter().any(|found| found == "a.rs -> b/d.rs -> a.rs"), "{text}: {:?}", graph.loops());
        assert!(graph.forward_imports().contains(&"a.rs -> b/d.rs".to_owned()), "{text}");
    }
    assert_eq!(planted("b/c.rs", "use super::d::D;").loops(), ["b/c.rs -> b/d.rs -> b/c.rs"]);
    assert_eq!(planted("lib.rs", "struct Top(a::A);").loops(), [""; 0]);
    assert_eq!(planted("b/mod.rs", "fn f(_: c::C) {}").forward_imports(), [""; 0]);
}

#[test]
fn a_forward_import_is_found_where_there_is_no_loop() {
    let graph = planted("a.rs", "use crate::b::c::C;");
    assert_eq!((graph.loops(), graph.forward_imports()), (vec![], vec!["a.rs -> b/c.rs".to_owned()]));
}

#[test]
fn what_only_looks_like_an_import_is_left_out() {
    for text in [
        "// use crate::b::d::D;",
        "/// See [`crate::b::d::D`].",
        "/* /* nested */ crate::b::d::D */",
        "const S: &str = \"\\\" crate::b::d::D\";",
        "const S: &str = r#\"\" crate::b::d::D\"#;",
        "pub(in crate::b) fn f() {} pub(super) fn g() {}",
        "mod inner { use super::*; use super::A; }",
        "fn f() -> impl Sized + use<> { ::b::d::D }",
    ] {
        let graph = planted("a.rs", text);
        assert_eq!([graph.loops(), graph.forward_imports()].concat(), [""; 0], "{text}");
    }
}
