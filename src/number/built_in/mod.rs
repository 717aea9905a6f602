//! The numbers that the tower knows by itself: Rust's own, and those of the optional crates.
//!
//! With every feature there are 65 such types, too many to have a method for each pair. So a number is read into a
//! [`Value`], which loses nothing. The work is done on values, and the result is built as the type that the promotion
//! of their [`Kind`](kind::Kind)s names. No answer depends on which features are on.

#[cfg(feature = "num-bigint")]
mod big;
#[cfg(feature = "num-complex")]
mod complex;
mod domain;
mod float;
#[cfg(any(feature = "num-bigint", feature = "num-rational"))]
mod fraction;
mod int;
mod kind;
mod quick;
#[cfg(feature = "num-rational")]
mod ratio;
mod scalar;
mod table;
mod types;
mod value;
mod word;

use super::error::operands;
use super::operation::Operation;
use super::{Number, NumberError};
use crate::Type;
use domain::Domain;
use std::cmp::Ordering;
use table::{Row, read, row};
use value::Value;

pub(super) use quick::calculate_quickly;
pub(super) use table::complex_text;
pub(super) use word::Word;

/// `None` unless both types are built in.
pub(super) fn promote(a: Type<dyn Number>, b: Type<dyn Number>) -> Option<Type<dyn Number>> {
    Some(Row::for_kind(row(a)?.kind.promote(row(b)?.kind)).ty)
}

/// `None` unless both types are built in.
pub(super) fn convert(to: Type<dyn Number>, x: &dyn Number) -> Option<Result<Box<dyn Number>, NumberError>> {
    Some((row(to)?.build)(&read(x)?).ok_or_else(|| NumberError::inexact(x, to)))
}

/// `None` unless both types are built in.
pub(super) fn compare(a: &dyn Number, b: &dyn Number) -> Option<Result<Option<Ordering>, NumberError>> {
    let (x, y) = (read(a)?, read(b)?);
    if x.kind.complex || y.kind.complex {
        return Some(Err(NumberError::Unordered { operands: operands(a, b) }));
    }
    Some(Ok(x.re.compare(&y.re)))
}

/// `None` unless both types are built in.
pub(super) fn calculate(
    operation: Operation,
    a: &dyn Number,
    b: &dyn Number,
) -> Option<Result<Box<dyn Number>, NumberError>> {
    let (x, y) = (&read(a)?, &read(b)?);
    let promoted = x.kind.promote(y.kind);
    let kind = promoted.of_result(operation);
    let domain = Domain::choose(operation, promoted, x, y);
    let result = match kind {
        #[cfg(feature = "num-complex")]
        kind::Kind { complex: true, .. } => {
            complex::calculate(domain, operation, x, y).map(|[re, im]| Value { kind, re, im })
        }
        _ => domain.calculate(operation, &x.re, &y.re).map(|re| Value::real(kind, re)),
    };
    let Row { ty, build, .. } = *Row::for_kind(kind);
    let function = operation.name();
    Some(match &result {
        None if kind.ratio => Err(NumberError::DivisionByZero { function, operands: operands(a, b), ty }),
        result => result.as_ref().and_then(build).ok_or_else(|| NumberError::overflow(function, a, b, ty)),
    })
}
