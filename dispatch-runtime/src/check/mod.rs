//! Finding ambiguous and unhandled calls before any is made.

pub(crate) mod seen;

pub(crate) mod space;

pub(crate) mod ranking;

pub(crate) mod ambiguities;

pub(crate) mod gaps;

pub(crate) mod report;

pub(crate) mod matrix;

pub(crate) mod run;
