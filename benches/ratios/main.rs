//! Measures multidispatch against its rivals, and prints each figure as a ratio, in Markdown tables.
//!
//! ```text
//! cargo bench --all-features --bench ratios
//! cargo bench --all-features --bench ratios -- 'pairs/16' --chart pairs.svg
//! cargo bench --all-features --bench ratios -- --skip '10,000' --skip build/
//! cargo bench --all-features --bench ratios -- --help
//! ```
//!
//! The groups `large`, `memory`, `first call` and `build` compile generated programs, which takes minutes.
//!
//! To count the instructions of one contestant, give callgrind the program that `cargo bench` names:
//!
//! ```text
//! valgrind --tool=callgrind --toggle-collect='*run_alone' PROGRAM --bench 'pairs/16 types/runs' --alone visitor
//! ```
//!
//! To add cases, write a function that hands them to a [`Bench`], and list it in [`GROUPS`].

mod bench;
mod blocks;
mod by_type_id;
mod calls;
mod chart;
mod dynamic;
mod foreign;
mod generated;
mod heap;
mod many;
mod memory;
mod numbers;
mod options;
mod pairs;
mod parameters;
mod parry;
mod plain;
mod process;
mod row;
mod signatures;
mod threads;
mod timing;
#[path = "../workload/mod.rs"]
mod workload;

use bench::{Bench, Group, Results};
use options::Options;
use std::process::ExitCode;

const GROUPS: &[Group] = &[
    Group { name: "pairs", title: "A cached call with two arguments", run: pairs::run },
    Group { name: "parameters", title: "Other parameters", run: parameters::run },
    Group { name: "signatures", title: "Other signatures", run: signatures::run },
    Group { name: "dynamic", title: "Next methods, casts and run-time methods", run: dynamic::run },
    Group { name: "blocks", title: "Generic functions and `self`", run: blocks::run },
    Group { name: "foreign", title: "Other crates' traits", run: foreign::run },
    Group { name: "large", title: "A large program", run: generated::large::run },
    Group { name: "many", title: "256 types", run: many::run },
    Group { name: "threads", title: "Two threads", run: threads::run },
    Group { name: "parry", title: "Collision tests against parry", run: parry::run },
    Group { name: "numbers", title: "Mixed arithmetic", run: numbers::run },
    Group { name: "memory", title: "Memory", run: memory::run },
    Group { name: "first call", title: "The first call", run: generated::first_call::run },
    Group { name: "check", title: "Checking a function", run: generated::check::run },
    Group { name: "build", title: "Build time and size", run: generated::build::run },
];

fn main() -> ExitCode {
    let Some(options) = Options::parse() else { return ExitCode::SUCCESS };
    let mut results = Results::default();
    GROUPS.iter().for_each(|group| Bench::run(group, &options, &mut results));
    let Results { rows, verdicts } = results;
    if options.list || options.alone.is_some() {
        return ExitCode::SUCCESS;
    }
    if rows.is_empty() && verdicts.is_empty() {
        eprintln!("No case was chosen. `--list` prints their names.");
        return ExitCode::SUCCESS;
    }

    println!("\n{} of {} targets hold.", verdicts.iter().filter(|&&holds| holds).count(), verdicts.len());

    let charted: Vec<_> = rows.iter().filter(|row| row.group == "pairs").collect();
    if !charted.is_empty() {
        if let Err(error) = chart::draw(&charted, &options.chart) {
            eprintln!("Cannot save the chart as {}: {error}", options.chart.display());
            return ExitCode::FAILURE;
        }
        eprintln!("The chart is in {}.", options.chart.display());
    }
    ExitCode::SUCCESS
}
