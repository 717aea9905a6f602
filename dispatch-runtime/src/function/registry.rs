//! All the functions of the program: those that registered, and the instances of generic ones.

use super::blueprint::{Blueprint, CompiledMethod};
use super::instances::instance;
use super::state::Function;
use crate::hash::FastSet;
use crate::rules::signature::Param;
use crate::startup::{self, Registered, entries};
use crate::types::graph::Mentions;
use crate::types::info::TypeInfo;

/// Registered by `#[dispatch]`.
pub enum FunctionEntry {
    /// One with no type or const parameters.
    Plain(&'static Function),
    /// The name of any other, and those of the types that it dispatches on that mention no parameter.
    Generic(&'static str, &'static [&'static Param]),
}

entries!(FunctionEntry);

/// Those with no type or const parameters, and the instances that some method names.
pub(crate) fn functions() -> Vec<&'static Function> {
    plain().chain(named_instances().map(instance)).collect()
}

fn plain() -> impl Iterator<Item = &'static Function> {
    startup::all::<FunctionEntry>().filter_map(|entry| match entry {
        FunctionEntry::Plain(function) => Some(*function),
        FunctionEntry::Generic(..) => None,
    })
}

fn named_instances() -> impl Iterator<Item = &'static Blueprint> {
    let mut seen = FastSet::default();
    let named = startup::all::<CompiledMethod>().map(|method| method.blueprint);
    named.filter(move |blueprint| !blueprint.declaration.instance.is_empty() && seen.insert(blueprint.id))
}

/// The names of those with type or const parameters, in order.
pub(crate) fn generic_functions() -> Vec<&'static str> {
    let mut names: Vec<_> = generic().map(|(name, _)| name).collect();
    names.sort_unstable();
    names.dedup();
    names
}

fn generic() -> impl Iterator<Item = (&'static str, &'static [&'static Param])> {
    startup::all::<FunctionEntry>().filter_map(|entry| match *entry {
        FunctionEntry::Generic(name, params) => Some((name, params)),
        FunctionEntry::Plain(_) => None,
    })
}

static MENTIONS: Registered<Mentions> = Registered::new(Mentions(mentions));
startup::link!(MENTIONS);

/// The types that functions and methods name.
fn mentions() -> Vec<&'static TypeInfo> {
    let blueprints: Vec<_> = plain().map(|function| function.blueprint).chain(named_instances()).collect();
    let own = blueprints
        .iter()
        .flat_map(|&blueprint| blueprint.own.unwrap_or_default().iter().map(move |site| (blueprint, site)));
    let sites = startup::all::<CompiledMethod>().map(|method| (method.blueprint, &method.site)).chain(own);
    let params = sites.flat_map(|(blueprint, site)| blueprint.declaration.dispatched_among(site.params));
    let params = params.chain(generic().flat_map(|(_, params)| params).map(|&&param| param));
    let declared =
        blueprints.iter().flat_map(|blueprint| blueprint.declaration.dispatched().map(|declared| declared.info));
    let written = params.flat_map(|param| param.types().chain([param.written]));
    declared.chain(written).filter(|&info| info != Param::OPAQUE.written).collect()
}
