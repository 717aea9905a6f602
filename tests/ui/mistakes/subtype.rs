//! Types that are put under an abstract type in the wrong way.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

#[abstract_type] trait Convex: Shape {}
#[abstract_type] trait Named {}
trait Plain {}

struct Paper;
impl Shape for Paper {} // error

#[subtype(Convex)] struct Ball; // error
#[subtype(Plain)] struct Leek; // 2 errors
#[subtype(impl Shape)] struct Well; // error
#[subtype] struct Lizard; // error
#[subtype(Shape, where u8: Copy)] struct Spock; // error
#[subtype(Shape)] struct Label<'a>(&'a str); // error

#[subtype] impl Shape for &str {} // error
#[subtype] impl Shape for [u8] {} // error
#[subtype] impl Shape for dyn Named {} // error
#[subtype(Shape)] impl Shape for u8 {} // error
#[subtype(where u16: Copy)] impl Shape for u16 {} // error

#[abstract_type] trait Sensor {}
#[subtype] impl<T: Sensor + ?Sized> Sensor for &T {} // error

fn main() {}
