//! A generated package of one program.

use crate::process::{ROOT, cargo, output};
use std::env::consts::EXE_SUFFIX;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

const HOME: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/generated");

#[derive(Clone, Copy)]
pub enum Profile {
    Debug,
    Release,
}

impl Profile {
    pub fn name(self) -> &'static str {
        match self {
            Self::Debug => "debug",
            Self::Release => "release",
        }
    }
}

pub struct Package {
    name: String,
    folder: PathBuf,
}

impl Package {
    /// A package that depends on multidispatch.
    pub fn ours(name: &str, source: &str) -> Self {
        Self::new(name, &format!("multidispatch = {{ path = {ROOT:?} }}"), source)
    }

    /// `dependencies` are lines of a manifest. Those that this workspace has too get the same versions.
    pub fn new(name: &str, dependencies: &str, source: &str) -> Self {
        let folder = Path::new(HOME).join(name);
        let manifest = format!(
            "[package]\nname = \"{name}\"\nedition = \"2024\"\n\n[dependencies]\n{dependencies}\n\n\
             [profile.release]\nstrip = true\n\n[workspace]\n"
        );
        fs::create_dir_all(folder.join("src")).unwrap();
        update(&folder.join("Cargo.toml"), &manifest);
        update(&folder.join("src/main.rs"), source);
        fs::copy(Path::new(ROOT).join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
        output(cargo(&folder).arg("fetch"));
        Self { name: name.to_owned(), folder }
    }

    /// Builds the program unless it is up to date, and returns its path.
    pub fn build(&self, profile: Profile) -> PathBuf {
        let target = Path::new(HOME).join("target");
        self.build_in(&target, profile);
        target.join(profile.name()).join(format!("{}{EXE_SUFFIX}", self.name))
    }

    /// Nanoseconds to build and link the program alone, with its dependencies ready but nothing of its own.
    pub fn time_own_build(&self, profile: Profile) -> f64 {
        Self::ours("dependencies", "fn main() {}\n").build(profile);
        let target = Path::new(HOME).join("target");
        _ = fs::remove_dir_all(target.join(profile.name()).join("incremental"));
        self.edit(|source| source);
        self.build_in(&target, profile)
    }

    /// Nanoseconds to build the program again, once a line has been inserted at the top.
    pub fn time_rebuild(&self, profile: Profile) -> f64 {
        self.build(profile);
        self.edit(|source| format!("// One more line.\n{source}"));
        self.build_in(&Path::new(HOME).join("target"), profile)
    }

    fn edit(&self, change: impl FnOnce(String) -> String) {
        let source = self.folder.join("src/main.rs");
        fs::write(&source, change(fs::read_to_string(&source).unwrap())).unwrap();
    }

    /// Nanoseconds to build the program and all its dependencies, which are already downloaded.
    pub fn time_clean_build(&self, profile: Profile) -> f64 {
        let target = self.folder.join("target");
        if target.exists() {
            fs::remove_dir_all(&target).unwrap();
        }
        self.build_in(&target, profile)
    }

    /// What the program prints.
    pub fn run(&self, profile: Profile) -> String {
        output(&mut Command::new(self.build(profile)))
    }

    /// Returns the nanoseconds that it took. The settings are Cargo's defaults, and no wrapper caches the compiler's work.
    fn build_in(&self, target: &Path, profile: Profile) -> f64 {
        let mut command = cargo(&self.folder);
        command.args(["build", "--offline", "--target-dir"]).arg(target);
        command.args(matches!(profile, Profile::Release).then_some("--release"));
        command.env_remove("CARGO_INCREMENTAL").env("RUSTC_WRAPPER", "");
        let start = Instant::now();
        output(&mut command);
        start.elapsed().as_secs_f64() * 1e9
    }
}

/// Leaves a file alone if it is right already, so that cargo does not build it again.
fn update(path: &Path, text: &str) {
    if !fs::read_to_string(path).is_ok_and(|old| old == text) {
        fs::write(path, text).unwrap();
    }
}
