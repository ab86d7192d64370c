//! Telling a tap on a punctuation key from one that slipped off a key beside it.

use super::{Decoder, MAX_TOUCHES};
use crate::observation::is_anchored;
use crate::{Key, Point, Strength};

/// The cost of a given mark after a word: about one word in sixteen has one, and the short words
/// that a slip leaves behind, such as `a` or `I`, have one far less often.
const MARK_BITS: f32 = 6.0;
/// The cost of a mark after a space, which next to nobody writes.
const LONE_MARK_BITS: f32 = 10.0;
/// How far the space bar reaches into a mark beside it, in key widths. Its Gaussian is as wide as
/// the bar, and would take over half of all full stops.
const SPACE_REACH_KEYS: f32 = 0.12;

impl Decoder {
    /// Whether a tap on a punctuation key of the geometry was meant for that key rather than for a
    /// letter or the space bar. In the middle of the key it always was.
    pub fn is_mark(&mut self, tap: Point) -> bool {
        let tap = self.geometry.tamed(tap);
        let hit = self.geometry.nearest_where(tap, |key| key.label != ' ');
        if self.strength == Strength::Off
            || self.modes.paper
            || self.word.inputs.len() >= MAX_TOUCHES
            || self.vocabulary.leading_pack().is_none()
            || is_anchored(&self.geometry.keys()[hit], tap, &self.geometry)
        {
            return true;
        }
        let reach = SPACE_REACH_KEYS * self.geometry.key_width();
        let beside = |bar: &Key| (tap.x - bar.x).abs() <= bar.w / 2.0 + reach && (tap.y - bar.y).abs() <= bar.h / 2.0;
        if self.geometry.keys().iter().any(|key| key.label == ' ' && beside(key)) {
            return false;
        }
        let mut key_bits = vec![0.0; self.geometry.keys().len()];
        self.observer().key_bits(tap, &mut key_bits);
        let first = self.search.observations().is_empty();
        let seen = self.observer().tap(tap, first);
        if first {
            return seen.bits.iter().all(|&bits| key_bits[hit] + LONE_MARK_BITS < bits);
        }
        self.read();
        self.ending_bits() + key_bits[hit] + MARK_BITS < self.going_on_bits(seen)
    }
}
