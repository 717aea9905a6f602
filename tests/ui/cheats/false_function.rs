//! A function of the user's own making, which hands the macros another method's thunk.

use multidispatch::*;
use multidispatch::__private::{Context, End, Even, Now, Select};

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

type First<'a> = Select<&'a dyn Shape>;
type Second = End<Now, Even, ()>;

#[allow(non_camel_case_types)]
struct forged;
struct Forged;

impl forged {
    const fn __function() -> Forged { Forged }
    fn __shim() -> Forged { Forged }
}

impl Forged {
    const fn thunk(self, _: fn(First<'_>, Second, (), Context)) {}
    fn with(self, _: impl Fn(First<'_>, Second, ())) {}
}

// The expansions call `thunk` and `with` by path, so their closures get no signature from these.
#[method(of = forged)] fn draw_rock(_: &Rock) {} // error

fn main() {
    add_method!(forged, |_: &Rock| ()); // error
}
