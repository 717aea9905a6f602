//! Figures that need whole programs, which are written and built under `target/tmp/generated`.

pub mod build;
pub mod check;
pub mod first_call;
pub mod large;
mod package;
mod source;
