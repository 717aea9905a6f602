//! Dispatched functions: their methods, their caches, and the way from a call to a method.

pub(crate) mod outcome;

pub(crate) mod origin;

pub(crate) mod recent;

pub(crate) mod blueprint;

pub(crate) mod state;

pub(crate) mod call;

pub(crate) mod instances;

pub(crate) mod registry;
