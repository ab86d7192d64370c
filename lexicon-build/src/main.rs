//! The `lexicon-build` command.

use std::io::{ErrorKind, Write};
use std::process::ExitCode;

/// From `sysexits.h`. It lets a build go on without the sentence model.
const EX_UNAVAILABLE: u8 = 69;

fn main() -> ExitCode {
    let mut out = std::io::BufWriter::new(std::io::stdout().lock());
    let Err(error) = lexicon_build::run(std::env::args_os(), &mut out).and_then(|()| Ok(out.flush()?)) else {
        return ExitCode::SUCCESS;
    };
    if let Some(usage) = error.downcast_ref::<clap::Error>() {
        usage.exit();
    }
    // A reader such as `head` has seen enough.
    if error.downcast_ref::<std::io::Error>().is_some_and(|e| e.kind() == ErrorKind::BrokenPipe) {
        return ExitCode::SUCCESS;
    }
    eprintln!("error: {error:#}");
    if error.is::<lexicon_build::HubUnreachable>() { ExitCode::from(EX_UNAVAILABLE) } else { ExitCode::FAILURE }
}
