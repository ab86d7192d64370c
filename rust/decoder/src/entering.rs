//! Ending a word by space, a pick or a stroke: what is entered, what is learned, and the way back.

use crate::case::Case;
use crate::composition::{Composition, Decided, Stage};
use crate::geometry::{Point, StrokePoint};
use crate::history::History;
use crate::learner::{Learner, Source};
use crate::methods::Outcome;
use crate::model::Evidence;
use crate::models::Models;
use crate::pipeline::Pipeline;
use crate::policy::{Slot, SlotKind, written};
use crate::position::Position;
use crate::word::{State, Word};

/// What goes into the field when a word ends.
#[non_exhaustive]
pub struct Entry {
    /// How many bytes before the cursor it replaces.
    pub replaced_bytes: usize,
    /// The text.
    pub text: String,
}

/// The word that ended last, while backspace may bring it back.
struct Ended {
    word: Word,
    learned: bool,
    /// What the word before it was, if that alone was changed.
    revised: Option<String>,
}

/// What the words entered so far have left behind.
#[derive(Default)]
pub(crate) struct Ledger {
    pub(crate) learner: Learner,
    pub(crate) history: History,
    /// Whether anything was learned since it was last saved.
    pub(crate) unsaved: bool,
    ended: Option<Ended>,
    /// Whether the last correction won by a wide margin.
    is_sure: bool,
}

impl Ledger {
    pub(crate) fn may_correct(&self, models: &Models, word: &Word) -> bool {
        written::may_correct(word, &self.history, &models.language)
    }

    pub(crate) fn ended_word(&self) -> Option<&Word> {
        self.ended.as_ref().map(|ended| &ended.word).filter(|word| !word.inputs.is_empty())
    }

    pub(crate) fn leave_field(&mut self) {
        (self.ended, self.history) = (None, History::default());
    }
}

/// The steps that end a word, or take its ending back. [`Decoder`](crate::Decoder) describes those that it offers.
pub(crate) struct Entering<'a> {
    pub(crate) ledger: &'a mut Ledger,
    pub(crate) composition: &'a mut Composition,
    pub(crate) pipeline: &'a mut Pipeline,
}

