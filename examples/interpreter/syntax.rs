//! The syntax tree. Its nodes know nothing of what walks them.

use crate::language::{Operator, Value};
use multidispatch::{abstract_type, subtype};
use std::rc::Rc;

#[abstract_type]
pub trait Node {}

/// A node that needs no brackets as an operand.
#[abstract_type]
pub trait Atom: Node {}

#[subtype(Atom, Node)]
pub struct Literal(pub Rc<dyn Value>);

#[subtype(Atom, Node)]
pub struct Variable(pub &'static str);

#[subtype(Atom, Node)]
pub struct Print(pub Expr);

#[subtype(Node)]
pub struct Binary(pub Expr, pub &'static dyn Operator, pub Expr);

#[subtype(Node)]
pub struct Assign(pub &'static str, pub Expr);

#[subtype(Node)]
pub struct Repeat(pub u32, pub Vec<Expr>);

/// Owns a node of any kind.
pub struct Expr(Box<dyn Node>);

impl Expr {
    pub fn variable(name: &'static str) -> Self {
        Self(Box::new(Variable(name)))
    }

    pub fn print(value: impl Into<Self>) -> Self {
        Self(Box::new(Print(value.into())))
    }

    pub fn binary(a: impl Into<Self>, operator: &'static dyn Operator, b: impl Into<Self>) -> Self {
        Self(Box::new(Binary(a.into(), operator, b.into())))
    }

    pub fn assign(name: &'static str, value: impl Into<Self>) -> Self {
        Self(Box::new(Assign(name, value.into())))
    }

    pub fn repeat(count: u32, body: impl Into<Vec<Self>>) -> Self {
        Self(Box::new(Repeat(count, body.into())))
    }

    pub fn node(&self) -> &dyn Node {
        &*self.0
    }
}

impl<T: Value> From<T> for Expr {
    fn from(value: T) -> Self {
        Self(Box::new(Literal(Rc::new(value))))
    }
}
