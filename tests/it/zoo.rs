//! The hierarchy that most tests use. No test adds to it.
//!
//! ```text
//! Being ─┬─ Animal ─┬─ Pet ───── Dog, Cat
//!        │          ├─ Hunter ── Wolf, Cat
//!        │          └─ Sheep
//!        └─ Plant ───── Grass
//! Edible ── Sheep, Grass, Salt
//! ```

use multidispatch::{abstract_type, subtype};
use std::fmt::Debug;

#[abstract_type]
pub trait Being: Debug {}

#[abstract_type]
pub trait Animal: Being {
    fn sound(&self) -> &'static str;
}

#[abstract_type]
pub trait Plant: Being {}

#[abstract_type]
pub trait Pet: Animal {}

#[abstract_type]
pub trait Hunter: Animal {}

#[abstract_type]
pub trait Edible {
    fn calories(&self) -> u32;
}

#[subtype(Pet, Being)]
#[derive(Debug)]
pub struct Dog;

#[subtype(Pet, Hunter, Being)]
#[derive(Debug)]
pub struct Cat;

#[subtype(Hunter, Being)]
#[derive(Debug)]
pub struct Wolf;

#[subtype(Being)]
#[derive(Debug, PartialEq)]
pub struct Sheep(pub u32);

#[subtype(Plant, Being)]
#[derive(Debug, PartialEq)]
pub struct Grass(pub u32);

pub struct Salt;

macro_rules! animals {
    ($($animal:ty: $sound:literal,)*) => {$(
        #[subtype]
        impl Animal for $animal {
            fn sound(&self) -> &'static str {
                $sound
            }
        }
    )*};
}

animals! {
    Dog: "woof",
    Cat: "meow",
    Wolf: "howl",
    Sheep: "baa",
}

#[subtype]
impl Edible for Sheep {
    fn calories(&self) -> u32 {
        100 * self.0
    }
}

#[subtype]
impl Edible for Grass {
    fn calories(&self) -> u32 {
        self.0
    }
}

#[subtype]
impl Edible for Salt {
    fn calories(&self) -> u32 {
        0
    }
}
