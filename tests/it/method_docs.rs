//! `Method::doc`.

use crate::zoo::*;
use multidispatch::{Method, add_method, dispatch, method};
use std::any::Any;

fn docs(methods: &[Method]) -> Vec<String> {
    methods.iter().map(Method::doc).collect()
}

#[test]
fn it_keeps_lines_and_indentation() {
    #[dispatch]
    fn walk(being: &dyn Being);
    /// On a lead.
    ///
    /// - Twice a day,
    ///   "or more".
    #[method]
    fn walk(_: &Dog) {}
    assert_eq!(walk::which(&Dog).unwrap().doc(), "On a lead.\n\n- Twice a day,\n  \"or more\".");
}

#[test]
fn it_may_follow_the_attribute_or_come_from_a_macro() {
    #[dispatch]
    fn walk(being: &dyn Being);
    #[method]
    /// Alone.
    fn walk(_: &Cat) {}
    #[doc = concat!("In a ", stringify!(pack), ".")]
    #[method(of = walk)]
    fn hunt(_: &Wolf) {}
    assert_eq!(docs(&walk::methods()), ["Alone.", "In a pack."]);
}

#[test]
fn it_is_empty_where_there_is_no_comment() {
    #[dispatch]
    fn walk(being: &dyn Being);
    #[method]
    fn walk(_: &Cat) {}
    add_method!(walk, |_: &Dog| ());
    assert_eq!(docs(&walk::methods()), ["", ""]);
}

#[test]
fn every_listed_copy_has_it() {
    #[dispatch]
    fn round(x: &dyn Any);
    /// To even.
    #[method(T in [f32, f64])]
    fn round<T>(_: &T) {}
    assert_eq!(docs(&round::methods()), ["To even."; 2]);
}

#[test]
fn methods_in_a_block_and_from_outside_have_it() {
    #[dispatch]
    mod ops {
        use super::*;
        #[dispatch]
        pub fn feed<T: 'static>(being: &dyn Being);
        /// Anything.
        #[method]
        fn feed<T: 'static>(_: &Dog) {}
    }
    /// Only bytes.
    #[method(of = ops::feed::<u8>)]
    fn fussy(_: &Cat) {}
    assert_eq!(docs(&ops::feed::<u8>::methods()), ["Anything.", "Only bytes."]);
}
