//! Every pair of kinds against the definition of the product.

use linear_algebra::{Dense, Diagonal, Matrix, Scalar, Sparse, Triangular, mul};
use multidispatch::type_of;
use num_traits::Zero;
use std::fmt::Debug;
use std::ops::{Add, Mul};
use std::panic::{AssertUnwindSafe, catch_unwind};

/// A matrix of each kind. Different seeds give different entries.
fn kinds<T: Scalar + From<u8>>(size: usize, seed: usize) -> [Box<dyn Matrix<T>>; 4] {
    let entry = |i: usize, j: usize| T::from((1 + (seed * i + j + seed) % 7) as u8);
    let places = (0..size).flat_map(|i| [(i, seed * i % size), (i / 2, size - 1)]);
    [
        Box::new(Dense::from_fn(size, entry)),
        Box::new(Diagonal((0..size).map(|i| entry(i, 1)).collect())),
        Box::new(Triangular(Dense::from_fn(size, entry))),
        Box::new(Sparse::new(size, places.map(|(i, j)| ((i, j), entry(i, j))))),
    ]
}

fn assert_every_pair<T: Scalar + From<u8> + Debug + PartialEq>() {
    for size in [0, 1, 2, 7] {
        for a in kinds::<T>(size, 2) {
            for b in kinds(size, 3) {
                let sum = |i, j| (0..size).fold(T::zero(), |sum, k| sum + a.get(i, k) * b.get(k, j));
                let (left, right) = (type_of(&*a), type_of(&*b));
                assert_eq!((&*a * &*b).to_dense(), Dense::from_fn(size, sum), "{left} * {right}");
            }
        }
    }
    mul::<T>::check().assert_unambiguous();
}

#[test]
fn every_pair_gives_the_dense_product() {
    assert_every_pair::<i64>();
    assert_every_pair::<f32>();
    assert_every_pair::<f64>();
}

/// The length of a path, where a sum is the shorter of two and a product is one after the other.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Distance(u32);

impl Add for Distance {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0.min(other.0))
    }
}

impl Mul for Distance {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }
}

impl Zero for Distance {
    fn zero() -> Self {
        Self(u32::MAX)
    }

    fn is_zero(&self) -> bool {
        *self == Self::zero()
    }
}

impl From<u8> for Distance {
    fn from(length: u8) -> Self {
        Self(length.into())
    }
}

#[test]
fn a_scalar_from_another_crate_needs_no_registration() {
    assert_every_pair::<Distance>();
    let roads = Sparse::new(3, [((0, 1), Distance(4)), ((1, 2), Distance(5))]);
    assert_eq!((&roads * &roads).get(0, 2), Distance(9));
}

#[test]
fn a_product_keeps_its_structure() {
    let [_, diagonal, triangular, sparse] = kinds::<i64>(3, 2);
    for (a, b) in [(&diagonal, &diagonal), (&triangular, &triangular), (&sparse, &diagonal)] {
        assert_eq!(type_of(&*mul(&**a, &**b)), type_of(&**a));
    }
}

#[test]
fn every_pair_refuses_different_sizes() {
    for a in kinds::<i64>(2, 2) {
        for b in kinds(3, 3) {
            let panic = catch_unwind(AssertUnwindSafe(|| &*a * &*b)).err().unwrap();
            assert!(panic.downcast_ref::<String>().unwrap().contains("the factors differ in size"));
        }
    }
}

#[test]
#[should_panic = "an entry lies outside the matrix"]
fn a_sparse_matrix_refuses_an_entry_outside_it() {
    Sparse::new(2, [((0, 2), 1)]);
}