impl Entering<'_> {
    pub(crate) fn abandon_word(&mut self) {
        if let Some(word) = self.composition.typing().filter(|word| self.ledger.history.is_restored(word)).cloned() {
            self.keep(&word);
        }
        self.composition.stage = Stage::Idle;
    }

    pub(crate) fn end_word(&mut self, tap: Option<Point>) -> Entry {
        let word = self.composition.word.clone();
        let mark = self
            .composition
            .separators(self.pipeline)
            .last_mark()
            .filter(|_| self.ledger.may_correct(&self.pipeline.models, &word))
            .and_then(|(mark, mark_bits)| {
                let as_letter = self.composition.decode(self.pipeline).ending_bits;
                let last = self.composition.split_off(word.inputs.len() - 1, self.pipeline);
                let is_mark = self.composition.decode(self.pipeline).ending_bits + mark_bits < as_letter;
                last.into_iter().filter(|_| !is_mark).for_each(|key| self.composition.push(key, self.pipeline));
                is_mark.then_some(mark)
            });
        self.end(word, mark, tap)
    }

    pub(crate) fn end_quoted_word(&mut self, tap: Option<Point>) -> Entry {
        let word = self.composition.word.clone();
        let quote = word
            .text()
            .chars()
            .next_back()
            .filter(|_| word.inputs.len() > 1 && !self.pipeline.models.lexicon().knows(word.text()));
        if quote.is_some() {
            self.composition.split_off(word.inputs.len() - 1, self.pipeline);
        }
        self.end(word, quote, tap)
    }

    /// Ends the word in progress, which was `typed` with a last keystroke that may have turned out to be a `mark`.
    fn end(&mut self, typed: Word, mark: Option<char>, tap: Option<Point>) -> Entry {
        self.composition.word.space_tap = tap.map(|tap| self.pipeline.models.geometry.tamed(tap));
        let shortened = mark.map(|_| self.composition.word.clone());
        let word = shortened.as_ref().unwrap_or(&typed);
        let previous = self.composition.previous.as_ref().map(|previous| previous.text.clone());
        let (mut entry, lead_bits, learned) = match self.ledger.may_correct(&self.pipeline.models, word) {
            true => self.correct(word),
            false => (Entry { replaced_bytes: word.head().len(), text: word.head().to_owned() }, 0.0, self.keep(word)),
        };
        let revised = previous.filter(|_| entry.replaced_bytes > word.head().len());
        match revised.as_ref().zip(entry.text.split_once(' ')) {
            Some((previous, (text, _))) => self.ledger.history.note_correction(text, previous),
            None if revised.is_none() && entry.text != word.head() => {
                self.ledger.history.note_correction(&entry.text, word.head())
            }
            None => {}
        }
        let only_revises = entry.text.rsplit_once(' ').is_some_and(|(_, own)| own == word.head());
        let revised = revised.filter(|_| only_revises);
        entry.replaced_bytes += typed.head().len() - word.head().len();
        entry.text.extend(mark);
        self.ledger.ended = Some(Ended { word: typed, learned, revised });
        self.ledger.is_sure = lead_bits > self.pipeline.models.weights.sure_correction;
        self.composition.stage = Stage::Idle;
        entry
    }

    /// Returns the entry, by how much it led the typed letters, and whether it was learned.
    fn correct(&mut self, word: &Word) -> (Entry, f32, bool) {
        let lead_bits = self.composition.decode(self.pipeline).ranking.lead_bits();

        let Decided { spelling, text, earlier_bytes } = self.composition.decide(word.case(), self.pipeline);
        let learned = (!word.ends_in_joiner() || text != word.text()) && self.learn_typed(&spelling, Evidence::Entered);
        (Entry { replaced_bytes: earlier_bytes + word.text().len(), text }, lead_bits, learned)
    }

    /// Lets `word` stand. Returns whether it was learned.
    fn keep(&mut self, word: &Word) -> bool {
        self.composition.previous = None;
        match self.ledger.history.is_restored(word) {
            true => self.refuse(word.text(), Evidence::Insisted),
            false => word.is_typed() && !word.ends_in_joiner() && self.learn_letters(Evidence::Entered),
        }
    }

    /// Learns that the word in progress is meant as it was `typed`. Returns whether that was allowed.
    fn refuse(&mut self, typed: &str, evidence: Evidence) -> bool {
        self.ledger.history.note_refusal(typed);
        let learned = self.learn_letters(evidence);
        if learned {
            self.ledger.learner.refuse(typed, self.pipeline);
        }
        learned
    }

    pub(crate) fn withdraw_refusal(&mut self) {
        let word = &mut self.composition.word;
        if word.is_refused() {
            self.ledger.history.note_undo(word.text(), false);
            word.state = State::Typed;
            word.place.prose &= self.ledger.is_sure;
        }
    }

    pub(crate) fn lengthen_previous(&mut self) -> Option<Entry> {
        let (replaced_bytes, text) = self.composition.lengthen_previous(self.pipeline)?;
        self.take_back();
        self.composition.previous = None;
        self.composition.stage = Stage::Idle;
        Some(Entry { replaced_bytes, text })
    }

    pub(crate) fn set_word_aside(&mut self) {
        self.ledger.ended =
            self.composition.typing().map(|word| Ended { word: word.clone(), learned: false, revised: None });
        self.composition.previous = None;
        self.composition.stage = Stage::Idle;
    }

    pub(crate) fn enter_stroke(&mut self, stroke: &[StrokePoint], case: Case) -> Option<Entry> {
        let Decided { spelling, text, earlier_bytes } = self.composition.glide(stroke, case, self.pipeline)?;
        let learned = self.note(&spelling, Evidence::Entered);
        self.ledger.ended = Some(Ended { word: Word::default(), learned, revised: None });
        Some(Entry { replaced_bytes: earlier_bytes, text })
    }

    pub(crate) fn pick(&mut self, slot: &Slot) {
        match (slot.kind, self.composition.typing()) {
            (SlotKind::Shortcut, _) => {}
            (SlotKind::Typed, Some(word)) if word.tail().is_empty() => _ = self.refuse(&slot.written, Evidence::Picked),
            (SlotKind::Typed, Some(_)) => self.ledger.history.note_refusal(&slot.written),
            (_, word) => {
                let restores = word.is_some_and(|word| self.ledger.history.typed_for(word) == Some(&slot.text));
                let typed = word
                    .filter(|word| word.is_typed() && !slot.entered_by_space)
                    .map(|word| word.text().to_lowercase());
                let learned = self.note(&slot.text, Evidence::Picked);
                if restores {
                    self.ledger.history.note_refusal(&slot.text);
                }
                match typed {
                    _ if !learned => {}
                    _ if restores => self.ledger.learner.refuse(&slot.text, self.pipeline),
                    // Whoever picks a correction after all does not mind it so much.
                    Some(typed) if !slot.written.to_lowercase().starts_with(&typed) => {
                        self.pipeline.models.language.user.refusals.count(&typed, -1)
                    }
                    _ => {}
                }
            }
        }
        self.composition.previous = None;
        self.composition.stage = Stage::Idle;
    }

    pub(crate) fn take_back(&mut self) {
        self.pipeline.methods.active_mut().unfollow();
        if self.ledger.ended.as_mut().is_some_and(|ended| std::mem::take(&mut ended.learned)) {
            self.ledger.learner.unlearn(self.pipeline);
            self.ledger.unsaved = true;
            self.composition.reconfigure(self.pipeline);
        }
    }

    pub(crate) fn reopen(&mut self, position: &Position, refused: bool) {
        if let Some(Ended { mut word, revised, .. }) =
            self.ledger.ended.take().filter(|ended| !ended.word.inputs.is_empty())
        {
            match revised.filter(|_| refused) {
                Some(previous) => {
                    self.ledger.history.note_refusal(&previous);
                    if position.learns {
                        self.pipeline.models.language.user.refusals.count(&previous.to_lowercase(), 1);
                    }
                }
                None if refused => {
                    word.refuse();
                    self.ledger.history.note_undo(word.text(), true);
                }
                None => {}
            }
            self.composition.reopen(word, position, self.pipeline);
        }
    }

    /// Learns the letters of the word as they stand, less any capital that was not the person's.
    fn learn_letters(&mut self, evidence: Evidence) -> bool {
        let (word, rules) = (&self.composition.word, self.pipeline.models.rules());
        let keeps_case = word.has_inner_capital();
        let text: String = word.text().chars().map(|c| if keeps_case { c } else { rules.to_lower(c) }).collect();
        self.learn_typed(&text, evidence)
    }

    /// Learns `text`, which the word's letters became. A new name keeps the capitals that it was given.
    fn learn_typed(&mut self, text: &str, evidence: Evidence) -> bool {
        let word = &self.composition.word;
        let is_name = word.starts_shifted()
            && !word.has_inner_capital()
            && !text.contains(' ')
            && !self.pipeline.models.lexicon().knows(text);
        let text = if is_name { word.case() } else { Case::Own }.apply(text, self.pipeline.models.lexicon());
        word.is_prose() && self.note(&text, evidence)
    }

    /// Tells the method what the word became, and learns that where it is allowed. Returns whether it was.
    fn note(&mut self, text: &str, evidence: Evidence) -> bool {
        self.follow(text, evidence);
        let learns = self.composition.word.place.learns;
        match learns {
            true => self.learn_outcome(text, evidence),
            false => self.composition.revised = None,
        }
        learns
    }

    pub(crate) fn follow(&mut self, text: &str, evidence: Evidence) {
        let outcome =
            Outcome { word: &self.composition.word, text, evidence, revises: self.composition.revised.is_some() };
        self.pipeline.methods.active_mut().follow(outcome, &self.pipeline.models);
    }

    pub(crate) fn learn_outcome(&mut self, text: &str, evidence: Evidence) {
        let revised = self.composition.revised.take();
        let Composition { word, stage, decoding, .. } = &*self.composition;
        let source = match stage {
            Stage::Glided(_) => Source::Stroke,
            _ => Source::Touches(decoding.as_ref().map(|decoding| &decoding.ranking)),
        };
        let own_words = self.pipeline.models.lexicon().own_word_count();
        let outcome = Outcome { word, text, evidence, revises: revised.is_some() };
        self.ledger.learner.learn(outcome, revised.unwrap_or(word.place.preceding), source, self.pipeline);
        self.ledger.unsaved = true;
        // A new word renumbers the user's own under the search.
        if self.pipeline.models.lexicon().own_word_count() != own_words || revised.is_some() {
            self.composition.word.clear(self.composition.word.place);
            self.composition.read_again(self.pipeline);
        }
    }
}
