//! The fragments of a user's `macro_rules!` keep their grouping and their hygiene in signatures and options.

crate::harness::twin! {
    dispatched_object_behind_each_pointer {
        macro_rules! define { ($t:ty) => {
            #[dispatch] fn all(a: &$t, b: &mut $t, c: Box<$t>, d: Arc<$t>) -> String;
            #[method] fn all(a: &$t, b: &mut $t, c: Box<$t>, d: Arc<$t>) -> String {
                format!("{a:?} {b:?} {c:?} {d:?}")
            }
        } }
        define!(dyn Shape + Send);
    } run(all(&Rock, &mut Square(1), Box::new(Rock), Arc::new(Rock))) == "Rock Square(1) Rock Rock";

    object_in_a_plain_parameter_a_result_and_a_rest_slice {
        macro_rules! define { ($t:ty, $call:ty) => {
            #[dispatch] fn nth<'a>(index: &$call, #[rest] shapes: &[&'a $t]) -> &'a $t { shapes[index()] }
        } }
        define!(dyn Shape + Sync, dyn Fn() -> usize + Send);
    } run(nth(&|| 1, &[&Rock, &Square(2)])) == crate::support::Square(2);

    whole_parameter_types {
        macro_rules! define { ($declared:ty, $narrow:ty, $result:ty) => {
            #[dispatch] fn side(shape: $declared) -> $result;
            #[method] fn side(square: $narrow) -> $result { &square.0 }
            #[dispatch] async fn later(shape: $declared) -> $result;
            #[method] async fn later(square: $narrow) -> $result { &square.0 }
        } }
        define!(&dyn Shape, &Square, &i32);
    } run([side(&Square(2)), block_on(later(&Square(3)))]) == [2, 3];

    function_pointer_types {
        macro_rules! define { ($f:ty, $object:ty) => {
            #[dispatch] fn apply(_: &dyn Shape, f: &$f, g: fn(&$object) -> &$object) -> String {
                format!("{:?}", g(&f(2)))
            }
        } }
        define!(fn(i32) -> i32, dyn Debug + Send);
    } run(apply(&Rock, &(i32::wrapping_neg as fn(i32) -> i32), |value| value)) == "-2";

    array_length_in_a_declaration {
        macro_rules! define { ($n:expr) => {
            #[dispatch] fn pad(_: &dyn Shape, bytes: [u8; $n * 2]) -> [u8; $n * 3] { [bytes[0]; $n * 3] }
        } }
        define!(1 + 1);
    } run(pad(&Rock, [7; 4])) == [7; 6];

    array_length_in_a_dispatched_type {
        macro_rules! define { ($n:expr) => {
            #[dispatch] fn length(_: &dyn Any) -> usize;
            #[method] fn length(bytes: &[u8; $n * 2]) -> usize { bytes.len() }
        } }
        define!(1 + 1);
    } run(length(&[0u8; 4])) == 4;

    array_length_in_an_async_signature {
        macro_rules! define { ($n:expr) => {
            #[dispatch] async fn echo(_: &(dyn Any + Sync), bytes: &[u8; $n * 2]) -> [u8; $n * 2];
            #[method] async fn echo(_: &u8, bytes: &[u8; $n * 2]) -> [u8; $n * 2] { *bytes }
        } }
        define!(1 + 1);
    } run(block_on(echo(&0u8, &[7; 4]))) == [7; 4];

    const_argument {
        struct Fixed<const N: i32>;
        impl<const N: i32> Fixed<N> { fn get(&self) -> i32 { N } }
        macro_rules! define { ($e:expr, $one:expr, $n:literal, $b:block) => {
            #[dispatch] fn read(_: &dyn Any, b: Fixed<{ $e * 2 }>, c: Fixed<$n>, d: Fixed<$b>) -> [i32; 4];
            #[method] fn read(a: &Fixed<$one>, b: Fixed<{ $e * 2 }>, c: Fixed<$n>, d: Fixed<$b>) -> [i32; 4] {
                [a.get(), b.get(), c.get(), d.get()]
            }
        } }
        define!(7 - 2, 5, -1, { 2 + 2 });
    } run(read(&Fixed::<5>, Fixed, Fixed, Fixed)) == [5, 10, -1, 4];

    types_in_a_trait_and_an_impl {
        macro_rules! define { ($n:expr, $t:ty) => {
            #[abstract_type] trait Packed: AsRef<[u8]> { fn pack(&self, label: &$t) -> ([u8; $n * 2], String); }
            #[subtype] impl Packed for [u8; $n * 2] {
                fn pack(&self, label: &$t) -> ([u8; $n * 2], String) { (*self, label.to_string()) }
            }
        } }
        define!(1 + 1, dyn Display + Send);
    } run((&[1u8; 4] as &dyn Packed).pack(&'x')) == ([1; 4], "x");

    generic_defaults_and_bounds {
        macro_rules! define { ($n:expr, $t:ty, $bound:path) => {
            #[abstract_type] trait Sized2<T = [u8; $n * 2]>: $bound { fn size(&self) -> usize { size_of::<T>() } }
            #[subtype] impl Sized2 for Rock {}
            #[subtype(Shape, where T: Debug + Send + Sync)]
            #[derive(Debug)]
            struct Row<T, const N: usize = { $n * 3 }>([T; N]) where &'static $t: $bound;
        } }
        define!(1 + 1, dyn Debug + Sync, std::fmt::Debug);
    } run({ let row: Row<u8> = Row([0; _]); [<dyn Sized2>::size(&Rock), row.0.len()] }) == [4, 6];

    members_of_a_methods_lists {
        macro_rules! define { ($n:expr, $t:ty) => {
            #[dispatch] fn measure(_: &dyn Any) -> [usize; 2];
            #[method(T in [[u8; $n * 2], &'static $t], N in [$n, $n * 3])]
            fn measure<T, const N: usize>(_: &[T; N]) -> [usize; 2] { [size_of::<T>(), N * 10] }
        } }
        define!(1 + 1, dyn Debug + Sync);
    } run([measure(&[[0u8; 4]; 6]), measure(&[&0 as &(dyn Debug + Sync); 2])]) == [[4, 60], [size_of::<&str>(), 20]];

    members_of_an_impls_lists {
        macro_rules! define { ($n:expr) => {
            #[abstract_type] trait Long { fn length(&self) -> usize; }
            #[subtype(N in [$n * 2, 1 + 2])]
            impl<const N: usize> Long for [u8; N] { fn length(&self) -> usize { N * 10 } }
        } }
        define!(3 + 1);
    } run([[0u8; 8].length(), [0u8; 3].length()]) == [80, 30];

    members_of_a_union {
        macro_rules! define { ($n:expr, $t:ty) => {
            #[dispatch] fn fits(_: &dyn Any) -> bool;
            #[method] fn fits(#[one_of([u8; $n * 2], $t)] value: &dyn Any) -> bool { value.is::<Rock>() }
        } }
        define!(1 + 1, dyn Shape);
    } run([fits(&[0u8; 4]), fits(&Rock)]) == [false, true];

    patterns_as_parameters {
        macro_rules! define { ($either:pat, $pair:pat_param, $sum:expr) => {
            #[dispatch] fn fallback(_: &dyn Shape, ($either): Result<i32, i32>, $pair: (i32, i32)) -> i32 { $sum * 2 }
            #[dispatch] fn sum(_: &dyn Shape, _: &Result<i32, i32>, _: (i32, i32)) -> i32;
            #[method] fn sum(_: &Rock, &$either: &Result<i32, i32>, $pair: (i32, i32)) -> i32 { $sum * 3 }
        } }
        define!(Ok(a) | Err(a), (b, _), a + b);
    } run([fallback(&Rock, Err(1), (2, 0)), sum(&Rock, &Ok(1), (2, 0))]) == [6, 9];

    patterns_and_types_in_a_closure {
        #[dispatch] fn sum(_: &(dyn Any + Send), _: &Result<usize, usize>, _: [u8; 4]) -> usize;
        macro_rules! add_and_call { ($either:pat, $a:ident, $t:ty, $n:expr) => {{
            add_method!(sum, |_: &$t, &$either: &Result<usize, usize>, bytes: [u8; $n * 2]| $a + bytes.len());
            sum(&Rock, &Err(1), [0; 4])
        }} }
    } run(add_and_call!(Ok(a) | Err(a), a, dyn Shape + Send, 1 + 1)) == 5;

    two_parameters_spelled_alike {
        macro_rules! define { ($theirs:ident) => {
            #[dispatch] fn fallback(_: &dyn Shape, n: i32, $theirs: i32) -> i32 { n - $theirs }
            #[dispatch] fn less(_: &dyn Shape, n: i32, $theirs: i32) -> i32;
            #[method] fn less(_: &Rock, n: i32, $theirs: i32) -> i32 { n - $theirs }
        } }
        define!(n);
    } run([fallback(&Rock, 5, 1), less(&Rock, 5, 2)]) == [4, 3];

    names_visibilities_lifetimes_and_attributes {
        macro_rules! define { ($v:vis $name:ident, $none:vis $kind:ident, $a:lifetime, $m:meta) => {
            #[abstract_type] #[$m] $none trait $kind {}
            #[subtype] #[$m] impl $kind for Square {}
            #[dispatch] #[$m] $v fn $name<$a>(_: &$a dyn Shape, #[$m] idle: u8) -> &$a i32;
            #[method] #[$m] $v fn $name<$a>(square: &$a Square, #[$m] idle: u8) -> &$a i32 { &square.0 }
        } }
        define!(pub(super) side, Flat, 'shape, allow(unused));
    } run(side(&Square(2), 0)) == 2;

    a_condition_as_a_meta_fragment {
        macro_rules! define { ($off:meta, $attribute:meta) => {
            #[dispatch] fn count(_: &dyn Shape, #[cfg($off)] a: Absent, #[$attribute] b: Absent, c: u8) -> u8;
            #[method] fn count(_: &Rock, #[cfg($off)] a: Absent, #[$attribute] b: Absent, c: u8) -> u8 { c }
        } }
        define!(not(test), cfg(not(test)));
    } run(count(&Rock, 3)) == 3;

    paths_and_literals_in_options {
        macro_rules! define { ($parent:path, $function:path, $rank:literal) => {
            #[subtype($parent)] struct Dot;
            only_plain! { impl $parent for Dot {} }
            #[method(of = $function, priority = $rank)] fn of_dot(_: &Dot) -> u8 { 1 }
        } }
        #[abstract_type] trait Flat<T> {}
        #[dispatch] fn size(_: &dyn Flat<u8>) -> u8;
        define!(self::Flat<u8>, self::size, -2);
    } run((either!(size, of_dot)(&Dot), size_of_val(&Dot as &dyn Flat<u8>))) == (1, 0);

    repeated_parameters {
        macro_rules! define { ($($name:ident: $t:ty = $weight:expr),*) => {
            #[dispatch] fn weigh(_: &dyn Shape, $($name: $t),*) -> i32;
            #[method] fn weigh(_: &Rock, $($name: $t),*) -> i32 { [$(i32::from($name) * $weight),*].iter().sum() }
        } }
        define!(a: u8 = 1 + 1, b: i8 = 7 - 2);
    } run(weigh(&Rock, 3, 10)) == 56;
}
