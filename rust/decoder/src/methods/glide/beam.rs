//! The search: prefixes of the lexicon follow the finger, sample by sample.
//!
//! A hypothesis is on its way from one key to the next. Where the path comes closest to that key,
//! or bends or pauses, it may arrive, and its children set out.

use super::align::{Visits, travel_bits};
use super::background::Background;
use super::frontier::{Frontier, Hypothesis};
use super::plane::{KeyPlane, Leg, Place};
use super::trace::Trace;
use crate::model::{CostTable, Joint, Prefix, WordId};
use crate::params::Weights;

/// How many samples after landing the first letter may come.
const LEAD_IN_SAMPLES: usize = 8;

/// How hard to search.
#[derive(Clone, Copy)]
pub(crate) struct Effort {
    /// Hypotheses kept at each sample.
    hypotheses: usize,
    /// How much dearer than the best a hypothesis may be.
    beam_bits: f32,
    /// Words handed on for a close look.
    words: usize,
}

impl Effort {
    /// For a finger that has lifted.
    pub(crate) fn full(weights: &Weights) -> Self {
        let hypotheses = (weights.glide_beam_size as usize).max(1);
        Self { hypotheses, beam_bits: weights.glide_beam, words: weights.glide_words as usize }
    }

    /// For one that is still moving.
    pub(crate) const PREVIEW: Self = Self { hypotheses: 48, beam_bits: 14.0, words: 6 };
}

/// A word that the stroke may be.
#[derive(Clone, Copy, Debug)]
pub(super) struct Match {
    /// An elision or the first part of a compound, if one comes first.
    pub(super) head: Option<WordId>,
    pub(super) word: WordId,
    /// What the language charges for both.
    pub(super) language_bits: f32,
    bits: f32,
}

/// A leg, and its cost at the sample that was last asked for. Sample 0 never is.
#[derive(Clone, Copy, Default)]
struct PricedLeg {
    leg: Leg,
    sample: u16,
    bits: f32,
}

struct Beam<'a> {
    background: &'a Background<'a>,
    plane: &'a KeyPlane,
    trace: &'a Trace,
    visits: &'a Visits,
    effort: Effort,
    /// The sample that the hypotheses have reached.
    at: usize,
    /// The highest score worth keeping at the next sample.
    limit: f32,
    next: Frontier,
    /// One for each pair of keys.
    legs: Vec<PricedLeg>,
    matches: Vec<Match>,
}

/// The words that fit a trace best, best first.
pub(super) fn search(
    background: &Background,
    plane: &KeyPlane,
    trace: &Trace,
    visits: &Visits,
    effort: Effort,
) -> Vec<Match> {
    let mut beam = Beam {
        background,
        plane,
        trace,
        visits,
        effort,
        at: 0,
        limit: f32::INFINITY,
        next: Frontier::new(),
        legs: vec![PricedLeg::default(); plane.centres.len().pow(2)],
        matches: Vec::new(),
    };
    let mut present = Vec::new();
    for at in 0..trace.samples.len() {
        beam.at = at;
        beam.advance(&present);
        beam.next.take_best(effort.hypotheses, &mut present);
    }
    beam.matches
}

