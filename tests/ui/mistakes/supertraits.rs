//! Supertraits that have no `dyn` type.

use multidispatch::*;

#[abstract_type] trait Shape {}
#[subtype(Shape)] struct Rock;

trait Maker { fn make() -> Self; }

#[abstract_type] trait Known: Sized {} // 2 errors
#[abstract_type] trait Hashed: std::hash::Hash {} // error
#[abstract_type] trait Copied: core::marker::Copy {} // error
#[abstract_type] trait Sorted: std::cmp::Ord {} // error
#[abstract_type] trait Fresh: std::default::Default {} // error
#[abstract_type] trait Made: Maker {} // 2 errors

#[subtype(Hashed, Copied)] struct Paper;
#[dispatch] fn draw(_: &dyn Hashed) {}
#[method] fn draw(_: &Paper) {}

fn main() {}
