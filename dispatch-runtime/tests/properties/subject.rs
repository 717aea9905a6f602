//! A case as the library's own data, as if the macros had written it.

use super::case::{ABSTRACT, ANY, CONCRETE, Case, Definition, TYPES, Ty, Written};
use super::model::{Identity, Outcome, Value};
use crate::error::dispatch_error::{DispatchError, ErrorKind};
use crate::function::outcome::Choice;
use crate::rules::argument::Argument;
use crate::rules::declaration::{Declaration, Declared, Form, Parameter, Place};
use crate::rules::method::{Method, OUTSIDE, Site};
use crate::rules::select::Entry;
use crate::rules::signature::Param;
use crate::rules::table::Table;
use crate::types::info::{Edge, Kind, TypeInfo};
use crate::types::reflect::Reflect;
use crate::types::wide::Vtable;
use std::any::Any;
use std::sync::Mutex;

struct Tag<const N: usize>;

/// Where the types get their identities and names.
pub(super) const TAGS: [&TypeInfo; TYPES.end] = [
    TypeInfo::ANY,
    Tag::<1>::INFO,
    Tag::<2>::INFO,
    Tag::<3>::INFO,
    Tag::<4>::INFO,
    Tag::<5>::INFO,
    Tag::<6>::INFO,
    Tag::<7>::INFO,
    Tag::<8>::INFO,
];

/// The value stays reachable, as a static would, so that a leak checker does not report it.
pub(super) fn leak<T: Sync>(value: T) -> &'static T {
    static KEPT: Mutex<Vec<&'static dyn Sync>> = Mutex::new(Vec::new());
    let value: &T = Box::leak(Box::new(value));
    KEPT.lock().unwrap().push(value);
    value
}

pub(super) struct Subject {
    types: Vec<&'static TypeInfo>,
    pub(super) declaration: &'static Declaration,
    /// In the order of [`Case::methods`]. Each has its place there as its line.
    pub(super) entries: Vec<Entry>,
}

impl Subject {
    pub(super) fn new(case: &Case) -> Self {
        Self::with_bare_types(case, |_, _| false)
    }

    /// Where the test holds for a method and a concrete type, that method's description of the type has no
    /// edges, as may happen to an instance of an open generic type.
    pub(super) fn with_bare_types(case: &Case, is_bare: impl Fn(usize, Ty) -> bool) -> Self {
        let types = types(case);
        let declaration = declaration(case, &types);
        let method = |(index, definition): (usize, &Definition)| {
            let serial = if definition.is_run_time { OUTSIDE + 1 + index } else { 0 };
            let described =
                TYPES.map(|ty| if CONCRETE.contains(&ty) && is_bare(index, ty) { TAGS[ty] } else { types[ty] });
            Method { declaration, site: site(definition, index, &Vec::from_iter(described)), serial }
        };
        let methods: Vec<_> = case.methods.iter().enumerate().map(method).collect();
        let compiled: Vec<_> = methods.iter().filter(|method| method.serial == 0).cloned().map(Entry::new).collect();
        let entry = |method: Method| {
            if method.serial == 0 { Entry::new(method) } else { Entry::shadowing(method, compiled.iter()) }
        };
        Self { entries: methods.into_iter().map(entry).collect(), types, declaration }
    }

    /// With the methods in the order of their keys, as a linker might leave them.
    pub(super) fn table(&self, keys: &[u8]) -> Table<'_> {
        let mut entries: Vec<_> = self.entries.iter().collect();
        entries.sort_by_key(|entry| keys.get(number(&entry.method)));
        Table { declaration: self.declaration, entries }
    }

    pub(super) fn info(&self, ty: Ty) -> &'static TypeInfo {
        self.types[ty]
    }

    pub(super) fn known(&self) -> Vec<&'static TypeInfo> {
        CONCRETE.chain(ABSTRACT).map(|ty| self.types[ty]).collect()
    }

    /// A stranger must be directly under one abstract type, which is then the last that it is under.
    pub(super) fn arguments(&self, call: &[Value]) -> Vec<Argument> {
        let argument = |(position, value): (usize, &Value)| {
            let (ty, stranger) = match value.identity {
                Identity::Known(ty) => (ty, 0),
                Identity::Stranger(stranger) => (value.above.ilog2() as Ty, stranger),
            };
            Argument::supposed(self.types[ty], self.declaration.at(position).info, stranger)
        };
        call.iter().enumerate().map(argument).collect()
    }

    pub(super) fn argument_types(&self, error: &DispatchError) -> Vec<Ty> {
        let find = |info| self.types.iter().position(|&known| known == info).expect("the type is known");
        error.argument_types().iter().map(|ty| find(ty.info)).collect()
    }
}

