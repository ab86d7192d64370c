//! Building one column: every way to account for one more touch within a word.

use super::{Column, Cutoff, Hypothesis, Models, Search, Step};
use crate::alphabet::Letter;
use crate::observation::Slips;
use crate::vocabulary::Vocabulary;

/// A tap in a swapped pair is only read as keys that cost less than this for it.
const SWAPPED_KEY_BITS: f32 = 5.0;
/// After this many letters one is more readily left out: people know how their words begin.
const LATE_DEPTH: u8 = 3;

impl Search {
    pub(super) fn open_column(&mut self) {
        self.stamp += 1;
        self.limit = self.ceiling;
        let base = self.hypotheses[self.latest()].first().map_or(0.0, |best| best.score);
        self.cutoff = Cutoff::new(base, self.beam_size);
    }

    /// Puts a hypothesis in the open column, unless it is out of the beam or its node has a better one.
    #[inline(always)]
    pub(super) fn offer(
        &mut self,
        back: usize,
        node: u32,
        cost: f32,
        slips: Slips,
        step: Step,
        vocabulary: &Vocabulary,
    ) {
        let score = cost + self.terminal_bits[slips.index()] + self.tree.bound(node, vocabulary);
        // The keys that were hit are always followed, however rare their word.
        if score <= self.limit || slips == Slips::NONE && self.may_split && score.is_finite() {
            self.admit(Hypothesis { node, back: back as u32, cost, score, slips, step });
        }
    }

    fn admit(&mut self, hypothesis: Hypothesis) {
        let (node, score) = (&mut self.tree.nodes[hypothesis.node as usize], hypothesis.score);
        self.limit = self.limit.min(score + self.beam_bits);
        if node.stamp != self.stamp {
            (node.stamp, node.slot) = (self.stamp, self.hypotheses.len() as u32);
            self.hypotheses.push(hypothesis);
            self.limit = self.limit.min(self.cutoff.add(score));
        } else if score < self.hypotheses[node.slot as usize].score {
            self.hypotheses[node.slot as usize] = hypothesis;
        }
    }

    /// What an edit adds to the terminal costs of a hypothesis with these slips.
    #[inline]
    fn edit_bits(&self, slips: Slips) -> f32 {
        self.terminal_bits[slips.with(Slips::EDIT).index()] - self.terminal_bits[slips.index()]
    }

    /// Reads the touch as the next letter, or as no letter at all.
    pub(super) fn add_letters(&mut self, Models { vocabulary, weights }: Models) {
        let observations = std::mem::take(&mut self.seen);
        let seen = &observations[observations.len() - 1];
        for back in self.latest() {
            let from = self.hypotheses[back];
            let exact = from.slips == Slips::NONE;
            if from.score > self.limit && !exact {
                continue;
            }
            // A child's bound is no lower than its parent's, so most need not be looked up.
            let least = from.score - self.terminal_bits[from.slips.index()];
            for child in self.tree.children(from.node, vocabulary) {
                let letter = self.tree.nodes[child as usize].letter.index();
                let (bits, slips) = (seen.bits[letter], from.slips.with(seen.slips[letter]));
                if least + bits + self.terminal_bits[slips.index()] <= self.limit || slips == Slips::NONE {
                    self.offer(back, child, from.cost + bits, slips, Step::Letter, vocabulary);
                }
            }
            let node = &self.tree.nodes[from.node as usize];
            let bits = match node.depth {
                0 => seen.extra_bits + weights.insertion_first,
                _ => seen.extra_bits.min(weights.insertion_same + seen.bits[node.letter.index()]),
            };
            self.offer(back, from.node, from.cost + bits, from.slips.with(Slips::EDIT), Step::Insertion, vocabulary);
        }
        self.seen = observations;
    }

    /// Reads the last two touches in the other order.
    pub(super) fn add_transpositions(&mut self, Models { vocabulary, weights }: Models) {
        let Some(earlier) = self.seen.len().checked_sub(2) else {
            return;
        };
        let bits_of = |search: &Self, touch: usize, node: u32| {
            let (seen, letter) = (&search.seen[touch], search.tree.nodes[node as usize].letter);
            Some(seen.bits[letter.index()]).filter(|&bits| bits < SWAPPED_KEY_BITS || letter == seen.letter)
        };
        for back in self.columns[earlier].hypotheses.clone() {
            let from = self.hypotheses[back];
            let edit_bits = self.edit_bits(from.slips);
            if from.score + edit_bits + weights.transposition > self.limit {
                continue;
            }
            for child in self.tree.children(from.node, vocabulary) {
                let Some(first) = bits_of(self, earlier + 1, child) else {
                    continue;
                };
                let cost = from.cost + weights.transposition + first;
                if cost + edit_bits + self.tree.bound(child, vocabulary) > self.limit {
                    continue;
                }
                for grandchild in self.tree.children(child, vocabulary) {
                    if let Some(second) = bits_of(self, earlier, grandchild) {
                        self.offer(
                            back,
                            grandchild,
                            cost + second,
                            from.slips.with(Slips::EDIT),
                            Step::Transposition,
                            vocabulary,
                        );
                    }
                }
            }
        }
    }

