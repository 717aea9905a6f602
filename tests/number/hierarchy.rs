use crate::oracle::CASES;
use multidispatch::number::{AbstractFloat, Integer, Number, Real, Signed, Unsigned};
use multidispatch::{Type, cast};

#[test]
fn each_type_has_the_parent_that_julia_gives_it() {
    for ty in CASES.iter().map(|case| case.ty) {
        let parent = match ty.name().as_str() {
            "bool" => Type::of::<dyn Integer>().erase(),
            name if name.starts_with("Complex") => Type::of::<dyn Number>().erase(),
            name if name.starts_with("Ratio") => Type::of::<dyn Real>().erase(),
            name if name.starts_with('i') || name == "BigInt" => Type::of::<dyn Signed>().erase(),
            name if name.starts_with('u') || name == "BigUint" => Type::of::<dyn Unsigned>().erase(),
            _ => Type::of::<dyn AbstractFloat>().erase(),
        };
        assert_eq!(ty.parents(), [parent], "{ty}");
    }
}

#[test]
fn the_abstract_types_form_the_tower() {
    let above = |ty: Type| ty.supertypes().iter().map(|ty| ty.name()).collect::<Vec<_>>();
    assert_eq!(above(Type::of::<dyn Signed>().erase()), ["Integer", "Real", "Number", "Any"]);
    assert_eq!(above(Type::of::<dyn Unsigned>().erase()), ["Integer", "Real", "Number", "Any"]);
    assert_eq!(above(Type::of::<dyn AbstractFloat>().erase()), ["Real", "Number", "Any"]);
}

#[test]
fn a_boxed_number_is_cloned_and_sent() {
    let boxed: Box<dyn Number> = Box::new(7u16);
    let copy = boxed.clone();
    let copy = std::thread::spawn(move || copy).join().unwrap();
    assert_eq!([cast::<u16>(&*boxed), cast::<u16>(&*copy)], [Some(&7); 2]);
}
