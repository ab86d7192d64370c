//! The paper's index: words by their first and last key.

use std::ops::Range;

use super::pattern::Pattern;
use crate::model::{Letter, Lexicon, Prefix, WordId};

/// The words that have the same first letter and the same last.
struct Cluster {
    ends: (Letter, Letter),
    /// Each word's id, and where its letters end in `letters`.
    words: Vec<(u32, u32)>,
    letters: Vec<Letter>,
}

/// The words of one source. It is kept by letter, so it holds for any layout.
pub(crate) struct Index {
    source: u8,
    clusters: Vec<Cluster>,
}

/// Visits the letters and the ids of the words under `prefix`, which `letters` spells.
fn walk(lexicon: &Lexicon, prefix: Prefix, letters: &mut Vec<Letter>, visit: &mut impl FnMut(&[Letter], Range<u32>)) {
    let words = lexicon.expand(prefix, |letter, child| {
        letters.push(letter);
        walk(lexicon, child, letters, visit);
        letters.pop();
    });
    if !words.is_empty() {
        visit(letters, words);
    }
}

impl Index {
    pub(crate) fn new(lexicon: &Lexicon, root: Prefix) -> Self {
        let mut clusters: Vec<Cluster> = Vec::new();
        walk(lexicon, root, &mut Vec::new(), &mut |letters, ids| {
            let Some(ends) = letters.first().copied().zip(letters.last().copied()) else { return };
            // Words come grouped by their first letter.
            let mut recent = clusters.iter().enumerate().rev().take_while(|(_, cluster)| cluster.ends.0 == ends.0);
            let at = recent.find(|(_, cluster)| cluster.ends == ends).map_or(clusters.len(), |(at, _)| at);
            if at == clusters.len() {
                clusters.push(Cluster { ends, words: Vec::new(), letters: Vec::new() });
            }
            let cluster = &mut clusters[at];
            for id in ids {
                cluster.letters.extend(letters);
                cluster.words.push((id, cluster.letters.len() as u32));
            }
        });
        for cluster in &mut clusters {
            cluster.words.shrink_to_fit();
            cluster.letters.shrink_to_fit();
        }
        Self { source: root.source, clusters }
    }

    /// Visits every word whose first and last key are within the radius of the first and last tap.
    #[inline]
    pub(crate) fn search(&self, pattern: &mut Pattern, mut visit: impl FnMut(&mut Pattern, WordId, &[Letter])) {
        for cluster in &self.clusters {
            if pattern.reaches(cluster.ends.0.index()).0 && pattern.reaches(cluster.ends.1.index()).1 {
                let mut start = 0;
                for &(id, end) in &cluster.words {
                    visit(pattern, WordId { source: self.source, id }, &cluster.letters[start..end as usize]);
                    start = end as usize;
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use deft_lexicon::{Pack, PackSource, Word};
    use proptest::collection::{btree_set, vec};
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::{Geometry, Key, Point};

    /// The paper's recurrence, as it is printed.
    fn recurrence(taps: &[Point], keys: &[Point], radius: f32) -> f32 {
        let (Some((tap, fewer_taps)), Some((key, fewer_keys))) = (taps.split_last(), keys.split_last()) else {
            return if taps.len() == keys.len() { 0.0 } else { f32::INFINITY };
        };
        let stretch = 2.0 * (tap.x - key.x).hypot((tap.y - key.y) / 2.0);
        if stretch > radius {
            return f32::INFINITY;
        }
        let skipped = recurrence(fewer_taps, keys, radius).min(recurrence(taps, fewer_keys, radius));
        (recurrence(fewer_taps, fewer_keys, radius) + stretch).min(skipped + 2.0 * stretch)
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 6, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn the_index_finds_what_an_exhaustive_search_finds_within_its_radius(
            spellings in btree_set("[a-o]{1,6}", 1..1500),
            words in vec((1.0..4.0_f32, vec((-1.0..5.0_f32, -1.0..5.0_f32), 1..6)), 1..60),
        ) {
            let key = |(at, label)| Key { label, x: (at % 5) as f32, y: (at / 5) as f32 * 2.0, w: 1.0, h: 2.0 };
            let geometry = Geometry::new(('a'..='o').enumerate().map(key).collect()).unwrap();
            let listed = spellings.iter().map(|spelling| Word::new(spelling, 12.0)).collect();
            let pack = Pack::from_bytes(PackSource { words: listed, ..PackSource::default() }.build().unwrap()).unwrap();
            let lexicon = Lexicon::new(vec![Arc::new(pack)], &geometry);
            let index = Index::new(&lexicon, lexicon.roots().next().unwrap());
            for (radius, taps) in words {
                let taps: Vec<Point> = taps.into_iter().map(|(x, y)| Point { x, y }).collect();
                let keys_of = |word: &str| word.chars().map(|c| geometry.key(c).unwrap().centre()).collect::<Vec<_>>();
                let (mut found, mut visited) = (Vec::new(), Vec::new());
                index.search(&mut Pattern::new(&taps, radius, &geometry, &lexicon.alphabet), |pattern, word, letters| {
                    visited.push(keys_of(&lexicon.spelling(word)));
                    found.extend(pattern.stretch(letters, f32::INFINITY).map(|cost| (lexicon.spelling(word), cost)));
                });
                found.sort_by(|a, b| a.0.cmp(&b.0));
                let all = spellings.iter().map(|word| (word.clone(), recurrence(&taps, &keys_of(word), radius)));
                prop_assert_eq!(found, all.filter(|(_, cost)| cost.is_finite()).collect::<Vec<_>>());
                // It is an index: no word is looked at whose first key is out of reach.
                prop_assert!(visited.iter().all(|keys| recurrence(&taps[..1], &keys[..1], radius).is_finite()));
            }
        }
    }
}
