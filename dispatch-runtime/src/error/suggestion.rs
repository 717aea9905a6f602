//! The method that would mend a failed call, and its source text.

use crate::rules::argument::Argument;
use crate::rules::declaration::{Declaration, Form};
use crate::rules::method::Method;
use crate::rules::select::{self, Contender, Entry};
use crate::rules::signature::{Param, Signature};
use crate::rules::specificity::Scope;
use crate::types::name::Names;

const VARIABLES: [&str; 4] = ["T", "U", "V", "W"];
/// See [`Declaration::source`].
const LENT: &str = "'__lent";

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
    let mut choices = [Signature::new(overlap), exact(scope.arguments)];
    // Taken a parameter at a time, the overlap with a diagonal rival would take in other calls too.
    if rivals.iter().filter_map(|rival| rival.written.or(rival.mirror)).any(Signature::is_diagonal) {
        choices.reverse();
    }
    choices.into_iter().find(|signature| {
        // With the lowest priority, it can win only by being more specific.
        let new =
            Contender { index: competing.len(), written: Some(signature), mirror: None, priority: i32::MIN, serial: 0 };
        competing.iter().all(|other| scope.outranks(&new, other))
    })
}

/// The method as Rust that can be pasted.
pub(super) fn source(declaration: &Declaration, signature: &Signature, names: &Names) -> String {
    let [head, tail] = declaration.source;
    let (head, lifetimes) = head.strip_suffix('>').and_then(|head| head.split_once('<')).unwrap_or((head, ""));
    let mut generics: Vec<_> = [lifetimes.to_owned()].into_iter().filter(|text| !text.is_empty()).collect();
    let mut narrowed = signature.params().iter().enumerate();
    let mut params = Vec::new();
    for parameter in declaration.parameters {
        let [before, after] = parameter.source;
        let Some(declared) = parameter.dispatched else {
            params.push(if parameter.name == "self" { before.to_owned() } else { format!("_: {before}") });
            continue;
        };
        // An async method needs the `Send` and `Sync` that are declared.
        let (markers, close) = after.split_at(after.find('>').unwrap_or(after.len()));
        for (position, param) in narrowed.by_ref().take(if declared.form == Form::Rest { usize::MAX } else { 1 }) {
            let name = names.of(param.written);
            if let Some(variable) = param.variable.filter(|_| signature.bound_at(position).is_none()) {
                let is_bare = param.written.is_any() && markers.is_empty();
                generics.push(if is_bare { variable.to_owned() } else { format!("{variable}: {name}{markers}") });
            }
            // The declared type of a `#[select]` takes every call, even if it is also this one's projected type.
            let is_original = declared.original.is_some_and(|original| original.written == param.written);
            let union = match param.variable {
                None if is_original && param.written != declared.info => {
                    format!("#[one_of({}{name})] ", if param.written.is_abstract() { "dyn " } else { "" })
                }
                _ => String::new(),
            };
            let target = match param.variable {
                Some(variable) => variable.to_owned(),
                None if !param.written.is_abstract() => name,
                None if markers.is_empty() || !close.is_empty() => format!("dyn {name}{markers}"),
                None => format!("(dyn {name}{markers})"),
            };
            params.push(format!("{union}_: {before}{target}{close}"));
        }
    }
    // A type such as `&str` brings a second lifetime, and then the result's cannot be left out.
    let brings_lifetime = |param: &Param| names.of(param.written).contains(['&', '\'']);
    let mut text = format!("({}){tail}", params.join(", "));
    if tail.contains(LENT) && signature.params().iter().any(brings_lifetime) {
        generics.insert(0, "'a".into());
        text = text.replace(LENT, "'a");
    } else {
        text = text.replace(&format!("&{LENT} "), "&").replace(LENT, "'_");
    }
    let generics = if generics.is_empty() { String::new() } else { format!("<{}>", generics.join(", ")) };
    format!("#[method] {head}{generics}{text} {{ todo!() }}")
}
