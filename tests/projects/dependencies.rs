//! Unusual ways to depend on the library, and on crates that use it.

use crate::cargo::{CHECKOUT, Target, attempt, run};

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

#[test]
fn a_user_builds_one_syn_and_meets_no_upper_cap() {
    let target = Target::lock();
    let tree = run(&mut target.cargo("tree --package game@1 --prefix none"));
    let versions: Vec<_> = tree.lines().filter_map(|line| line.strip_prefix("syn v")).collect();
    assert!(!versions.is_empty() && versions.iter().all(|version| version.starts_with("3.")), "{tree}");

    let manifests = run(target.cargo("metadata --no-deps --format-version 1").current_dir(CHECKOUT));
    let requirements: Vec<_> = manifests.split(r#""req":""#).skip(1).flat_map(|rest| rest.split('"').next()).collect();
    let our_own = format!("={}", env!("CARGO_PKG_VERSION"));
    let is_open = |requirement: &&str| requirement.starts_with(['^', '*']) && !requirement.contains(',');
    assert!(
        !requirements.is_empty() && requirements.iter().all(|one| is_open(one) || *one == our_own),
        "{requirements:?}"
    );
}
