//! Methods: as constant data, and as the value that users see.

use super::declaration::{Declaration, Place};
use super::signature::{Param, Signature};
use crate::types::info::TypeInfo;
use crate::types::name::Names;
use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::ptr;

/// The [`Method::serial`] of a compiled method that stands outside its function's block.
pub(crate) const OUTSIDE: usize = 1;

/// What a `#[method]` or an `add_method!` says, apart from its code.
#[derive(Clone, Copy)]
pub struct Site {
    /// All of them, those that are passed through included.
    pub(crate) params: &'static [&'static Param],
    pub(crate) doc: &'static &'static str,
    // Not a `Place`, whose padding would make every method larger.
    pub(crate) file: &'static &'static str,
    pub(crate) line: u32,
    pub(crate) priority: Option<i32>,
    pub(crate) is_symmetric: bool,
    /// It is one of the copies that lists make of a method.
    pub(crate) is_listed: bool,
}

impl Site {
    /// A method with no options, and no place yet.
    pub const fn new(params: &'static [&'static Param]) -> Self {
        Self { params, doc: &"", file: &"", line: 0, priority: None, is_symmetric: false, is_listed: false }
    }

    /// With its place.
    pub const fn at(self, file: &'static &'static str, line: u32) -> Self {
        Self { file, line, ..self }
    }

    /// With a doc comment.
    pub const fn doc(self, doc: &'static &'static str) -> Self {
        Self { doc, ..self }
    }

    /// With a `priority`.
    pub const fn priority(self, priority: i32) -> Self {
        Self { priority: Some(priority), ..self }
    }

    /// With `symmetric`.
    pub const fn symmetric(self) -> Self {
        Self { is_symmetric: true, ..self }
    }

    /// With lists.
    pub const fn listed(self) -> Self {
        Self { is_listed: true, ..self }
    }
}

/// One method of a dispatched function.
///
/// It comes from `which`, `methods`, an error or `add_method!`, and displays as
/// `play(Paper, Rock) at src/main.rs:12`. It does not keep a run-time method alive.
#[derive(Clone)]
pub struct Method {
    pub(crate) declaration: &'static Declaration,
    pub(crate) site: &'static Site,
    /// A method shadows those with its signature and a lower serial. That of a compiled method is zero, or
    /// [`OUTSIDE`]. Run-time methods count up from there.
    pub(crate) serial: usize,
}

impl Method {
    /// The function's name with the method's dispatched parameters, such as `play(Paper, Rock)`.
    ///
    /// The other forms read `Type<Rock>`, `Cat | Plant`, `Real...` and `play(T, T) where T: Shape`.
    #[must_use]
    pub fn signature(&self) -> String {
        self.dispatched().show(self.declaration, &Names::new(self.types()))
    }

    /// The file that holds the method's attribute, or its `add_method!`.
    #[must_use]
    pub fn file(&self) -> &'static str {
        self.site.file
    }

    /// The line of the method's attribute, or of its `add_method!`.
    #[must_use]
    pub fn line(&self) -> u32 {
        self.site.line
    }

    /// The method's doc comment, without its slashes. It is empty if there is none.
    ///
    /// ```
    /// use multidispatch::{dispatch, method};
    ///
    /// #[dispatch] fn halve(x: &dyn std::any::Any) -> f64;
    /// /// Rounds down.
    /// #[method] fn halve(x: &u8) -> f64 { f64::from(x / 2) }
    ///
    /// assert_eq!(halve::which(&7u8).unwrap().doc(), "Rounds down.");
    /// ```
    #[must_use]
    pub fn doc(&self) -> String {
        self.site.doc.lines().map(|line| line.strip_prefix(' ').unwrap_or(line)).collect::<Vec<_>>().join("\n")
    }

    pub(crate) fn is_run_time(&self) -> bool {
        self.serial > OUTSIDE
    }

    pub(crate) fn place(&self) -> Place {
        Place { file: self.site.file, line: self.site.line }
    }

    fn params(&self) -> impl Iterator<Item = Param> + use<> {
        self.declaration.dispatched_among(self.site.params)
    }

    pub(crate) fn dispatched(&self) -> Signature {
        Signature::new(self.params())
    }

    /// The types that its signature names.
    pub(crate) fn types(&self) -> impl Iterator<Item = &'static TypeInfo> + use<> {
        self.params().flat_map(Param::types)
    }

    pub(crate) fn display_with(&self, names: &Names) -> String {
        format!("{} at {}", self.dispatched().show(self.declaration, names), self.place())
    }

    /// By file and line. Methods from one line go by their types, so that link order cannot show.
    pub(crate) fn source_order(&self, other: &Self) -> Ordering {
        let paths = |method: &Self| method.types().map(|info| info.name.map(|name| name()));
        let variables = |method: &Self| method.params().map(|param| (param.variable, param.rest));
        (self.place(), self.serial)
            .cmp(&(other.place(), other.serial))
            .then_with(|| paths(self).cmp(paths(other)))
            .then_with(|| variables(self).cmp(variables(other)))
    }
}

impl PartialEq for Method {
    fn eq(&self, other: &Self) -> bool {
        // Two instances of a generic function may share the site of a method.
        self.serial == other.serial && ptr::eq(self.site, other.site) && ptr::eq(self.declaration, other.declaration)
    }
}

impl Eq for Method {}

impl Hash for Method {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.serial, ptr::from_ref(self.site)).hash(state);
    }
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.display_with(&Names::new(self.types())))
    }
}

impl fmt::Debug for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
