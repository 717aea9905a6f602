//! Programs with many methods, each written out as a user would write it.

/// How a program's methods are spread. Each function has one for every pair of a first and a second type.
#[derive(Clone, Copy)]
pub struct Spread {
    pub functions: usize,
    pub firsts: usize,
    pub seconds: usize,
}

impl Spread {
    pub const fn new(functions: usize, firsts: usize, seconds: usize) -> Self {
        Self { functions, firsts, seconds }
    }

    pub fn methods(self) -> usize {
        self.functions * self.firsts * self.seconds
    }

    /// The abstract type `Shape`, the types `T0`, `T1`, … and the functions `meet0`, `meet1`, … with their methods.
    pub fn definitions(self) -> String {
        let types = each(self.firsts.max(self.seconds), |n| format!("#[subtype(Shape)]\nstruct T{n}(u64);\n"));
        let functions = each(self.functions, |function| {
            let methods = each(self.firsts * self.seconds, |pair| {
                let (a, b) = (pair / self.seconds, pair % self.seconds);
                let body = body(function * self.firsts * self.seconds + pair, "b");
                format!("#[method]\nfn meet{function}(a: &T{a}, b: &T{b}) -> u64 {{ {body} }}\n")
            });
            format!("#[dispatch]\nfn meet{function}(a: &dyn Shape, b: &dyn Shape) -> u64;\n{methods}")
        });
        format!(
            "use multidispatch::{{abstract_type, dispatch, method, subtype}};\n\
             #[abstract_type]\ntrait Shape {{}}\n{types}{functions}"
        )
    }
}

/// A program with a method for each pair of so many types, which prints the sum of their results.
pub fn dispatched(types: usize) -> String {
    Spread::new(1, types, types).definitions() + &main(types, "meet0(a, b)")
}

/// The same program with a generic function, of which it calls so many instances.
pub fn block(types: usize, instances: usize) -> String {
    let methods = each(types * types, |pair| {
        let (a, b, body) = (pair / types, pair % types, body(pair, "b"));
        format!("#[method]\nfn meet<const N: u64>(a: &T{a}, b: &T{b}) -> u64 {{ N + ({body}) }}\n")
    });
    format!(
        "{}#[dispatch]\nmod block {{\nuse super::*;\n#[dispatch]\n\
         pub fn meet<const N: u64>(a: &dyn Shape, b: &dyn Shape) -> u64;\n{methods}}}\n{}",
        Spread::new(0, types, types).definitions(),
        main(types, &(each(instances, |n| format!("block::meet::<{n}>(a, b) + ")) + "0")),
    )
}

/// The same program as a visitor.
pub fn visitor(types: usize) -> String {
    let declarations = each(types, |a| format!("    fn visit{a}(&self, a: &T{a}) -> u64;\n"));
    let accept = "fn accept(&self, b: &dyn Shape) -> u64";
    let implementations = each(types, |b| {
        let visits =
            each(types, |a| format!("    fn visit{a}(&self, a: &T{a}) -> u64 {{ {} }}\n", body(a * types + b, "self")));
        format!("struct T{b}(u64);\nimpl Shape for T{b} {{\n    {accept} {{ b.visit{b}(self) }}\n{visits}}}\n")
    });
    format!("trait Shape {{\n    {accept};\n{declarations}}}\n{implementations}{}", main(types, "a.accept(b)"))
}

fn body(method: usize, second: &str) -> String {
    format!("(a.0 + {}) ^ {second}.0", method + 1)
}

fn main(types: usize, call: &str) -> String {
    let values = each(types, |n| format!("&T{n}({n}), "));
    format!(
        "fn main() {{
    let shapes: [&dyn Shape; {types}] = std::hint::black_box([{values}]);
    let mut sum = 0;
    for a in shapes {{
        for b in shapes {{
            sum += {call};
        }}
    }}
    println!(\"{{sum}}\");
}}\n"
    )
}

pub fn each(count: usize, text: impl Fn(usize) -> String) -> String {
    (0..count).map(text).collect()
}
