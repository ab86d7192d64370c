//! The two searches that every touch of a word goes through: over the lexicon, and over free letters.

use deft_lexicon::is_apostrophe;

use crate::models::Models;
use crate::options::Strength;
use crate::search::{LetterBeam, Observation, Search};
use crate::word::{Input, Keystroke, MAX_TOUCHES, Touch, Word};

pub(crate) struct Lattice {
    pub(crate) search: Search,
    pub(crate) letters: LetterBeam,
}

impl Lattice {
    pub(crate) fn new(models: &Models) -> Self {
        Self { search: Search::new(models.lexicon()), letters: LetterBeam::default() }
    }

    /// Starts `word` afresh, with no inputs.
    pub(crate) fn restart(&mut self, word: &mut Word, models: &Models) {
        word.inputs.clear();
        self.search.restart(&word.place.preceding, models.scorer());
        self.letters.restart(models.lexicon().leading_pack());
    }

    /// Whether no touch has said anything of a letter yet.
    pub(crate) fn is_empty(&self) -> bool {
        self.search.observations().is_empty()
    }

    /// Adds a tap on keys that can be seen, or an exact letter.
    pub(crate) fn push_seen(&mut self, key: Keystroke, word: &mut Word, models: &Models) {
        let (first, observer) = (self.is_empty(), models.observer());
        match key.touch {
            Touch::Tap(point) => {
                let seen = observer.tap(point, first);
                self.push(key, seen.char, [seen], word, models);
            }
            Touch::Chord(_) => {}
            Touch::Letter(c) if is_apostrophe(c) => self.push(key, c, [], word, models),
            Touch::Letter(c) => match models.lexicon().packs().find_map(|pack| pack.info().rules.folds.get(&c)) {
                Some(letters) => self.push(key, c, letters.chars().map(|c| observer.letter(c, first)), word, models),
                None => self.push(key, c, [observer.letter(c, first)], word, models),
            },
        }
    }

    /// Adds a keystroke that hit `char`, with what it says about the letters.
    pub(crate) fn push(
        &mut self,
        key: Keystroke,
        char: char,
        seen: impl IntoIterator<Item = Observation>,
        word: &mut Word,
        models: &Models,
    ) {
        let mut observations = 0;
        if word.inputs.len() < MAX_TOUCHES {
            for seen in seen {
                self.push_letter(&seen, models);
                self.search.push(seen, models.scorer());
                observations += 1;
            }
        }
        word.inputs.push(Input { key, char, observations });
    }

    /// Adds an observation to the free letters alone.
    pub(crate) fn push_letter(&mut self, seen: &Observation, models: &Models) {
        self.letters.push(seen, models.strength == Strength::Off, models.care.keys, models.scorer());
    }

    pub(crate) fn pop(&mut self, word: &mut Word, models: &Models) {
        for _ in 0..word.inputs.pop().map_or(0, |input| input.observations) {
            self.letters.pop();
            self.search.pop(models.scorer());
        }
    }

    /// Gives `word` the likeliest letters for its touches so far.
    pub(crate) fn spell(&self, word: &mut Word) {
        let mut typed = std::mem::take(&mut word.typed);
        word.spell(self.letters.best_backward(), &mut typed);
        word.typed = typed;
    }
}
