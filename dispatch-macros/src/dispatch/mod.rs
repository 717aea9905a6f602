//! `#[dispatch]` on a function: the function, and a struct of the same name that carries its companions.

pub mod parameter;

pub mod shape;

pub mod model;

pub mod front;

pub mod call;

pub mod companions;

pub mod emit;

pub mod expand;
