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

proptest! {
    #![proptest_config(ProptestConfig { cases: 24, rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn a_grid_and_a_trie_act_as_maps(
        words in btree_set(1..1usize << 28, 1..200),
        picks in vec(any::<[Index; 2]>(), 0..600),
    ) {
        let addresses: Vec<_> = words.iter().map(|word| word * 8).collect();
        let (grid, trie, mut model) = (Grid::new(), Trie::new(), HashMap::new());
        for (number, pick) in picks.iter().enumerate() {
            let key = pick.map(|index| *index.get(&addresses));
            let known = model.get(&key).copied();
            prop_assert_eq!((grid.find(&key), trie.get(&key).copied()), (known, known));
            prop_assert!(grid.get(None, key).is_none_or(|hit| Some(hit) == known));

            let first = *model.entry(key).or_insert(route(number));
            prop_assert_eq!(grid.get_or_insert(&key, || route(number)), Some(first));
            prop_assert_eq!(*trie.get_or_insert(&key, || route(number)), first);
        }
        for (key, route) in model {
            prop_assert_eq!((grid.find(&key), trie.get(&key)), (Some(route), Some(&route)));
        }
    }

    #[test]
    fn the_hit_path_finds_every_key_of_a_few_dozen(words in btree_set(1..1usize << 28, 1..=32)) {
        let grid = Grid::new();
        for &word in &words {
            grid.get_or_insert(&[word * 8], || route(word));
        }
        prop_assert!(words.iter().all(|&word| grid.get(None, [word * 8]) == Some(route(word))));
    }
}

#[test]
fn a_full_grid_refuses_new_parts_and_keeps_its_routes() {
    let grid = Grid::new();
    let insert = |number: usize| grid.get_or_insert(&[number * 8; 4], || route(number));
    let held = (1..).take_while(|&number| insert(number).is_some()).count();
    assert_eq!(held, 16);
    assert!((1..=held).all(|number| grid.find(&[number * 8; 4]) == Some(route(number))));
    assert_eq!(grid.get_or_insert(&[8, 16, 24, 32], || route(0)), Some(route(0)));
}

#[test]
fn a_hidden_grid_misses_until_it_is_shown() {
    let grid = Grid::new();
    grid.get_or_insert(&[8], || route(1));
    grid.set_hidden(true);
    grid.get_or_insert(&[16], || route(2));
    assert_eq!([grid.get(None, [8]), grid.find(&[8]), grid.get(None, [16])], [None; 3]);
    grid.set_hidden(false);
    assert_eq!([grid.get(None, [8]), grid.get(None, [16])], [Some(route(1)), Some(route(2))]);
}
