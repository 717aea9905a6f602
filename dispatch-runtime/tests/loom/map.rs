//! A reader of a map against a writer.

use crate::cache::map::Map;
use crate::harness::{Plain, model, race};

type Numbers = Map<&'static Plain>;

fn insert(map: &Numbers, key: usize) {
    map.insert(key, Plain::leak(key));
}

/// While the new key goes in, each key has its own value or none. Afterwards each has its own.
fn read_while_inserting(old: &'static [usize], new: usize) {
    model(Numbers::new, move |map| {
        old.iter().for_each(|&key| insert(map, key));
        let read = || {
            for &key in [new].iter().chain(old.last()) {
                assert!(map.get(key).is_none_or(|value| value.read() == key));
            }
        };
        race(move || insert(map, new), read);
        assert!(old.iter().chain([&new]).all(|&key| map.get(key).map(Plain::read) == Some(key)));
    });
}

#[test]
fn a_read_races_with_the_first_insertion() {
    read_while_inserting(&[], 0x10);
}

#[test]
fn a_read_races_with_an_insertion_that_has_room() {
    read_while_inserting(&[0x10], 0x20);
}

#[test]
fn a_read_races_with_growth() {
    // The table is too full, and then the key's home is taken.
    read_while_inserting(&[0x10, 0x20, 0x30, 0xc0], 0xf0);
    read_while_inserting(&[0x70], 0xf0);
}

#[test]
fn a_read_races_with_the_insertion_of_a_key_that_has_no_home() {
    read_while_inserting(&[0x10, 0x100_0010], 0x200_0010);
}

#[test]
fn a_read_races_with_a_new_value() {
    model(Numbers::new, |map| {
        map.insert(0x10, Plain::leak(1));
        let (_, read) = race(|| map.insert(0x10, Plain::leak(2)), || map.get(0x10).map(Plain::read));
        assert!(matches!(read, Some(1 | 2)));
        assert_eq!(map.get(0x10).map(Plain::read), Some(2));
    });
}

#[test]
fn racing_insertions_lose_no_key() {
    model(Numbers::new, |map| {
        let insert = move |key| map.get_or_insert(key, || Plain::leak(key)).read();
        assert_eq!(race(move || [insert(0x10), insert(0x20)], || insert(0x90)), ([0x10, 0x20], 0x90));
        assert!([0x10, 0x20, 0x90].iter().all(|&key| map.get(key).map(Plain::read) == Some(key)));
    });
}

#[test]
fn an_insertion_does_not_show_a_hidden_map() {
    model(Numbers::new, |map| {
        let hide = || {
            map.set_hidden(true);
            assert!(map.get(0x10).is_none());
        };
        race(|| insert(map, 0x10), hide);
        assert!(map.get(0x10).is_none());
        map.set_hidden(false);
        assert_eq!(map.get(0x10).map(Plain::read), Some(0x10));
    });
}
