//! A function together with the type of its thunks: the way of a call, and the way in for methods.

use crate::cache::node::Target;
use crate::cache::router::{Found, Lease};
use crate::check::matrix::Matrix;
use crate::check::report::Report;
use crate::check::run::{check_one, known_types};
use crate::error::dispatch_error::DispatchError;
use crate::function::blueprint::{Blueprint, Callee, Code, CompiledMethod, MOST_ORDERS, Tracked, own_order};
use crate::function::call::Call;
use crate::function::instances::instance;
use crate::function::origin::Origin;
use crate::function::state::Function;
use crate::rules::method::{Method, Site};
use crate::types::wide::Raw;
use std::any::{Any, type_name};
use std::fmt::Debug;
use std::marker::PhantomData;
use std::mem::{ManuallyDrop, transmute_copy};
use std::sync::Arc;

/// A function whose thunks are `T`s: `fn` pointers from its argument list, in three parts, and a
/// [`Context`] to its result.
pub struct Handle<T> {
    blueprint: &'static Blueprint,
    /// `None` for an instance of a generic function, which can have no static.
    function: Option<&'static Function>,
    /// The blueprint's own answer. Here the optimiser can see it from any crate.
    is_indirect: bool,
    thunk: PhantomData<fn(T) -> T>,
}

/// For a run-time method, its closure. No other thunk has anything to drop, so none is made to look.
pub struct Context(ManuallyDrop<Option<Arc<Lease>>>);

impl Context {
    /// Calls the closure of a run-time method.
    #[inline(always)]
    pub fn run<F: Fn(A, B, C) -> R + Any, A, B, C, R>(self, first: A, second: B, others: C) -> R {
        let lease = ManuallyDrop::into_inner(self.0);
        let closure = lease.as_ref().and_then(|lease| lease.0.downcast_ref::<F>());
        closure.expect("a run-time method comes with its closure")(first, second, others)
    }
}

/// The method that a call is about to run.
pub struct Selected<T> {
    target: Target,
    is_indirect: bool,
    context: Context,
    thunk: PhantomData<fn(T) -> T>,
}

impl<T> Selected<T> {
    /// Tells a block which of its own methods this is, if any.
    #[inline(always)]
    pub fn order(&self) -> usize {
        own_order(self.target)
    }

    /// For any other method.
    #[inline(always)]
    pub(super) fn callee(&self) -> Callee {
        if !self.is_indirect {
            return Callee { code: Code(self.target), tracked: None, is_mirrored: false };
        }
        assert!(self.order() > MOST_ORDERS, "a block runs its own methods");
        // SAFETY: the other targets of such a function point to callees, which are never freed.
        unsafe { self.target.cast().read() }
    }

    /// For a call that will not be made.
    #[inline]
    pub fn discard(self) {
        drop(ManuallyDrop::into_inner(self.context.0));
    }

    /// For a method from outside any block.
    #[inline(always)]
    pub fn thunk(self) -> (T, Context) {
        let code = self.callee().code;
        // SAFETY: all the code that this function has came from `Handle::<T>::thunk`.
        (unsafe { transmute_copy(&code) }, self.context)
    }
}

impl<T> Handle<T> {
    /// # Safety
    /// `T` is the `fn` pointer type of this function's thunks, in every handle to it that has any. The
    /// function is the only one with this blueprint's `id`, and is `None` only if that has an `instance`.
    pub const unsafe fn new(blueprint: &'static Blueprint, function: Option<&'static Function>) -> Self {
        assert!(size_of::<T>() == size_of::<Code>());
        Self { blueprint, function, is_indirect: blueprint.is_indirect(), thunk: PhantomData }
    }

