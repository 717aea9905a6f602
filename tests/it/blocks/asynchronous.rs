//! Async functions in a block.

use super::stores::*;
use crate::support::{Log, NO_METHOD, assert_calls, block_on, kind, panic_text, pause};
use crate::zoo::*;
use multidispatch::{add_method, dispatch, method};
use std::fmt::Write;
use std::rc::Rc;
use std::thread;

#[dispatch]
mod ops {
    use super::*;
    #[dispatch]
    pub async fn fetch<T: Copy + Send + Sync>(store: &(dyn Store<T> + Sync)) -> T;
    #[method]
    async fn fetch<T: Copy + Send + Sync>(pair: &Pair<T>) -> T {
        pause().await;
        pair.1
    }
}

#[test]
fn a_generic_future_is_send() {
    let future = ops::fetch(&Pair('a', 'b'));
    assert_eq!(thread::scope(|scope| scope.spawn(|| block_on(future)).join().unwrap()), 'b');
}

#[test]
fn the_call_selects_before_any_poll() {
    assert!(panic_text(|| ops::fetch(&One(1u16))).contains("fetch::<u16>(One<u16>)"));
    assert_eq!(kind(block_on(ops::fetch::try_call(&One(1u16)))), NO_METHOD);
}

#[test]
fn an_instance_takes_async_methods_from_outside_and_at_run_time() {
    #[method(of = ops::fetch::<i8>)]
    async fn negated(pair: &Pair<i8>) -> i8 {
        -next_method!(pair).await
    }
    add_method!(ops::fetch::<i8>, async |one: &One<i8>| one.0);
    assert_calls!(block_on(ops::fetch(&Pair(1i8, 2))) => -2, block_on(ops::fetch(&One(3i8))) => 3);
}

#[test]
fn a_future_holds_self_and_a_borrowed_writer() {
    struct Speaker<W>(W);
    #[dispatch]
    impl<W: Write + Send> Speaker<W> {
        #[dispatch]
        async fn say(&mut self, animal: &(dyn Animal + Sync)) -> &mut W {
            pause().await;
            self.0.write_str(animal.sound()).unwrap();
            &mut self.0
        }
        #[method]
        async fn say(&mut self, wolf: &Wolf) -> &mut W {
            self.say(&Dog).await;
            next_method!(self, wolf).await
        }
    }
    let mut text = String::new();
    block_on(Speaker(&mut text).say(&Wolf)).push('!');
    assert_eq!(text, "woofhowl!");
}

#[test]
fn a_local_future_takes_what_is_not_send_and_drops_it_unpolled() {
    #[dispatch]
    mod local {
        use super::*;
        #[dispatch(?Send)]
        pub async fn echo<V>(_: &dyn Being, value: V) -> V {
            value
        }
    }
    assert_eq!(*block_on(local::echo(&Dog, Rc::new(1))), 1);
    let log = Log::default();
    drop(local::echo(&Dog, log.guard("value")));
    assert_eq!(log.take(), ["value"]);
}
