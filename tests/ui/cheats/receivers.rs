//! Making a borrow last longer through `self`.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

use std::cell::Cell;

struct Pen<'a>(Cell<&'a str>);
struct Label<'a>(&'a str);

#[dispatch]
impl<'a> Pen<'a> {
    #[dispatch(name = keep)] fn keep(&self, a: &dyn Shape);
    #[method] fn keep(&'static self, _: &Rock) {} // 2 errors

    #[dispatch] fn outlive(&self, a: &dyn Shape);
    #[method] fn outlive(&self, _: &Rock) where 'a: 'static {} // error

    #[dispatch(name = store)] fn store(&self, a: &dyn Shape, text: &str);
    #[method] fn store(&self, _: &Rock, text: &'a str) { self.0.set(text) } // error

    #[dispatch(name = lend)] fn lend(&self, a: &dyn Shape) -> &dyn Shape;
    #[method] fn lend<'b>(&self, a: &'b Rock) -> &'b dyn Shape { a } // error

    #[dispatch] fn text(&self, _: &dyn Shape) -> &'a str { self.0.get() }
}

#[dispatch]
impl<'a> Label<'a> {
    #[dispatch(name = text)] fn text(&self, _: &dyn Shape) -> &'a str { self.0 }
    #[dispatch(name = set)] fn set(&mut self, a: &dyn Shape, text: &'a str);
    #[dispatch] fn own(&self, _: &dyn Shape) -> &Self { self }
}

#[dispatch]
impl Label<'static> {
    #[dispatch(name = forever)] fn forever(&self, _: &dyn Shape) -> &'static str { self.0 }
}

#[method] fn keep(_: &Pen<'static>, _: &Rock) {} // error
#[method] fn store<'a>(pen: &Pen<'a>, _: &Rock, text: &'a str) { pen.0.set(text) } // error
#[method] fn lend<'a>(_: &Pen<'_>, a: &'a Rock) -> &'a dyn Shape { a } // error
#[method] fn text(label: &Label<'static>, _: &Rock) -> &'static str { label.0 } // error

fn add() {
    add_method!(keep, |_: &Pen<'static>, _: &Rock| ()); // error
}

fn stretch(text: &str) -> &'static str {
    Pen(Cell::new(text)).text(&Rock) // error
}

fn shrink(label: &mut Label<'static>, text: &str) {
    set::try_call(label, &Rock, text).unwrap(); // error
}

fn escape(text: &str) -> &Label<'_> {
    Label(text).own(&Rock) // error
}

fn pass_as_static(text: &str) {
    forever(&Label(text), &Rock); // error
}

fn main() {}
