//! Running cargo and the programs that it builds.

use std::env::consts::EXE_SUFFIX;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;

pub const CHECKOUT: &str = env!("CARGO_MANIFEST_DIR");

/// The target directory that all the tests share, so that `syn` is built once.
///
/// One test has it at a time, because builds with different settings write their programs to one path.
pub struct Target {
    path: PathBuf,
    _lock: File,
}

impl Target {
    pub fn lock() -> Self {
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("projects");
        fs::create_dir_all(&path).unwrap();
        let lock = File::create(path.join("lock")).unwrap();
        lock.lock().unwrap();
        Self { path, _lock: lock }
    }

    /// Cargo in the workspace of the fixtures. The arguments are split at spaces.
    pub fn cargo(&self, arguments: &str) -> Command {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(arguments.split_whitespace()).current_dir(Path::new(CHECKOUT).join("tests/fixtures"));
        cargo.env("CARGO_TARGET_DIR", &self.path).env("CARGO_TERM_COLOR", "never");
        cargo
    }

    pub fn file(&self, path: &str) -> PathBuf {
        self.path.join(path)
    }

    pub fn program(&self, path: &str) -> PathBuf {
        self.file(&format!("{path}{EXE_SUFFIX}"))
    }
}

/// Whether the command succeeded, and all that it printed.
#[track_caller]
pub fn attempt(command: &mut Command) -> (bool, String) {
    let output = command.output().unwrap_or_else(|error| panic!("cannot start {command:?}: {error}"));
    (output.status.success(), String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned())
}

/// Asserts that the command succeeds with no warning, and returns all that it printed.
#[track_caller]
pub fn run(command: &mut Command) -> String {
    let (succeeded, text) = attempt(command);
    assert!(succeeded, "{command:?} failed:\n{text}");
    assert!(warnings(&text).next().is_none(), "{command:?} warned:\n{text}");
    text
}

/// The warnings that say something about the project.
pub fn warnings(text: &str) -> impl Iterator<Item = &str> {
    text.lines().filter(|line| line.starts_with("warning") && !line.contains("spurious network error"))
}
