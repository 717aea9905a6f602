//! Parametric types: positions of several element types and dimensions.
//!
//! It shows a variadic constructor, that `Point<f64>` is not "any point", and an ambiguity with its cure.
//!
//! ```text
//! cargo run --example points
//! ```

mod support;

use multidispatch::{Method, Type, abstract_type, add_method, dispatch, method, subtype, type_of};
use std::fmt::Debug;
use std::io::{self, Write};
use std::process::ExitCode;

#[abstract_type]
trait Real: Debug {
    fn to_f64(&self) -> f64;
}

#[subtype(T in [i32, f32, f64])]
impl<T> Real for T {
    fn to_f64(&self) -> f64 {
        f64::from(*self)
    }
}

/// A point with any element type: Julia's `Point{<:Real}`.
#[abstract_type]
trait AnyPoint: Debug {}

/// A point whose element type is exactly `T`, in any dimension.
#[abstract_type]
trait Point<T: ?Sized>: AnyPoint {}

#[derive(Debug)]
struct Position<T, const N: usize>([T; N]);

#[subtype(T in [i32, f32, f64], N in [2, 3])]
impl<T, const N: usize> AnyPoint for Position<T, N> {}

#[subtype(T in [i32, f32, f64], N in [2, 3])]
impl<T, const N: usize> Point<T> for Position<T, N> {}

/// Builds a position from two or three coordinates. The methods below keep an element type that they all share;
/// this one takes every other call, and promotes to `f64`.
#[dispatch]
fn point(#[rest] coordinates: &[&dyn Real]) -> Option<Box<dyn AnyPoint>> {
    match coordinates {
        [x, y] => point(&[&x.to_f64(), &y.to_f64()]),
        [x, y, z] => point(&[&x.to_f64(), &y.to_f64(), &z.to_f64()]),
        _ => None,
    }
}

#[method(T in [i32, f32, f64])]
fn point<T>(x: &T, y: &T) -> Option<Box<dyn AnyPoint>> {
    Some(Box::new(Position([*x, *y])))
}

#[method(T in [i32, f32, f64])]
fn point<T>(x: &T, y: &T, z: &T) -> Option<Box<dyn AnyPoint>> {
    Some(Box::new(Position([*x, *y, *z])))
}

#[dispatch]
fn describe(_: &dyn AnyPoint) -> &'static str {
    "any point"
}

#[method]
fn describe(_: &dyn Point<f64>) -> &'static str {
    "a point of f64"
}

/// Never runs. Parameters are invariant: `f64` is under `Real`, yet `Point<f64>` is not under `Point<dyn Real>`.
#[method]
fn describe(_: &dyn Point<dyn Real>) -> &'static str {
    "a point of Real"
}

/// Which of two points must be converted, to work on both in `f64`.
#[dispatch]
fn to_convert(_: &dyn AnyPoint, _: &dyn AnyPoint) -> &'static str {
    "both"
}

// These two cross: each is narrower in one argument, so for two points of `f64` neither wins.
#[method]
fn to_convert(_: &dyn Point<f64>, _: &dyn AnyPoint) -> &'static str {
    "the second"
}

#[method]
fn to_convert(_: &dyn AnyPoint, _: &dyn Point<f64>) -> &'static str {
    "the first"
}

/// Adds the method that settles it. You would write a `#[method]`; this one comes late, to show before and after.
fn settle() -> Method {
    add_method!(to_convert, |_: &dyn Point<f64>, _: &dyn Point<f64>| "neither")
}

fn main() -> ExitCode {
    let out = &mut io::stdout();
    let shown = show_constructor(out).and_then(|()| show_invariance(out)).and_then(|()| show_ambiguity(out));
    support::finish(shown, io::stderr())
}

fn show_constructor(out: &mut impl Write) -> io::Result<()> {
    writeln!(out, "== One constructor for every element type and dimension")?;
    let calls: [&[&dyn Real]; 5] = [&[&1, &2], &[&1f32, &2f32], &[&1.0, &2.0, &3.0], &[&1, &2.5], &[&1]];
    for coordinates in calls {
        let types: Vec<_> = coordinates.iter().map(|&coordinate| type_of(coordinate).name()).collect();
        let call = format!("point({})", types.join(", "));
        match point(coordinates) {
            Some(point) => writeln!(out, "{call:22}{:18}{point:?}", type_of(&*point))?,
            None => writeln!(out, "{call:22}nothing: it takes two or three coordinates")?,
        }
    }
    Ok(())
}

