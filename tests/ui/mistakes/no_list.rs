//! Names that are no `type_list!`.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

#[dispatch] fn show(a: &dyn std::any::Any);

type_list!(Floats = [f32, f64]);
type_list!(Numbers = [i64, ..Flaots]); // error

#[method(T in Flaots)] fn show<T>(_: &T) {} // error
#[method(T in Rock)] fn show<T>(_: &T) {} // error
#[method] fn show(#[one_of(..Flaots)] _: &dyn std::any::Any) {} // error

mod hidden {
    use super::*;

    struct Floats;
    #[method] fn show(#[one_of(..Floats)] _: &dyn std::any::Any) {} // 4 errors
}

fn main() {}
