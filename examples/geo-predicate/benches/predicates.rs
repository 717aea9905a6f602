//! Times `intersects` against a nested `match` on the same scenes: `cargo bench -p geo-predicate`.
//!
//! Both sides run the same algorithms, so the ratio is highest where those are cheapest. Geo's own test is a nested
//! `match` too, but takes collections apart in its own way.

#[path = "../tests/nested/mod.rs"]
mod nested;
#[path = "../../../benches/ratios/row.rs"]
#[allow(dead_code, reason = "other benchmarks use the rest")]
mod row;
#[path = "../tests/scenes/mod.rs"]
mod scenes;
#[path = "../../../benches/ratios/timing.rs"]
#[allow(dead_code, reason = "other benchmarks use the rest")]
mod timing;

use geo::{Geometry, Intersects};
use rand::SeedableRng;
use row::{Figure, HEADER, Row, Unit};
use scenes::{COLLECTION, KINDS, Kind, LINE, POINT, RECT, Random, one_of};
use timing::Contestant;

const SCENES: usize = 4096;

fn main() {
    // `cargo test` runs a benchmark without this flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return;
    }
    println!("\n### Intersecting geometries\n\n{HEADER}");
    compare("every variant", &KINDS, Some(1.3));
    compare("the six simple variants", &KINDS[..6], Some(1.3));
    compare("collections", &[COLLECTION], Some(1.3));
    compare("points, lines and rectangles", &[POINT, LINE, RECT], None);
    compare("two rectangles", &[RECT], None);
    compare("two points", &[POINT], None);
}

fn compare(case: &str, kinds: &[Kind], target: Option<f64>) {
    let random = &mut Random::seed_from_u64(4);
    let scenes: Vec<_> = (0..SCENES).map(|_| (one_of(random, kinds), one_of(random, kinds))).collect();
    let times = timing::race(&mut [
        contestant("ours", &scenes, geo_predicate::intersects),
        contestant("match", &scenes, nested::intersects),
        contestant("geo", &scenes, Geometry::intersects),
    ]);
    for (rival, time, target) in [("nested `match`", times[1], target), ("geo", times[2], None)] {
        let figure = Figure::new(Unit::Nanoseconds, times[0]).against(rival, time).at_most(target);
        println!("{}", Row { group: "geo", case: case.to_owned(), figure });
    }
}

/// Its checksum depends on every answer, so the race also checks that all sides agree.
fn contestant<'a>(
    name: &str,
    scenes: &'a [(Geometry, Geometry)],
    test: impl Fn(&Geometry, &Geometry) -> bool + 'a,
) -> Contestant<'a> {
    Contestant::new(name, scenes.len(), move || {
        scenes.iter().fold(0, |sum: u64, (a, b)| sum.wrapping_mul(3).wrapping_add(test(a, b).into()))
    })
}
