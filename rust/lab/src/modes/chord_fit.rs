//! Fitting the confusion matrix from a log of chords.

use deft_decoder::chord::{Confusions, Meaning, Table};
use deft_engine::replay::Action;
use deft_lexicon::Rules;
use serde_json::{Value, json};

use crate::set::{InputError, Set};

/// The slips shown for each character.
const SLIPS_SHOWN: usize = 3;

/// A confusion matrix, and what it was fitted from.
#[derive(Clone, Debug)]
pub struct ChordFit {
    confusions: Confusions,
    /// The letters of the first layer and space, with their chords.
    characters: Vec<(char, u8)>,
    used: usize,
    /// The lines of the trials that were left out.
    skipped: Vec<usize>,
}

impl ChordFit {
    /// Aligns each trial's chords with its `text`. Only letters of the first layer and spaces
    /// count; a chord that was deleted again does not.
    pub fn new(set: &Set, table: &Table, rules: &Rules) -> Result<Self, InputError> {
        let characters = table.chart(0).into_iter().filter_map(|(chord, meaning)| match meaning {
            Meaning::Letter(c) => Some((c, chord)),
            Meaning::Space => Some((' ', chord)),
            _ => None,
        });
        let mut fit =
            Self { confusions: Confusions::default(), characters: characters.collect(), used: 0, skipped: Vec::new() };
        for recording in &set.recordings {
            let meant = fit.chords(&recording.answer.words.join(" "), rules);
            let typed = typed_text(&recording.trial.touches, table).map(|text| fit.chords(&text, rules));
            match typed.is_some_and(|typed| fit.confusions.add(&meant, &typed)) {
                true => fit.used += 1,
                false => fit.skipped.push(recording.line),
            }
        }
        if fit.used == 0 {
            return Err(InputError::new("no trial has chords that resemble its `text` in this language"));
        }
        Ok(fit)
    }

    fn chords(&self, text: &str, rules: &Rules) -> Vec<u8> {
        let chord = |c: char| self.characters.iter().find(|&&(other, _)| other == c).map(|&(_, chord)| chord);
        text.trim().chars().filter_map(|c| chord(c).or_else(|| chord(rules.base(c)))).collect()
    }

    /// The counts.
    pub fn confusions(&self) -> &Confusions {
        &self.confusions
    }

    /// The lines of trials that were left out: they have no chords, pick from the bar, move the
    /// cursor, are over 1,000 chords long or do not resemble their text.
    pub fn skipped_lines(&self) -> &[usize] {
        &self.skipped
    }

    /// For each character, how often it is typed right or dropped, and its commonest slips.
    pub fn table(&self) -> crate::Table {
        let matrix = self.confusions.matrix();
        let shown = |c: char| if c == ' ' { '␣' } else { c };
        let percent = |share: f32| format!("{:.2}", 100.0 * share);
        let mut table = crate::Table::new([&*format!("meant, {} trials", self.used), "right", "dropped", "typed as"]);
        for &(meant, chord) in &self.characters {
            let row = matrix[usize::from(chord)];
            let mut slips: Vec<_> = self.characters.iter().map(|&(c, typed)| (c, row[usize::from(typed)])).collect();
            slips.retain(|&(c, _)| c != meant);
            slips.sort_by(|a, b| b.1.total_cmp(&a.1));
            let slips: Vec<_> =
                slips.iter().take(SLIPS_SHOWN).map(|&(c, share)| format!("{} {}", shown(c), percent(share))).collect();
            table.row([shown(meant).into(), percent(row[usize::from(chord)]), percent(row[0]), slips.join(", ")]);
        }
        table
    }

    /// The whole matrix: for each character meant, the probability of each typed. The empty string
    /// stands for a chord added or dropped.
    pub fn to_json(&self) -> Value {
        let matrix = self.confusions.matrix();
        let names =
            self.characters.iter().map(|&(c, chord)| (c.to_string(), usize::from(chord))).chain([(String::new(), 0)]);
        let row = |meant: usize| names.clone().map(|(name, typed)| (name, json!(matrix[meant][typed]))).collect();
        let rows: serde_json::Map<_, _> =
            names.clone().map(|(name, meant)| (name, Value::Object(row(meant)))).collect();
        json!({"trials": self.used, "skipped_lines": self.skipped, "matrix": rows})
    }
}

/// What some touches type with no correction, if there is a chord among them and that can be told.
fn typed_text(touches: &[Action], table: &Table) -> Option<String> {
    let (mut text, mut layer) = (String::new(), 0);
    for touch in touches {
        let was = std::mem::take(&mut layer);
        let meaning = match *touch {
            Action::Chord(chord) => table.meaning(was, chord),
            Action::Char(c) => Some(Meaning::Symbol(c)),
            Action::Backspace => Some(Meaning::Backspace),
            Action::Enter | Action::Shift | Action::Cluster(_) => None,
            _ => return None,
        };
        match meaning {
            Some(Meaning::Letter(c) | Meaning::Symbol(c)) => text.push(c),
            Some(Meaning::Space | Meaning::Enter) => text.push(' '),
            Some(Meaning::Backspace) if was == 0 => drop(text.pop()),
            Some(Meaning::More) => layer = (was + 1) % table.layers(),
            Some(Meaning::Shift) => layer = was,
            _ => {}
        }
    }
    touches.iter().any(|touch| matches!(touch, Action::Chord(_))).then_some(text)
}
