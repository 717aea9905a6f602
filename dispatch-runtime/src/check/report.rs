//! What a check found.

use super::ambiguities::MOST_AMBIGUITIES;
use super::gaps::MOST_UNHANDLED;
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
    ambiguities: Findings,
    unhandled: Findings,
}

#[derive(Clone, Default)]
struct Findings {
    errors: Vec<DispatchError>,
    /// Some function has more than are kept.
    is_cut: bool,
}

impl Report {
    pub(super) fn new() -> Self {
        Self { ambiguities: Findings::default(), unhandled: Findings::default() }
    }

    /// Adds the findings for one function.
    pub(super) fn add(&mut self, ambiguities: Vec<DispatchError>, unhandled: Vec<DispatchError>) {
        self.ambiguities.add(ambiguities, MOST_AMBIGUITIES);
        self.unhandled.add(unhandled, MOST_UNHANDLED);
    }

    /// One ambiguous call for each set of rival methods: at most 100,000 for each function.
    ///
    /// They are sought over all known types, where an abstract type stands for a subtype still to
    /// come. With `#[rest]`, they go up to two arguments past the longest list of fixed parameters.
    #[must_use]
    pub fn ambiguities(&self) -> &[DispatchError] {
        &self.ambiguities.errors
    }

    /// Calls on known concrete types to which no method applies: at most 100 for each function.
    #[must_use]
    pub fn unhandled(&self) -> &[DispatchError] {
        &self.unhandled.errors
    }

    /// For tests.
    ///
    /// # Panics
    /// If there are [`ambiguities`](Self::ambiguities), with their text.
    #[track_caller]
    pub fn assert_unambiguous(&self) {
        assert!(self.ambiguities().is_empty(), "{}", self.ambiguities_text());
    }

    /// For tests. It says nothing of ambiguities.
    ///
    /// # Panics
    /// If there are [`unhandled`](Self::unhandled) calls, with a list of them.
    #[track_caller]
    pub fn assert_complete(&self) {
        assert!(self.unhandled().is_empty(), "{}", self.unhandled_text());
    }

    fn ambiguities_text(&self) -> String {
        self.ambiguities.text("ambiguity", "ambiguities", |error| error.to_string().replace('\n', "\n    "))
    }

    fn unhandled_text(&self) -> String {
        self.unhandled.text("unhandled call", "unhandled calls", DispatchError::call)
    }
}

impl Findings {
    fn add(&mut self, errors: Vec<DispatchError>, most: usize) {
        self.is_cut |= errors.len() > most;
        self.errors.extend(errors.into_iter().take(most));
    }

    fn text(&self, one: &str, many: &str, show: impl Fn(&DispatchError) -> String) -> String {
        let count = self.errors.len();
        let heading = match count {
            0 => format!("no {many}"),
            1 => format!("1 {one}:"),
            _ if self.is_cut => format!("more than {count} {many}:"),
            _ => format!("{count} {many}:"),
        };
        let others = (count > MOST_SHOWN).then(|| format!("and {} more", count - MOST_SHOWN));
        self.errors.iter().take(MOST_SHOWN).map(show).chain(others).fold(heading, |text, item| text + "\n  " + &item)
    }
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
