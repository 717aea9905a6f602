use crate::{Agent, Animal, Grass, Plant, Sheep, Wolf, text};
use expect_test::expect;
use multidispatch::{Type, abstract_type, dispatch, method, subtype};
use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind};

#[dispatch]
fn meet(a: &dyn Agent, b: &dyn Agent);
#[method]
fn meet(_: &Wolf, _: &dyn Agent) {}
#[method]
fn meet(_: &dyn Animal, _: &dyn Plant) {}
#[method(symmetric)]
fn meet(_: &Sheep, _: &Sheep) {}

fn panic_text(run: impl FnOnce()) -> String {
    text(catch_unwind(AssertUnwindSafe(run)).unwrap_err().downcast::<String>().unwrap())
}

#[test]
fn a_report_gives_ambiguities_in_full_and_gaps_in_brief() {
    expect![[r#"
        1 ambiguity:
          meet(Wolf, Grass) is ambiguous
            these methods apply, and none outranks the others:
              meet(Wolf, Agent) at PLACE
              meet(Animal, Plant) at PLACE
            help: add a method for meet(Wolf, Plant) to settle it:
              #[method] fn meet(_: &Wolf, _: &dyn Plant) { todo!() }
            help: or prefer one of them, with `#[method(priority = 1)]` or higher
        4 unhandled calls:
          meet(Grass, Grass)
          meet(Grass, Sheep)
          meet(Grass, Wolf)
          meet(Sheep, Wolf)"#]]
    .assert_eq(&text(meet::check()));
}

#[test]
fn each_assertion_panics_with_its_half_of_the_report() {
    let report = meet::check();
    let halves = [panic_text(|| report.assert_unambiguous()), panic_text(|| report.assert_complete())];
    assert_eq!(halves.join("\n"), text(report));
}

#[test]
fn a_clean_report() {
    #[dispatch]
    fn step(_: &dyn Agent) {}

    expect![[r#"
        no ambiguities
        no unhandled calls"#]]
    .assert_eq(&text(step::check()));
}

#[test]
fn a_report_has_one_entry_for_an_open_type_and_omits_next_methods() {
    #[abstract_type]
    trait Vehicle {}
    #[abstract_type]
    trait Car: Vehicle {}
    #[abstract_type]
    trait Boat: Vehicle {}
    #[subtype(Car, Boat, Vehicle)]
    struct Amphibian<T>(T);

    #[dispatch]
    fn tax(vehicle: &dyn Vehicle);
    #[method]
    fn tax(_: &dyn Car) {}
    #[method]
    fn tax(_: &dyn Boat) {}
    #[method]
    fn tax(named: &Amphibian<u8>) {
        next_method!(named);
    }

    let report = tax::check();
    assert_eq!(report.ambiguities().len(), 1);
    assert!(report.to_string().contains("tax(Amphibian<_>) is ambiguous"), "{report}");
    let matrix = tax::matrix().to_string();
    assert!(matrix.contains("Amphibian<u8>  #3") && !matrix.contains("ambiguous"), "{matrix}");
    assert!(panic_text(|| tax(&Amphibian('a'))).starts_with("tax(Amphibian<char>) is ambiguous"));
    assert!(panic_text(|| drop(tax::try_call(&Amphibian(1u8)))).starts_with("the next method"));
}

#[test]
fn a_long_report_is_cut() {
    #[dispatch]
    fn five(a: &dyn Agent, b: &dyn Agent, c: &dyn Agent, d: &dyn Agent, e: &dyn Agent);

    expect![[r#"
        no ambiguities
        more than 100 unhandled calls:
          five(Grass, Grass, Grass, Grass, Grass)
          five(Grass, Grass, Grass, Grass, Sheep)
          five(Grass, Grass, Grass, Grass, Wolf)
          five(Grass, Grass, Grass, Sheep, Grass)
          five(Grass, Grass, Grass, Sheep, Sheep)
          five(Grass, Grass, Grass, Sheep, Wolf)
          five(Grass, Grass, Grass, Wolf, Grass)
          five(Grass, Grass, Grass, Wolf, Sheep)
          five(Grass, Grass, Grass, Wolf, Wolf)
          five(Grass, Grass, Sheep, Grass, Grass)
          five(Grass, Grass, Sheep, Grass, Sheep)
          five(Grass, Grass, Sheep, Grass, Wolf)
          five(Grass, Grass, Sheep, Sheep, Grass)
          five(Grass, Grass, Sheep, Sheep, Sheep)
          five(Grass, Grass, Sheep, Sheep, Wolf)
          five(Grass, Grass, Sheep, Wolf, Grass)
          five(Grass, Grass, Sheep, Wolf, Sheep)
          five(Grass, Grass, Sheep, Wolf, Wolf)
          five(Grass, Grass, Wolf, Grass, Grass)
          five(Grass, Grass, Wolf, Grass, Sheep)
          and over 80 more for `five`"#]]
    .assert_eq(&text(five::check()));
}

#[test]
fn a_report_on_the_program_shows_a_few_calls_of_each_function() {
    #[dispatch]
    fn flood(a: &dyn Any, b: &dyn Any);
    #[dispatch]
    fn trickle(a: &dyn Agent, b: &dyn Animal);
    #[dispatch]
    fn trickle_less(a: &dyn Plant);

    let report = multidispatch::check().to_string();
    assert_eq!(report.matches("  flood(").count(), 3);
    let lines: Vec<_> =
        report.lines().map(str::trim).filter(|line| line.contains("`flood`") || line.contains("trickle")).collect();
    expect![[r#"
          and over 97 more for `flood`
          trickle(Grass, Sheep)
          trickle(Grass, Wolf)
          trickle(Sheep, Sheep)
          and 3 more for `trickle`
          trickle_less(Grass)"#]]
    .assert_eq(&lines.join("\n"));
}

#[test]
fn a_matrix_of_pairs() {
    expect![[r#"
        meet   Grass      Sheep  Wolf
        Grass  none       none   none
        Sheep  #2         #3     none
        Wolf   ambiguous  #1     #1

        #1 meet(Wolf, Agent) at PLACE
        #2 meet(Animal, Plant) at PLACE
        #3 meet(Sheep, Sheep) at PLACE"#]]
    .assert_eq(&text(meet::matrix()));
}

#[test]
fn a_matrix_of_one_parameter_groups_the_rest_of_any() {
    #[dispatch]
    fn show(value: &dyn Any);
    #[method]
    fn show(#[one_of(u8, String)] _: &dyn Any) {}
    #[method]
    fn show(_: &dyn Animal) {}

    expect![[r#"
        show     method
        Sheep    #2
        String   #1
        Wolf     #2
        u8       #1
        (other)  none

        #1 show(u8 | String) at PLACE
        #2 show(Animal) at PLACE"#]]
    .assert_eq(&text(show::matrix()));
}

#[test]
fn a_matrix_of_types() {
    #[dispatch]
    fn spawn(kind: Type<dyn Agent>);
    #[method]
    fn spawn(_: Type<Grass>) {}

    expect![[r#"
        spawn  method
        Grass  #1
        Sheep  none
        Wolf   none

        #1 spawn(Type<Grass>) at PLACE"#]]
    .assert_eq(&text(spawn::matrix()));
}
