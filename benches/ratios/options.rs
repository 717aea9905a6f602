//! The command line.

use clap::{Arg, ArgAction, Command, value_parser};
use std::path::PathBuf;

pub struct Options {
    filters: Vec<String>,
    skipped: Vec<String>,
    pub list: bool,
    pub chart: PathBuf,
    pub alone: Option<String>,
    pub calls: usize,
}

impl Options {
    /// `None` under `cargo test`, which runs a benchmark without `--bench`.
    pub fn parse() -> Option<Self> {
        if !std::env::args().any(|argument| argument == "--bench") {
            return None;
        }
        let mut matches = command().get_matches();
        Some(Self {
            filters: matches.remove_many("FILTER").into_iter().flatten().collect(),
            skipped: matches.remove_many("skip").into_iter().flatten().collect(),
            list: matches.get_flag("list"),
            chart: matches.remove_one("chart").expect("it has a default"),
            alone: matches.remove_one("alone"),
            calls: matches.remove_one("calls").expect("it has a default"),
        })
    }

    pub fn chooses(&self, case: &str) -> bool {
        let matches = |filters: &[String]| filters.iter().any(|filter| case.contains(filter));
        (self.filters.is_empty() || matches(&self.filters)) && !matches(&self.skipped)
    }
}

fn command() -> Command {
    let flag = |name: &'static str| Arg::new(name).long(name).action(ArgAction::SetTrue);
    let option = |name: &'static str, value: &'static str| Arg::new(name).long(name).value_name(value);
    Command::new("ratios").about("Measures multidispatch against its rivals, and prints Markdown tables").args([
        Arg::new("FILTER").action(ArgAction::Append).help("Run only the cases whose names contain one of these"),
        option("skip", "FILTER").action(ArgAction::Append).help("Leave out the cases whose names contain this"),
        flag("list").help("Print the names of the cases, and run none"),
        option("chart", "FILE")
            .value_parser(value_parser!(PathBuf))
            .default_value(concat!(env!("CARGO_TARGET_TMPDIR"), "/ratios.svg"))
            .help("Where to save the SVG chart of the `pairs` cases"),
        option("alone", "CONTESTANT").help("Run only this contestant, untimed, inside the function `run_alone`"),
        option("calls", "COUNT")
            .value_parser(value_parser!(usize))
            .default_value("1048576")
            .help("How many calls --alone makes"),
        flag("bench").help("Measure; `cargo bench` passes this"),
    ])
}
