//! The last few words, each with its touches, its candidates and its text.
//!
//! Whatever changes a word goes through here, and leaves its candidates up to date.

use deft_lexicon::is_apostrophe;

use crate::case::Case;
use crate::geometry::StrokePoint;
use crate::model::{Preceding, WordId};
use crate::options::Strength;
use crate::pipeline::{Decoding, Pipeline, Sentence};
use crate::policy::{SLOTS, Slot, bar};
use crate::position::Position;
use crate::revision::Previous;
use crate::separators::Separators;
use crate::word::{Capital, Keystroke, Place, State, Touch, Word};

/// How far the word at the cursor has come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Stage {
    /// Nothing is known of it.
    #[default]
    Idle,
    /// Its position is known, and it has no letter yet.
    Begun,
    /// The same, and next words are on offer.
    Predicting,
    /// It has letters.
    Typing,
    /// It was entered by a stroke in this case, and its alternatives are on offer.
    Glided(Case),
}

/// What a word comes to.
pub(crate) struct Decided {
    /// Without any capital that was typed or that opens the sentence. It may be several words.
    pub(crate) spelling: String,
    /// As it goes into the field, in place of so many bytes before the word.
    pub(crate) text: String,
    pub(crate) earlier_bytes: usize,
}

#[derive(Default)]
pub(crate) struct Composition {
    pub(crate) stage: Stage,
    pub(crate) word: Word,
    sentence: Sentence,
    /// The candidates for the word's present touches, once they are wanted.
    pub(crate) decoding: Option<Decoding>,
    /// The words that were shown and typed past, each with the number of touches at the time.
    passed: Vec<(usize, WordId)>,
    /// The word before, while this one may revise it.
    pub(crate) previous: Option<Previous>,
    /// The context of that word, if this one's decision replaced it.
    pub(crate) revised: Option<Preceding>,
}

impl Composition {
    /// Starts a word with no letters.
    pub(crate) fn begin(&mut self, position: &Position, pipeline: &mut Pipeline) {
        self.word.clear(Place::default());
        self.move_to(position, pipeline);
        self.stage = if position.predicts { Stage::Predicting } else { Stage::Begun };
        if position.predicts {
            self.decode(pipeline);
        }
    }

    /// Takes up a word that the field already has, with the cursor between `head` and `tail`.
    pub(crate) fn resume(&mut self, position: &Position, head: &str, tail: &str, pipeline: &mut Pipeline) {
        self.word.clear(Place::default());
        self.previous = None;
        self.move_to(position, pipeline);
        for (at, literal) in pipeline.models.composer.decompose(&[head, tail].concat()).chars().enumerate() {
            let small = pipeline.models.rules().to_lower(literal);
            let capital = match at {
                _ if small == literal => Capital::None,
                0 if position.context.capital => Capital::Automatic,
                _ => Capital::Shifted,
            };
            let touch = Touch::Letter(if is_apostrophe(small) { '\'' } else { small });
            pipeline.push(Keystroke::new(touch, literal, capital), &mut self.word);
        }
        self.word.write(pipeline.models.rules(), pipeline.models.composer);
        (self.word.state, self.stage) = (State::Found { tail_bytes: tail.len(), erased: false }, Stage::Typing);
        self.decode(pipeline);
    }

    /// Makes `word`, which was ended, the word in progress again.
    pub(crate) fn reopen(&mut self, word: Word, position: &Position, pipeline: &mut Pipeline) {
        let prose = word.place.prose;
        (self.word, self.previous) = (word, None);
        self.move_to(position, pipeline);
        (self.word.place.prose, self.word.space_tap, self.stage) = (prose, None, Stage::Typing);
        self.decode(pipeline);
    }

    fn move_to(&mut self, position: &Position, pipeline: &mut Pipeline) {
        let Position { context, text, space_owed, prose, learns, .. } = *position;
        self.previous.take_if(|_| !context.follows_last);
        self.sentence.set(position, self.previous.as_ref(), pipeline);
        let after_apostrophe = !space_owed && text.ends_with(is_apostrophe);
        self.word.place = Place { capital: context.capital, prose, learns, after_apostrophe, ..Place::default() };
        self.read_again(pipeline);
    }

