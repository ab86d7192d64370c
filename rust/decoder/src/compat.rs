//! The step-by-step calls of version 0.1, for the programs that were written against them.
#![allow(deprecated)]

use crate::case::Case;
use crate::composition::Decided;
use crate::decoder::Decoder;
use crate::geometry::{Point, StrokePoint};
use crate::model::{Evidence, Status};
use crate::policy::Slot;
use crate::position::{Context, Position};
use crate::word::{Capital, Keystroke, Touch};

/// What ends up in the field for a word.
#[deprecated(note = "use `Entry`")]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Decision {
    /// The spelling, without any capital that was typed or that opens the sentence. It may be
    /// several words.
    pub text: String,
    /// Whether `text` replaces the previous word and the space after it as well.
    pub replaces_previous: bool,
}

fn decision(decided: Decided) -> Decision {
    Decision { text: decided.spelling, replaces_previous: decided.earlier_bytes > 0 }
}

impl Decoder {
    /// Starts a word, dropping any that was in progress.
    #[deprecated(note = "use `begin`")]
    pub fn begin_word(&mut self, context: &Context) {
        self.begin(&Position { context: *context, prose: true, learns: true, ..Position::default() });
    }

    /// Adds a touch to the word; `shifted` if the user made it a capital.
    #[deprecated(note = "use `type_key`")]
    pub fn push(&mut self, touch: Touch, shifted: bool) {
        let literal = if let Touch::Letter(c) = touch { c } else { ' ' };
        let key = Keystroke::new(touch, literal, if shifted { Capital::Shifted } else { Capital::None });
        self.composition.push(key, &mut self.pipeline);
    }

    /// Removes the last touch.
    #[deprecated(note = "use `erase_key`")]
    pub fn pop(&mut self) {
        self.composition.pop(&mut self.pipeline);
    }

    /// The small letters to show in the field, one character for each touch.
    #[deprecated(note = "use `word`")]
    pub fn typed(&self) -> &str {
        &self.composition.word.typed
    }

    /// Whether a tap was meant for the space bar rather than a letter.
    #[deprecated(note = "use `aim`")]
    pub fn is_space(&mut self, tap: Point) -> bool {
        self.composition.decode(&mut self.pipeline);
        let is_space = self.composition.separators(&self.pipeline).is_space(tap);
        self.composition.word.space_tap = is_space.then(|| self.pipeline.models.geometry.tamed(tap));
        is_space
    }

    /// Whether a tap on a punctuation key was meant for that key rather than for a letter or the space bar.
    #[deprecated(note = "use `aim`")]
    pub fn is_mark(&mut self, tap: Point) -> bool {
        self.composition.decode(&mut self.pipeline);
        self.composition.separators(&self.pipeline).is_mark(tap, 0.0)
    }

    /// In relative mode, the letter that a tap is nearest to, given where the hands seem to be.
    #[deprecated(note = "use `aim`")]
    pub fn unseen_key(&self, tap: Point) -> char {
        let unseen = self.pipeline.methods.active().unseen_key(tap, &self.composition.word, &self.pipeline.models);
        unseen.unwrap_or_else(|| self.geometry().nearest(tap).label)
    }

    /// At most three suggestions, best first.
    #[deprecated(note = "use `suggestions`")]
    pub fn bar(&mut self) -> &[Slot] {
        &self.composition.decode(&mut self.pipeline).slots
    }

    /// Ends the word, as space or punctuation does.
    #[deprecated(note = "use `end_word`")]
    pub fn finish(&mut self) -> Decision {
        decision(self.composition.decide(Case::Own, &mut self.pipeline))
    }

    /// Reads a whole word from a stroke and ends it. `None` if no word fits.
    #[deprecated(note = "use `enter_stroke`")]
    pub fn glide(&mut self, stroke: &[StrokePoint]) -> Option<Decision> {
        self.composition.glide(stroke, Case::Own, &mut self.pipeline).map(decision)
    }

    /// The likeliest word if the finger were to lift now.
    #[deprecated(note = "use `preview`")]
    pub fn preview_glide(&mut self, stroke: &[StrokePoint]) -> Option<String> {
        self.preview(stroke, Case::Own)
    }

    /// Learns the text that the present word became, before the next is begun.
    #[deprecated(note = "`end_word`, `enter_stroke` and `pick` learn")]
    pub fn learn(&mut self, text: &str, evidence: Evidence) {
        self.entering().learn_outcome(text, evidence);
    }

    /// Takes back the last [`learn`](Self::learn).
    #[deprecated(note = "use `take_back`")]
    pub fn unlearn_last(&mut self) {
        self.ledger.learner.unlearn(&mut self.pipeline);
        self.reconfigure();
    }

    /// In relative mode, moves the estimate of where the hands are to fit `text`, before it is learned.
    #[deprecated(note = "`end_word` and `pick` follow the hands")]
    pub fn follow_hands(&mut self, text: &str, evidence: Evidence) {
        self.entering().follow(text, evidence);
    }

    /// Takes back the last [`follow_hands`](Self::follow_hands).
    #[deprecated(note = "use `take_back`")]
    pub fn unfollow_hands(&mut self) {
        self.pipeline.methods.active_mut().unfollow();
    }

    /// Adds a word for good.
    #[deprecated(note = "use `Learned::add_word`")]
    pub fn add_word(&mut self, word: &str) {
        self.set_by_hand(word, Status::Added);
    }
}
