//! The number tower, some mixed sums, and dual numbers that join the tower to differentiate a polynomial.
//!
//! ```text
//! cargo run --example numbers --features number
//! ```

mod support;

use multidispatch::number::{Number, NumberError, Real, add, convert, convert_to, div, mul, promote_rule, sub};
use multidispatch::{Type, method, subtype, type_of};
use std::fmt;
use std::io::{self, Write};
use std::process::ExitCode;

type Outcome = Result<Box<dyn Number>, NumberError>;

/// `value + slope·ε`, where `ε² = 0`. Arithmetic on it carries a derivative along.
#[subtype(Number)]
#[derive(Clone, Copy, Debug, PartialEq)]
struct Dual {
    value: f64,
    slope: f64,
}

impl fmt::Display for Dual {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{:+}ε", self.value, self.slope)
    }
}

#[method]
fn promote_rule(dual: Type<Dual>, _: Type<dyn Real>) -> Option<Type<dyn Number>> {
    Some(dual.widen())
}

#[method]
fn convert_to(_: Type<Dual>, constant: &dyn Real) -> Outcome {
    Ok(Box::new(Dual { value: convert(constant)?, slope: 0.0 }))
}

#[method]
fn add(a: &Dual, b: &Dual) -> Outcome {
    Ok(Box::new(Dual { value: a.value + b.value, slope: a.slope + b.slope }))
}

#[method]
fn sub(a: &Dual, b: &Dual) -> Outcome {
    Ok(Box::new(Dual { value: a.value - b.value, slope: a.slope - b.slope }))
}

#[method]
fn mul(a: &Dual, b: &Dual) -> Outcome {
    Ok(Box::new(Dual { value: a.value * b.value, slope: a.slope * b.value + a.value * b.slope }))
}

#[method]
fn div(a: &Dual, b: &Dual) -> Outcome {
    let value = a.value / b.value;
    Ok(Box::new(Dual { value, slope: (a.slope - value * b.slope) / b.value }))
}

/// `2x³ - 5x + 7`. It knows nothing of dual numbers.
fn polynomial(x: &dyn Number) -> Outcome {
    let coefficients: [&dyn Number; 4] = [&2u8, &false, &-5i64, &7i16];
    coefficients.into_iter().try_fold(Box::new(false) as _, |sum: Box<dyn Number>, next| add(&*mul(&*sum, x)?, next))
}

fn derivative(function: impl Fn(&dyn Number) -> Outcome, at: f64) -> Result<f64, NumberError> {
    Ok(convert::<Dual>(&*function(&Dual { value: at, slope: 1.0 })?)?.slope)
}

fn typed(x: &dyn Number) -> String {
    format!("{x} ({})", type_of(x))
}

fn sum(a: &dyn Number, b: &dyn Number) -> String {
    add(a, b)
        .map_or_else(|error| format!("error: {error}"), |sum| format!("{} + {} = {}", typed(a), typed(b), typed(&*sum)))
}

fn run(mut out: impl Write) -> io::Result<()> {
    writeln!(out, "The tower\n{}", Type::of::<dyn Number>().tree())?;

    writeln!(out, "\nMixed sums")?;
    let dual = Dual { value: 1.5, slope: 1.0 };
    let pairs: [(&dyn Number, &dyn Number); 6] =
        [(&1, &2.5), (&1i64, &0.5f32), (&-1i8, &2u8), (&true, &true), (&2u8, &dual), (&200u8, &100u8)];
    for (a, b) in pairs {
        writeln!(out, "  {}", sum(a, b))?;
    }

    writeln!(out, "\np(x) = 2x³ - 5x + 7")?;
    for x in [&3 as &dyn Number, &0.5f32, &dual] {
        writeln!(out, "  p({x}) = {}", typed(&*polynomial(x).map_err(io::Error::other)?))?;
    }
    writeln!(out, "  p'(3) = {}", derivative(polynomial, 3.0).map_err(io::Error::other)?)
}

fn main() -> ExitCode {
    support::finish(run(io::stdout()), io::stderr())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_polynomial_takes_any_number() {
        assert_eq!(typed(&*polynomial(&3).unwrap()), "46 (i64)");
        assert_eq!(typed(&*polynomial(&0.5f32).unwrap()), "4.75 (f32)");
    }

    #[test]
    fn dual_numbers_differentiate() {
        for x in [-2.0, 0.0, 0.5, 3.0] {
            assert_eq!(derivative(polynomial, x).unwrap(), 6.0 * x * x - 5.0);
        }
        assert_eq!(derivative(|x| div(x, &*sub(&1, x)?), 3.0).unwrap(), 0.25);
        assert_eq!(derivative(|_| Ok(Box::new(7u8)), 3.0).unwrap(), 0.0);
    }

    #[test]
    fn a_sum_shows_its_types_or_its_error() {
        assert_eq!(sum(&2u8, &Dual { value: 1.5, slope: 1.0 }), "2 (u8) + 1.5+1ε (Dual) = 3.5+1ε (Dual)");
        assert!(sum(&200u8, &100u8).starts_with("error: "));
    }

    #[test]
    fn the_output_has_the_tower_and_the_derivative() {
        let mut out = Vec::new();
        run(&mut out).unwrap();
        let out = String::from_utf8(out).unwrap();
        assert!(out.contains("Unsigned") && out.ends_with("p'(3) = 49\n"), "{out}");
    }

    #[test]
    fn joining_makes_nothing_ambiguous() {
        multidispatch::check().assert_unambiguous();
    }
}
