//! Measures multidispatch against its rivals, and prints each figure as a ratio, in Markdown tables.
//!
//! ```text
//! cargo bench --all-features --bench ratios
//! cargo bench --all-features --bench ratios -- 'pairs/16' --chart pairs.svg
//! cargo bench --all-features --bench ratios -- --help
//! ```
//!
//! To count the instructions of one contestant, give callgrind the program that `cargo bench` names:
//!
//! ```text
//! valgrind --tool=callgrind --toggle-collect='*run_alone' PROGRAM --bench 'pairs/16 types/runs' --alone visitor
//! ```
//!
//! To add cases, write a function that hands them to a [`Bench`], and list it in [`GROUPS`].

#![allow(dead_code)]

mod bench;
mod by_type_id;
mod calls;
mod chart;
mod options;
mod pairs;
mod row;
mod timing;
#[path = "../workload/mod.rs"]
mod workload;

use bench::{Bench, Group};
use options::Options;
use std::process::ExitCode;

const GROUPS: &[Group] = &[Group { name: "pairs", title: "A cached call with two arguments", run: pairs::run }];

fn main() -> ExitCode {
    let Some(options) = Options::parse() else { return ExitCode::SUCCESS };
    let rows: Vec<_> = GROUPS.iter().flat_map(|group| Bench::run(group, &options)).collect();
    if options.list || options.alone.is_some() {
        return ExitCode::SUCCESS;
    }
    if rows.is_empty() {
        eprintln!("No case was chosen. `--list` prints their names.");
        return ExitCode::SUCCESS;
    }

    let verdicts: Vec<_> = rows.iter().filter_map(|row| row.figure.holds()).collect();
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
