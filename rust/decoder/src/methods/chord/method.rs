//! Chording: the confusion matrix as the search's touch model.

use deft_lexicon::is_apostrophe;

use super::confusion::{Confusions, Costs};
use super::table::{Meaning, Table};
use crate::lattice::Lattice;
use crate::methods::method::{Method, Outcome};
use crate::model::Evidence;
use crate::models::Models;
use crate::params::Weights;
use crate::search::{Observation, Slips};
use crate::word::{Keystroke, Touch, Word};

#[derive(Default)]
pub(crate) struct Chording {
    pub(crate) table: Table,
    pub(crate) confusions: Confusions,
    costs: Costs,
    /// The counts before the last word was learned, and that word's chords.
    before: Option<(Confusions, Vec<u8>)>,
}

impl Chording {
    pub(crate) fn new(confusions: Confusions) -> Self {
        Self { confusions, ..Self::default() }
    }

    /// Gives the main language's letters their chords.
    pub(crate) fn chart(&mut self, models: &Models) {
        self.table = Table::new(&models.geometry, models.lexicon().packs().next());
    }

    /// The letter that a touch types by a chord of its own, if it does.
    fn letter(&self, touch: Touch, models: &Models) -> Option<char> {
        let lexicon = models.lexicon();
        let c = match touch {
            Touch::Chord(chord) => match self.table.meaning(0, chord)? {
                Meaning::Letter(c) => c,
                _ => return None,
            },
            Touch::Letter(c) => lexicon.alphabet.info(lexicon.alphabet.letter(c))?.char,
            Touch::Tap(_) => return None,
        };
        let is_folded = lexicon.packs().any(|pack| pack.info().rules.folds.contains_key(&c));
        (!is_apostrophe(c) && !is_folded).then_some(c)
    }

    /// What the chord for `typed`, a letter or a space, says about each letter.
    fn observe(&self, typed: char, models: &Models) -> Observation {
        let (table, alphabet, weights) = (&self.table, &models.lexicon().alphabet, &models.weights);
        let chord = table.chord(typed);
        let bits = |meant: Option<u8>| {
            meant.zip(chord).map_or(weights.chord_other_layer, |(meant, typed)| self.costs.bits(meant, typed))
        };
        let mut seen = Observation::blank(typed, alphabet, weights);
        for info in alphabet.letters() {
            let own = table.chord(info.char);
            let accent = if own.is_some() { weights.sound } else { weights.accent };
            (seen.bits[info.letter.index()], seen.slips[info.letter.index()]) = match typed {
                _ if typed == info.char => (0.0, Slips::NONE),
                _ if typed == info.base => (accent.min(bits(own)), Slips::NONE),
                _ => (bits(own).min(accent + bits(table.chord(info.base))), Slips::EDIT),
            };
        }
        seen.extra_bits = bits(Some(0));
        if typed != ' ' {
            seen.space_bits = bits(table.chord(' '));
        }
        seen
    }

    /// The chords of a word, if it was typed with chords.
    fn chords_of(&self, word: &Word) -> Option<Vec<u8>> {
        let chorded = word.inputs.iter().any(|input| matches!(input.key.touch, Touch::Chord(_)));
        let letters = word.inputs.iter().filter(|input| input.observations > 0);
        letters.map(|input| self.table.chord(input.char)).collect::<Option<_>>().filter(|_| chorded)
    }
}

impl Method for Chording {
    fn prepare(&mut self, _: &Models) {
        self.costs = Costs::new(&self.confusions);
    }

    /// Takes the costs of every kind of error from the confusion matrix.
    fn weigh(&self, weights: &mut Weights) {
        weights.make_plain();
        let dropped = self.costs.dropped_bits;
        (weights.omission, weights.omission_first) = (dropped, dropped);
        // Either half of a double letter may be the one that was dropped.
        weights.omission_same = dropped - 1.0;
        weights.insertion_same = dropped + weights.chord_repeated;
        weights.missing_space = self.costs.bits(self.table.chord(' ').unwrap_or_default(), 0);
        (weights.transposition, weights.sound) = (weights.chord_swapped, weights.chord_sound);
        (weights.unknown_word, weights.single_letter) = (weights.chord_unknown_word, weights.chord_single_letter);
        (weights.acronym, weights.acronym_letter) = (weights.chord_acronym, weights.plain_acronym_letter);
        (weights.known_word, weights.language) = (weights.chord_known_word, weights.chord_language);
    }

    fn push(&mut self, key: Keystroke, word: &mut Word, lattice: &mut Lattice, models: &Models) {
        match self.letter(key.touch, models) {
            Some(c) => lattice.push(key, c, [self.observe(c, models)], word, models),
            None => lattice.push_seen(key, word, models),
        }
    }

    fn observe_space(&self, _: &Word, models: &Models) -> Observation {
        self.observe(' ', models)
    }

    fn learn(&mut self, Outcome { word, text, evidence, revises }: Outcome, models: &Models) {
        let previous = self.before.take();
        // A completion says nothing of the chords that were never pressed.
        let completed = |typed: &Vec<u8>| evidence == Evidence::Picked && text.chars().count() > typed.len();
        let Some(mut typed) = self.chords_of(word).filter(|typed| !completed(typed)) else { return };
        let (table, rules) = (&self.table, models.rules());
        if revises {
            let Some((before, earlier)) = previous else { return };
            self.confusions = before;
            typed = earlier.into_iter().chain(table.chord(' ')).chain(typed).collect();
        }
        self.before = Some((self.confusions.clone(), typed.clone()));
        let chord = |c: char| table.chord(c).or_else(|| table.chord(rules.base(c)));
        let meant: Option<Vec<u8>> = rules.key(text).chars().chain([' ']).map(chord).collect();
        typed.extend(table.chord(' '));
        if meant.is_some_and(|meant| self.confusions.add(&meant, &typed)) {
            self.costs = Costs::new(&self.confusions);
        }
    }

    fn unlearn(&mut self) {
        if let Some((before, _)) = self.before.take() {
            self.confusions = before;
        }
    }
}
