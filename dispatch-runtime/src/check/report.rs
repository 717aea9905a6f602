//! What a check found.

use super::search::MOST_UNHANDLED;
use crate::error::DispatchError;
use std::fmt;

/// How many findings of each kind the text shows before it gives a count of the others.
const MOST_SHOWN: usize = 20;

/// The ambiguous and the unhandled calls of one function, or of all: see [`check`](crate::check).
///
/// It displays for people. The wording may improve between releases.
///
/// ```
/// use multidispatch::{abstract_type, dispatch, method, subtype};
///
/// #[abstract_type] trait Animal {}
/// #[subtype(Animal)] struct Dog;
/// #[subtype(Animal)] struct Cat;
///
/// #[dispatch] fn meet(a: &dyn Animal, b: &dyn Animal);
/// #[method] fn meet(_: &Dog, _: &dyn Animal) {}
/// #[method] fn meet(_: &dyn Animal, _: &Dog) {}
///
/// let report = meet::check();
/// assert!(report.ambiguities()[0].to_string().contains("meet(Dog, Dog)"));
/// assert!(report.unhandled()[0].to_string().contains("meet(Cat, Cat)"));
/// ```
#[derive(Clone)]
pub struct Report {
    ambiguities: Vec<DispatchError>,
    unhandled: Vec<DispatchError>,
    /// Some function has more unhandled calls than are kept.
    is_cut: bool,
}

impl Report {
    pub(super) fn new() -> Self {
        Self { ambiguities: Vec::new(), unhandled: Vec::new(), is_cut: false }
    }

    /// Adds the findings for one function.
    pub(super) fn add(&mut self, ambiguities: Vec<DispatchError>, unhandled: Vec<DispatchError>) {
        self.is_cut |= unhandled.len() > MOST_UNHANDLED;
        self.ambiguities.extend(ambiguities);
        self.unhandled.extend(unhandled.into_iter().take(MOST_UNHANDLED));
    }

    /// One ambiguous call for each set of rival methods.
    ///
    /// They are sought over all known types, where an abstract type stands for a subtype still to
    /// come. With `#[rest]`, they go up to two arguments past the longest list of fixed parameters.
    #[must_use]
    pub fn ambiguities(&self) -> &[DispatchError] {
        &self.ambiguities
    }

    /// Calls on known concrete types to which no method applies: at most 100 for each function.
    #[must_use]
    pub fn unhandled(&self) -> &[DispatchError] {
        &self.unhandled
    }

    /// For tests.
    ///
    /// # Panics
    /// If there are [`ambiguities`](Self::ambiguities), with their text.
    #[track_caller]
    pub fn assert_unambiguous(&self) {
        assert!(self.ambiguities.is_empty(), "{}", self.ambiguities_text());
    }

    /// For tests. It says nothing of ambiguities.
    ///
    /// # Panics
    /// If there are [`unhandled`](Self::unhandled) calls, with a list of them.
    #[track_caller]
    pub fn assert_complete(&self) {
        assert!(self.unhandled.is_empty(), "{}", self.unhandled_text());
    }

    fn ambiguities_text(&self) -> String {
        let heading = count(self.ambiguities.len(), "ambiguity", "ambiguities");
        list(heading, &self.ambiguities, |error| error.to_string().replace('\n', "\n    "))
    }

    fn unhandled_text(&self) -> String {
        let more = if self.is_cut { "more than " } else { "" };
        let heading = count(self.unhandled.len(), "unhandled call", "unhandled calls");
        list(format!("{more}{heading}"), &self.unhandled, DispatchError::call)
    }
}

fn count(number: usize, one: &str, many: &str) -> String {
    match number {
        0 => format!("no {many}"),
        1 => format!("1 {one}"),
        _ => format!("{number} {many}"),
    }
}

fn list(heading: String, errors: &[DispatchError], show: impl Fn(&DispatchError) -> String) -> String {
    let others = (errors.len() > MOST_SHOWN).then(|| format!("and {} more", errors.len() - MOST_SHOWN));
    let heading = heading + if errors.is_empty() { "" } else { ":" };
    errors.iter().take(MOST_SHOWN).map(show).chain(others).fold(heading, |text, item| text + "\n  " + &item)
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}\n{}", self.ambiguities_text(), self.unhandled_text())
    }
}

impl fmt::Debug for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
