//! Types: their identity, their names and the hierarchy among them.

pub(crate) mod wide;

pub(crate) mod info;

pub(crate) mod graph;

pub(crate) mod name;

pub(crate) mod reflect;

pub(crate) mod tree;

pub(crate) mod ty;

pub(crate) mod value;

pub(crate) mod pointer;
