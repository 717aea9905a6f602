//! What users see of the expansions: in their documentation, and in a backtrace.

use crate::cargo::{Target, run};
use std::fs;
use std::path::Path;

/// The text of each page in the folder and below it.
fn pages(folder: &Path) -> Vec<String> {
    let read = |path: &Path| match path.extension() {
        None => pages(path),
        Some(extension) if extension == "html" => vec![without_tags(&fs::read_to_string(path).unwrap())],
        Some(_) => Vec::new(),
    };
    fs::read_dir(folder).unwrap().flat_map(|entry| read(&entry.unwrap().path())).collect()
}

fn without_tags(html: &str) -> String {
    let text: String = html.split('<').filter_map(|piece| Some(piece.split_once('>')?.1)).collect();
    text.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&")
}

#[test]
fn the_documentation_has_the_users_names_and_none_of_ours() {
    let target = Target::lock();
    run(&mut target.cargo("doc --no-deps --lib --package visible"));
    let text = pages(&target.file("doc/visible")).join("\n");

    let hidden: Vec<_> = text.split_whitespace().filter(|word| word.contains("__")).collect();
    assert!(hidden.is_empty(), "{hidden:?}");
    let expected = [
        "pub trait Body: Sync",
        "impl Body for Ship",
        "impl Body for Vec<f32>",
        "pub fn collide(striker: &dyn Body, target: &dyn Body) -> String",
        "collide::try_call(striker, target)",
        "hail::try_call(vessel, greeting)",
        "greeting: &",
        "bodies: &[&dyn Body]",
        "pub fn orbit<T>(satellite: &dyn Body, period: T) -> String",
        "observer: impl Fn(&T)",
        "pub fn track(&self, contact: &dyn Body) -> String",
        "sector: &",
    ];
    for line in expected {
        assert!(text.contains(line), "`{line}` is not in:\n{text}");
    }
}

#[test]
#[ignore = "slow"]
fn a_backtrace_in_a_release_build_names_each_function_and_its_methods_types() {
    let text = run(&mut Target::lock().cargo("run --release --package visible"));
    for symbol in ["collide_Asteroid_Ship", "orbit_Asteroid", "track_Ship"] {
        assert!(text.contains(symbol), "`{symbol}` is not in:\n{text}");
    }
}
