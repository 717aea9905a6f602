//! Asking a program about its types and methods, as one does at Julia's prompt.
//!
//! The function `meet` has a gap and an ambiguity on purpose, to show how each is found and explained.
//!
//! ```text
//! cargo run --example explore
//! ```

mod support;

use multidispatch::{DispatchError, Type, check};
use std::io::{self, Write};
use std::process::ExitCode;
use zoo::{Animal, Cat, Dog, Fox, Mouse, meet};

// The declarations read best one to a line.
#[rustfmt::skip]
mod zoo {
    use multidispatch::{abstract_type, dispatch, method, subtype};

    #[abstract_type] pub trait Animal {}
    #[abstract_type] pub trait Pet: Animal {}
    #[abstract_type] pub trait Hunter: Animal {}

    #[subtype(Pet, Animal)] pub struct Dog;
    #[subtype(Pet, Hunter, Animal)] pub struct Cat;
    #[subtype(Hunter, Animal)] pub struct Fox;
    #[subtype(Animal)] pub struct Mouse;

    #[dispatch] pub fn meet(a: &dyn Animal, b: &dyn Animal) -> &'static str;
    #[method] fn meet(_: &dyn Hunter, _: &dyn Animal) -> &'static str { "stalks" }
    #[method] fn meet(_: &dyn Animal, _: &Dog) -> &'static str { "backs away" }
    #[method] fn meet(_: &Dog, _: &dyn Hunter) -> &'static str { "barks" }
    #[method] fn meet(_: &Cat, _: &Mouse) -> &'static str { "pounces" }
}

fn main() -> ExitCode {
    support::finish(tour(&mut io::stdout()), io::stderr())
}

fn tour(out: &mut impl Write) -> io::Result<()> {
    let sections = sections().map(|(title, code, result)| format!("== {title}: {code}\n{result}\n"));
    out.write_all(sections.join("\n").as_bytes())
}

/// A title, the code to write, and what it gives.
fn sections() -> [(&'static str, &'static str, String); 7] {
    let methods: Vec<_> = meet::methods().iter().map(ToString::to_string).collect();
    [
        ("The types", "Type::of::<dyn Animal>().tree()", Type::of::<dyn Animal>().tree().to_string()),
        ("The methods", "meet::methods()", methods.join("\n")),
        ("The method for one call", "meet::which(&Cat, &Mouse)", either(meet::which(&Cat, &Mouse))),
        ("The method for every call", "meet::matrix()", meet::matrix().to_string()),
        ("A call with no method", "meet::try_call(&Mouse, &Cat)", either(meet::try_call(&Mouse, &Cat))),
        ("An ambiguous call", "meet::try_call(&Fox, &Dog)", either(meet::try_call(&Fox, &Dog))),
        ("Both, found before any call", "check()", check().to_string()),
    ]
}

fn either(result: Result<impl ToString, DispatchError>) -> String {
    result.map_or_else(|error| error.to_string(), |value| value.to_string())
}

#[cfg(test)]
mod tests {
    use super::*;
    use multidispatch::ErrorKind;

    #[test]
    fn the_failing_calls_fail_as_their_titles_say() {
        assert_eq!(meet::try_call(&Mouse, &Cat).unwrap_err().kind(), ErrorKind::NoMethod);
        assert_eq!(meet::try_call(&Fox, &Dog).unwrap_err().kind(), ErrorKind::Ambiguous);
    }

    #[test]
    fn the_report_has_one_ambiguity_and_four_gaps() {
        let report = check();
        assert_eq!((report.ambiguities().len(), report.unhandled().len()), (1, 4));
    }

    #[test]
    fn each_section_shows_its_subject() {
        let [tree, methods, which, matrix, no_method, ambiguous, report] = sections().map(|(_, _, result)| result);
        assert_eq!(tree.matches("Cat").count(), 2, "a cat is under both its parents:\n{tree}");
        assert_eq!(methods.lines().count(), 4);
        assert!(which.starts_with("meet(Cat, Mouse) at "), "{which}");
        assert_eq!(matrix.matches("ambiguous").count(), 2, "a cat and a fox each meet a dog:\n{matrix}");
        assert!(no_method.contains("meet(Mouse, Cat)"), "{no_method}");
        assert!(ambiguous.contains("meet(Fox, Dog)"), "{ambiguous}");
        assert!(report.contains("meet(Animal, Dog)") && report.contains("meet(Dog, Mouse)"), "{report}");
    }
}
