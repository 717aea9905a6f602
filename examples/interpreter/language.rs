//! Integers, floats and text, and the operators on them.

use multidispatch::{abstract_type, dispatch, method, subtype};
use std::error::Error;
use std::fmt::Debug;
use std::rc::Rc;

/// The most bytes that repeating a text may give.
const MAX_TEXT: usize = 1 << 20;

pub type Outcome = Result<Rc<dyn Value>, Box<dyn Error>>;

#[abstract_type]
pub trait Value: Debug {}

#[subtype(T in [i64, f64, String])]
impl<T> Value for T {}

#[abstract_type]
pub trait Number: Value {
    fn to_f64(&self) -> f64;
}

#[subtype]
impl Number for i64 {
    fn to_f64(&self) -> f64 {
        *self as f64
    }
}

#[subtype]
impl Number for f64 {
    fn to_f64(&self) -> f64 {
        *self
    }
}

#[abstract_type]
pub trait Operator {
    fn symbol(&self) -> char;
}

pub struct Plus;
pub struct Times;
pub struct Over;

#[subtype]
impl Operator for Plus {
    fn symbol(&self) -> char {
        '+'
    }
}

#[subtype]
impl Operator for Times {
    fn symbol(&self) -> char {
        '*'
    }
}

#[subtype]
impl Operator for Over {
    fn symbol(&self) -> char {
        '/'
    }
}

/// The meaning of `a operator b`, chosen by the types of all three.
#[dispatch]
pub fn apply(operator: &dyn Operator, a: &dyn Value, b: &dyn Value) -> Outcome;

#[method]
fn apply(_: &Plus, a: &dyn Number, b: &dyn Number) -> Outcome {
    Ok(Rc::new(a.to_f64() + b.to_f64()))
}

#[method]
fn apply(_: &Times, a: &dyn Number, b: &dyn Number) -> Outcome {
    Ok(Rc::new(a.to_f64() * b.to_f64()))
}

#[method]
fn apply(_: &Over, a: &dyn Number, b: &dyn Number) -> Outcome {
    Ok(Rc::new(a.to_f64() / b.to_f64()))
}

// Two integers are more specific than two numbers, so their sum and product stay integers.
#[method]
fn apply(_: &Plus, a: &i64, b: &i64) -> Outcome {
    Ok(Rc::new(a.checked_add(*b).ok_or("the sum overflows")?))
}

#[method]
fn apply(_: &Times, a: &i64, b: &i64) -> Outcome {
    Ok(Rc::new(a.checked_mul(*b).ok_or("the product overflows")?))
}

#[method]
fn apply(_: &Plus, a: &String, b: &String) -> Outcome {
    Ok(Rc::new(format!("{a}{b}")))
}

#[method]
fn apply(_: &Times, text: &String, count: &i64) -> Outcome {
    let count = usize::try_from(*count).ok().filter(|&count| text.len().saturating_mul(count) <= MAX_TEXT);
    Ok(Rc::new(text.repeat(count.ok_or("the text cannot be repeated that many times")?)))
}

#[method]
fn apply(times: &Times, count: &i64, text: &String) -> Outcome {
    apply(times, text, count)
}
