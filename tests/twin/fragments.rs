//! The fragments of a user's `macro_rules!` keep their grouping and their hygiene in bodies.

crate::harness::twin! {
    expr_in_a_fallback {
        macro_rules! define { ($e:expr) => {
            #[dispatch] fn bare(_: &dyn Shape) -> i32 { $e * 3 }
            #[dispatch] fn with_macro(_: &dyn Shape) -> Vec<i32> { let first = $e * 3; vec![first, -$e, 20 - $e] }
        } }
        define!(7 - 2);
    } run((bare(&Rock), with_macro(&Rock))) == (15, [15, -5, 15]);

    expr_in_every_form_of_method {
        macro_rules! define { ($e:expr) => {
            #[dispatch] fn one(_: &dyn Shape) -> i32;
            #[method] fn one(_: &Rock) -> i32 { assert_ne!($e, 0); $e * 1000 }
            #[dispatch] fn two(_: &dyn Shape) -> i32;
            #[method(of = two)] fn named(_: &Rock) -> i32 { assert_ne!($e, 0); $e * 2 }
            #[dispatch] fn three(_: &dyn Any) -> i32;
            #[method(T in [u8, i8])] fn three<T>(_: &T) -> i32 { assert_ne!($e, 0); $e * 3 }
            #[dispatch] async fn four(_: &dyn Shape) -> i32;
            #[method] async fn four(_: &Rock) -> i32 { assert_ne!($e, 0); $e * 4 }
        } }
        define!(7 - 2);
    } run([one(&Rock), either!(two, named)(&Rock), three(&0u8), block_on(four(&Rock))]) == [5000, 10, 15, 20];

    expr_after_inner_attributes {
        macro_rules! define { ($e:expr) => {
            #[dispatch] fn fallback(_: &dyn Shape) -> i32 { #![allow(unused_mut)] assert_ne!($e, 0); $e * 2 }
            #[dispatch] fn area(_: &dyn Shape) -> i32;
            #[method(priority = -1)] fn area(_: &dyn Shape) -> i32 { #![allow(unused_mut)] $e * 10 }
            #[method] fn area(rock: &Rock) -> i32 {
                #![allow(unused_mut)]
                //! An inner doc comment.
                let mut wider = next_method!(rock);
                wider - $e
            }
        } }
        define!(7 - 2);
    } run([fallback(&Rock), area(&Rock)]) == [10, 45];

    expr_in_and_around_next_method {
        macro_rules! define { ($e:expr) => {
            #[dispatch] fn grow(_: &dyn Shape, by: i32) -> i32;
            #[method(priority = -1)] fn grow(_: &dyn Shape, by: i32) -> i32 { by + 1 }
            #[method] fn grow(rock: &Rock, by: i32) -> i32 { $e * next_method!(rock, by * $e) }
        } }
        define!(7 - 2);
    } run(grow(&Rock, 2)) == 55;

    expr_of_every_precedence {
        macro_rules! define { ($range:expr, $closure:expr, $cast:expr, $or:expr, $place:expr, $record:expr) => {
            #[dispatch] fn all(_: &dyn Shape) -> (usize, i32, bool, bool, u32, bool);
            #[method] fn all(_: &Rock) -> (usize, i32, bool, bool, u32, bool) {
                assert!($or);
                let is_empty = match $record { range => range.is_empty() };
                ($range.len(), $closure(4), $cast < 3, !$or, $place.pow(2), is_empty)
            }
        } }
        define!(2..6, |n| n + 1, 258u32 as u8, 1 > 2 || 2 > 1, *Box::new(3u32), std::ops::Range { start: 1, end: 1 });
    } run(all(&Rock)) == (4, 5, true, false, 9, true);

    expr_2021_before_a_cast {
        macro_rules! define { ($e:expr_2021) => {
            #[dispatch] fn whole(_: &dyn Shape, big: bool) -> i32 { assert!(big); $e as i32 }
        } }
        define!(4.5 + 4.5);
    } run(whole(&Rock, true)) == 9;

    negative_literal {
        macro_rules! define { ($n:literal) => {
            #[dispatch] fn size(_: &dyn Shape) -> i32;
            #[method] fn size(_: &Rock) -> i32 { assert_ne!($n, 0); $n.pow(2) }
        } }
        define!(-3i32);
    } run(size(&Rock)) == 9;

    fragments_stay_opaque_to_other_macros {
        macro_rules! count { ($one:tt) => { "one" }; ($($many:tt)*) => { "many" } }
        macro_rules! spelling { (u8) => { "tokens" }; ($other:ty) => { "opaque" } }
        macro_rules! define { ($e:expr, $t:ty, $p:pat) => {
            #[dispatch] fn look(_: &dyn Shape) -> [&'static str; 4];
            #[method] fn look(_: &Rock) -> [&'static str; 4] { [count!($e), count!($p), spelling!($t), count!(a b)] }
        } }
        define!(1 + 2, u8, 1 | 2);
    } run(look(&Rock)) == ["one", "one", "opaque", "many"];

    or_pattern_in_a_body {
        macro_rules! define { ($p:pat) => {
            #[dispatch] fn pick(_: &dyn Shape, n: i32) -> i32;
            #[method] fn pick(_: &Rock, n: i32) -> i32 {
                assert!(n > 0);
                let &$p = &n else { return -1 };
                match n { found @ $p => found * 10, _ => 0 }
            }
        } }
        define!(1 | 5);
    } run([1, 5, 2].map(|n| pick(&Rock, n))) == [10, 50, -1];

    type_and_path_in_a_body {
        macro_rules! define { ($object:ty, $list:ty, $make:path) => {
            #[dispatch] fn show(_: &dyn Shape) -> String;
            #[method] fn show(_: &Rock) -> String {
                let value: &$object = &$make(<$list>::new());
                format!("{value:?}")
            }
        } }
        define!(dyn Debug + Send, Vec<u8>, Option<Vec<u8>>::Some);
    } run(show(&Rock)) == "Some([])";

    stmt_item_block_and_tt {
        macro_rules! define { ($s:stmt, $i:item, $b:block, $op:tt, $n:ident) => {
            #[dispatch] fn sum(_: &dyn Shape) -> i32;
            #[method] fn sum(_: &Rock) -> i32 { $i $s assert!($n > 0); $n $op $b }
        } }
        define!(let n = seven() - 2, fn seven() -> i32 { 7 }, { note("block"); 1 + 1 }, *, n);
    } run(sum(&Rock)) == 10;

    block_as_the_whole_body {
        macro_rules! define { ($rock:ident, $body:block) => {
            #[dispatch] fn size(_: &dyn Shape) -> i32;
            #[method(priority = -1)] fn size(_: &dyn Shape) -> i32 { 4 }
            #[method] fn size($rock: &Rock) -> i32 $body
        } }
        macro_rules! outer { ($e:expr) => { define!(rock, { $e * next_method!(rock) }); } }
        outer!(7 - 2);
    } run(size(&Rock)) == 20;

    item_as_the_whole_function {
        macro_rules! define { ($item:item) => { #[method] $item } }
        macro_rules! outer { ($e:expr) => { define!(fn size(_: &Rock) -> i32 { assert_ne!($e, 0); $e * 2 }); } }
        #[dispatch] fn size(_: &dyn Shape) -> i32;
        outer!(7 - 2);
    } run(size(&Rock)) == 10;

    locals_keep_their_hygiene {
        macro_rules! define { ($theirs:ident, $e:expr) => {
            #[dispatch] fn mix(_: &dyn Shape, n: i32) -> [i32; 2];
            #[method] fn mix(_: &Rock, $theirs: i32) -> [i32; 2] { let n = 100; assert!(n > 0); [n, $e] }
        } }
        define!(n, n + 1);
    } run(mix(&Rock, 1)) == [100, 2];

    labels_keep_their_hygiene {
        macro_rules! define { ($label:lifetime, $leave:expr) => {
            #[dispatch] fn walk(_: &dyn Shape) {
                $label: { 'out: { if line!() > 0 { $leave } if line!() == 0 { break 'out } } note("between") }
                note("after")
            }
        } }
        define!('out, break 'out);
    } run(notes(|| walk(&Rock))) == "after";

    next_method_from_a_users_macro {
        macro_rules! twice_the_next { ($shape:expr) => { 2 * next_method!($shape) } }
        #[dispatch] fn size(_: &dyn Shape) -> i32;
        #[method(priority = -1)] fn size(_: &dyn Shape) -> i32 { 4 }
        #[method] fn size(rock: &Rock) -> i32 { twice_the_next!(rock) }
    } run(size(&Rock)) == 8;

    dollar_crate_and_a_nested_macro {
        macro_rules! define { ($e:expr) => {
            #[dispatch] fn size(_: &dyn $crate::support::Shape) -> i32;
            #[method] fn size(square: &$crate::support::Square) -> i32 {
                macro_rules! scaled { ($by:expr) => { $e * $by * square.0 } }
                scaled!(1 + 1)
            }
        } }
        define!(7 - 2);
    } run(size(&Square(3))) == 30;

    expr_in_a_trait_and_its_impls {
        macro_rules! define { ($e:expr) => {
            #[abstract_type] trait Priced { fn price(&self) -> i32 { $e * 1000 } }
            #[subtype] impl Priced for Rock {}
            #[subtype] impl Priced for Square { fn price(&self) -> i32 { $e * 2 } }
            #[subtype(T in [u8, i8])] impl<T: 'static> Priced for Vec<T> { fn price(&self) -> i32 { $e * 3 } }
            #[subtype(impl Priced)] struct Open<T>(T);
            #[subtype] impl<T: 'static> Priced for Open<T> { fn price(&self) -> i32 { $e * 4 } }
        } }
        define!(7 - 2);
    } run([&Rock as &dyn Priced, &Square(1), &vec![0u8], &Open(())].map(Priced::price)) == [5000, 10, 15, 20];

    expr_in_a_trait_and_an_impl_with_inner_attributes {
        macro_rules! define { ($e:expr) => {
            #[abstract_type] trait Priced {
                #![allow(unused_mut)]
                fn low(&self) -> i32 { #![allow(unused_variables)] let mut idle = 0; $e * 2 }
                fn high(&self) -> i32;
            }
            #[subtype] impl Priced for Rock {
                #![allow(unused_mut)]
                fn high(&self) -> i32 { #![allow(unused_variables)] let mut idle = 0; $e * 3 }
            }
        } }
        define!(7 - 2);
    } run([Rock.low(), Rock.high()]) == [10, 15];

    items_and_self_from_the_caller {
        macro_rules! define { ($declared:item, $this:ident, $e:expr) => {
            #[abstract_type] trait Priced { $declared fn price(&self) -> i32; }
            #[subtype] impl Priced for Square { fn price(&$this) -> i32 { $e * 2 } }
        } }
        define!(fn tax(&self) -> i32 { self.price() / 2 }, self, self.0 + 1);
    } run([Square(4).price(), Square(4).tax()]) == [10, 5];

    expr_in_a_discriminant_and_a_field {
        macro_rules! define { ($e:expr) => {
            #[subtype(Shape)] #[derive(Debug)] enum Level { Top = $e * 2 }
            #[subtype(Shape)] #[derive(Debug)] struct Bytes([u8; $e * 3]);
        } }
        define!(7 - 2);
    } run((Level::Top as i32, Bytes(Default::default()).0.len())) == (10, 15);

    expr_in_a_closure {
        #[dispatch] fn bare(_: &dyn Shape) -> i32;
        #[dispatch] fn typed(_: &dyn Shape) -> i32;
        #[dispatch] async fn later(_: &dyn Shape) -> i32;
        macro_rules! add_and_call { ($e:expr) => {{
            add_method!(bare, |_: &Rock| 20 - $e);
            add_method!(typed, |_: &Rock| -> i32 { assert_ne!($e, 0); $e * 2 });
            add_method!(later, async |_: &Rock| $e * 4);
            [bare(&Rock), typed(&Rock), block_on(later(&Rock))]
        }} }
    } run(add_and_call!(7 - 2)) == [15, 10, 20];

    closure_as_one_fragment {
        #[dispatch] fn size(_: &dyn Shape) -> i32;
        macro_rules! add { ($name:ident, $closure:expr) => { add_method!($name, $closure); } }
        macro_rules! add_and_call { ($e:expr) => {{ add!(size, |square: &Square| $e * square.0); size(&Square(3)) }} }
    } run(add_and_call!(7 - 2)) == 15;

    captures_keep_their_hygiene {
        #[dispatch] fn mix(_: &dyn Shape, n: i32) -> [i32; 2];
        macro_rules! add_and_call { ($captured:expr) => {{
            add_method!(mix, move |_: &Rock, n: i32| [n, $captured * 2]);
            mix(&Rock, 1)
        }} }
    } run({ let n = 10; add_and_call!(n + 1) }) == [1, 22];
}
