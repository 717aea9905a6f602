//! A new project outside the checkout, with this library as its one dependency, runs the game in the README.

use crate::cargo::{CHECKOUT, Target, attempt, run, warnings};
use std::path::{Path, PathBuf};
use std::process::{self, Command};
use std::{env, fs};

const VERSION: &str = env!("CARGO_PKG_VERSION");
const CRATES: [&str; 3] = ["multidispatch", "dispatch-macros", "dispatch-runtime"];

#[test]
#[ignore = "slow, and needs the checkout to be a git repository"]
fn from_a_git_url() {
    let project = Project::new("git");
    project.play_the_game(&format!("multidispatch = {{ git = 'file://{CHECKOUT}' }}"));
}

#[test]
#[ignore = "slow, and needs tar"]
fn from_the_packaged_archives() {
    let project = Project::new("archives");
    // Not the shared target directory: cargo would take what it built from an earlier archive as fresh.
    let mut package = Target::lock().cargo("package --allow-dirty");
    package.args(CRATES.map(|name| format!("--package={name}")));
    let (succeeded, text) = attempt(package.current_dir(CHECKOUT).env("CARGO_TARGET_DIR", &project.0));
    assert!(succeeded, "{text}");
    // Cargo also wishes for a licence and a home page.
    assert!(warnings(&text).all(|warning| warning.starts_with("warning: manifest has no")), "{text}");

    let mut dependencies = format!("multidispatch = '{VERSION}'\n[patch.crates-io]\n");
    for name in CRATES {
        run(Command::new("tar").arg("-xzf").arg(format!("package/{name}-{VERSION}.crate")).current_dir(&project.0));
        dependencies += &format!("{name} = {{ path = '{name}-{VERSION}' }}\n");
    }
    project.play_the_game(&dependencies);
}

/// A temporary folder.
struct Project(PathBuf);

impl Project {
    fn new(name: &str) -> Self {
        let path = env::temp_dir().join(format!("multidispatch-{name}-{}", process::id()));
        fs::create_dir_all(path.join("src")).unwrap();
        Self(path)
    }

    fn play_the_game(&self, dependencies: &str) {
        let manifest = format!("[package]\nname = 'newcomer'\nedition = '2024'\n[dependencies]\n{dependencies}");
        fs::write(self.0.join("Cargo.toml"), manifest).unwrap();
        fs::write(self.0.join("src/main.rs"), game()).unwrap();
        run(Target::lock().cargo("run").current_dir(&self.0));
    }
}

impl Drop for Project {
    fn drop(&mut self) {
        fs::remove_dir_all(&self.0).ok();
    }
}

/// The first Rust block of the README, as a reader would paste it.
fn game() -> String {
    let readme = fs::read_to_string(Path::new(CHECKOUT).join("README.md")).unwrap();
    let block = readme.lines().skip_while(|line| !line.starts_with("```rust")).skip(1);
    let game = block.take_while(|line| *line != "```").collect::<Vec<_>>().join("\n");
    assert!(game.contains("play("), "the first Rust block of the README is not the game:\n{game}");
    game
}
