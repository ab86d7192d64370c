//! Strokes: telling glides from taps, and entering glided words.

use deft_decoder::{Evidence, Gesture, StrokePoint};

use super::Engine;
use super::keys::bounded;
use super::undo::Undone;

/// Points of a stroke that are decoded: four seconds at 240 Hz. Longer strokes are thinned evenly.
const MAX_STROKE_POINTS: usize = 1024;
/// A finger that lands on the space bar and stays this near, in key heights, meant a space: it has
/// reached the row above and no further.
const SPACE_DRIFT_KEYS: f32 = 1.5;

/// `stroke` with a bounded number of points, all of them finite.
pub(super) fn thinned(stroke: &[StrokePoint]) -> Vec<StrokePoint> {
    let count = stroke.len().min(MAX_STROKE_POINTS);
    let index = |i: usize| (i as u64 * (stroke.len() as u64 - 1) / (count as u64 - 1).max(1)) as usize;
    let samples = (0..count).map(|i| stroke[index(i)]);
    samples.filter_map(|sample| Some(StrokePoint { point: bounded(sample.point)?, ms: sample.ms })).collect()
}

impl Engine {
    fn may_glide(&self) -> bool {
        self.settings.glide && self.field.has_words() && self.has_packs
    }

    /// A stroke on the ordinary keyboard. Where it cannot be a glide, it is the key it began on.
    pub(super) fn stroke(&mut self, stroke: &[StrokePoint]) {
        let Some(first) = stroke.first() else { return };
        if self.drifts_off_space(stroke) {
            return self.space();
        }
        match self.geometry.classify(stroke) {
            Gesture::Tap(point) => self.tap(point),
            _ if self.may_glide() => self.glide(stroke),
            _ => self.tap(first.point),
        }
    }

    fn drifts_off_space(&self, stroke: &[StrokePoint]) -> bool {
        let (start, reach) = (stroke[0].point, SPACE_DRIFT_KEYS * self.geometry.key_height());
        let on_space = |sample: &StrokePoint| self.geometry.nearest(sample.point).label == ' ';
        let near = |sample: &StrokePoint| (sample.point.x - start.x).hypot(sample.point.y - start.y) <= reach;
        on_space(&stroke[0]) && !stroke.iter().all(on_space) && stroke.iter().all(near)
    }

    fn glide(&mut self, stroke: &[StrokePoint]) {
        if self.word.is_some() {
            self.end_word("");
        }
        self.undo = None;
        if !self.space_pending && self.needs_space() {
            self.space_pending = true;
            self.drop_word();
        }
        self.prepare();
        let case = self.case_of_next_word();
        let decision = self.decoder.glide(stroke);
        self.drop_word();
        let Some(decision) = decision else { return };
        if std::mem::take(&mut self.space_pending) {
            self.mirror.insert(" ");
        }
        let mut undo = self.enter_decision(&decision, 0, case);
        self.show_alternatives(case);
        undo.learned = self.learn(&decision.text, Evidence::Entered);
        undo.kind = Undone::Glide(case);
        let end = self.mirror.before().len();
        self.space_after_word();
        undo.entered.push_str(&self.mirror.before()[end..]);
        self.undo = Some(undo);
        self.shift_key.spend();
        self.token_typed = false;
    }

    /// The likely word of a stroke that is still being drawn.
    pub(super) fn preview(&mut self, stroke: &[StrokePoint]) -> Option<String> {
        if stroke.is_empty() || !self.may_glide() || !matches!(self.geometry.classify(stroke), Gesture::Glide) {
            return None;
        }
        self.prepare();
        let word = self.decoder.preview_glide(stroke)?;
        Some(self.case_of_next_word().apply(&word, self.decoder.rules()))
    }
}
