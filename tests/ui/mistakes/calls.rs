//! Calls and questions with the wrong types.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

struct Leek;
trait Plain {}

#[dispatch] fn draw(a: &dyn Shape);
#[dispatch] fn make(kind: Type<dyn Shape>);

fn main() {
    let boxed: Box<dyn Shape> = Box::new(Rock);
    draw(&boxed); // error
    draw(&Leek); // error
    make(Type::of::<Leek>()); // error
    let _ = Type::of::<dyn Plain>(); // error
}
