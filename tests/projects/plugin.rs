//! A `cdylib` and its host, each with a registry of its own. The host holds the assertions.

use crate::cargo::{Target, run};
use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::path::PathBuf;
use std::process::Command;

/// Returns the host and the plugin.
fn build(target: &Target) -> [PathBuf; 2] {
    run(&mut target.cargo("build --package plugins --bin host --example plugin"));
    [target.program("debug/host"), target.file(&format!("debug/examples/{DLL_PREFIX}plugin{DLL_SUFFIX}"))]
}

#[test]
fn values_and_types_cross_but_methods_do_not() {
    let target = Target::lock();
    let [host, plugin] = build(&target);
    run(Command::new(host).arg(plugin));
}

#[test]
#[ignore = "needs valgrind"]
fn no_crossing_touches_bad_memory() {
    let target = Target::lock();
    run(Command::new("valgrind").args(["--quiet", "--error-exitcode=1"]).args(build(&target)));
}
