//! The decoder of one text field: keystrokes in; the word, the bar and what is entered out.

use std::sync::Arc;

use deft_lexicon::{Pack, Rules, is_apostrophe};

use crate::case::Case;
use crate::composition::{Composition, Decided, Stage};
use crate::explain::{Explanation, explain};
use crate::geometry::{Geometry, Point, StrokePoint};
use crate::history::History;
use crate::learned::Learned;
use crate::learner::{Learner, Source};
use crate::methods::Outcome;
use crate::methods::chord::Table;
use crate::model::{Evidence, LanguageModel, Status};
use crate::options::{Mode, Strength};
use crate::params::Params;
use crate::pipeline::Pipeline;
use crate::policy::written::{self, Expansion};
use crate::policy::{SLOTS, Slot, SlotKind};
use crate::position::{Context, Position};
use crate::rescorer::Rescorer;
use crate::separators::Aim;
use crate::touch::TouchHabits;
use crate::word::{Keystroke, MAX_TOUCHES, Word};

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
}

/// Decodes the word at the cursor. A method that takes `&self` is a question, and changes nothing;
/// each of the others is one whole step, so none has to be called before another.
pub struct Decoder {
    pub(crate) pipeline: Pipeline,
    pub(crate) composition: Composition,
    pub(crate) learner: Learner,
    history: History,
    ended: Option<Ended>,
    unsaved: bool,
}

impl Decoder {
    /// A decoder for up to three languages at once, the main one first. With no pack it gives the
    /// keys that were hit.
    pub fn new(packs: Vec<Arc<Pack>>, geometry: Geometry) -> Self {
        let mut decoder = Self {
            pipeline: Pipeline::new(packs, geometry),
            composition: Composition::default(),
            learner: Learner::default(),
            history: History::default(),
            ended: None,
            unsaved: false,
        };
        decoder.reconfigure();
        decoder
    }

    /// Changes the keys. Taps already made keep their letters.
    pub fn set_geometry(&mut self, geometry: Geometry) {
        self.composition.word.keep_letters_only();
        self.pipeline.models.language.lexicon.set_geometry(&geometry);
        self.pipeline.models.geometry = geometry;
        self.reconfigure();
    }

    /// Changes the parameters.
    pub fn set_params(&mut self, params: Params) {
        self.pipeline.given = params.weights();
        self.reconfigure();
    }

    /// Changes the way of typing.
    pub fn set_mode(&mut self, mode: Mode) {
        if std::mem::replace(&mut self.pipeline.methods.mode, mode) != mode {
            self.composition.word.keep_letters_only();
            self.reconfigure();
        }
    }

    /// Changes how readily the typed letters are replaced.
    pub fn set_strength(&mut self, strength: Strength) {
        if std::mem::replace(&mut self.pipeline.models.strength, strength) != strength {
            self.reconfigure();
        }
    }

    /// Lets offensive words be offered and corrected to.
    pub fn set_allow_offensive(&mut self, allow: bool) {
        if std::mem::replace(&mut self.pipeline.models.language.lexicon.allow_offensive, allow) != allow {
            self.reconfigure();
        }
    }

    /// Has `rescorer` weigh the candidates from the next word on.
    pub fn set_rescorer(&mut self, rescorer: Option<Box<dyn Rescorer>>) {
        self.pipeline.rescorer = rescorer;
    }

    /// Takes over from the decoder of other languages: its rescorer, its field's history and what it has learned.
    pub fn inherit(&mut self, old: &mut Self) {
        self.set_learned(&old.learned());
        self.pipeline.rescorer = old.pipeline.rescorer.take();
        (self.history, self.unsaved) = (std::mem::take(&mut old.history), old.unsaved);
    }

    /// Decodes the word in progress again, after a change to anything that it depends on.
    pub(crate) fn reconfigure(&mut self) {
        self.composition.previous = None;
        self.pipeline.configure();
        self.composition.read_again(&mut self.pipeline);
        if matches!(self.composition.stage, Stage::Predicting | Stage::Typing) {
            self.composition.decode(&mut self.pipeline);
        }
    }

    /// The keys that taps are measured against.
    pub fn geometry(&self) -> &Geometry {
        &self.pipeline.models.geometry
    }

    /// The rules of the language that the sentence is likeliest to be in.
    pub fn rules(&self) -> &Rules {
        self.pipeline.models.rules()
    }

    /// The pack of that language.
    pub fn pack(&self) -> Option<&Pack> {
        self.pipeline.models.lexicon().leading_pack()
    }

