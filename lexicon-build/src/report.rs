//! Progress while a pack is built, and the closing account of what was kept and dropped.

use std::collections::BTreeMap;
use std::fmt;
use std::io::Write;
use std::time::{Duration, Instant};

use serde::Serialize;

/// How many examples of each kind of drop are shown.
const EXAMPLES: usize = 5;

/// The time between two lines of progress within one step. Short builds print none.
const PROGRESS_INTERVAL: Duration = Duration::from_secs(2);

/// What a build kept and dropped.
#[derive(Debug, Default, Serialize)]
pub(crate) struct Report {
    /// What each input gave.
    pub(crate) inputs: Vec<String>,
    /// What may make the pack worse than its maker expects.
    pub(crate) warnings: Vec<String>,
    pub(crate) bytes: usize,
    pub(crate) words: usize,
    pub(crate) offensive_words: usize,
    pub(crate) ngrams: usize,
    pub(crate) pruned_ngrams: usize,
    pub(crate) letter_ngrams: usize,
    /// By reason.
    pub(crate) dropped: BTreeMap<&'static str, Dropped>,
    /// Receives every drop, not just the examples.
    #[serde(skip)]
    log: Option<std::io::BufWriter<std::fs::File>>,
    #[serde(skip)]
    log_error: Option<std::io::Error>,
    #[serde(skip)]
    pub(crate) progress: Progress,
}

#[derive(Debug, Default, Serialize)]
pub(crate) struct Dropped {
    count: u64,
    examples: Vec<String>,
}

impl Report {
    pub(crate) fn new(progress: Progress, log: Option<std::fs::File>) -> Self {
        Self { progress, log: log.map(std::io::BufWriter::new), ..Self::default() }
    }

    /// Notes that `what`, a word or a file and line, is left out because it `reason`.
    pub(crate) fn drop(&mut self, reason: &'static str, what: impl fmt::Display) {
        let dropped = self.dropped.entry(reason).or_default();
        dropped.count += 1;
        if dropped.examples.len() < EXAMPLES {
            dropped.examples.push(printable(&what));
        }
        if let Some(Err(error)) = self.log.as_mut().map(|log| writeln!(log, "{}\t{reason}", cell(&what))) {
            (self.log, self.log_error) = (None, Some(error));
        }
    }

    /// Closes the list of drops.
    pub(crate) fn close_log(&mut self) -> std::io::Result<()> {
        self.log_error.take().map_or(Ok(()), Err)?;
        self.log.take().map_or(Ok(()), |mut log| log.flush())
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "Read")?;
        self.inputs.iter().try_for_each(|input| writeln!(f, "  {input}"))?;
        writeln!(f, "Kept, in {} bytes", self.bytes)?;
        writeln!(f, "{:>11} words, {} of them flagged as offensive", self.words, self.offensive_words)?;
        writeln!(f, "{:>11} word n-grams", self.ngrams)?;
        writeln!(f, "{:>11} letter n-grams", self.letter_ngrams)?;
        let nothing = self.dropped.is_empty() && self.pruned_ngrams == 0;
        writeln!(f, "{}", if nothing { "Dropped nothing" } else { "Dropped" })?;
        for (reason, Dropped { count, examples }) in &self.dropped {
            let more = if *count > examples.len() as u64 { ", …" } else { "" };
            writeln!(f, "{count:>11} × {reason}: {}{more}", examples.join(", "))?;
        }
        if self.pruned_ngrams > 0 {
            writeln!(f, "{:>11} × word n-gram that adds too little for its size", self.pruned_ngrams)?;
        }
        self.warnings.iter().try_for_each(|warning| writeln!(f, "Warning: {warning}"))
    }
}

/// Text from a user's file, with nothing that a terminal would act on.
fn printable(text: impl fmt::Display) -> String {
    let escaped = |c: char| if c.is_control() { c.escape_default().to_string() } else { c.to_string() };
    let text = text.to_string();
    if text.contains(char::is_control) { text.chars().map(escaped).collect() } else { text }
}

/// The same, and marked as text where a spreadsheet would take it for a formula or a quoted field.
fn cell(text: impl fmt::Display) -> String {
    let text = printable(text);
    if text.trim_start().starts_with(['=', '+', '-', '@', '"']) { format!("'{text}") } else { text }
}

/// Says on standard error what a long build is doing.
#[derive(Debug, Default)]
pub(crate) struct Progress {
    /// When the build started and when it last spoke; `None` keeps it quiet.
    clock: Option<(Instant, Instant)>,
}

impl Progress {
    pub(crate) fn start() -> Self {
        Self { clock: Some((Instant::now(), Instant::now())) }
    }

    /// Names the next step, once the build has proved to be a long one.
    pub(crate) fn step(&mut self, step: impl fmt::Display) {
        if let Some((started, spoke)) = &mut self.clock
            && started.elapsed() > PROGRESS_INTERVAL
        {
            // Progress that cannot be shown is no reason to stop.
            let _ = writeln!(std::io::stderr(), "[{:>4} s] {step}", started.elapsed().as_secs());
            *spoke = Instant::now();
        }
    }

    /// Says how far a step has come, unless something was said just now.
    pub(crate) fn tick(&mut self, state: impl fmt::Display) {
        if self.clock.is_some_and(|(_, spoke)| spoke.elapsed() > PROGRESS_INTERVAL) {
            self.step(state);
        }
    }
}
