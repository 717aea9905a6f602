//! Types that join the tower badly. Each mistake is an error that names it.

use crate::joining::{Outcome, display_as_debug};
use crate::{assert_fails, assert_promotes};
use multidispatch::number::{Integer, Number, NumberError, Real};
use multidispatch::number::{add, compare, convert, convert_to, div, mul, promote_rule, promote_type, sub};
use multidispatch::{ErrorKind, Type, add_method, check, method, subtype};

macro_rules! numbers {
    ($($name:ident),*) => {$(
        #[subtype(Number)]
        #[derive(Clone, Debug)]
        struct $name;
        display_as_debug!($name);
    )*};
}
numbers!(Loner, Idle, Left, Right, Umpire, Liar, Vague, Torn);

#[method(T in [Idle, Liar])]
fn promote_rule<T>(own: Type<T>, _: Type<dyn Integer>) -> Option<Type<dyn Number>> {
    Some(own.widen())
}

#[method(T in [Left, Right, Umpire])]
fn promote_rule<T>(own: Type<T>, _: Type<dyn Number>) -> Option<Type<dyn Number>> {
    Some(own.widen())
}

#[method(symmetric)]
fn promote_rule(_: Type<Left>, umpire: Type<Umpire>) -> Option<Type<dyn Number>> {
    Some(umpire.widen())
}

#[method]
fn promote_rule(_: Type<Vague>, _: Type<dyn Integer>) -> Option<Type<dyn Number>> {
    Some(Type::of::<dyn Real>().widen())
}

#[method]
fn convert_to(_: Type<Idle>, _: &i32) -> Outcome {
    Ok(Box::new(Idle))
}

#[method]
fn convert_to(_: Type<Liar>, x: &i32) -> Outcome {
    Ok(Box::new(*x))
}

fn text<T: std::fmt::Debug>(result: Result<T, NumberError>) -> String {
    result.unwrap_err().to_string()
}

#[test]
fn no_rule() {
    assert_eq!(
        text(add(&Loner, &1.5)),
        "Loner and f64 have no common type; add `#[method] fn promote_rule(_: Type<Loner>, _: Type<f64>) \
         -> Option<Type<dyn Number>>`"
    );
}

#[test]
fn no_conversion() {
    assert_eq!(
        text(add(&Idle, &1u8)),
        "cannot convert u8 to Idle; add `#[method] fn convert_to(_: Type<Idle>, x: &u8) \
         -> Result<Box<dyn Number>, NumberError>`"
    );
    assert_fails!(convert::<f64>(&Idle), NoConversion);
}

#[test]
fn no_method_for_the_common_type() {
    for (name, function) in
        [("add", add as fn(&dyn Number, &dyn Number) -> _), ("sub", sub), ("mul", mul), ("div", div)]
    {
        let result = if name == "compare" { "Option<Ordering>" } else { "Box<dyn Number>" };
        let method = format!("{name}(a: &Idle, b: &Idle) -> Result<{result}, NumberError>");
        let expected = format!("Idle has no `{name}`; add `#[method] fn {method}`");
        assert_eq!(text(function(&Idle, &Idle)), expected);
        assert_eq!(text(function(&1, &Idle)), expected);
    }
    assert_fails!(compare(&Idle, &1), NoMethod);
}

#[test]
fn rules_that_disagree() {
    let (left, right) = (Type::of::<Left>(), Type::of::<Right>());
    let (first, second) = (promote_rule::which(left, right).unwrap(), promote_rule::which(right, left).unwrap());
    assert_eq!(
        text(add(&Left, &Right)),
        format!(
            "the promotion rules for Left and Right disagree:\n  {first} gives Left\n  {second} gives Right\n\
             make them agree, or let one `#[method(symmetric)] fn promote_rule(_: Type<Left>, _: Type<Right>) \
             -> Option<Type<dyn Number>>` decide"
        )
    );
    assert_fails!(promote_type(right, left), ConflictingRules);
}

#[test]
fn a_symmetric_rule_settles_a_disagreement() {
    assert_promotes::<Left, Umpire, Umpire>();
    assert_fails!(promote_type(Type::of::<Right>(), Type::of::<Umpire>()), ConflictingRules);
}

#[test]
fn a_conversion_to_the_wrong_type() {
    let method = convert_to::which(Type::of::<Liar>(), &1).unwrap();
    let expected = format!("{method} was asked to convert i32 to Liar, but returned i32; make it return Liar");
    assert_eq!(text(convert::<Liar>(&1)), expected);
    assert_eq!(text(add(&Liar, &1)), expected);
}

#[test]
fn a_rule_that_gives_an_abstract_type() {
    assert_fails!(add(&Vague, &1), NoConversion);
}

/// One test, as the second half makes what the first looks for.
#[test]
fn nothing_is_ambiguous_until_two_added_methods_are() {
    check().assert_unambiguous();
    check().assert_complete();

    let rival = add_method!(promote_rule, |_: Type<dyn Number>, _: Type<Torn>| None);
    match add(&Left, &Torn) {
        Err(NumberError::Dispatch { error, .. }) => assert_eq!(error.kind(), ErrorKind::Ambiguous),
        other => panic!("got {other:?}"),
    }
    assert!(promote_rule::remove_method(&rival));
}

#[test]
fn an_error_of_ones_own_keeps_its_text_and_its_type() {
    let cause = "x".parse::<u8>().unwrap_err();
    let error = NumberError::other(cause.clone());
    assert_eq!(error.to_string(), cause.to_string());
    assert!(matches!(error, NumberError::Other { error, .. } if error.downcast_ref() == Some(&cause)));
    assert_eq!(NumberError::other("the currencies differ").to_string(), "the currencies differ");
}
