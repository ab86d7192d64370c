//! Choosing again for the word before, when this one shows that it was wrong.

use deft_lexicon::Rules;

use crate::case::Case;
use crate::methods::{Method, Revising};
use crate::model::{Lexicon, Preceding, WordId, same_letters};
use crate::models::Models;
use crate::policy::{Ranked, Ranking};
use crate::rescorer::Rescorer;
use crate::search::{Observation, Search, Shape};
use crate::word::Word;

/// Candidates of each of the two words that are tried together.
const TRIED: usize = 4;
/// No word costs less than this, so a search with a lower ceiling is not started.
const CHEAPEST_WORD_BITS: f32 = 3.0;

/// A finished word, kept so that the next may revise it.
pub(crate) struct Previous {
    /// Its text in the field, and the capitals that it was given.
    pub(crate) text: String,
    pub(crate) case: Case,
    pub(crate) preceding: Preceding,
    /// The first was entered.
    candidates: Vec<Ranked>,
    /// Other words that it may be a slip for, which only the sentence model can show.
    slips: Vec<Ranked>,
    shape: Shape,
    /// Whether its last letter was shifted, so that a capital after it starts no new word.
    ends_shifted: bool,
    /// Whether the space after it was a tap near the letters.
    ended_by_tap: bool,
    /// Its touches and the space after them; empty if it was not tapped.
    observations: Vec<Observation>,
}

impl Previous {
    /// The word that its touches are if the tap after them was a letter, where that is likelier.
    pub(crate) fn lengthened(&self, merger: &mut Search, models: &Models) -> Option<String> {
        let ((space, letters), scorer) =
            (self.observations.split_last().filter(|_| self.ended_by_tap)?, models.scorer());
        let ceiling = self.candidates.first()?.bits + scorer.weights.mark - models.care.keys;
        merger.restart_single(&self.preceding, ceiling, scorer);
        letters.iter().for_each(|seen| merger.push(seen.clone(), scorer));
        merger.push(Observation { extra_bits: f32::INFINITY, ..space.clone() }, scorer);
        let found = merger.whole_words(1, self.shape, scorer).into_iter().find(|found| found.bits < ceiling)?;
        Some(merger.text(&found, scorer.lexicon)).filter(|text| text.chars().count() > self.text.chars().count())
    }

    /// The candidates that it could be changed to.
    fn rivals<'a>(&'a self, rules: &'a Rules) -> impl Iterator<Item = &'a Ranked> {
        let capital = self.shape.capital || self.shape.shifted;
        let looks_the_same = move |text: &str| capital && same_letters(text, &self.candidates[0].candidate.text, rules);
        self.candidates.iter().skip(1).chain(&self.slips).filter(move |rival| !looks_the_same(&rival.candidate.text))
    }

    /// The spelling of each, and how it would be written.
    pub(crate) fn rival_texts<'a>(&'a self, lexicon: &'a Lexicon) -> impl Iterator<Item = (String, String)> {
        let texts = self.rivals(lexicon.rules()).map(|rival| &rival.candidate.text);
        texts.map(|text| (text.clone(), self.case.apply(text, lexicon)))
    }
}

/// A word that is ending.
pub(crate) struct Ending<'a> {
    pub(crate) word: &'a Word,
    pub(crate) ranking: &'a Ranking,
    pub(crate) chosen: &'a Ranked,
    pub(crate) observations: &'a [Observation],
    pub(crate) method: &'a dyn Method,
    pub(crate) models: &'a Models,
    pub(crate) rescorer: Option<&'a Rescorer>,
}

