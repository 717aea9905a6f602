//! Types that are not what their spelling says.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

mod type_as_box {
    use multidispatch::Type as Box;
    #[multidispatch::dispatch] fn draw(a: Box<dyn crate::Shape>); // error
}

mod another_target {
    trait Swap { type Other: ?Sized; }
    impl<T: ?Sized> Swap for T { type Other = dyn std::any::Any; }
    type Box<T> = std::boxed::Box<<T as Swap>::Other>;
    #[multidispatch::dispatch] fn draw(a: Box<dyn crate::Shape>); // error
}

mod no_pointer {
    struct Box<T: ?Sized>(std::marker::PhantomData<T>);
    #[multidispatch::dispatch] fn draw(a: Box<dyn crate::Shape>); // 2 errors
}

macro_rules! rock { () => { Rock } }
macro_rules! hole { () => { _ } }

#[dispatch] fn draw(a: &dyn Shape);
#[method] fn draw(_: &rock!()) {} // error

fn main() {
    add_method!(draw, |a: &hole!()| { let _: &Rock = a; }); // error
}
