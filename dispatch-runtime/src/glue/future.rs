//! What `try_call` returns for an async function.

use crate::error::dispatch_error::DispatchError;
use std::pin::Pin;
use std::task::{Context, Poll};

/// The future of `try_call`: the selected method's, or an error that is ready at once.
#[must_use = "futures do nothing unless you `.await` or poll them"]
pub struct Attempt<F>(Result<F, DispatchError>);

/// Takes the outcome of selection.
pub fn attempt<F>(selected: Result<F, DispatchError>) -> Attempt<F> {
    Attempt(selected)
}

impl<F: Future + Unpin> Future for Attempt<F> {
    type Output = Result<F::Output, DispatchError>;

    fn poll(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Self::Output> {
        match &mut self.0 {
            Ok(future) => Pin::new(future).poll(context).map(Ok),
            Err(error) => Poll::Ready(Err(error.clone())),
        }
    }
}
