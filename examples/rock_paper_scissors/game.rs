//! The classic game.

use multidispatch::{Type, abstract_type, dispatch, method, subtype};

#[abstract_type] pub trait Shape {}
#[subtype(Shape)] #[derive(Default)] pub struct Rock;
#[subtype(Shape)] #[derive(Default)] pub struct Paper;
#[subtype(Shape)] #[derive(Default)] pub struct Scissors;

#[dispatch] pub fn play(a: &dyn Shape, b: &dyn Shape) -> &'static str;
#[method(symmetric)] fn play(_: &Paper, _: &Rock) -> &'static str { "Paper wins" }
#[method(symmetric)] fn play(_: &Scissors, _: &Paper) -> &'static str { "Scissors wins" }
#[method(symmetric)] fn play(_: &Rock, _: &Scissors) -> &'static str { "Rock wins" }
#[method] fn play<T: Shape>(_: &T, _: &T) -> &'static str { "Tie, try again" }

/// Makes a value of a type that is chosen at run time.
#[dispatch] pub fn make(shape: Type<dyn Shape>) -> Box<dyn Shape>;
#[method(T in [Rock, Paper, Scissors])] fn make<T>(_: Type<T>) -> Box<dyn Shape> { Box::new(T::default()) }
