//! Turns a tree back into source text.

use crate::syntax::{Assign, Atom, Binary, Expr, Literal, Node, Print, Repeat, Variable};
use multidispatch::{dispatch, method};
use std::fmt::{self, Display, Write};

pub struct Printer<W> {
    out: W,
    depth: usize,
}

#[dispatch]
impl<W: Write> Printer<W> {
    // The name gives the tests a `print_node::check()`.
    #[dispatch(name = print_node)]
    pub fn print(&mut self, node: &dyn Node) -> fmt::Result;

    #[method]
    fn print(&mut self, Literal(value): &Literal) -> fmt::Result {
        write!(self.out, "{value:?}")
    }

    #[method]
    fn print(&mut self, Variable(name): &Variable) -> fmt::Result {
        self.out.write_str(name)
    }

    #[method]
    fn print(&mut self, Print(value): &Print) -> fmt::Result {
        self.out.write_str("print")?;
        self.bracketed(value.node())
    }

    #[method]
    fn print(&mut self, Binary(a, operator, b): &Binary) -> fmt::Result {
        self.operand(a.node())?;
        write!(self.out, " {} ", operator.symbol())?;
        self.operand(b.node())
    }

    #[method]
    fn print(&mut self, Assign(name, value): &Assign) -> fmt::Result {
        write!(self.out, "{name} = ")?;
        self.print(value.node())
    }

    #[method]
    fn print(&mut self, Repeat(count, body): &Repeat) -> fmt::Result {
        write!(self.out, "repeat {count} {{")?;
        self.depth += 1;
        for expr in body {
            self.new_line()?;
            self.print(expr.node())?;
        }
        self.depth -= 1;
        self.new_line()?;
        self.out.write_char('}')
    }

    #[dispatch]
    fn operand(&mut self, node: &dyn Node) -> fmt::Result {
        self.bracketed(node)
    }

    #[method]
    fn operand(&mut self, atom: &dyn Atom) -> fmt::Result {
        self.print(atom)
    }

    fn bracketed(&mut self, node: &dyn Node) -> fmt::Result {
        self.out.write_char('(')?;
        self.print(node)?;
        self.out.write_char(')')
    }

    fn new_line(&mut self) -> fmt::Result {
        write!(self.out, "\n{:1$}", "", 4 * self.depth)
    }
}

impl Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Printer { out: f, depth: 0 }.print(self.node())
    }
}
