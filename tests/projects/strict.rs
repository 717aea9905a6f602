//! The expansions under strict lints, shadowed names and each edition.

use crate::cargo::{Target, run};

const EDITIONS: &str = "--package strict-2018 --package strict-2021 --package strict-2024";

#[test]
fn every_form_builds_in_silence_and_works() {
    let text = run(&mut Target::lock().cargo(&format!("test --lib {EDITIONS}")));
    assert_eq!(text.matches("test methods::each_method_runs ... ok").count(), 3, "{text}");
}

#[test]
#[ignore = "needs clippy"]
fn no_fixture_trips_clippy() {
    run(&mut Target::lock().cargo("clippy --workspace --all-targets"));
}

#[test]
#[ignore = "slow"]
fn no_form_trips_rustdoc() {
    run(&mut Target::lock().cargo("doc --no-deps --document-private-items --package strict-2024"));
}
