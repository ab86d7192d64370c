//! The decoder of one text field: keystrokes in; the word, the bar and what is entered out.

use std::sync::Arc;

use deft_lexicon::{Conventions, Pack, Rules};
use deft_model::Model;

use crate::case::Case;
use crate::composition::{Composition, Stage};
use crate::entering::{Entering, Entry, Ledger};
use crate::explain::{Explanation, explain};
use crate::geometry::{Geometry, Point, StrokePoint};
use crate::history::History;
use crate::learned::Learned;
use crate::learner::Learner;

use crate::methods::chord::Table;
use crate::methods::glide::GlideReading;
use crate::model::{LanguageModel, Status, derived};
use crate::options::{Mode, Strength};
use crate::params::Params;
use crate::pipeline::Pipeline;
use crate::policy::written::{self, Expansion};
use crate::policy::{SLOTS, Slot};
use crate::position::{Context, Position};
use crate::rescorer::Rescorer;
use crate::separators::Aim;
use crate::touch::TouchHabits;
use crate::word::{Keystroke, MAX_TOUCHES, Word};

/// Decodes the word at the cursor. A method that takes `&self` is a question, and changes nothing;
/// each of the others is one whole step, so none has to be called before another.
pub struct Decoder {
    pub(crate) pipeline: Pipeline,
    pub(crate) composition: Composition,
    pub(crate) ledger: Ledger,
}

impl Decoder {
    /// A decoder for up to three languages at once, the main one first. With no pack it gives the
    /// keys that were hit.
    pub fn new(packs: Vec<Arc<Pack>>, geometry: Geometry) -> Self {
        let mut decoder = Self {
            pipeline: Pipeline::new(packs, geometry),
            composition: Composition::default(),
            ledger: Ledger::default(),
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

    /// Has a sentence model weigh the words from the next one on, on a thread of its own.
    pub fn set_model(&mut self, model: Option<&Model>) {
        self.pipeline.rescorer = model.and_then(Rescorer::new);
        self.reconfigure();
    }

    /// The sentence model in use.
    pub fn model(&self) -> Option<&Model> {
        self.pipeline.rescorer.as_ref().map(Rescorer::model)
    }

    /// Whether the sentence model's answer for this word has yet to be taken.
    pub fn awaits_model(&self) -> bool {
        self.pipeline.rescorer.as_ref().is_some_and(Rescorer::is_awaited)
    }

    /// Blocks until that answer has come. Only a replay should.
    pub fn wait_for_model(&mut self) {
        self.pipeline.rescorer.iter_mut().for_each(Rescorer::wait);
    }

    /// Takes that answer if it has come, and returns whether the suggestions may have changed. The
    /// next keystroke or stroke would take it anyway.
    pub fn take_model_answer(&mut self) -> bool {
        self.composition.take_rescoring(&mut self.pipeline)
    }

    /// After a stroke, says where the next word will be, so that the sentence model is ready for it.
    pub fn anticipate(&mut self, position: &Position) {
        if self.pipeline.rescorer.is_some() && matches!(self.stage(), Stage::Glided(_)) {
            self.composition.anticipate(position, &mut self.pipeline);
        }
    }

    /// Takes over from the decoder of other languages: its sentence model, its field's history and what it has learned.
    pub fn inherit(&mut self, old: &mut Self) {
        self.set_learned(&old.learned());
        self.pipeline.rescorer = old.model().and_then(Rescorer::new);
        (self.ledger.history, self.ledger.unsaved) = (std::mem::take(&mut old.ledger.history), old.ledger.unsaved);
    }

    /// Decodes the word in progress again, after a change to anything that it depends on.
    pub(crate) fn reconfigure(&mut self) {
        self.composition.reconfigure(&mut self.pipeline);
    }

    /// The keys that taps are measured against.
    pub fn geometry(&self) -> &Geometry {
        &self.pipeline.models.geometry
    }

    /// The rules of the language that the sentence is likeliest to be in.
    pub fn rules(&self) -> &Rules {
        self.pipeline.models.rules()
    }

    /// Its habits of writing.
    pub fn conventions(&self) -> &Conventions {
        self.pipeline.models.lexicon().conventions()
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
        self.composition.typing()
    }

    /// The text of the word finished last, while the next may revise it.
    pub fn previous_text(&self) -> Option<&str> {
        self.composition.previous.as_ref().map(|previous| previous.text.as_str())
    }

    /// What a tap was meant for. The language has a say about the space bar if `weighs_space`, and
    /// about a punctuation key if `weighs_marks`.
    pub fn aim(&self, tap: Point, weighs_space: bool, weighs_marks: bool) -> Aim {
        self.composition.separators(&self.pipeline).aim(tap, weighs_space, weighs_marks)
    }

    /// The letter that a tap on a punctuation key was meant for, now that a letter follows it with no space.
    pub fn letter_for_mark(&self, tap: Point) -> Option<char> {
        let separators = self.composition.separators(&self.pipeline);
        (!separators.is_mark(tap, self.pipeline.models.weights.lone_mark)).then(|| separators.nearest_letter(tap))
    }

    /// Whether a hyphen would go on with the word in progress, as in `part-time`, rather than end it.
    pub fn takes_hyphen(&self) -> bool {
        self.word().is_some_and(|word| {
            word.is_prose() && word.has_room() && !word.ends_in_joiner() && !word.has_inner_capital()
        }) && self.composition.separators(&self.pipeline).takes_hyphen()
    }

    pub(crate) fn entering(&mut self) -> Entering<'_> {
        Entering { ledger: &mut self.ledger, composition: &mut self.composition, pipeline: &mut self.pipeline }
    }

    /// Whether `word` joins two known words in a language that does so freely. Many typos can be cut in
    /// two as well, so space must also be content to leave it. It drops the word in progress.
    pub fn is_compound(&mut self, word: &str) -> bool {
        let (small, models) = (word.to_lowercase(), &self.pipeline.models);
        if word.chars().count() > MAX_TOUCHES
            || derived::compound_bits(&small, models.lexicon(), &models.weights).is_none()
        {
            return false;
        }
        self.resume(&Position::default(), &small, "");
        self.composition
            .decode(&mut self.pipeline)
            .ranking
            .chosen()
            .is_none_or(|chosen| chosen.candidate.text.to_lowercase() == small)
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
        written::slots(slots, self.word(), case, expansion, &self.ledger.history, &self.pipeline.models.language)
    }

    /// A shortcut's `phrase` with the capital that its letters were typed with. `None` if the user
    /// wants those letters left alone.
    pub fn expanded(&self, phrase: &str) -> Option<String> {
        let case = match self.word() {
            Some(word) if !word.tail().is_empty() || self.ledger.history.refuses(word) => return None,
            // An address or a link is of no use with a capital.
            Some(word) if word.case() != Case::Own && !phrase.contains(['@', '/']) => Case::First,
            _ => Case::Own,
        };
        Some(case.apply(phrase, self.pipeline.models.lexicon()))
    }

    /// The likeliest word in `case` if the finger were to lift now.
    pub fn preview(&self, stroke: &[StrokePoint], case: Case) -> Option<String> {
        let word = self.pipeline.methods.gliding.preview(stroke, &self.composition.word, &self.pipeline.models)?;
        Some(case.apply(&word, self.pipeline.models.lexicon()))
    }

    /// The words that the last stroke may have been, with the evidence that their weights are fitted to.
    pub fn stroke_readings(&self) -> &[GlideReading] {
        &self.pipeline.methods.gliding.readings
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
            (self.ledger.learner, self.composition.previous) = (Learner::default(), None);
        }
    }