    #[inline(always)]
    fn function(&self) -> &'static Function {
        match self.function {
            Some(function) => function,
            None => instance(self.blueprint),
        }
    }

    /// Selects the method for a call with no `#[rest]`.
    ///
    /// # Safety
    /// The arguments are live, and of the declared number, forms and types.
    #[inline(always)]
    pub unsafe fn select<const N: usize>(self, origin: Origin, fixed: [Raw; N]) -> Result<Selected<T>, DispatchError> {
        let function = self.function();
        // SAFETY: the caller vouches for the arguments.
        unsafe {
            match Call::new(function, origin, &fixed, None).hit() {
                Some(target) => Ok(self.selected(target, None)),
                None => {
                    // Copies made on this branch keep the arguments in registers on the other.
                    let (target, lease) = route::<N>(function, &{ origin }, &std::array::from_fn(|at| fixed[at]))?;
                    Ok(self.selected(target, lease))
                }
            }
        }
    }

    /// Selects the method for a call with `#[rest]`.
    ///
    /// # Safety
    /// As for [`Handle::select`].
    #[inline(always)]
    pub unsafe fn select_rest<const N: usize, D: ?Sized>(
        self,
        origin: Origin,
        fixed: [Raw; N],
        rest: &[&D],
    ) -> Result<Selected<T>, DispatchError> {
        let (function, rest) = (self.function(), Raw::values(rest));
        // SAFETY: the caller vouches for the arguments.
        unsafe {
            match Call::new(function, origin, &fixed, Some(rest)).hit() {
                Some(target) => Ok(self.selected(target, None)),
                None => Call::new(function, origin, &{ fixed }, Some(rest))
                    .route()
                    .map(|(target, lease)| self.selected(target, lease)),
            }
        }
    }

    /// # Safety
    /// The target is one of this function's.
    #[inline(always)]
    unsafe fn selected(&self, target: Target, lease: Option<Arc<Lease>>) -> Selected<T> {
        Selected {
            target,
            is_indirect: self.is_indirect,
            context: Context(ManuallyDrop::new(lease)),
            thunk: PhantomData,
        }
    }

    /// # Safety
    /// As for [`Handle::select`], but the arguments may lack the declared auto traits.
    pub unsafe fn which<D: ?Sized>(self, fixed: &[Raw], rest: &[&D]) -> Result<Method, DispatchError> {
        // SAFETY: the caller vouches for the arguments.
        unsafe { Call::new(self.function(), Origin::CALL, fixed, Some(Raw::values(rest))) }.which()
    }

    pub fn methods(self) -> Vec<Method> {
        self.function().with_table(|table| table.methods())
    }

    pub fn check(self) -> Report {
        self.function().with_table(|table| check_one(table, &known_types()))
    }

    pub fn matrix(self) -> Matrix {
        self.function().with_table(|table| Matrix::new(table, &known_types()))
    }

    pub fn remove_method(self, method: &Method) -> bool {
        self.function().remove(method)
    }

    /// Gives a closure its signature.
    pub const fn thunk(self, thunk: T) -> Thunk {
        // SAFETY: `T` is a `fn` pointer, which is not null.
        let code = unsafe { transmute_copy(&ManuallyDrop::new(thunk)) };
        Thunk { blueprint: self.blueprint, function: self.function, code }
    }

    /// Lets the compiler infer the parts of `T`.
    #[inline(always)]
    pub const fn signature(self) -> Option<T> {
        None
    }
}

/// It is compiled for each number of arguments.
///
/// # Safety
/// As for [`Handle::select`].
#[cold]
#[inline(never)]
unsafe fn route<const N: usize>(
    function: &'static Function,
    &origin: &Origin,
    fixed: &[Raw; N],
) -> Result<Found, DispatchError> {
    // SAFETY: the caller vouches for the arguments.
    let call = || unsafe { Call::new(function, origin, fixed, None) };
    call().hit_locally().map_or_else(|| call().route(), Ok)
}

/// A thunk of some function, with its type erased.
#[derive(Clone, Copy)]
pub struct Thunk {
    blueprint: &'static Blueprint,
    function: Option<&'static Function>,
    code: Code,
}

impl Thunk {
    /// # Safety
    /// The thunk takes from its list exactly the types that the site describes. The site is symmetric
    /// if there is a mirror, which is this thunk with its list swapped first.
    pub const unsafe fn method(self, site: Site, mirror: Option<Self>) -> CompiledMethod {
        let mirror = match mirror {
            Some(mirror) => Some(mirror.code),
            None => None,
        };
        CompiledMethod { blueprint: self.blueprint, site, code: self.code, mirror, tracked: None }
    }

    /// Adds the run-time method that `origin` was made for.
    ///
    /// # Safety
    /// The thunk runs this closure, which takes from its list exactly the types that the origin's site describes.
    pub unsafe fn add(self, origin: Origin, closure: impl Any + Send + Sync) -> Method {
        let function = self.function.unwrap_or_else(|| instance(self.blueprint));
        // SAFETY: the caller vouches for the thunk.
        unsafe { function.add(origin, self.code, Arc::new(closure)) }
    }
}

impl CompiledMethod {
    /// With its place. That is kept apart from the rest, which then stays compiled when lines move.
    pub const fn at(self, file: &'static &'static str, line: u32) -> Self {
        Self { site: self.site.at(file, line), ..self }
    }

    /// # Safety
    /// It takes the same steps as the method's thunks.
    pub const unsafe fn tracked(self, tracked: &'static &'static dyn Tracked) -> Self {
        Self { tracked: Some(tracked), ..self }
    }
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

/// How a plain call fails.
#[cold]
#[inline(never)]
#[track_caller]
pub fn raise(error: DispatchError) -> ! {
    panic!("{error}")
}

/// A type argument of an instance, for messages.
pub fn name_of<T: ?Sized>() -> String {
    type_name::<T>().to_owned()
}

/// A const argument of an instance, for messages.
pub fn value_of(value: impl Debug) -> String {
    format!("{value:?}")
}

/// A type argument that tells no instances apart, for messages.
pub fn any_type() -> String {
    "_".into()
}
