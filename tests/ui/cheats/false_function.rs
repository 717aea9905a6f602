//! A function of the user's own making, which hands the macros another method's thunk.

use multidispatch::*;
use multidispatch::__private::{Context, End, Even, Now, Select};

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

type List<'a> = Select<&'a dyn Shape, End<Now, Even, ()>>;

#[allow(non_camel_case_types)]
struct forged;
struct Forged;

impl forged {
    const __FUNCTION: Forged = Forged;
    fn __shim() -> Forged { Forged }
}

impl Forged {
    const fn thunk(self, _: fn(List<'_>, Context)) {}
    fn with(self, _: impl Fn(List<'_>, Context)) {}
}

#[method(of = forged)] fn draw_rock(_: &Rock) {} // error

fn main() {
    add_method!(forged, |_: &Rock| ()); // error
}
