use super::*;
use language::Operator;
use multidispatch::{DispatchError, ErrorKind};

fn eval(a: impl Into<Expr>, operator: &'static dyn Operator, b: impl Into<Expr>) -> String {
    answer(&Expr::binary(a, operator, b))
}

#[test]
fn integers_stay_integers_unless_divided_or_mixed() {
    assert_eq!([eval(2, &Plus, 3), eval(2, &Times, 3)], ["5", "6"]);
    assert_eq!([eval(6, &Over, 3), eval(2, &Plus, 3.0), eval(1.5, &Times, 2)], ["2.0", "5.0", "3.0"]);
}

#[test]
fn text_joins_and_repeats() {
    assert_eq!(eval(text("a"), &Plus, text("b")), r#""ab""#);
    assert_eq!([eval(text("ab"), &Times, 2), eval(2, &Times, text("ab"))], [r#""abab""#; 2]);
}

#[test]
fn results_out_of_range_are_errors() {
    assert_eq!(eval(i64::MAX, &Plus, 1), "error: the sum overflows");
    assert_eq!(eval(i64::MAX, &Times, 2), "error: the product overflows");
    for count in [-1, i64::MAX] {
        assert_eq!(eval(text("abc"), &Times, count), "error: the text cannot be repeated that many times");
    }
}

#[test]
fn operators_reach_into_lists_and_keep_the_order_of_operands() {
    assert_eq!(eval(integers(&[1, 4]), &Over, 2), "[0.5, 2.0]");
    assert_eq!(eval(2, &Over, integers(&[1, 4])), "[2.0, 0.5]");
    assert_eq!(eval(integers(&[1, 6]), &Over, integers(&[2, 3])), "[0.5, 2.0]");
    assert_eq!(eval(List(vec![Rc::new(integers(&[1, 2])), Rc::new(3)]), &Times, text("a")), r#"[["a", "aa"], "aaa"]"#);
    assert_eq!(eval(integers(&[1]), &Plus, integers(&[])), "error: the lists differ in length: 1 and 0");
}

#[test]
fn a_missing_method_is_an_error_at_any_depth() {
    let in_a_list = Expr::binary(integers(&[1]), &Over, text("a"));
    for expr in [Expr::binary(text("a"), &Times, 1.5), Expr::binary(1, &Plus, in_a_list)] {
        let error = expr.evaluate().unwrap_err().downcast::<DispatchError>().unwrap();
        assert_eq!(error.kind(), ErrorKind::NoMethod);
    }
}

#[test]
fn no_call_is_ambiguous() {
    multidispatch::check().assert_unambiguous();
}

#[test]
fn the_tour_shows_each_expression_with_its_value() {
    let mut out = Vec::new();
    tour(&mut out).unwrap();
    let out = String::from_utf8(out).unwrap();
    assert!(out.contains("\n(1 + 2) * 4  =>  12\n") && out.contains(r#"[2, 5.0, "hoho"]"#), "{out}");
}
