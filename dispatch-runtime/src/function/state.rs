//! The state of a function: its methods, its cache, and the way from a missed call to a method.

use super::blueprint::{Blueprint, Callee, Code, own_target};
use super::origin::{Origin, Via};
use super::outcome::Choice;
use super::recent;
use crate::cache::automaton::Path;
use crate::cache::map::Map;
use crate::cache::node::Target;
use crate::cache::router::{Found, Lesson, Router};
use crate::error::dispatch_error::DispatchError;
use crate::rules::argument::Argument;
use crate::rules::declaration::Declaration;
use crate::rules::groups::{self, Ties};
use crate::rules::method::{Method, OUTSIDE, Site};
use crate::rules::select::Entry;
use crate::rules::table::Table;
use crate::startup;
use crate::types::wide::Raw;
use std::any::Any;
use std::iter;
use std::ptr::{self, NonNull};
use std::sync::{Arc, OnceLock};

/// The static behind one `#[dispatch]`, or the like for one instance of it.
#[repr(C)] // What a hit reads comes first.
pub struct Function {
    router: Router<Added>,
    pub(super) blueprint: &'static Blueprint,
    compiled: OnceLock<Compiled>,
}

/// The block's methods in order, and then the others in the linker's order.
struct Compiled {
    entries: Vec<Entry>,
    /// For each entry, as it is written and mirrored. A block's own methods have none.
    callees: Vec<[Option<Callee>; 2]>,
    ties: Ties,
}

/// A run-time method. The router owns its closure.
#[derive(Clone)]
struct Added {
    entry: Arc<Entry>,
    callee: &'static Callee,
}

impl PartialEq for Added {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.entry, &other.entry)
    }
}

/// The dispatched arguments of a call, and how it selects.
#[derive(Clone, Copy)]
pub(crate) struct Call<'a> {
    pub(crate) origin: Origin,
    pub(crate) fixed: &'a [Raw],
    /// In a call that goes to the cache, `None` unless the function has `#[rest]`.
    pub(crate) rest: Option<&'a [Raw]>,
}

impl Call<'_> {
    #[inline(always)]
    fn len(&self) -> usize {
        self.fixed.len() + self.rest.map_or(0, <[_]>::len)
    }

    #[inline(always)]
    fn at(&self, position: usize) -> Raw {
        match self.rest {
            Some(rest) if position >= self.fixed.len() => rest[position - self.fixed.len()],
            _ => self.fixed[position],
        }
    }

    #[inline(always)]
    fn path(&self) -> Path<impl Fn(usize) -> usize> {
        Path {
            start: self.origin.start(self.rest.is_none() && !self.fixed.is_empty()),
            len: self.len(),
            axes: self.fixed.len() + usize::from(self.rest.is_some()),
            key: |position| self.at(position).key.addr(),
        }
    }
}

impl Function {
    /// It has no methods, and has allocated nothing, until it is first used.
    pub const fn new(blueprint: &'static Blueprint) -> Self {
        Self { router: Router::new(), blueprint, compiled: OnceLock::new() }
    }

