//! Calls through the macros' own glue and real vtables, against `which`, which uses no cache.

use multidispatch::{DispatchError, Method, abstract_type, add_method, dispatch, method, subtype};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;
use std::any::Any;

#[abstract_type]
trait Thing {}
#[abstract_type]
trait Hard: Thing {}
#[abstract_type]
trait Round: Thing {}

#[subtype(Thing, Hard)]
struct Brick;
#[subtype(Thing, Round)]
struct Bubble;
#[subtype(Thing, Hard, Round)]
struct Marble;
#[subtype(Thing, Hard)]
struct Crate<const N: usize>;
#[subtype(Thing, Round)]
struct Ball<const N: usize>;

/// More types than the diagonal rule gives numbers to.
fn things() -> Vec<&'static dyn Thing> {
    macro_rules! with_instances {
        ($($n:literal)*) => { vec![&Brick, &Bubble, &Marble, &Marble as &dyn Round, $(&Crate::<$n>, &Ball::<$n>),*] };
    }
    with_instances!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23)
}

/// Each method returns its line, which it must share with its attribute.
#[rustfmt::skip]
mod functions {
    use super::*;

    #[dispatch] pub fn pair(a: &dyn Thing, b: &dyn Thing) -> u32;
    #[method] fn pair(_: &dyn Hard, _: &dyn Thing) -> u32 { line!() }
    #[method] fn pair(_: &dyn Thing, _: &dyn Hard) -> u32 { line!() }
    #[method(priority = 1)] fn pair<T: Thing>(_: &T, _: &T) -> u32 { line!() }
    #[method(symmetric)] fn pair(_: &Crate<3>, _: &dyn Round) -> u32 { line!() }
    #[method] fn pair(#[one_of(Bubble, Ball<1>)] _: &dyn Thing, _: &dyn Round) -> u32 { line!() }

    #[dispatch] pub fn list(#[rest] all: &[&dyn Thing]) -> u32;
    #[method] fn list(#[rest] _: &[&dyn Thing]) -> u32 { line!() }
    #[method(priority = 1)] fn list<T: Thing>(_: &T, #[rest] _: &[&T]) -> u32 { line!() }
    #[method(priority = 2)] fn list<T: Hard>(_: &T, _: &dyn Thing, _: &T) -> u32 { line!() }
    #[method] fn list(_: &dyn Round, #[rest] _: &[&dyn Hard]) -> u32 { line!() }

    #[dispatch] pub fn six(a: &dyn Thing, b: &dyn Thing, c: &dyn Thing, d: &dyn Thing, e: &dyn Thing, f: &dyn Thing) -> u32;
    #[method] fn six(_: &dyn Thing, _: &dyn Thing, _: &dyn Thing, _: &dyn Thing, _: &dyn Hard, _: &dyn Thing) -> u32 { line!() }
    #[method(priority = 1)] fn six(_: &dyn Hard, _: &dyn Thing, _: &dyn Thing, _: &dyn Thing, _: &dyn Thing, _: &dyn Round) -> u32 { line!() }
    #[method(priority = 2)] fn six<T: Thing>(_: &dyn Thing, _: &T, _: &dyn Thing, _: &dyn Thing, _: &dyn Thing, _: &T) -> u32 { line!() }

    #[dispatch] pub fn loose(a: &dyn Any, b: &dyn Any) -> u32;
    #[method] fn loose(_: &dyn Any, _: &dyn Any) -> u32 { line!() }
    #[method] fn loose(_: &dyn Hard, _: &dyn Any) -> u32 { line!() }
    #[method(priority = 1)] fn loose<T>(_: &T, _: &T) -> u32 { line!() }

    pub fn add_to_pair() -> Method { add_method!(pair, |_: &dyn Round, _: &dyn Round| line!()) }
}
use functions::{add_to_pair, list, loose, pair, six};

fn agree(call: Result<u32, DispatchError>, which: Result<Method, DispatchError>) -> Result<(), TestCaseError> {
    let text = |error: DispatchError| error.to_string();
    prop_assert_eq!(call.map_err(text), which.map(|method| method.line()).map_err(text));
    Ok(())
}

/// Up to six arguments, from so few types that some are alike.
fn arguments() -> impl Strategy<Value = Vec<&'static dyn Thing>> {
    (vec(any::<Index>(), 1..5), vec(any::<Index>(), 6))
        .prop_map(|(cast, picks)| picks.iter().map(|pick| *pick.get(&cast).get(&things())).collect())
}

impl std::fmt::Debug for dyn Thing {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        multidispatch::type_of(self).fmt(f)
    }
}

// The caches last from one case to the next, so a failing case may pass on its own.
proptest! {
    #![proptest_config(ProptestConfig { cases: 3000, rng_seed: RngSeed::Fixed(0), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_pair_runs_what_which_names_as_methods_come_and_go(all in arguments(), adds in prop::bool::weighted(0.1)) {
        let added = adds.then(add_to_pair);
        let result = all.windows(2).try_for_each(|two| agree(pair::try_call(two[0], two[1]), pair::which(two[0], two[1])));
        prop_assert!(added.is_none_or(|method| pair::remove_method(&method)));
        result?;
    }

    #[test]
    fn so_does_a_list(all in arguments(), len in 0..=6usize) {
        agree(list::try_call(&all[..len]), list::which(&all[..len]))?;
    }

    #[test]
    fn so_do_six_arguments(all in arguments()) {
        let [a, b, c, d, e, f] = all[..] else { unreachable!() };
        agree(six::try_call(a, b, c, d, e, f), six::which(a, b, c, d, e, f))?;
    }

    /// No method tells a box from a number, yet only the box is refused.
    #[test]
    fn so_does_anything(all in arguments(), picks: [Index; 2]) {
        let boxed: Box<dyn Thing> = Box::new(Brick);
        let choices: [&dyn Any; 5] = [all[0], all[1], &7, &"seven", &boxed];
        let [a, b] = picks.map(|pick| *pick.get(&choices));
        agree(loose::try_call(a, b), loose::which(a, b))?;
    }
}
