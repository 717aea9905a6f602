//! The wording of errors.

use super::failure::{Cause, Failure, MOST_LISTED, closest_order, swapped};
use super::suggestion;
use crate::rules::declaration::Form;
use crate::rules::method::Method;
use crate::rules::select::Entry;
use crate::rules::signature::{Misfit, Signature};
use crate::rules::specificity::Scope;
use crate::startup::TOO_EARLY;
use crate::types::info::TypeInfo;
use crate::types::name::{Names, UNNAMED};

/// How many arguments a message shows before it gives a count of the others.
const MOST_ARGUMENTS: usize = 12;
/// How many reasons it gives why one method does not apply.
const MOST_MISFITS: usize = 3;

pub(super) struct Text<'a> {
    failure: &'a Failure,
    names: Names,
}

impl<'a> Text<'a> {
    pub(super) fn new(failure: &'a Failure) -> Self {
        let arguments = failure.arguments.iter().map(|argument| argument.info);
        let others: Vec<_> = match &failure.cause {
            Cause::NoNextMethod { after } | Cause::Ambiguous { after: Some(after), .. } => after.types().collect(),
            Cause::NotASubtype { of, .. } => vec![*of],
            _ => Vec::new(),
        };
        let types = arguments.chain(failure.candidates.iter().flat_map(Method::types)).chain(others);
        Self { failure, names: Names::new(types) }
    }

    pub(super) fn call(&self) -> String {
        let Failure { declaration, arguments, .. } = self.failure;
        let shown = (0..arguments.len().min(MOST_ARGUMENTS)).map(|at| declaration.show(at, &self.type_at(at)));
        let more = others(arguments.len(), MOST_ARGUMENTS);
        format!("{}({})", declaration.instance_name(), shown.chain(more).collect::<Vec<_>>().join(", "))
    }

    pub(super) fn lines(&self) -> Vec<String> {
        let call = self.call();
        let mut lines = match &self.failure.cause {
            Cause::NoMethod { methods } => self.no_method(&call, *methods),
            Cause::NoNextMethod { after } => vec![
                format!("no next method for {call} after {}", after.display_with(&self.names)),
                "help: add a less specific method, or use `try_next_method!` to handle the end of the chain".into(),
            ],
            Cause::Ambiguous { competing, after } => self.ambiguous(&call, competing, after.as_ref()),
            &Cause::BoxedArgument { position } => vec![
                format!("{call} was given a pointer itself as {}, not the value in it", self.argument(position)),
                match self.failure.declaration.parameter(position).1.source[0] {
                    form if !form.starts_with('&') => "help: pass the pointer as it is, not inside another".into(),
                    form if form.ends_with("mut ") => "help: pass `&mut *value` in place of `&mut value`".into(),
                    _ => "help: pass `&*value` in place of `&value`".into(),
                },
                format!("note: to dispatch on the pointer, add a method that names {}", self.type_at(position)),
            ],
            &Cause::NotASubtype { position, of } => vec![
                format!("cannot invoke {call}: {}", self.outside(position, &[of])),
                "help: give `invoke` the argument's own type, or an abstract type above it".into(),
            ],
            Cause::Uninitialized => vec![format!("cannot call `{}`: {TOO_EARLY}", self.failure.declaration.name)],
        };
        if self.failure.arguments.iter().any(|argument| argument.info.path().is_none()) {
            lines.push(format!(
                "note: {UNNAMED} came as `dyn Any`, and no attribute mentions it; it gets its name from a \
                 `#[subtype(…)]` on it (with lists, if it is generic) or from a method that takes it"
            ));
        }
        lines
    }

