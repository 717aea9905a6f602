use crate::{Agent, Animal, Grass, Sheep, Wolf, text};
use expect_test::expect;
use multidispatch::{dispatch, method};
use std::any::Any;
use std::sync::Arc;

#[dispatch]
fn show(label: &str, value: &dyn Any) {
    let _ = (label, value);
}
#[dispatch]
fn show_all(#[rest] _: &[&dyn Any]) {}
#[dispatch]
fn keep(_: Box<dyn Any>) {}
#[dispatch]
fn meet(_: &dyn Agent, _: &dyn Agent) {}

#[test]
fn a_box_passed_as_any() {
    let boxed: Box<dyn Animal> = Box::new(Sheep);
    expect![[r#"
        show(Box<dyn Animal>) was given a pointer itself as `value`, not the value in it
        help: pass `&*value` in place of `&value`
        note: to dispatch on the pointer, add a method that names Box<dyn Animal>"#]]
    .assert_eq(&text(show::try_call("", &boxed).unwrap_err()));
}

#[test]
fn an_arc_among_rest_arguments() {
    let shared: Arc<dyn Any + Send + Sync> = Arc::new(1);
    expect![[r#"
        show_all(i32, Arc<dyn Any + Send + Sync>) was given a pointer itself as item 2 of argument 1, not the value in it
        help: pass `&*value` in place of `&value`
        note: to dispatch on the pointer, add a method that names Arc<dyn Any + Send + Sync>"#]].assert_eq(&text(show_all::try_call(&[&1, &shared]).unwrap_err()));
}

#[test]
fn a_box_in_a_box() {
    let boxed: Box<dyn Any> = Box::new(Sheep);
    expect![[r#"
        keep(Box<dyn Any>) was given a pointer itself as argument 1, not the value in it
        help: pass the pointer as it is, not inside another
        note: to dispatch on the pointer, add a method that names Box<dyn Any>"#]]
    .assert_eq(&text(keep::try_call(Box::new(boxed)).unwrap_err()));
}

#[test]
fn invoke_with_a_type_that_the_argument_is_not_under() {
    expect![[r#"
        cannot invoke meet(Wolf, Grass): argument 2 is Grass, which is not under Animal
        help: give `invoke` the argument's own type, or an abstract type above it"#]]
    .assert_eq(&text(meet::invoke::<Wolf, dyn Animal>(&Wolf, &Grass).unwrap_err()));
    expect![[r#"
        cannot invoke meet(Wolf, Grass): argument 1 is Wolf, which is not Sheep
        help: give `invoke` the argument's own type, or an abstract type above it"#]]
    .assert_eq(&text(meet::invoke::<Sheep, Grass>(&Wolf, &Grass).unwrap_err()));
}

#[test]
fn invoke_with_an_abstract_type_against_a_diagonal_method() {
    #[dispatch]
    fn pair(a: &dyn Animal, b: &dyn Animal);
    #[method]
    fn pair<T: Animal>(_: &T, _: &T) {}

    expect![[r#"
        no method for pair(Animal, Animal)
        the closest methods are:
          pair(T, T) where T: Animal at PLACE
              it needs one type for `a` and `b`, and the abstract type Animal does not count as one in `invoke`
        help: add a method, such as
          #[method] fn pair(_: &dyn Animal, _: &dyn Animal) { todo!() }
        note: the linker drops a crate that nothing names; if the method is in one, add `use that_crate as _;`"#]]
    .assert_eq(&text(pair::invoke::<dyn Animal, dyn Animal>(&Wolf, &Wolf).unwrap_err()));
}
