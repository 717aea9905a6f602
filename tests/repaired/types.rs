//! Errors of `#[abstract_type]` and `#[subtype]`.

use multidispatch::*;
use std::any::Any;
use std::hash::{DefaultHasher, Hasher};

#[abstract_type] trait Shape {}
#[abstract_type] trait Convex: Shape {}
#[subtype(Shape)] struct Rock;

#[test]
fn a_trait_does_without_supertraits_that_dyn_cannot_have() {
    #[abstract_type] trait Token { fn boxed(&self) -> Box<dyn Token>; fn hash(&self, state: &mut dyn Hasher); }
    #[subtype] impl Token for u8 {
        fn boxed(&self) -> Box<dyn Token> { Box::new(*self) }
        fn hash(&self, state: &mut dyn Hasher) { state.write_u8(*self) }
    }
    #[dispatch] fn equal(a: &dyn Token, b: &dyn Token) -> bool;
    #[method] fn equal(a: &u8, b: &u8) -> bool { a == b }
    #[dispatch] fn default(kind: Type<dyn Token>) -> Box<dyn Token>;
    #[method] fn default(_: Type<u8>) -> Box<dyn Token> { Box::new(0u8) }

    assert!(equal(&*default(Type::of::<u8>()), &*0u8.boxed()));
    let mut state = DefaultHasher::new();
    1u8.hash(&mut state);
    assert_ne!(state.finish(), DefaultHasher::new().finish());
}

mod own {
    use super::*;

    #[abstract_type] trait PartialOrd {}
    #[abstract_type] trait Ranked: self::PartialOrd {}

    #[test]
    fn a_supertrait_with_a_standard_name_is_written_by_path() {
        assert!(Type::of::<dyn Ranked>().is_subtype_of(Type::of::<dyn PartialOrd>()));
    }
}

#[test]
fn items_that_dyn_cannot_have_are_changed() {
    #[abstract_type]
    trait Solid<Unit: 'static> {
        fn sides(&self) -> u8 { 6 }
        fn paint(&self, with: &dyn Fn() -> u8) -> u8 { with() }
        fn touches(&self, other: &dyn Solid<Unit>) -> u8 { other.sides() }
    }
    #[subtype(Solid<f64>)] struct Cube;
    #[dispatch] async fn load(_: &(dyn Solid<f64> + Sync)) -> u8 { 2 }

    assert_eq!([Cube.paint(&|| 1), Cube.touches(&Cube), crate::ready(load(&Cube))], [1, 6, 2]);
}

#[test]
fn items_that_dyn_cannot_have_are_kept_from_it() {
    #[abstract_type]
    trait Solid {
        type Unit: Default where Self: Sized;
        fn unit() -> Self::Unit where Self: Sized { Default::default() }
        fn scale<T>(&self, by: T) -> T where Self: Sized { by }
        async fn load(&self) -> u8 where Self: Sized { 2 }
        fn paint(&self, with: impl Fn() -> u8) -> u8 where Self: Sized { with() }
        fn touches(&self, _: &Self) -> u8 where Self: Sized { 4 }
    }
    struct Cube;
    #[subtype] impl Solid for Cube { type Unit = u8; }

    assert!(isa::<dyn Solid>(&Cube as &dyn Any));
    assert_eq!([Cube::unit(), Cube.scale(1), crate::ready(Cube.load()), Cube.paint(|| 3), Cube.touches(&Cube)], [0, 1, 2, 3, 4]);
}

#[test]
fn a_type_names_every_abstract_type_above_it() {
    #[subtype(Convex, Shape)] struct Ball;
    #[subtype(Convex)] struct Egg;
    #[subtype] impl Shape for Egg {}
    #[dispatch] fn rolls(_: &dyn Shape) -> bool { false }
    #[method] fn rolls(_: &dyn Convex) -> bool { true }

    let boxed: Box<dyn Shape> = Box::new(Rock);
    assert_eq!([rolls(&Ball), rolls(&Egg), rolls(&*boxed)], [true, true, false]);
}

#[test]
fn a_type_is_sized_and_does_not_borrow() {
    #[abstract_type] trait Text {}
    struct Label<'a>(&'a str);
    #[subtype] impl Text for Label<'static> {}
    #[subtype] impl Text for &'static str {}
    #[subtype] impl Text for String {}
    #[subtype] impl Text for Vec<u8> {}

    assert_eq!(Type::of::<dyn Text>().subtypes().len(), 4);
    assert_eq!(cast::<Label>(&Label("a") as &dyn Text).unwrap().0, "a");
}

#[test]
fn an_impl_for_every_instance_is_named_on_the_type() {
    #[subtype(Shape, impl Convex, where T: Copy)] struct Tagged<T>(T);
    #[subtype] impl<T: Copy> Convex for Tagged<T> {}
    #[abstract_type] trait Shared: Send {}
    #[subtype(Shared, where T: Send)] struct Painted<T>(T);

    assert!(isa::<dyn Convex>(&Tagged(1) as &dyn Shape));
    assert!(isa::<dyn Shared>(&Painted(1) as &dyn Shared));
}

#[test]
fn an_impl_for_some_instances_lists_them() {
    #[subtype(Shape)] struct Tagged<T>(T);
    #[subtype(T in [i64, f64])] impl<T: Copy> Convex for Tagged<T> {}
    #[dispatch] fn rolls(_: &dyn Shape) -> bool { false }
    #[method] fn rolls(_: &dyn Convex) -> bool { true }

    assert_eq!([rolls(&Tagged(1i64)), rolls(&Tagged(1.0)), rolls(&Tagged(String::new()))], [true, true, false]);
}

#[test]
fn foreign_and_blanket_impls_list_their_types() {
    #[abstract_type] trait Named {}
    #[subtype(T in [i64, f64])] impl<T> Named for Vec<T> {}
    #[subtype(T in [i64, f64])] impl<T: Copy> Named for T {}
    #[subtype(T in [u8], U in [i8])] impl<T, U> Named for (T, U) {}

    assert_eq!(Type::of::<dyn Named>().subtypes().len(), 5);
}

#[test]
fn a_reference_does_without_a_forwarding_impl() {
    #[dispatch] fn sides(_: &dyn Shape) -> u8 { 0 }
    #[method] fn sides(_: &Rock) -> u8 { 5 }
    fn twice<T: Shape>(shape: &T) -> u8 { 2 * sides(shape) }

    assert_eq!(twice(&Rock), 10);
}
