//! Random columns.

use arrow_array::{ArrayRef, ArrowPrimitiveType, PrimitiveArray};
use rand::RngExt;
use std::sync::Arc;

pub type Random = rand::rngs::StdRng;

/// Each element is null with the chance `nulls`. Even a null has one of the `values` behind it.
pub fn column<T: ArrowPrimitiveType>(random: &mut Random, len: usize, nulls: f64, values: &[T::Native]) -> ArrayRef {
    let values = (0..len).map(|_| values[random.random_range(0..values.len())]).collect();
    let validity = (nulls > 0.0).then(|| (0..len).map(|_| !random.random_bool(nulls)).collect());
    Arc::new(PrimitiveArray::<T>::new(values, validity))
}
