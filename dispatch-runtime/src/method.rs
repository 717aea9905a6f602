//! Methods: as constant data, and as the value that users see.

use crate::declaration::{Declaration, Place};
use crate::function::Function;
use crate::signature::{Param, Signature};
use crate::types::info::TypeInfo;
use crate::types::name::Names;
use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::ptr::{self, NonNull};

/// What a `#[method]` or an `add_method!` says, apart from its code.
pub struct Site {
    /// All of them, those that are passed through included.
    pub(crate) params: &'static [&'static Param],
    // Not a `Place`, whose padding would make every method larger.
    pub(crate) file: &'static str,
    pub(crate) line: u32,
    pub(crate) priority: i32,
    pub(crate) symmetric: bool,
}

impl Site {
    /// A method with no options.
    pub const fn new(params: &'static [&'static Param], file: &'static str, line: u32) -> Self {
        Self { params, file, line, priority: 0, symmetric: false }
    }
}

/// A method's thunk, with its type erased.
#[derive(Clone, Copy)]
pub(crate) struct Code(pub(crate) NonNull<()>);

// SAFETY: it is a `fn` pointer.
unsafe impl Send for Code {}
// SAFETY: it is a `fn` pointer.
unsafe impl Sync for Code {}

/// A method from `#[method]`.
pub struct CompiledMethod {
    pub(crate) function: &'static Function,
    pub(crate) site: Site,
    pub(crate) code: Code,
    /// `Some` if the site is symmetric.
    pub(crate) mirror: Option<Code>,
}

// Left to itself, the compiler would prove this anew for each method in the user's crate, through
// all the caches of `Function`.
// SAFETY: a `Function` is a static, so it is `Sync`. The other fields are immutable data.
unsafe impl Sync for CompiledMethod {}

/// One method of a dispatched function.
///
/// It comes from `which`, `methods`, an error or `add_method!`, and displays as
/// `play(Paper, Rock) at src/main.rs:12`. It does not keep a run-time method alive.
#[derive(Clone)]
pub struct Method {
    pub(crate) declaration: &'static Declaration,
    pub(crate) site: &'static Site,
    /// Zero for a compiled method. Run-time methods count up from one.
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

    pub(crate) fn place(&self) -> Place {
        Place { file: self.site.file, line: self.site.line }
    }

    fn params(&self) -> impl Iterator<Item = &'static Param> + use<> {
        self.declaration.dispatched_among(self.site.params)
    }

    pub(crate) fn dispatched(&self) -> Signature {
        Signature::new(self.params().copied())
    }

    /// The types that its signature names.
    pub(crate) fn types(&self) -> impl Iterator<Item = &'static TypeInfo> + use<> {
        self.params().flat_map(Param::accepted).copied()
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
        self.serial == other.serial && ptr::eq(self.site, other.site)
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
