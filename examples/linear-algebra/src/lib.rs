//! Square matrices over any scalar, whose product makes use of the structure of both factors.
//!
//! ```
//! use linear_algebra::{Dense, Diagonal};
//! use multidispatch::isa;
//!
//! let (scale, table) = (Diagonal(vec![1, 10]), Dense::from_fn(2, |i, j| i + j));
//! assert!(isa::<Diagonal<usize>>(&*(&scale * &scale)));
//! assert_eq!((&scale * &table * &scale).to_dense().entries(), [0, 10, 10, 200]);
//! ```

#![forbid(unsafe_code)]

mod matrices;
mod product;

pub use matrices::{Dense, Diagonal, Matrix, Scalar, Sparse, Triangular};
pub use product::common_size;
pub use product::ops::{mul, mul_dense};
