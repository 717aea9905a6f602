//! A dispatched function: its methods, its caches, and the way from a missed call to a method.

use crate::argument::{Argument, Raw};
use crate::cache::{Answer, Closure, Found, Key, Resolution, Router};
use crate::declaration::Declaration;
use crate::error::DispatchError;
use crate::key::{EXACT_REST, FixedKey, Origin, Via, with_variadic_key};
use crate::method::{Code, CompiledMethod, Method};
use crate::registry;
use crate::select::Entry;
use crate::table::{Choice, Table};
use once_cell::sync::OnceCell;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

/// How many routes for long variadic calls a function remembers. Such calls can differ in so many
/// ways that a program might otherwise fill its memory with them.
const MOST_LONG_ROUTES: usize = 1 << 16;

type Routed = Result<Found, DispatchError>;

/// The static behind one `#[dispatch]`.
pub struct Function {
    pub(crate) router: Router<Arc<Added>, DispatchError>,
    pub(crate) declaration: Declaration,
    compiled: OnceCell<Compiled>,
    /// The longest list of fixed parameters that a run-time method has ever had.
    longest_added: AtomicUsize,
    long_routes: AtomicUsize,
}

/// The compiled methods, in the linker's order.
struct Compiled {
    methods: Vec<&'static CompiledMethod>,
    /// One for each method.
    entries: Vec<Entry>,
    /// How many leading arguments of a variadic call its key must hold one by one.
    exact: usize,
}

/// A run-time method. The router owns its closure.
pub(crate) struct Added {
    entry: Entry,
    code: Code,
}

/// The run-time methods at one moment, oldest first.
type AllAdded = [(Arc<Added>, Arc<Closure>)];

impl Function {
    /// # Safety
    /// Every call passes arguments of the declared forms and types.
    pub const unsafe fn new(declaration: Declaration) -> Self {
        Self {
            router: Router::new(),
            declaration,
            compiled: OnceCell::new(),
            longest_added: AtomicUsize::new(0),
            long_routes: AtomicUsize::new(0),
        }
    }

    fn compiled(&'static self) -> &'static Compiled {
        self.compiled.get_or_init(|| {
            let methods = registry::methods_of(self);
            let entry = |method: &&'static CompiledMethod| {
                Entry::new(Method { declaration: &self.declaration, site: &method.site, serial: 0 })
            };
            let entries: Vec<_> = methods.iter().map(entry).collect();
            let longest = Table { declaration: &self.declaration, entries: entries.iter().collect() }.longest();
            Compiled { methods, entries, exact: longest.max(self.short()) }
        })
    }

    fn table<'a>(&'static self, added: &'a AllAdded) -> Table<'a> {
        let entries = self.compiled().entries.iter().chain(added.iter().map(|(added, _)| &added.entry));
        Table { declaration: &self.declaration, entries: entries.collect() }
    }

