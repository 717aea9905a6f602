//! Writing the glue by hand.

use multidispatch::*;
use multidispatch::__private as glue;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

#[subtype(Shape)] struct Paper;
#[dispatch] fn draw(a: &dyn Shape);

impl glue::Under<Paper> for Rock {} // error
impl glue::Contains<u8> for dyn Shape {} // error
impl glue::Open for Rock { const INFO: &'static glue::TypeInfo = <Paper as glue::Reflect>::INFO; } // error

fn register() {
    let thunk = draw::__FUNCTION.thunk(|list, mut context| { list.take::<&Paper>(&mut context); });
    thunk.method(glue::Site::new(&[glue::Probe::<&Rock>::PARAM], "", 0)); // error
}

fn describe() {
    glue::TypeInfo::concrete::<Rock>(&[]); // error
}

fn call(shape: &dyn Shape) {
    glue::Select::new(shape, ()); // error
}

fn main() {}
