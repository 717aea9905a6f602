//! The method that would mend a failed call, and its source text.

use crate::argument::Argument;
use crate::declaration::{Declaration, Form};
use crate::method::Method;
use crate::select::{self, Contender, Entry, Judge};
use crate::signature::{Param, Signature};
use crate::specificity::Scope;
use crate::types::info::TypeInfo;
use crate::types::name::Names;

const VARIABLES: [&str; 4] = ["T", "U", "V", "W"];

/// A method for just these arguments. Strangers that are alike share a variable.
pub(super) fn exact(arguments: &[Argument]) -> Signature {
    let mut shared = Vec::new();
    Signature::new(arguments.iter().map(|argument| {
        let identity = argument.identity();
        let is_shared =
            argument.info.is_abstract() && arguments.iter().filter(|a| a.identity() == identity).count() > 1;
        if is_shared && !shared.contains(&identity) {
            shared.push(identity);
        }
        let variable = shared.iter().zip(VARIABLES).find(|(one, _)| **one == identity).map(|(_, name)| name);
        Param { variable, ..Param::new(argument.info) }
    }))
}

/// A signature that outranks all the competing methods, if one can be written: the overlap of the
/// rivals, which settles all the calls that they share, or else one for this call alone.
pub(super) fn settling(scope: Scope<'_>, rivals: &[Method], competing: &[Method]) -> Option<Signature> {
    let entries = |methods: &[Method]| methods.iter().cloned().map(Entry::new).collect::<Vec<_>>();
    let (rivals, competing) = (entries(rivals), entries(competing));
    let rivals = select::applicable(rivals.iter(), scope.arguments);
    let competing = select::applicable(competing.iter(), scope.arguments);

    let overlap = scope.arguments.iter().enumerate().map(|(position, argument)| {
        let params = rivals.iter().filter_map(|rival| Some(rival.written.or(rival.mirror)?.at(position)));
        let members: Vec<_> = params.flat_map(Param::accepted).copied().filter(|m| argument.is_under(m)).collect();
        let narrowest = members.iter().find(|one| members.iter().all(|other| one.is_under(other)));
        Param::new(narrowest.copied().unwrap_or(argument.info))
    });
    [Signature::new(overlap), exact(scope.arguments)].into_iter().find(|signature| {
        // With the lowest priority, it can win only by being more specific.
        let new =
            Contender { index: competing.len(), written: Some(signature), mirror: None, priority: i32::MIN, serial: 0 };
        competing.iter().all(|other| scope.outranks(&new, other))
    })
}

/// The method as Rust that can be pasted.
pub(super) fn source(declaration: &Declaration, signature: &Signature, names: &Names) -> String {
    let spell = |param: &Param| param.variable.map_or_else(|| names.spell(param.written), str::to_owned);
    let mut narrowed = signature.params().iter().map(spell);
    let mut params = Vec::new();
    for parameter in declaration.parameters {
        let [before, after] = parameter.source;
        let write = |name: String| format!("_: {before}{name}{after}");
        match parameter.dispatched.map(|declared| declared.form) {
            None => params.push(write(String::new())),
            Some(Form::Rest) => params.extend(narrowed.by_ref().map(write)),
            Some(_) => params.extend(narrowed.next().map(write)),
        }
    }

    let [head, tail] = declaration.source;
    let (head, lifetimes) = head.strip_suffix('>').and_then(|head| head.split_once('<')).unwrap_or((head, ""));
    let bound = |name: &str, info: &TypeInfo| {
        if info.is_any() { name.to_owned() } else { format!("{name}: {}", names.of(info)) }
    };
    let variables = VARIABLES.iter().filter_map(|&name| {
        signature.params().iter().find(|param| param.variable == Some(name)).map(|param| bound(name, param.written))
    });
    let generics: Vec<_> =
        Some(lifetimes.to_owned()).filter(|text| !text.is_empty()).into_iter().chain(variables).collect();
    let generics = if generics.is_empty() { String::new() } else { format!("<{}>", generics.join(", ")) };
    format!("#[method] {head}{generics}({}){tail} {{ todo!() }}", params.join(", "))
}
