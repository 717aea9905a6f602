//! The game's types registered with typetag, which is also a set of attribute macros over `inventory`.

use serde::{Deserialize, Serialize};

#[typetag::serde] trait Shape { fn name(&self) -> &'static str; }
#[derive(Serialize, Deserialize)] struct Rock;
#[derive(Serialize, Deserialize)] struct Paper;
#[derive(Serialize, Deserialize)] struct Scissors;

#[typetag::serde] impl Shape for Rock { fn name(&self) -> &'static str { "Rock" } }
#[typetag::serde] impl Shape for Paper { fn name(&self) -> &'static str { "Paper" } }
#[typetag::serde] impl Shape for Scissors { fn name(&self) -> &'static str { "Scissors" } }

fn play(a: &dyn Shape, b: &dyn Shape) -> &'static str {
    match (a.name(), b.name()) {
        ("Paper", "Rock") | ("Rock", "Paper") => "Paper wins",
        ("Scissors", "Paper") | ("Paper", "Scissors") => "Scissors wins",
        ("Rock", "Scissors") | ("Scissors", "Rock") => "Rock wins",
        _ => "Tie, try again",
    }
}

fn main() {
    println!("{}, {}", play(&Rock, &Paper), play(&Rock, &Scissors));
}
