//! What the compiler says to programs that it must refuse: honest mistakes, and attempts to cheat.
//!
//! Each wrong line ends in `// error`, or in `// 2 errors`. After a change of wording, run this with
//! `TRYBUILD=overwrite` and read the difference. `tests/repaired` follows the advice of each error.

use std::collections::BTreeMap;
use std::io::Write;
use std::path::Path;
use std::process::Command;
use std::{env, fs, io};

/// The wording of the compiler's errors changes from one release to the next.
const COMPILER: &str = "rustc 1.95.";
const FOLDERS: &[&str] = &[
    "tests/ui/mistakes",
    "tests/ui/cheats",
    #[cfg(feature = "number")]
    "tests/ui/number",
];

#[test]
fn the_compiler_says_what_is_recorded() {
    let rustc = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into())).arg("--version").output().unwrap();
    let version = String::from_utf8(rustc.stdout).unwrap();
    if !version.starts_with(COMPILER) {
        // The harness would hide an `eprintln!`.
        writeln!(io::stderr(), "skipped: the errors were recorded with {COMPILER}*, not {}", version.trim()).unwrap();
        return;
    }
    let cases = trybuild::TestCases::new();
    for folder in FOLDERS {
        cases.compile_fail(format!("{folder}/*.rs"));
    }
}

/// A file holds many cases, so a fresh recording could hide one that has begun to compile.
#[test]
fn the_recorded_errors_are_on_the_marked_lines() {
    let entries = FOLDERS.iter().flat_map(|folder| fs::read_dir(folder).unwrap());
    for path in entries.map(|entry| entry.unwrap().path()).filter(|path| path.extension() == Some("rs".as_ref())) {
        let errors = fs::read_to_string(path.with_extension("stderr")).unwrap();
        assert_eq!(recorded(&errors), marked(&path), "errors by line in {}", path.display());
        assert!(!errors.contains("$RUST"), "the errors of {} depend on whether rust-src is there", path.display());
    }
}

fn marked(path: &Path) -> BTreeMap<usize, usize> {
    let count = |line: &str| match line.rsplit_once("// ")?.1 {
        "error" => Some(1),
        mark => mark.strip_suffix(" errors")?.parse().ok(),
    };
    let source = fs::read_to_string(path).unwrap();
    (1..).zip(source.lines()).filter_map(|(number, line)| Some((number, count(line)?))).collect()
}

/// After each error's message comes `--> file:line:column`.
fn recorded(errors: &str) -> BTreeMap<usize, usize> {
    let mut counts = BTreeMap::new();
    for error in format!("\n{errors}").split("\nerror").skip(1) {
        let place = error.lines().find(|line| line.trim_start().starts_with("--> "));
        let line = place.and_then(|place| place.rsplit(':').nth(1)?.parse().ok());
        *counts.entry(line.unwrap_or_else(|| panic!("an error is not at the user's code{error}"))).or_default() += 1;
    }
    counts
}
