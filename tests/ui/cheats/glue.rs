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
    let thunk = draw::__function().thunk(|first, end, _, _| { glue::Link(first, end).take::<&Paper>(); });
    let site = const { &glue::Site::new(&[glue::Probe::<&Rock>::PARAM]) };
    thunk.method(glue::Site::new(const { &[glue::Probe::<&Rock>::PARAM] }), None); // error
    thunk.add(glue::Origin::after_new(site), ()); // error
    glue::Shim::<()>::new(thunk); // error
}

fn retype(blueprint: &'static glue::Blueprint) {
    glue::Handle::<fn()>::new(blueprint, None); // error
}

fn describe() {
    glue::TypeInfo::concrete::<Rock>(&[]); // error
}

fn call(shape: &dyn Shape) {
    glue::Select::new(shape); // error
    glue::Rest::new(&[shape]); // error
    glue::Projected::shared(shape, |shape| shape).selected(); // error
    let _ = draw::__function().select(glue::Origin::CALL, [glue::Carrier::raw(&&Rock)]); // error
    glue::Origin::invoke(&(&[] as &[_])); // error
    glue::open_frame(draw::__function().signature(), std::ptr::null_mut()); // error
}

fn main() {}
