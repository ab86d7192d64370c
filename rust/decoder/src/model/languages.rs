//! Which of the languages in use a sentence is in.

use crate::params::Weights;

/// The most languages typed at once.
pub const MAX_PACKS: usize = 3;

/// A probability for each pack's language.
type Shares = [f32; MAX_PACKS];

pub(super) struct Languages {
    count: usize,
    /// At the start of the sentence, and now.
    opening: Shares,
    present: Shares,
}

impl Languages {
    pub(super) fn new(count: usize) -> Self {
        Self { count, opening: prior(count), present: prior(count) }
    }

    pub(super) fn shares(&self) -> Shares {
        self.present
    }

    /// Weighs the languages by the sentence so far, given what each of its words costs in each.
    pub(super) fn follow(&mut self, words: &[Shares], weights: &Weights) {
        let prior = prior(self.count);
        let drifted =
            |shares: Shares, switch: f32| std::array::from_fn(|at| (1.0 - switch) * shares[at] + switch * prior[at]);
        if words.is_empty() {
            self.opening = drifted(self.present, weights.sentence_switch.min(1.0));
        }
        self.present = words.iter().fold(self.opening, |shares, bits| {
            drifted(normalised(std::array::from_fn(|at| shares[at] * (-bits[at]).exp2())), weights.word_switch.min(1.0))
        });
    }
}

/// The chances before anything is typed. The first language is the user's main one, and counts twice.
fn prior(count: usize) -> Shares {
    normalised(std::array::from_fn(|at| if at == 0 { 2.0 } else { f32::from(u8::from(at < count)) }))
}

fn normalised(shares: Shares) -> Shares {
    let sum: f32 = shares.iter().sum();
    shares.map(|share| share / sum)
}
