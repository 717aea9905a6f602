//! The game from the README.

use multidispatch::{abstract_type, dispatch, method, subtype};

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;
#[subtype(Shape)] struct Paper;
#[subtype(Shape)] struct Scissors;

#[dispatch] fn play(a: &dyn Shape, b: &dyn Shape) -> &'static str;
#[method(symmetric)] fn play(_: &Paper, _: &Rock) -> &'static str { "Paper wins" }
#[method(symmetric)] fn play(_: &Scissors, _: &Paper) -> &'static str { "Scissors wins" }
#[method(symmetric)] fn play(_: &Rock, _: &Scissors) -> &'static str { "Rock wins" }
#[method] fn play<T: Shape>(_: &T, _: &T) -> &'static str { "Tie, try again" }

fn main() {
    println!("{}, {}", play(&Rock, &Paper), play(&Rock, &Scissors));
}
