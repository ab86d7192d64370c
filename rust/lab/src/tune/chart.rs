//! Drawing the Pareto front.

use super::Tuned;
use super::goal::Score;
use crate::svg::{COLOURS, FAINT, INK, Svg};

/// The picture, and the edges of the plot within it, in pixels.
const SIZE: [f64; 2] = [820.0, 480.0];
const LEFT: f64 = 64.0;
const RIGHT: f64 = 620.0;
const TOP: f64 = 44.0;
const BOTTOM: f64 = 424.0;

/// A range of percentages that starts and ends on a tick.
struct Axis {
    low: f64,
    tick: f64,
    ticks: u32,
}

impl Axis {
    fn around(values: impl Iterator<Item = f64> + Clone) -> Self {
        let (low, high) = (values.clone().fold(100.0, f64::min), values.fold(0.0, f64::max));
        let margin = ((high - low) * 0.05).max(0.1);
        let (low, high) = (low - margin, high + margin);
        let tick =
            [0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0].into_iter().find(|tick| high - low <= 7.0 * tick).unwrap_or(20.0);
        let low = (low / tick).floor() * tick;
        Self { low, tick, ticks: (((high - low) / tick).ceil() as u32).max(1) }
    }

    /// How far along a value is, from 0 to 1.
    fn share(&self, value: f64) -> f64 {
        (value - self.low) / (self.tick * f64::from(self.ticks))
    }

    /// The share and the label of each tick.
    fn labels(&self) -> impl Iterator<Item = (f64, String)> {
        let values = (0..=self.ticks).map(|at| self.low + f64::from(at) * self.tick);
        values.map(|value| (self.share(value), format!("{value:.*}", usize::from(self.tick < 1.0))))
    }
}

pub(super) fn draw(tuned: &Tuned) -> String {
    let choices: Vec<_> = tuned.choices.iter().map(|choice| (choice.name, choice.scores(tuned.goals))).collect();
    let shown = choices.iter().flat_map(|(_, (tuning, held_out))| [*tuning].into_iter().chain(*held_out));
    let across = Axis::around(shown.clone().map(|score| score.saving));
    let up = Axis::around(shown.map(|score| score.word_score));
    let (x, y) = (|share: f64| LEFT + share * (RIGHT - LEFT), |share: f64| BOTTOM - share * (BOTTOM - TOP));
    let place = |score: &Score| [x(across.share(score.saving)), y(up.share(score.word_score))];

    let names: Vec<&str> = tuned.goals.iter().map(|goal| goal.set.name()).collect();
    let title = format!("Pareto front on {}", names.join(", "));
    let mut svg = Svg::new(SIZE[0], SIZE[1], &title);
    svg.text([LEFT, 22.0], 15, "start", &title);
    for (share, label) in across.labels() {
        svg.line([[x(share), TOP], [x(share), BOTTOM]], "#ececec", 1.0);
        svg.text([x(share), BOTTOM + 18.0], 12, "middle", &label);
    }
    for (share, label) in up.labels() {
        svg.line([[LEFT, y(share)], [RIGHT, y(share)]], "#ececec", 1.0);
        svg.text([LEFT - 8.0, y(share) + 4.0], 12, "end", &label);
    }
    svg.text([x(0.5), BOTTOM + 42.0], 13, "middle", "Keystroke saving, %");
    svg.add(format!(r#"<g transform="translate(18 {}) rotate(-90)">"#, y(0.5)));
    svg.text([0.0, 0.0], 13, "middle", "Word score, %");
    svg.add("</g>".into());

    let filled = |colour: &str| format!(r#"fill="{colour}""#);
    let hollow = |colour: &str| format!(r#"fill="none" stroke="{colour}" stroke-width="2""#);
    let inside = |[x, y]: &[f64; 2]| (LEFT..=RIGHT).contains(x) && (TOP..=BOTTOM).contains(y);
    tuned.tried.iter().map(place).filter(inside).for_each(|at| svg.circle(at, 2.0, &filled(FAINT)));
    let front = tuned.front.iter().map(|solution| place(&solution.score));
    svg.line(front.clone(), INK, 1.2);
    front.for_each(|at| svg.circle(at, 2.5, &filled(INK)));

    let mut legend = Vec::new();
    // Each is smaller than the one before, so that choices on the same spot all show.
    for (((name, (tuning, held_out)), colour), radius) in choices.iter().zip(COLOURS).zip([9.0, 7.5, 5.5, 3.5]) {
        svg.circle(place(tuning), radius, &filled(colour));
        held_out.iter().for_each(|score| svg.circle(place(score), radius, &hollow(colour)));
        legend.push((*name, radius, filled(colour)));
    }
    legend.extend(choices[0].1.1.map(|_| ("on held-out typists", 6.0, hollow(INK))));
    legend.extend([("Pareto set", 2.5, filled(INK)), ("others tried", 2.0, filled(FAINT))]);
    for (row, (name, radius, style)) in (0..).zip(legend) {
        let y = TOP + 12.0 + 26.0 * f64::from(row);
        svg.circle([RIGHT + 30.0, y], radius, &style);
        svg.text([RIGHT + 46.0, y + 4.0], 13, "start", name);
    }
    svg.finish()
}
