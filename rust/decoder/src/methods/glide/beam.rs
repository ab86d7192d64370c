//! The search: prefixes of the lexicon follow the finger, sample by sample.
//!
//! A hypothesis is on its way from one key to the next. Where the path comes closest to that key,
//! or bends or pauses, it may arrive, and its children set out.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::align::{HOOK_BITS, Visits, travel_bits};
use super::plane::{Board, Leg, Place};
use super::scene::Scene;
use super::trace::Trace;
use crate::model::{CostTable, Joint, Prefix, WordId};

/// How many samples after landing the first letter may come.
const LEAD_IN_SAMPLES: usize = 8;
/// When the beam is full, a score this much above its worst will not get in at the next sample.
const FULL_BEAM_SLACK_BITS: f32 = 2.0;
/// How far outside the beam a whole word may be. It has paid for all its keys, unlike the prefixes.
const ENDING_SLACK_BITS: f32 = 6.0;
/// The least corner (35°) or pause (a quarter slower) at which any key may be meant.
const NOTABLE: f32 = 0.3;
/// The most hypotheses held between prunings, which bounds the memory.
const MAX_PENDING: usize = 3000;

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
    /// For a finger that has lifted. Ten times as much finds one more word in a thousand.
    pub(crate) const FULL: Self = Self { hypotheses: 300, beam_bits: 24.0, words: 32 };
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

#[derive(Clone, Copy)]
struct Hypothesis {
    prefix: Prefix,
    head: Option<WordId>,
    /// The letters in the prefix.
    depth: u8,
    from: u8,
    to: u8,
    /// The cost of the path so far.
    path_bits: f32,
    /// The least that the language can charge.
    bound: f32,
}

impl Hypothesis {
    fn score(&self) -> f32 {
        self.path_bits + self.bound
    }
}

struct Beam<'a> {
    scene: &'a Scene<'a>,
    board: &'a Board,
    trace: &'a Trace,
    visits: &'a Visits,
    effort: Effort,
    /// The sample that the hypotheses have reached.
    at: usize,
    /// The highest score worth keeping at the next sample.
    limit: f32,
    next: Vec<Hypothesis>,
    slots: FxHashMap<(Option<WordId>, WordId, u8), u32>,
    /// For each pair of keys, the sample last asked for and its cost on the leg between them.
    legs: Vec<(u16, f32)>,
    matches: Vec<Match>,
}

/// The words that fit a trace best, best first.
pub(super) fn search(scene: &Scene, board: &Board, trace: &Trace, visits: &Visits, effort: Effort) -> Vec<Match> {
    let mut beam = Beam {
        scene,
        board,
        trace,
        visits,
        effort,
        at: 0,
        limit: f32::INFINITY,
        next: Vec::new(),
        slots: FxHashMap::default(),
        legs: vec![(0, 0.0); board.centres.len().pow(2)],
        matches: Vec::new(),
    };
    let mut present = Vec::new();
    for at in 0..trace.samples.len() {
        beam.at = at;
        beam.advance(&present);
        std::mem::swap(&mut present, &mut beam.next);
        if present.len() > effort.hypotheses {
            present.select_nth_unstable_by(effort.hypotheses, |a, b| a.score().total_cmp(&b.score()));
            present.truncate(effort.hypotheses);
        }
    }
    beam.matches
}

