//! The state of a function: its methods and its cache.

use super::blueprint::{Blueprint, Callee, Code, own_target};
use super::origin::{Origin, Via};
use super::outcome::Choice;
use crate::cache::map::Map;
use crate::cache::router::{Lesson, Router};
use crate::error::dispatch_error::DispatchError;
use crate::rules::argument::Argument;
use crate::rules::declaration::Declaration;
use crate::rules::groups::{self, Ties};
use crate::rules::method::{Method, OUTSIDE, Site};
use crate::rules::select::Entry;
use crate::rules::table::Table;
use std::any::Any;
use std::ptr::NonNull;
use std::sync::{Arc, OnceLock};

/// The static behind one `#[dispatch]`, or the like for one instance of it.
#[repr(C)] // What a hit reads comes first.
pub struct Function {
    pub(super) router: Router<Added>,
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
pub(super) struct Added {
    entry: Arc<Entry>,
    callee: &'static Callee,
}

impl PartialEq for Added {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.entry, &other.entry)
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

    /// `None` until the first selection.
    pub(super) fn ties(&self) -> Option<&Ties> {
        self.compiled.get().map(|compiled| &compiled.ties)
    }

    /// What a call that missed should run, and what the cache may learn from it.
    pub(super) fn select(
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
