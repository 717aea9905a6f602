//! Where the instances of generic functions live, since Rust has no generic statics.
//!
//! Nothing that reports on the whole program lists these, so no report depends on what has been called.

use super::blueprint::Blueprint;
use super::state::Function;
use crate::cache::map::Map;
use crate::hash::FastHasher;
use crate::sync::{Mutex, lock};
use crate::types::graph::IdMap;
use std::cell::UnsafeCell;
use std::hash::{BuildHasher, BuildHasherDefault};
use std::mem::MaybeUninit;
use std::ptr;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicBool, Ordering};

/// The function for an instance.
///
/// The first to ask for a seat lives in it. The optimiser works out which seat that is, so a call
/// starts to read its cache at once, as it would that of a static. The others live on the heap.
#[inline(always)]
pub(crate) fn instance(blueprint: &'static Blueprint) -> &'static Function {
    static SEATS: [Seat; 256] = [const { Seat::empty() }; _];
    let seat = &SEATS[BuildHasherDefault::<FastHasher>::new().hash_one(blueprint.id) as usize % SEATS.len()];
    match seat.get() {
        Some(function) if function.blueprint.id == blueprint.id => function,
        _ => unseated(blueprint, seat),
    }
}

#[cold]
#[inline(never)]
fn unseated(blueprint: &'static Blueprint, seat: &'static Seat) -> &'static Function {
    static BY_ADDRESS: Map<&Function> = Map::new();
    static BY_ID: LazyLock<Mutex<IdMap<&Function>>> = LazyLock::new(Mutex::default);
    BY_ADDRESS.get_or_insert(ptr::from_ref(blueprint).addr(), move || {
        *lock(&BY_ID).entry(blueprint.id).or_insert_with(|| match seat.get() {
            // SAFETY: the seat is empty, and the lock keeps any other thread from filling it.
            None => unsafe { seat.fill(Function::new(blueprint)) },
            Some(_) => Box::leak(Box::new(Function::new(blueprint))),
        })
    })
}

/// Like a `OnceLock`, but all zeros while it is empty, so that it takes no room in a program's file.
struct Seat {
    is_taken: AtomicBool,
    function: UnsafeCell<MaybeUninit<Function>>,
}

// SAFETY: a `Function` is `Sync`, and none is read before it has been written.
unsafe impl Sync for Seat {}

impl Seat {
    const fn empty() -> Self {
        Self { is_taken: AtomicBool::new(false), function: UnsafeCell::new(MaybeUninit::uninit()) }
    }

    #[inline(always)]
    fn get(&self) -> Option<&Function> {
        // SAFETY: it is written before the flag is set, and never again. Acquire pairs with the store in `fill`.
        self.is_taken.load(Ordering::Acquire).then(|| unsafe { (*self.function.get()).assume_init_ref() })
    }

    /// # Safety
    /// It is called at most once.
    unsafe fn fill(&self, function: Function) -> &Function {
        // SAFETY: nobody reads it until the flag is set.
        unsafe { self.function.get().write(MaybeUninit::new(function)) };
        self.is_taken.store(true, Ordering::Release);
        self.get().expect("the seat has been filled")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::rules::declaration::{Declaration, Place};
    use std::any::TypeId;
    use std::thread;

    fn blueprint(id: TypeId) -> &'static Blueprint {
        let place = Place { file: "", line: 0 };
        let declaration = Declaration { name: "f", place, parameters: &[], source: [""; 2], instance: &[] };
        Box::leak(Box::new(Blueprint { id, declaration, own: None, is_tracked: false }))
    }

    /// 512 of them, which is more than there are seats.
    fn ids() -> Vec<TypeId> {
        macro_rules! doubled {
            ($ty:ty;) => { vec![TypeId::of::<$ty>()] };
            ($ty:ty; x $($more:tt)*) => { [doubled!([$ty; 0]; $($more)*), doubled!([$ty; 1]; $($more)*)].concat() };
        }
        doubled!(Seat; x x x x x x x x x)
    }

    #[test]
    fn each_id_has_one_function_whoever_asks_first() {
        static COPIES: LazyLock<[Vec<&Blueprint>; 2]> =
            LazyLock::new(|| [(); 2].map(|()| ids().into_iter().map(blueprint).collect()));
        let ask = |copy: usize| thread::spawn(move || Vec::from_iter(COPIES[copy].iter().map(|&one| instance(one))));
        let [first, second] = [ask(0), ask(1)].map(|thread| thread.join().unwrap());
        for ((id, first), second) in ids().into_iter().zip(first).zip(second) {
            assert!(first.blueprint.id == id && ptr::eq(first, second));
        }
    }
}
