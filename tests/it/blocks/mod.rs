//! Generic functions and functions with `self`, in a `#[dispatch] mod` or a `#[dispatch] impl`.

mod asynchronous;
mod borrowing;
mod check;
mod companions;
mod instances;
mod named;
mod outside;
mod parameters;
mod receivers;
mod run_time;
mod signatures;
mod stores;
mod threads;
mod unseen;
