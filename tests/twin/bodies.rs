//! A body can hold what any function's body can.

crate::harness::twin! {
    early_return_and_the_question_mark {
        #[dispatch] fn parse(_: &dyn Any) -> Result<u8, Box<dyn std::error::Error>>;
        #[method] fn parse(text: &&'static str) -> Result<u8, Box<dyn std::error::Error>> {
            if text.is_empty() { return Ok(0); }
            Ok(text.parse::<u8>()? + 1)
        }
    } run(["", "4", "x"].map(|text| parse(&text).ok())) == [Some(0), Some(5), None];

    early_return_and_the_question_mark_in_an_async_body {
        #[dispatch]
        async fn parse(_: &dyn Shape, text: &str) -> Result<Box<dyn Debug + Send>, Box<dyn std::error::Error>> {
            if text.is_empty() { return Ok(Box::new("empty")); }
            pause().await;
            Ok(Box::new(text.parse::<u8>()?))
        }
    } run(["", "4", "x"].map(|text| block_on(parse(&Rock, text)).map_or("no".into(), |value| format!("{value:?}"))))
        == ["\"empty\"", "4", "no"];

    early_return_and_the_question_mark_in_a_closure {
        #[dispatch] fn half(_: &dyn Shape, n: Option<u8>) -> Option<u8>;
    } run({
        add_method!(half, |_: &Rock, n: Option<u8>| { if n? == 1 { return Some(9); } n.map(|n| n / 2) });
        [None, Some(1), Some(4)].map(|n| half(&Rock, n))
    }) == [None, Some(9), Some(2)];

    early_return_from_the_future_of_a_closure {
        #[dispatch] async fn half(_: &dyn Shape, n: u8) -> u8;
    } run({
        add_method!(half, |_: &Rock, n: u8| async move {
            if n == 1 { return 9; }
            n / 2
        });
        [1, 4].map(|n| block_on(half(&Rock, n)))
    }) == [9, 2];

    labels_let_else_and_let_chains {
        #[dispatch] fn find(_: &dyn Shape, rows: &[&[u8]]) -> u8;
        #[method] fn find(_: &Rock, rows: &[&[u8]]) -> u8 {
            'found: {
                'rows: for row in rows {
                    let [first, ..] = row else { continue 'rows };
                    if let Some(last) = row.last() && last > first { break 'found *last; }
                }
                0
            }
        }
    } run([find(&Rock, &[&[], &[2, 1], &[1, 3]]), find(&Rock, &[])]) == [3, 0];

    results_coerce {
        #[dispatch] fn slice(_: &dyn Any) -> &[u8];
        #[method] fn slice(bytes: &[u8; 2]) -> &[u8] { bytes }
        #[dispatch] fn object(_: &dyn Shape, big: bool) -> Box<dyn Debug> {
            assert!(line!() > 0);
            if big { Box::new(1000) } else { Box::new('x') }
        }
        #[dispatch] fn pointer(_: &dyn Shape) -> fn(u8) -> u8 { |n| n + 1 }
        #[dispatch] async fn text(_: &(dyn Any + Sync)) -> &str;
        #[method] async fn text(owned: &Arc<str>) -> &str { owned }
    } run((slice(&[1u8, 2]), object(&Rock, true), pointer(&Rock)(1), block_on(text(&Arc::<str>::from("a")))))
        == ([1, 2], 1000, 2, "a");

    a_closures_result_coerces_to_its_written_type {
        #[dispatch] fn object(_: &dyn Shape, n: u8) -> Box<dyn Debug>;
    } run({
        add_method!(object, |_: &Rock, n: u8| -> Box<dyn Debug> {
            if n == 0 { return Box::new("none"); }
            if n == 1 { Box::new('x') } else { Box::new(n) }
        });
        format!("{:?}", [0, 1, 2].map(|n| object(&Rock, n)))
    }) == r#"["none", 'x', 2]"#;

    the_result_type_guides_inference {
        #[dispatch] fn digits(_: &dyn Shape) -> Vec<u64> { (1..3).map(|n| n << 40).collect() }
        #[dispatch] async fn later(_: &dyn Shape) -> u64 { "7".parse().unwrap_or_default() }
    } run((digits(&Rock), block_on(later(&Rock)))) == ([1u64 << 40, 2 << 40], 7);

    next_methods_arguments_coerce_and_reborrow {
        #[dispatch] fn fill(_: &mut dyn Shape, out: &mut Vec<u8>, bytes: &[u8], f: &dyn Fn(u8) -> u8);
        #[method(priority = -1)] fn fill(_: &mut dyn Shape, out: &mut Vec<u8>, bytes: &[u8], f: &dyn Fn(u8) -> u8) {
            out.extend(bytes.iter().copied().map(f));
        }
        #[method] fn fill(rock: &mut Rock, out: &mut Vec<u8>, bytes: &[u8], f: &dyn Fn(u8) -> u8) {
            next_method!(rock, out, &[1, 2], &|n| n.pow(2));
            next_method![rock, out, bytes, f,];
        }
    } run({ let mut out = Vec::new(); fill(&mut Rock, &mut out, &[7], &|n| n); out }) == [1, 4, 7];

    next_method_in_closures_blocks_and_other_macros {
        #[dispatch] fn size(_: &dyn Shape) -> i32;
        #[method(priority = -1)] fn size(_: &dyn Shape) -> i32 { 2 }
        #[method] fn size(rock: &Rock) -> i32 {
            let in_a_thread = std::thread::scope(|scope| scope.spawn(|| next_method!(rock)).join().unwrap());
            let in_a_macro = format!("{}", -next_method!(rock)).len();
            next_method!(rock).pow(3) + in_a_thread + block_on(async { next_method!(rock) }) + in_a_macro as i32
        }
    } run(size(&Rock)) == 14;

    next_method_in_an_async_body {
        #[dispatch] async fn size(_: &dyn Shape, text: &str) -> usize;
        #[method(priority = -1)] async fn size(_: &dyn Shape, text: &str) -> usize { pause().await; text.len() }
        #[method] async fn size(rock: &Rock, text: &str) -> usize { next_method!(rock, &text.repeat(2)).await + 1 }
    } run(block_on(size(&Rock, "ab"))) == 5;

    nested_items {
        #[dispatch] fn count(_: &dyn Shape) -> u8;
        #[method] fn count(_: &Rock) -> u8 {
            return Counter::new().get() + inner::ONE + late!();
            struct Counter(u8);
            impl Counter { fn new() -> Self { Self(Self::START) } fn get(&self) -> u8 { self.0 } const START: u8 = 4; }
            mod inner { pub const ONE: u8 = 1; }
            macro_rules! two { () => { 2 } }
            use two as late;
        }
    } run(count(&Rock)) == 7;

    a_static_exists_once {
        use std::sync::atomic::{AtomicU8, Ordering::Relaxed};
        #[dispatch]
        fn fallback(_: &dyn Shape) -> u8 { static CALLS: AtomicU8 = AtomicU8::new(0); CALLS.fetch_add(1, Relaxed) }
        #[dispatch] fn pair(_: &dyn Shape, _: &dyn Shape) -> u8;
        #[method(of = pair, symmetric)] fn named(_: &Rock, _: &Square) -> u8 {
            static CALLS: AtomicU8 = AtomicU8::new(0);
            CALLS.fetch_add(1, Relaxed)
        }
    } run([
        fallback(&Rock), either!(fallback::try_call(&Square(0)).unwrap(), fallback(&Square(0))),
        named(&Rock, &Square(0)), either!(pair, named)(&Rock, &Square(0)),
        either!(pair(&Square(0), &Rock), named(&Rock, &Square(0))),
    ]) == [0, 1, 0, 1, 2];

    an_impl_in_a_body_exists_once {
        struct Token;
        #[dispatch] #[allow(non_local_definitions)] fn size(_: &dyn Shape) -> u8 {
            impl Token { fn size() -> u8 { 1 } }
            Token::size()
        }
    } run((size(&Rock), size_of_val(&Token))) == (1, 0);

    our_attributes_inside_a_body {
        #[dispatch] fn outer(_: &dyn Shape) -> u8;
        #[method(priority = -1)] fn outer(_: &dyn Shape) -> u8 { 1 }
        #[method] fn outer(rock: &Rock) -> u8 {
            #[dispatch] fn inner(_: &dyn Shape) -> u8;
            #[method] fn inner(_: &Rock) -> u8 { assert!(line!() > 0); 10 }
            inner(rock) + next_method!(rock)
        }
    } run(outer(&Rock)) == 11;

    next_method_belongs_to_the_innermost_method {
        #[dispatch] fn inner(_: &dyn Shape) -> u8;
        #[method(priority = -1)] fn inner(_: &dyn Shape) -> u8 { 1 }
        #[dispatch] fn outer(_: &dyn Shape) -> u8;
        #[method] fn outer(rock: &Rock) -> u8 {
            add_method!(inner, |rock: &Rock| next_method!(rock) + 10);
            inner(rock)
        }
    } run(outer(&Rock)) == 11;

    recursion {
        #[dispatch] fn factorial(_: &dyn Any) -> u32;
        #[method] fn factorial(n: &u32) -> u32 { if *n == 0 { 1 } else { n * factorial(&(n - 1)) } }
        #[dispatch] fn depth(shape: &dyn Shape, n: u8) -> u8 { n.checked_sub(1).map_or(0, |n| depth(shape, n) + 1) }
    } run((factorial(&4u32), depth(&Rock, 3))) == (24, 3);

    literals_and_spacing_reach_macros_as_written {
        #[dispatch] fn text(_: &dyn Any, width: usize) -> [String; 2];
        #[method(T in [u8])] fn text<T: Display>(n: &T, width: usize) -> [String; 2] {
            [format!("{n:>width$}"), stringify!(0x1_f r#"a"# c"b" 1. a::b<-c &&d).replace(' ', "")]
        }
    } run(text(&7u8, 3)) == ["  7", r##"0x1_fr#"a"#c"b"1.a::b<-c&&d"##];

    newer_expressions_in_a_trait_an_impl_and_a_closure {
        #[abstract_type] trait Fresh {
            fn old(&self) -> usize { let n = 0u8; usize::from(!(&raw const n).is_null()) + const { 1 + 1 } }
            fn young(&self) -> usize;
        }
        #[subtype] impl Fresh for Rock {
            fn young(&self) -> usize {
                unsafe extern "C" { safe fn abs(n: i32) -> i32; }
                fn captures<T>(_: &T) -> impl Display + use<T> { abs(-4) }
                block_on((async || captures(self).to_string().len())())
            }
        }
        #[dispatch] fn added(_: &dyn Shape, n: Option<u8>) -> u8;
    } run({
        add_method!(added, |_: &Rock, n: Option<u8>| if let Some(n @ 0..9) = n && n > 1 { n } else { 0 });
        (Rock.old(), Rock.young(), added(&Rock, Some(5)))
    }) == (3, 1, 5);

    a_closure_in_a_generic_function {
        #[dispatch] fn show(_: &dyn Any) -> String;
        fn add_and_call<T: Debug + 'static, const N: usize>(value: T) -> String {
            add_method!(show, |value: &T| format!("{value:?} {N}"));
            show(&value)
        }
    } run([add_and_call::<_, 1>('x'), add_and_call::<_, 2>(true)]) == ["'x' 1", "true 2"];

    a_closure_that_names_self {
        #[dispatch] fn size(_: &dyn Any) -> u8;
        struct Scale(u8);
        impl Scale {
            const BASE: u8 = 10;
            fn add_and_call(self) -> u8 {
                add_method!(size, move |other: &Self| Self::BASE + self.0 * other.0);
                size(&Self(3))
            }
        }
    } run(Scale(2).add_and_call()) == 16;
}
