//! The library as its users see it, with a module for each feature.
//!
//! All these tests share one registry, so each declares the functions that it calls.

#![forbid(unsafe_code)]

mod asynchronous;
mod blocks;
mod cast_into;
mod check;
mod diagonal;
mod errors;
mod foreign;
mod forwarding;
mod generics;
mod hierarchy;
mod invoke;
mod many_types;
mod method_docs;
mod named_lists;
mod narrow;
mod next_method;
mod parameters;
mod plain_function;
mod pointers;
mod priority;
mod projections;
mod reflection;
mod rest;
mod run_time;
mod select;
mod select_companions;
mod select_functions;
mod select_signatures;
mod specificity;
mod support;
mod symmetric;
mod threads;
mod type_parameters;
mod unions;
mod unwinding;
mod zoo;
