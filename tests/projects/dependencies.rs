//! Unusual ways to depend on the library, and on crates that use it.

use crate::cargo::{Target, attempt, run};

#[test]
fn the_library_can_be_renamed_and_re_exported() {
    run(&mut Target::lock().cargo("run --bin reexported"));
}

#[test]
fn two_versions_of_a_crate_stay_apart() {
    run(&mut Target::lock().cargo("run --bin two_versions"));
}

#[test]
fn a_method_in_a_crate_that_nothing_names_is_missed_with_a_hint() {
    let (succeeded, text) = attempt(&mut Target::lock().cargo("run --bin unnamed"));
    assert!(!succeeded && text.contains("play(Rock, Scissors)") && text.contains("use that_crate as _;"), "{text}");
}
