//! The Deft keyboard at the command line.

mod input;
mod keyboard;
mod lab;
mod replay;
mod suggest;

use std::io;
use std::process::ExitCode;

use anyhow::Result;
use clap::{Parser, Subcommand};

/// The exit status when a command cannot run at all, as for a wrong flag.
const CANNOT_RUN: u8 = 2;

const EXAMPLES: &str = r#"Examples:
  deft suggest thaml                    the suggestion bar for these letters
  deft suggest --context "see you"      the likely next words
  deft suggest fur --lang de --json
  echo '{"touches":["t","e","h"," "]}' | deft replay
  deft simulate --out typing/ && deft eval typing/

`deft COMMAND --help` describes each command."#;

/// The Deft keyboard at the command line: the same engine, defaults and packs as on the phone.
#[derive(Parser)]
#[command(name = "deft", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Suggest(suggest::Suggest),
    Replay(replay::Replay),
    #[command(flatten)]
    Lab(lab::Command),
}

fn run(command: Command) -> Result<ExitCode> {
    match command {
        Command::Suggest(command) => command.run()?,
        Command::Replay(command) => return command.run(),
        Command::Lab(command) => command.run()?,
    }
    Ok(ExitCode::SUCCESS)
}

fn main() -> ExitCode {
    run(Cli::parse().command).unwrap_or_else(|error| {
        // A reader such as `head` may leave before the output ends.
        let kind = error.downcast_ref::<io::Error>().map(io::Error::kind);
        if kind == Some(io::ErrorKind::BrokenPipe) {
            return ExitCode::SUCCESS;
        }
        eprintln!("deft: {error:#}");
        ExitCode::from(CANNOT_RUN)
    })
}
