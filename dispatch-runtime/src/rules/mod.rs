//! Pure functions: which methods apply to a call, and which of them wins.

pub(crate) mod bits;

pub(crate) mod argument;

pub(crate) mod signature;

pub(crate) mod declaration;

pub(crate) mod method;

pub(crate) mod specificity;

pub(crate) mod select;

pub(crate) mod table;

pub(crate) mod groups;