fn show_invariance(out: &mut impl Write) -> io::Result<()> {
    writeln!(out, "\n== Parameters are invariant")?;
    let pairs = [
        (Type::of::<f64>().erase(), Type::of::<dyn Real>().erase()),
        (Type::of::<dyn Point<f64>>().erase(), Type::of::<dyn Point<dyn Real>>().erase()),
        (Type::of::<dyn Point<f64>>().erase(), Type::of::<dyn AnyPoint>().erase()),
    ];
    for (lower, upper) in pairs {
        writeln!(out, "{lower} is {} {upper}", if lower.is_subtype_of(upper) { "under" } else { "not under" })?;
    }
    let points: [&dyn AnyPoint; 3] = [&Position([1.0, 2.0]), &Position([1f32, 2.0]), &Position([1, 2, 3])];
    points.into_iter().try_for_each(|point| writeln!(out, "describe({}): {}", type_of(point), describe(point)))
}

fn show_ambiguity(out: &mut impl Write) -> io::Result<()> {
    let call = |a: &dyn AnyPoint, b: &dyn AnyPoint| match to_convert::try_call(a, b) {
        Ok(answer) => format!("to_convert({}, {}): {answer}", type_of(a), type_of(b)),
        Err(error) => error.to_string(),
    };
    let (floats, integers) = (&Position([0.5, 1.5]), &Position([1, 2]));
    writeln!(out, "\n== Two methods cross\n{}\n{}", call(floats, integers), call(integers, floats))?;
    writeln!(out, "{}", call(floats, floats))?;
    let third = settle();
    writeln!(out, "\n== A third settles them\n{third}\n{}", call(floats, floats))
}

#[cfg(test)]
mod tests {
    use super::*;
    use multidispatch::ErrorKind;

    fn built(coordinates: &[&dyn Real]) -> Option<String> {
        point(coordinates).map(|point| format!("{} {point:?}", type_of(&*point)))
    }

    #[test]
    fn like_coordinates_keep_their_type() {
        assert_eq!(built(&[&1, &2]).unwrap(), "Position<i32, 2> Position([1, 2])");
        assert_eq!(built(&[&1f32, &2f32, &3f32]).unwrap(), "Position<f32, 3> Position([1.0, 2.0, 3.0])");
    }

    #[test]
    fn mixed_coordinates_become_f64() {
        assert_eq!(built(&[&1, &2f32]).unwrap(), "Position<f64, 2> Position([1.0, 2.0])");
        assert_eq!(built(&[&1, &2, &0.5]).unwrap(), "Position<f64, 3> Position([1.0, 2.0, 0.5])");
    }

    #[test]
    fn other_dimensions_give_nothing() {
        assert_eq!([built(&[]), built(&[&1]), built(&[&1.0, &2.0, &3.0, &4.0])], [None, None, None]);
    }

    #[test]
    fn only_points_of_f64_are_under_point_f64() {
        assert_eq!([describe(&Position([0.0; 2])), describe(&Position([0.0; 3]))], ["a point of f64"; 2]);
        assert_eq!([describe(&Position([0f32; 2])), describe(&Position([0; 3]))], ["any point"; 2]);
        assert!(!Type::of::<dyn Point<f64>>().is_subtype_of(Type::of::<dyn Point<dyn Real>>()));
    }

    #[test]
    fn crossing_methods_are_ambiguous_until_a_third_settles_them() {
        let (floats, integers) = (&Position([0.0; 2]), &Position([0; 3]));
        let answers = || [to_convert(floats, integers), to_convert(integers, floats), to_convert(integers, integers)];
        assert_eq!(answers(), ["the second", "the first", "both"]);
        let error = to_convert::try_call(floats, floats).unwrap_err();
        assert_eq!((error.kind(), error.candidates().len()), (ErrorKind::Ambiguous, 2));

        settle();
        assert_eq!(to_convert(floats, floats), "neither");
        assert_eq!(answers(), ["the second", "the first", "both"]);
        to_convert::check().assert_unambiguous();
    }
}
