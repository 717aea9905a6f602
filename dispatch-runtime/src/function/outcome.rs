//! The method that a call runs, or its error.

use crate::error::dispatch_error::DispatchError;
use crate::rules::argument::Argument;
use crate::rules::declaration::Form;
use crate::rules::method::Method;
use crate::rules::select::{self, Entry, Verdict};
use crate::rules::table::Table;
use crate::types::graph::graph;
use crate::types::info::TypeInfo;

/// The method that a call runs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Choice {
    /// Its place in [`Table::entries`].
    pub(crate) index: usize,
    pub(crate) mirrored: bool,
}

impl Table<'_> {
    pub(crate) fn call(&self, arguments: &[Argument]) -> Result<Choice, DispatchError> {
        self.refuse_boxes(arguments)?;
        self.conclude(self.verdict(arguments), arguments, None)
    }

    /// For `next_method!`. The running method may have been removed, or not apply to these arguments.
    pub(crate) fn call_after(&self, running: &Entry, arguments: &[Argument]) -> Result<Choice, DispatchError> {
        self.refuse_boxes(arguments)?;
        let mut others = select::applicable(self.entries.iter().copied(), arguments);
        others.retain(|other| self.entries[other.index].method != running.method);
        let index = self.entries.len();
        let contender = running.contender(index, |order| order.accepts(arguments)).unwrap_or(running.whole(index));
        let verdict = self.scope(arguments).select_after(&contender, others);
        self.conclude(verdict, arguments, Some(&running.method))
    }

    /// For `invoke`: selects as if the arguments had these types.
    pub(crate) fn call_as(&self, types: &[&'static TypeInfo], arguments: &[Argument]) -> Result<Choice, DispatchError> {
        assert_eq!(types.len(), arguments.len());
        self.refuse_boxes(arguments)?;
        let mut supposed = Vec::new();
        for (position, (argument, &info)) in arguments.iter().zip(types).enumerate() {
            if !argument.is_under(info) {
                return Err(DispatchError::not_a_subtype(self.declaration, arguments, position, info));
            }
            // Two arguments under one abstract type need not be alike, so each is another stranger.
            let stranger = || Argument::supposed(info, self.declaration.at(position).info, position + 1);
            supposed.push(if info.is_abstract() { stranger() } else { argument.clone() });
        }
        self.conclude(self.verdict(&supposed), &supposed, None)
    }

    pub(crate) fn conclude(
        &self,
        verdict: Verdict<'_>,
        arguments: &[Argument],
        after: Option<&Method>,
    ) -> Result<Choice, DispatchError> {
        match (verdict, after) {
            (Verdict::Winner(winner), _) => Ok(Choice { index: winner.index, mirrored: winner.written.is_none() }),
            (Verdict::NoMethod, None) => Err(DispatchError::no_method(self, arguments)),
            (Verdict::NoMethod, Some(after)) => Err(DispatchError::no_next_method(after, arguments)),
            (Verdict::Ambiguous { rivals, competing }, _) => {
                let method = |contender: select::Contender<'_>| self.entries[contender.index].method.clone();
                let [rivals, competing] = [rivals, competing].map(|list| list.into_iter().map(method).collect());
                Err(DispatchError::ambiguous(self.declaration, arguments, rivals, competing, after))
            }
        }
    }

    /// `&boxed` where `&*boxed` was meant coerces to `&dyn Any` without a word from the compiler,
    /// and would quietly run a fallback. So does one with a forwarding impl, as its abstract type. A box
    /// that is itself listed under an abstract type is meant.
    fn refuse_boxes(&self, arguments: &[Argument]) -> Result<(), DispatchError> {
        let is_named = |info| self.entries.iter().any(|entry| entry.method.types().any(|named| named == info));
        let is_mistake = |(position, argument): (usize, &Argument)| {
            let declared = self.declaration.at(position);
            let is_box =
                declared.info.is_any() && declared.form != Form::Type && graph().boxed(argument.info.id).is_some();
            (argument.is_pointer || (is_box && argument.info.edges().next().is_none())) && !is_named(argument.info)
        };
        match arguments.iter().enumerate().position(is_mistake) {
            Some(position) => Err(DispatchError::boxed_argument(self.declaration, arguments, position)),
            None => Ok(()),
        }
    }
}
