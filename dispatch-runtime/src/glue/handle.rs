//! A function together with the type of its thunks: the hit path, and the way in for methods.

use crate::argument::Raw;
use crate::cache::{Closure, Found, Route, Running};
use crate::check::matrix::Matrix;
use crate::check::report::Report;
use crate::check::{check_one, known_types};
use crate::error::DispatchError;
use crate::function::Function;
use crate::key::{ABSENT, Origin, PADDED, Via};
use crate::method::{Code, CompiledMethod, Method, Site};
use crate::wide::Vtable;
use std::hint::cold_path;
use std::marker::PhantomData;
use std::mem::{MaybeUninit, transmute_copy};
use std::slice;

/// A function whose thunks are `T`s: `fn` pointers from its argument list and a [`Context`] to its result.
pub struct Handle<T> {
    function: &'static Function,
    thunk: PhantomData<fn(T) -> T>,
}

/// What a thunk needs beside its arguments. It is two words, so it travels in registers.
pub struct Context {
    /// The vtables for the method's abstract parameters, in order.
    views: *const Vtable,
    /// For a run-time method, what keeps its closure alive. The hit path leaves it unset.
    running: MaybeUninit<Option<Running>>,
}

impl Context {
    /// # Safety
    /// The route has a view that has not been taken.
    #[inline(always)]
    pub(super) unsafe fn next_view(&mut self) -> Vtable {
        // SAFETY: the caller vouches that there is one more.
        unsafe {
            let view = *self.views;
            self.views = self.views.add(1);
            view
        }
    }

    /// # Safety
    /// The route has this many views that have not been taken.
    #[inline]
    pub(super) unsafe fn last_views(self, count: usize) -> &'static [Vtable] {
        // SAFETY: the caller vouches for the count, and a route's views are never freed.
        unsafe { slice::from_raw_parts(self.views, count) }
    }

    /// Calls the closure of a run-time method.
    ///
    /// # Safety
    /// The selected method was added with a closure of type `F`.
    #[inline(always)]
    pub unsafe fn run<F: Fn(List, Self) -> R, List, R>(self, list: List) -> R {
        // SAFETY: the route to a run-time method comes with a `Running`, which keeps its `F` alive.
        let running = unsafe { self.running.assume_init().unwrap_unchecked() };
        // SAFETY: as above. The borrow ends before `running` does.
        let closure = unsafe { &*running.value().cast::<F>() };
        closure(list, Self { views: self.views, running: MaybeUninit::uninit() })
    }
}

/// A thunk of some function, with its type erased.
#[derive(Clone, Copy)]
pub struct Thunk {
    function: &'static Function,
    code: Code,
}

/// The thunk that runs closures of type `F`.
pub struct Shim<F>(Thunk, PhantomData<fn(F) -> F>);

impl<F> Shim<F> {
    /// # Safety
    /// The thunk takes an `F` from its context, and calls it with its own arguments.
    pub unsafe fn new(thunk: Thunk) -> Self {
        Self(thunk, PhantomData)
    }

    /// Gives a closure its signature.
    pub fn with(self, closure: F) -> (Thunk, F) {
        (self.0, closure)
    }
}

/// Stands in an arm that is never taken.
pub fn never<T>() -> T {
    unreachable!()
}

/// A thunk, and the context to call it with.
type Selected<T> = Result<(T, Context), DispatchError>;

impl<T: Copy> Handle<T> {
    /// # Safety
    /// `T` is the `fn` pointer type of this function's thunks, and of every other handle to it.
    pub const unsafe fn new(function: &'static Function) -> Self {
        assert!(size_of::<T>() == size_of::<Code>());
        Self { function, thunk: PhantomData }
    }

    /// Gives a closure its signature.
    pub const fn thunk(self, thunk: T) -> Thunk {
        // SAFETY: `T` is a `fn` pointer, which is not null.
        Thunk { function: self.function, code: unsafe { transmute_copy(&thunk) } }
    }

    /// Selects the method for a call.
    ///
    /// # Safety
    /// The arguments are live, and of the declared forms and types.
    #[inline(always)]
    pub unsafe fn select<const N: usize>(self, origin: Origin, arguments: [Raw; N]) -> Selected<T> {
        let mut keys = [ABSENT; N];
        let mut position = 0;
        while position < N {
            keys[position] = arguments[position].key.addr();
            position += 1;
        }
        self.hit_or(origin, Some(keys), move |function| {
            // A copy made on this branch keeps the arguments in registers on the other.
            let arguments: [Raw; N] = std::array::from_fn(|position| arguments[position]);
            // SAFETY: the caller vouches for the arguments.
            unsafe { function.route(&origin, &arguments) }
        })
    }

