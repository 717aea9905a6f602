//! `#[track_caller]` gives the line that it would give without us. Each value is a distance in lines.

crate::harness::twin! {
    on_a_declaration_and_its_method {
        #[dispatch] #[track_caller] fn place(_: &dyn Shape) -> u32;
        #[method] #[track_caller] fn place(_: &Rock) -> u32 { Location::caller().line() }
    } run([(); 3].map(|()| line!().abs_diff(place(&Rock)))) == [0; 3];

    above_our_attributes {
        #[track_caller] #[dispatch] fn place(_: &dyn Shape) -> u32;
        #[track_caller] #[method] fn place(_: &Rock) -> u32 { Location::caller().line() }
    } run(line!().abs_diff(place(&Rock))) == 0;

    on_a_declaration_with_a_body {
        #[dispatch] #[track_caller] fn place(_: &dyn Shape) -> u32 { Location::caller().line() }
    } run([(); 3].map(|()| line!().abs_diff(place(&Rock)))) == [0; 3];

    inside_cfg_attr {
        #[dispatch] #[cfg_attr(true, track_caller)] fn on(_: &dyn Shape) -> u32 { Location::caller().line() }
        #[dispatch] #[cfg_attr(false, track_caller)] fn off(_: &dyn Shape) -> u32 { Location::caller().line() }
    } run([on(&Rock), off(&Rock)].map(|line| line!().abs_diff(line))) == [0, 1];

    as_an_inner_attribute {
        #[dispatch] fn place(_: &dyn Shape) -> u32 { #![track_caller] Location::caller().line() }
    } run(line!().abs_diff(place(&Rock))) == 0;

    a_body_without_it_sees_its_own_line {
        #[dispatch] fn fallback(_: &dyn Shape) -> u32 { Location::caller().line() }
        #[dispatch] #[track_caller] fn place(_: &dyn Shape) -> u32;
        #[method] fn place(_: &Rock) -> u32 { Location::caller().line() }
    } run([fallback(&Rock), place(&Rock)].map(|line| line!().abs_diff(line))) == [3, 1];

    through_try_call_and_invoke {
        #[dispatch] #[track_caller] fn place(_: &dyn Shape) -> u32;
        #[method] #[track_caller] fn place(_: &Rock) -> u32 { Location::caller().line() }
    } run([
        line!().abs_diff(either!(place::try_call(&Rock).unwrap(), place(&Rock))),
        line!().abs_diff(either!(place::invoke::<Rock>(&Rock).unwrap(), place(&Rock))),
    ]) == [0, 0];

    through_next_method {
        #[dispatch] #[track_caller] fn place(_: &dyn Shape) -> u32;
        #[method(priority = -1)] #[track_caller] fn place(_: &dyn Shape) -> u32 { Location::caller().line() }
        #[method] #[track_caller] fn place(rock: &Rock) -> u32 { next_method!(rock) }
    } run(line!().abs_diff(place(&Rock))) == 0;

    through_try_next_method {
        #[dispatch] #[track_caller] fn place(_: &dyn Shape) -> u32;
        #[method(priority = -1)] #[track_caller] fn place(_: &dyn Shape) -> u32 { Location::caller().line() }
        #[method] #[track_caller] fn place(rock: &Rock) -> u32 {
            either!(try_next_method!(rock).unwrap(), next_method!(rock))
        }
    } run(line!().abs_diff(place(&Rock))) == 0;

    up_to_a_next_method_in_a_body_without_it {
        #[dispatch] #[track_caller] fn place(_: &dyn Shape) -> u32;
        #[method(priority = -1)] #[track_caller] fn place(_: &dyn Shape) -> u32 { Location::caller().line() }
        #[method] fn place(rock: &Rock) -> u32 {
            next_method!(rock)
        }
    } run(line!().abs_diff(place(&Rock))) == 2;

    up_to_a_next_method_in_a_closure {
        #[dispatch] #[track_caller] fn place(_: &dyn Shape) -> u32;
        #[method(priority = -1)] #[track_caller] fn place(_: &dyn Shape) -> u32 { Location::caller().line() }
    } run({
        add_method!(place, |square: &Square| {
            next_method!(square)
        });
        line!().abs_diff(place(&Square(1)))
    }) == 2;

    on_every_form_of_method {
        #[dispatch] #[track_caller] fn named(_: &dyn Shape) -> u32;
        #[method(of = named)] #[track_caller] fn of_rock(_: &Rock) -> u32 { Location::caller().line() }
        #[dispatch] #[track_caller] fn listed(_: &dyn Any) -> u32;
        #[method(T in [u8, i8])] #[track_caller] fn listed<T>(_: &T) -> u32 { Location::caller().line() }
        #[dispatch] #[track_caller] fn pair(_: &dyn Shape, _: &dyn Shape) -> u32;
        #[method(symmetric)] #[track_caller] fn pair(_: &Rock, _: &Square) -> u32 { Location::caller().line() }
        #[dispatch] #[track_caller] fn many(#[rest] _: &[&dyn Shape]) -> u32;
        #[method] #[track_caller] fn many(#[rest] _: &[&Rock]) -> u32 { Location::caller().line() }
    } run([
        line!().abs_diff(of_rock(&Rock)),
        line!().abs_diff(either!(named, of_rock)(&Rock)),
        line!().abs_diff(listed(&0u8)),
        line!().abs_diff(either!(pair(&Square(1), &Rock), pair(&Rock, &Square(1)))),
        line!().abs_diff(many(&[&Rock, &Rock])),
    ]) == [0; 5];

    through_a_tracked_caller_and_a_second_function {
        #[dispatch] #[track_caller] fn inner(_: &dyn Shape) -> u32 { Location::caller().line() }
        #[dispatch] #[track_caller] fn outer(shape: &dyn Shape) -> u32 { inner(shape) }
        #[track_caller] fn wrapper() -> u32 { outer(&Rock) }
    } run(line!().abs_diff(wrapper())) == 0;

    the_file_and_the_column {
        #[dispatch] #[track_caller] fn place(_: &dyn Shape) -> (&'static str, u32) {
            (Location::caller().file(), Location::caller().column())
        }
    } run(place(&Rock)) == (file!(), 11);

    in_a_trait_and_an_impl {
        #[abstract_type] trait Placed { #[track_caller] fn place(&self) -> u32 { Location::caller().line() } }
        #[subtype] impl Placed for Rock {}
        #[subtype(T in [u8])]
        impl<T: 'static> Placed for Vec<T> { fn place(&self) -> u32 { Location::caller().line() } }
    } run([line!().abs_diff(<dyn Placed>::place(&Rock)), line!().abs_diff(<dyn Placed>::place(&vec![0u8]))]) == [0, 0];

    line_macros_in_bodies {
        #[dispatch] fn place(_: &dyn Any) -> u32;
        #[method(T in [u8, i8])]
        fn place<T>(_: &T) -> u32 {
            line!()
        }
    } run(line!().abs_diff(place(&0u8))) == 2;
}
