//! The predicate answers as geo's own does.

mod nested;
mod scenes;

use geo::Intersects;
use geo_predicate::intersects;
use rand::SeedableRng;
use scenes::{KINDS, Random};
use std::collections::HashSet;
use std::mem::discriminant;

#[test]
fn every_pair_of_variants_gives_the_same_answers() {
    let random = &mut Random::seed_from_u64(1);
    let mut seen = HashSet::new();
    for first in KINDS {
        for second in KINDS {
            for _ in 0..2000 {
                let (a, b) = (first(random), second(random));
                let expected = a.intersects(&b);
                let answers = [intersects(&a, &b), intersects(&b, &a), nested::intersects(&a, &b)];
                assert_eq!(answers, [expected; 3], "{a:?} and {b:?}");
                seen.insert((discriminant(&a), discriminant(&b), expected));
            }
        }
    }
    assert_eq!(seen.len(), 10 * 10 * 2, "each pair of variants both hits and misses");
}

/// What the compiler would prove of a `match`.
#[test]
fn every_pair_of_variants_has_one_method() {
    let report = intersects::check();
    report.assert_complete();
    report.assert_unambiguous();
}
