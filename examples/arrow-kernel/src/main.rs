//! Teaches the library's kernel about dictionary arrays, which Arrow's refuses: `cargo run -p arrow-kernel`.

#![forbid(unsafe_code)]

use arrow_arith::numeric;
use arrow_array::{AnyDictionaryArray, Array, DictionaryArray, Float64Array, Int8Array, Int32Array, StringArray};
use arrow_kernel::{Integers, Sum, add, add_arrays};
use multidispatch::{abstract_type, method, subtype};
use std::sync::Arc;

/// A dictionary array with any type of key.
#[abstract_type]
trait Dictionary: AnyDictionaryArray {}

#[subtype(K in Integers)]
impl<K> Dictionary for DictionaryArray<K> {}

/// Adds a scalar once to each value in the dictionary, whether or not a key uses it, and keeps the keys.
#[method(of = add_arrays, symmetric)]
fn add_to_dictionary(dictionary: &dyn Dictionary, other: &dyn Array) -> Sum {
    match other.len() {
        1 => Ok(dictionary.with_values(add_arrays(dictionary.values(), other)?)),
        _ => next_method!(dictionary, other),
    }
}

fn prices(values: [f64; 2]) -> impl Array {
    let keys = Int8Array::from(vec![Some(1), Some(0), None, Some(1)]);
    DictionaryArray::new(keys, Arc::new(Float64Array::from(values.to_vec())))
}

fn main() {
    let counts = Int32Array::from(vec![Some(1), None, Some(3)]);
    let names = StringArray::from(vec!["a", "b", "c"]);
    let (prices, fee) = (prices([2.0, 9.5]), Float64Array::new_scalar(0.25));

    show("counts + counts", add(&counts, &counts));
    show("counts + i32::MAX", add(&counts, &Int32Array::new_scalar(i32::MAX)));
    show("counts + names", add(&counts, &names));
    show("fee + prices, by Arrow", numeric::add(&fee, &prices));
    show("fee + prices", add(&fee, &prices));
}

fn show(label: &str, sum: Sum) {
    let text = sum.map_or_else(|error| error.to_string(), |array| format!("{array:?}"));
    println!("{label}: {}", text.split_whitespace().collect::<Vec<_>>().join(" "));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_library_adds_a_scalar_on_either_side_of_a_dictionary() {
        let (before, after, fee) = (prices([2.0, 9.5]), prices([2.25, 9.75]), Float64Array::new_scalar(0.25));
        assert!(numeric::add(&before, &fee).is_err());
        assert_eq!(*add(&before, &fee).unwrap(), after);
        assert_eq!(*add(&fee, &before).unwrap(), after);
    }

    #[test]
    fn what_the_method_declines_is_still_an_error() {
        let prices = prices([2.0, 9.5]);
        assert!(add(&prices, &prices).is_err());
        assert!(add(&prices, &Int32Array::new_scalar(1)).is_err());
    }

    #[test]
    fn the_method_makes_no_call_ambiguous() {
        add_arrays::check().assert_unambiguous();
    }
}
