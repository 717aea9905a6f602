//! Lists that every crate of a program adds to before `main`. Their order is the linker's, so nothing may show it.
//!
//! Each entry has a constructor. Where the platform has priorities, it runs ahead of the ordinary ones,
//! so even the program's own constructors find the lists complete.

use std::io::Write;
use std::ptr;
use std::sync::atomic::{AtomicBool, AtomicPtr, Ordering};

/// A list of statics.
pub struct List<T: 'static> {
    head: AtomicPtr<Registered<T>>,
}

/// A static that is in a list.
pub struct Registered<T: 'static> {
    /// What was registered.
    pub value: T,
    /// Null until it is in the list. The last one points to itself.
    next: AtomicPtr<Self>,
}

/// A kind of thing that is registered.
pub trait Entry: Sync + Sized + 'static {
    /// All of this kind.
    fn list() -> &'static List<Self>;
}

/// Gives each type a list.
macro_rules! entries {
    ($($entry:ty),*) => {$(
        impl $crate::startup::Entry for $entry {
            fn list() -> &'static $crate::startup::List<Self> {
                static LIST: $crate::startup::List<$entry> = $crate::startup::List::new();
                &LIST
            }
        }
    )*};
}
pub(crate) use entries;

impl<T> List<T> {
    pub(crate) const fn new() -> Self {
        Self { head: AtomicPtr::new(ptr::null_mut()) }
    }
}

impl<T: Entry> Registered<T> {
    /// Not yet in the list.
    pub const fn new(value: T) -> Self {
        Self { value, next: AtomicPtr::new(ptr::null_mut()) }
    }

    /// Puts it in the list. WebAssembly may run a constructor many times, and only the first counts.
    pub fn link(&'static self) {
        let this = ptr::from_ref(self).cast_mut();
        // Relaxed: this only decides which call goes on.
        if self.next.compare_exchange(ptr::null_mut(), this, Ordering::Relaxed, Ordering::Relaxed).is_err() {
            return;
        }
        let head = &T::list().head;
        let mut next = ptr::null_mut();
        // Release pairs with the load in `all`. Each exchange continues the release sequences of those
        // before it, so a reader sees the `next` of every entry, and a failure needs no order.
        while let Err(newer) = head.compare_exchange(next, this, Ordering::Release, Ordering::Relaxed) {
            next = newer;
            self.next.store(next, Ordering::Relaxed);
        }
        // Relaxed: it guards no other data.
        if IS_READ.load(Ordering::Relaxed) && IS_READ.swap(false, Ordering::Relaxed) {
            _ = writeln!(std::io::stderr(), "{TOO_LATE}");
        }
    }
}

/// All the entries of one kind.
///
/// # Panics
/// If they have not registered yet: an answer from some of them would be wrong, and would be kept.
pub(crate) fn all<T: Entry>() -> impl Iterator<Item = &'static T> {
    assert!(is_ready(), "{TOO_EARLY}");
    // Relaxed: it guards no other data.
    IS_READ.store(true, Ordering::Relaxed);
    // SAFETY: each of these pointers is null, or was a `&'static`.
    let follow = |link: &AtomicPtr<Registered<T>>| unsafe {
        // Acquire pairs with the exchange in `link`.
        link.load(Ordering::Acquire).as_ref()
    };
    let next = move |&entry: &&'static Registered<T>| follow(&entry.next).filter(|next| !ptr::eq(*next, entry));
    std::iter::successors(follow(&T::list().head), next).map(|entry| &entry.value)
}

pub(crate) const TOO_EARLY: &str = "the program's types and methods have not registered yet\n\
    help: in a WebAssembly module, call `multidispatch::init()` first; elsewhere, wait until `main` has begun";
const TOO_LATE: &str = "multidispatch: a library has registered types or methods after the first call, \
    and calls may ignore them; load it before any call, or link it into the program";

static IS_READY: AtomicBool = AtomicBool::new(false);
static IS_READ: AtomicBool = AtomicBool::new(false);

pub(crate) fn is_ready() -> bool {
    // Acquire pairs with the store in `finish`, which comes after every `link` of the program's own.
    IS_READY.load(Ordering::Acquire)
}

extern "C" fn finish() {
    IS_READY.store(true, Ordering::Release);
}

/// Runs the constructors of a WebAssembly module, unless they have run. On any other target it does nothing.
///
/// Most programs never need it. A module for `wasm32-unknown-unknown` that does not mention it runs
/// its constructors, ours among them, at the start of every exported call. That works, but takes a
/// moment for each method. A module that calls `init` runs them once, and only then: so call it first
/// in each exported function that dispatches, or in the module's start function.
///
/// ```
/// pub extern "C" fn start() {
///     multidispatch::init();
/// }
/// ```
// It must stay `inline`: a mention of the symbol in our own object file would change every module.
#[inline]
pub fn init() {
    #[cfg(all(target_family = "wasm", target_os = "unknown"))]
    if !is_ready() {
        unsafe extern "C" {
            fn __wasm_call_ctors();
        }
        // SAFETY: the linker defines this function, and it has not run.
        unsafe { __wasm_call_ctors() }
    }
}

/// Takes the section for the constructors of entries, one that runs after it, and any macro that must see each entry.
macro_rules! sections {
    ($early:literal, $later:literal $(, $($also:tt)+)?) => {
        #[used]
        #[unsafe(link_section = $later)]
        static FINISH: extern "C" fn() = finish;

        /// Links a static of type `Registered` before `main`.
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __link {
            ($entry:ident) => {
                #[used]
                #[unsafe(link_section = $early)]
                static __CONSTRUCTOR: extern "C" fn() = {
                    extern "C" fn __register() {
                        $entry.link()
                    }
                    __register
                };
                $($($also)+!($entry);)?
            };
        }
        pub use __link as link;
    };
}

#[cfg(windows)]
sections!(".CRT$XCB", ".CRT$XCBB");
// These two have no priorities, and run constructors in link order: ours after those of our users.
#[cfg(target_vendor = "apple")]
sections!("__DATA,__mod_init_func,mod_init_funcs", "__DATA,__mod_init_func,mod_init_funcs");
#[cfg(all(miri, not(any(windows, target_vendor = "apple"))))]
sections!(".init_array", ".init_array");
// Its linker takes an object file from a library only for a symbol that is used or exported. `#[used]` does not
// count, so with no anchor a module that only adds methods would be left out.
#[cfg(all(target_family = "wasm", not(miri)))]
sections!(".init_array.00000", ".init_array.00001", $crate::__anchor);
#[cfg(not(any(windows, target_vendor = "apple", target_family = "wasm", miri)))]
sections!(".init_array.00000", ".init_array.00001");

#[cfg(test)]
mod tests {
    use super::*;

    struct Number(u8);
    entries!(Number);

    #[test]
    fn an_entry_that_is_linked_again_is_listed_once() {
        static ENTRIES: [Registered<Number>; 2] = [Registered::new(Number(1)), Registered::new(Number(2))];
        ENTRIES.iter().chain(&ENTRIES).for_each(Registered::link);
        assert_eq!(Vec::from_iter(all::<Number>().map(|number| number.0).take(9)), [2, 1]);
    }
}
