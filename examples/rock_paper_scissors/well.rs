//! A fourth shape. It changes no rule of the game, and could as well be in another crate.
//!
//! Rock and scissors fall into the well, and paper covers it. The rule for a tie already applies.

use crate::game::{Paper, Rock, Scissors, Shape, make, play};
use multidispatch::{Type, method, subtype};

#[subtype(Shape)] pub struct Well;

#[method(symmetric)] fn play(_: &Well, _: &Rock) -> &'static str { "Well wins" }
#[method(symmetric)] fn play(_: &Well, _: &Scissors) -> &'static str { "Well wins" }
#[method(symmetric)] fn play(_: &Paper, _: &Well) -> &'static str { "Paper wins" }

#[method] fn make(_: Type<Well>) -> Box<dyn Shape> { Box::new(Well) }
