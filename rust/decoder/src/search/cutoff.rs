//! A running bound on the score that the last hypothesis of a full column will have.
//!
//! Most of what is offered to a column would be pruned for lack of room. Knowing that early spares
//! looking it up, storing it and sorting it.

/// Scores are counted in this many bins for each bit, from a base upward.
const BINS_PER_BIT: f32 = 4.0;
const BINS: usize = 256;

pub(super) struct Cutoff {
    counts: [u16; BINS],
    base: f32,
    /// The highest bin that is still needed, and how many scores lie in it or below.
    top: usize,
    held: usize,
    size: usize,
}

impl Default for Cutoff {
    /// One that never gives a bound.
    fn default() -> Self {
        Self::new(0.0, usize::MAX)
    }
}

impl Cutoff {
    /// For a column of `size` hypotheses, whose scores are likely to start at `base`.
    pub(super) fn new(base: f32, size: usize) -> Self {
        Self { counts: [0; BINS], base, top: BINS - 1, held: 0, size }
    }

    /// Counts a score. Returns a bound that at least `size` of those so far are within.
    #[inline]
    pub(super) fn add(&mut self, score: f32) -> f32 {
        let bin = ((score - self.base) * BINS_PER_BIT) as usize;
        if bin <= self.top {
            self.counts[bin] = self.counts[bin].saturating_add(1);
            self.held += 1;
        }
        if self.held < self.size {
            return f32::INFINITY;
        }
        while self.top > 0 && self.held - usize::from(self.counts[self.top]) >= self.size {
            self.held -= usize::from(self.counts[self.top]);
            self.top -= 1;
        }
        self.base + (self.top + 1) as f32 / BINS_PER_BIT
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { cases: 16, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn the_bound_is_just_above_the_last_score_that_fits(size in 1..90_usize, offered in vec(5.0..65.0_f32, 0..400)) {
            let (mut cutoff, mut scores) = (Cutoff::new(10.0, size), Vec::new());
            for score in offered {
                let bound = cutoff.add(score);
                scores.push(score);
                scores.sort_by(f32::total_cmp);
                match scores.get(size - 1) {
                    Some(&last) => prop_assert!(last <= bound && bound <= last.max(10.0) + 0.26, "{last} {bound}"),
                    None => prop_assert_eq!(bound, f32::INFINITY),
                }
            }
        }
    }
}
