//! Making the glue's values without their `unsafe` constructors.

use multidispatch::__private::{Description, End, Even, Link, Now, Reflect, Select};

fn describe() -> Description {
    Description { info: <u8 as Reflect>::INFO, is_pointer: false } // error
}

fn list(value: &dyn std::any::Any) -> Link<Select<&dyn std::any::Any>, End<Now, Even, ()>> {
    Link(Select { 0: value }, End::NEW) // error
}

fn main() {}
