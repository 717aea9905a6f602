use expect_test::expect;
use multidispatch::{Tree, Type, abstract_type, subtype};

#[abstract_type]
trait Thing {}
#[abstract_type]
trait Container<T>: Thing {}
#[abstract_type]
trait Größe: Thing {}

#[subtype(Container<f64>, Größe, Thing, T in [f64], N in [2])]
struct Point<T, const N: usize>([T; N]);
#[subtype(Größe, Thing)]
struct 長さ;
#[subtype(Thing, C in ['"', '\\', '#'])]
struct Glyph<const C: char>;
#[subtype(Thing)]
struct __Private__;

#[subtype(T in [&'static str, [u8; 4], (*const u8, *mut u8), fn(u8) -> u8])]
impl<T> Thing for T {}

fn tree() -> Tree {
    Type::of::<dyn Thing>().tree()
}

#[test]
fn in_text_a_type_with_two_parents_shows_under_both() {
    expect![[r#"
        Thing
        ├── &str
        ├── (*const u8, *mut u8)
        ├── Container<f64>
        │   └── Point<f64, 2>
        ├── Glyph<'"'>
        ├── Glyph<'#'>
        ├── Glyph<'\\'>
        ├── Größe
        │   ├── Point<f64, 2>
        │   └── 長さ
        ├── [u8; 4]
        ├── __Private__
        └── fn(u8) -> u8"#]]
    .assert_eq(&tree().to_string());
}

#[test]
fn in_dot_names_stay_text() {
    expect![[r#"
        digraph types {
            n0 [label="&amp;str", shape=box];
            n1 [label="(*const u8, *mut u8)", shape=box];
            n2 [label="Container<f64>", shape=ellipse];
            n3 [label="Glyph<'\"'>", shape=box];
            n4 [label="Glyph<'#'>", shape=box];
            n5 [label="Glyph<'\\\\'>", shape=box];
            n6 [label="Größe", shape=ellipse];
            n7 [label="Point<f64, 2>", shape=box];
            n8 [label="Thing", shape=ellipse];
            n9 [label="[u8; 4]", shape=box];
            n10 [label="__Private__", shape=box];
            n11 [label="fn(u8) -> u8", shape=box];
            n12 [label="長さ", shape=box];
            n2 -> n7;
            n6 -> n7;
            n6 -> n12;
            n8 -> n0;
            n8 -> n1;
            n8 -> n2;
            n8 -> n3;
            n8 -> n4;
            n8 -> n5;
            n8 -> n6;
            n8 -> n9;
            n8 -> n10;
            n8 -> n11;
        }
    "#]]
    .assert_eq(&tree().to_dot());
}

#[test]
fn in_mermaid_names_stay_text() {
    expect![[r##"
        flowchart TD
            n0["#38;str"]
            n1["#40;#42;const u8, #42;mut u8#41;"]
            n2(["Container#60;f64#62;"])
            n3["Glyph#60;#39;#34;#39;#62;"]
            n4["Glyph#60;#39;#35;#39;#62;"]
            n5["Glyph#60;#39;#92;#92;#39;#62;"]
            n6(["Größe"])
            n7["Point#60;f64, 2#62;"]
            n8(["Thing"])
            n9["#91;u8#59; 4#93;"]
            n10["#95;#95;Private#95;#95;"]
            n11["fn#40;u8#41; #45;#62; u8"]
            n12["長さ"]
            n2 --> n7
            n6 --> n7
            n6 --> n12
            n8 --> n0
            n8 --> n1
            n8 --> n2
            n8 --> n3
            n8 --> n4
            n8 --> n5
            n8 --> n6
            n8 --> n9
            n8 --> n10
            n8 --> n11
    "##]]
    .assert_eq(&tree().to_mermaid());
}

#[test]
fn a_concrete_type_is_its_whole_tree() {
    assert_eq!(Type::of::<長さ>().tree().to_string(), "長さ");
}