    /// Sets the rescorer to work on the word at `position`, while a glided word's alternatives are still on offer.
    pub(crate) fn anticipate(&self, position: &Position, pipeline: &mut Pipeline) {
        let mut next = Sentence::default();
        next.set(position, self.previous.as_ref().filter(|_| position.context.follows_last), pipeline);
        pipeline.set_context(&next);
    }

    /// Takes the rescorer's costs if they have come, and returns whether that changed the candidates.
    pub(crate) fn take_rescoring(&mut self, pipeline: &mut Pipeline) -> bool {
        let changed =
            pipeline.take_rescoring(&mut self.word) && matches!(self.stage, Stage::Predicting | Stage::Typing);
        if changed {
            self.decoding = None;
            self.decode(pipeline);
        }
        changed
    }

    /// The word, if it has letters.
    pub(crate) fn typing(&self) -> Option<&Word> {
        (self.stage == Stage::Typing).then_some(&self.word)
    }

    pub(crate) fn separators<'a>(&'a self, pipeline: &'a Pipeline) -> Separators<'a> {
        pipeline.separators(&self.word, self.decoding.as_ref())
    }

    /// Decodes the word again, after a change to anything that the pipeline depends on.
    pub(crate) fn reconfigure(&mut self, pipeline: &mut Pipeline) {
        self.previous = None;
        pipeline.configure();
        self.read_again(pipeline);
        if matches!(self.stage, Stage::Predicting | Stage::Typing) {
            self.decode(pipeline);
        }
    }

    /// Reads the word again where it stands, after a change to the models.
    pub(crate) fn read_again(&mut self, pipeline: &mut Pipeline) {
        self.passed.clear();
        self.decoding.take_if(|_| !matches!(self.stage, Stage::Glided(_)));
        pipeline.place(&mut self.word, &self.sentence);
    }

    /// Adds a keystroke, and leaves the candidates for [`decode`](Self::decode).
    pub(crate) fn push(&mut self, key: Keystroke, pipeline: &mut Pipeline) {
        let (touches, shown) = (self.word.inputs.len(), self.decoding.take().map(|decoding| decoding.slots));
        self.passed.extend(shown.iter().flatten().filter_map(|slot| Some((touches, slot.word?))));
        pipeline.take_rescoring(&mut self.word);
        pipeline.push(key, &mut self.word);
        self.word.place.prose &= key.correctable;
        (self.word.space_tap, self.stage) = (None, Stage::Typing);
        if !self.word.is_typed() {
            self.word.state = State::Typed;
        }
        self.word.write(pipeline.models.rules(), pipeline.models.composer);
    }

    /// Removes the last keystroke, and leaves the candidates for [`decode`](Self::decode).
    pub(crate) fn pop(&mut self, pipeline: &mut Pipeline) {
        pipeline.pop(&mut self.word);
        self.word.erase_symbol(pipeline.models.composer);
        (self.decoding, self.word.space_tap) = (None, None);
        self.passed.retain(|&(touches, _)| touches < self.word.inputs.len());
    }

    /// The candidates for the present touches.
    pub(crate) fn decode(&mut self, pipeline: &mut Pipeline) -> &Decoding {
        self.decoding.get_or_insert_with(|| pipeline.decode(&self.word, &self.passed, SLOTS))
    }

    /// The bar's ranking continued to `count` suggestions.
    pub(crate) fn longer_bar(&self, count: usize, pipeline: &mut Pipeline) -> Vec<Slot> {
        match (self.stage, &self.decoding) {
            (Stage::Predicting | Stage::Typing, _) => pipeline.decode(&self.word, &[], count).slots,
            (Stage::Glided(_), Some(decoding)) => {
                let entered = decoding.ranking.chosen().map_or("", |chosen| &chosen.candidate.text);
                bar::alternatives(entered, &decoding.ranking, count, &pipeline.situation(&self.word))
            }
            _ => Vec::new(),
        }
    }

