//! `deft explain`: each candidate's cost, term by term.

use std::io::{self, Write};

use anyhow::{Result, ensure};
use clap::{ArgGroup, Args};
use deft_decoder::{Explanation, MAX_TOUCHES, Point};
use deft_engine::replay::{Session, TextField};
use deft_engine::{Event, Field};
use serde_json::json;

use super::{Pair, pair_in};
use crate::keyboard::Keyboard;

const HELP: &str = r#"Costs are in bits, and lower is likelier; 30 bits are 1.0 in a parameter file. `*` marks what space
would enter, and `…` a completion. If the touches hold a space, the last word is explained.

Examples:
  deft explain thaml
  deft explain wel --context "I hope you are"
  deft explain --taps 470,90 660,250 250,70 --json"#;

/// Show what each candidate for some letters or taps costs, term by term
#[derive(Args)]
#[command(after_help = HELP, group = ArgGroup::new("touches").required(true))]
pub(crate) struct Explain {
    /// The letters typed, each tapped on the centre of its key
    #[arg(group = "touches")]
    letters: Option<String>,
    /// Taps, in the layout's unit; write one left of the keys as --taps=-5,80
    #[arg(long, value_name = "X,Y", num_args = 1.., group = "touches", value_parser = pair_in(-1e7..=1e7))]
    taps: Vec<Pair>,
    /// The words already written
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    context: Option<String>,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    keyboard: Keyboard,
}

impl Explain {
    pub(super) fn run(self) -> Result<()> {
        let mut settings = self.keyboard.settings()?;
        // With no context, the word is not taken to open a sentence.
        settings.auto_capitals &= self.context.is_some();
        let mut session = Session::new(self.keyboard.engine(&settings, self.keyboard.store()?.as_ref())?);
        let mut context = self.context.unwrap_or_default();
        if context.ends_with(|c: char| !c.is_whitespace()) {
            context.push(' ');
        }
        session.open(Field::default(), TextField::new(&context));
        self.letters.unwrap_or_default().chars().for_each(|c| session.type_char(c));
        self.taps.iter().for_each(|&Pair([x, y])| session.send(Event::Tap(Point { x, y })));

        let candidates = session.engine_mut().explain();
        ensure!(!candidates.is_empty(), "there is no word to explain: type 1 to {MAX_TOUCHES} letters");
        let field = session.text().text();
        let mut output = io::stdout().lock();
        if self.json {
            return Ok(writeln!(output, "{}", json!({"field": field, "candidates": candidates}))?);
        }
        let name = |candidate: &Explanation| {
            let ellipsis = if candidate.completion { "…" } else { "" };
            format!("{}{ellipsis}{}", candidate.text, if candidate.entered_by_space { " *" } else { "" })
        };
        let width = candidates.iter().map(|candidate| name(candidate).chars().count()).max().unwrap_or(0);
        for candidate in &candidates {
            let terms: Vec<String> = candidate.terms.iter().map(|(name, bits)| format!("{name} {bits:.1}")).collect();
            writeln!(output, "{:width$} {:5.1} = {}", name(candidate), candidate.bits, terms.join(" + "))?;
        }
        Ok(())
    }
}
