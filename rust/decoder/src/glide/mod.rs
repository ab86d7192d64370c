//! Reading a word from the path of a finger.

mod gesture;

pub use self::gesture::Gesture;
use crate::vocabulary::{Vocabulary, WordId};
use crate::{Geometry, Point, StrokePoint};

/// Points of a stroke that are compared with the keys.
const SAMPLES: usize = 48;
/// Prefixes kept at each length.
const BEAM_SIZE: usize = 200;
/// The cost of a letter whose key is one key away from the path.
const MISS_BITS: f32 = 8.0;
/// The cost of a point that is one key away from the line between two letters.
const STRAY_BITS: f32 = 1.5;

/// The words for a stroke, best first, with their costs.
pub(crate) fn decode(
    stroke: &[StrokePoint],
    geometry: &Geometry,
    vocabulary: &Vocabulary,
    language: f32,
) -> Vec<(f32, WordId)> {
    let scaled = |p: Point| (p.x / geometry.key_width(), p.y / geometry.key_height());
    let path: Vec<_> =
        stroke.iter().step_by(stroke.len() / SAMPLES + 1).map(|at| scaled(geometry.tamed(at.point))).collect();
    let mut found = Vec::new();
    let mut beam: Vec<_> = vocabulary.roots().map(|root| (0.0, root, None::<(f32, f32)>, Vec::<f32>::new())).collect();
    while !beam.is_empty() && !path.is_empty() {
        let mut next = Vec::new();
        for (_, prefix, from, costs) in &beam {
            let ids = vocabulary.expand(*prefix, |letter, child| {
                let Some(key) = vocabulary.alphabet.info(letter).and_then(|info| info.key()) else { return };
                let to = scaled(geometry.keys()[key].centre());
                let a = from.unwrap_or(to);
                let (dx, dy) = (to.0 - a.0, to.1 - a.1);
                let mut running = if from.is_none() { 0.0 } else { f32::INFINITY };
                let mut column = Vec::with_capacity(path.len());
                for (at, p) in path.iter().enumerate() {
                    let t = (((p.0 - a.0) * dx + (p.1 - a.1) * dy) / (dx * dx + dy * dy).max(1e-6)).clamp(0.0, 1.0);
                    running += STRAY_BITS * ((p.0 - a.0 - t * dx).powi(2) + (p.1 - a.1 - t * dy).powi(2));
                    running = running.min(costs.get(at).copied().unwrap_or(f32::INFINITY));
                    column.push(running + MISS_BITS * ((p.0 - to.0).powi(2) + (p.1 - to.1).powi(2)));
                }
                let least = column.iter().copied().fold(f32::INFINITY, f32::min);
                next.push((least + language * vocabulary.bound(child), child, Some(to), column));
            });
            let words = ids.map(|id| prefix.word(id)).filter(|&word| vocabulary.is_offered(word));
            found.extend(words.filter_map(|word| Some((costs.last()? + language * vocabulary.bits(word), word))));
        }
        next.sort_by(|a, b| a.0.total_cmp(&b.0));
        next.truncate(BEAM_SIZE);
        beam = next;
    }
    found.sort_by(|a, b| a.0.total_cmp(&b.0));
    found.truncate(8);
    found
}
