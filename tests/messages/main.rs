//! The texts that people read at run time.
//!
//! After a change of wording, run this with `UPDATE_EXPECT=1` and read the difference.

mod ambiguous;
mod arguments;
mod names;
mod no_method;
mod pasted;
mod report;
mod tree;

use multidispatch::{abstract_type, subtype};
use std::fmt::Display;

#[abstract_type]
trait Agent {}
#[abstract_type]
trait Animal: Agent {}
#[abstract_type]
trait Plant: Agent {}

#[subtype(Animal, Agent)]
struct Sheep;
#[subtype(Animal, Agent)]
struct Wolf;
#[subtype(Plant, Agent)]
struct Grass;

/// The text with `PLACE` for each file and line, which move whenever a snapshot grows.
fn text(value: impl Display) -> String {
    let text = value.to_string();
    let mut pieces = text.split(" at tests");
    let first = pieces.next().unwrap().to_owned();
    pieces.fold(first, |text, piece| {
        let (_, line) = piece.split_once(".rs:").unwrap();
        text + " at PLACE" + line.trim_start_matches(|char: char| char.is_ascii_digit())
    })
}
