//! What only whole projects can show: these tests run cargo on the crates in `tests/fixtures`.
//!
//! The ignored ones are slow, or need more than Rust. `cargo test --test projects -- --ignored` runs them.

mod cargo;
mod dependencies;
mod first_command;
mod install;
mod linking;
#[cfg(unix)]
mod plugin;
#[cfg(target_os = "linux")]
mod startup;
mod strict;
mod visible;
