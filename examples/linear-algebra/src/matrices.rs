//! Four ways to store a matrix.

use multidispatch::{abstract_type, subtype};
use num_traits::Zero;
use std::collections::BTreeMap;
use std::ops::Mul;

/// Whatever can be added and multiplied.
pub trait Scalar: Copy + Zero + Mul<Output = Self> + 'static {}

impl<T: Copy + Zero + Mul<Output = T> + 'static> Scalar for T {}

/// A square matrix.
#[abstract_type]
pub trait Matrix<T: Scalar> {
    /// The number of rows, and of columns.
    fn size(&self) -> usize;

    /// The entry in row `i` and column `j`, both below the size.
    fn get(&self, i: usize, j: usize) -> T;

    /// A copy that stores every entry.
    fn to_dense(&self) -> Dense<T> {
        Dense::from_fn(self.size(), |i, j| self.get(i, j))
    }
}

/// Stores every entry.
#[subtype(impl Matrix<T>, where T: Scalar)]
#[derive(Debug, PartialEq)]
pub struct Dense<T> {
    pub(crate) size: usize,
    pub(crate) entries: Vec<T>,
}

impl<T> Dense<T> {
    /// The matrix with `entry(i, j)` in row `i` and column `j`.
    pub fn from_fn(size: usize, entry: impl Fn(usize, usize) -> T) -> Self {
        let places = (0..size).flat_map(|i| (0..size).map(move |j| (i, j)));
        Self { size, entries: places.map(|(i, j)| entry(i, j)).collect() }
    }

    /// All `size * size` entries, row after row.
    pub fn entries(&self) -> &[T] {
        &self.entries
    }

    /// The same, to be changed.
    pub fn entries_mut(&mut self) -> &mut [T] {
        &mut self.entries
    }

    pub(crate) fn row(&self, i: usize) -> &[T] {
        &self.entries[i * self.size..][..self.size]
    }

    pub(crate) fn row_mut(&mut self, i: usize) -> &mut [T] {
        &mut self.entries[i * self.size..][..self.size]
    }
}

#[subtype]
impl<T: Scalar> Matrix<T> for Dense<T> {
    fn size(&self) -> usize {
        self.size
    }

    fn get(&self, i: usize, j: usize) -> T {
        self.row(i)[j]
    }
}

/// Zero off the diagonal.
#[subtype(impl Matrix<T>, where T: Scalar)]
pub struct Diagonal<T>(pub Vec<T>);

#[subtype]
impl<T: Scalar> Matrix<T> for Diagonal<T> {
    fn size(&self) -> usize {
        self.0.len()
    }

    fn get(&self, i: usize, j: usize) -> T {
        if i == j { self.0[i] } else { T::zero() }
    }
}

/// The upper triangle of a dense matrix. Whatever that holds below the diagonal counts as zero.
#[subtype(impl Matrix<T>, where T: Scalar)]
pub struct Triangular<T>(pub Dense<T>);

#[subtype]
impl<T: Scalar> Matrix<T> for Triangular<T> {
    fn size(&self) -> usize {
        self.0.size
    }

    fn get(&self, i: usize, j: usize) -> T {
        if i <= j { self.0.get(i, j) } else { T::zero() }
    }
}

/// Zero except at a few places.
#[subtype(impl Matrix<T>, where T: Scalar)]
pub struct Sparse<T> {
    size: usize,
    pub(crate) entries: BTreeMap<(usize, usize), T>,
}

impl<T> Sparse<T> {
    /// The matrix with these entries, each after its row and column. It panics if one lies outside.
    pub fn new(size: usize, entries: impl IntoIterator<Item = ((usize, usize), T)>) -> Self {
        let entries = BTreeMap::from_iter(entries);
        assert!(entries.keys().all(|&(i, j)| i < size && j < size), "an entry lies outside the matrix");
        Self { size, entries }
    }
}

#[subtype]
impl<T: Scalar> Matrix<T> for Sparse<T> {
    fn size(&self) -> usize {
        self.size
    }

    fn get(&self, i: usize, j: usize) -> T {
        self.entries.get(&(i, j)).copied().unwrap_or_else(T::zero)
    }
}
