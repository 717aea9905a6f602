//! The abstract types of the tower.

use super::built_in::Word;
use crate::abstract_type;
use std::fmt::{Debug, Display};

/// Any number. A type under it must also be `Clone`.
#[abstract_type]
pub trait Number: Debug + Display + Send + Sync + CloneNumber {
    /// A primitive's way into quick arithmetic, where a second dispatch would cost too much. Not public API.
    #[doc(hidden)]
    fn __word(&self) -> Option<Word> {
        None
    }
}

/// A number on the real line.
#[abstract_type]
pub trait Real: Number {}

/// A floating-point number.
#[abstract_type]
pub trait AbstractFloat: Real {}

/// A whole number, or a `bool`.
#[abstract_type]
pub trait Integer: Real {}

/// An integer that may be negative.
#[abstract_type]
pub trait Signed: Integer {}

/// An integer that is never negative.
#[abstract_type]
pub trait Unsigned: Integer {}

/// `Clone`, in a form that leaves [`Number`] dyn-compatible.
#[diagnostic::on_unimplemented(message = "the number `{Self}` is not `Clone`", note = "add `#[derive(Clone)]`")]
pub trait CloneNumber {
    fn clone_number(&self) -> Box<dyn Number>;
}

#[diagnostic::do_not_recommend]
impl<T: Number + Clone> CloneNumber for T {
    fn clone_number(&self) -> Box<dyn Number> {
        Box::new(self.clone())
    }
}

impl Clone for Box<dyn Number> {
    fn clone(&self) -> Self {
        (**self).clone_number()
    }
}
