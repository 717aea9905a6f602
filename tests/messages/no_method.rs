use crate::{Agent, Animal, Grass, Plant, Sheep, Wolf, text};
use expect_test::expect;
use multidispatch::{Type, dispatch, method};
use std::any::Any;

#[test]
fn the_closest_methods_come_first_with_the_argument_that_does_not_fit() {
    #[dispatch]
    fn eat(eater: &dyn Agent, food: &dyn Agent, hunger: u8) -> bool;
    #[method]
    fn eat(_: &Wolf, _: &Wolf, _: u8) -> bool {
        true
    }
    #[method]
    fn eat(_: &Sheep, _: &dyn Plant, _: u8) -> bool {
        true
    }
    #[method]
    fn eat(_: &dyn Animal, _: &Grass, _: u8) -> bool {
        true
    }

    expect![[r#"
        no method for eat(Sheep, Sheep)
        the closest methods are:
          eat(Sheep, Plant) at PLACE
              `food` is Sheep, which is not under Plant
          eat(Animal, Grass) at PLACE
              `food` is Sheep, which is not Grass
          eat(Wolf, Wolf) at PLACE
              `eater` is Sheep, which is not Wolf
              `food` is Sheep, which is not Wolf
        help: add a method, such as
          #[method] fn eat(_: &Sheep, _: &Sheep, _: u8) -> bool { todo!() }
        note: the linker drops a crate that nothing names; if the method is in one, add `use that_crate as _;`"#]]
    .assert_eq(&text(eat::try_call(&Sheep, &Sheep, 1).unwrap_err()));
}

#[test]
fn a_method_that_takes_the_other_order_leads() {
    #[dispatch]
    fn eat(_: &dyn Agent, _: &dyn Agent);
    #[method]
    fn eat(_: &Wolf, _: &Sheep) {}
    #[method]
    fn eat(_: &Sheep, _: &Grass) {}

    expect![[r#"
        no method for eat(Grass, Sheep)
        the closest methods are:
          eat(Sheep, Grass) at PLACE
              argument 1 is Grass, which is not Sheep
              argument 2 is Sheep, which is not Grass
              it would match with the arguments swapped: swap them, or mark it `#[method(symmetric)]`
          eat(Wolf, Sheep) at PLACE
              argument 1 is Grass, which is not Wolf
        help: add a method, such as
          #[method] fn eat(_: &Grass, _: &Sheep) { todo!() }
        note: the linker drops a crate that nothing names; if the method is in one, add `use that_crate as _;`"#]]
    .assert_eq(&text(eat::try_call(&Grass, &Sheep).unwrap_err()));
}

#[test]
fn symmetric_is_offered_only_where_it_would_compile() {
    #[dispatch]
    fn by_type(a: &dyn Agent, b: &dyn Any);
    #[method]
    fn by_type(_: &Sheep, _: &Grass) {}
    #[dispatch]
    fn by_pointer(a: &mut dyn Agent, b: &dyn Agent);
    #[method]
    fn by_pointer(_: &mut Sheep, _: &Grass) {}
    #[dispatch]
    fn by_result<'a>(a: &'a dyn Agent, b: &dyn Agent) -> &'a str;
    #[method]
    fn by_result<'a>(_: &'a Sheep, _: &Grass) -> &'a str {
        ""
    }

    for error in [by_type::which(&Grass, &Sheep), by_pointer::which(&Grass, &Sheep), by_result::which(&Grass, &Sheep)] {
        let text = text(error.unwrap_err());
        assert!(text.contains("swapped") && !text.contains("symmetric"), "{text}");
    }
}

#[test]
fn a_symmetric_method_is_judged_in_its_closer_order() {
    #[dispatch]
    fn meet(a: &dyn Agent, b: &dyn Agent);
    #[method(symmetric)]
    fn meet(_: &Wolf, _: &Sheep) {}

    expect![[r#"
        no method for meet(Sheep, Grass)
        the closest methods are:
          meet(Wolf, Sheep) at PLACE
              `b` is Grass, which is not Wolf
        help: add a method, such as
          #[method] fn meet(_: &Sheep, _: &Grass) { todo!() }
        note: the linker drops a crate that nothing names; if the method is in one, add `use that_crate as _;`"#]]
    .assert_eq(&text(meet::try_call(&Sheep, &Grass).unwrap_err()));
}

#[test]
fn diagonals_unions_and_types_say_what_they_need() {
    #[dispatch]
    fn breed(kind: Type<dyn Agent>, a: &dyn Agent, b: &dyn Agent);
    #[method]
    fn breed<T: Animal>(_: Type<dyn Animal>, _: &T, _: &T) {}
    #[method]
    fn breed(_: Type<Grass>, #[one_of(Wolf, dyn Plant)] _: &dyn Agent, _: &dyn Agent) {}

    expect![[r#"
        no method for breed(Type<Sheep>, Sheep, Wolf)
        the closest methods are:
          breed(Type<Animal>, T, T) where T: Animal at PLACE
              it needs one type for both, but `a` is Sheep and `b` is Wolf
          breed(Type<Grass>, Wolf | Plant, Agent) at PLACE
              `kind` is Sheep, which is not Grass
              `a` is Sheep, which is not Wolf or under Plant
        help: add a method, such as
          #[method] fn breed(_: Type<Sheep>, _: &Sheep, _: &Wolf) { todo!() }
        note: the linker drops a crate that nothing names; if the method is in one, add `use that_crate as _;`"#]]
    .assert_eq(&text(breed::try_call(Type::of::<Sheep>(), &Sheep, &Wolf).unwrap_err()));
}

#[test]
fn rest_arguments_are_counted_and_numbered() {
    #[dispatch]
    fn herd(leader: &dyn Agent, #[rest] others: &[&dyn Agent]);
    #[method]
    fn herd(_: &Sheep) {}
    #[method]
    fn herd(_: &Sheep, _: &Sheep, _: &Wolf, _: &Wolf, #[rest] _: &[&Wolf]) {}
    #[method]
    fn herd(_: &Sheep, _: &Sheep, #[rest] _: &[&Sheep]) {}

    expect![[r#"
        no method for herd(Sheep, Sheep, Wolf)
        the closest methods are:
          herd(Sheep, Sheep, Sheep...) at PLACE
              item 2 of `others` is Wolf, which is not Sheep
          herd(Sheep, Sheep, Wolf, Wolf, Wolf...) at PLACE
              it takes at least 3 of the rest arguments, and the call has 2
          herd(Sheep) at PLACE
              it takes 0 of the rest arguments, and the call has 2
        help: add a method, such as
          #[method] fn herd(_: &Sheep, _: &Sheep, _: &Wolf) { todo!() }
        note: the linker drops a crate that nothing names; if the method is in one, add `use that_crate as _;`"#]]
    .assert_eq(&text(herd::try_call(&Sheep, &[&Sheep, &Wolf]).unwrap_err()));
}

#[test]
fn a_long_list_of_methods_is_cut() {
    #[dispatch]
    fn double(x: &dyn Any);
    #[method(T in [u8, u16, u32, u64, i8, i16, i32, i64])]
    fn double<T>(_: &T) {}

    expect![[r#"
        no method for double(char)
        the closest methods are:
          double(i16) at PLACE
              `x` is char, which is not i16
          double(i32) at PLACE
              `x` is char, which is not i32
          double(i64) at PLACE
              `x` is char, which is not i64
          double(i8) at PLACE
              `x` is char, which is not i8
          double(u16) at PLACE
              `x` is char, which is not u16
          and 3 more
        help: add a method, such as
          #[method] fn double(_: &char) { todo!() }
        note: the linker drops a crate that nothing names; if the method is in one, add `use that_crate as _;`"#]]
    .assert_eq(&text(double::try_call(&'a').unwrap_err()));
}

#[test]
fn a_long_call_is_cut() {
    #[dispatch]
    fn herd(#[rest] animals: &[&dyn Agent]);
    #[method]
    fn herd(#[rest] _: &[&Sheep]) {}

    expect![[r#"
        no method for herd(Wolf, Wolf, Wolf, Wolf, Wolf, Wolf, Wolf, Wolf, Wolf, Wolf, Wolf, Wolf, and 988 more)
        the closest methods are:
          herd(Sheep...) at PLACE
              item 1 of `animals` is Wolf, which is not Sheep
              item 2 of `animals` is Wolf, which is not Sheep
              item 3 of `animals` is Wolf, which is not Sheep
              and 997 more
        note: the linker drops a crate that nothing names; if the method is in one, add `use that_crate as _;`"#]]
    .assert_eq(&text(herd::try_call(&[&Wolf as &dyn Agent; 1000]).unwrap_err()));
}

#[test]
fn a_function_without_methods_says_where_it_is() {
    #[dispatch]
    fn sleep(animal: &dyn Animal);

    expect![[r#"
        no method for sleep(Wolf)
        `sleep`, declared at PLACE, has no methods
        help: add a method, such as
          #[method] fn sleep(_: &Wolf) { todo!() }
        note: the linker drops a crate that nothing names; if the method is in one, add `use that_crate as _;`"#]]
    .assert_eq(&text(sleep::try_call(&Wolf).unwrap_err()));
}

#[test]
fn the_end_of_a_chain_names_the_running_method() {
    #[dispatch]
    fn greet(animal: &dyn Animal) -> String;
    #[method]
    fn greet(wolf: &Wolf) -> String {
        text(try_next_method!(wolf).unwrap_err())
    }

    expect![[r#"
        no next method for greet(Wolf) after greet(Wolf) at PLACE
        help: add a less specific method, or use `try_next_method!` to handle the end of the chain"#]]
    .assert_eq(&greet(&Wolf));
}

#[test]
fn a_panic_and_debug_give_the_same_text() {
    #[dispatch]
    fn sleep(animal: &dyn Animal);

    let error = sleep::try_call(&Wolf).unwrap_err();
    let panic = std::panic::catch_unwind(|| sleep(&Wolf)).unwrap_err();
    assert_eq!(panic.downcast_ref(), Some(&error.to_string()));
    assert_eq!(format!("{error:?}"), error.to_string());
}

#[test]
fn another_instance_of_the_same_generic_type_is_closer() {
    #[multidispatch::subtype(Packed, T in [u8, i8])]
    struct Crate<T>(T);
    #[multidispatch::abstract_type]
    trait Packed {}

    #[dispatch]
    fn open(x: &dyn Any);
    #[method]
    fn open(_: &Vec<i8>) {}
    #[method]
    fn open(_: &char) {}
    #[method]
    fn open(_: &Crate<u8>) {}

    let error = open::try_call(&Crate(1i8)).unwrap_err();
    let closest: Vec<_> = error.candidates().iter().map(|method| method.signature()).collect();
    assert_eq!(closest, ["open(Crate<u8>)", "open(Vec<i8>)", "open(char)"]);
}
