//! A call with two arguments over 16 types, beside a visitor and one virtual call.

mod workload;

use divan::Bencher;
use sixteen::{SHAPES, VISITORS, by_dispatch, by_one_virtual_call, by_visitor};
use std::hint::black_box;
use workload::{Order, Pair};

mod sixteen {
    use crate::workload::{self, Item, Pair, body, total};

    workload::dispatched!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);
    workload::virtual_calls!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);
}

fn main() {
    divan::main();
}

fn measure<T: ?Sized>(bencher: Bencher, order: Order, values: &[&'static T], run: fn(&[Pair<T>]) -> u64) {
    let calls: Vec<_> = order.draw([values.len(); 2]).into_iter().map(|types| types.map(|n| values[n])).collect();
    // Fills the caches.
    run(&calls);
    bencher.counter(calls.len()).bench_local(|| run(black_box(&calls)));
}

#[divan::bench(args = Order::BOTH)]
fn dispatch(bencher: Bencher, order: Order) {
    measure(bencher, order, SHAPES, by_dispatch);
}

#[divan::bench(args = Order::BOTH)]
fn visitor(bencher: Bencher, order: Order) {
    measure(bencher, order, VISITORS, by_visitor);
}

#[divan::bench(args = Order::BOTH)]
fn one_virtual_call(bencher: Bencher, order: Order) {
    measure(bencher, order, VISITORS, by_one_virtual_call);
}
