//! The cheapest word in a range of ids, in a few vector instructions.

use std::ops::Range;

/// The cost of an id that has none.
pub(crate) const ABSENT: u8 = u8::MAX;
/// Costs under one entry of the next level: one 128-bit vector, which NEON and SSE2 both have.
const FAN: usize = 16;
/// `FAN` zeros and `FAN` times [`ABSENT`]; a window on it blanks the end of a vector.
const BLANKS: [u8; 2 * FAN] = {
    let mut blanks = [0; 2 * FAN];
    let mut at = FAN;
    while at < 2 * FAN {
        blanks[at] = ABSENT;
        at += 1;
    }
    blanks
};

/// One byte of cost for each id, under levels of block minima.
#[derive(Debug, Default)]
pub(crate) struct RangeMin {
    costs: Vec<u8>,
    /// Each level holds the minima of the blocks of the one before, the first those of `costs`.
    levels: Vec<Vec<u8>>,
}

/// A [`RangeMin`] that is being refilled.
pub(crate) struct Filler<'a> {
    costs: &'a mut [u8],
    blocks: &'a mut [u8],
}

impl Filler<'_> {
    /// Gives `id` a cost, unless it has one.
    #[inline]
    pub(crate) fn set_once(&mut self, id: u32, cost: u8) {
        let at = id as usize;
        if self.costs[at] == ABSENT {
            self.costs[at] = cost;
            self.blocks[at / FAN] = self.blocks[at / FAN].min(cost);
        }
    }
}

#[inline]
fn vector(level: &[u8], at: usize) -> &[u8; FAN] {
    level[at..].first_chunk().expect("every level is padded by one vector")
}

#[inline]
fn least(vector: &[u8]) -> u8 {
    vector.iter().fold(ABSENT, |least, &cost| least.min(cost))
}

/// Pads a level to whole blocks, and by one more so that a vector can start anywhere.
fn padded(mut level: Vec<u8>) -> Vec<u8> {
    let len = level.len().next_multiple_of(FAN) + FAN;
    level.reserve_exact(len - level.len());
    level.resize(len, ABSENT);
    level
}

impl RangeMin {
    pub(crate) fn new(costs: Vec<u8>) -> Self {
        let minima = |level: &[u8]| padded(level.as_chunks::<FAN>().0.iter().map(|block| least(block)).collect());
        let costs = padded(costs);
        let mut levels = vec![minima(&costs)];
        while let Some(top) = levels.last().filter(|top| levels.len() < 2 || top.len() > 2 * FAN) {
            levels.push(minima(top));
        }
        Self { costs, levels }
    }

    #[inline]
    pub(crate) fn get(&self, id: u32) -> u8 {
        self.costs[id as usize]
    }

    /// The costs of the first `count` ids.
    pub(crate) fn first(&self, count: usize) -> &[u8] {
        &self.costs[..count]
    }

    /// Makes the cost of `id` at most `cost`.
    #[inline]
    pub(crate) fn lower(&mut self, id: u32, cost: u8) {
        let mut at = id as usize;
        if cost >= self.costs[at] {
            return;
        }
        self.costs[at] = cost;
        for level in &mut self.levels {
            at /= FAN;
            if level[at] <= cost {
                break;
            }
            level[at] = cost;
        }
    }

    /// Replaces all costs with those that `fill` sets. Only blocks that held a cost are emptied.
    #[inline]
    pub(crate) fn refill(&mut self, fill: impl FnOnce(&mut Filler)) {
        let [blocks, groups, ..] = &mut self.levels[..] else { unreachable!("there are at least two levels") };
        let parts = self.costs.chunks_mut(FAN * FAN).zip(blocks.chunks_mut(FAN));
        for ((costs, blocks), _) in parts.zip(&*groups).filter(|(_, least)| **least != ABSENT) {
            costs.fill(ABSENT);
            blocks.fill(ABSENT);
        }
        fill(&mut Filler { costs: &mut self.costs, blocks });
        self.update_levels(1);
    }

    /// Replaces the costs with as many others.
    pub(crate) fn reset(&mut self, costs: &[u8]) {
        self.costs[..costs.len()].copy_from_slice(costs);
        self.update_levels(0);
    }

