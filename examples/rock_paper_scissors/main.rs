//! Rock, paper, scissors by multiple dispatch. The rules are in `game.rs`, and `well.rs` adds a fourth shape.
//!
//! ```text
//! cargo run --example rock_paper_scissors
//! cargo run --example rock_paper_scissors -- rock paper
//! ```

// The rules read best one to a line.
#[rustfmt::skip]
mod game;
#[rustfmt::skip]
mod well;

#[path = "../support/mod.rs"]
mod support;
#[cfg(test)]
mod tests;

use game::{Paper, Rock, Shape, make, play};
use multidispatch::Type;
use std::env;
use std::hash::{BuildHasher, RandomState};
use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

const USAGE: &str = "Usage: rock_paper_scissors [SHAPE SHAPE]";
const RANDOM_ROUNDS: usize = 5;

fn main() -> ExitCode {
    let args: Vec<String> = env::args_os().skip(1).map(|arg| arg.to_string_lossy().into_owned()).collect();
    support::finish(run(&args, &mut io::stdout()), io::stderr())
}

fn run(args: &[String], out: &mut impl Write) -> io::Result<()> {
    if args.iter().any(|arg| arg == "-h" || arg == "--help") {
        return writeln!(out, "Plays one round, or with no shapes shows the whole game.\n\n{}", usage());
    }
    match args {
        [] => tour(out),
        [a, b] => writeln!(out, "{}", round(shape_named(a)?, shape_named(b)?)),
        _ => Err(bad_arguments(&format!("a round takes two shapes, not {}", args.len()))),
    }
}

/// Every shape in the program, whichever module or crate it comes from.
fn shapes() -> Vec<Type<dyn Shape>> {
    Type::of::<dyn Shape>().concrete_subtypes()
}

fn shape_named(word: &str) -> io::Result<Type<dyn Shape>> {
    let mut name = word.to_ascii_lowercase();
    if let Some(initial) = name.get_mut(..1) {
        initial.make_ascii_uppercase();
    }
    let shape = Type::<dyn Shape>::named(&name).filter(|shape| shape.is_concrete());
    shape.ok_or_else(|| bad_arguments(&format!("unknown shape {word:?}")))
}

fn outcome(a: Type<dyn Shape>, b: Type<dyn Shape>) -> &'static str {
    play(&*make(a), &*make(b))
}

fn round(a: Type<dyn Shape>, b: Type<dyn Shape>) -> String {
    format!("{a} against {b}: {}", outcome(a, b))
}

fn tour(out: &mut impl Write) -> io::Result<()> {
    let shapes = shapes();
    writeln!(out, "{}", row("", shapes.iter().map(|shape| shape.name())))?;
    for &a in &shapes {
        writeln!(out, "{}", row(&a.name(), shapes.iter().map(|&b| outcome(a, b).to_owned())))?;
    }

    writeln!(out, "\nSome random rounds:")?;
    // Each `RandomState` has new keys, which is random enough for a game and needs no other crate.
    let random_shape = || shapes[RandomState::new().hash_one(0) as usize % shapes.len()];
    for _ in 0..RANDOM_ROUNDS {
        writeln!(out, "  {}", round(random_shape(), random_shape()))?;
    }

    let method = play::which(&Rock, &Paper).map_err(io::Error::other)?;
    writeln!(out, "\nNo rule is written for play(Rock, Paper). A symmetric one runs, with the shapes swapped:")?;
    writeln!(out, "  {method}")
}

fn row(heading: &str, cells: impl Iterator<Item = String>) -> String {
    let cells: String = cells.map(|cell| format!("{cell:16}")).collect();
    format!("{heading:10}{}", cells.trim_end())
}

fn usage() -> String {
    let names: Vec<_> = shapes().iter().map(|shape| shape.name().to_lowercase()).collect();
    format!("{USAGE}\nShapes, in any letter case: {}", names.join(", "))
}

fn bad_arguments(problem: &str) -> io::Error {
    io::Error::new(ErrorKind::InvalidInput, format!("{problem}\n\n{}", usage()))
}
