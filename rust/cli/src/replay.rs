//! `deft replay`: trials in, results out, a line for a line.

use std::io::{self, BufRead, BufReader, BufWriter, IsTerminal, Read, Write};
use std::process::ExitCode;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use deft_decoder::Mode;
use deft_engine::profile::Store;
use deft_engine::replay::{self, Outcome, Trial};

use crate::input::{NOT_UTF8, decoded};
use crate::keyboard::Keyboard;

/// The longest line: room for a stroke of a million points.
const MAX_LINE_BYTES: u64 = 64 << 20;
/// The most learning that a kill can lose in a long run.
const SAVE_INTERVAL: Duration = Duration::from_secs(5);

const HELP: &str = r#"A trial has `touches`, and may have `context`, `user` and `field` (text, uri, email,
password, number, terminal or incognito). A touch is one of:
  [x,y]  [x,y,ms]             a tap
  "a"  "A"  " "               that character, exactly
  "⌫"  "⏎"  "⇧"               backspace, enter, shift
  {"stroke":[[x,y,ms],…]}     a finger down, moved and lifted
  {"pick":"hello"}            a tap on that suggestion
  {"chord":[1,3]}             pads pressed together
  {"cursor":4}                the cursor put at this UTF-16 offset

A result has `text`, `strips` and `micros`. A bad line gives {"error":"line 7: …"} in its place,
the rest still run, and the exit status is 1.

Examples:
  echo '{"context":"so ","touches":["t","h","a","m","l"," "]}' | deft replay
  deft replay --layout keys.json --state learned/ < trials.jsonl > results.jsonl"#;

/// Type recorded touches into a text field: JSON lines from standard input to standard output
#[derive(Args)]
#[command(after_help = HELP)]
pub(crate) struct Replay {
    #[command(flatten)]
    keyboard: Keyboard,
    /// The way of typing; gliding is part of tap [default: tap]
    #[arg(long, value_parser = PossibleValuesParser::new(["tap", "elastic", "relative", "chord"])
        .try_map(|name| serde_json::from_value::<Mode>(name.into())))]
    mode: Option<Mode>,
    /// Use no learned words or touch habits, and learn none
    #[arg(long)]
    no_learning: bool,
    /// Changes nothing: the results are always JSON
    #[arg(long)]
    json: bool,
}

impl Replay {
    pub(crate) fn run(self) -> Result<ExitCode> {
        let mut settings = self.keyboard.settings()?;
        settings.mode = self.mode.unwrap_or(settings.mode);
        settings.learning &= !self.no_learning;
        let store = self.keyboard.store()?;
        let mut replay = replay::Replay::new(self.keyboard.engine(&settings, store.as_ref())?);
        if store.is_some() {
            replay = replay.as_one_user();
        }
        if io::stdin().is_terminal() {
            eprintln!("deft: reading trials from the terminal, one JSON object a line; see --help");
        }
        let store = store.filter(|_| settings.learning);
        let all_ran = run_lines(&mut replay, store.as_ref());
        save(&mut replay, store.as_ref())?;
        Ok(if all_ran? { ExitCode::SUCCESS } else { ExitCode::FAILURE })
    }
}

fn save(replay: &mut replay::Replay, store: Option<&Store>) -> Result<()> {
    let engine = replay.engine_mut();
    if let Some(store) = store
        && engine.take_unsaved()
    {
        store.save(&engine.user_data())?;
    }
    Ok(())
}

/// Answers each line of standard input, and says whether all were good.
fn run_lines(replay: &mut replay::Replay, store: Option<&Store>) -> Result<bool> {
    let mut input = BufReader::new(decoded(io::stdin().lock()));
    let mut output = BufWriter::new(io::stdout().lock());
    let (mut line, mut all_ran) = (Vec::new(), true);
    let mut saved_at = Instant::now();
    for number in 1_u64.. {
        line.clear();
        let mut bounded = input.by_ref().take(MAX_LINE_BYTES);
        if bounded.read_until(b'\n', &mut line).context("standard input")? == 0 {
            break;
        }
        let outcome = if bounded.limit() == 0 && !line.ends_with(b"\n") {
            input.skip_until(b'\n').context("standard input")?;
            Err("the line is longer than 64 MB".to_owned())
        } else if line.trim_ascii().is_empty() {
            continue;
        } else {
            run_line(replay, line.trim_ascii_end())
        };
        all_ran &= outcome.is_ok();
        // A program that waits for each result may end this one as soon as it has it.
        if store.is_some() && (input.buffer().is_empty() || saved_at.elapsed() >= SAVE_INTERVAL) {
            save(replay, store)?;
            saved_at = Instant::now();
        }
        match outcome {
            Ok(outcome) => serde_json::to_writer(&mut output, &outcome).map_err(io::Error::from)?,
            Err(cause) => write!(output, "{}", serde_json::json!({ "error": format!("line {number}: {cause}") }))?,
        }
        writeln!(output)?;
        output.flush()?;
    }
    Ok(all_ran)
}

fn run_line(replay: &mut replay::Replay, line: &[u8]) -> Result<Outcome, String> {
    let line = str::from_utf8(line).map_err(|_| NOT_UTF8)?;
    let trial = Trial::parse(line).map_err(|error| match error.position {
        Some((_, column)) => format!("{} (column {column})", error.cause),
        None => error.cause,
    })?;
    replay.run(&trial).map_err(|error| error.to_string())
}
