use crate::oracle::CASES;
use crate::{assert_fails, assert_gives, assert_promotes};
use multidispatch::Type;
use multidispatch::number::{Integer, Number, promote, promote_type};

fn named(name: &str) -> Type<dyn Number> {
    Type::named(name).unwrap()
}

#[test]
fn of_two_fixed_primitives_the_later_wins() {
    let order = ["bool", "i8", "u8", "i16", "u16", "i32", "u32", "i64", "u64", "i128", "u128", "f32", "f64"];
    for (position, later) in order.into_iter().map(named).enumerate() {
        for earlier in &order[..=position] {
            assert_eq!(promote_type(named(earlier), later).unwrap(), later, "with {earlier}");
        }
    }
}

#[test]
fn a_pointer_sized_integer_promotes_as_its_twin_and_loses_to_it() {
    for (name, sign) in [("isize", 'i'), ("usize", 'u')] {
        let (sized, twin) = (named(name), named(&format!("{sign}{}", usize::BITS)));
        for other in "bool i8 u8 i16 u16 i32 u32 i64 u64 i128 u128 f32 f64".split(' ').map(named) {
            let expected = if promote_type(twin, other).unwrap() == other { other } else { sized };
            assert_eq!(promote_type(sized, other).unwrap(), expected, "{sized} with {other}");
        }
    }
    assert_promotes::<isize, usize, usize>();
}

#[test]
fn promotion_is_commutative_and_settles_at_once() {
    for (a, b) in CASES.iter().flat_map(|a| CASES.iter().map(|b| (a.ty, b.ty))) {
        let common = promote_type(a, b).unwrap();
        assert_eq!(promote_type(b, a).unwrap(), common, "{a} with {b}");
        assert_eq!(promote_type(a, common).unwrap(), common, "{a} with {b}");
    }
}

#[test]
fn promotion_is_associative_without_big_uint() {
    let types: Vec<_> = CASES.iter().map(|case| case.ty).filter(|ty| !ty.name().contains("BigUint")).collect();
    let common = |a: Type<dyn Number>, b: Type<dyn Number>| promote_type(a, b).unwrap();
    for (&a, &b) in types.iter().flat_map(|a| types.iter().map(move |b| (a, b))) {
        for &c in &types {
            assert_eq!(common(common(a, b), c), common(a, common(b, c)), "{a}, {b} and {c}");
        }
    }
}

#[test]
fn an_abstract_type_promotes_only_with_itself() {
    let integer = Type::of::<dyn Integer>();
    assert_eq!(promote_type(integer, integer).unwrap(), integer);
    assert_fails!(promote_type(integer, Type::of::<f64>()), NoPromotion);
}

#[test]
fn values_are_converted_to_the_common_type() {
    let (a, b) = promote(&true, &-2i16).unwrap();
    assert_gives(Ok(a), 1i16);
    assert_gives(Ok(b), -2i16);
    assert_gives(promote(&true, &false).map(|pair| pair.0), true);
    assert_fails!(promote(&-1i8, &2u8), Inexact);
}
