//! One figure, as a row of a Markdown table.

use std::fmt;

pub const HEADER: &str = "\
| Case | Ours | Rival | Theirs | Ratio | Target | Holds |
|---|--:|---|--:|--:|--:|---|";

const HOLDS: &str = "yes";
const FAILS: &str = "**no**";

#[derive(Clone, Copy)]
pub enum Unit {
    Nanoseconds,
    Bytes,
    Count,
}

impl Unit {
    fn show(self, amount: f64) -> String {
        match self {
            Self::Nanoseconds if amount >= 1e9 => format!("{:.2} s", amount / 1e9),
            Self::Nanoseconds if amount >= 1e6 => format!("{:.2} ms", amount / 1e6),
            Self::Nanoseconds if amount >= 1e3 => format!("{:.2} µs", amount / 1e3),
            Self::Nanoseconds => format!("{amount:.2} ns"),
            Self::Bytes if amount >= 1024.0 => format!("{:.1} KiB", amount / 1024.0),
            Self::Bytes => format!("{amount:.0} B"),
            Self::Count => amount.to_string(),
        }
    }
}

/// A cost, so less is better.
pub struct Figure {
    pub unit: Unit,
    pub ours: f64,
    /// A name, and its cost for the same work.
    pub rival: Option<(String, f64)>,
    /// The most that the ratio to the rival may be or, with no rival, the cost itself.
    pub target: Option<f64>,
}

impl Figure {
    pub fn new(unit: Unit, ours: f64) -> Self {
        Self { unit, ours, rival: None, target: None }
    }

    pub fn against(self, rival: &str, theirs: f64) -> Self {
        Self { rival: Some((rival.to_owned(), theirs)), ..self }
    }

    pub fn at_most(self, target: impl Into<Option<f64>>) -> Self {
        Self { target: target.into(), ..self }
    }

    pub fn holds(&self) -> Option<bool> {
        let judged = self.rival.as_ref().map_or(self.ours, |(_, theirs)| self.ours / theirs);
        self.target.map(|target| judged <= target)
    }
}

/// Whether the target in a printed row holds, if it has one.
pub fn verdict(line: &str) -> Option<bool> {
    match line.rsplit('|').nth(1)?.trim() {
        HOLDS => Some(true),
        FAILS => Some(false),
        _ => None,
    }
}

pub struct Row {
    pub group: &'static str,
    pub case: String,
    pub figure: Figure,
}

impl fmt::Display for Row {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Figure { unit, ours, ref rival, target } = self.figure;
        write!(f, "| {} | {} ", self.case.replace('/', ", "), unit.show(ours))?;
        let target = match rival {
            Some((name, theirs)) => {
                write!(f, "| {name} | {} | {:.2}× ", unit.show(*theirs), ours / theirs)?;
                target.map(|ratio| format!("≤ {}×", (ratio * 100.0).round() / 100.0))
            }
            None => {
                f.write_str("| | | ")?;
                target.map(|amount| format!("≤ {}", unit.show(amount)))
            }
        };
        let holds = self.figure.holds().map_or("", |holds| if holds { HOLDS } else { FAILS });
        write!(f, "| {} | {holds} |", target.unwrap_or_default())
    }
}
