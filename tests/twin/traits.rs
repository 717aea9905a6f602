//! Any dyn-compatible trait can be an abstract type, and any `'static` sized type can lie under one.

crate::harness::twin! {
    every_receiver {
        #[abstract_type] trait Held: Debug {
            fn shared(&self) -> u8 { 1 }
            fn unique(&mut self) -> u8 { 2 }
            fn boxed(self: Box<Self>) -> u8 { 3 }
            fn counted(self: Rc<Self>) -> u8 { 4 }
            fn pinned(self: std::pin::Pin<&mut Self>) -> u8 { 5 }
            fn both(self: std::pin::Pin<Arc<Self>>) -> u8 { 6 }
        }
        #[subtype] impl Held for Rock {}
    } run([
        <dyn Held>::shared(&Rock), <dyn Held>::unique(&mut Rock), <dyn Held>::boxed(Box::new(Rock)),
        <dyn Held>::counted(Rc::new(Rock)), <dyn Held>::pinned(std::pin::pin!(Rock)), <dyn Held>::both(Arc::pin(Rock)),
    ]) == [1, 2, 3, 4, 5, 6];

    methods_for_sized_types_only {
        #[abstract_type] trait Built {
            fn new() -> Self where Self: Sized;
            fn copy(&self) -> Self where Self: Clone { self.clone() }
            fn pair<T>(self, other: T) -> (Self, T) where Self: Sized { (self, other) }
            fn shown(&self) -> impl Display where Self: Sized { 'x' }
            async fn later(&self) -> u8 where Self: Sized { 3 }
            fn consume(self) -> u8;
        }
        #[subtype] impl Built for u8 { fn new() -> Self { 1 } fn consume(self) -> u8 { self } }
    } run((<u8 as Built>::new().copy().pair(2), 0u8.shown().to_string(), block_on(0u8.later()), 4u8.consume()))
        == ((1, 2), "x", 3, 4);

    associated_types_for_sized_types_only {
        #[abstract_type] trait Lender {
            type Owned: Debug where Self: Sized;
            type Lent<'a> where Self: Sized + 'a;
            fn lend(&self) -> (Self::Owned, Self::Lent<'_>) where Self: Sized;
        }
        #[subtype] impl Lender for Square {
            type Owned = i32;
            type Lent<'a> = &'a i32;
            fn lend(&self) -> (i32, &i32) { (self.0, &self.0) }
        }
        #[dispatch] fn size(lender: &dyn Lender) -> usize { size_of_val(lender) }
    } run((Square(2).lend(), size(&Square(2)))) == ((2, 2), 4);

    a_supertraits_associated_type_in_a_method {
        #[abstract_type] trait Digits: Iterator<Item = u8> {
            fn short(&mut self) -> Option<Self::Item> { self.next() }
            fn long(&mut self) -> Option<<Self as Iterator>::Item> { self.next() }
        }
        #[subtype] impl Digits for std::ops::RangeFrom<u8> {}
    } run({ let digits: &mut dyn Digits = &mut (1u8..); [digits.short(), digits.long()] }) == [Some(1), Some(2)];

    an_associated_type_fixed_by_another_supertrait {
        #[abstract_type] trait Deck: DoubleEndedIterator + Iterator<Item = char> {}
        #[abstract_type] trait Buffer: std::ops::DerefMut + std::ops::Deref<Target = [u8]> {}
        #[subtype] impl Deck for std::str::Chars<'static> {}
        #[subtype] impl Buffer for Vec<u8> {}
        #[dispatch] fn ends(deck: &mut dyn Deck, buffer: &dyn Buffer) -> (Option<char>, u8) {
            (deck.next_back(), buffer[0])
        }
    } run(ends(&mut "ab".chars(), &vec![7u8])) == (Some('b'), 7);

    closures_and_higher_ranked_supertraits {
        trait Reads<'a> { fn read(&self, text: &'a str) -> &'a str { &text[1..] } }
        impl Reads<'_> for fn(&str) -> usize {}
        #[abstract_type] trait Rule: Fn(&str) -> usize + for<'a> Reads<'a> + 'static {}
        #[subtype] impl Rule for fn(&str) -> usize {}
        #[dispatch] fn apply(rule: &dyn Rule) -> usize { rule(rule.read("abc")) }
    } run(apply(&(str::len as fn(&str) -> usize))) == 2;

    supertraits_in_a_where_clause_and_odd_punctuation {
        #[abstract_type] trait Clause where Self: Shape, for<'a> Self: Debug, {}
        #[abstract_type] trait Trailing: (Debug) + Send + {}
        #[abstract_type] trait Empty: where {}
        #[subtype] impl Clause for Rock where {}
        #[subtype] impl<> Trailing for Rock {}
        #[subtype] impl self::Empty for Rock {}
    } run(format!("{:?} {:?} {}", &Rock as &dyn Clause, &Rock as &dyn Trailing, size_of_val(&Rock as &dyn Empty)))
        == "Rock Rock 0";

    any_and_auto_traits_as_supertraits {
        #[abstract_type] trait Safe: Any + Unpin + std::panic::RefUnwindSafe + std::error::Error {}
        #[subtype] impl Safe for std::fmt::Error {}
    } run((&std::fmt::Error as &dyn Safe as &dyn Any).is::<std::fmt::Error>()) == true;

    supertraits_of_the_users_named_like_standard_ones {
        trait Clone { fn copies(&self) -> u8 { 2 } }
        impl Clone for Rock {}
        #[abstract_type] trait Cheap: self::Clone + PartialEq<u8> {}
        impl PartialEq<u8> for Dot { fn eq(&self, n: &u8) -> bool { *n == 0 } }
        struct Dot;
        impl Clone for Dot {}
        #[subtype] impl Cheap for Dot {}
    } run(((&Dot as &dyn Cheap).copies(), Dot == 0)) == (2, true);

    an_unsafe_trait {
        /// # Safety
        /// There is nothing to uphold.
        #[abstract_type] unsafe trait Trusted { extern "C" fn id(&self) -> u8 { 1 } }
        // SAFETY: the trait asks nothing.
        #[subtype] unsafe impl Trusted for Rock {}
    } run(<dyn Trusted>::id(&Rock)) == 1;

    a_trait_with_defaults_consts_and_bounds {
        #[abstract_type] trait Grid<T: Copy = u8, const N: usize = 2> where [T; N]: Default {
            fn row(&self) -> [T; N] { Default::default() }
        }
        #[subtype] impl Grid for Rock {}
        #[subtype] impl Grid<bool, 1> for Rock {}
        #[dispatch] fn rows(a: &dyn Grid, b: &dyn Grid<bool, 1>) -> ([u8; 2], [bool; 1]) { (a.row(), b.row()) }
    } run(rows(&Rock, &Rock)) == ([0, 0], [false]);

    a_trait_with_an_unsized_parameter {
        #[abstract_type] trait Views<T: ?Sized> { fn view(&self) -> &T; }
        #[abstract_type] trait Shows<T>: Views<T> where T: ?Sized {}
        #[subtype] impl Views<str> for Noisy { fn view(&self) -> &str { self.0 } }
        #[subtype] impl Shows<str> for Noisy {}
        #[dispatch] fn text(shows: &dyn Shows<str>) -> String { shows.view().to_owned() }
    } run(text(&Noisy("a"))) == "a";

    a_trait_that_names_its_own_dyn_type {
        #[abstract_type] trait Node: Debug {
            fn copy(&self) -> Box<dyn Node>;
            fn first<'a>(&'a self, _: &'a dyn Node) -> &'a str where Self: 'a { "self" }
        }
        impl dyn Node { fn twice(&self) -> [Box<dyn Node>; 2] { [self.copy(), self.copy()] } }
        #[subtype] impl Node for u8 { fn copy(&self) -> Box<dyn Node> { Box::new(*self) } }
    } run((<dyn Node>::twice(&1u8), 1u8.first(&2u8))) == ([1, 1], "self");

    macros_that_write_items {
        macro_rules! getter { ($name:ident = $value:expr) => { fn $name(&self) -> u8 { $value } } }
        #[abstract_type] trait Numbered { getter!(low = 1); getter! { high = 2 } }
        #[subtype] impl Numbered for Rock { getter!(high = 3); }
    } run([Rock.low(), Rock.high()]) == [1, 3];

    a_users_own_diagnostic {
        #[abstract_type] #[diagnostic::on_unimplemented(message = "not flat")] trait Flat { fn id(&self) -> u8 { 1 } }
        #[subtype] #[diagnostic::do_not_recommend] impl Flat for Rock {}
    } run(Rock.id()) == 1;

    impls_for_types_of_every_shape {
        macro_rules! byte { () => { u8 } }
        trait Wider { type Type; }
        impl Wider for u8 { type Type = u32; }
        #[abstract_type] trait Size { fn size(&self) -> usize { size_of_val(self) } }
        #[subtype] impl Size for () {}
        #[subtype] impl Size for (u8, u8) {}
        #[subtype] impl Size for <u8 as Wider>::Type {}
        #[subtype] impl Size for byte!() {}
        #[subtype] impl Size for fn(&u8) -> &u8 {}
        #[subtype] impl Size for Box<dyn Fn(&u8) -> &u8> {}
        #[subtype] impl Size for *const u8 {}
    } run([().size(), (0u8, 0u8).size(), 0u32.size(), 0u8.size()]) == [0, 2, 4, 1];

    an_open_type_with_an_unsized_parameter {
        #[abstract_type] trait Size { fn size(&self) -> usize { size_of_val(self) } }
        #[subtype(Size)] struct Inline<T: ?Sized>(T);
        #[subtype(Size)] struct Clause<T>(T) where T: ?Sized;
        only_plain! { impl<T> Size for Inline<T> {} impl<T> Size for Clause<T> {} }
    } run([<dyn Size>::size(&Inline(0u16)), <dyn Size>::size(&Clause(0u32))]) == [2, 4];

    a_sized_open_type_with_an_unsized_argument {
        #[abstract_type] trait Marked { fn mark(&self) -> u8 { 1 } }
        #[abstract_type] trait Shown { fn show(&self) -> String; }
        #[subtype(Marked, impl Shown, where T: Debug)] struct Boxed<T: ?Sized>(Box<T>);
        only_plain! { impl<T: ?Sized> Marked for Boxed<T> {} }
        #[subtype] impl<T: ?Sized + Debug + 'static> Shown for Boxed<T> {
            fn show(&self) -> String { format!("{:?}", self.0) }
        }
    } run({ let boxed = Boxed::<[u8]>(Box::new([2])); (<dyn Marked>::mark(&boxed), <dyn Shown>::show(&boxed)) })
        == (1, "[2]");

    unsized_members_of_a_list {
        #[abstract_type] trait Size { fn size(&self) -> usize; }
        #[subtype(T in [str, [u16], dyn Debug + Send])]
        impl<T: ?Sized + 'static> Size for Rc<T> { fn size(&self) -> usize { size_of_val(&**self) } }
        #[dispatch] fn size(_: &dyn Any) -> usize;
        #[method(T in [str, dyn Debug + Send])]
        fn size<T>(value: &Arc<T>) -> usize where T: ?Sized { let inner: &T = &**value; size_of_val(inner) }
    } run([Rc::<str>::from("abc").size(), size(&(Arc::new(0u32) as Arc<dyn Debug + Send>))]) == [3, 4];

    an_unsized_diagonal_variable {
        #[dispatch] fn both(_: &dyn Shape, _: &dyn Shape) -> String;
        #[method] fn both<T: Shape + ?Sized>(a: &T, b: &T) -> String { format!("{a:?} {b:?}") }
    } run(both(&Rock, &Rock)) == "Rock Rock";

    self_in_a_types_own_bounds {
        #[abstract_type] trait Size { fn size(&self) -> usize { size_of_val(self) } }
        #[subtype(Size)] #[repr(align(16))] struct Chain<T: Copy = u8>(T, Option<Box<Self>>) where Self: Send;
        only_plain! { impl<T: Copy + Send> Size for Chain<T> {} }
    } run({ let chain = Chain(0u8, None); (chain.size(), chain.1.is_none()) }) == (16, true);
}
