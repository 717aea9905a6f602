//! Claiming another type by writing the hidden method.

use multidispatch::*;
use multidispatch::__private::{Description, Reflect, TypeId};

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

struct Paper;

impl Shape for Paper {
    fn __this_impl_needs_the_subtype_attribute(&self) -> Description { // error
        opened()
    }
}

fn looked_up() -> Description {
    Description::registered(TypeId::of::<Rock>()) // error
}

fn opened() -> Description {
    Description::open(<Rock as Reflect>::INFO) // error
}

fn borrowed() -> Description {
    Rock.__this_impl_needs_the_subtype_attribute() // error
}

fn main() {}