    /// The chords of the main language.
    pub fn chords(&self) -> &Table {
        &self.pipeline.methods.chording.table
    }

    /// Whether a pack or the user has this word, in any case.
    pub fn knows(&self, word: &str) -> bool {
        self.pipeline.models.lexicon().knows(word)
    }

    /// How far the word at the cursor has come.
    pub fn stage(&self) -> Stage {
        self.composition.stage
    }

    /// The word at the cursor, if it has letters.
    pub fn word(&self) -> Option<&Word> {
        (self.stage() == Stage::Typing).then_some(&self.composition.word)
    }

    /// The text of the word finished last, while the next may revise it.
    pub fn previous_text(&self) -> Option<&str> {
        self.composition.previous.as_ref().map(|previous| previous.text.as_str())
    }

    /// What a tap was meant for. The language has a say about the space bar if `weighs_space`, and
    /// about a punctuation key if `weighs_marks`.
    pub fn aim(&self, tap: Point, weighs_space: bool, weighs_marks: bool) -> Aim {
        let Composition { word, decoding, .. } = &self.composition;
        self.pipeline.separators(word, decoding.as_ref()).aim(tap, weighs_space, weighs_marks)
    }

    /// At most three suggestions, best first. A word that has no letters yet gets `case`.
    pub fn suggestions(&self, case: Case, expansion: Option<Expansion>) -> Vec<Slot> {
        let decoding =
            self.composition.decoding.as_ref().filter(|_| !matches!(self.stage(), Stage::Idle | Stage::Begun));
        let mut slots =
            self.written(decoding.map(|decoding| decoding.slots.clone()).unwrap_or_default(), case, expansion);
        slots.truncate(SLOTS);
        slots
    }

    /// The same ranking continued to `count` suggestions. The search reads more of the lexicon for
    /// it, but nothing that it gives later is changed.
    pub fn more_suggestions(&mut self, case: Case, count: usize) -> Vec<Slot> {
        let slots = self.composition.longer_bar(count, &mut self.pipeline);
        self.written(slots, case, None)
    }

    fn written(&self, slots: Vec<Slot>, case: Case, expansion: Option<Expansion>) -> Vec<Slot> {
        let case = if let Stage::Glided(case) = self.stage() { case } else { self.word().map_or(case, Word::case) };
        written::slots(slots, self.word(), case, expansion, &self.history, self.rules())
    }

    /// A shortcut's `phrase` with the capital that its letters were typed with. `None` if the user
    /// wants those letters left alone.
    pub fn expanded(&self, phrase: &str) -> Option<String> {
        let case = match self.word() {
            Some(word) if !word.tail().is_empty() || self.history.refuses(word) => return None,
            // An address or a link is of no use with a capital.
            Some(word) if word.case() != Case::Own && !phrase.contains(['@', '/']) => Case::First,
            _ => Case::Own,
        };
        Some(case.apply(phrase, self.rules()))
    }

    /// The likeliest word in `case` if the finger were to lift now.
    pub fn preview(&self, stroke: &[StrokePoint], case: Case) -> Option<String> {
        let word = self.pipeline.methods.gliding.preview(stroke, &self.composition.word, &self.pipeline.models)?;
        Some(case.apply(&word, self.rules()))
    }

    /// The candidates for the word in progress, then its completions, each best first.
    pub fn explain(&mut self) -> Vec<Explanation> {
        self.composition.decode(&mut self.pipeline);
        self.composition.decoding.as_ref().map(|decoding| explain(decoding, &self.pipeline)).unwrap_or_default()
    }

    /// Up to `count` words that `word` may be a misspelling of, best first. It drops the word in progress.
    pub fn corrections(&mut self, context: &Context, word: &str, count: usize) -> Vec<String> {
        let head: String = word.chars().take(MAX_TOUCHES + 1).collect();
        self.resume(&Position { context: *context, ..Position::default() }, &head, "");
        let candidates = self.composition.decode(&mut self.pipeline).ranking.candidates();
        let others = candidates.filter(|candidate| candidate.is_known() && candidate.text != word);
        others.take(count).map(|candidate| candidate.text.clone()).collect()
    }

    /// Starts a word, dropping any that was in progress.
    pub fn begin(&mut self, position: &Position) {
        self.make_room();
        self.composition.begin(position, &mut self.pipeline);
    }

