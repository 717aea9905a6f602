//! Compiles one source twice.
//!
//! ```text
//! twin! {
//!     name_of_the_test { items } run(expression) == expected;
//! }
//! ```
//!
//! The module `ours` gets the items untouched, with their own spans and hygiene. A case that is about fragments defines
//! its own `macro_rules!`, so they reach our attributes as they do from a user's macro.
//!
//! The module `plain` gets the same items with these changes:
//!
//! | Written | As plain Rust |
//! |---|---|
//! | One of our attributes, or any `#[cfg_attr(test, …)]` | Nothing. A marked parameter list needs a `->` after it. |
//! | `#[dispatch] fn f(…);` | Nothing, so the one method named `f` is the function |
//! | `#[method(priority = -1)] fn f` | `fn next_method`, which `next_method!` calls |
//! | `add_method!(f, closure)` | `let f = closure` |
//! | `only_ours! { … }`, `only_plain! { … }`, `either!(ours, plain)` | What they say, for code that has no twin |
//!
//! The expression runs in both modules, and the `Debug` texts of its two values must be that of `expected`.

macro_rules! twin {
    ($($(#[$attribute:meta])* $name:ident { $($items:tt)* } run($run:expr) == $expected:expr;)*) => {$(
        $(#[$attribute])*
        mod $name {
            mod ours {
                #[allow(unused_imports)]
                use crate::{harness::ours::*, support::*};
                $($items)*
                pub(super) fn observe() -> ::std::string::String { ::std::format!("{:?}", $run) }
            }

            mod plain {
                #[allow(unused_imports)]
                use crate::{harness::plain::*, support::*};
                crate::harness::strip! { [] [] $($items)* }
                pub(super) fn observe() -> ::std::string::String { ::std::format!("{:?}", $run) }
            }

            #[test]
            fn agrees() {
                let plain = plain::observe();
                assert_eq!(plain, format!("{:?}", $expected), "plain Rust (left) is not what the case expects");
                assert_eq!(ours::observe(), plain, "our attributes (left) differ from plain Rust");
            }
        }
    )*};
}

/// Takes the groups that it is inside, the tokens that are done, and those that are not.
macro_rules! strip {
    // Looks ahead for a declaration's body.
    (@declaration $up:tt [$($done:tt)*] [$($head:tt)*] ; $($rest:tt)*) => {
        crate::harness::strip! { $up [$($done)* #[cfg(false)] $($head)*;] $($rest)* }
    };
    (@declaration $up:tt $done:tt [$($head:tt)*] { $($body:tt)* } $($rest:tt)*) => {
        crate::harness::strip! { $up $done $($head)* { $($body)* } $($rest)* }
    };
    (@declaration $up:tt $done:tt [$($head:tt)*] $next:tt $($rest:tt)*) => {
        crate::harness::strip! { @declaration $up $done [$($head)* $next] $($rest)* }
    };

    ($up:tt $done:tt #[$(::)? multidispatch::$($attribute:tt)*] $($rest:tt)*) => {
        crate::harness::strip! { $up $done #[$($attribute)*] $($rest)* }
    };
    ($up:tt $done:tt #[dispatch $($options:tt)?] $($rest:tt)*) => {
        crate::harness::strip! { @declaration $up $done [] $($rest)* }
    };
    ($up:tt $done:tt #[method(priority = -1)] $(#$attribute:tt)* fn $name:ident $($rest:tt)*) => {
        crate::harness::strip! { $up $done $(#$attribute)* fn next_method $($rest)* }
    };
    ($up:tt $done:tt #[method(priority = -1)] async fn $name:ident $($rest:tt)*) => {
        crate::harness::strip! { $up $done async fn next_method $($rest)* }
    };
    ($up:tt $done:tt #[method $($_:tt)?] $($rest:tt)*) => { crate::harness::strip! { $up $done $($rest)* } };
    ($up:tt $done:tt #[abstract_type] $($rest:tt)*) => { crate::harness::strip! { $up $done $($rest)* } };
    ($up:tt $done:tt #[subtype $($_:tt)?] $($rest:tt)*) => { crate::harness::strip! { $up $done $($rest)* } };
    ($up:tt $done:tt #[plain] $($rest:tt)*) => { crate::harness::strip! { $up $done $($rest)* } };
    ($up:tt $done:tt #[rest] $($rest:tt)*) => { crate::harness::strip! { $up $done $($rest)* } };
    ($up:tt $done:tt #[one_of $_:tt] $($rest:tt)*) => { crate::harness::strip! { $up $done $($rest)* } };
    ($up:tt $done:tt #[cfg_attr(test, $($_:tt)*)] $($rest:tt)*) => { crate::harness::strip! { $up $done $($rest)* } };

    // Enters a group. The parentheses of a call are left alone, since new ones would move it to the line of `twin!`.
    ($up:tt $done:tt { $($inside:tt)* } $($rest:tt)*) => {
        crate::harness::strip! { [{} $up $done $($rest)*] [] $($inside)* }
    };
    ($up:tt $done:tt ($($inside:tt)*) -> $($rest:tt)*) => {
        crate::harness::strip! { [() $up $done -> $($rest)*] [] $($inside)* }
    };
    ($up:tt [$($done:tt)*] $next:tt $($rest:tt)*) => { crate::harness::strip! { $up [$($done)* $next] $($rest)* } };

    // Leaves a group.
    ([{} $up:tt [$($done:tt)*] $($rest:tt)*] [$($inside:tt)*]) => {
        crate::harness::strip! { $up [$($done)* { $($inside)* }] $($rest)* }
    };
    ([() $up:tt [$($done:tt)*] $($rest:tt)*] [$($inside:tt)*]) => {
        crate::harness::strip! { $up [$($done)* ($($inside)*)] $($rest)* }
    };
    ([] [$($done:tt)*]) => { $($done)* };
}

macro_rules! keep {
    ($($tokens:tt)*) => { $($tokens)* };
}

macro_rules! discard {
    ($($tokens:tt)*) => {};
}

pub(crate) use {discard, keep, strip, twin};

pub mod ours {
    macro_rules! either {
        ($ours:expr, $plain:expr) => {
            $ours
        };
    }

    pub(crate) use super::{discard as only_plain, keep as only_ours};
    pub(crate) use either;
    pub use multidispatch::{abstract_type, add_method, dispatch, method, subtype};
}

pub mod plain {
    macro_rules! either {
        ($ours:expr, $plain:expr) => {
            $plain
        };
    }

    macro_rules! add_method {
        ($function:ident, $($closure:tt)*) => { let $function = $($closure)*; };
    }

    macro_rules! call_next {
        ($($argument:tt)*) => { self::next_method($($argument)*) };
    }

    pub(crate) use super::{discard as only_ours, keep as only_plain};
    pub(crate) use {add_method, call_next as next_method, either};
}

twin! {
    only_our_half_dispatches {
        #[dispatch] fn name(_: &dyn Shape) -> &'static str { "shape" }
        #[method(of = name)] fn rock(_: &Rock) -> &'static str { "rock" }
    } run([name(&Rock) == either!("rock", "shape"), rock(&Rock) == "rock"]) == [true; 2];

    both_halves_keep_their_lines {
        fn first() -> u32 { Location::caller().line() }
        fn second() -> u32 { Location::caller().line() }
    } run([line!() - first(), line!() - second()]) == [2, 1];
}
