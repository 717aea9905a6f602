//! `self`, and functions in an `impl`.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

struct Pen;

#[dispatch]
impl Pen {
    #[dispatch] fn draw(&mut self, a: &dyn Shape);
    #[dispatch] fn draw(&mut self, a: &dyn Shape); // error
    #[method] fn draw(_: &Rock) {} // error
    #[method] fn draw(self, _: &Rock) {} // error
    #[method] fn draw(&mut self, a: &Rock) { next_method!(a) } // error
    #[method] fn draw(#[plain] &mut self, _: &Rock) {} // error
    #[method] fn darw(&mut self, _: &Rock) {} // error

    #[dispatch] fn new(a: &dyn Shape) -> Self;
    #[method] fn new(&self, _: &Rock) -> Self { Pen } // error

    #[dispatch] fn selects(#[select] &self, a: &dyn Shape); // error
    #[dispatch(name = "free")] fn quoted(&self, a: &dyn Shape); // error
    #[dispatch(name = refused)] fn never(&self, a: &dyn Shape) -> !; // error
    #[method] fn never(&self, _: &Rock) -> ! { loop {} }

    #[dispatch(name = erase_with)] fn erase(&mut self, a: &dyn Shape);
}

#[dispatch]
impl Pen {
    #[method] fn erase(&mut self, _: &Rock) {} // error
}

impl Pen {
    #[method] fn erase(&mut self, _: &Rock) {} // error
}

#[method] fn refused(_: &Pen, _: &Rock) {}
#[method] fn erase_with(_: &Rock) {} // 2 errors
#[method] fn erase_with(&mut self, _: &Rock) {} // error
#[method(of = Pen::draw)] fn draw_rock(_: &mut Pen, _: &Rock) {} // error
#[dispatch(name = other)] fn free(a: &dyn Shape); // error

trait Draws {
    #[dispatch] fn sketch(&self, a: &dyn Shape); // error
}

fn main() {
    Pen.selects(&Rock);
    Pen.quoted(&Rock);
    add_method!(Pen::draw, |_, _: &Rock| ()); // error
}
