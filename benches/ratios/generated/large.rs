//! A program shaped like a compiler: hundreds of types, in a few families, and functions of few methods.

use super::package::{Package, Profile};
use super::source::each;
use crate::bench::Bench;
use crate::row::{Figure, Unit};

const FAMILIES: usize = 8;
/// How many methods of each function are for concrete types.
const SPECIAL: usize = 8;
const KIB: f64 = 1024.0;

pub fn run(bench: &mut Bench) {
    for (types, scale) in [(400, 1.0), (4000, 10.0)] {
        let mut answers = None;
        let mut answer = |question: &str| -> f64 {
            let run = || Package::ours(&format!("large-{types}"), &source(types)).run(Profile::Release);
            let mut lines = answers.get_or_insert_with(run).lines();
            lines.find_map(|line| line.strip_prefix(question)?.strip_prefix('=')?.parse().ok()).expect(question)
        };
        for (question, most) in [("the first function", 1024.0), ("one", 64.0), ("two", 160.0), ("three", 512.0)] {
            let case = format!("{types} types/heap for {question}");
            bench.measure(&case, || [Figure::new(Unit::Bytes, answer(question)).at_most(most * scale * KIB)]);
        }
        for (question, rival, most) in [
            ("a new pair", "one virtual call", Some(10.0)),
            ("a pair", "one virtual call", Some(1.6)),
            ("a pair", "visitor", None),
            ("a triple", "one virtual call", Some(2.0)),
        ] {
            bench.measure(&format!("{types} types/{question}"), || {
                [Figure::new(Unit::Nanoseconds, answer(question)).against(rival, answer(rival)).at_most(most)]
            });
        }
    }
    bench.note(
        "Each function has a fallback, 8 methods on abstract types and 8 on concrete ones. Calls are shuffled. The heap \
         is that of a function of so many arguments, once it has met every type. A new pair is the mean over all pairs.",
    );
}

fn source(types: usize) -> String {
    let families = each(FAMILIES, |family| format!("#[abstract_type]\ntrait F{family}: Node {{}}\n"));
    let functions =
        [("first", 1), ("one", 1), ("two", 2), ("three", 3)].map(|(name, arity)| function(name, arity, types));
    let makers = each(types, |n| format!("m{n}::make, "));
    format!(
        "{}\nmod heap {{\n{}}}\n#[allow(dead_code)]\nmod timing {{\n{}}}\n{}{families}{}{}\
         static MAKERS: [fn() -> Box<dyn Node>; {types}] = [{makers}];\n",
        include_str!("programs/large.rs"),
        include_str!("../heap.rs"),
        include_str!("../timing.rs"),
        node_trait(types),
        each(types, |n| module(n, types)),
        functions.concat(),
    )
}

/// The type that a method on concrete types takes at a position.
fn special(method: usize, position: usize, types: usize) -> usize {
    (method * 47 + position * 113 + 5) % types
}

/// The family that a method on abstract types takes at a position.
fn family(method: usize, position: usize) -> usize {
    (method + position * (2 * method + 3)) % FAMILIES
}

fn function(name: &str, arity: usize, types: usize) -> String {
    let define = |attribute: &str, result: usize, ty: &dyn Fn(usize) -> String| {
        let parameters = each(arity, |position| format!("_: &{}, ", ty(position)));
        format!("#[{attribute}]\nfn {name}({parameters}) -> u64 {{ black_box({result}) }}\n")
    };
    let on_families = |method| define("method", 1 + method, &|position| format!("dyn F{}", family(method, position)));
    let on_types =
        |method| define("method", 100 + method, &|position| format!("m{}::T", special(method, position, types)));
    define("dispatch", 0, &|_| "dyn Node".into()) + &each(FAMILIES, on_families) + &each(SPECIAL, on_types)
}

/// The visitor does what `two` does. It has a method for each family and each special type, not for every type.
fn node_trait(types: usize) -> String {
    let on_families =
        each(FAMILIES, |method| format!("    fn after_family{method}(&self) -> u64 {{ black_box(0) }}\n"));
    let on_types = each(SPECIAL, |method| {
        let family = special(method, 0, types) % FAMILIES;
        format!("    fn after_type{method}(&self) -> u64 {{ self.after_family{family}() }}\n")
    });
    format!(
        "#[abstract_type]\ntrait Node {{\n    fn value(&self) -> u64;\n    fn accept(&self, other: &dyn Node) -> u64;\n\
         {on_families}{on_types}}}\n"
    )
}

/// A table of pointers lies beside each type's vtables, as other data would in a real program.
fn module(n: usize, types: usize) -> String {
    let own = n % FAMILIES;
    let visit = (0..SPECIAL).find(|&method| special(method, 0, types) == n);
    let visit = visit.map_or(format!("after_family{own}"), |method| format!("after_type{method}"));
    let visits = |name: &str, first: usize, count: usize, takes: &dyn Fn(usize) -> bool| -> String {
        let visit = |method| format!("fn after_{name}{method}(&self) -> u64 {{ black_box({}) }}\n", first + method);
        (0..count).filter(|&method| takes(method)).map(visit).collect()
    };
    let visits = visits("family", 1, FAMILIES, &|method| family(method, 1) == own)
        + &visits("type", 100, SPECIAL, &|method| special(method, 1, types) == n);
    let padding = 16 + n * 7919 % 384;
    format!(
        "mod m{n} {{
    use super::*;
    #[subtype(F{own})]
    pub struct T(u64);
    #[subtype]
    impl Node for T {{
        fn value(&self) -> u64 {{ self.0 ^ {n} }}
        fn accept(&self, other: &dyn Node) -> u64 {{ other.{visit}() }}
        {visits}
    }}
    pub fn make() -> Box<dyn Node> {{
        black_box(&const {{ [&{n}usize; {padding}] }});
        Box::new(T({n} * 3))
    }}
}}\n"
    )
}
