//! Calls that pass `#[track_caller]` on.
//!
//! Only a trait object's method can, and its signature is fixed. So the arguments and the result go
//! through a frame, whose type each side infers from the function's handle. That leaves lifetimes
//! unchecked, which is why a tracked method has an ordinary thunk too, with the same steps.

use super::handle::{Context, Selected};
use super::list::Link;
use crate::function::blueprint::Callee;

type Frame<A, B, C, R> = (Option<Link<A, Link<B, C>>>, Option<R>);
/// The type of a function's thunks, at one choice of lifetimes.
type Signature<A, B, C, R> = Option<fn(A, B, C, Context) -> R>;

/// Runs the selected method of a function that has `#[track_caller]`.
///
/// # Safety
/// The signature is the function's, and the method was selected for these arguments.
#[inline]
#[track_caller]
pub unsafe fn run_tracked<T, A, B, C, R>(
    _: Signature<A, B, C, R>,
    selected: Selected<T>,
    Link(first, Link(second, others)): Link<A, Link<B, C>>,
    untracked: impl FnOnce(Selected<T>, A, B, C) -> R,
) -> R {
    let Callee { tracked: Some(tracked), is_mirrored, .. } = selected.callee() else {
        return untracked(selected, first, second, others);
    };
    let mut frame: Frame<A, B, C, R> = (Some(Link(first, Link(second, others))), None);
    // SAFETY: the caller vouches for the arguments.
    unsafe { tracked.run((&raw mut frame).cast(), is_mirrored) };
    frame.1.expect("a tracked method leaves its result")
}

/// The arguments in a frame, and the place for the result.
///
/// # Safety
/// The frame is the one that `Tracked::run` was given, and the signature is that of its function.
#[inline]
pub unsafe fn open_frame<'a, A: 'a, B: 'a, C: 'a, R>(
    _: Signature<A, B, C, R>,
    frame: *mut (),
) -> (Link<A, Link<B, C>>, &'a mut Option<R>) {
    // SAFETY: `run_tracked` made it, with these types.
    let (list, result) = unsafe { &mut *frame.cast::<Frame<A, B, C, R>>() };
    (list.take().expect("a frame is opened once"), result)
}
