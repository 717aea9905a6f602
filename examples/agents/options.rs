//! The command line.

use clap::{Arg, Command, value_parser};
use std::ffi::OsString;
use std::path::PathBuf;

/// A world with more agents than this has exploded.
pub const MAX_AGENTS: u32 = 1_000_000;
const MAX_STEPS: u32 = 100_000;

#[derive(Debug)]
pub struct Options {
    pub steps: u32,
    pub seed: u64,
    pub grass: u32,
    pub sheep: u32,
    pub wolves: u32,
    pub svg: Option<PathBuf>,
}

impl Options {
    /// The first argument is the name of the program.
    pub fn parse(args: impl IntoIterator<Item: Into<OsString> + Clone>) -> Result<Self, clap::Error> {
        let matches = command().try_get_matches_from(args)?;
        let number = |name| *matches.get_one(name).expect("it has a default");
        Ok(Self {
            steps: number("steps"),
            seed: *matches.get_one("seed").expect("it has a default"),
            grass: number("grass"),
            sheep: number("sheep"),
            wolves: number("wolves"),
            svg: matches.get_one("svg").cloned(),
        })
    }
}

fn command() -> Command {
    let option = |name, help| Arg::new(name).long(name).help(help);
    let number =
        |name, default, help| option(name, help).value_name("N").default_value(default).allow_negative_numbers(true);
    let up_to = |most: u32| value_parser!(u32).range(0..=i64::from(most));
    Command::new("agents").about("Runs a world of grass, sheep and wolves, and charts the three populations").args([
        number("steps", "1000", "Steps to run").value_parser(up_to(MAX_STEPS)),
        number("seed", "1", "Seed of the random numbers: the same seed gives the same run")
            .value_parser(value_parser!(u64)),
        number("grass", "1000", "Patches of grass").value_parser(up_to(MAX_AGENTS)),
        number("sheep", "100", "Sheep at the start").value_parser(up_to(MAX_AGENTS)),
        number("wolves", "50", "Wolves at the start").value_parser(up_to(MAX_AGENTS)),
        option("svg", "Also save the chart to this file").value_name("FILE").value_parser(value_parser!(PathBuf)),
    ])
}
