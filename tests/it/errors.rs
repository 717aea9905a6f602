//! What failed calls, `which` and `methods` tell a program.

use crate::support::{assert_calls, kind, labels, names, panic_text, signatures};
use crate::zoo::*;
use multidispatch::{DispatchError, ErrorKind, Method, dispatch, method};
use std::any::Any;
use std::rc::Rc;
use std::sync::Arc;

#[test]
fn a_missing_method_names_the_call_and_the_closest_methods() {
    #[dispatch]
    fn eat(eater: &dyn Being, bites: u8, food: &dyn Being);
    #[method]
    fn eat(_: &Dog, _: u8, _: &Dog) {}
    #[method]
    fn eat(_: &Wolf, _: u8, _: &Sheep) {}

    let error = eat::try_call(&Grass(1), 1, &Sheep(1)).unwrap_err();
    assert_eq!((error.kind(), error.function()), (ErrorKind::NoMethod, "eat"));
    assert_eq!(names(error.argument_types()), ["Grass", "Sheep"]);
    assert_eq!(signatures(error.candidates()), ["eat(Wolf, Sheep)", "eat(Dog, Dog)"]);
    assert_eq!(panic_text(|| eat(&Grass(1), 1, &Sheep(1))), error.to_string());
    assert_eq!(eat::which(&Grass(1), &Sheep(1)).unwrap_err().to_string(), error.to_string());
}

#[test]
fn two_methods_with_one_signature_are_both_shown() {
    #[dispatch]
    fn twice(being: &dyn Being);
    #[method]
    fn twice(_: &Dog) {}
    #[method]
    fn twice(_: &Dog) {}

    let (error, methods) = (twice::try_call(&Dog).unwrap_err(), twice::methods());
    assert_eq!(error.candidates(), methods);
    assert_ne!(methods[0], methods[1]);
    assert!(methods.iter().all(|method| error.to_string().contains(&method.to_string())));
}

#[test]
fn a_method_knows_its_place() {
    #[dispatch]
    fn run(being: &dyn Being, speed: u8);
    let line = line!() + 1;
    #[method]
    fn run(_: &Wolf, _: u8) {
        unreachable!("`which` runs nothing");
    }
    #[method]
    fn run(_: &Cat, _: u8) {}

    let method = run::which(&Wolf).unwrap();
    assert_eq!((method.file(), method.line()), (file!(), line));
    assert_eq!(method.to_string(), format!("run(Wolf) at {}:{line}", file!()));
    assert_eq!(signatures(&run::methods()), ["run(Wolf)", "run(Cat)"]);
}

#[test]
fn a_pointer_passed_as_any_is_refused_unless_a_method_names_it() {
    #[dispatch]
    fn class(x: &dyn Any) -> &'static str;
    labels! { class: (_: &dyn Any) => "any", (_: &Dog) => "dog", (_: &Box<dyn Plant>) => "boxed plant", }
    let boxed: Box<dyn Animal> = Box::new(Dog);
    let pointers: [&dyn Any; 4] = [
        &boxed,
        &(Rc::new(Dog) as Rc<dyn Pet>),
        &(Arc::new(Dog) as Arc<dyn Being + Send + Sync>),
        &(Box::new(Dog) as Box<dyn Any>),
    ];
    assert_calls! {
        pointers.map(|pointer| kind(class::try_call(pointer))) => [Some(ErrorKind::BoxedArgument); 4],
        [class(&*boxed), class(&Box::new(Dog))] => ["dog", "any"],
        class(&(Box::new(Grass(1)) as Box<dyn Plant>)) => "boxed plant",
    }
}

#[test]
fn errors_and_methods_travel_between_threads() {
    #[dispatch]
    fn lonely(being: &dyn Being);
    #[method]
    fn lonely(_: &Cat) {}

    let error = lonely::try_call(&Dog).unwrap_err();
    let boxed: Box<dyn std::error::Error + Send + Sync> = Box::new(error.clone());
    let method: Method = std::thread::scope(|scope| scope.spawn(|| error.candidates()[0].clone()).join().unwrap());
    assert_eq!(boxed.downcast_ref::<DispatchError>().unwrap().candidates(), [method]);
}
