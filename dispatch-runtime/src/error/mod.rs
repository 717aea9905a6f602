//! Why a call ran no method.

pub(crate) mod failure;

pub(crate) mod suggestion;

pub(crate) mod text;

pub(crate) mod dispatch_error;
