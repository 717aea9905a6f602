//! A faster method for one scalar, which the library knows nothing of.

use linear_algebra::{Dense, Matrix, common_size, mul};
use multidispatch::method;

// It shadows the library's method for two dense matrices, in `mul::<f64>` alone.
#[method(of = mul::<f64>)]
fn by_kernel(a: &Dense<f64>, b: &Dense<f64>) -> Box<dyn Matrix<f64>> {
    let n = common_size(a, b);
    let mut product = Dense::from_fn(n, |_, _| 0.0);
    let (a, b, c) = (a.entries().as_ptr(), b.entries().as_ptr(), product.entries_mut().as_mut_ptr());
    let stride = n.cast_signed();
    // SAFETY: each matrix holds `n * n` entries, row after row, and `c` overlaps neither of the others.
    unsafe { matrixmultiply::dgemm(n, n, n, 1.0, a, stride, 1, b, stride, 1, 0.0, c, stride, 1) };
    Box::new(product)
}

#[cfg(test)]
mod tests {
    use super::*;
    use linear_algebra::{Triangular, mul_dense};

    fn table(size: usize, step: usize) -> Dense<f64> {
        Dense::from_fn(size, |i, j| ((i * step + j) % 11) as f64)
    }

    #[test]
    fn it_serves_one_instance() {
        let (double, single) = (table(1, 1), Dense::from_fn(1, |_, _| 1f32));
        assert_eq!(mul::which(&double, &double).unwrap().file(), file!());
        assert_ne!(mul::which(&single, &single).unwrap().file(), file!());
        multidispatch::check().assert_unambiguous();
    }

    #[test]
    fn it_agrees_with_the_textbook_and_serves_the_fallback_too() {
        for size in [0, 1, 7, 33] {
            let (a, b) = (table(size, 3), Triangular(table(size, 5)));
            let expected = mul_dense(&a, &b.to_dense()).to_dense();
            assert_eq!((&a * &b.to_dense()).to_dense(), expected);
            assert_eq!((&a * &b).to_dense(), expected);
        }
    }

    #[test]
    #[should_panic = "the factors differ in size"]
    fn it_refuses_different_sizes() {
        let _ = &table(2, 1) * &table(3, 1);
    }
}