pub(super) fn number(method: &Method) -> usize {
    method.line() as usize
}

pub(super) fn rivals(error: &DispatchError) -> Vec<usize> {
    error.candidates().iter().map(number).collect()
}

pub(super) fn outcome(table: &Table<'_>, result: Result<Choice, DispatchError>) -> Outcome {
    match result {
        Ok(Choice { index, mirrored }) => Outcome::Runs { method: number(&table.entries[index].method), mirrored },
        Err(error) => failure(&error),
    }
}

pub(super) fn failure(error: &DispatchError) -> Outcome {
    match error.kind() {
        ErrorKind::Ambiguous => Outcome::Ambiguous(rivals(error)),
        ErrorKind::NoMethod => Outcome::NoMethod,
        kind => Outcome::Refused(kind),
    }
}

fn types(case: &Case) -> Vec<&'static TypeInfo> {
    let mut types = vec![TypeInfo::ANY];
    for ty in TYPES.skip(1) {
        let above: Vec<_> = (ANY + 1..ty).filter(|&other| case.is_under(ty, other)).collect();
        let kind = if ABSTRACT.contains(&ty) {
            let is_direct =
                |parent: &&Ty| above.iter().all(|other| other == *parent || !case.is_under(*other, **parent));
            let parents = above.iter().filter(is_direct).map(|&parent| Some(types[parent]));
            Kind::Abstract { parents: Vec::leak(parents.collect()), boxes: &[], views: None }
        } else {
            let edges = above.iter().map(|&to| Edge { to: types[to], vtable: Vtable(std::ptr::null()) });
            Kind::Concrete { edges: Vec::leak(edges.collect()) }
        };
        types.push(leak(TypeInfo { kind, ..*TAGS[ty] }));
    }
    types
}

fn declaration(case: &Case, types: &[&'static TypeInfo]) -> &'static Declaration {
    let parameters = case.declared.iter().enumerate().map(|(position, declared)| {
        let form = match declared.is_type {
            true => Form::Type,
            false if case.is_variadic && position + 1 == case.declared.len() => Form::Rest,
            false => Form::Value,
        };
        let dispatched = Declared { info: types[declared.bound], form, ..Declared::of_type::<dyn Any>() };
        Parameter { name: "", dispatched: Some(dispatched), source: ["", ""] }
    });
    let place = Place { file: "", line: 0 };
    leak(Declaration {
        name: "f",
        place,
        parameters: Vec::leak(parameters.collect()),
        source: ["fn f", ""],
        instance: &[],
    })
}

fn site(definition: &Definition, line: usize, types: &[&'static TypeInfo]) -> &'static Site {
    let param = |written: &Written| match written {
        &Written::One(ty) => Param::new(types[ty]),
        Written::Union(members) => {
            Param::new(types[ANY]).one_of(Vec::leak(members.iter().map(|&ty| types[ty]).collect()))
        }
        &Written::Variable { name, bound } => Param::new(types[bound]).variable(name),
    };
    let rest = definition.params.rest.as_ref().map(|written| param(written).rest());
    let params = definition.params.fixed.iter().map(param).chain(rest).map(leak);
    let site = Site::new(Vec::leak(params.collect())).at(&"", line as u32);
    let priority = (!definition.is_run_time).then_some(definition.priority);
    leak(Site { priority, is_symmetric: definition.is_symmetric, ..site })
}
