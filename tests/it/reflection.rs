//! `Type`, `type_of`, `isa` and the casts.

use crate::support::{assert_calls, names};
use crate::zoo::*;
use multidispatch::{Type, abstract_type, cast, cast_mut, isa, subtype, type_of};
use std::any::Any;
use std::collections::HashSet;

#[test]
fn a_type_is_the_same_under_any_bound() {
    let (sized, animal, any): (Type<Cat>, Type<dyn Animal>, Type) =
        (type_of(&Cat), type_of(&Cat as &dyn Animal), type_of(&Cat as &dyn Any));
    assert!(sized == animal && animal == any && any == Type::of::<Cat>() && any != Type::of::<dyn Pet>());
    assert_eq!(HashSet::from([sized.erase(), animal.erase(), any]).len(), 1);
    assert_eq!(sized.widen::<dyn Being>(), animal);
    assert_eq!(format!("{animal} {animal:?}"), "Cat Cat");
    assert_eq!(Type::of::<dyn Animal + Send + Sync>(), Type::of::<dyn Animal>());
}

#[test]
fn names_have_no_module_paths() {
    assert_eq!(Type::of::<dyn Any>().name(), "Any");
    assert_eq!(Type::of::<dyn Hunter>().name(), "Hunter");
    assert_eq!(Type::of::<Vec<(Dog, Option<String>)>>().name(), "Vec<(Dog, Option<String>)>");
}

#[test]
fn common_and_mentioned_types_have_names_behind_any() {
    struct Secret;
    let values: [&dyn Any; 5] = [&1u8, &0.5f32, &String::new(), &"text", &Salt];
    assert_eq!(values.map(|value| type_of(value).name()), ["u8", "f32", "String", "&str", "Salt"]);
    assert_eq!(Type::of::<Secret>().name(), "Secret");
    assert_eq!(type_of(&Secret as &dyn Any), Type::of::<Secret>());
    assert_ne!(type_of(&Secret as &dyn Any).name(), "Secret");
}

#[test]
fn a_name_finds_one_type_under_the_bound() {
    #[abstract_type]
    trait Tool {}
    mod garden {
        #[multidispatch::subtype(crate::reflection::Twin)]
        pub struct Fork;
    }
    #[subtype(Tool, Twin)]
    struct Fork;

    assert_eq!(Type::<dyn Being>::named("Pet").unwrap(), Type::of::<dyn Pet>());
    assert_eq!(Type::<dyn Being>::named("Salt"), None);
    assert_eq!(Type::<dyn Tool>::named("Fork").unwrap(), Type::of::<Fork>());
    assert_eq!(Type::<dyn Twin>::named("Fork"), None);
    assert_eq!(Type::<dyn Twin>::named(std::any::type_name::<garden::Fork>()).unwrap(), Type::of::<garden::Fork>());
}

#[abstract_type]
trait Twin {}

#[test]
fn a_type_knows_its_kind_and_what_it_is_under() {
    let (cat, pet) = (Type::of::<Cat>(), Type::of::<dyn Pet>());
    assert!(cat.is_concrete() && !cat.is_abstract() && pet.is_abstract() && !pet.is_concrete());
    assert!(cat.is_subtype_of(cat) && cat.is_subtype_of(pet) && pet.is_subtype_of(pet));
    assert!(pet.is_subtype_of(Type::of::<dyn Being>()) && pet.is_subtype_of(Type::of::<dyn Any>()));
    assert!(!pet.is_subtype_of(cat) && !pet.is_subtype_of(Type::of::<dyn Hunter>()));
}

#[test]
fn relatives_are_listed_by_name() {
    assert_eq!(names(&Type::of::<dyn Animal>().subtypes()), ["Hunter", "Pet", "Sheep"]);
    assert_eq!(names(&Type::of::<dyn Being>().concrete_subtypes()), ["Cat", "Dog", "Grass", "Sheep", "Wolf"]);
    assert_eq!(names(&Type::of::<Cat>().parents()), ["Hunter", "Pet"]);
    assert_eq!(names(&Type::of::<Cat>().supertypes()), ["Hunter", "Pet", "Animal", "Being", "Any"]);
    assert!(Type::of::<Cat>().subtypes().is_empty() && Type::of::<dyn Any>().supertypes().is_empty());
}

#[test]
fn a_type_with_two_parents_shows_twice_in_a_tree() {
    let text = Type::of::<dyn Animal>().tree().to_string();
    let lines: Vec<_> = text.lines().map(|line| line.trim_matches(|c: char| !c.is_alphabetic())).collect();
    assert_eq!(lines, ["Animal", "Hunter", "Cat", "Wolf", "Pet", "Cat", "Dog", "Sheep"]);
}

#[test]
fn isa_answers_about_the_value_that_it_is_given() {
    let boxed: Box<dyn Being> = Box::new(Sheep(1));
    assert_calls! {
        [isa::<Sheep>(&*boxed), isa::<dyn Animal>(&*boxed), isa::<dyn Edible>(&*boxed), isa::<dyn Any>(&*boxed)] => [true; 4],
        [isa::<Dog>(&*boxed), isa::<dyn Pet>(&*boxed), isa::<Sheep>(&boxed), isa::<dyn Being>(&boxed)] => [false; 4],
    }
}

#[test]
fn a_cast_goes_down_up_and_across() {
    let animal: &(dyn Animal + Sync) = &Sheep(2);
    assert_calls! {
        cast::<Sheep>(animal) => Some(&Sheep(2)),
        format!("{:?}", cast::<dyn Being + Sync>(animal)) => "Some(Sheep(2))",
        cast::<dyn Edible>(animal).unwrap().calories() => 200,
        cast::<dyn Any>(animal).unwrap().is::<Sheep>() => true,
        cast::<dyn Animal>(&Dog).unwrap().sound() => "woof",
        [cast::<Dog>(animal).is_none(), cast::<dyn Plant>(animal).is_none()] => [true; 2],
    }
}

#[test]
fn a_mutable_cast_changes_the_value() {
    let mut grass = Grass(1);
    let food = cast_mut::<dyn Edible>(&mut grass as &mut dyn Being).unwrap();
    assert!(cast_mut::<Sheep>(food).is_none());
    cast_mut::<Grass>(food).unwrap().0 = 5;
    assert_eq!(grass, Grass(5));
}
