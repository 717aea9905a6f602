//! What calls and changes of methods ask of the allocator.

use multidispatch::{Type, abstract_type, add_method, cast, dispatch, isa, method, subtype, type_of};
use std::alloc::{GlobalAlloc, Layout, System};
use std::any::Any;
use std::cell::Cell;
use std::rc::Rc;

// Counted for each thread, since tests run side by side.
thread_local! {
    static ALLOCATIONS: Cell<usize> = const { Cell::new(0) };
    static LIVE_BYTES: Cell<isize> = const { Cell::new(0) };
}

struct Counting;

// SAFETY: it passes every request on to `System`, and its counters do not allocate.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        LIVE_BYTES.set(LIVE_BYTES.get() + layout.size().cast_signed());
        // SAFETY: the caller vouches for the layout.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        LIVE_BYTES.set(LIVE_BYTES.get() - layout.size().cast_signed());
        // SAFETY: the pointer came from `System`, with this layout.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// How often the work allocates once it has been done before.
fn allocations_when_cached(mut work: impl FnMut()) -> usize {
    work();
    let before = ALLOCATIONS.get();
    work();
    ALLOCATIONS.get() - before
}

#[abstract_type]
trait Shape {}

#[abstract_type]
trait Polygon: Shape {
    fn corners(&self) -> usize;
}

#[subtype(Shape)]
struct Circle;

#[subtype(Shape, impl Polygon)]
struct Regular<const N: usize>;

#[subtype]
impl<const N: usize> Polygon for Regular<N> {
    fn corners(&self) -> usize {
        N
    }
}

const TRIANGLE: &dyn Shape = &Regular::<3>;

#[test]
fn the_counter_sees_allocations() {
    assert_eq!(allocations_when_cached(|| drop(std::hint::black_box(Box::new(1)))), 1);
}

#[test]
fn cached_calls_do_not_allocate() {
    #[dispatch]
    fn touch(_: &dyn Shape, _: &dyn Shape) -> usize {
        0
    }
    #[method(symmetric)]
    fn touch(a: &dyn Polygon, b: &Circle) -> usize {
        a.corners() + next_method!(a, b)
    }
    #[method]
    fn touch<T: Polygon>(a: &T, b: &T) -> usize {
        a.corners() + b.corners()
    }
    let calls = || {
        assert_eq!([touch(TRIANGLE, &Circle), touch(&Circle, TRIANGLE), touch(TRIANGLE, TRIANGLE)], [3, 3, 6]);
        assert_eq!(touch::try_call(&Circle, &Circle).ok(), Some(0));
        assert_eq!(touch::invoke::<dyn Shape, Circle>(TRIANGLE, &Circle).ok(), Some(0));
    };
    assert_eq!(allocations_when_cached(calls), 0);
}

#[test]
fn pointers_types_and_unions_do_not_allocate() {
    #[dispatch]
    fn mix(ty: Type<dyn Shape>, a: Rc<dyn Shape>, b: &mut dyn Any, c: &dyn Any, d: &dyn Any, e: &dyn Any) -> usize;
    #[method]
    fn mix(
        _: Type<Circle>,
        a: Rc<dyn Polygon>,
        b: &mut usize,
        #[one_of(u8, char)] _: &dyn Any,
        _: &dyn Shape,
        _: &dyn Any,
    ) -> usize {
        a.corners() + *b
    }
    let square = Rc::new(Regular::<4>);
    let call = || assert_eq!(mix(Type::of::<Circle>(), square.clone(), &mut 1usize, &'c', &Circle, &[0u8; 7]), 5);
    assert_eq!(allocations_when_cached(call), 0);
}

#[test]
fn up_to_eight_rest_arguments_do_not_allocate() {
    #[dispatch]
    fn corners(first: &dyn Shape, #[rest] more: &[&dyn Shape]) -> usize {
        let _ = first;
        more.len()
    }
    #[method]
    fn corners(_: &dyn Polygon, #[rest] more: &[&dyn Polygon]) -> usize {
        more.iter().map(|polygon| polygon.corners()).sum()
    }
    let calls = || {
        for length in 0..=8 {
            let more = &[TRIANGLE; 8][..length];
            assert_eq!([corners(TRIANGLE, more), corners(&Circle, more)], [3 * length, length]);
        }
    };
    assert_eq!(allocations_when_cached(calls), 0);
}

#[test]
fn a_repeated_failure_does_not_allocate() {
    #[dispatch]
    fn missing(shape: &dyn Shape);
    assert_eq!(allocations_when_cached(|| assert!(missing::try_call(&Circle).is_err())), 0);
}

#[test]
fn calls_of_run_time_methods_do_not_allocate() {
    #[dispatch]
    fn size(_: &dyn Shape) -> usize {
        1
    }
    add_method!(size, |polygon: &dyn Polygon| polygon.corners() + next_method!(polygon));
    assert_eq!(allocations_when_cached(|| assert_eq!([size(TRIANGLE), size(&Circle)], [4, 1])), 0);
}

#[test]
fn questions_about_values_do_not_allocate() {
    let questions = || {
        assert!(type_of(TRIANGLE) == Type::of::<Regular<3>>() && !isa::<Circle>(TRIANGLE));
        assert_eq!(cast::<dyn Polygon>(TRIANGLE).map(Polygon::corners), Some(3));
    };
    assert_eq!(allocations_when_cached(questions), 0);
}

#[test]
fn an_async_call_allocates_only_its_future() {
    #[dispatch(?Send)]
    async fn later(shape: &dyn Shape) {
        let _ = shape;
    }
    assert_eq!(allocations_when_cached(|| drop(later(&Circle))), 1);
}

#[test]
fn memory_stays_flat_while_methods_come_and_go() {
    #[dispatch]
    fn size(_: &dyn Shape) -> usize {
        1
    }
    let live_bytes_after = |cycles: usize| {
        for cycle in 0..cycles {
            let added = add_method!(size, move |polygon: &dyn Polygon| cycle + next_method!(polygon));
            assert_eq!(size(TRIANGLE), cycle + 1);
            assert!(size::remove_method(&added));
            assert_eq!(size(TRIANGLE), 1);
        }
        LIVE_BYTES.get()
    };
    let settled = live_bytes_after(100);
    assert_eq!(live_bytes_after(100_000), settled);
}

#[test]
fn a_variadic_function_remembers_no_sequence_of_types() {
    #[dispatch]
    fn count(#[rest] all: &[&dyn Any]) -> usize {
        all.len()
    }
    // With this method, the first nine types of a call all matter.
    #[method]
    fn count(_: &(), _: &(), _: &(), _: &(), _: &(), _: &(), _: &(), _: &(), _: &()) -> usize {
        0
    }

    let live_bytes_after = |calls: std::ops::Range<usize>| {
        let values: [&dyn Any; 4] = [&1u8, &1u16, &1u32, &1u64];
        for call in calls {
            assert_eq!(count(&std::array::from_fn::<_, 9, _>(|digit| values[call >> (2 * digit) & 3])), 9);
        }
        LIVE_BYTES.get()
    };
    let settled = live_bytes_after(0..1 << 8);
    assert_eq!(live_bytes_after(1 << 8..70_000), settled);
}
