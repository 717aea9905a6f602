use crate::text;
use expect_test::expect;
use multidispatch::{Type, abstract_type, dispatch, method, subtype, type_of};
use std::any::Any;

#[abstract_type]
trait Shape {}

mod flat {
    #[multidispatch::subtype(super::Shape)]
    pub struct Point;
}
mod solid {
    #[multidispatch::subtype(super::Shape)]
    pub struct Point;
}

#[subtype(Shape)]
struct Line;
#[subtype(Shape)]
struct Tagged<T>(T);

#[dispatch]
fn join(a: &dyn Shape, b: &dyn Shape);
#[method]
fn join(_: &flat::Point, _: &Line) {}

#[test]
fn only_types_that_would_read_the_same_get_their_paths() {
    expect![[r#"
        no method for join(messages::names::solid::Point, Line)
        the closest methods are:
          join(messages::names::flat::Point, Line) at PLACE
              `a` is messages::names::solid::Point, which is not messages::names::flat::Point
        help: add a method, such as
          #[method] fn join(_: &messages::names::solid::Point, _: &Line) { todo!() }
        note: the linker drops a crate that nothing names; if the method is in one, add `use that_crate as _;`"#]]
    .assert_eq(&text(join::try_call(&solid::Point, &Line).unwrap_err()));
    expect![[r#"
        join                           Line  messages::names::flat::Point  messages::names::solid::Point
        Line                           none  none                          none
        messages::names::flat::Point   #1    none                          none
        messages::names::solid::Point  none  none                          none

        #1 join(messages::names::flat::Point, Line) at PLACE"#]]
    .assert_eq(&text(join::matrix()));
    expect![[r#"
        Shape
        ├── Line
        ├── messages::names::flat::Point
        └── messages::names::solid::Point"#]]
    .assert_eq(&text(Type::of::<dyn Shape>().tree()));
    assert_eq!(join::methods()[0].signature(), "join(Point, Line)");
}

#[test]
fn an_instance_of_an_open_type_has_its_name() {
    expect![[r#"
        no method for join(Point, Tagged<Vec<String>>)
        the closest methods are:
          join(Point, Line) at PLACE
              `b` is Tagged<Vec<String>>, which is not Line
        help: add a method, such as
          #[method] fn join(_: &Point, _: &Tagged<Vec<String>>) { todo!() }
        note: the linker drops a crate that nothing names; if the method is in one, add `use that_crate as _;`"#]]
    .assert_eq(&text(join::try_call(&flat::Point, &Tagged(vec![String::new()])).unwrap_err()));
}

#[test]
fn a_type_without_a_name_says_how_to_get_one() {
    struct Stranger;
    #[dispatch]
    fn show(value: &dyn Any);
    #[method]
    fn show(_: &u8) {}

    expect!["<unnamed type>"].assert_eq(&type_of(&Stranger as &dyn Any).name());
    expect![[r#"
        no method for show(<unnamed type>)
        the closest methods are:
          show(u8) at PLACE
              `value` is <unnamed type>, which is not u8
        note: the linker drops a crate that nothing names; if the method is in one, add `use that_crate as _;`
        note: <unnamed type> came as `dyn Any`, and no attribute mentions it; it gets its name from a `#[subtype(…)]` on it (with lists, if it is generic) or from a method that takes it"#]].assert_eq(&text(show::try_call(&Stranger).unwrap_err()));
}