impl Beam<'_> {
    /// Takes the hypotheses from this sample to the next.
    fn advance(&mut self, present: &[Hypothesis]) {
        self.next.clear();
        self.slots.clear();
        let (best, worst) = present
            .iter()
            .map(Hypothesis::score)
            .fold((f32::INFINITY, 0.0), |(best, worst), score| (score.min(best), score.max(worst)));
        self.limit = best + self.effort.beam_bits;
        if present.len() == self.effort.hypotheses {
            self.limit = self.limit.min(worst + FULL_BEAM_SLACK_BITS);
        }
        let ending = self.at + 1 == self.trace.samples.len();
        if ending {
            self.limit += ENDING_SLACK_BITS;
        }
        for hypothesis in present {
            if !ending {
                let path_bits = hypothesis.path_bits + self.travel(hypothesis.from, hypothesis.to);
                self.offer(Hypothesis { path_bits, ..*hypothesis });
            }
            self.try_arriving(*hypothesis);
        }
        if self.at <= LEAD_IN_SAMPLES {
            let path_bits = self.at as f32 * self.trace.step * HOOK_BITS;
            for prefix in self.scene.lexicon.roots() {
                self.scene.lexicon.expand(prefix, |letter, prefix| {
                    if let Place::Key(to) = self.board.place(letter) {
                        let bound = self.bound(None, prefix);
                        self.try_arriving(Hypothesis { prefix, head: None, depth: 1, from: to, to, path_bits, bound });
                    }
                });
            }
        }
    }

    /// The cost of the next sample on the leg between two keys.
    #[inline]
    fn travel(&mut self, from: u8, to: u8) -> f32 {
        let (from, to, centres) = (usize::from(from), usize::from(to), &self.board.centres);
        let (sample, bits) = &mut self.legs[from * centres.len() + to];
        if usize::from(*sample) != self.at + 1 {
            *sample = self.at as u16 + 1;
            *bits =
                travel_bits(&self.trace.samples[self.at + 1], &Leg::new(centres[from], centres[to])) * self.trace.step;
        }
        *bits
    }

    fn offer(&mut self, hypothesis: Hypothesis) {
        if hypothesis.score() > self.limit {
            return;
        }
        self.limit = self.limit.min(hypothesis.score() + self.effort.beam_bits);
        let Hypothesis { head, prefix, depth, .. } = hypothesis;
        match self.slots.entry((head, prefix.word(prefix.node.first), depth)) {
            Entry::Occupied(slot) => {
                let known = &mut self.next[*slot.get() as usize];
                known.path_bits = known.path_bits.min(hypothesis.path_bits);
            }
            Entry::Vacant(_) if self.next.len() == MAX_PENDING => {}
            Entry::Vacant(slot) => {
                slot.insert(self.next.len() as u32);
                self.next.push(hypothesis);
            }
        }
    }

    #[inline]
    fn try_arriving(&mut self, mut hypothesis: Hypothesis) {
        let (visits, at, sample) = (self.visits.of(hypothesis.to), self.at, &self.trace.samples[self.at]);
        hypothesis.path_bits += visits[at];
        if hypothesis.score() > self.limit {
            return;
        }
        let edge = at == 0 || at + 1 == visits.len();
        if edge
            || visits[at] <= visits[at - 1] && visits[at] < visits[at + 1]
            || sample.corner.max(sample.pause) > NOTABLE
        {
            self.arrive(hypothesis);
        }
    }

    /// Ends the words of a hypothesis that is at its key, and starts its children.
    fn arrive(&mut self, parent: Hypothesis) {
        let lexicon = self.scene.lexicon;
        let samples_left = self.trace.samples.len() - 1 - self.at;
        let ids = lexicon.expand(parent.prefix, |letter, prefix| {
            let mut child = Hypothesis { prefix, depth: parent.depth.saturating_add(1), from: parent.to, ..parent };
            match self.board.place(letter) {
                Place::Absent => {}
                Place::Key(to) if to != parent.to => {
                    if samples_left > 0 {
                        (child.to, child.path_bits) = (to, child.path_bits + self.travel(parent.to, to));
                        if child.score() <= self.limit {
                            self.offer(Hypothesis { bound: self.bound(child.head, prefix), ..child });
                        }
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
        let path_bits = parent.path_bits + samples_left as f32 * self.trace.step * HOOK_BITS;
        for word in ids.map(|id| parent.prefix.word(id)) {
            if path_bits + parent.bound <= self.limit + ENDING_SLACK_BITS {
                self.end_word(parent.head, word, path_bits);
            }
            if parent.head.is_none() && samples_left > 0 {
                self.join(parent, word);
            }
        }
    }

    /// Goes on after `head` with no space, if it is an elision or may open a compound.
    fn join(&mut self, parent: Hypothesis, head: WordId) {
        let lexicon = self.scene.lexicon;
        let rules = lexicon.rules_of(head.source);
        if !rules.compounds && rules.elisions.is_empty() || !lexicon.is_offered(head) {
            return;
        }
        let joins = Joint::after(head, lexicon) == self.scene.joint(head);
        for prefix in lexicon.roots().filter(|root| joins && root.source == head.source) {
            let root =
                Hypothesis { prefix, head: Some(head), depth: 0, bound: self.bound(Some(head), prefix), ..parent };
            if root.score() <= self.limit {
                self.arrive(root);
            }
        }
    }

    fn head_bits(&self, head: WordId) -> f32 {
        self.scene.lexicon.bits(head)
            + if self.scene.joint(head) == Joint::Compound { self.scene.weights.glide_compound } else { 0.0 }
    }

    #[inline]
    fn bound(&self, head: Option<WordId>, prefix: Prefix) -> f32 {
        let lexicon = self.scene.lexicon;
        match head {
            None => lexicon.bound(prefix),
            Some(head) => self.head_bits(head) + lexicon.least_bits(prefix.source, CostTable::Plain, prefix.ids()),
        }
    }

    fn end_word(&mut self, head: Option<WordId>, word: WordId, path_bits: f32) {
        let lexicon = self.scene.lexicon;
        let language_bits = match head {
            _ if !lexicon.is_offered(word) => return,
            None => lexicon.bits(word),
            Some(head) if !self.scene.joint(head).admits(word, lexicon) => return,
            Some(head) => self.head_bits(head) + self.scene.preceding.after_word(head, lexicon).bits(word, lexicon),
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
