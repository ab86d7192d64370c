//! `deft suggest`: the suggestion bar for some letters.

use std::io::{self, Write};

use anyhow::Result;
use clap::Args;
use deft_engine::replay::{Session, TextField};
use deft_engine::{Field, Suggestion};
use serde::Serialize;

use crate::keyboard::Keyboard;

const HELP: &str = r#"The suggestions come best first, one a line; `*` marks the one that space would enter.

Examples:
  deft suggest thaml
  deft suggest wel --context "I hope you are"
  deft suggest --context "see you"            next words
  deft suggest strasse --lang de --json"#;

/// Show the suggestion bar after some letters, each tapped on the centre of its key
#[derive(Args)]
#[command(after_help = HELP)]
pub(crate) struct Suggest {
    /// The letters typed; leave them out for the likely next words
    letters: Option<String>,
    /// The words already written
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    context: Option<String>,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    keyboard: Keyboard,
}

#[derive(Serialize)]
struct Report<'a> {
    typed: &'a str,
    suggestions: &'a [Suggestion],
    emoji: Option<&'a str>,
}

impl Suggest {
    pub(crate) fn run(self) -> Result<()> {
        let mut settings = self.keyboard.settings()?;
        // With no context, the word is not taken to open a sentence.
        settings.auto_capitals &= self.context.is_some();
        let store = self.keyboard.store()?;
        let mut session = Session::new(self.keyboard.engine(&settings, store.as_ref())?);
        let mut context = self.context.unwrap_or_default();
        if context.ends_with(|c: char| !c.is_whitespace()) {
            context.push(' ');
        }
        session.open(Field::default(), TextField::new(&context));
        let typed = self.letters.unwrap_or_default();
        typed.chars().for_each(|c| session.type_char(c));

        let response = session.response();
        let mut output = io::stdout().lock();
        if self.json {
            let report = Report { typed: &typed, suggestions: &response.bar, emoji: response.emoji };
            return Ok(writeln!(output, "{}", serde_json::to_string(&report)?)?);
        }
        for suggestion in &response.bar {
            let mark = if suggestion.entered_by_space { " *" } else { "" };
            writeln!(output, "{}{mark}", suggestion.text)?;
        }
        if let Some(emoji) = response.emoji {
            writeln!(output, "{emoji}")?;
        }
        Ok(())
    }
}
