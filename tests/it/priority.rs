//! `priority`, which decides only what specificity leaves open.

use crate::support::{AMBIGUOUS, assert_calls, kind, labels};
use crate::zoo::*;
use multidispatch::dispatch;

#[test]
fn the_higher_priority_settles_an_ambiguity() {
    #[dispatch]
    fn class(a: &dyn Being) -> &'static str;
    labels! { class:
        #[priority = 1] (_: &dyn Hunter) => "hunter",
        (_: &dyn Pet) => "pet",
        #[priority = -1] (_: &dyn Plant) => "plant",
        (_: &dyn Edible) => "edible",
    }
    assert_calls!([class(&Cat), class(&Dog), class(&Grass(1))] => ["hunter", "pet", "edible"]);
}

#[test]
fn no_priority_overrules_specificity() {
    #[dispatch]
    fn class(a: &dyn Being) -> &'static str;
    labels! { class:
        #[priority = 2147483647] (_: &dyn Animal) => "animal",
        #[priority = -2147483648] (_: &Dog) => "dog",
    }
    assert_calls!(class(&Dog) => "dog");
}

#[test]
fn one_signature_twice_needs_different_priorities() {
    #[dispatch]
    fn class(a: &dyn Being) -> &'static str;
    labels! { class:
        (_: &Dog) => "stock",
        #[priority = 1] (_: &Dog) => "override",
        #[priority = 1] (_: &Cat) => "one",
        #[priority = 1] (_: &Cat) => "another",
    }
    assert_calls!(class(&Dog) => "override", kind(class::try_call(&Cat)) => AMBIGUOUS);
}