    /// Looks at the methods as they are now.
    pub(crate) fn with_table<R>(&'static self, run: impl FnOnce(&Table<'_>) -> R) -> R {
        run(&self.table(&self.router.added()))
    }

    /// # Safety
    /// The arguments are live, and of the declared forms and types.
    pub(crate) unsafe fn read(&self, raws: impl Iterator<Item = Raw>) -> Vec<Argument> {
        // SAFETY: each `read` gets an argument that was passed for its own parameter.
        raws.enumerate().map(|(at, raw)| unsafe { (self.declaration.at(at).read)(raw) }).collect()
    }

    /// Routes a call that the hit path missed. It is compiled for each number of arguments.
    ///
    /// # Safety
    /// As for [`Function::read`].
    #[inline(never)]
    pub(crate) unsafe fn route<const N: usize>(&'static self, &origin: &Origin, raws: &[Raw; N]) -> Routed {
        let generation = self.router.generation();
        self.router.recall(&FixedKey::new(generation, origin, raws)).unwrap_or_else(|| {
            // SAFETY: the caller vouches for the arguments.
            unsafe { self.route_afresh(origin, FixedKey::new(generation, origin, raws).parts(), raws, N) }
        })
    }

    /// Routes a variadic call that the hit path missed.
    ///
    /// # Safety
    /// As for [`Function::read`].
    #[inline(never)]
    pub(crate) unsafe fn route_rest<D: ?Sized>(&'static self, &origin: &Origin, fixed: &[Raw], rest: &[&D]) -> Routed {
        let leading = origin.leading(self.router.generation());
        // Relaxed: `add` stores it before the generation that has just been acquired.
        let exact = self.compiled().exact.max(self.longest_added.load(Ordering::Relaxed));
        with_variadic_key(leading, Raw::chain(fixed, rest), fixed.len() + rest.len(), exact, |key| {
            self.router.recall(key).unwrap_or_else(|| {
                // SAFETY: the caller vouches for the arguments.
                unsafe { self.route_afresh(origin, key, &Vec::from_iter(Raw::chain(fixed, rest)), exact) }
            })
        })
    }

    /// The key holds the first `exact` arguments one by one.
    ///
    /// # Safety
    /// As for [`Function::read`].
    #[cold]
    unsafe fn route_afresh(&'static self, origin: Origin, key: &[usize], raws: &[Raw], exact: usize) -> Routed {
        // SAFETY: the caller vouches for the arguments.
        let arguments = unsafe { self.read(raws.iter().copied()) };
        self.router.resolve(key, origin.is_run_time_method(), &|added| {
            let outcome = self.resolve(origin, &arguments, added);
            // An error lists every argument, which the key of a long call does not.
            let fits_key = raws.len() <= exact || outcome.is_ok();
            let reusable = fits_key && (raws.len() <= self.short() || self.has_room_for_long_route(added));
            Resolution { outcome, reusable }
        })
    }

    /// The most arguments that a call can have and not be long.
    fn short(&self) -> usize {
        self.declaration.fixed() + EXACT_REST
    }

    /// A thread's own routes are not counted: they have a limit of their own.
    fn has_room_for_long_route(&self, added: &AllAdded) -> bool {
        let count = |routes: usize| (routes < MOST_LONG_ROUTES).then_some(routes + 1);
        // Relaxed: the count guards no other data.
        !added.is_empty() || self.long_routes.fetch_update(Ordering::Relaxed, Ordering::Relaxed, count).is_ok()
    }

    fn resolve(
        &'static self,
        origin: Origin,
        arguments: &[Argument],
        added: &AllAdded,
    ) -> Result<Answer, DispatchError> {
        let table = self.table(added);
        let Choice { index, mirrored } = match origin.0 {
            Via::Call => table.call(arguments),
            Via::Invoke(types) => table.call_as(types, arguments),
            Via::Next { site, serial } => {
                table.call_after(&self.entry(Method { declaration: &self.declaration, site, serial }), arguments)
            }
        }?;

        let compiled = &self.compiled().methods;
        let (Code(code), closure) = match compiled.get(index) {
            Some(method) => (method.mirror.filter(|_| mirrored).unwrap_or(method.code), None),
            None => {
                let (method, closure) = &added[index - compiled.len()];
                (method.code, Some(closure.clone()))
            }
        };

        // One view for each parameter that sees a value as an abstract type, in the method's order.
        let signature = &table.entries[index].written;
        let mut views = Vec::new();
        for position in (0..arguments.len()).filter(|&position| signature.at(position).written.is_abstract()) {
            let (param, argument) =
                (signature.at(position), &arguments[if mirrored { 1 - position } else { position }]);
            if position < self.short() {
                views.extend(argument.view(param).map(|view| view.0));
            } else {
                argument.prepare_late_view(param);
            }
        }
        Ok(Answer { code, views, closure })
    }

    fn entry(&'static self, method: Method) -> Entry {
        if method.serial == 0 { Entry::new(method) } else { Entry::shadowing(method, self.compiled().entries.iter()) }
    }

    /// `code` must expect this closure.
    pub(crate) fn add(&'static self, method: Method, code: Code, closure: Arc<Closure>) {
        let entry = self.entry(method);
        // Relaxed: the router's release of the new generation publishes it.
        self.longest_added.fetch_max(entry.written.fixed(), Ordering::Relaxed);
        self.router.add(Arc::new(Added { entry, code }), closure);
    }

    pub(crate) fn remove(&self, method: &Method) -> bool {
        self.router.remove(|added| added.entry.method == *method)
    }
}