    /// Adds a keystroke to the word, and returns it.
    pub fn type_key(&mut self, key: Keystroke) -> &Word {
        self.composition.push(key, &mut self.pipeline);
        self.composition.decode(&mut self.pipeline);
        self.composition.uncapitalise_brand(&self.pipeline);
        &self.composition.word
    }

    /// If the latest taps have shown that an earlier one was meant for the space bar, takes that one
    /// and all after it off the word, and returns them.
    pub fn take_settled_space(&mut self) -> Option<Vec<Keystroke>> {
        let at = self
            .composition
            .separators(&self.pipeline)
            .settled_space()
            .filter(|_| self.word().is_some_and(|word| self.ledger.may_correct(&self.pipeline.models, word)))?;
        Some(self.composition.split_off(at, &mut self.pipeline))
    }

    /// Shows the keys that were hit, because the word has turned out to be no prose, and returns it.
    pub fn show_keys_hit(&mut self) -> &Word {
        let (word, models) = (&mut self.composition.word, &self.pipeline.models);
        word.place.prose &= self.pipeline.methods.mode == Mode::Relative;
        word.write(models.rules(), models.composer);
        word
    }

    /// Notes that the user deletes this word without going through it letter by letter.
    pub fn note_erasure(&mut self, word: &str) {
        self.ledger.history.note_erasure(word);
    }

