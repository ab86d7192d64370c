//! Evaluating a keyboard on a set: in all, by typist and by word length.

use std::collections::BTreeMap;
use std::ops::{ControlFlow, Range};

use deft_decoder::Params;
use serde_json::{Map, Value, json};

use crate::interval::Resampled;
use crate::runner::{Keyboard, Runner, in_order};
use crate::set::{InputError, Set};
use crate::table::{Table, cell, rounded};
use crate::tally::{Figure, Tally};

/// Words of this many letters and more are reported together.
const LONG_WORD: usize = 10;
/// Below this many typists, resampling them says too little, and trials are resampled instead.
const FEW_TYPISTS: usize = 5;
/// The figures shown for each typist and word length.
const MAIN_FIGURES: [Figure; 5] =
    [Figure::WordScore, Figure::ErrorReduction, Figure::Damaged, Figure::Overruled, Figure::Saving];

/// What came of one trial.
struct Marked {
    total: Tally,
    by_length: [Tally; LONG_WORD],
    micros: Vec<u64>,
}

/// Some of a set's words.
struct Group {
    name: String,
    total: Tally,
    resampled: Resampled,
}

impl Group {
    fn new(name: impl Into<String>, units: &[Tally]) -> Self {
        Self { name: name.into(), total: units.iter().copied().sum(), resampled: Resampled::new(units) }
    }

    fn interval(&self, figure: Figure) -> Option<[f64; 2]> {
        figure.of(&self.total).and(self.resampled.interval(figure))
    }

    fn cell(&self, figure: Figure) -> String {
        let range = self.interval(figure).map(|[low, high]| format!(" ({low:.1} to {high:.1})"));
        cell(figure.of(&self.total)) + &range.unwrap_or_default()
    }

    /// How far a figure is above that of `base`, and the interval of that.
    fn gain(&self, base: &Self, figure: Figure) -> Option<(f64, Option<[f64; 2]>)> {
        let gain = figure.of(&self.total)? - figure.of(&base.total)?;
        Some((gain, self.resampled.gain_interval(&base.resampled, figure)))
    }

    fn to_json(&self, key: &str) -> Map<String, Value> {
        let mut json = figures_json(|figure| Some((figure.of(&self.total)?, self.interval(figure))));
        json.extend([(key.into(), json!(self.name)), ("words".into(), json!(self.total.words))]);
        json
    }
}

/// Every figure by its name, and their intervals under `intervals`.
fn figures_json(value: impl Fn(Figure) -> Option<(f64, Option<[f64; 2]>)>) -> Map<String, Value> {
    let (mut json, mut intervals) = (Map::new(), Map::new());
    for figure in Figure::ALL {
        let (value, interval) = value(figure).unzip();
        json.insert(figure.name().into(), json!(value.map(rounded)));
        intervals.extend(interval.flatten().map(|ends| (figure.name().into(), json!(ends.map(rounded)))));
    }
    json.insert("intervals".into(), intervals.into());
    json
}

/// How one keyboard did on one set.
pub struct Report {
    all: Group,
    typists: Vec<Group>,
    lengths: Vec<Group>,
    /// The time of every touch, in order of size.
    micros: Vec<u64>,
}

/// Replays a whole set. It fails if a trial cannot be typed, as when it picks a word not shown.
pub fn evaluate(set: &Set, keyboard: &Keyboard, params: &Params, threads: usize) -> Result<Report, InputError> {
    let sittings = set.sittings();
    let mut runners: Vec<_> = (0..threads.clamp(1, sittings.len())).map(|_| Runner::new(set, keyboard)).collect();
    let sit = |runner: &mut Runner, sitting: &Range<usize>| {
        let mut marked = Vec::new();
        let sat = runner.sit(params, sitting.clone(), |recording, outcome| {
            let mut by_length = [Tally::default(); LONG_WORD];
            let total = recording.answer.mark(&recording.trial.context, outcome, |letters, word| {
                let tally = &mut by_length[letters.clamp(1, LONG_WORD) - 1];
                *tally = *tally + word;
            });
            marked.push(Marked { total, by_length, micros: outcome.micros.clone() });
        });
        sat.map(|()| marked)
    };
    let mut trials = Vec::new();
    let stopped = in_order(&mut runners, &sittings, sit, |marked| match marked {
        Ok(mut marked) => {
            trials.append(&mut marked);
            ControlFlow::Continue(())
        }
        Err(error) => ControlFlow::Break(error),
    });
    stopped.break_value().map_or_else(|| Ok(Report::new(set, &trials)), Err)
}

