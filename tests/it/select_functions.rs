//! `#[select]` in async functions and blocks, and with run-time methods.

use crate::foreign::*;
use crate::support::{NO_METHOD, assert_calls, block_on, kind, pause};
use crate::zoo::*;
use multidispatch::{add_method, dispatch, method};
use std::fmt::Write;
use std::thread;

#[test]
fn a_future_holds_the_original_or_the_narrowed_argument_on_another_thread() {
    #[dispatch]
    async fn feed(#[select(being_mut as dyn Being)] tile: &mut Tile, #[select] food: &dyn Component) -> String {
        pause().await;
        format!("{tile:?} {food:?}")
    }
    #[method]
    async fn feed(sheep: &mut Sheep, grass: &Grass) -> String {
        pause().await;
        sheep.0 += grass.0;
        sheep.0.to_string()
    }
    let (mut sheep, mut dog) = (SHEEP, DOG);
    for expected in ["3", "5"] {
        let futures = [feed(&mut sheep, &Grass(2)), feed(&mut dog, &'x')];
        let results = thread::scope(|scope| scope.spawn(|| futures.map(block_on)).join().unwrap());
        assert_eq!(results, [expected, "Dog(Dog) 'x'"]);
    }
}

#[test]
fn a_local_future_takes_what_is_not_sync() {
    #[dispatch(?Send)]
    async fn show(#[select(Column::as_any)] column: &dyn Column) -> String;
    #[method]
    async fn show(#[one_of(u8)] column: &dyn Column) -> String {
        pause().await;
        column.title().into()
    }
    assert_calls! {
        block_on(show(&Titled("bytes", &1u8))) => "bytes",
        kind(block_on(show::try_call(&Titled("", &1i8)))) => NO_METHOD,
    }
}

#[test]
fn a_run_time_method_takes_either_form_and_shadows_either() {
    #[dispatch]
    fn show(#[select(being as dyn Being)] _: &Tile) -> String {
        "compiled".into()
    }
    let shown = || [show(&DOG), show(&SHEEP)];
    assert_calls!(shown() => ["compiled"; 2]);

    let narrowed = add_method!(show, |sheep: &Sheep| sheep.0.to_string());
    let projected = add_method!(show, |being: &dyn Being| format!("{being:?}"));
    assert_calls!(shown() => ["Dog", "1"]);
    let original = add_method!(show, |tile: &Tile| format!("{tile:?} {}", next_method!(tile)));
    assert_calls!(shown() => ["Dog(Dog) Dog", "1"]);

    assert!([narrowed, projected, original].iter().all(show::remove_method));
    assert_calls!(shown() => ["compiled"; 2]);
}

#[dispatch]
mod generic {
    use super::*;

    #[dispatch]
    pub fn read<T: Clone + Default + 'static>(#[select(Column::as_any)] _: &dyn Column) -> T {
        T::default()
    }
    #[method]
    fn read<T: Clone + Default + 'static>(values: &Vec<T>) -> T {
        values[0].clone()
    }

    #[dispatch]
    pub fn title<C: Column>(#[select(Column::as_any)] column: &C) -> String {
        column.title().into()
    }
    #[method]
    fn title<C: Column>(animal: &dyn Animal) -> String {
        animal.sound().into()
    }
}

#[method(of = generic::read::<u32>)]
fn read_calories(food: &dyn Edible) -> u32 {
    food.calories()
}

#[test]
fn each_instance_of_a_generic_function_has_its_own_methods() {
    use generic::read;
    let (bytes, sheep) = (Titled("", &vec![7u8]), Titled("", &Sheep(2)));
    assert_calls! {
        [read::<u8>(&bytes), read::<u8>(&sheep)] => [7, 0],
        [read::<u32>(&bytes), read::<u32>(&sheep)] => [0, 200],
    }
}

#[test]
fn the_declared_type_may_be_a_type_parameter() {
    assert_calls!([generic::title(&Titled("bytes", &1u8)), generic::title(&Titled("", &Cat))] => ["bytes", "meow"]);
}

#[test]
fn a_function_with_self_selects() {
    struct Printer<W>(W);
    #[dispatch]
    impl<W: Write> Printer<W> {
        #[dispatch]
        fn print(&mut self, #[select(being as dyn Being)] tile: &Tile) {
            write!(self.0, "{tile:?};").unwrap();
        }
        #[method]
        fn print(&mut self, pet: &dyn Pet) {
            write!(self.0, "{};", pet.sound()).unwrap();
        }
        #[method]
        fn print(&mut self, #[one_of(Cat)] tile: &Tile) {
            self.print(&WOLF);
            next_method!(self, tile);
        }
    }
    let mut text = String::new();
    let mut printer = Printer(&mut text);
    for tile in [DOG, CAT, DOG] {
        printer.print(&tile);
    }
    assert_eq!(text, "woof;Wolf(Wolf);meow;woof;");
}
