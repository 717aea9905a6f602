//! Options that are misspelt, repeated or out of place.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

#[dispatch] fn play(a: &dyn Shape, b: &dyn Shape);

#[abstract_type(Shape)] trait Convex {} // error
#[abstract_type(crate = "multidispatch")] trait Round {} // error

#[subtype(dyn Shape)] struct Paper; // error
#[subtype(Shape + Convex)] struct Well; // error
#[subtype(Shape, Shape)] struct Scissors; // error
#[subtype("Shape")] struct Lizard; // error
#[subtype(Shape, under = Convex)] struct Spock; // error
#[subtype(Shape, T: Send)] struct Tagged<T>(T); // error

#[dispatch(Send)] async fn fetch(a: &dyn Shape); // error
#[dispatch(?Sync)] async fn store(a: &dyn Shape); // error
#[dispatch(?)] async fn load(a: &dyn Shape); // error
#[dispatch(?Send)] fn draw(a: &dyn Shape); // error

#[method(symetric)] fn play(_: &Rock, _: &Paper) {} // error
#[method(symmetric, symmetric)] fn play(_: &Rock, _: &Paper) {} // error
#[method(symmetric = true)] fn play(_: &Rock, _: &Paper) {} // error
#[method(symmetric priority = 1)] fn play(_: &Rock, _: &Paper) {} // error
#[method(priority)] fn play(_: &Rock, _: &Paper) {} // error
#[method(priority = 2147483648)] fn play(_: &Rock, _: &Paper) {} // error
#[method(priority = HIGH)] fn play(_: &Rock, _: &Paper) {} // error
#[method(of = "play")] fn play(_: &Rock, _: &Paper) {} // error
#[method(1)] fn play(_: &Rock, _: &Paper) {} // error

fn main() {
    play(&Paper, &Well);
    draw::try_call(&Scissors).unwrap();
}
