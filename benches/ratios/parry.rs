//! The collision example against parry's own dispatcher. It has its own benchmark, so that only it depends on parry.

use crate::bench::Bench;
use crate::process::{ROOT, cargo, output};

pub fn run(bench: &mut Bench) {
    bench.quote("scenes", || output(cargo(ROOT).args(["bench", "--package", "collision", "--bench", "dispatchers"])));
}
