//! Mixed `add` in the number tower, against a closed enum that also checks for overflow and boxes its result.

use crate::bench::{Bench, Race};
use crate::timing::Contestant;
use multidispatch::number::{Number, add};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use std::hint::black_box;

const TARGET: f64 = 2.0;
/// Too many for the branch predictor to learn a shuffled order, and few enough that a lap is seldom interrupted.
const CALLS: usize = 1 << 14;

pub fn run(bench: &mut Bench) {
    bench.race("i64 + f64", || race(|rng| [Closed::I64(rng.random_range(-99..99)), Closed::F64(rng.random())]));
    bench.race("u8 + i32", || race(|rng| [Closed::U8(rng.random()), Closed::I32(rng.random_range(-99..99))]));
    bench.race("5 types/shuffled", || race(|rng| [Closed::random(rng), Closed::random(rng)]));
}

fn race(mut pair: impl FnMut(&mut StdRng) -> [Closed; 2]) -> Race<'static> {
    let mut rng = StdRng::seed_from_u64(0);
    let pairs: &[[Closed; 2]] = (0..CALLS).map(|_| pair(&mut rng)).collect::<Vec<_>>().leak();
    for [a, b] in pairs {
        let ours = add(a.number(), b.number()).unwrap();
        assert_eq!(ours.to_string(), a.add(b).unwrap().number().to_string());
    }
    let open = pairs.iter().map(|[a, b]| [a.number(), b.number()]).collect();
    let closed = pairs.iter().map(|[a, b]| [a, b]).collect();
    Race::new(contestant("multidispatch", open, add)).against(contestant("enum", closed, Closed::add), TARGET)
}

fn contestant<T: ?Sized, Sum: ?Sized, Error>(
    name: &str,
    pairs: Vec<[&'static T; 2]>,
    add: impl Fn(&T, &T) -> Result<Box<Sum>, Error> + 'static,
) -> Contestant<'static> {
    // Only the address: `black_box` would copy a whole `dyn` pointer in one load, which stalls on its two stores.
    let keep = |sum: Box<Sum>| _ = black_box((&raw const *sum).cast::<()>());
    Contestant::new(name, pairs.len(), move || pairs.iter().filter(|[a, b]| add(a, b).map(keep).is_ok()).count() as u64)
}

#[derive(Clone, Copy)]
enum Closed {
    U8(u8),
    I32(i32),
    I64(i64),
    F32(f32),
    F64(f64),
}

#[derive(Debug)]
struct Overflow;

impl Closed {
    fn random(rng: &mut StdRng) -> Self {
        let x = rng.random_range(-99..99);
        match rng.random_range(0..5) {
            0 => Self::U8(rng.random_range(0..99)),
            1 => Self::I32(x),
            2 => Self::I64(x.into()),
            3 => Self::F32(rng.random()),
            _ => Self::F64(rng.random()),
        }
    }

    fn number(&self) -> &dyn Number {
        match self {
            Self::U8(x) => x,
            Self::I32(x) => x,
            Self::I64(x) => x,
            Self::F32(x) => x,
            Self::F64(x) => x,
        }
    }

    #[inline(never)]
    fn add(&self, other: &Self) -> Result<Box<Self>, Overflow> {
        macro_rules! cast {
            ($x:expr, $to:ty) => {
                match *$x {
                    Self::U8(x) => x as $to,
                    Self::I32(x) => x as $to,
                    Self::I64(x) => x as $to,
                    Self::F32(x) => x as $to,
                    Self::F64(x) => x as $to,
                }
            };
        }
        Ok(Box::new(match (self, other) {
            (Self::F64(_), _) | (_, Self::F64(_)) => Self::F64(cast!(self, f64) + cast!(other, f64)),
            (Self::F32(_), _) | (_, Self::F32(_)) => Self::F32(cast!(self, f32) + cast!(other, f32)),
            (Self::I64(_), _) | (_, Self::I64(_)) => {
                Self::I64(cast!(self, i64).checked_add(cast!(other, i64)).ok_or(Overflow)?)
            }
            (Self::I32(_), _) | (_, Self::I32(_)) => {
                Self::I32(cast!(self, i32).checked_add(cast!(other, i32)).ok_or(Overflow)?)
            }
            (Self::U8(a), Self::U8(b)) => Self::U8(a.checked_add(*b).ok_or(Overflow)?),
        }))
    }
}
