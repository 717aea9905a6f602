//! What a check found.

use super::ambiguities::MOST_AMBIGUITIES;
use super::gaps::MOST_UNHANDLED;
use crate::error::dispatch_error::DispatchError;
use std::fmt;
use std::ops::Range;

/// How many findings of each kind the text shows, shared equally among the functions.
const MOST_SHOWN: usize = 20;
/// How many it shows for a function, however small its share.
const FEWEST_SHOWN: usize = 3;

/// The ambiguous and the unhandled calls of one function, or of all: see [`check`](crate::check).
///
/// An empty one does not cover [what a check cannot see](crate::check#what-it-cannot-see).
///
/// It displays for people, with the first few findings of each function and a count of its others.
/// The wording may improve between releases.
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
    /// The names of the generic functions, of which a check of the whole program covers only some instances.
    pub(super) generic: Vec<&'static str>,
}

#[derive(Clone, Default)]
struct Findings {
    errors: Vec<DispatchError>,
    /// Those that have any.
    functions: Vec<Share>,
}

/// The findings of one function.
#[derive(Clone)]
struct Share {
    range: Range<usize>,
    /// It has more than are kept.
    is_cut: bool,
}

impl Report {
    pub(super) fn new() -> Self {
        Self { ambiguities: Findings::default(), unhandled: Findings::default(), generic: Vec::new() }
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
        if !errors.is_empty() {
            let start = self.errors.len();
            self.functions.push(Share { range: start..start + errors.len().min(most), is_cut: errors.len() > most });
            self.errors.extend(errors.into_iter().take(most));
        }
    }

    fn text(&self, one: &str, many: &str, show: impl Fn(&DispatchError) -> String) -> String {
        let count = self.errors.len();
        let mut lines = vec![match count {
            0 => format!("no {many}"),
            1 => format!("1 {one}:"),
            _ if self.functions.iter().any(|share| share.is_cut) => format!("more than {count} {many}:"),
            _ => format!("{count} {many}:"),
        }];
        let shown = (MOST_SHOWN / self.functions.len().max(1)).max(FEWEST_SHOWN);
        for Share { range, is_cut } in &self.functions {
            let errors = &self.errors[range.clone()];
            lines.extend(errors.iter().take(shown).map(&show));
            if errors.len() > shown {
                let over = if *is_cut { "over " } else { "" };
                lines.push(format!("and {over}{} more for `{}`", errors.len() - shown, errors[0].function()));
            }
        }
        lines.join("\n  ")
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}\n{}", self.ambiguities_text(), self.unhandled_text())?;
        if self.generic.is_empty() {
            return Ok(());
        }
        write!(
            f,
            "\nnote: of a generic function ({}), only the instances that some `#[method(of = …)]` names were checked; \
             check any other as in `f::<…>::check()`, where a function in an `impl` needs `#[dispatch(name = f)]`",
            self.generic.join(", ")
        )
    }
}

impl fmt::Debug for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
