//! `Complex<T>`, and arithmetic on real and imaginary parts.

use super::domain::Domain;
use super::float::{Format, decompose};
use super::int::Int;
use super::kind::Kind;
use super::scalar::Scalar;
use super::value::{BuiltIn, BuiltInReal, Value};
use crate::number::operation::Operation::{self, Add, Div, Mul, Sub};
use num_complex::Complex;

impl<T: BuiltInReal> BuiltIn for Complex<T> {
    const KIND: Kind = Kind { complex: true, ..<T as BuiltInReal>::KIND };

    fn to_value(&self) -> Value {
        Value { kind: Self::KIND, re: self.re.to_scalar(), im: self.im.to_scalar() }
    }

    fn from_value(value: &Value) -> Option<Self> {
        Some(Self { re: T::from_scalar(&value.re)?, im: T::from_scalar(&value.im)? })
    }
}

/// The parts of the result. It fails where the domain does.
pub(super) fn calculate(domain: Domain, operation: Operation, x: &Value, y: &Value) -> Option<[Scalar; 2]> {
    let (a, b, c, d) = (&x.re, &x.im, &y.re, &y.im);
    let apply = |p, q| domain.calculate(operation, p, q);
    let products = |operation, first, second| combine_products(domain, operation, first, second);
    Some(match (operation, domain) {
        (Add | Sub, _) => [apply(a, c)?, apply(b, d)?],
        // A real number scales each part. Given a zero imaginary part, it would turn an infinity into NaN.
        (Mul | Div, _) if !y.kind.complex => [apply(a, c)?, apply(b, c)?],
        (Mul, _) if !x.kind.complex => [apply(a, c)?, apply(a, d)?],
        (Mul, _) => [products(Sub, [a, c], [b, d])?, products(Add, [a, d], [b, c])?],
        (Div, Domain::Float(format)) => divide_floats([a, b, c, d].map(|part| part.round(format))).map(Scalar::Float),
        (Div, _) => {
            let norm = products(Add, [c, c], [d, d])?;
            let over_norm = |part| domain.calculate(Div, &part, &norm);
            [over_norm(products(Add, [a, c], [b, d])?)?, over_norm(products(Sub, [b, c], [a, d])?)?]
        }
    })
}

/// `p * q + r * s`, or `p * q - r * s`.
fn combine_products(
    domain: Domain,
    operation: Operation,
    [p, q]: [&Scalar; 2],
    [r, s]: [&Scalar; 2],
) -> Option<Scalar> {
    if let Domain::Int = domain {
        let first = Product::new(false, p.to_int()?, q.to_int()?);
        return first.add(Product::new(operation == Sub, r.to_int()?, s.to_int()?)).map(Scalar::Int);
    }
    domain.calculate(operation, &domain.calculate(Mul, p, q)?, &domain.calculate(Mul, r, s)?)
}

/// A product of two integers in full. It can be out of range where its sum with another is not.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Product {
    high: u128,
    low: u128,
    negative: bool,
}

impl Product {
    fn new(negate: bool, a: Int, b: Int) -> Self {
        let (low, high) = a.magnitude().carrying_mul(b.magnitude(), 0);
        Self { high, low, negative: negate ^ a.is_negative() ^ b.is_negative() }
    }

    fn add(self, other: Self) -> Option<Int> {
        let (small, large) = (self.min(other), self.max(other));
        let magnitude = if small.negative == large.negative {
            large.low.checked_add(small.low).filter(|_| large.high == 0)?
        } else {
            let (low, borrow) = large.low.overflowing_sub(small.low);
            (large.high - small.high == u128::from(borrow)).then_some(low)?
        };
        Some(Int::new(large.negative, magnitude))
    }
}

/// `(a + bi) / (c + di)`. Both are first scaled to about 1, as the squares of large or small parts are out of range.
fn divide_floats([a, b, c, d]: [f64; 4]) -> [f64; 2] {
    if a.is_finite() && b.is_finite() && (c.is_infinite() || d.is_infinite()) {
        return [0.0 * a.signum() * c.signum(), -0.0 * b.signum() * d.signum()];
    }
    let ([a, b], above) = normalize([a, b]);
    let ([c, d], below) = normalize([c, d]);
    [a * c + b * d, b * c - a * d].map(|part| Format::Double.round_scaled(part / (c * c + d * d), above - below))
}

/// Takes a power of two out of both parts, and returns its exponent.
fn normalize([re, im]: [f64; 2]) -> ([f64; 2], i64) {
    let leading = |(magnitude, exponent): (u128, i64)| Some(exponent + i64::from(magnitude.checked_ilog2()?));
    let exponent = decompose(re.abs().max(im.abs())).and_then(leading).unwrap_or(0);
    ([re, im].map(|part| Format::Double.round_scaled(part, -exponent)), exponent)
}
