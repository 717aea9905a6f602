//! Prints one figure about a fresh process. The module `heap`, the types and the methods are appended to this file.

use std::collections::HashMap;
use std::hint::black_box;
use std::time::Instant;

fn main() {
    let figure = match std::env::args().nth(1).as_deref() {
        Some("call") => nanoseconds(first_call),
        Some("map") => nanoseconds(fill_map),
        Some("heap") => heap::usage(first_selection).bytes as u128,
        Some("resident") => {
            first_call();
            resident_bytes()
        }
        _ => panic!("ask for `call`, `map`, `heap` or `resident`"),
    };
    println!("{figure}");
}

fn first_call() {
    let (a, b): (&dyn Shape, &dyn Shape) = black_box((&T0(4), &T1(1)));
    assert_eq!(meet0(a, b), (4 + 2) ^ 1);
}

/// It leaves out the cache, whose size depends on where the linker has put the vtables.
fn first_selection() {
    meet0::which(&T0(4), &T1(1)).unwrap();
}

fn fill_map() {
    let mut map = HashMap::with_capacity(1000);
    for key in 0..black_box(1000_u64) {
        map.insert(key, key);
    }
    black_box(map);
}

fn nanoseconds(work: fn()) -> u128 {
    // The first reading of the clock is slow.
    black_box(Instant::now());
    let start = Instant::now();
    work();
    start.elapsed().as_nanos()
}

/// The pages that this process has written to. Only Linux has this file.
fn resident_bytes() -> u128 {
    let summary = std::fs::read_to_string("/proc/self/smaps_rollup").unwrap();
    let line = summary.lines().find_map(|line| line.strip_prefix("Anonymous:")).unwrap();
    line.trim_end_matches("kB").trim().parse::<u128>().unwrap() * 1024
}
