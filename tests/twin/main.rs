//! Code under our attributes means what it would mean without them.
//!
//! Each case is compiled twice, with the attributes and as plain Rust, and the two must agree: see `harness`.
//! Many cases check by compiling at all, or by compiling under a `deny`.

// The harness recurses once for each token of a case.
#![recursion_limit = "1024"]
#![allow(clippy::style, clippy::complexity, clippy::boxed_local, reason = "the cases use odd syntax on purpose")]
#![allow(unexpected_cfgs, reason = "`typetag` may expand to a target that this compiler does not know")]

mod blocks;
mod bodies;
mod cfg;
mod drops;
mod fragments;
mod fragments_in_signatures;
mod harness;
mod lints;
mod names;
mod other_crates;
mod signatures;
mod support;
mod track_caller;
mod traits;
