//! A function whose types, methods and calls are in another crate: the `ratios` benchmark.

use multidispatch::{abstract_type, dispatch};

/// What [`meet()`] takes.
#[abstract_type]
pub trait Shape {}

/// Has no method in this crate.
#[dispatch]
pub fn meet(a: &dyn Shape, b: &dyn Shape) -> u64;
