//! The product, and `*` on top of it.

use crate::matrices::{Dense, Diagonal, Matrix, Scalar, Sparse, Triangular};
use multidispatch::{dispatch, method};
use std::ops::Mul;

#[dispatch]
pub mod ops {
    use super::*;

    /// The product, in the leanest kind of matrix that a method knows for it. It panics if the sizes differ.
    #[dispatch]
    pub fn mul<T: Scalar>(a: &dyn Matrix<T>, b: &dyn Matrix<T>) -> Box<dyn Matrix<T>> {
        mul(&a.to_dense(), &b.to_dense())
    }

    /// The textbook product, for any scalar.
    #[method(of = mul)]
    pub fn mul_dense<T: Scalar>(a: &Dense<T>, b: &Dense<T>) -> Box<dyn Matrix<T>> {
        let mut c = zeros(common_size(a, b));
        for i in 0..c.size {
            for k in 0..c.size {
                add_scaled(c.row_mut(i), a.get(i, k), b.row(k));
            }
        }
        Box::new(c)
    }

    #[method]
    fn mul<T: Scalar>(a: &Diagonal<T>, b: &dyn Matrix<T>) -> Box<dyn Matrix<T>> {
        Box::new(Dense::from_fn(common_size(a, b), |i, j| a.0[i] * b.get(i, j)))
    }

    #[method]
    fn mul<T: Scalar>(a: &dyn Matrix<T>, b: &Diagonal<T>) -> Box<dyn Matrix<T>> {
        Box::new(Dense::from_fn(common_size(a, b), |i, j| a.get(i, j) * b.0[j]))
    }

    // Both methods above apply to two diagonal matrices, which would be ambiguous without this one.
    #[method]
    fn mul<T: Scalar>(a: &Diagonal<T>, b: &Diagonal<T>) -> Box<dyn Matrix<T>> {
        Box::new(Diagonal((0..common_size(a, b)).map(|i| a.0[i] * b.0[i]).collect()))
    }

    #[method]
    fn mul<T: Scalar>(a: &Triangular<T>, b: &Triangular<T>) -> Box<dyn Matrix<T>> {
        let mut c = zeros(common_size(a, b));
        for i in 0..c.size {
            for k in i..c.size {
                add_scaled(&mut c.row_mut(i)[k..], a.get(i, k), &b.0.row(k)[k..]);
            }
        }
        Box::new(Triangular(c))
    }

    #[method]
    fn mul<T: Scalar>(a: &Sparse<T>, b: &Dense<T>) -> Box<dyn Matrix<T>> {
        let mut c = zeros(common_size(a, b));
        for (&(i, k), &x) in &a.entries {
            add_scaled(c.row_mut(i), x, b.row(k));
        }
        Box::new(c)
    }

    #[method]
    fn mul<T: Scalar>(a: &Sparse<T>, b: &Diagonal<T>) -> Box<dyn Matrix<T>> {
        Box::new(Sparse::new(common_size(a, b), a.entries.iter().map(|(&(i, j), &x)| ((i, j), x * b.0[j]))))
    }
}

/// The size of both factors. It panics if they differ.
pub fn common_size<T: Scalar>(a: &dyn Matrix<T>, b: &dyn Matrix<T>) -> usize {
    assert_eq!(a.size(), b.size(), "the factors differ in size");
    a.size()
}

fn zeros<T: Scalar>(size: usize) -> Dense<T> {
    Dense::from_fn(size, |_, _| T::zero())
}

fn add_scaled<T: Scalar>(sum: &mut [T], factor: T, row: &[T]) {
    for (sum, &x) in sum.iter_mut().zip(row) {
        *sum = *sum + factor * x;
    }
}

// A reference to any kind of matrix coerces to the right operand, so only the left one needs an impl for each.
macro_rules! operator {
    ($($left:ty),*) => {$(
        impl<T: Scalar> Mul<&dyn Matrix<T>> for $left {
            type Output = Box<dyn Matrix<T>>;

            fn mul(self, right: &dyn Matrix<T>) -> Self::Output {
                ops::mul(&*self, right)
            }
        }
    )*};
}

operator!(&Dense<T>, &Diagonal<T>, &Triangular<T>, &Sparse<T>, &dyn Matrix<T>, Box<dyn Matrix<T>>);
