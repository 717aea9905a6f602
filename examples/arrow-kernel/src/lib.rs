//! Addition of Arrow arrays, open to kinds of array that other crates add.
//!
//! Arrow's kernel matches on the two data types, then downcasts both arrays. Here each loop is a method of
//! [`add_arrays()`], and its signature does both jobs. The package's binary adds dictionary arrays.
//!
//! ```
//! use arrow_array::Int32Array;
//! use arrow_kernel::add;
//!
//! let column = Int32Array::from(vec![Some(1), None, Some(3)]);
//! let sum = add(&column, &Int32Array::new_scalar(10))?;
//! assert_eq!(*sum, Int32Array::from(vec![Some(11), None, Some(13)]));
//! assert!(add(&column, &Int32Array::new_scalar(i32::MAX)).is_err());
//! # Ok::<(), arrow_schema::ArrowError>(())
//! ```

#![forbid(unsafe_code)]

use arrow_arith::arity::{binary, try_binary};
use arrow_arith::numeric;
use arrow_array::types::*;
use arrow_array::{Array, ArrayRef, ArrowNativeTypeOp, Datum, PrimitiveArray, Scalar};
use arrow_schema::ArrowError;
use multidispatch::{dispatch, method, type_list};
use std::sync::Arc;

type_list! {
    /// Arrow's integer types.
    pub Integers = [Int8Type, Int16Type, Int32Type, Int64Type, UInt8Type, UInt16Type, UInt32Type, UInt64Type]
}
type_list!(Floats = [Float16Type, Float32Type, Float64Type]);
type_list!(Durations = [DurationSecondType, DurationMillisecondType, DurationMicrosecondType, DurationNanosecondType]);

/// A column of sums, or why there is none.
pub type Sum = Result<ArrayRef, ArrowError>;

/// A replacement for [`numeric::add`]. Either side may be a [`Scalar`].
pub fn add(left: &dyn Datum, right: &dyn Datum) -> Sum {
    match (left.get(), right.get()) {
        // Arrow words the error.
        ((a, false), (b, false)) if a.len() != b.len() => numeric::add(left, right),
        ((a, _), (b, _)) => add_arrays(a, b),
    }
}

/// Adds element by element. An array of one element is a scalar, which is added to each element of the other.
///
/// A pair that has no method of its own goes to Arrow, which adds decimals, dates and times, and refuses the rest.
#[dispatch]
pub fn add_arrays(#[select(Array::as_any)] a: &dyn Array, #[select(Array::as_any)] b: &dyn Array) -> Sum {
    match (a.len(), b.len()) {
        (1, _) => numeric::add(&Scalar::new(a.slice(0, 1)), &b),
        (_, 1) => numeric::add(&a, &Scalar::new(b.slice(0, 1))),
        _ => numeric::add(&a, &b),
    }
}

/// These can overflow, so the value behind a null must not be added.
#[method(T in [..Integers, ..Durations])]
fn add_arrays<T>(a: &PrimitiveArray<T>, b: &PrimitiveArray<T>) -> Sum {
    let sum: PrimitiveArray<T> = match (&a.values()[..], &b.values()[..]) {
        ([_], _) if a.is_null(0) => PrimitiveArray::new_null(b.len()),
        (_, [_]) if b.is_null(0) => PrimitiveArray::new_null(a.len()),
        (&[x], _) => b.try_unary(|y| x.add_checked(y))?,
        (_, &[y]) => a.try_unary(|x| x.add_checked(y))?,
        _ => try_binary(a, b, |x, y| x.add_checked(y))?,
    };
    Ok(Arc::new(sum))
}

/// These cannot, so the loop has no branch.
#[method(T in Floats)]
fn add_arrays<T>(a: &PrimitiveArray<T>, b: &PrimitiveArray<T>) -> Sum {
    let sum: PrimitiveArray<T> = match (&a.values()[..], &b.values()[..]) {
        ([_], _) if a.is_null(0) => PrimitiveArray::new_null(b.len()),
        (_, [_]) if b.is_null(0) => PrimitiveArray::new_null(a.len()),
        (&[x], _) => b.unary(|y| x + y),
        (_, &[y]) => a.unary(|x| x + y),
        _ => binary(a, b, |x, y| x + y)?,
    };
    Ok(Arc::new(sum))
}
