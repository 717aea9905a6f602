//! What a group of benchmarks is handed: it picks the cases to run, runs them, and prints their rows.

use crate::options::Options;
use crate::row::{self, Figure, HEADER, Row, Unit};
use crate::timing::{self, Contestant};
use std::hint::black_box;

/// Our contestant and its rivals.
pub struct Race<'a> {
    /// Ours comes first.
    contestants: Vec<Contestant<'a>>,
    /// One for each rival.
    targets: Vec<Option<f64>>,
}

impl<'a> Race<'a> {
    pub fn new(ours: Contestant<'a>) -> Self {
        Self { contestants: vec![ours], targets: Vec::new() }
    }

    /// Adds a rival, and so a row. The target, if any, is the most that our time may be as a share of the rival's.
    pub fn against(mut self, rival: Contestant<'a>, target: impl Into<Option<f64>>) -> Self {
        self.contestants.push(rival);
        self.targets.push(target.into());
        self
    }
}

/// Some cases that share a table.
pub struct Group {
    /// The start of each case's full name, `group/case`, which filters match.
    pub name: &'static str,
    pub title: &'static str,
    pub run: fn(&mut Bench),
}

#[derive(Default)]
pub struct Results {
    pub rows: Vec<Row>,
    /// Whether each target holds, including those in quoted tables.
    pub verdicts: Vec<bool>,
}

pub struct Bench<'a> {
    options: &'a Options,
    group: &'a Group,
    results: &'a mut Results,
    has_table: bool,
}

impl<'a> Bench<'a> {
    /// Runs the chosen cases of a group, and prints its table.
    pub fn run(group: &'a Group, options: &'a Options, results: &'a mut Results) {
        (group.run)(&mut Self { options, group, results, has_table: false });
    }

    /// Times a race, which is set up only if its case is chosen.
    pub fn race<'r>(&mut self, case: &str, set_up: impl FnOnce() -> Race<'r>) {
        if !self.chooses(case) {
            return;
        }
        let Race { mut contestants, targets } = set_up();
        if let Some(name) = &self.options.alone {
            let names = contestants.iter().map(|contestant| &*contestant.name).collect::<Vec<_>>().join(", ");
            match contestants.iter_mut().find(|contestant| contestant.name == *name) {
                Some(contestant) => {
                    black_box((contestant.lap)());
                    println!("{case}: {name} made {} calls", run_alone(contestant, self.options.calls));
                }
                None => println!("{case}: no contestant is called {name}; there are {names}"),
            }
            return;
        }
        let times = timing::race(&mut contestants);
        for ((rival, &theirs), target) in contestants.iter().zip(&times).skip(1).zip(targets) {
            self.record(case, Figure::new(Unit::Nanoseconds, times[0]).against(&rival.name, theirs).at_most(target));
        }
    }

    /// Records figures that no race gives. They are measured only if their case is chosen.
    pub fn measure<F: IntoIterator<Item = Figure>>(&mut self, case: &str, figures: impl FnOnce() -> F) {
        if self.chooses(case) && self.options.alone.is_none() {
            figures().into_iter().for_each(|figure| self.record(case, figure));
        }
    }

    /// Includes the rows of a table that another benchmark printed.
    pub fn quote(&mut self, case: &str, report: impl FnOnce() -> String) {
        if self.chooses(case) && self.options.alone.is_none() {
            let is_row = |line: &&str| line.starts_with('|') && !HEADER.contains(line);
            report().lines().filter(is_row).for_each(|line| self.print_row(line));
        }
    }

    /// Prints a paragraph under the group's table, if there is one.
    pub fn note(&self, text: &str) {
        if self.has_table {
            println!("\n{text}");
        }
    }

    fn chooses(&self, case: &str) -> bool {
        let name = format!("{}/{case}", self.group.name);
        let chosen = self.options.chooses(&name);
        if chosen && self.options.list {
            println!("{name}");
        }
        chosen && !self.options.list
    }

    fn record(&mut self, case: &str, figure: Figure) {
        let row = Row { group: self.group.name, case: case.to_owned(), figure };
        self.print_row(&row.to_string());
        self.results.rows.push(row);
    }

    fn print_row(&mut self, line: &str) {
        if !std::mem::replace(&mut self.has_table, true) {
            println!("\n### {}\n\n{HEADER}", self.group.title);
        }
        println!("{line}");
        self.results.verdicts.extend(row::verdict(line));
    }
}

/// Makes at least so many calls, in whole laps, and returns how many. A profiler can collect this function alone.
#[inline(never)]
fn run_alone(contestant: &mut Contestant, calls: usize) -> usize {
    let laps = calls.div_ceil(contestant.calls);
    for _ in 0..laps {
        black_box((contestant.lap)());
    }
    laps * contestant.calls
}
