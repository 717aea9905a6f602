//! A signature can hold what any free function's can, within the documented limits.

crate::harness::twin! {
    patterns_on_dispatched_parameters {
        #[dispatch] fn sum(a: &dyn Shape, b: &dyn Any, c: &mut dyn Shape, d: &dyn Any) -> i32;
        #[method] fn sum(Square(a): &Square, &b: &i32, &mut Square(ref mut c): &mut Square, [d, ..]: &[i32; 2]) -> i32 {
            *c += 1;
            a + b + *c + d
        }
    } run(sum(&Square(1), &10, &mut Square(99), &[1000, 0])) == 1111;

    patterns_in_a_fallback {
        #[dispatch] fn sum(
            _: &dyn Shape,
            whole @ (a, _): (u8, u8),
            (Ok(b) | Err(b)): Result<u8, u8>,
            std::ops::Range { start: c, .. }: std::ops::Range<u8>,
            (): (),
        ) -> u8 { whole.1 + a + b + c }
    } run(sum(&Rock, (1, 2), Err(3), 4..9, ())) == 10;

    a_unit_struct_as_a_pattern {
        struct Proof;
        #[dispatch] fn size(_: &dyn Shape, Proof: Proof, Proof: Proof) -> u8 { 1 }
    } run(size(&Rock, Proof, Proof)) == 1;

    a_macro_as_a_pattern_or_a_type {
        macro_rules! pair { ($a:ident, $b:ident) => { ($a, $b) }; ($t:ty) => { ($t, $t) } }
        #[dispatch] fn swap(_: &dyn Shape, pair!(a, b): pair!(u8)) -> pair!(u8) { (b, a) }
    } run(swap(&Rock, (1, 2))) == (2, 1);

    #[deny(unused_mut)]
    mut_parameters {
        #[dispatch] fn fallback(mut shape: &dyn Shape, mut n: u8) -> String {
            if n > 0 { shape = &Rock; n -= 1; }
            format!("{shape:?} {n}")
        }
        #[dispatch] async fn later(_: Box<dyn Shape>, n: i32) -> i32;
        #[method] async fn later(mut square: Box<Square>, mut n: i32) -> i32 { n += 1; square.0 *= n; square.0 }
        #[dispatch] fn added(_: &dyn Shape, n: u8) -> u8;
    } run({
        add_method!(added, |_: &Rock, mut n: u8| { n += 1; n });
        (fallback(&Square(0), 2), block_on(later(Box::new(Square(2)), 2)), added(&Rock, 1))
    }) == ("Rock 1", 6, 2);

    ref_parameters {
        #[dispatch] fn grow(_: &dyn Shape, ref a: u8, ref mut b: Vec<u8>) -> Vec<u8> { b.push(*a); b.clone() }
    } run(grow(&Rock, 2, vec![1])) == [1, 2];

    a_result_outlives_the_other_argument {
        #[dispatch] fn second<'a>(_: &dyn Shape, text: &'a str) -> &'a str;
        #[method] fn second<'text>(_: &Square, text: &'text str) -> &'text str { text }
        #[dispatch] async fn later<'a>(_: &dyn Shape, text: &'a str) -> &'a str { text }
    } run({
        let text = String::from("a");
        let both = { let square = Square(1); [second(&square, &text), block_on(later(&square, &text))] };
        both.concat()
    }) == "aa";

    bounds_between_lifetimes {
        #[dispatch] fn either<'a, 'b: 'a, 'c>(_: &'a dyn Shape, b: &'b i32, c: &'c i32) -> [&'a i32; 3] where 'c: 'a;
        #[method] fn either<'a, 'b: 'a, 'c>(a: &'a Square, b: &'b i32, c: &'c i32) -> [&'a i32; 3] where 'c: 'a {
            [&a.0, b, c]
        }
    } run(either(&Square(1), &2, &3)) == [1, 2, 3];

    implied_bounds_and_invariance {
        #[dispatch] fn push<'a>(shape: &'a dyn Shape, out: &mut Vec<&'a i32>);
        #[method] fn push<'a>(square: &'a Square, out: &mut Vec<&'a i32>) { out.push(&square.0) }
        #[dispatch] fn shorten<'a, 'b>(_: &dyn Shape, text: &'a &'b str) -> &'a str { text }
    } run({ let mut out = Vec::new(); push(&Square(1), &mut out); (out, shorten(&Rock, &"a")) }) == ([1], "a");

    elided_lifetimes_in_results {
        #[dispatch] fn chars(_: &dyn Any) -> Box<dyn Iterator<Item = char> + '_>;
        #[method] fn chars(text: &Rc<str>) -> Box<dyn Iterator<Item = char> + '_> { Box::new(text.chars()) }
        #[dispatch] fn object(shape: &dyn Shape) -> &dyn Debug { shape }
        #[dispatch] fn rest(_: Box<dyn Shape>, chars: std::str::Chars<'_>) -> &str { chars.as_str() }
    } run((chars(&Rc::<str>::from("ab")).count(), object(&Rock), rest(Box::new(Rock), "c".chars())))
        == (2, crate::support::Rock, "c");

    #[allow(mismatched_lifetime_syntaxes)]
    a_result_that_borrows_from_a_static_parameter {
        #[dispatch] fn tail(_: Box<dyn Shape>, text: &'static str) -> &str { &text[1..] }
    } run(tail(Box::new(Rock), "ab")) == "b";

    higher_ranked_parameters {
        #[dispatch]
        async fn apply(_: &dyn Shape, f: fn(&str) -> &str, g: &(dyn for<'a> Fn(&'a str) -> &'a str + Sync)) -> String {
            let text = String::from(" ab ");
            g(f(&text)).to_owned()
        }
    } run(block_on(apply(&Rock, str::trim, &|text| &text[1..]))) == "b";

    objects_that_borrow {
        #[dispatch] fn visit(_: &dyn Shape, f: &mut dyn FnMut(u8), #[plain] out: &mut dyn Write) -> bool;
        #[method] fn visit(_: &Rock, f: &mut dyn FnMut(u8), out: &mut dyn Write) -> bool {
            f(1);
            out.write_char('x').is_ok()
        }
        #[dispatch] fn once<'a>(_: &dyn Shape, f: Box<dyn FnOnce() -> usize + 'a>, _: &'a u8) -> usize { f() }
    } run({
        let (mut seen, mut text) = (0, String::new());
        visit(&Rock, &mut |n| seen += n, &mut &mut text);
        (seen, once(&Rock, Box::new(|| text.len()), &0))
    }) == (1, 1);

    #[allow(unused_parens)]
    other_spellings_of_a_pointer {
        #[dispatch] fn all(
            a: (&(dyn Shape)), b: &(dyn Send + Shape + 'static), c: ::std::boxed::Box<dyn Shape>, d: Rc::<dyn Shape,>,
        ) -> i32;
        #[method] fn all(a: &(Square), b: (&Square), c: std::boxed::Box<Square>, d: std::rc::Rc<Square>) -> i32 {
            a.0 + b.0 + c.0 + d.0
        }
    } run(all(&Square(1), &Square(2), Box::new(Square(3)), Rc::new(Square(4)))) == 10;

    aliases_and_projections {
        type Tile = Square;
        type Text<'a> = &'a str;
        #[dispatch] fn size(_: &dyn Any, _: &dyn Any, text: &str) -> usize;
        #[method] fn size(_: &Tile, n: &<u8 as std::ops::Add>::Output, text: Text<'_>) -> usize {
            text.len() + usize::from(*n)
        }
    } run(size(&Square(0), &1u8, "ab")) == 3;

    where_clauses_without_type_parameters {
        #[dispatch] fn size(_: &dyn Shape) -> u8 where 'static: 'static;
        #[method] fn size<>(_: &Rock,) -> u8 where { 1 }
    } run(size(&Rock)) == 1;

    a_declaration_is_a_function {
        #[dispatch] fn show(shape: &dyn Shape) -> String { format!("{shape:?}") }
        static TABLE: [fn(&dyn Shape) -> String; 1] = [show];
        use self::show as renamed;
    } run((TABLE[0](&Rock), [&Rock as &dyn Shape].map(renamed), size_of_val(&show))) == ("Rock", ["Rock"], 0);

    a_named_method_is_a_function {
        #[dispatch] fn side(_: &dyn Shape) -> i32;
        #[method(of = side)] const fn of_square(square: &Square) -> i32 { assert!(square.0 > 0); square.0 }
        const SIDE: i32 = of_square(&Square(2));
    } run([SIDE, either!(side, of_square)(&Square(3))]) == [2, 3];

    a_future_is_send_and_static_when_its_arguments_are {
        #[dispatch] async fn side(_: Arc<dyn Shape>, by: i32) -> i32;
        #[method] async fn side(square: Arc<Square>, by: i32) -> i32 { square.0 * by }
    } run({ let future = side(Arc::new(Square(2)), 3); std::thread::spawn(|| block_on(future)).join().unwrap() }) == 6;

    a_local_future {
        #[dispatch(?Send)] async fn side(_: Rc<dyn Shape>) -> Rc<i32>;
        #[method] async fn side(square: Rc<Square>) -> Rc<i32> { pause().await; Rc::new(square.0) }
    } run(block_on(side(Rc::new(Square(2))))) == 2;

    an_exported_symbol {
        #[dispatch] #[unsafe(export_name = concat!(module_path!(), "::size"))] fn size(_: &dyn Shape) -> u8 { 1 }
    } run(size(&Rock)) == 1;
}
