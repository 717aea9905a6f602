//! The runtime on random input, against simpler code that must give the same answers.
//!
//! The runs are seeded and short. For a longer one, with another seed:
//!
//! ```text
//! PROPTEST_CASES=10000 PROPTEST_RNG_SEED=7 cargo test --release -p dispatch-runtime --lib properties
//! ```

// What the tests are made of.
mod case;
mod dice;
mod live;
mod model;
mod population;
mod script;
mod subject;

// The tests.
mod automaton;
mod cached;
mod map;
mod selection;

use proptest::test_runner::{Config as ProptestConfig, RngSeed};

fn config(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(0), failure_persistence: None, ..ProptestConfig::default() }
}
