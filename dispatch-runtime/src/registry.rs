//! What the attributes register before `main`. The order is the linker's, so nothing may show it.

use crate::function::Function;
use crate::method::CompiledMethod;
use crate::types::info::TypeInfo;
use std::ptr;

/// Registered by `#[abstract_type]`, unless the trait is generic.
pub struct AbstractEntry(pub &'static TypeInfo);

/// Registered by `#[subtype]`: a concrete type with the edges of one attribute, and, if it is an
/// instance of an open generic type, the description that it gives of itself.
pub struct ImplEntry(pub &'static TypeInfo, pub Option<&'static TypeInfo>);

/// Registered by `#[dispatch]`.
pub struct FunctionEntry(pub &'static Function);

/// Registered by `#[method]`.
pub struct MethodEntry(pub &'static CompiledMethod);

inventory::collect!(AbstractEntry);
inventory::collect!(ImplEntry);
inventory::collect!(FunctionEntry);
inventory::collect!(MethodEntry);

pub(crate) fn functions() -> impl Iterator<Item = &'static Function> {
    inventory::iter::<FunctionEntry>().map(|entry| entry.0)
}

fn methods() -> impl Iterator<Item = &'static CompiledMethod> {
    inventory::iter::<MethodEntry>().map(|entry| entry.0)
}

/// Each function asks once. An index would be quicker, but would cost memory for those that never do.
pub(crate) fn methods_of(function: &Function) -> Vec<&'static CompiledMethod> {
    methods().filter(|method| ptr::eq(method.function, function)).collect()
}

/// Descriptions of concrete types, whose edges together are the hierarchy.
pub(crate) fn impls() -> impl Iterator<Item = &'static TypeInfo> {
    inventory::iter::<ImplEntry>().flat_map(|entry| entry.1.into_iter().chain([entry.0]))
}

/// The other types that attributes mention.
pub(crate) fn mentions() -> impl Iterator<Item = &'static TypeInfo> {
    let declared = functions().flat_map(|function| function.declaration.dispatched().map(|declared| declared.info));
    let params = methods().flat_map(|method| method.function.declaration.dispatched_among(method.site.params));
    let written = params.flat_map(|param| param.members.iter().copied().chain([param.written]));
    inventory::iter::<AbstractEntry>().map(|entry| entry.0).chain(declared).chain(written)
}