    /// Selects the method for a call with rest arguments.
    ///
    /// # Safety
    /// As for [`Handle::select`].
    #[inline(always)]
    pub unsafe fn select_rest<const N: usize, D: ?Sized>(
        self,
        origin: Origin,
        fixed: [Raw; N],
        rest: &[&D],
    ) -> Selected<T> {
        let key = |position: usize| match position.checked_sub(N) {
            Some(index) => rest.get(index).map_or(ABSENT, |&item| Raw::value(item).key.addr()),
            None => fixed[position].key.addr(),
        };
        let keys = (N + rest.len() <= PADDED).then(|| std::array::from_fn::<_, PADDED, _>(key));
        // SAFETY: the caller vouches for the arguments.
        self.hit_or(origin, keys, move |function| unsafe { function.route_rest(&origin, &fixed, rest) })
    }

    #[inline(always)]
    fn hit_or<const N: usize>(
        self,
        origin: Origin,
        keys: Option<[usize; N]>,
        miss: impl FnOnce(&'static Function) -> Result<Found, DispatchError>,
    ) -> Selected<T> {
        let hit = match keys {
            Some(keys) => self.function.router.hit(origin.head(), keys),
            None => None,
        };
        let (code, context) = match hit {
            Some(route) => unpack(route, MaybeUninit::uninit()),
            None => {
                cold_path();
                let (route, running) = miss(self.function)?;
                unpack(route, MaybeUninit::new(running))
            }
        };
        // SAFETY: all the code that this function routes to came from `Handle::<T>::thunk`.
        Ok((unsafe { transmute_copy(&code) }, context))
    }

    /// # Safety
    /// As for [`Handle::select`], but the arguments may lack the declared auto traits.
    pub unsafe fn which<D: ?Sized>(self, fixed: &[Raw], rest: &[&D]) -> Result<Method, DispatchError> {
        // SAFETY: the caller vouches for the arguments.
        let arguments = unsafe { self.function.read(Raw::chain(fixed, rest)) };
        self.function.with_table(|table| Ok(table.entries[table.call(&arguments)?.index].method.clone()))
    }

    pub fn methods(self) -> Vec<Method> {
        self.function.with_table(|table| table.methods())
    }

    pub fn check(self) -> Report {
        self.function.with_table(|table| check_one(table, &known_types()))
    }

    pub fn matrix(self) -> Matrix {
        self.function.with_table(|table| Matrix::new(table, &known_types()))
    }

    pub fn remove_method(self, method: &Method) -> bool {
        self.function.remove(method)
    }
}

#[inline(always)]
fn unpack(route: Route, running: MaybeUninit<Option<Running>>) -> (Code, Context) {
    (Code(route.code), Context { views: route.data.cast(), running })
}

/// How a plain call fails.
#[cold]
#[inline(never)]
#[track_caller]
pub fn raise(error: DispatchError) -> ! {
    panic!("{error}")
}

impl Thunk {
    /// Makes a method that is neither symmetric nor has a priority.
    ///
    /// # Safety
    /// The thunk takes from its list exactly the types that the site describes.
    pub const unsafe fn method(self, site: Site) -> CompiledMethod {
        CompiledMethod { function: self.function, site, code: self.code, mirror: None }
    }

    /// Adds the run-time method that `origin` was made for.
    ///
    /// # Safety
    /// The thunk takes this closure from its context. The closure takes from its list exactly the
    /// types that the origin's site describes.
    pub unsafe fn add(self, origin: Origin, closure: impl Send + Sync + 'static) -> Method {
        let Via::Next { site, serial } = origin.0 else { unreachable!("the origin comes from `Origin::after_new`") };
        let method = Method { declaration: &self.function.declaration, site, serial };
        self.function.add(method.clone(), self.code, Closure::new(closure));
        method
    }
}

impl CompiledMethod {
    /// Sets the priority.
    pub const fn priority(mut self, priority: i32) -> Self {
        self.site.priority = priority;
        self
    }

    /// Makes the method symmetric.
    ///
    /// # Safety
    /// The mirror is this method's own thunk, with its list swapped first.
    pub const unsafe fn symmetric(mut self, mirror: Thunk) -> Self {
        self.site.symmetric = true;
        self.mirror = Some(mirror.code);
        self
    }
}
