//! Small questions about types and tokens.

mod spans;

mod names;

mod types;

mod generics;

mod item;

pub use generics::*;
pub use item::*;
pub use names::*;
pub use spans::*;
pub use types::*;