impl Beam<'_> {
    /// Takes the hypotheses from this sample to the next.
    fn advance(&mut self, present: &[Hypothesis]) {
        let (best, worst) = present
            .iter()
            .map(Hypothesis::score)
            .fold((f32::INFINITY, 0.0), |(best, worst), score| (score.min(best), score.max(worst)));
        self.limit = best + self.effort.beam_bits;
        if present.len() == self.effort.hypotheses {
            self.limit = self.limit.min(worst + self.background.weights.glide_full_slack);
        }
        let ending = self.at + 1 == self.trace.samples.len();
        if ending {
            self.limit += self.background.weights.glide_ending_slack;
        }
        // Those that only go on come first: they narrow the beam, and hold the bounds of children that set out again.
        for hypothesis in present.iter().filter(|_| !ending) {
            let path_bits = hypothesis.path_bits + self.travel(hypothesis.from, hypothesis.to);
            self.offer(Hypothesis { path_bits, ..*hypothesis }, false);
        }
        present.iter().for_each(|hypothesis| self.try_arriving(hypothesis));
        if self.at <= LEAD_IN_SAMPLES {
            let path_bits = self.at as f32 * self.trace.step * self.background.weights.glide_path_hook;
            for prefix in self.background.lexicon.roots() {
                self.background.lexicon.expand(prefix, |letter, prefix| {
                    if let Place::Key(to) = self.plane.place(letter) {
                        let bound = self.bound(None, prefix);
                        self.try_arriving(&Hypothesis { prefix, head: None, depth: 1, from: to, to, path_bits, bound });
                    }
                });
            }
        }
    }

    /// The cost of the next sample on the leg between two keys.
    #[inline]
    fn travel(&mut self, from: u8, to: u8) -> f32 {
        let (from, to) = (usize::from(from), usize::from(to));
        let at = from * self.plane.centres.len() + to;
        if usize::from(self.legs[at].sample) != self.at + 1 {
            self.price_leg(at, from, to);
        }
        self.legs[at].bits
    }

    #[inline(never)]
    fn price_leg(&mut self, at: usize, from: usize, to: usize) {
        let priced = &mut self.legs[at];
        if priced.sample == 0 {
            priced.leg = Leg::new(self.plane.centres[from], self.plane.centres[to]);
        }
        priced.sample = self.at as u16 + 1;
        priced.bits =
            travel_bits(&self.trace.samples[self.at + 1], &priced.leg, self.background.weights) * self.trace.step;
    }

    /// Keeps a hypothesis for the next sample, if it is within the beam. One that `is_new` still has
    /// its parent's bound; its own is only looked up if nothing cheaper rules it out.
    #[inline]
    fn offer(&mut self, mut hypothesis: Hypothesis, is_new: bool) {
        if hypothesis.score() > self.limit {
            return;
        }
        let Some(vacancy) = self.next.merge(&hypothesis) else { return };
        if is_new {
            hypothesis.bound = self.bound(hypothesis.head, hypothesis.prefix);
        }
        if hypothesis.score() <= self.limit {
            self.limit = self.limit.min(hypothesis.score() + self.effort.beam_bits);
            self.next.insert(vacancy, hypothesis);
        }
    }

    #[inline]
    fn try_arriving(&mut self, hypothesis: &Hypothesis) {
        let (visits, at, sample) = (self.visits.of(hypothesis.to), self.at, &self.trace.samples[self.at]);
        let path_bits = hypothesis.path_bits + visits[at];
        if path_bits + hypothesis.bound > self.limit {
            return;
        }
        let edge = at == 0 || at + 1 == visits.len();
        if edge
            || visits[at] <= visits[at - 1] && visits[at] < visits[at + 1]
            || sample.corner.max(sample.pause) > self.background.weights.glide_notable
        {
            self.arrive(Hypothesis { path_bits, ..*hypothesis });
        }
    }

    /// Ends the words of a hypothesis that is at its key, and starts its children.
    fn arrive(&mut self, parent: Hypothesis) {
        let lexicon = self.background.lexicon;
        let samples_left = self.trace.samples.len() - 1 - self.at;
        let ids = lexicon.expand(parent.prefix, |letter, prefix| {
            let mut child = Hypothesis { prefix, depth: parent.depth.saturating_add(1), from: parent.to, ..parent };
            match self.plane.place(letter) {
                Place::Absent => {}
                Place::Key(to) if to != parent.to => {
                    if samples_left > 0 {
                        (child.to, child.path_bits) = (to, child.path_bits + self.travel(parent.to, to));
                        self.offer(child, true);
                    }
                }
                // The second of a double letter needs no gesture either.
                Place::Key(_) | Place::Silent => {
                    child.bound = self.bound(child.head, prefix);
                    if child.score() <= self.limit {
                        self.arrive(child);
                    }
                }
            }
        });
        let path_bits =
            parent.path_bits + samples_left as f32 * self.trace.step * self.background.weights.glide_path_hook;
        for word in ids.map(|id| parent.prefix.word(id)) {
            if path_bits + parent.bound <= self.limit + self.background.weights.glide_ending_slack {
                self.end_word(parent.head, word, path_bits);
            }
            if parent.head.is_none() && samples_left > 0 {
                self.join(parent, word);
            }
        }
    }

    /// Goes on after `head` with no space, if it is an elision or may open a compound.
    fn join(&mut self, parent: Hypothesis, head: WordId) {
        let lexicon = self.background.lexicon;
        let rules = lexicon.rules_of(head.source);
        if !rules.compounds && rules.elisions.is_empty() || !lexicon.is_offered(head) {
            return;
        }
        let joins = Joint::after(head, lexicon) == self.background.joint(head);
        for prefix in lexicon.roots().filter(|root| joins && root.source == head.source) {
            let root =
                Hypothesis { prefix, head: Some(head), depth: 0, bound: self.bound(Some(head), prefix), ..parent };
            if root.score() <= self.limit {
                self.arrive(root);
            }
        }
    }

    fn head_bits(&self, head: WordId) -> f32 {
        self.background.lexicon.bits(head)
            + if self.background.joint(head) == Joint::Compound { self.background.weights.glide_compound } else { 0.0 }
    }

    #[inline]
    fn bound(&self, head: Option<WordId>, prefix: Prefix) -> f32 {
        let lexicon = self.background.lexicon;
        match head {
            None => lexicon.bound(prefix),
            Some(head) => self.head_bits(head) + lexicon.least_bits(prefix.source, CostTable::Plain, prefix.ids()),
        }
    }

    fn end_word(&mut self, head: Option<WordId>, word: WordId, path_bits: f32) {
        let lexicon = self.background.lexicon;
        let language_bits = match head {
            _ if !lexicon.is_offered(word) => return,
            None => lexicon.bits(word),
            Some(head) if !self.background.joint(head).admits(word, lexicon) => return,
            Some(head) => {
                self.head_bits(head) + self.background.preceding.after_word(head, lexicon).bits(word, lexicon)
            }
        };
        let bits = path_bits + language_bits;
        let at = self.matches.partition_point(|other| other.bits <= bits);
        let same = |other: &Match| other.word == word && other.head == head;
        if at < self.effort.words && !self.matches[..at].iter().any(same) {
            self.matches.retain(|other| !same(other));
            self.matches.insert(at, Match { head, word, language_bits, bits });
            self.matches.truncate(self.effort.words);
        }
    }
}