    pub(crate) fn declaration(&self) -> &'static Declaration {
        &self.blueprint.declaration
    }

    /// The hit path. It finds only compiled methods.
    ///
    /// # Safety
    /// The call is of this function: its arguments are live, and of the declared number, forms and types.
    #[inline(always)]
    pub(crate) unsafe fn hit(&self, call: Call<'_>) -> Option<Target> {
        // SAFETY: the caller vouches for the arguments.
        if unsafe { call.origin.admits(call.fixed) } { self.router.shared.peek(call.path()) } else { None }
    }

    /// The quick way for a function that has run-time methods, which hide its shared cache.
    ///
    /// # Safety
    /// As for [`Function::hit`].
    #[inline(always)]
    pub(crate) unsafe fn hit_locally(&'static self, call: Call<'_>) -> Option<Found> {
        // SAFETY: the caller vouches for the arguments.
        let is_admitted = unsafe { call.origin.admits(call.fixed) };
        if is_admitted { self.router.recall(self.router.generation(), &call.path(), iter::empty()) } else { None }
    }

    /// Routes any call.
    ///
    /// # Safety
    /// As for [`Function::hit`].
    #[cold]
    #[inline(never)]
    pub(crate) unsafe fn route(&'static self, call: Call<'_>) -> Result<Found, DispatchError> {
        let generation = self.router.generation();
        // SAFETY: each `identify` gets an argument that was passed for its own parameter.
        let identity = move |position| unsafe { (self.declaration().at(position).identify)(call.at(position)) };
        let answers = self.compiled.get().into_iter().flat_map(|compiled| compiled.ties.answers(call.len(), identity));
        // SAFETY: the caller vouches for the arguments.
        unsafe {
            if call.origin.admits(call.fixed)
                && let Some(found) = self.router.recall(generation, &call.path(), answers)
            {
                return Ok(found);
            }
            self.route_afresh(generation, call)
        }
    }

    /// # Safety
    /// As for [`Function::hit`].
    #[cold]
    #[inline(never)]
    unsafe fn route_afresh(&'static self, generation: usize, call: Call<'_>) -> Result<Found, DispatchError> {
        self.check_ready()?;
        let path = call.path();
        let key = [ptr::from_ref(self).addr(), generation, path.start].into_iter().chain((0..path.len).map(&path.key));
        // SAFETY: the caller vouches for the arguments, so the calls with no `#[rest]` have one length.
        recent::unless_failed(key, || unsafe {
            let arguments = self.read(call);
            self.router.resolve(generation, &path, |added| self.select(call.origin, path.start, &arguments, added))
        })
    }

    /// # Safety
    /// As for [`Function::hit`].
    pub(crate) unsafe fn which(&'static self, call: Call<'_>) -> Result<Method, DispatchError> {
        self.check_ready()?;
        // SAFETY: the caller vouches for the arguments.
        let arguments = unsafe { self.read(call) };
        self.with_table(|table| Ok(table.entries[table.call(&arguments)?.index].method.clone()))
    }

    fn check_ready(&self) -> Result<(), DispatchError> {
        if startup::is_ready() { Ok(()) } else { Err(DispatchError::uninitialized(self.declaration())) }
    }

    /// # Safety
    /// As for [`Function::hit`].
    unsafe fn read(&self, call: Call<'_>) -> Vec<Argument> {
        // SAFETY: each `read` gets an argument that was passed for its own parameter.
        (0..call.len()).map(|position| unsafe { (self.declaration().at(position).read)(call.at(position)) }).collect()
    }

    fn select(
        &'static self,
        origin: Origin,
        start: usize,
        arguments: &[Argument],
        added: &[Added],
    ) -> Result<Lesson<Added>, DispatchError> {
        let (compiled, table) = (self.compiled(), self.table(added));
        let mut is_lasting = true;
        let mut after = |method: Method| match table.entries.iter().find(|entry| entry.method == method) {
            Some(running) => table.call_after(running, arguments),
            // It has been removed, so the groups know nothing of it.
            None => {
                is_lasting = false;
                table.call_after(&self.entry(method), arguments)
            }
        };
        let Choice { index, mirrored } = match origin.0 {
            Via::Call => table.call(arguments),
            Via::Invoke(types) => table.call_as(&Vec::from_iter(types.iter().map(|ty| ty.info)), arguments),
            Via::AfterOwn(index) => after(compiled.entries[index].method.clone()),
            Via::AfterCompiled(site) => after(self.outside(site)),
            Via::AfterAdded(site, serial) => after(self.method(site, serial)),
        }?;

        let added = index.checked_sub(compiled.entries.len()).map(|index| added[index].clone());
        let callee = match &added {
            Some(added) => Some(added.callee),
            None => compiled.callees[index][usize::from(mirrored)].as_ref(),
        };
        let target = match callee {
            None => own_target(2 * index + usize::from(mirrored)),
            Some(callee) if self.blueprint.is_indirect() => NonNull::from(callee).cast(),
            Some(callee) => callee.code.0,
        };
        Ok(Lesson { target, added, steps: is_lasting.then(|| groups::steps(&table, &compiled.ties, start, arguments)) })
    }

    fn compiled(&'static self) -> &'static Compiled {
        self.compiled.get_or_init(|| {
            let own = self.blueprint.own.unwrap_or_default();
            let mut entries: Vec<_> = own.iter().map(|site| Entry::new(self.method(site, 0))).collect();
            let mut callees = vec![[None; 2]; own.len()];
            for method in self.blueprint.registered() {
                entries.push(Entry::shadowing(self.outside(&method.site), entries[..own.len()].iter()));
                let callee = |code, is_mirrored| Callee { code, tracked: method.tracked, is_mirrored };
                callees.push([Some(callee(method.code, false)), method.mirror.map(|code| callee(code, true))]);
            }
            let ties = Ties::new(&Table { declaration: self.declaration(), entries: entries.iter().collect() });
            Compiled { entries, callees, ties }
        })
    }

    fn method(&self, site: &'static Site, serial: usize) -> Method {
        Method { declaration: self.declaration(), site, serial }
    }

    fn outside(&self, site: &'static Site) -> Method {
        self.method(site, if self.blueprint.own.is_some() { OUTSIDE } else { 0 })
    }

    fn entry(&'static self, added: Method) -> Entry {
        Entry::shadowing(added, self.compiled().entries.iter())
    }

    fn table<'a>(&'static self, added: &'a [Added]) -> Table<'a> {
        let entries = self.compiled().entries.iter().chain(added.iter().map(|added| &*added.entry));
        Table { declaration: self.declaration(), entries: entries.collect() }
    }

    /// Looks at the methods as they are now.
    pub(crate) fn with_table<R>(&'static self, run: impl FnOnce(&Table<'_>) -> R) -> R {
        run(&self.table(&self.router.snapshot().1))
    }

    /// Adds the method that the origin was made for.
    ///
    /// # Safety
    /// The code is a thunk of this function. With this closure, it takes just the types that the origin's site describes.
    pub(crate) unsafe fn add(&'static self, origin: Origin, code: Code, closure: Arc<dyn Any + Send + Sync>) -> Method {
        /// By their code, so that adding a method again and again takes no more memory.
        static CALLEES: Map<&Callee> = Map::new();
        let new = || &*Box::leak(Box::new(Callee { code, tracked: None, is_mirrored: false }));
        let Via::AfterAdded(site, serial) = origin.0 else { unreachable!("the origin comes from `Origin::after_new`") };
        let method = self.method(site, serial);
        let (entry, callee) = (Arc::new(self.entry(method.clone())), CALLEES.get_or_insert(code.0.addr().get(), new));
        self.router.add(Added { entry, callee }, closure);
        method
    }

    pub(crate) fn remove(&self, method: &Method) -> bool {
        self.router.remove(|added| added.entry.method == *method)
    }
}
