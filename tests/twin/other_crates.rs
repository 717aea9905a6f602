//! Other crates' attributes behave as on plain items, above ours or below.

crate::harness::twin! {
    instrument_on_a_method {
        #[dispatch] fn above(_: &dyn Shape, depth: u8) -> String;
        #[tracing::instrument] #[method] fn above(rock: &Rock, depth: u8) -> String { spans() }
        #[dispatch] fn below(_: &dyn Shape, depth: u8) -> String;
        #[method] #[tracing::instrument] fn below(rock: &Rock, depth: u8) -> String { spans() }
    } run(traced(|| [above(&Rock, 1), below(&Rock, 1)])) == ["above(rock, depth)", "below(rock, depth)"];

    instrument_on_a_declaration_with_a_body {
        #[tracing::instrument] #[dispatch] fn above(shape: &dyn Shape, depth: u8) -> String { spans() }
        #[dispatch] #[tracing::instrument] fn below(shape: &dyn Shape, depth: u8) -> String { spans() }
    } run(traced(|| [above(&Rock, 1), below(&Rock, 1)])) == ["above(shape, depth)", "below(shape, depth)"];

    instrument_on_a_declaration_covers_its_methods {
        only_ours! {
            #[dispatch] #[tracing::instrument(skip(shape))] fn now(shape: &dyn Shape, depth: u8) -> String;
            #[method] fn now(_: &Rock, _: u8) -> String { spans() }
            #[dispatch] #[tracing::instrument(skip(shape))] async fn later(shape: &dyn Shape, depth: u8) -> String;
            #[method] async fn later(_: &Rock, _: u8) -> String { pause().await; spans() }
        }
        only_plain! {
            #[tracing::instrument(skip(_shape))] fn now(_shape: &Rock, depth: u8) -> String { spans() }
            #[tracing::instrument(skip(_shape))]
            async fn later(_shape: &Rock, depth: u8) -> String { pause().await; spans() }
        }
    } run(traced(|| [now(&Rock, 1), block_on(later(&Rock, 1))])) == ["now(depth)", "later(depth)"];

    instrument_reads_parameters {
        #[dispatch]
        #[tracing::instrument(skip(shape), fields(text = ?shape, sum = x + y))]
        fn place(shape: &dyn Shape, x: u8, y: u8) -> String { spans() }
    } run(traced(|| place(&Rock, 1, 2))) == "place(x, y, text, sum)";

    instrument_on_async_bodies {
        #[dispatch] #[tracing::instrument(skip_all)]
        async fn fallback(_: &dyn Shape) -> String { pause().await; spans() }
        #[dispatch] async fn above(_: &dyn Shape) -> String;
        #[tracing::instrument] #[method] async fn above(rock: &Rock) -> String { pause().await; spans() }
        #[dispatch] async fn below(_: &dyn Shape) -> String;
        #[method] #[tracing::instrument] async fn below(rock: &Rock) -> String { pause().await; spans() }
    } run(traced(|| block_on(async { [fallback(&Rock).await, above(&Rock).await, below(&Rock).await, spans()] })))
        == ["fallback()", "above(rock)", "below(rock)", ""];

    instrument_on_listed_and_named_methods {
        #[dispatch] fn listed(_: &dyn Any) -> String;
        #[method(T in [u8, i8])] #[tracing::instrument] fn listed<T: Debug>(n: &T) -> String { spans() }
        #[dispatch] fn named(_: &dyn Shape) -> String;
        #[method(of = named)] #[tracing::instrument] fn of_rock(rock: &Rock) -> String { spans() }
    } run(traced(|| [listed(&0u8), either!(named, of_rock)(&Rock)])) == ["listed(n)", "of_rock(rock)"];

    instrument_around_next_method_and_recursion {
        #[dispatch] fn dig(_: &dyn Shape, depth: u8) -> Result<String, u8>;
        #[method(priority = -1)] fn dig(_: &dyn Shape, _: u8) -> Result<String, u8> { Ok(spans()) }
        #[method] #[tracing::instrument(skip(rock), err, ret)] fn dig(rock: &Rock, depth: u8) -> Result<String, u8> {
            if depth == 0 { next_method!(rock, 0) } else { dig(rock, depth - 1) }
        }
    } run(traced(|| dig(&Rock, 1).unwrap())) == "dig(depth) > dig(depth)";

    instrument_inside_cfg_attr {
        #[dispatch] fn on(_: &dyn Shape) -> String;
        #[method] #[cfg_attr(true, tracing::instrument)] fn on(rock: &Rock) -> String { spans() }
        #[dispatch] #[cfg_attr(false, tracing::instrument)] fn off(_: &dyn Shape) -> String { spans() }
    } run(traced(|| [on(&Rock), off(&Rock)])) == ["on(rock)", ""];

    instrument_in_a_trait_and_an_impl {
        #[abstract_type]
        trait Traced { #[tracing::instrument(skip(self))] fn trace(&self, n: u8) -> String { spans() } }
        #[subtype] impl Traced for Rock {}
        #[subtype(T in [u8])]
        impl<T: Debug + 'static> Traced for Vec<T> {
            #[tracing::instrument] fn trace(&self, n: u8) -> String { spans() }
        }
    } run(traced(|| [Rock.trace(1), vec![0u8].trace(1)])) == ["trace(n)", "trace(self, n)"];

    typetag_below {
        #[abstract_type] #[typetag::serde(tag = "kind")] trait Event: Debug {}
        #[derive(Debug, serde::Serialize, serde::Deserialize)] struct Click { x: u8 }
        #[subtype] #[typetag::serde] impl Event for Click {}
    } run({
        let json = serde_json::to_string(&Click { x: 1 } as &dyn Event).unwrap();
        (format!("{:?}", serde_json::from_str::<Box<dyn Event>>(&json).unwrap()), json)
    }) == ("Click { x: 1 }", r#"{"kind":"Click","x":1}"#);

    typetag_above {
        #[typetag::serde(tag = "kind")] #[abstract_type] trait Event: Debug {}
        #[derive(Debug, serde::Serialize, serde::Deserialize)] struct Click { x: u8 }
        #[typetag::serde(name = "click")] #[subtype] impl Event for Click {}
    } run({
        let json = serde_json::to_string(&Click { x: 1 } as &dyn Event).unwrap();
        (format!("{:?}", serde_json::from_str::<Box<dyn Event>>(&json).unwrap()), json)
    }) == ("Click { x: 1 }", r#"{"kind":"click","x":1}"#);

    typetag_on_a_listed_impl {
        #[abstract_type] #[typetag::serde] trait Field: Debug {}
        only_ours! { #[subtype(T in [bool, String])] #[typetag::serde] impl<T> Field for T {} }
        only_plain! { #[typetag::serde] impl Field for bool {} #[typetag::serde] impl Field for String {} }
    } run({
        let json = serde_json::to_string(&[&true as &dyn Field, &String::from("a")]).unwrap();
        (format!("{:?}", serde_json::from_str::<Vec<Box<dyn Field>>>(&json).unwrap()), json)
    }) == (r#"[true, "a"]"#, r#"[{"bool":true},{"String":"a"}]"#);

    typetag_on_an_open_impl {
        #[abstract_type] #[typetag::serialize] trait Field {}
        #[subtype(impl Field, where T: serde::Serialize)] #[derive(serde::Serialize)] struct Cell<T>(T);
        #[subtype] #[typetag::serialize] impl<T: serde::Serialize + 'static> Field for Cell<T> {}
    } run(serde_json::to_string(&Cell(3) as &dyn Field).unwrap()) == r#"{"Cell":3}"#;

    derives_and_their_helpers {
        #[subtype(Shape)] #[derive(Debug, serde::Serialize)] #[serde(rename_all = "UPPERCASE")]
        struct Below { x: u8, #[serde(rename = "why")] y: u8 }
        #[derive(Debug, Default, serde::Serialize)] #[subtype(Shape)] #[serde(rename_all = "lowercase")]
        enum Above { #[default] First }
    } run(serde_json::to_string(&(Below { x: 1, y: 2 }, Above::default())).unwrap()) == r#"[{"X":1,"why":2},"first"]"#;

    async_trait_below {
        #[abstract_type] #[async_trait::async_trait] trait Job: Sync {
            async fn cost(&self, text: &str) -> usize;
            async fn twice(&self) -> usize { 2 * self.cost("abc").await }
        }
        #[subtype] #[async_trait::async_trait] impl Job for Rock {
            async fn cost(&self, text: &str) -> usize { pause().await; text.len() }
        }
    } run(block_on(<dyn Job>::twice(&Rock))) == 6;

    async_trait_above {
        #[async_trait::async_trait(?Send)] #[abstract_type] trait Job {
            async fn cost(&self, n: Rc<u8>) -> u8;
            async fn twice(&self) -> u8 { 2 * self.cost(Rc::new(3)).await }
        }
        #[async_trait::async_trait(?Send)] #[subtype] impl Job for Rock {
            async fn cost(&self, n: Rc<u8>) -> u8 { pause().await; *n }
        }
    } run(block_on(<dyn Job>::twice(&Rock))) == 6;

    async_trait_on_listed_and_open_impls {
        #[abstract_type] #[async_trait::async_trait] trait Job { async fn cost(&self) -> usize; }
        #[subtype(T in [u16])] #[async_trait::async_trait]
        impl<T: Sync + 'static> Job for Vec<T> { async fn cost(&self) -> usize { size_of::<T>() } }
        #[async_trait::async_trait] #[subtype(T in [u32])]
        impl<T: Sync + 'static> Job for Option<T> { async fn cost(&self) -> usize { size_of::<T>() } }
        #[subtype(impl Job, where T: Sync)] struct Open<T>(T);
        #[subtype] #[async_trait::async_trait]
        impl<T: Sync + 'static> Job for Open<T> { async fn cost(&self) -> usize { size_of::<Self>() } }
    } run([&vec![0u16] as &dyn Job, &Some(0u32), &Open(0u64)].map(|job| block_on(job.cost()))) == [2, 4, 8];

    async_trait_with_instrument {
        #[abstract_type] #[async_trait::async_trait] trait Job { async fn work(&self) -> String; }
        #[subtype] #[async_trait::async_trait] impl Job for Rock {
            #[tracing::instrument] async fn work(&self) -> String { pause().await; spans() }
        }
    } run(traced(|| block_on(<dyn Job>::work(&Rock)))) == "work(self)";
}