    /// Removes the last keystroke, and returns what is left of the word.
    pub fn erase_key(&mut self) -> &Word {
        if !self.composition.word.is_edited() {
            self.ledger.history.note_erasure(self.composition.word.text());
        }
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

    /// Leaves it for good, as when the cursor goes elsewhere. If the user has put it back as it was
    /// before a correction, that is a refusal.
    pub fn abandon_word(&mut self) {
        self.entering().abandon_word();
    }

    /// Leaves the word finished last as it stands, whatever follows.
    pub fn leave_previous(&mut self) {
        self.composition.previous = None;
    }

    /// Forgets all that belongs to one field.
    pub fn leave_field(&mut self) {
        self.abandon_word();
        self.leave_previous();
        self.ledger.leave_field();
        self.pipeline.rescorer.iter_mut().for_each(Rescorer::rest);
    }

    /// Ends the word in progress as space or punctuation does: corrects it if it may be, and learns
    /// it. `tap` is the one that was taken for the space bar.
    pub fn end_word(&mut self, tap: Option<Point>) -> Entry {
        self.entering().end_word(tap)
    }

    /// The same for a word whose last character closes a quotation, unless the word is known with it.
    pub fn end_quoted_word(&mut self, tap: Option<Point>) -> Entry {
        self.entering().end_quoted_word(tap)
    }

    /// Takes the last undo as no more than the deletion of a space, because a mark follows it. A
    /// correction that was sure is then made again, and a doubtful one is neither made nor refused.
    pub fn withdraw_refusal(&mut self) {
        self.entering().withdraw_refusal();
    }

    /// The previous word with the tap that ended it as its last letter, if a space or a mark that comes
    /// directly after that tap shows it to have been one. It replaces that word and its space.
    pub fn lengthen_previous(&mut self) -> Option<Entry> {
        self.entering().lengthen_previous()
    }

    /// Ends the word in progress, if there is one, with text of the editor's own, such as a shortcut's phrase.
    pub fn set_word_aside(&mut self) {
        self.entering().set_word_aside();
    }

    /// Reads a whole word in `case` from a stroke, and learns it. `None` if no word fits.
    pub fn enter_stroke(&mut self, stroke: &[StrokePoint], case: Case) -> Option<Entry> {
        self.entering().enter_stroke(stroke, case)
    }

    /// Ends the word as one of its [`suggestions`](Self::suggestions), and learns it.
    pub fn pick(&mut self, slot: &Slot) {
        self.entering().pick(slot);
    }

    /// Takes back all that was learned from the word that ended last.
    pub fn take_back(&mut self) {
        self.entering().take_back();
    }

    /// The word that ended last, as it was typed.
    pub fn ended_word(&self) -> Option<&Word> {
        self.ledger.ended_word()
    }

    /// Makes the [`ended_word`](Self::ended_word) the word in progress again. If its correction is
    /// `refused`, it will not be made again.
    pub fn reopen(&mut self, position: &Position, refused: bool) {
        self.make_room();
        self.entering().reopen(position, refused);
    }

    /// Stops offering a word for good, even one from a pack.
    pub fn forget(&mut self, word: &str) {
        self.ledger.history.forget_refusal(word);
        self.pipeline.models.language.user.refusals.forget(&word.to_lowercase());
        if let Some(decoding) = &mut self.composition.decoding {
            decoding.slots.retain(|slot| slot.text != word);
        }
        self.set_by_hand(word, Status::Removed);
    }

    pub(crate) fn set_by_hand(&mut self, word: &str, status: Status) {
        let LanguageModel { lexicon, user } = &mut self.pipeline.models.language;
        user.set_by_hand(word, status, lexicon);
        (self.ledger.learner, self.composition.revised, self.ledger.unsaved) = (Learner::default(), None, true);
        self.reconfigure();
    }

    /// Whether [`learned`](Self::learned) has changed by typing since this was last called.
    pub fn take_unsaved(&mut self) -> bool {
        std::mem::take(&mut self.ledger.unsaved)
    }

    /// A copy of all that was learned.
    pub fn learned(&self) -> Learned {
        Learned::of(&self.pipeline)
    }

    /// Replaces all that was learned. Whatever is malformed or beyond the bounds is left out.
    pub fn set_learned(&mut self, learned: &Learned) {
        learned.load_into(&mut self.pipeline);
        self.ledger.history = History::default();
        (self.ledger.learner, self.composition.revised) = (Learner::default(), None);
        self.reconfigure();
    }

    /// Forgets all words and habits.
    pub fn reset_learning(&mut self) {
        self.set_learned(&Learned::default());
    }

    /// Replaces the touch habits alone, such as with those fitted from a recording.
    pub fn set_touch_habits(&mut self, touches: &TouchHabits) {
        (self.pipeline.models.touch_habits, self.ledger.learner) = (touches.sanitised(), Learner::default());
        self.reconfigure();
    }
}
