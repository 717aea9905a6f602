//! A case as a function with a cache, called as the macros' expansions call one.

use super::case::{Case, TYPES, Ty};
use super::model::Outcome;
use super::population::Facts;
use super::script::{Call, Via};
use super::subject::{Subject, TAGS, leak, number};
use crate::error::dispatch_error::DispatchError;
use crate::glue::{
    Blueprint, Context, Declaration, Declared, Function, Handle, Origin, Parameter, Raw, Site, Supposed,
};
use crate::rules::argument::Argument;
use crate::rules::method::Method;
use std::any::TypeId;
use std::cell::Cell;
use std::collections::HashMap;

/// The closure of a run-time method gives that method's number.
type Closure = Box<dyn Fn((), (), ()) -> usize + Send + Sync>;
type Thunk = fn(Context) -> usize;

thread_local! {
    /// How many arguments this thread has described in full. A call that the cache answers describes none.
    pub(super) static READS: Cell<usize> = const { Cell::new(0) };
}

pub(super) struct Live<'a> {
    case: &'a Case,
    subject: &'a Subject,
    blueprint: &'static Blueprint,
    function: &'static Function,
    origins: HashMap<Via, Origin>,
    added: HashMap<usize, Method>,
}

impl<'a> Live<'a> {
    /// The compiled methods are in the function's block. It has none of the others yet.
    pub(super) fn new(case: &'a Case, subject: &'a Subject) -> Self {
        let compiled = subject.entries.iter().map(|entry| &entry.method).filter(|method| !method.is_run_time());
        let own: &[Site] = Vec::leak(compiled.clone().map(|method| *method.site).collect());
        let origins =
            compiled.enumerate().map(|(index, method)| (Via::After(number(method)), Origin::after_own(index)));
        let origins = origins.chain([(Via::Call, Origin::CALL)]).collect();
        let declaration = declaration(case, subject.declaration);
        let blueprint = leak(Blueprint { id: TypeId::of::<Facts>(), declaration, own: Some(own), is_tracked: false });
        Self { case, subject, blueprint, function: leak(Function::new(blueprint)), origins, added: HashMap::new() }
    }

    fn handle(&self) -> Handle<Thunk> {
        // SAFETY: every handle is made here, and no method registers for the blueprint's `id`.
        unsafe { Handle::new(self.blueprint, Some(self.function)) }
    }

    pub(super) fn add(&mut self, method: usize) {
        let origin = Origin::after_new(self.subject.entries[method].method.site);
        let thunk = self.handle().thunk(|context| context.run::<Closure, _, _, _, _>((), (), ()));
        let closure: Closure = Box::new(move |(), (), ()| method);
        // SAFETY: the thunk runs such a closure, and takes no arguments.
        self.added.insert(method, unsafe { thunk.add(origin, closure) });
        self.origins.insert(Via::After(method), origin);
    }

    pub(super) fn remove(&mut self, method: usize) {
        assert!(self.handle().remove_method(&self.added[&method]));
    }

    pub(super) fn call(&mut self, call: &Call) -> Result<Outcome, DispatchError> {
        let origin = *self.origins.entry(call.via.clone()).or_insert_with(|| invoke(&call.via, self.subject));
        let (fixed, rest) = call.arguments.split_at(self.case.arities().start);
        let fixed: Vec<_> = fixed.iter().map(|one| Raw::value(one.pointer)).collect();
        let rest: Vec<_> = rest.iter().map(|one| one.pointer).collect();
        macro_rules! select {
            ($($len:literal)*) => {
                match (fixed.len(), self.case.is_variadic) {
                    $(($len, false) => self.handle().select::<$len>(origin, fixed[..].try_into().unwrap()),)*
                    $(($len, true) => self.handle().select_rest::<$len, _>(origin, fixed[..].try_into().unwrap(), &rest),)*
                    _ => unreachable!("no case has so many parameters"),
                }
            };
        }
        // SAFETY: the arguments are individuals, which is what the declaration reads, and are as many as it has.
        let selected = unsafe { select!(0 1 2 3 4 5 6 7) }?;

        let Some(site) = self.blueprint.own.unwrap_or_default().get(selected.order() / 2) else {
            let (thunk, context) = selected.thunk();
            return Ok(Outcome::Runs { method: thunk(context), mirrored: false });
        };
        Ok(Outcome::Runs { method: site.line as usize, mirrored: selected.order() % 2 == 1 })
    }
}

/// # Safety
/// The argument is an individual.
unsafe fn facts(raw: Raw) -> &'static Facts {
    // SAFETY: an individual points to its facts, which are never freed.
    unsafe { &*raw.data.cast() }
}

/// The same declaration, for arguments that are individuals.
fn declaration(case: &Case, declaration: &Declaration) -> Declaration {
    unsafe fn read<const DECLARED: Ty>(raw: Raw) -> Argument {
        READS.set(READS.get() + 1);
        // SAFETY: the function is called only with individuals.
        unsafe { facts(raw) }.arguments[DECLARED].clone()
    }
    let parameters = declaration.parameters.iter().zip(&case.declared).map(|(parameter, declared)| {
        let read = [read::<0>, read::<1>, read::<2>][declared.bound];
        // SAFETY: as in `read`.
        let identify = |raw| unsafe { facts(raw) }.info.id;
        Parameter { dispatched: parameter.dispatched.map(|old| Declared { read, identify, ..old }), ..*parameter }
    });
    Declaration { parameters: Vec::leak(parameters.collect()), ..*declaration }
}

fn invoke(via: &Via, subject: &Subject) -> Origin {
    /// As for a real argument, it is true only if the argument is under the type.
    unsafe fn fits<const TY: Ty>(raw: Raw) -> bool {
        // SAFETY: the function is called only with individuals.
        unsafe { facts(raw) }.arguments[0].is_under(TAGS[TY])
    }
    const FITS: [unsafe fn(Raw) -> bool; TYPES.end] =
        [fits::<0>, fits::<1>, fits::<2>, fits::<3>, fits::<4>, fits::<5>, fits::<6>, fits::<7>, fits::<8>];

    let Via::Invoke(types) = via else { unreachable!("a method has an origin from when it is added") };
    let types: &[_] = Vec::leak(types.iter().map(|&ty| Supposed { info: subject.info(ty), fits: FITS[ty] }).collect());
    // SAFETY: there is one for each parameter, and each takes an individual.
    unsafe { Origin::invoke(leak(types)) }
}
