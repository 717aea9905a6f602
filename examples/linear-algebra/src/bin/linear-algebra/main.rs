//! Times the method that each pair of factors selects, against the textbook product of the same matrices.
//!
//! ```text
//! cargo run --release -p linear-algebra
//! ```

mod kernel;

#[path = "../../../../support/mod.rs"]
mod support;

use linear_algebra::{Dense, Diagonal, Matrix, Sparse, Triangular, mul, mul_dense};
use multidispatch::type_of;
use std::hint::black_box;
use std::io::{self, Write};
use std::process::ExitCode;
use std::time::Instant;

fn main() -> ExitCode {
    let size = if cfg!(debug_assertions) { 64 } else { 256 };
    support::finish(compare(size, &mut io::stdout()), io::stderr())
}

fn compare(size: usize, out: &mut impl Write) -> io::Result<()> {
    let entry = |i: usize, j: usize| (1 + (3 * i + j) % 7) as f64;
    let dense = Dense::from_fn(size, entry);
    let diagonal = Diagonal((0..size).map(|i| entry(i, i)).collect());
    let triangular = Triangular(Dense::from_fn(size, entry));
    let sparse = Sparse::new(size, (0..size).map(|i| ((i, 5 * i % size), entry(i, 0))));
    let pairs: [[&dyn Matrix<f64>; 2]; 7] = [
        [&diagonal, &diagonal],
        [&diagonal, &dense],
        [&sparse, &diagonal],
        [&sparse, &dense],
        [&triangular, &triangular],
        [&dense, &dense],
        [&dense, &triangular],
    ];

    writeln!(out, "Products of {size} × {size} matrices, in microseconds\n")?;
    writeln!(out, "{:<34} {:>9} {:>9} {:>9}  method", "factors", "textbook", "selected", "speed-up")?;
    for [a, b] in pairs {
        let (dense_a, dense_b) = (a.to_dense(), b.to_dense());
        let (textbook, selected) = (microseconds(|| mul_dense(&dense_a, &dense_b)), microseconds(|| a * b));
        let (factors, gain) = (format!("{} * {}", type_of(a), type_of(b)), textbook / selected);
        let method = mul::which(a, b).map_err(io::Error::other)?;
        let file = method.file().rsplit(['/', '\\']).next().unwrap_or_default();
        writeln!(out, "{factors:<34} {textbook:>9.1} {selected:>9.1} {gain:>8.1}×  {} in {file}", method.signature())?;
    }
    Ok(())
}

/// The best of a few runs.
fn microseconds<R>(run: impl Fn() -> R) -> f64 {
    let once = |_| {
        let start = Instant::now();
        black_box(run());
        start.elapsed().as_secs_f64() * 1e6
    };
    (0..5).map(once).fold(f64::INFINITY, f64::min)
}

#[test]
fn each_row_names_its_method() {
    let mut out = Vec::new();
    compare(4, &mut out).unwrap();
    let out = String::from_utf8(out).unwrap();
    assert!(out.contains("mul(Diagonal<f64>, Matrix<f64>) in product.rs\n"), "{out}");
    assert!(out.contains("mul(Dense<f64>, Dense<f64>) in kernel.rs\n"), "{out}");
}
