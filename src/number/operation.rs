//! The four arithmetic operations, as data.

use std::ops::{Add, Div, Mul, Sub};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Operation {
    Add,
    Sub,
    Mul,
    Div,
}

impl Operation {
    /// The name of its dispatched function.
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Add => "add",
            Self::Sub => "sub",
            Self::Mul => "mul",
            Self::Div => "div",
        }
    }

    #[inline]
    pub(super) fn on_floats<F: Add<Output = F> + Sub<Output = F> + Mul<Output = F> + Div<Output = F>>(
        self,
        a: F,
        b: F,
    ) -> F {
        match self {
            Self::Add => a + b,
            Self::Sub => a - b,
            Self::Mul => a * b,
            Self::Div => a / b,
        }
    }
}
