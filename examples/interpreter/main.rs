//! An interpreter whose operators dispatch on the operator and on both values.
//!
//! Those are in `language.rs`, and `list.rs` adds a kind of value without changing it. The tree in `syntax.rs` has no
//! visitor: `printer.rs` and `evaluator.rs` each walk it with a dispatched function that takes `&mut self`.
//!
//! ```text
//! cargo run --example interpreter
//! ```

mod evaluator;
mod language;
mod list;
mod printer;
mod syntax;

#[path = "../support/mod.rs"]
mod support;
#[cfg(test)]
mod tests;

use evaluator::Evaluator;
use language::{Over, Plus, Times};
use list::List;
use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;
use std::rc::Rc;
use syntax::Expr;

fn main() -> ExitCode {
    support::finish(tour(&mut io::stdout()), io::stderr())
}

fn tour(out: &mut impl Write) -> io::Result<()> {
    let numbers_and_text = [
        Expr::binary(Expr::binary(1, &Plus, 2), &Times, 4),
        Expr::binary(1, &Plus, 0.5),
        Expr::binary(7, &Over, 2),
        Expr::binary(text("ab"), &Times, 3),
        Expr::binary(Expr::binary(2, &Times, text("na")), &Plus, text("!")),
    ];
    let mixed = || List(vec![Rc::new(1), Rc::new(2.5), Rc::new(text("ho"))]);
    let lists = [
        Expr::binary(mixed(), &Times, 2),
        Expr::binary(1, &Over, integers(&[2, 4])),
        Expr::binary(mixed(), &Plus, mixed()),
    ];
    let mistakes = [
        Expr::binary(i64::MAX, &Plus, 1),
        Expr::binary(integers(&[1, 2]), &Plus, integers(&[3])),
        Expr::binary(text("ab"), &Times, 1.5),
    ];
    let sections = [
        section("Numbers and text", &numbers_and_text),
        section("Lists, from another module", &lists),
        section("Mistakes", &mistakes),
    ];
    out.write_all(sections.join("\n").as_bytes())?;

    let n = || Expr::variable("n");
    let body = [Expr::print(Expr::binary(mixed(), &Times, n())), Expr::assign("n", Expr::binary(n(), &Plus, 1))];
    run(&[Expr::assign("n", 1), Expr::repeat(3, body)], out)
}

/// Shows the program, and then what it prints.
fn run(program: &[Expr], out: &mut impl Write) -> io::Result<()> {
    writeln!(out, "\n== A program")?;
    program.iter().try_for_each(|expr| writeln!(out, "{expr}"))?;
    writeln!(out, "\n== Its output")?;
    let mut evaluator = Evaluator::new(out);
    for expr in program {
        // A failure to write keeps its kind.
        let io_error =
            |error: Box<dyn Error>| error.downcast().map_or_else(|e| io::Error::other(e.to_string()), |e| *e);
        evaluator.evaluate(expr.node()).map_err(io_error)?;
    }
    Ok(())
}

fn section(title: &str, expressions: &[Expr]) -> String {
    let lines: Vec<_> = expressions.iter().map(|expr| format!("{expr}  =>  {}\n", answer(expr))).collect();
    format!("== {title}\n{}", lines.concat())
}

fn answer(expr: &Expr) -> String {
    match Evaluator::new(io::sink()).evaluate(expr.node()) {
        Ok(value) => format!("{value:?}"),
        Err(error) => format!("error: {error}"),
    }
}

fn text(text: &str) -> String {
    text.to_owned()
}

fn integers(items: &[i64]) -> List {
    List(items.iter().map(|&item| Rc::new(item) as _).collect())
}