    fn no_method(&self, call: &str, methods: usize) -> Vec<String> {
        let Failure { declaration, arguments, candidates, .. } = self.failure;
        let mut lines = vec![format!("no method for {call}")];
        lines.push(match methods {
            0 => format!("`{}`, declared at {}, has no methods", declaration.name, declaration.place),
            _ => "the closest methods are:".into(),
        });
        for method in candidates {
            lines.push(format!("  {}", method.display_with(&self.names)));
            let entry = Entry::new(method.clone());
            let order = closest_order(&entry, arguments);
            let misfits = order.misfits(arguments).take(MOST_MISFITS).map(|misfit| self.misfit(order, misfit));
            let more = others(order.misfits(arguments).count(), MOST_MISFITS);
            lines.extend(misfits.chain(more).map(|line| format!("      {line}")));
            if swapped(declaration, arguments).is_some_and(|swapped| entry.written.accepts(&swapped)) {
                let [first, second] = [0, 1].map(|at| (declaration.at(at).info, declaration.parameter(at).1.source));
                let can_mirror = !declaration.is_variadic() && first == second;
                let fix = if can_mirror { ": swap them, or mark it `#[method(symmetric)]`" } else { "" };
                lines.push(format!("      it would match with the arguments swapped{fix}"));
            }
        }
        lines.extend(others(methods, MOST_LISTED).map(|line| format!("  {line}")));
        if arguments.len() <= MOST_ARGUMENTS {
            let exact = suggestion::exact(arguments);
            lines.extend(match self.source(&exact) {
                Some(source) => Some(format!("help: add a method, such as\n  {source}")),
                None if declaration.source[0].is_empty() => {
                    Some(format!("help: add a method that takes these types to the block at {}", declaration.place))
                }
                None => None,
            });
        }
        lines.push(
            "note: the linker drops a crate that nothing names; if the method is in one, add `use that_crate as _;`"
                .into(),
        );
        lines
    }

    fn ambiguous(&self, call: &str, competing: &[Method], after: Option<&Method>) -> Vec<String> {
        let Failure { declaration, arguments, candidates, .. } = self.failure;
        let mut lines = vec![match after {
            Some(after) => format!("the next method for {call} after {} is ambiguous", after.display_with(&self.names)),
            None => format!("{call} is ambiguous"),
        }];
        lines.push("these methods apply, and none outranks the others:".into());
        let rivals = candidates.iter().take(MOST_LISTED).map(|rival| rival.display_with(&self.names));
        lines.extend(rivals.chain(others(candidates.len(), MOST_LISTED)).map(|line| format!("  {line}")));

        let signatures: Vec<_> =
            candidates.iter().map(|rival| rival.dispatched().show(declaration, &self.names)).collect();
        let is_repeated = |signature: &&String| signatures.iter().filter(|other| other == signature).count() > 1;
        let (mut fixes, mut has_mirror) = (Vec::new(), false);
        fixes.extend(signatures.iter().find(is_repeated).map(|signature| format!("keep only one {signature}")));
        if after.is_some() {
            // A new method that outranks the running one as well would not be its next method.
            fixes.push("choose one of them with `invoke`".into());
        } else if arguments.len() > MOST_ARGUMENTS {
            fixes.push("add a method that is more specific than each of them".into());
        } else if let Some(signature) = suggestion::settling(Scope { declaration, arguments }, candidates, competing) {
            has_mirror = candidates.iter().all(|rival| rival.site.is_symmetric)
                && matches!(signature.params(), [first, second] if first.written != second.written);
            let method = format!("add a method for {} to settle it", signature.show(declaration, &self.names));
            fixes.push(match self.source(&signature) {
                _ if signature.params().iter().any(|param| param.written.is_open()) => {
                    "put the generic type under an abstract type that is under all of theirs, with a method".into()
                }
                Some(source) => format!("{method}:\n  {source}"),
                None => method,
            });
        }
        let is_copy = |one: &Method| {
            one.site.is_listed && candidates.iter().any(|other| other != one && other.place() == one.place())
        };
        fixes.push(if candidates.iter().all(Method::is_run_time) {
            // `add_method!` takes no priority.
            format!("take one of them out, with `{}::remove_method`", declaration.name)
        } else if candidates.iter().all(|rival| is_copy(rival) || rival.is_run_time()) {
            // One attribute gives all its copies the same priority.
            "move one of these types from the method's list to a method of its own, with `priority = 1`".into()
        } else {
            "prefer one of them, with `#[method(priority = 1)]` or higher".into()
        });
        let help = |(index, fix)| format!("help: {}{fix}", if index == 0 { "" } else { "or " });
        lines.extend(fixes.iter().enumerate().map(help));
        if has_mirror {
            lines.push("note: these methods are symmetric, so a new one may need `#[method(symmetric)]` too".into());
        }
        if arguments.iter().any(|argument| argument.stranger != 0 && !argument.info.is_open()) {
            lines.push("note: an abstract type in this call stands for any type that is directly under it".into());
        }
        lines
    }

