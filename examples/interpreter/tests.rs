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
        let error = Evaluator::new(io::sink()).evaluate(expr.node()).unwrap_err().downcast::<DispatchError>().unwrap();
        assert_eq!(error.kind(), ErrorKind::NoMethod);
    }
}

#[test]
fn the_printer_brackets_compound_operands_and_indents_loops() {
    let sum = Expr::binary(Expr::assign("x", 1), &Plus, Expr::binary(Expr::variable("x"), &Over, text("a")));
    let nested = Expr::repeat(2, [Expr::repeat(3, [Expr::print(sum)]), Expr::repeat(0, [])]);
    let lines = [
        "repeat 2 {",
        "    repeat 3 {",
        r#"        print((x = 1) + (x / "a"))"#,
        "    }",
        "    repeat 0 {",
        "    }",
        "}",
    ];
    assert_eq!(nested.to_string(), lines.join("\n"));
}

#[test]
fn the_evaluator_keeps_its_variables_and_prints_to_a_borrowed_writer() {
    let mut out = Vec::new();
    let mut evaluator = Evaluator::new(&mut out);
    let double = Expr::assign("x", Expr::binary(Expr::variable("x"), &Times, 2));
    evaluator.evaluate(Expr::assign("x", 1).node()).unwrap();
    let rounds = evaluator.evaluate(Expr::repeat(3, [Expr::print(double)]).node()).unwrap();
    assert_eq!((format!("{rounds:?}").as_str(), &out[..]), ("3", &b"2\n4\n8\n"[..]));
}

#[test]
fn an_error_stops_the_program() {
    let mut out = Vec::new();
    let error = run(&[Expr::repeat(2, [Expr::print(1), Expr::variable("y")])], &mut out).unwrap_err();
    assert_eq!(error.to_string(), "`y` has no value");
    assert!(out.ends_with(b"== Its output\n1\n"));
}

#[test]
fn a_failure_to_print_keeps_its_kind() {
    let (program, mut whole) = ([Expr::print(1)], Vec::new());
    run(&program, &mut whole).unwrap();
    assert_eq!(run(&program, &mut &mut whole[1..]).unwrap_err().kind(), io::ErrorKind::WriteZero);
}

#[test]
fn no_call_is_ambiguous() {
    multidispatch::check().assert_unambiguous();
}

#[test]
fn both_walks_handle_every_node() {
    for report in [printer::print_node::<String>::check(), evaluator::evaluate_node::<io::Sink>::check()] {
        report.assert_unambiguous();
        report.assert_complete();
    }
}

#[test]
fn the_tour_shows_each_expression_with_its_value() {
    let mut out = Vec::new();
    tour(&mut out).unwrap();
    let out = String::from_utf8(out).unwrap();
    assert!(out.contains("\n(1 + 2) * 4  =>  12\n") && out.contains(r#"[2, 5.0, "hoho"]"#), "{out}");
    assert!(out.contains("\n    n = n + 1\n}\n") && out.ends_with("[3, 7.5, \"hohoho\"]\n"), "{out}");
}
