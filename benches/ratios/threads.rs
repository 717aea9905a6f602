//! The same calls shared between two threads, against one thread that makes them all.

use crate::bench::{Bench, Race};
use crate::calls::repeat;
use crate::dynamic::{self, ADDED};
use crate::pairs::sixteen;
use crate::plain::{SHAPES, TYPES};
use crate::timing::Contestant;
use crate::workload::{Order, Pair};
use std::hint::black_box;
use std::thread;

/// 1.8 times the throughput.
const TARGET: f64 = 1.0 / 1.8;
/// Enough that starting a thread is a small part of a lap.
const PASSES: usize = 512;

pub fn run(bench: &mut Bench) {
    bench.race("compiled methods", || race(pairs(sixteen::SHAPES), sixteen::by_dispatch, Some(TARGET)));
    bench.race("run-time methods", || {
        dynamic::add_methods();
        let calls = Order::Runs.draw([TYPES]).into_iter().map(|[a]| [SHAPES[a], SHAPES[ADDED]]);
        race(calls.collect(), dynamic::by_late, None)
    });
    bench.race("a visitor", || race(pairs(sixteen::VISITORS), sixteen::by_visitor, None));
    bench.note("The calls come in runs. The visitor shares nothing, so its row is the best that this machine allows.");
}

fn pairs<T: ?Sized>(values: &[&'static T]) -> Vec<Pair<T>> {
    Order::Runs.draw([values.len(); 2]).into_iter().map(|types| types.map(|n| values[n])).collect()
}

fn race<T: Clone + Sync + 'static>(calls: Vec<T>, run: fn(&[T]) -> u64, target: Option<f64>) -> Race<'static> {
    let contestant = |name, threads: usize| {
        let calls = calls.clone();
        Contestant::new(name, calls.len() * PASSES, move || {
            let share = || repeat(PASSES / threads, || run(black_box(&calls)));
            thread::scope(|scope| {
                let workers: Vec<_> = (0..threads).map(|_| scope.spawn(share)).collect();
                workers.into_iter().map(|worker| worker.join().unwrap()).fold(0, u64::wrapping_add)
            })
        })
    };
    Race::new(contestant("two threads", 2)).against(contestant("one thread", 1), target)
}
