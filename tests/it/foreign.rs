//! Stand-ins for another crate's traits and enum, which have none of our attributes.

use crate::zoo::*;
use std::any::Any;
use std::fmt::Debug;

/// A trait that extends `Any`.
pub trait Component: Any + Debug + Send + Sync {}
impl<T: Any + Debug + Send + Sync> Component for T {}

/// A trait that does not, so an implementor may borrow.
pub trait Column {
    fn as_any(&self) -> &dyn Any;
    fn title(&self) -> &str;
}

/// One type of column, which stands for values of any type.
pub struct Titled<'a>(pub &'a str, pub &'a dyn Any);

impl Column for Titled<'_> {
    fn as_any(&self) -> &dyn Any {
        self.1
    }

    fn title(&self) -> &str {
        self.0
    }
}

#[derive(Debug)]
pub enum Tile {
    Dog(Dog),
    Cat(Cat),
    Wolf(Wolf),
    Sheep(Sheep),
    Grass(Grass),
}

pub const DOG: Tile = Tile::Dog(Dog);
pub const CAT: Tile = Tile::Cat(Cat);
pub const WOLF: Tile = Tile::Wolf(Wolf);
pub const SHEEP: Tile = Tile::Sheep(Sheep(1));
pub const GRASS: Tile = Tile::Grass(Grass(2));

pub fn being(tile: &Tile) -> &dyn Being {
    match tile {
        Tile::Dog(being) => being,
        Tile::Cat(being) => being,
        Tile::Wolf(being) => being,
        Tile::Sheep(being) => being,
        Tile::Grass(being) => being,
    }
}

pub fn being_mut(tile: &mut Tile) -> &mut dyn Being {
    match tile {
        Tile::Dog(being) => being,
        Tile::Cat(being) => being,
        Tile::Wolf(being) => being,
        Tile::Sheep(being) => being,
        Tile::Grass(being) => being,
    }
}