impl Ending<'_> {
    /// What the next word needs to know of this one, which is entered as `text` in `case`.
    pub(crate) fn keep(&self, text: String, case: Case) -> Previous {
        let mut observations = Vec::new();
        if !self.observations.is_empty() {
            observations.reserve_exact(self.observations.len() + 1);
            observations.extend_from_slice(self.observations);
            observations.push(self.method.observe_space(self.word, self.models));
        }
        let others = self.plausible().filter(|other| other.candidate.text != self.chosen.candidate.text);
        Previous {
            text,
            case,
            preceding: self.word.place.preceding,
            candidates: [self.chosen].into_iter().chain(others).cloned().collect(),
            slips: self.slips(),
            shape: self.word.shape(),
            ended_by_tap: self.word.space_tap.is_some_and(|tap| {
                self.models
                    .geometry
                    .key(' ')
                    .is_some_and(|bar| tap.y < bar.y && !self.models.observer().is_anchored(bar, tap))
            }),
            ends_shifted: self.word.inputs.last().is_some_and(|input| input.key.is_shifted()),
            observations,
        }
    }

    /// The near neighbours of a common word that was typed squarely, with a lower barrier. No word
    /// before it is reason enough to change such a word, but the one after it may be.
    fn slips(&self) -> Vec<Ranked> {
        let weights = &self.models.weights;
        if self.rescorer.is_none() || self.word.exact_letters().any(|c| !c.is_ascii()) {
            return Vec::new();
        }
        let barred = self.ranking.entries.iter().filter(|entry| entry.barrier_bits >= weights.exact_word);
        let barrier_bits = weights.model_slip + self.models.strength_bits();
        let lowered = |entry: &Ranked| Ranked {
            candidate: entry.candidate.clone(),
            bits: entry.bits - entry.barrier_bits + barrier_bits,
            barrier_bits,
        };
        let is_near =
            |slip: &Ranked| slip.bits <= self.chosen.bits + weights.hopeless && !slip.candidate.text.contains(' ');
        let mut slips: Vec<Ranked> = barred.map(lowered).filter(is_near).collect();
        slips.sort_by(|a, b| a.bits.total_cmp(&b.bits));
        slips
    }

    fn plausible(&self) -> impl Iterator<Item = &Ranked> {
        let limit = self.ranking.least_bits() + self.models.weights.hopeless;
        self.ranking.entries.iter().take(TRIED).take_while(move |entry| entry.bits <= limit)
    }

    /// A text for both words that is far likelier than the two as they stand. `merger` is a search to work in.
    pub(crate) fn revise(&self, previous: &Previous, merger: &mut Search) -> Option<String> {
        let entered = previous.candidates.first()?.bits;
        match self.method.stages().revising {
            Revising::Freely => {
                let ceiling = entered + self.chosen.bits - self.models.weights.revision;
                let pair = self.best_pair(previous).filter(|&(bits, _)| bits < ceiling);
                self.merged(previous, pair.as_ref().map_or(ceiling, |pair| pair.0), merger).or(pair.map(|pair| pair.1))
            }
            #[cfg(feature = "papers")]
            Revising::ByJoining => self.merged(previous, entered.max(self.chosen.bits), merger),
            #[cfg(feature = "papers")]
            Revising::Never => None,
        }
    }

    /// The best pair of candidates in which the previous word is another.
    fn best_pair(&self, previous: &Previous) -> Option<(f32, String)> {
        previous.rivals(self.models.rules()).next()?;
        let Models { language, weights, .. } = self.models;
        // Only the first word of a candidate is weighed again: the rest hardly depend on the previous one.
        let seconds: Vec<(&Ranked, &str, Vec<WordId>, f32)> = (self.plausible())
            .map(|second| {
                let text = second.candidate.text.split(' ').next().unwrap_or_default();
                let words: Vec<WordId> = language.lexicon.find(text).collect();
                let now = language.bits_after(&self.word.place.preceding, text, &words, weights);
                (second, text, words, now)
            })
            .collect();
        let mut best: Option<(f32, &str, &str)> = None;
        for first in previous.rivals(self.models.rules()) {
            let preceding = language.after(&previous.preceding, &first.candidate.text);
            for (second, text, words, now) in &seconds {
                let change = language.bits_after(&preceding, text, words, weights) - now;
                let rescored = self.rescorer.and_then(|it| it.change_after(&first.candidate.text, text, change));
                if rescored.is_none() && previous.slips.iter().any(|slip| std::ptr::eq(slip, first)) {
                    continue;
                }
                let bits = first.bits
                    + second.bits
                    + self.method.bits_after(&first.candidate.text, &second.candidate.text, self.word, self.models)
                    + weights.language * rescored.unwrap_or(change);
                if best.is_none_or(|(least, ..)| bits < least) {
                    best = Some((bits, &first.candidate.text, &second.candidate.text));
                }
            }
        }
        best.map(|(bits, first, second)| (bits, format!("{first} {second}")))
    }

    /// One word for the touches of both, if it costs less than `ceiling`: the space between them
    /// was extra, or was meant as a letter.
    fn merged(&self, previous: &Previous, ceiling: f32, merger: &mut Search) -> Option<String> {
        let (space, before) = previous.observations.split_last()?;
        let (scorer, shape) = (self.models.scorer(), self.word.shape());
        let ceiling =
            ceiling - (self.models.strength_bits() + self.models.care.spelling).min(scorer.weights.merge_caution);
        let space_bits = space.bits.iter().copied().fold(space.extra_bits, f32::min);
        if self.observations.is_empty()
            || self.word.starts_shifted() && !previous.ends_shifted
            || ceiling - space_bits < CHEAPEST_WORD_BITS
        {
            return None;
        }
        merger.restart_single(&previous.preceding, ceiling - space_bits, scorer);
        for (at, seen) in previous.observations.iter().chain(self.observations).enumerate() {
            if at == before.len() {
                merger.set_ceiling(ceiling);
            }
            merger.push(seen.clone(), scorer);
            if merger.is_exhausted() {
                return None;
            }
        }
        let shape = Shape { apostrophe: previous.shape.apostrophe || shape.apostrophe, ..previous.shape };
        let found = merger.whole_words(1, shape, scorer);
        found.first().filter(|found| found.bits < ceiling).map(|found| merger.text(found, scorer.lexicon))
    }
}
