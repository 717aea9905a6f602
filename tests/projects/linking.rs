//! One program of several crates gives the same answers however it is built and linked.

use crate::cargo::{Target, run};
use std::fs;
use std::process::Command;

/// Builds `linked` with these settings of the profile and these options of rustc, runs it, and returns its bytes.
#[track_caller]
fn build_and_run(profile: &str, settings: &[&str], options: &str) -> Vec<u8> {
    let target = Target::lock();
    let mut cargo = target.cargo(&format!("rustc --package tournament --bin linked --profile {profile}"));
    cargo.args(settings.iter().map(|setting| format!("--config=profile.{profile}.{setting}")));
    run(cargo.arg("--").args(options.split_whitespace()));

    let program = target.program(if profile == "dev" { "debug/linked" } else { "release/linked" });
    run(&mut Command::new(&program));
    fs::read(program).unwrap()
}

const THIN: &[&str] = &["lto='thin'", "codegen-units=256", "panic='abort'"];
const FAT: &[&str] = &["lto='fat'", "codegen-units=1"];

#[test]
fn debug() {
    build_and_run("dev", &[], "");
}

#[test]
#[ignore = "slow"]
fn release() {
    build_and_run("release", &[], "");
}

#[test]
#[ignore = "slow"]
fn thin_lto_with_many_units_and_abort() {
    build_and_run("release", THIN, "");
}

#[test]
#[ignore = "slow"]
fn fat_lto_with_one_unit() {
    build_and_run("release", FAT, "");
}

/// Here rustc links with its own lld, unless it is told not to.
#[cfg(all(target_arch = "x86_64", target_os = "linux", target_env = "gnu"))]
mod linkers {
    use super::{FAT, build_and_run};

    const BUILDS: [(&str, &[&str]); 3] = [("dev", &[]), ("release", &[]), ("release", FAT)];

    fn is_from_lld(program: &[u8]) -> bool {
        const SIGNATURE: &[u8] = b"Linker: LLD";
        program.windows(SIGNATURE.len()).any(|window| window == SIGNATURE)
    }

    #[test]
    #[ignore = "slow"]
    fn gnu_ld() {
        for (profile, settings) in BUILDS {
            assert!(!is_from_lld(&build_and_run(profile, settings, "-C linker-features=-lld")));
        }
    }

    #[test]
    #[ignore = "slow"]
    fn lld_folding_identical_code() {
        for (profile, settings) in BUILDS {
            let [safe, all] = ["safe", "all"]
                .map(|level| build_and_run(profile, settings, &format!("-C link-arg=-Wl,--icf={level}")));
            assert!(is_from_lld(&all));
            assert!(profile != "dev" || all.len() < safe.len(), "nothing was folded");
        }
    }
}
