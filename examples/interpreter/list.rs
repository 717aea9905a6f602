//! A new kind of value, which the language knows nothing of. Three methods make every operator work on its items.

use crate::language::{Operator, Outcome, Value, apply};
use multidispatch::{method, subtype};
use std::fmt::{self, Debug};
use std::rc::Rc;

#[subtype(Value)]
pub struct List(pub Vec<Rc<dyn Value>>);

#[method]
fn apply(operator: &dyn Operator, List(items): &List, b: &dyn Value) -> Outcome {
    collect(items.iter().map(|a| apply::try_call(operator, &**a, b)?))
}

#[method]
fn apply(operator: &dyn Operator, a: &dyn Value, List(items): &List) -> Outcome {
    collect(items.iter().map(|b| apply::try_call(operator, a, &**b)?))
}

// Both methods above apply to two lists, which would be ambiguous without this one.
#[method]
fn apply(operator: &dyn Operator, List(left): &List, List(right): &List) -> Outcome {
    if left.len() != right.len() {
        return Err(format!("the lists differ in length: {} and {}", left.len(), right.len()).into());
    }
    collect(left.iter().zip(right).map(|(a, b)| apply::try_call(operator, &**a, &**b)?))
}

fn collect(items: impl Iterator<Item = Outcome>) -> Outcome {
    Ok(Rc::new(List(items.collect::<Result<_, _>>()?)))
}

impl Debug for List {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
