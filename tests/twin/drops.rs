//! Arguments, locals and temporaries are made and dropped in the order that they would be without us.

crate::harness::twin! {
    arguments_are_evaluated_once_from_the_left {
        fn noted<T>(name: &'static str, value: T) -> T { note(name); value }
        #[dispatch] fn take(_: u8, _: &dyn Shape, _: u8);
        #[method(priority = -1)] fn take(_: u8, _: &dyn Shape, _: u8) { note("wider") }
        #[method] fn take(a: u8, b: &Rock, c: u8) { next_method!(noted("d", a), noted("e", b), noted("f", c)) }
    } run(notes(|| take(noted("a", 0), noted("b", &Rock), noted("c", 0)))) == "a b c d e f wider";

    parameters_of_a_method {
        #[dispatch] fn take(a: Noisy, b: Box<dyn Shape>, c: Noisy, d: Rc<dyn Shape>);
        #[method]
        fn take(_a: Noisy, _: Box<Noisy>, _: Noisy, _d: Rc<Noisy>) { let _local = Noisy("local"); note("body") }
    } run(notes(|| take(Noisy("a"), Box::new(Noisy("b")), Noisy("c"), Rc::new(Noisy("d"))))) == "body local d c b a";

    parameters_of_a_fallback {
        #[dispatch] fn take(_: Noisy, _: Box<dyn Shape>, (_, _d, _): (Noisy, Noisy, Noisy)) { note("body") }
    } run(notes(|| take(Noisy("a"), Box::new(Noisy("b")), (Noisy("c"), Noisy("d"), Noisy("e"))))) == "body d c e b a";

    parameters_of_a_closure {
        #[dispatch] fn take(a: Noisy, b: Box<dyn Shape>, c: Noisy);
    } run(notes(|| {
        add_method!(take, |_: Noisy, _: Box<Noisy>, _c: Noisy| note("body"));
        take(Noisy("a"), Box::new(Noisy("b")), Noisy("c"));
    })) == "body c b a";

    patterns_of_a_closure {
        #[dispatch] fn take(_: &dyn Shape, pair: (Noisy, Noisy), last: Noisy);
    } run(notes(|| {
        add_method!(take, |_: &Rock, (_, _b): (Noisy, Noisy), _c: Noisy| note("body"));
        take(&Rock, (Noisy("a"), Noisy("b")), Noisy("c"));
    })) == "body c b a";

    parameters_of_a_mirrored_method {
        #[dispatch] fn take(a: Box<dyn Any>, b: Box<dyn Any>);
        #[method(symmetric)] fn take(_: Box<Noisy>, _: Box<[Noisy; 1]>) { note("body") }
    } run(notes(|| {
        let (one, array) = (Box::new(Noisy("one")), Box::new([Noisy("array")]));
        either!(take(array, one), take(one, array));
    })) == "body array one";

    temporaries_of_a_tail_expression {
        #[dispatch] fn size(_: &dyn Shape, n: Noisy) -> usize;
        #[method] fn size(_: &Rock, _n: Noisy) -> usize {
            let _local = Noisy("local");
            assert!(line!() > 0);
            Noisy("tail").0.len()
        }
    } run(notes(|| _ = size(&Rock, Noisy("argument")))) == "tail local argument";

    temporaries_of_a_closures_body {
        #[dispatch] fn size(_: &dyn Shape, n: Noisy) -> usize;
    } run(notes(|| {
        add_method!(size, |_: &Rock, _n: Noisy| Noisy("tail").0.len());
        size(&Rock, Noisy("argument"));
    })) == "tail argument";

    a_tail_that_borrows_a_local_or_a_parameter {
        use std::cell::RefCell;
        #[dispatch] fn local(_: &dyn Shape) -> u8 { let cell = RefCell::new(1); *cell.borrow() }
        #[dispatch] fn given(_: &dyn Shape, cell: RefCell<u8>) -> u8;
    } run({
        add_method!(given, |_: &Rock, cell: RefCell<u8>| *cell.borrow());
        [local(&Rock), given(&Rock, RefCell::new(2))]
    }) == [1, 2];

    temporaries_in_next_methods_arguments {
        #[dispatch] fn size(_: &dyn Shape) -> usize;
        #[method(priority = -1)] fn size(_: &dyn Shape) -> usize { note("wider"); 1 }
        #[method] fn size(_: &Rock) -> usize {
            let sum = next_method!(&Noisy("temporary")) + { note("operand"); 1 };
            note("after");
            sum
        }
    } run(notes(|| _ = size(&Rock))) == "wider operand temporary after";

    a_value_moved_on_or_returned {
        #[dispatch] fn pass(_: Box<dyn Shape>, n: Noisy) -> Noisy;
        #[method(priority = -1)] fn pass(_: Box<dyn Shape>, n: Noisy) -> Noisy { n }
        #[method] fn pass(boxed: Box<Noisy>, n: Noisy) -> Noisy { let n = next_method!(boxed, n); note("back"); n }
    } run(notes(|| { let _kept = pass(Box::new(Noisy("boxed")), Noisy("kept")); note("caller") }))
        == "boxed back caller kept";

    shared_pointers_are_not_cloned {
        #[dispatch] fn counts(a: Rc<dyn Shape>, b: Arc<dyn Shape>) -> [usize; 2];
        #[method]
        fn counts(a: Rc<Rock>, b: Arc<dyn Shape>) -> [usize; 2] { [Rc::strong_count(&a), Arc::strong_count(&b)] }
    } run(counts(Rc::new(Rock), Arc::new(Rock))) == [1, 1];

    unwinding {
        #[dispatch] fn fail(a: Noisy, b: Box<dyn Shape>);
        #[method] fn fail(_: Noisy, _b: Box<Noisy>) { let _local = Noisy("local"); std::panic::panic_any(7u8) }
    } run(notes(|| {
        let payload = std::panic::catch_unwind(|| fail(Noisy("a"), Box::new(Noisy("b")))).unwrap_err();
        assert_eq!(payload.downcast_ref(), Some(&7u8));
    })) == "local b a";

    a_future_that_finishes {
        #[dispatch] async fn take(a: Noisy, b: Box<dyn Shape>, c: (Noisy, Noisy));
        #[method] async fn take(_: Noisy, _: Box<Noisy>, (_c, _): (Noisy, Noisy)) { pause().await; note("body") }
    } run(notes(|| {
        let future = take(Noisy("a"), Box::new(Noisy("b")), (Noisy("c"), Noisy("d")));
        note("made");
        block_on(future);
    })) == "made body c d b a";

    a_future_that_is_never_polled {
        #[dispatch] async fn take(_: Noisy, _: Box<dyn Shape>, _c: Noisy) { note("body") }
    } run(notes(|| {
        let future = take(Noisy("a"), Box::new(Noisy("b")), Noisy("c"));
        note("made");
        drop(future);
    })) == "made a b c";

    a_future_that_is_cancelled {
        #[dispatch] async fn take(a: Noisy, b: Box<dyn Shape>);
        #[method] async fn take(_: Noisy, _: Box<Noisy>) { let _local = Noisy("local"); pause().await; note("end") }
    } run(notes(|| {
        let future = std::pin::pin!(take(Noisy("a"), Box::new(Noisy("b"))));
        assert!(poll_once(future).is_pending());
        note("polled");
    })) == "polled local b a";

    a_future_with_a_rest_slice_that_is_never_polled {
        #[dispatch] async fn take(a: Noisy, b: Noisy, #[rest] more: &[&dyn Shape]) -> u8;
        #[method] async fn take(_: Noisy, _: Noisy, #[rest] _: &[&Rock]) -> u8 { 0 }
    } run(notes(|| { let _future = take(Noisy("a"), Noisy("b"), &[&Rock]); note("made") })) == "made a b";

    parameters_of_an_async_closure {
        #[dispatch] async fn take(a: Noisy, b: Box<dyn Shape>);
    } run(notes(|| {
        add_method!(take, async |_a: Noisy, _b: Box<Noisy>| { pause().await; note("body") });
        let future = take(Noisy("a"), Box::new(Noisy("b")));
        note("made");
        block_on(future);
    })) == "made body b a";

    a_closure_that_returns_a_future_starts_at_the_call {
        #[dispatch] async fn take(_: &dyn Shape, n: Noisy);
    } run(notes(|| {
        add_method!(take, |_: &Rock, _n: Noisy| { note("called"); async move { note("polled") } });
        let future = take(&Rock, Noisy("argument"));
        note("made");
        block_on(future);
    })) == "called argument made polled";

    a_closure_captures_only_the_field_that_it_names {
        #[dispatch] fn name(_: &dyn Shape) -> &'static str;
    } run(notes(|| {
        let pair = (Noisy("left"), Arc::new("right"));
        let _other_owner = pair.1.clone();
        add_method!(name, move |_: &Rock| *Arc::clone(&pair.1));
        drop(pair.0);
        note(name(&Rock));
    })) == "left right";
}
