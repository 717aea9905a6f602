//! The real cache code, under every order of threads and every stale read that loom can find.
//!
//! Loom does not see `Arc`, `Weak` or `OnceLock`, so to it each of their operations is one indivisible step.

// What the cache imports.
#[path = "../../src/hash.rs"]
#[allow(dead_code, reason = "the rest of the runtime is not here to use it")]
mod hash;
mod sync;

#[path = "../../src/cache/mod.rs"]
#[allow(dead_code, reason = "the rest of the runtime is not here to use it")]
mod cache;

// What the tests are made of.
mod function;
mod harness;

// The tests.
mod calls;
mod map;
mod methods;