    /// `None` if the method could not be pasted.
    fn source(&self, signature: &Signature) -> Option<String> {
        let params = signature.params();
        let is_fit =
            !self.failure.declaration.source[0].is_empty() && params.iter().all(|param| param.written.path().is_some());
        is_fit.then(|| suggestion::source(self.failure.declaration, signature, &self.names))
    }

    fn misfit(&self, order: &Signature, misfit: Misfit) -> String {
        let Failure { declaration, arguments, .. } = self.failure;
        match misfit {
            Misfit::Arity => {
                let fixed = order.fixed() - declaration.fixed();
                let given = arguments.len() - declaration.fixed();
                let at_least = if order.is_variadic() { "at least " } else { "" };
                format!("it takes {at_least}{fixed} of the rest arguments, and the call has {given}")
            }
            Misfit::Type(position) => self.outside(position, order.at(position).accepted()),
            Misfit::Diagonal(first, second) if arguments[first].info == arguments[second].info => format!(
                "it needs one type for {} and {}, and the abstract type {} does not count as one in `invoke`",
                self.argument(first),
                self.argument(second),
                self.type_at(first)
            ),
            Misfit::Diagonal(first, second) => {
                let [first, second] =
                    [first, second].map(|at| format!("{} is {}", self.argument(at), self.type_at(at)));
                format!("it needs one type for both, but {first} and {second}")
            }
        }
    }

    fn outside(&self, position: usize, accepted: &[&TypeInfo]) -> String {
        let one =
            |info: &&TypeInfo| format!("{}{}", if info.is_abstract() { "under " } else { "" }, self.names.of(info));
        let mut text = accepted.iter().map(one).collect::<Vec<_>>().join(" or ");
        let given = self.failure.arguments[position].info;
        if accepted.iter().any(|info| info.path() == given.path()) {
            text += " (another type with the same path, perhaps from another version of its crate)";
        }
        let (argument, ty) = (self.argument(position), self.type_at(position));
        let declared = self.failure.declaration.at(position);
        let is_bare = (declared.info.is_any() || declared.form == Form::Type) && given.edges().next().is_none();
        if self.failure.arguments[position].is_pointer {
            format!("{argument} is the pointer {ty}, which only a method that names it takes")
        } else if is_bare && accepted.iter().any(|info| info.is_abstract()) && given.may_be_open() {
            format!(
                "{argument} is {ty}, which is not known to be {text}: as `dyn Any` or from `Type::of`, an instance of an \
                 open generic type is only an Any; pass it as the `dyn` of an abstract type, or list it in `#[subtype]`"
            )
        } else {
            format!("{argument} is {ty}, which is not {text}")
        }
    }

    fn type_at(&self, position: usize) -> String {
        self.names.of(self.failure.arguments[position].info)
    }

    /// A dispatched argument, by the name of its parameter if that has one.
    fn argument(&self, position: usize) -> String {
        let declaration = self.failure.declaration;
        let (index, parameter) = declaration.parameter(position);
        let name =
            if parameter.name.is_empty() { format!("argument {}", index + 1) } else { format!("`{}`", parameter.name) };
        match declaration.at(position).form {
            Form::Rest => format!("item {} of {name}", position - declaration.fixed() + 1),
            _ => name,
        }
    }
}

/// The end of a list that is cut.
fn others(total: usize, shown: usize) -> Option<String> {
    (total > shown).then(|| format!("and {} more", total - shown))
}