    /// Takes back an automatic capital once the letters spell a word like `iPhone`.
    pub(crate) fn uncapitalise_brand(&mut self, pipeline: &Pipeline) {
        let (word, rules) = (&mut self.word, pipeline.models.rules());
        let Some(first) = word.inputs.first().filter(|first| first.key.capital == Capital::Automatic) else { return };
        if !word.has_inner_capital() {
            return;
        }
        let (literal, mut chars) = (rules.to_lower(first.key.literal), word.text().chars());
        let small: String = chars.next().map(|c| rules.to_lower(c)).into_iter().chain(chars).collect();
        if self.decoding.iter().flat_map(|decoding| &decoding.slots).any(|slot| slot.text == small) {
            word.inputs[0].key = Keystroke { literal, capital: Capital::None, ..word.inputs[0].key };
            word.write(rules, pipeline.models.composer);
        }
    }

    /// Removes keystrokes until `kept` are left, and returns them.
    pub(crate) fn split_off(&mut self, kept: usize, pipeline: &mut Pipeline) -> Vec<Keystroke> {
        let keys: Vec<Keystroke> = self.word.inputs.iter().skip(kept).map(|input| input.key).collect();
        keys.iter().for_each(|_| self.pop(pipeline));
        self.decode(pipeline);
        keys
    }

    /// The previous word with the tap that ended it as its last letter, if that is likelier than a
    /// space before another space or a mark.
    pub(crate) fn lengthen_previous(&self, pipeline: &mut Pipeline) -> Option<(usize, String)> {
        let previous = self.previous.as_ref().filter(|_| pipeline.models.strength != Strength::Off)?;
        let spelling = pipeline.lengthened(previous)?;
        Some((previous.text.len() + ' '.len_utf8(), previous.case.apply(&spelling, pipeline.models.lexicon())))
    }

    /// Reads a whole word from a stroke, and decides it. `None` if no word fits.
    pub(crate) fn glide(&mut self, stroke: &[StrokePoint], case: Case, pipeline: &mut Pipeline) -> Option<Decided> {
        pipeline.take_rescoring(&mut self.word);
        self.decoding = Some(pipeline.decode_stroke(stroke, &self.word)?);
        if !self.word.inputs.is_empty() {
            self.word.clear(self.word.place);
            pipeline.read_again(&mut self.word);
        }
        let decided = self.decide(case, pipeline);
        let (entered, situation) =
            (decided.spelling.rsplit(' ').next().unwrap_or_default(), pipeline.situation(&self.word));
        let decoding = self.decoding.as_mut()?;
        decoding.slots = bar::alternatives(entered, &decoding.ranking, SLOTS, &situation);
        self.stage = Stage::Glided(case);
        Some(decided)
    }

    /// Chooses the text for the word in `case`, and for the one before if this one shows that it was wrong.
    pub(crate) fn decide(&mut self, case: Case, pipeline: &mut Pipeline) -> Decided {
        let previous = self.previous.take().filter(|_| pipeline.models.strength != Strength::Off);
        self.revised = None;
        self.decode(pipeline);
        let word = &self.word;
        let Some(choice) = self.decoding.as_ref().and_then(|made| Some((&made.ranking, made.ranking.chosen()?))) else {
            let text = case.apply(&word.with_its_apostrophe(word.typed.clone()), pipeline.models.lexicon());
            return Decided { spelling: word.typed.clone(), text, earlier_bytes: 0 };
        };
        pipeline.end(word, choice, previous.as_ref(), |ending, revision| {
            let written = |case: Case, text: &str| {
                case.apply(&word.with_its_apostrophe(text.to_owned()), ending.models.lexicon())
            };
            let Some((spelling, previous)) = revision.zip(previous.as_ref()) else {
                let spelling = ending.chosen.candidate.text.clone();
                let text = written(case, &spelling);
                self.previous = (!spelling.contains(' ')).then(|| ending.keep(text.clone(), case));
                return Decided { spelling, text, earlier_bytes: 0 };
            };
            self.revised = Some(previous.preceding);
            let text = match spelling.rsplit_once(' ') {
                Some((first, last)) => format!("{} {}", written(previous.case, first), written(case, last)),
                None => written(previous.case, &spelling),
            };
            Decided { spelling, text, earlier_bytes: previous.text.len() + ' '.len_utf8() }
        })
    }
}
