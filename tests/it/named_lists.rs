//! `type_list!`, and the places where a list's name can stand.

use crate::support::{NO_METHOD, assert_calls, kind, names, signatures};
use crate::zoo::*;
use multidispatch::{Type, abstract_type, add_method, dispatch, isa, method, subtype, type_list};
use std::any::Any;

type_list!(Floats = [f32, f64]);
type_list!(Small = [u8, i8]);
type_list!(Numbers = [..Small, u16, ..Floats]);

#[test]
fn a_method_is_copied_for_each_member() {
    #[dispatch]
    fn double(x: &dyn Any) -> String;
    #[method(T in Numbers)]
    fn double<T>(x: &T) -> String {
        format!("{:?}", x + x)
    }
    assert_calls!(double(&2i8) => "4", double(&2f32) => "4.0", kind(double::try_call(&2u32)) => NO_METHOD);
    assert_eq!(double::methods().len(), 5);
}

#[test]
fn named_and_written_lists_give_their_product() {
    #[dispatch]
    fn times(a: &dyn Any, b: &dyn Any) -> f64;
    #[method(A in Floats, B in [bool, ..Small])]
    fn times<A, B>(a: &A, b: &B) -> f64 {
        (a * A::from(*b)).into()
    }
    assert_calls!(times(&1.5f32, &2u8) => 3.0, times(&1.5f64, &false) => 0.0);
    assert_eq!(times::methods().len(), 6);
}

#[test]
fn a_union_splices_concrete_and_abstract_types() {
    type_list!(Tame = [Sheep, dyn Pet]);
    #[dispatch]
    fn is_listed(_: &dyn Any) -> bool {
        false
    }
    #[method]
    fn is_listed(#[one_of(..Tame, char)] _: &dyn Any) -> bool {
        true
    }
    assert_calls!(
        [is_listed(&Dog), is_listed(&Sheep(1)), is_listed(&'a'), is_listed(&Wolf)] => [true, true, true, false],
    );
    add_method!(is_listed, |#[one_of(..Floats)] _: &dyn Any| true);
    assert_calls!([is_listed(&1f32), is_listed(&1u8)] => [true, false]);
}

#[test]
fn a_list_puts_types_in_the_hierarchy() {
    #[abstract_type]
    trait Measured {}
    #[subtype(T in Floats)]
    impl<T> Measured for T {}
    #[subtype(Measured, T in [char, ..Small])]
    struct Gauge<T>(T);

    assert_eq!(names(&Type::of::<dyn Measured>().subtypes()), ["Gauge<char>", "Gauge<i8>", "Gauge<u8>", "f32", "f64"]);
    assert!(isa::<dyn Measured>(&Gauge(1u8)));
}

#[test]
fn a_list_serves_methods_in_blocks_and_from_outside() {
    #[dispatch]
    mod ops {
        use super::*;
        type_list!(Wide = [u32]);
        #[dispatch]
        pub fn read<R: Default + 'static>(x: &dyn Any) -> (usize, R);
        #[method(T in [..Small, ..Wide])]
        fn read<R: Default + 'static, T>(_: &T) -> (usize, R) {
            (size_of::<T>(), R::default())
        }
    }
    #[method(of = ops::read::<F>, F in Floats)]
    fn from_a_flag<F>(flag: &bool) -> (usize, F) {
        (1, F::from(*flag))
    }
    assert_calls!(ops::read(&1u32) => (4, '\0'), ops::read(&true) => (1, 1f32), ops::read(&true) => (1, 1f64));

    struct Total(f64);
    #[dispatch]
    impl Total {
        #[dispatch]
        fn plus(&self, x: &dyn Any) -> f64;
        #[method(T in Small)]
        fn plus<T>(&self, x: &T) -> f64 {
            self.0 + f64::from(*x)
        }
        #[method]
        fn plus(&self, #[one_of(..Floats)] _: &dyn Any) -> f64 {
            self.0
        }
    }
    assert_calls!(Total(1.0).plus(&-3i8) => -2.0, Total(1.0).plus(&5f32) => 1.0);
}

mod units {
    pub struct Metre;
    type Length = Metre;
    multidispatch::type_list!(pub Units = [Length, self::Second]);
    pub struct Second;
}

#[test]
fn members_mean_what_they_mean_where_the_list_is_written() {
    use units::Units as Renamed;
    struct Second;
    #[dispatch]
    fn is_unit(_: &dyn Any) -> bool {
        false
    }
    #[method(T in Renamed)]
    fn is_unit<T>(_: &T) -> bool {
        true
    }
    #[dispatch]
    fn by_path(x: &dyn Any);
    #[method]
    fn by_path(#[one_of(..crate::named_lists::units::Units)] _: &dyn Any) {}

    assert_calls!([is_unit(&units::Metre), is_unit(&units::Second), is_unit(&Second)] => [true, true, false]);
    assert_eq!(signatures(&by_path::methods()), ["by_path(Metre | Second)"]);
}

#[test]
fn one_macro_declares_a_list_of_one_name_twice() {
    macro_rules! family {
        ($module:ident: $($member:ty),*) => {
            mod $module {
                multidispatch::type_list!(pub Members = [$($member),*]);
            }
        };
    }
    family!(letters: char);
    family!(words: String, &'static str);

    #[dispatch]
    fn family(x: &dyn Any) -> &'static str;
    #[method(T in letters::Members)]
    fn family<T>(_: &T) -> &'static str {
        "letters"
    }
    #[method(T in words::Members)]
    fn family<T>(_: &T) -> &'static str {
        "words"
    }
    assert_calls!([family(&'a'), family(&"a"), family(&String::new())] => ["letters", "words", "words"]);
}
