//! Remembering which method each call runs, in tables of words.
//!
//! Nothing here knows of types or methods, so the loom tests compile this folder unchanged.

pub(crate) mod map;

pub(crate) mod node;

pub(crate) mod automaton;

pub(crate) mod router;
