//! The cache key of a call: the generation, how it selects, then one address for each dispatched argument.

use crate::argument::Raw;
use crate::cache::{AXES, DIRECT, Key, unique};
use crate::method::{CompiledMethod, Site};
use crate::types::info::TypeInfo;
use std::{ptr, slice};

/// A key holds at least this many rest arguments one by one, so a route can hold their views.
pub(crate) const EXACT_REST: usize = 4;
/// The keys of short variadic calls are padded to this length, so that they share a grid.
pub(crate) const PADDED: usize = AXES - 1;
/// How many parts come before the arguments.
const LEADING: usize = 2;
/// The padding. It is no vtable's address.
pub(crate) const ABSENT: usize = usize::MAX;

/// How a call selects its method.
#[derive(Clone, Copy)]
pub struct Origin(pub(crate) Via);

#[derive(Clone, Copy)]
pub(crate) enum Via {
    Call,
    Invoke(&'static &'static [&'static TypeInfo]),
    /// `next_method!` in the method with this site and serial.
    Next {
        site: &'static Site,
        serial: usize,
    },
}

impl Origin {
    /// An ordinary call.
    pub const CALL: Self = Self(Via::Call);

    /// `invoke` with these types. Unlike two short slices, two references to slices never lie so
    /// close that an axis cannot part them.
    #[inline(always)]
    pub const fn invoke(types: &'static &'static [&'static TypeInfo]) -> Self {
        Self(Via::Invoke(types))
    }

    /// `next_method!` in a compiled method.
    #[inline(always)]
    pub const fn after(method: &'static CompiledMethod) -> Self {
        Self(Via::Next { site: &method.site, serial: 0 })
    }

    /// `next_method!` in a run-time method that is about to be added. It also identifies that method.
    pub fn after_new(site: &'static Site) -> Self {
        Self(Via::Next { site, serial: unique() })
    }

    /// The part of the key that says how to select, unless this is an ordinary call.
    #[inline(always)]
    pub(crate) fn head(self) -> Option<usize> {
        match self.0 {
            Via::Call => None,
            Via::Invoke(types) => Some(ptr::from_ref(types).addr()),
            Via::Next { site, serial: 0 } => Some(ptr::from_ref(site).addr()),
            // Odd, so it is no site's address.
            Via::Next { serial, .. } => Some(serial << 1 | 1),
        }
    }

    /// The parts of the key that come before the arguments.
    #[inline(always)]
    pub(crate) fn leading(self, generation: usize) -> [usize; LEADING] {
        [generation, self.head().unwrap_or(DIRECT)]
    }

    #[inline]
    pub(crate) fn is_run_time_method(self) -> bool {
        matches!(self.0, Via::Next { serial: 1.., .. })
    }
}

/// The key of a call with `N` arguments and no `#[rest]`. Its length is a constant, so loops over it unroll.
#[repr(C)]
pub(crate) struct FixedKey<const N: usize>([usize; LEADING], [usize; N]);

impl<const N: usize> FixedKey<N> {
    #[inline(always)]
    pub(crate) fn new(generation: usize, origin: Origin, raws: &[Raw; N]) -> Self {
        Self(origin.leading(generation), raws.each_ref().map(|raw| raw.key.addr()))
    }
}

impl<const N: usize> Key for FixedKey<N> {
    #[inline(always)]
    fn parts(&self) -> &[usize] {
        // SAFETY: `repr(C)` lays two arrays of words end to end.
        unsafe { slice::from_raw_parts(ptr::from_ref(self).cast(), LEADING + N) }
    }
}

/// Builds the key of a variadic call. No method has a fixed parameter past the first `exact`
/// arguments, so of the others it matters only which types occur.
#[inline]
pub(crate) fn with_variadic_key<R>(
    leading: [usize; LEADING],
    raws: impl Iterator<Item = Raw>,
    count: usize,
    exact: usize,
    run: impl FnOnce(&[usize]) -> R,
) -> R {
    let mut len = LEADING + count.max(PADDED);
    let (mut short, mut long) = ([ABSENT; 16], Vec::new());
    let key = short.get_mut(..len).unwrap_or_else(|| {
        long.resize(len, ABSENT);
        &mut long
    });
    key[..LEADING].copy_from_slice(&leading);
    raws.enumerate().for_each(|(position, raw)| key[LEADING + position] = raw.key.addr());
    if count > exact {
        len = LEADING + exact + move_distinct_to_front(&mut key[LEADING + exact..]);
    }
    run(&key[..len])
}

/// Sorts the items, and returns how many distinct ones there are.
fn move_distinct_to_front(items: &mut [usize]) -> usize {
    items.sort_unstable();
    let mut distinct = 0;
    for index in 0..items.len() {
        if items[..distinct].last() != Some(&items[index]) {
            items[distinct] = items[index];
            distinct += 1;
        }
    }
    distinct
}

#[cfg(test)]
mod tests {
    use super::*;

    fn key(parts: &[usize], exact: usize) -> Vec<usize> {
        let raws = parts.iter().map(|&part| Raw { data: ptr::null(), key: ptr::without_provenance(part) });
        with_variadic_key([0, DIRECT], raws, parts.len(), exact, |key| key[LEADING..].to_vec())
    }

    #[test]
    fn a_short_variadic_call_is_padded() {
        assert_eq!(key(&[8, 16], 4), [8, 16, ABSENT, ABSENT]);
    }

    #[test]
    fn the_tail_of_a_long_call_is_a_set() {
        assert_eq!(key(&[24, 8, 8, 16, 32, 8, 32, 32, 8], 4), [24, 8, 8, 16, 8, 32]);
        assert_eq!(key(&[8; 100], 5), [8; 6]);
    }
}
