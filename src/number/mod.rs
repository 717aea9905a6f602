//! Mixed arithmetic.
