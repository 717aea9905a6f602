//! Registration, where no Rust `main` has begun. `.ci/platforms` does the same for WebAssembly.

use crate::cargo::{CHECKOUT, Target, run};
use std::process::Command;

#[test]
fn a_call_before_main_is_right_or_fails() {
    run(&mut Target::lock().cargo("run --package startup"));
}

#[test]
#[ignore = "slow, and needs a C compiler"]
fn a_static_library_that_is_linked_whole_has_every_method() {
    let target = Target::lock();
    run(&mut target.cargo("rustc --release --package hosted --crate-type staticlib"));
    let (library, program) = (target.file("release/libhosted.a"), target.program("release/hosted-by-c"));
    let mut compiler = Command::new("cc");
    compiler.arg(format!("{CHECKOUT}/tests/fixtures/hosted/host.c")).arg("-o").arg(&program);
    run(compiler.arg("-Wl,--whole-archive").arg(library).args(["-Wl,--no-whole-archive", "-lm"]));
    run(&mut Command::new(program));
}

#[test]
fn a_rust_dylib_shares_its_registry_and_reports_methods_that_come_late() {
    let target = Target::lock();
    let text = run(&mut target.cargo("run --package dynamic"));
    assert!(text.contains("Sparks fly, Rock wins") && !text.contains("after the first call"), "{text}");
    let text = run(target.cargo("run --package dynamic").env("CALL_EARLY", ""));
    assert!(text.contains("has registered types or methods after the first call"), "{text}");
}
