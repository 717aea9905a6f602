//! The caches on one thread. They are apart from `cache`, which the loom tests compile too.

use crate::cache::{Grid, Route, Trie};
use proptest::collection::{btree_set, vec};
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;
use std::collections::HashMap;
use std::num::NonZero;
use std::ptr::{self, NonNull};

fn route(number: usize) -> Route {
    Route {
        code: NonNull::without_provenance(NonZero::new(number + 1).unwrap()),
        data: ptr::without_provenance(number),
    }
}

/// The address of the `number`th of some vtables that lie side by side.
fn address(number: usize) -> usize {
    0x1000_0000 + 32 * number
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 24, rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn a_grid_and_a_trie_act_as_maps(
        numbers in btree_set(0..1usize << 22, 1..200),
        picks in vec(any::<[Index; 2]>(), 0..600),
    ) {
        let addresses: Vec<_> = numbers.into_iter().map(address).collect();
        let (grid, trie, mut model) = (Grid::new(), Trie::new(), HashMap::new());
        for (number, pick) in picks.iter().enumerate() {
            let key = pick.map(|index| *index.get(&addresses));
            let (stored, first) = model.get(&key).copied().unzip();
            prop_assert_eq!((grid.get(None, key), trie.get(&key).copied()), (stored.flatten(), first));

            let first = first.unwrap_or(route(number));
            let stored = grid.get_or_insert(&key, || first);
            prop_assert!(stored.is_none_or(|stored| stored == first));
            prop_assert_eq!(*trie.get_or_insert(&key, || route(number)), first);
            model.insert(key, (stored, first));
        }
        for (key, (stored, first)) in model {
            prop_assert_eq!((grid.get(None, key), trie.get(&key)), (stored, Some(&first)));
        }
    }

    #[test]
    fn a_grid_takes_all_keys_that_lie_within_one_table(numbers in btree_set(1..1usize << 13, 1..300)) {
        let grid = Grid::new();
        for &number in &numbers {
            grid.get_or_insert(&[address(number)], || route(number));
        }
        prop_assert!(numbers.iter().all(|&number| grid.get(None, [address(number)]) == Some(route(number))));
    }
}

#[test]
fn a_grid_refuses_a_key_that_no_table_can_part_from_another() {
    let (grid, near, far) = (Grid::new(), address(1), address(1) + (1 << 18));
    assert_eq!([near, far].map(|key| grid.get_or_insert(&[key], || route(key))), [Some(route(near)), None]);
    assert_eq!([near, far].map(|key| grid.get(None, [key])), [Some(route(near)), None]);
}

#[test]
fn a_full_grid_refuses_new_parts_and_keeps_its_routes() {
    let grid = Grid::new();
    let insert = |number| grid.get_or_insert(&[address(number); 4], || route(number));
    let held = (1..).take_while(|&number| insert(number).is_some()).count();
    assert_eq!(held, 16);
    assert!((1..=held).all(|number| grid.get(None, [address(number); 4]) == Some(route(number))));
    assert_eq!(grid.get_or_insert(&[1, 2, 3, 4].map(address), || route(0)), Some(route(0)));
}

#[test]
fn a_hidden_grid_misses_until_it_is_shown() {
    let grid = Grid::new();
    let get = || [1, 2].map(|number| grid.get(None, [address(number)]));
    grid.get_or_insert(&[address(1)], || route(1));
    grid.set_hidden(true);
    grid.get_or_insert(&[address(2)], || route(2));
    assert_eq!(get(), [None, None]);
    grid.set_hidden(false);
    assert_eq!(get(), [Some(route(1)), Some(route(2))]);
}