    /// Takes up a word that the field already has, with the cursor between `head` and `tail`.
    pub fn resume(&mut self, position: &Position, head: &str, tail: &str) {
        self.make_room();
        self.composition.resume(position, head, tail, &mut self.pipeline);
    }

    /// Leaves the word in progress as it stands, and keeps the user dictionary within its bounds.
    fn make_room(&mut self) {
        self.leave_word();
        let LanguageModel { lexicon, user } = &mut self.pipeline.models.language;
        if user.make_room(lexicon) {
            (self.learner, self.composition.previous) = (Learner::default(), None);
        }
    }

    /// Adds a keystroke to the word, and returns it.
    pub fn type_key(&mut self, key: Keystroke) -> &Word {
        self.composition.push(key, &mut self.pipeline);
        self.composition.decode(&mut self.pipeline);
        self.composition.uncapitalise_brand(&self.pipeline);
        &self.composition.word
    }

    /// Removes the last keystroke, and returns what is left of the word.
    pub fn erase_key(&mut self) -> &Word {
        self.composition.pop(&mut self.pipeline);
        match self.composition.word.inputs.is_empty() {
            true => self.leave_word(),
            false => _ = self.composition.decode(&mut self.pipeline),
        }
        &self.composition.word
    }

    /// Leaves the word in progress as it stands.
    pub fn leave_word(&mut self) {
        self.composition.stage = Stage::Idle;
    }

    /// Leaves the word finished last as it stands, whatever follows.
    pub fn leave_previous(&mut self) {
        self.composition.previous = None;
    }

    /// Forgets all that belongs to one field.
    pub fn leave_field(&mut self) {
        self.leave_word();
        (self.composition.previous, self.ended, self.history) = (None, None, History::default());
    }

    /// Ends the word in progress as space or punctuation does: corrects it if it may be, and learns
    /// it. `tap` is the one that was taken for the space bar.
    pub fn end_word(&mut self, tap: Option<Point>) -> Entry {
        self.composition.word.space_tap = tap.map(|tap| self.geometry().tamed(tap));
        let word = self.composition.word.clone();
        let (entry, learned) = match written::may_correct(&word, &self.history) {
            true => self.correct(&word),
            false => (Entry { replaced_bytes: 0, text: String::new() }, self.keep(&word)),
        };
        self.ended = Some(Ended { word, learned });
        self.leave_word();
        entry
    }

    fn correct(&mut self, word: &Word) -> (Entry, bool) {
        let Decided { spelling, text, earlier_bytes } = self.composition.decide(word.case(), &mut self.pipeline);
        if text != word.text() && earlier_bytes == 0 {
            self.history.note_correction(&text, word.text());
        }
        let learned = self.learn_typed(&spelling, Evidence::Entered);
        (Entry { replaced_bytes: earlier_bytes + word.text().len(), text }, learned)
    }

    /// Lets `word` stand. Returns whether it was learned.
    fn keep(&mut self, word: &Word) -> bool {
        self.leave_previous();
        if word.is_refused() {
            self.history.note_refusal(word.text());
            return self.learn_letters(Evidence::Insisted);
        }
        word.is_typed() && !word.text().ends_with(is_apostrophe) && self.learn_letters(Evidence::Entered)
    }

    /// Ends the word in progress, if there is one, with text of the editor's own, such as a shortcut's phrase.
    pub fn set_word_aside(&mut self) {
        self.ended = self.word().map(|word| Ended { word: word.clone(), learned: false });
        self.leave_previous();
        self.leave_word();
    }

    /// Reads a whole word in `case` from a stroke, and learns it. `None` if no word fits.
    pub fn enter_stroke(&mut self, stroke: &[StrokePoint], case: Case) -> Option<Entry> {
        let Decided { spelling, text, earlier_bytes } = self.composition.glide(stroke, case, &mut self.pipeline)?;
        let learned = self.note(&spelling, Evidence::Entered);
        self.ended = Some(Ended { word: Word::default(), learned });
        Some(Entry { replaced_bytes: earlier_bytes, text })
    }

    /// Ends the word as one of its [`suggestions`](Self::suggestions), and learns it.
    pub fn pick(&mut self, slot: &Slot) {
        match (slot.kind, self.word()) {
            (SlotKind::Shortcut, _) => {}
            (SlotKind::Typed, Some(word)) => {
                let is_whole = word.tail().is_empty();
                self.history.note_refusal(&slot.written);
                _ = is_whole && self.learn_letters(Evidence::Picked);
            }
            _ => _ = self.note(&slot.text, Evidence::Picked),
        }
        self.leave_previous();
        self.leave_word();
    }

