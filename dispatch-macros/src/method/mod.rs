//! `#[method]` and `add_method!`: a body, steps that unpack the arguments for it, and a description.

pub mod variables;

pub mod parameter;

pub mod model;

pub mod body;

pub mod emit;

pub mod closure;

pub mod expand;
