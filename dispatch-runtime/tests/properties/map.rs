//! `Map` against a `HashMap`.

use super::config;
use crate::cache::map::Map;
use proptest::collection::vec;
use proptest::prelude::*;
use std::collections::HashMap;
use std::ptr;

#[derive(Clone, Debug)]
enum Action {
    Insert(usize, usize),
    GetOrInsert(usize, usize),
    Hide(bool),
}

fn key() -> impl Strategy<Value = usize> {
    prop_oneof![
        // Several to a slot, and some for the first slot, which no key may have.
        1..100usize,
        // As the addresses of vtables are.
        (1..1000usize).prop_map(|number| 0x1000 + 8 * number),
        // With one home in a table of any size, which for some is the first slot.
        (1..50usize, 0..2usize).prop_map(|(high, low)| high << 24 | low << 6),
        1..=usize::MAX,
        Just(usize::MAX),
    ]
}

fn action() -> impl Strategy<Value = Action> {
    // Null is a value like any other.
    let entry = || (key(), 0..4usize);
    prop_oneof![
        20 => entry().prop_map(|(key, value)| Action::Insert(key, value)),
        10 => entry().prop_map(|(key, value)| Action::GetOrInsert(key, value)),
        1 => prop::bool::weighted(0.3).prop_map(Action::Hide),
    ]
}

proptest! {
    #![proptest_config(config(40))]

    #[test]
    fn a_map_has_what_was_put_in_it(actions in prop_oneof![vec(action(), 0..20), vec(action(), 0..500)], others in vec(key(), 8)) {
        let (map, mut model, mut is_hidden) = (Map::<*const ()>::new(), HashMap::new(), false);
        for (index, action) in actions.iter().enumerate() {
            match *action {
                Action::Insert(key, value) => {
                    map.insert(key, ptr::without_provenance(value));
                    model.insert(key, value);
                }
                Action::GetOrInsert(key, value) => {
                    let expected = model.get(&key).copied().filter(|_| !is_hidden).unwrap_or(value);
                    prop_assert_eq!(map.get_or_insert(key, || ptr::without_provenance(value)).addr(), expected);
                    model.insert(key, expected);
                }
                Action::Hide(now) => {
                    map.set_hidden(now);
                    is_hidden = now;
                }
            }
            let is_thorough = index < 20 || index % 16 == 0 || index + 1 == actions.len();
            for key in others.iter().chain(model.keys().filter(|_| is_thorough)) {
                let expected = model.get(key).copied().filter(|_| !is_hidden);
                prop_assert_eq!(map.get(*key).map(<*const ()>::addr), expected, "{:#x} after action {}", key, index);
            }
        }
    }
}

#[test]
fn a_few_keys_that_lie_together_are_all_at_home() {
    let (map, keys) = (Map::<*const ()>::new(), (1..=16).map(|number| 0x10_0000 + 32 * number));
    keys.clone().for_each(|key| map.insert(key, ptr::null()));
    assert!(keys.into_iter().all(|key| map.is_at_home(key)));
}
