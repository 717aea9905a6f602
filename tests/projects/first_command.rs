//! A newcomer does not wait long for the first command in the README.

use crate::cargo::{CHECKOUT, Target, run};
use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

const MAX_CRATES: usize = 15;

#[test]
fn the_first_command_builds_few_crates() {
    let readme = fs::read_to_string(Path::new(CHECKOUT).join("README.md")).unwrap();
    let arguments = readme.lines().find_map(|line| line.strip_prefix("cargo ")).expect("the README has a command");
    let text = run(Target::lock().cargo(arguments).arg("--message-format=json").current_dir(CHECKOUT));
    assert!(text.contains("Paper wins"), "`cargo {arguments}` did not play the game:\n{text}");

    // Cargo also reports what is built already, so the count is that of a clean build.
    let artifacts = text.lines().filter(|line| field(line, "reason") == Some("compiler-artifact"));
    let crates: BTreeSet<_> = artifacts.map(|line| field(line, "package_id").expect(line)).collect();
    assert!(crates.iter().any(|id| id.contains("dispatch-runtime")), "the library was not counted:\n{text}");
    assert!(crates.len() <= MAX_CRATES, "`cargo {arguments}` builds {} crates: {crates:#?}", crates.len());
}

/// The value of a field in one of cargo's JSON messages, if it is a string. It ends at the first quote.
fn field<'a>(message: &'a str, name: &str) -> Option<&'a str> {
    message.split_once(&format!(r#""{name}":""#))?.1.split('"').next()
}