impl Report {
    fn new(set: &Set, trials: &[Marked]) -> Self {
        let mut typists = BTreeMap::<&str, Vec<&Marked>>::new();
        for (recording, trial) in set.recordings.iter().zip(trials) {
            typists.entry(recording.typist()).or_default().push(trial);
        }
        // One person's words are alike, so whole typists are resampled where there are enough.
        let units = |part: &dyn Fn(&Marked) -> Tally| -> Vec<Tally> {
            if typists.len() < FEW_TYPISTS {
                trials.iter().map(part).collect()
            } else {
                typists.values().map(|trials| trials.iter().map(|trial| part(trial)).sum()).collect()
            }
        };
        let length = |letters: usize| {
            let name = if letters == LONG_WORD { format!("{letters}+") } else { letters.to_string() };
            Group::new(name, &units(&|trial| trial.by_length[letters - 1]))
        };
        let typist = |(name, trials): (&&str, &Vec<&Marked>)| {
            Group::new(*name, &trials.iter().map(|trial| trial.total).collect::<Vec<_>>())
        };
        let mut micros: Vec<u64> = trials.iter().flat_map(|trial| &trial.micros).copied().collect();
        micros.sort_unstable();
        Self {
            all: Group::new(&set.name, &units(&|trial| trial.total)),
            typists: typists.iter().map(typist).collect(),
            lengths: (1..=LONG_WORD).map(length).filter(|group| group.total.words > 0).collect(),
            micros,
        }
    }

    /// A figure over the whole set, unless it does not apply.
    pub fn figure(&self, figure: Figure) -> Option<f64> {
        figure.of(&self.all.total)
    }

    /// The mean and the 99th percentile of a touch's time, in microseconds, with their names.
    fn latency(&self) -> [(&'static str, Option<f64>); 2] {
        let p99 = self.micros.get(self.micros.len() * 99 / 100).map(|&micros| micros as f64);
        [("mean_us", p99.map(|_| self.micros.iter().sum::<u64>() as f64 / self.micros.len() as f64)), ("p99_us", p99)]
    }
}

/// Named reports on one set, side by side. Differences are from the first.
#[derive(Default)]
pub struct Comparison(Vec<(String, Report)>);

impl Comparison {
    /// Adds a report on the same set.
    pub fn push(&mut self, name: String, report: Report) {
        self.0.push((name, report));
    }

    /// One object for each report. Those after the first have a `difference`.
    pub fn to_json(&self) -> Vec<Value> {
        let object = |(at, (name, report)): (usize, &(String, Report))| {
            let groups = |groups: &[Group], key| groups.iter().map(|group| Value::from(group.to_json(key))).collect();
            let mut json = report.all.to_json("set");
            json.insert("keyboard".into(), json!(name));
            json.extend(report.latency().map(|(name, micros)| (name.into(), json!(micros.map(rounded)))));
            json.insert("by_typist".into(), groups(&report.typists, "typist"));
            json.insert("by_length".into(), groups(&report.lengths, "letters"));
            if at > 0 {
                json.insert(
                    "difference".into(),
                    figures_json(|figure| report.all.gain(&self.0[0].1.all, figure)).into(),
                );
            }
            json.into()
        };
        self.0.iter().enumerate().map(object).collect()
    }

    /// Every figure with its 95% interval. Two reports also get their difference.
    pub fn summary(&self) -> Table {
        let Some((_, first)) = self.0.first() else { return Table::new(["set"]) };
        let second = self.0.get(1).filter(|_| self.0.len() == 2).map(|(_, report)| report);
        let title = format!("{}, {} words", first.all.name, first.all.total.words);
        let names = self.0.iter().map(|(name, _)| name.clone());
        let mut table = Table::new([title].into_iter().chain(names).chain(second.map(|_| "difference".into())));
        for figure in Figure::ALL.into_iter().filter(|&figure| first.figure(figure).is_some()) {
            let gain = second.map(|second| match second.all.gain(&first.all, figure) {
                Some((gain, Some([low, high]))) => format!("{gain:+.2} ({low:+.1} to {high:+.1})"),
                Some((gain, None)) => format!("{gain:+.2}"),
                None => cell(None),
            });
            let cells = self.0.iter().map(|(_, report)| report.all.cell(figure));
            table.row([figure.name().into()].into_iter().chain(cells).chain(gain));
        }
        for (at, (name, _)) in first.latency().into_iter().enumerate() {
            let micros = |report: &Report| report.latency()[at].1.map_or(cell(None), |micros| format!("{micros:.0}"));
            let cells = self.0.iter().map(|(_, report)| micros(report));
            table.row([name.into()].into_iter().chain(cells).chain(second.map(|_| String::new())));
        }
        table
    }

    /// The main figures for each typist.
    pub fn by_typist(&self) -> Table {
        self.breakdown("typist", |report| &report.typists)
    }

    /// The main figures for each word length.
    pub fn by_length(&self) -> Table {
        self.breakdown("letters", |report| &report.lengths)
    }

    fn breakdown(&self, title: &str, groups: fn(&Report) -> &Vec<Group>) -> Table {
        let several = self.0.len() > 1;
        let heading = [title].into_iter().chain(several.then_some("keyboard")).chain(["words"]);
        let mut table = Table::new(heading.chain(MAIN_FIGURES.map(Figure::name)));
        for at in 0..self.0.first().map_or(0, |(_, first)| groups(first).len()) {
            for (name, group) in self.0.iter().filter_map(|(name, report)| Some((name, groups(report).get(at)?))) {
                let labels = [group.name.clone()].into_iter().chain(several.then(|| name.clone()));
                table.row(labels.chain([group.total.words.to_string()]).chain(MAIN_FIGURES.map(|f| group.cell(f))));
            }
        }
        table
    }
}
