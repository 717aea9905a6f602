//! Timing several implementations of the same work against each other.
//!
//! Contestants take turns in many short rounds, so that a change in the machine's speed meets them all alike. This
//! file depends only on `std`, so that other benchmarks can include it by path.

use std::hint::black_box;
use std::time::{Duration, Instant};

const FEWEST_ROUNDS: usize = 11;
const MOST_ROUNDS: usize = 400;
/// A race ends after this long, once it has had its fewest rounds.
const PATIENCE: Duration = Duration::from_millis(1500);

/// One way to do the work of a race.
pub struct Contestant<'a> {
    /// What a report calls it.
    pub name: String,
    /// How many calls one lap makes.
    pub calls: usize,
    /// Does the work once, and returns a checksum of the results. It should take 0.1 to 10 ms.
    pub lap: Box<dyn FnMut() -> u64 + 'a>,
    /// The right checksum, if the work is not the same as that of the others in the race.
    pub checksum: Option<u64>,
}

impl<'a> Contestant<'a> {
    /// A contestant whose `lap` makes `calls` calls, and returns the same checksum as the others in its race.
    pub fn new(name: &str, calls: usize, lap: impl FnMut() -> u64 + 'a) -> Self {
        Self { name: name.to_owned(), calls, lap: Box::new(lap), checksum: None }
    }

    /// Nanoseconds a call. An untimed lap comes first, to win back the caches from the previous contestant.
    fn time(&mut self, checksum: u64) -> f64 {
        black_box((self.lap)());
        let start = Instant::now();
        let result = black_box((self.lap)());
        let elapsed = start.elapsed();
        assert_eq!(result, checksum, "`{}` has the wrong checksum", self.name);
        elapsed.as_secs_f64() * 1e9 / self.calls as f64
    }
}

/// Each contestant's nanoseconds a call.
///
/// # Panics
///
/// If a contestant's checksum is wrong, because then it does not do the same work.
pub fn race(contestants: &mut [Contestant]) -> Vec<f64> {
    let mut shared = None;
    let checksums: Vec<u64> = contestants
        .iter_mut()
        .map(|contestant| contestant.checksum.unwrap_or_else(|| *shared.get_or_insert_with(&mut contestant.lap)))
        .collect();

    let mut samples = vec![Vec::new(); contestants.len()];
    let start = Instant::now();
    for round in (0..MOST_ROUNDS).take_while(|&round| round < FEWEST_ROUNDS || start.elapsed() < PATIENCE) {
        for turn in 0..contestants.len() {
            let index = (round + turn) % contestants.len();
            samples[index].push(contestants[index].time(checksums[index]));
        }
    }
    samples.into_iter().map(undisturbed).collect()
}

/// A figure for each of some `subjects` that are not loops, from so many rounds of one `sample` each.
pub fn take_turns<T, const N: usize>(rounds: usize, subjects: &[T; N], sample: impl Fn(&T) -> f64) -> [f64; N] {
    let rounds: Vec<_> = (0..rounds).map(|_| subjects.each_ref().map(&sample)).collect();
    std::array::from_fn(|subject| undisturbed(rounds.iter().map(|round| round[subject]).collect()))
}

/// The lower quartile. Interruptions only ever add time, and the minimum would reward one lucky sample.
pub fn undisturbed(mut samples: Vec<f64>) -> f64 {
    samples.sort_by(f64::total_cmp);
    samples[samples.len() / 4]
}
