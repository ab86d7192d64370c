//! The touch model of Bi, Ouyang and Zhai: a squared distance, paid on every tap.

use crate::geometry::{Geometry, Point};
use crate::model::Alphabet;
use crate::params::{BITS_PER_UNIT, Weights};
use crate::search::Observation;

pub(super) fn key_bits(geometry: &Geometry, tap: Point, weights: &Weights, out: &mut [f32]) {
    let width = geometry.key_width();
    for (key, out) in geometry.keys().iter().zip(out) {
        let across = ((tap.x - key.x).abs() - (key.w - width).max(0.0) / 2.0).max(0.0);
        let squared = (across / width).powi(2) + ((tap.y - key.y) / width).powi(2);
        *out = weights.distance * BITS_PER_UNIT * squared.min(1.0);
    }
}

/// Fills in a tap on the key `hit`. A neighbour is never a substitution, and any other key always is.
pub(super) fn priced(
    geometry: &Geometry,
    mut seen: Observation,
    hit: usize,
    key_bits: &[f32],
    first: bool,
    alphabet: &Alphabet,
    weights: &Weights,
) -> Observation {
    let keys = geometry.keys();
    let proximity = if first { weights.first_proximity } else { weights.proximity };
    let near = |key: usize| geometry.are_neighbours(&keys[hit], &keys[key]);
    let aimed = |key: usize| match key == hit {
        true => key_bits[key],
        _ if near(key) => proximity + key_bits[key],
        _ => f32::INFINITY,
    };
    for info in alphabet.letters() {
        let replaced = match info.key() {
            Some(key) if near(key) => f32::INFINITY,
            key => seen.substitution_bits(info, first, alphabet, weights) + key.map_or(0.0, |key| key_bits[key]),
        };
        seen.price(info, replaced, hit, aimed, weights);
    }
    let bars = (0..keys.len()).filter(|&key| keys[key].label == ' ' && near(key));
    seen.space_bits =
        bars.fold(weights.substitution.max(weights.space_for_letter), |least, key| least.min(key_bits[key]));
    seen
}
