//! `async fn`.

use crate::support::{Guard, Log, NO_METHOD, assert_calls, block_on, kind, panic_text, pause};
use crate::zoo::*;
use multidispatch::{add_method, dispatch, method};
use std::rc::Rc;
use std::task::{Context, Waker};
use std::thread;

#[test]
fn a_future_borrows_its_arguments_and_moves_to_another_thread() {
    #[dispatch]
    async fn graze<'a>(eater: &'a mut (dyn Being + Send), food: &(dyn Being + Sync), times: u32) -> &'a u32;
    #[method]
    async fn graze<'a>(sheep: &'a mut Sheep, food: &(dyn Edible + Sync), times: u32) -> &'a u32 {
        pause().await;
        sheep.0 += times * food.calories();
        &sheep.0
    }
    let mut sheep = Sheep(1);
    for expected in [7, 13] {
        let future = graze(&mut sheep, &Grass(2), 3);
        assert_eq!(thread::scope(|scope| *scope.spawn(|| block_on(future)).join().unwrap()), expected);
    }
}

#[test]
fn the_call_selects_and_the_first_poll_runs() {
    #[dispatch]
    async fn visit(being: &(dyn Being + Sync), log: &Log);
    #[method]
    async fn visit(_: &(dyn Animal + Sync), log: &Log) {
        log.push("compiled");
    }
    let log = Log::default();
    let (plain, tried, failed) = (visit(&Dog, &log), visit::try_call(&Dog, &log), visit::try_call(&Grass(1), &log));
    assert!(panic_text(|| visit(&Grass(1), &log)).contains("visit(Grass)"));
    add_method!(visit, async |_: &Dog, log: &Log| log.push("added"));
    add_method!(visit, async |_: &Grass, log: &Log| log.push("added"));
    log.push("called");

    block_on(plain);
    assert_eq!([kind(block_on(tried)), kind(block_on(failed))], [None, NO_METHOD]);
    block_on(visit(&Dog, &log));
    assert_eq!(log.take(), ["called", "compiled", "compiled", "added"]);
}

#[test]
fn a_local_future_holds_what_is_not_send() {
    #[dispatch(?Send)]
    async fn noise(_: Rc<dyn Being>) -> &'static str {
        "silence"
    }
    #[method]
    async fn noise(animal: Rc<dyn Animal>) -> &'static str {
        pause().await;
        animal.sound()
    }
    assert_calls!([block_on(noise(Rc::new(Cat))), block_on(noise(Rc::new(Grass(1))))] => ["meow", "silence"]);
}

#[test]
fn a_future_that_is_dropped_drops_its_arguments_once() {
    #[dispatch]
    async fn hold(being: Box<dyn Being + Send>, guard: Guard);
    #[method]
    async fn hold(_: Box<Dog>, _guard: Guard) {
        pause().await;
    }
    let log = Log::default();
    drop(hold(Box::new(Dog), log.guard("unpolled")));
    drop(hold::try_call(Box::new(Cat), log.guard("failed")));
    let mut suspended = Box::pin(hold(Box::new(Dog), log.guard("suspended")));
    assert!(suspended.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_pending());
    assert_eq!(log.take(), ["unpolled", "failed"]);
    drop(suspended);
    assert_eq!(log.take(), ["suspended"]);
}

#[test]
fn a_narrowed_slice_lives_across_a_pause() {
    #[dispatch]
    async fn total(#[rest] all: &[&(dyn Being + Sync)]) -> u32;
    #[method]
    async fn total(first: &Sheep, #[rest] more: &[&(dyn Edible + Sync)]) -> u32 {
        pause().await;
        first.0 + more.iter().map(|food| food.calories()).sum::<u32>()
    }
    for length in 0..20 {
        let mut all = vec![&Grass(2) as &(dyn Being + Sync); length + 1];
        all[0] = &Sheep(1);
        assert_calls!(block_on(total(&all)) as usize => 1 + 2 * length);
    }
}

#[test]
fn symmetric_next_method_and_invoke_are_awaited() {
    #[dispatch]
    async fn meet(a: &(dyn Being + Sync), b: &(dyn Being + Sync)) -> String {
        pause().await;
        format!("{a:?} {b:?}")
    }
    #[method(symmetric)]
    async fn meet(dog: &Dog, other: &(dyn Hunter + Sync)) -> String {
        next_method!(dog, other).await + ", " + &try_next_method!(other, dog).await.unwrap()
    }
    assert_calls! {
        block_on(meet(&Wolf, &Dog)) => "Dog Wolf, Wolf Dog",
        block_on(meet::invoke::<dyn Being, Dog>(&Wolf, &Dog)).unwrap() => "Wolf Dog",
    }
}

#[test]
fn listed_and_diagonal_methods_recurse() {
    #[dispatch]
    async fn depth(a: &(dyn Being + Sync), b: &(dyn Being + Sync), n: u32) -> u32;
    #[method(T in [Dog, Cat])]
    async fn depth<T>(pet: &T, wolf: &Wolf, n: u32) -> u32 {
        if n == 0 { depth(wolf, wolf, 0).await } else { 1 + depth(pet, wolf, n - 1).await }
    }
    #[method]
    async fn depth<T: Being + Sync>(_: &T, _: &T, _: u32) -> u32 {
        100
    }
    assert_calls!(block_on(depth(&Cat, &Wolf, 5)) => 105);
}

#[test]
fn a_future_keeps_its_removed_closure_alive() {
    #[dispatch]
    async fn name(_: &(dyn Being + Sync)) -> String {
        "compiled".into()
    }
    let log = Log::default();
    let guard = log.guard("closure");
    let added = add_method!(name, async move |dog: &Dog| {
        let guard = &guard;
        pause().await;
        format!("{} {}", guard.name, next_method!(dog).await)
    });
    let future = name(&Dog);
    assert!(name::remove_method(&added));
    assert!(log.take().is_empty());
    assert_eq!(block_on(future), "closure compiled");
    assert_eq!(log.take(), ["closure"]);
}
