// The fixed part of the large program. It prints its figures as `name=value`, in bytes or in nanoseconds a call.

use multidispatch::{abstract_type, dispatch, method, subtype};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::hint::black_box;
use std::time::Instant;
use timing::Contestant;

type Triple<'a> = [&'a dyn Node; 3];

const CALLS: usize = 1 << 16;

#[inline(never)]
fn total(calls: &[Triple], call: impl Fn(Triple) -> u64) -> u64 {
    black_box(calls).iter().fold(0, |sum, &arguments| sum.wrapping_add(call(arguments)))
}

fn main() {
    let boxes = MAKERS.map(|make| make());
    let nodes: Vec<&dyn Node> = boxes.iter().map(|node| &**node).collect();
    let draw = |n: usize| nodes[BuildHasherDefault::<DefaultHasher>::new().hash_one(n) as usize % nodes.len()];
    let calls: Vec<Triple> = (0..CALLS).map(|call| [0, 1, 2].map(|position| draw(3 * call + position))).collect();

    let heap = |name: &str, work: &dyn Fn()| println!("{name}={}", heap::usage(work).bytes);
    heap("the first function", &|| nodes.iter().for_each(|&a| _ = first(a)));
    heap("one", &|| nodes.iter().for_each(|&a| _ = one(a)));
    let start = Instant::now();
    heap("two", &|| nodes.iter().for_each(|&a| nodes.iter().for_each(|&b| _ = two(a, b))));
    println!("a new pair={}", start.elapsed().as_secs_f64() * 1e9 / nodes.len().pow(2) as f64);
    heap("three", &|| _ = total(&calls, |[a, b, c]| three(a, b, c)));

    let alone = |name: &str, lap: fn(&[Triple]) -> u64| {
        let calls = &calls;
        Contestant { checksum: Some(lap(calls)), ..Contestant::new(name, CALLS, move || lap(calls)) }
    };
    let mut contestants = [
        Contestant::new("a pair", CALLS, || total(&calls, |[a, b, _]| two(a, b))),
        Contestant::new("visitor", CALLS, || total(&calls, |[a, b, _]| a.accept(b))),
        alone("a triple", |calls| total(calls, |[a, b, c]| three(a, b, c))),
        alone("one virtual call", |calls| total(calls, |[a, ..]| a.value())),
    ];
    let times = timing::race(&mut contestants);
    contestants.iter().zip(times).for_each(|(contestant, time)| println!("{}={time}", contestant.name));
}
