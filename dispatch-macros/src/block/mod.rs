//! `#[dispatch]` on a `mod` or an `impl`, whose functions may be generic and take `self`.

pub mod fit;

pub mod own;

pub mod members;

pub mod expand;
