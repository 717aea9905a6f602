//! A generic hierarchy, open to every `T`. No test adds to it.
//!
//! ```text
//! Store<T> ─┬─ Ordered<T> ── Pair<T>, Row<T>
//!           └─ One<T>
//! ```

use multidispatch::{abstract_type, subtype};

#[abstract_type]
pub trait Store<T> {}

#[abstract_type]
pub trait Ordered<T>: Store<T> {}

#[subtype(Store<T>)]
pub struct One<T>(pub T);

#[subtype(Ordered<T>, Store<T>)]
pub struct Pair<T>(pub T, pub T);

#[subtype(Ordered<T>, Store<T>)]
pub struct Row<T>(pub Vec<T>);
