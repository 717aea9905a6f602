//! How the examples end. None of this is about dispatch.

use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

/// Reports a failure, if any, and gives the exit code: 2 for bad arguments, 1 for anything else.
pub fn finish(result: io::Result<()>, mut stderr: impl Write) -> ExitCode {
    match result {
        Ok(()) => ExitCode::SUCCESS,
        // The reader has seen enough, as `head` does.
        Err(error) if error.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            // If stderr is closed too, the exit code is all that is left to say it with.
            let _ = writeln!(stderr, "error: {error}");
            ExitCode::from(if error.kind() == ErrorKind::InvalidInput { 2 } else { 1 })
        }
    }
}