    fn update_levels(&mut self, from: usize) {
        for at in from..self.levels.len() {
            let (lower, upper) = self.levels.split_at_mut(at);
            for (block, minimum) in lower.last().unwrap_or(&self.costs).as_chunks::<FAN>().0.iter().zip(&mut upper[0]) {
                *minimum = least(block);
            }
        }
    }

    /// The least cost among `ids`.
    #[inline]
    pub(crate) fn min(&self, ids: Range<u32>) -> u8 {
        let (mut start, mut end) = (ids.start as usize, ids.end as usize);
        let mut lanes = [ABSENT; FAN];
        let mut level = &self.costs;
        let mut above = self.levels.iter();
        // The two vectors at the ends may overlap the blocks between them: a minimum does not mind.
        while end > start + FAN {
            let (head, tail) = (vector(level, start), vector(level, end - FAN));
            lanes = std::array::from_fn(|lane| lanes[lane].min(head[lane]).min(tail[lane]));
            let Some(next) = above.next() else {
                return least(&lanes);
            };
            (level, start, end) = (next, start.div_ceil(FAN), end / FAN);
        }
        let (rest, blanks) = (vector(level, start), vector(&BLANKS, FAN - end.saturating_sub(start)));
        least(&std::array::from_fn::<_, FAN, _>(|lane| lanes[lane].min(rest[lane] | blanks[lane])))
    }

    /// The first of `ids` whose cost is `least`, their minimum.
    pub(crate) fn position(&self, ids: Range<u32>, least: u8) -> Option<u32> {
        find(&self.costs, &self.levels, ids.start as usize..ids.end as usize, least).map(|at| at as u32)
    }
}

fn find(level: &[u8], above: &[Vec<u8>], range: Range<usize>, cost: u8) -> Option<usize> {
    let scan = |range: Range<usize>| Some(range.start + level[range].iter().position(|&other| other == cost)?);
    let blocks = range.start.div_ceil(FAN)..range.end / FAN;
    let Some((next, above)) = above.split_first().filter(|_| !blocks.is_empty()) else {
        return scan(range);
    };
    scan(range.start..blocks.start * FAN)
        .or_else(|| find(next, above, blocks.clone(), cost).and_then(|block| scan(block * FAN..(block + 1) * FAN)))
        .or_else(|| scan(blocks.end * FAN..range.end))
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { cases: 40, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn agrees_with_a_plain_scan_through_refilling_and_lowering(
            len in prop::sample::select(vec![1_u32, 15, 16, 17, 255, 256, 257, 300, 4100, 70_000]),
            rounds in vec((vec(any::<(u32, u8)>(), 0..600), vec(any::<(u32, u8)>(), 1..600)), 3),
            ranges in vec(any::<(u32, u32)>(), 1..60),
        ) {
            let mut table = RangeMin::new(vec![ABSENT; len as usize]);
            for (filled, lowered) in rounds {
                let mut plain = vec![ABSENT; len as usize];
                table.refill(|filler| filled.iter().for_each(|&(id, cost)| filler.set_once(id % len, cost)));
                for &(id, cost) in filled.iter().rev().filter(|&&(_, cost)| cost != ABSENT) {
                    plain[(id % len) as usize] = cost;
                }
                for (id, cost) in lowered.into_iter().map(|(id, cost)| (id % len, cost)) {
                    table.lower(id, cost);
                    plain[id as usize] = plain[id as usize].min(cost);
                }
                let (built, mut reset) = (RangeMin::new(plain.clone()), RangeMin::new(vec![0; len as usize]));
                reset.reset(&plain);
                for ids in ranges.iter().map(|(a, b)| (a % len).min(b % len)..(a % len).max(b % len) + 1) {
                    let best = ids.clone().min_by_key(|&id| plain[id as usize]).unwrap();
                    for table in [&table, &built, &reset] {
                        prop_assert_eq!(table.min(ids.clone()), plain[best as usize]);
                        prop_assert_eq!(table.position(ids.clone(), plain[best as usize]), Some(best));
                    }
                }
            }
        }
    }
}
