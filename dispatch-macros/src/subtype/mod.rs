//! `#[subtype]`: fills in the hidden method of an impl, and registers what the type is under.

pub mod shared;

pub mod on_impl;

pub mod on_type;

pub mod expand;