    /// Takes back all that was learned from the word that ended last.
    pub fn take_back(&mut self) {
        self.pipeline.methods.active_mut().unfollow();
        if self.ended.as_mut().is_some_and(|ended| std::mem::take(&mut ended.learned)) {
            self.learner.unlearn(&mut self.pipeline);
            self.unsaved = true;
            self.reconfigure();
        }
    }

    /// The word that ended last, as it was typed.
    pub fn ended_word(&self) -> Option<&Word> {
        self.ended.as_ref().map(|ended| &ended.word).filter(|word| !word.inputs.is_empty())
    }

    /// Makes the [`ended_word`](Self::ended_word) the word in progress again. If its correction is
    /// `refused`, it will not be made again.
    pub fn reopen(&mut self, position: &Position, refused: bool) {
        self.make_room();
        if let Some(Ended { mut word, .. }) = self.ended.take().filter(|ended| !ended.word.inputs.is_empty()) {
            if refused {
                word.refuse();
            }
            self.composition.reopen(word, position, &mut self.pipeline);
        }
    }

    /// Learns the letters of the word as they stand, less any capital that was not the person's.
    fn learn_letters(&mut self, evidence: Evidence) -> bool {
        let (word, rules) = (&self.composition.word, self.rules());
        let keeps_case = word.has_inner_capital();
        let text: String = word.text().chars().map(|c| if keeps_case { c } else { rules.to_lower(c) }).collect();
        self.learn_typed(&text, evidence)
    }

    /// Learns `text`, which the word's letters became. A new name keeps the capitals that it was given.
    fn learn_typed(&mut self, text: &str, evidence: Evidence) -> bool {
        let word = &self.composition.word;
        let is_name = word.starts_shifted() && !word.has_inner_capital() && !text.contains(' ') && !self.knows(text);
        let text = if is_name { word.case() } else { Case::Own }.apply(text, self.rules());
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
        let Composition { word, stage, decoding, .. } = &self.composition;
        let source = match stage {
            Stage::Glided(_) => Source::Stroke,
            _ => Source::Touches(decoding.as_ref().map(|decoding| &decoding.ranking)),
        };
        let own_words = self.pipeline.models.lexicon().own_word_count();
        let outcome = Outcome { word, text, evidence, revises: revised.is_some() };
        self.learner.learn(outcome, revised.unwrap_or(word.place.preceding), source, &mut self.pipeline);
        self.unsaved = true;
        // A new word renumbers the user's own under the search.
        if self.pipeline.models.lexicon().own_word_count() != own_words || revised.is_some() {
            self.composition.word.clear(self.composition.word.place);
            self.composition.read_again(&mut self.pipeline);
        }
    }

    /// Stops offering a word for good, even one from a pack.
    pub fn forget(&mut self, word: &str) {
        self.history.forget_refusal(word);
        if let Some(decoding) = &mut self.composition.decoding {
            decoding.slots.retain(|slot| slot.text != word);
        }
        self.set_by_hand(word, Status::Removed);
    }

    pub(crate) fn set_by_hand(&mut self, word: &str, status: Status) {
        let LanguageModel { lexicon, user } = &mut self.pipeline.models.language;
        user.set_by_hand(word, status, lexicon);
        (self.learner, self.composition.revised, self.unsaved) = (Learner::default(), None, true);
        self.reconfigure();
    }

    /// Whether [`learned`](Self::learned) has changed by typing since this was last called.
    pub fn take_unsaved(&mut self) -> bool {
        std::mem::take(&mut self.unsaved)
    }

    /// A copy of all that was learned.
    pub fn learned(&self) -> Learned {
        Learned::of(&self.pipeline)
    }

    /// Replaces all that was learned. Whatever is malformed or beyond the bounds is left out.
    pub fn set_learned(&mut self, learned: &Learned) {
        learned.load_into(&mut self.pipeline);
        self.history.forget_refusals();
        (self.learner, self.composition.revised) = (Learner::default(), None);
        self.reconfigure();
    }

    /// Forgets all words and habits.
    pub fn reset_learning(&mut self) {
        self.set_learned(&Learned::default());
    }

    /// Replaces the touch habits alone, such as with those fitted from a recording.
    pub fn set_touch_habits(&mut self, touches: &TouchHabits) {
        (self.pipeline.models.touch_habits, self.learner) = (touches.sanitised(), Learner::default());
        self.reconfigure();
    }
}
