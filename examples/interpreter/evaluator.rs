//! Runs a tree.

use crate::language::{Outcome, Value, apply};
use crate::syntax::{Assign, Binary, Literal, Node, Print, Repeat, Variable};
use multidispatch::{dispatch, method};
use std::collections::HashMap;
use std::io::Write;
use std::rc::Rc;

pub struct Evaluator<W> {
    variables: HashMap<&'static str, Rc<dyn Value>>,
    out: W,
}

#[dispatch]
impl<W: Write> Evaluator<W> {
    pub fn new(out: W) -> Self {
        Self { variables: HashMap::new(), out }
    }

    #[dispatch(name = evaluate_node)]
    pub fn evaluate(&mut self, node: &dyn Node) -> Outcome;

    #[method]
    fn evaluate(&mut self, Literal(value): &Literal) -> Outcome {
        Ok(Rc::clone(value))
    }

    #[method]
    fn evaluate(&mut self, Variable(name): &Variable) -> Outcome {
        self.variables.get(name).cloned().ok_or_else(|| format!("`{name}` has no value").into())
    }

    #[method]
    fn evaluate(&mut self, Print(value): &Print) -> Outcome {
        let value = self.evaluate(value.node())?;
        writeln!(self.out, "{value:?}")?;
        Ok(value)
    }

    /// A call with no method is this language's type error.
    #[method]
    fn evaluate(&mut self, Binary(a, operator, b): &Binary) -> Outcome {
        apply::try_call(*operator, &*self.evaluate(a.node())?, &*self.evaluate(b.node())?)?
    }

    #[method]
    fn evaluate(&mut self, Assign(name, value): &Assign) -> Outcome {
        let value = self.evaluate(value.node())?;
        self.variables.insert(name, Rc::clone(&value));
        Ok(value)
    }

    /// A loop's value is its count.
    #[method]
    fn evaluate(&mut self, Repeat(count, body): &Repeat) -> Outcome {
        for expr in (0..*count).flat_map(|_| body) {
            self.evaluate(expr.node())?;
        }
        Ok(Rc::new(i64::from(*count)))
    }
}