    /// Reads the last touches as other letters that sound the same.
    pub(super) fn add_sound_alikes(&mut self, Models { vocabulary, weights }: Models) {
        let sounds = std::mem::take(&mut self.sounds);
        let last = self.seen.last().map_or(Letter::NONE, |seen| seen.letter);
        for sound in sounds.iter().filter(|sound| last != Letter::NONE && sound.typed.last() == Some(&last)) {
            let Some(earlier) = self.seen.len().checked_sub(sound.typed.len()) else {
                continue;
            };
            if !self.seen[earlier..].iter().map(|seen| &seen.letter).eq(&sound.typed) {
                continue;
            }
            for back in self.columns[earlier].hypotheses.clone() {
                let from = self.hypotheses[back];
                if from.score + self.edit_bits(from.slips) + weights.sound <= self.limit
                    && let Some(node) = sound
                        .meant
                        .iter()
                        .try_fold(from.node, |node, &letter| self.tree.child(node, letter, vocabulary))
                {
                    self.offer(
                        back,
                        node,
                        from.cost + weights.sound,
                        from.slips.with(Slips::EDIT),
                        Step::SoundAlike,
                        vocabulary,
                    );
                }
            }
        }
        self.sounds = sounds;
    }

    /// Prunes the open column, then adds what needs no touch: omitted letters and omitted spaces.
    pub(super) fn close_column(&mut self, start: usize, models: Models) {
        let size = self.beam_size;
        self.prune(start, size);
        self.cutoff = Cutoff::default();
        let mut at = start;
        while at < self.hypotheses.len().min(start + size) && self.hypotheses.len() < start + 2 * size {
            self.add_omissions(at, models);
            at += 1;
        }
        let endings = self.best_endings(start, models);
        self.add_new_words(endings, models);
        self.columns.push(Column { hypotheses: start..self.hypotheses.len(), endings });
    }

    /// Keeps the best `size` hypotheses within the beam, and the exact ones, best first.
    fn prune(&mut self, start: usize, size: usize) {
        // Scores are not negative, so their bits sort as they do.
        self.hypotheses[start..].sort_unstable_by_key(|hypothesis| hypothesis.score.max(0.0).to_bits());
        if let Some(last) = self.hypotheses.get(start + size - 1) {
            self.limit = self.limit.min(last.score);
        }
        self.stamp += 1;
        let mut kept = start;
        for at in start..self.hypotheses.len() {
            let hypothesis = self.hypotheses[at];
            if hypothesis.score <= self.limit && at < start + size
                || hypothesis.slips == Slips::NONE && kept < start + 2 * size
            {
                let node = &mut self.tree.nodes[hypothesis.node as usize];
                (node.stamp, node.slot) = (self.stamp, kept as u32);
                self.hypotheses[kept] = hypothesis;
                kept += 1;
            }
        }
        self.hypotheses.truncate(kept);
    }

    fn add_omissions(&mut self, back: usize, Models { vocabulary, weights }: Models) {
        let from = self.hypotheses[back];
        let node = self.tree.nodes[from.node as usize];
        let (other, discount) = match node.depth {
            0 => (weights.omission_first, 0.0),
            depth => {
                let late = if depth >= LATE_DEPTH { weights.late_omission_discount } else { 0.0 };
                let other = (weights.omission - late).max(0.0);
                (other, weights.vowel_omission_discount.min(other))
            }
        };
        let slips = from.slips.with(Slips::EDIT);
        let room = self.limit - from.score - self.edit_bits(from.slips);
        if room < (other - discount).min(weights.omission_same) {
            return;
        }
        for child in self.tree.children(from.node, vocabulary) {
            let bits = match self.tree.nodes[child as usize].letter {
                letter if letter == node.letter => weights.omission_same,
                letter if vocabulary.alphabet.is_vowel(letter) => other - discount,
                _ => other,
            };
            if bits <= room {
                self.offer(back, child, from.cost + bits, slips, Step::Omission, vocabulary);
            }
        }
    }
}
