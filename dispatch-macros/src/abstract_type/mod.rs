//! `#[abstract_type]`: adds `Any` and the hidden method to a trait, and describes its `dyn` type.

pub mod validate;

pub mod describe;

pub mod expand;
