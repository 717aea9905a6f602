use crate::{Agent, Animal, Sheep, Wolf, text};
use expect_test::expect;
use multidispatch::{add_method, dispatch, method};
use std::any::Any;

#[test]
fn the_overlap_of_the_rivals_is_suggested() {
    #[dispatch]
    fn meet(_: &dyn Agent, _: &dyn Agent) -> u8 {
        0
    }
    #[method]
    fn meet(_: &Wolf, _: &dyn Agent) -> u8 {
        1
    }
    #[method]
    fn meet(_: &dyn Agent, _: &dyn Animal) -> u8 {
        2
    }

    expect![[r#"
        meet(Wolf, Sheep) is ambiguous
        these methods apply, and none outranks the others:
          meet(Wolf, Agent) at PLACE
          meet(Agent, Animal) at PLACE
        help: add a method for meet(Wolf, Animal) to settle it:
          #[method] fn meet(_: &Wolf, _: &dyn Animal) -> u8 { todo!() }
        help: or prefer one of them, with `#[method(priority = 1)]` or higher"#]]
    .assert_eq(&text(meet::try_call(&Wolf, &Sheep).unwrap_err()));
}

#[test]
fn two_methods_with_one_signature_show_both_places() {
    #[dispatch]
    fn howl(animal: &dyn Animal);
    let first = line!() + 1;
    #[method]
    fn howl(_: &Wolf) {}
    let second = line!() + 1;
    #[method]
    fn howl(_: &Wolf) {}

    let error = howl::try_call(&Wolf).unwrap_err();
    let file = file!();
    assert!(error.to_string().contains(&format!("  howl(Wolf) at {file}:{first}\n  howl(Wolf) at {file}:{second}\n")));
    expect![[r#"
        howl(Wolf) is ambiguous
        these methods apply, and none outranks the others:
          howl(Wolf) at PLACE
          howl(Wolf) at PLACE
        help: keep only one howl(Wolf)
        help: or prefer one of them, with `#[method(priority = 1)]` or higher"#]]
    .assert_eq(&text(error));
}

#[test]
fn a_copy_of_a_general_method_is_not_settled_one_type_at_a_time() {
    #[dispatch]
    fn howl(_: &dyn Animal) {}
    #[method]
    fn howl(_: &dyn Animal) {}

    expect![[r#"
        howl(Wolf) is ambiguous
        these methods apply, and none outranks the others:
          howl(Animal) at PLACE
          howl(Animal) at PLACE
        help: keep only one howl(Animal)
        help: or add a method for howl(Wolf) to settle it:
          #[method] fn howl(_: &Wolf) { todo!() }
        help: or prefer one of them, with `#[method(priority = 1)]` or higher"#]]
    .assert_eq(&text(howl::try_call(&Wolf).unwrap_err()));
}

#[test]
fn a_long_list_of_rivals_is_cut() {
    #[dispatch]
    fn pick(x: &dyn Any);
    #[method(T in [u16, u32, u64, i8, i16, i32, i64])]
    fn pick<T>(#[one_of(u8, T)] _: &dyn Any) {}

    expect![[r#"
        pick(u8) is ambiguous
        these methods apply, and none outranks the others:
          pick(u8 | i16) at PLACE
          pick(u8 | i32) at PLACE
          pick(u8 | i64) at PLACE
          pick(u8 | i8) at PLACE
          pick(u8 | u16) at PLACE
          and 2 more
        help: add a method for pick(u8) to settle it:
          #[method] fn pick(_: &u8) { todo!() }
        help: or move one of these types from the method's list to a method of its own, with `priority = 1`"#]]
    .assert_eq(&text(pick::try_call(&1u8).unwrap_err()));
}

#[test]
fn an_ambiguous_next_method_is_not_offered_a_method_that_would_run_first() {
    #[dispatch]
    fn meet(a: &dyn Animal, b: &dyn Animal) -> String;
    #[method]
    fn meet(_: &Wolf, _: &dyn Animal) -> String {
        String::new()
    }
    #[method]
    fn meet(_: &dyn Animal, _: &Wolf) -> String {
        String::new()
    }
    #[method]
    fn meet(a: &Wolf, b: &Wolf) -> String {
        text(try_next_method!(a, b).unwrap_err())
    }

    expect![[r#"
        the next method for meet(Wolf, Wolf) after meet(Wolf, Wolf) at PLACE is ambiguous
        these methods apply, and none outranks the others:
          meet(Wolf, Animal) at PLACE
          meet(Animal, Wolf) at PLACE
        help: choose one of them with `invoke`
        help: or prefer one of them, with `#[method(priority = 1)]` or higher"#]]
    .assert_eq(&meet(&Wolf, &Wolf));
}

#[test]
fn a_type_without_a_name_gets_no_method_to_paste() {
    struct Stranger;
    #[dispatch]
    fn same(a: &dyn Any, b: &dyn Any, c: &dyn Any);
    #[method]
    fn same<T>(_: &T, _: &T, _: &dyn Any) {}
    #[method]
    fn same<T>(_: &dyn Any, _: &T, _: &T) {}

    expect![[r#"
        same(<unnamed type>, <unnamed type>, <unnamed type>) is ambiguous
        these methods apply, and none outranks the others:
          same(T, T, Any) at PLACE
          same(Any, T, T) at PLACE
        help: add a method for same(<unnamed type>, <unnamed type>, <unnamed type>) to settle it
        help: or prefer one of them, with `#[method(priority = 1)]` or higher
        note: <unnamed type> came as `dyn Any`, and no attribute mentions it; it gets its name from a `#[subtype(…)]` on it (with lists, if it is generic) or from a method that takes it"#]].assert_eq(&text(same::try_call(&Stranger, &Stranger, &Stranger).unwrap_err()));
}

#[test]
fn rivals_added_at_run_time_are_offered_no_priority() {
    #[dispatch]
    fn meet(a: &dyn Agent, b: &dyn Agent);
    add_method!(meet, |_: &Wolf, _: &dyn Agent| ());
    add_method!(meet, |_: &dyn Agent, _: &Sheep| ());

    let text = text(meet::try_call(&Wolf, &Sheep).unwrap_err());
    assert_eq!(text.lines().last(), Some("help: or take one of them out, with `meet::remove_method`"));
    assert!(!text.contains("priority"), "{text}");
}

#[test]
fn the_cure_for_symmetric_rivals_may_need_to_be_symmetric() {
    #[dispatch]
    fn meet(_: &dyn Agent, _: &dyn Agent) {}
    #[method(symmetric)]
    fn meet(_: &Wolf, _: &dyn Agent) {}
    #[method(symmetric)]
    fn meet(_: &Sheep, _: &dyn Agent) {}

    expect![[r#"
        meet(Wolf, Sheep) is ambiguous
        these methods apply, and none outranks the others:
          meet(Wolf, Agent) at PLACE
          meet(Sheep, Agent) at PLACE
        help: add a method for meet(Wolf, Sheep) to settle it:
          #[method] fn meet(_: &Wolf, _: &Sheep) { todo!() }
        help: or prefer one of them, with `#[method(priority = 1)]` or higher
        note: these methods are symmetric, so a new one may need `#[method(symmetric)]` too"#]]
    .assert_eq(&text(meet::try_call(&Wolf, &Sheep).unwrap_err()));
}
