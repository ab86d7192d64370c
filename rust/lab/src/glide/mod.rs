//! Fitting the weights of the glide decoder's evidence to recorded strokes and to careless copies of them.

mod distort;
mod regression;

use std::collections::BTreeSet;

use deft_decoder::{Case, Context, Decoder, Gesture, GlideReading, Params, Position, StrokePoint};
use deft_engine::replay::Action;
use deft_text::{is_joiner, unpunctuated};

use self::distort::Style;
use self::regression::{Example, Reading, fit};
use crate::random::stream;
use crate::runner::Keyboard;
use crate::set::{InputError, Recording, Set};
use crate::table::{Table, cell};

/// Strokes that are copied in one style. Few, so that learning a stranger's habits is a large part of them.
const STROKES_PER_STYLE: usize = 80;
/// What all the copies of a stroke count for together, beside the stroke itself.
const COPIES_SAY: f32 = 0.5;
/// The word that is entered, and the three in the bar.
const OFFERED: usize = 4;

/// What a typist's strokes are used for.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    Fitted,
    Copied,
    Checked,
}

/// The strokes of one typist in one role.
struct Group {
    /// The index of its row in the scores.
    row: usize,
    /// Its set and its name. A typist's copies have the same.
    typist: (usize, String),
    role: Role,
    examples: Vec<Example>,
}

/// Gathers strokes, and fits the parameters in [`GlideReading::PARAMETERS`] to them.
///
/// Strokes are read with the parameters given, which also decide what the keyboard learns from each.
/// So a second fit, from the first one's result, may still move a little.
pub struct GlideFit {
    params: Params,
    rows: Vec<String>,
    groups: Vec<Group>,
}

impl GlideFit {
    /// A fit that starts from `params`, with no strokes yet.
    pub fn new(params: Params) -> Self {
        Self { params, rows: Vec::new(), groups: Vec::new() }
    }

    /// Fits to the glides of `set`, and to this many distorted `copies` of each.
    pub fn add(&mut self, set: &Set, keyboard: &Keyboard, copies: u8, seed: u64) -> Result<(), InputError> {
        let id = self.rows.len();
        self.add_as(Role::Fitted, set, keyboard)?;
        self.rows.extend((copies > 0).then(|| format!("{}, distorted", set.name)));
        let mut decoder = self.decoder(set, keyboard);
        for copy in 0..copies {
            let mut rng = stream(seed, copy.into());
            for run in set.recordings.chunk_by(same_typist).flat_map(|run| run.chunks(STROKES_PER_STYLE)) {
                let style = Style::new(&mut rng);
                let distort = |stroke: &[StrokePoint]| style.distort(stroke, &set.geometry, &mut rng);
                let mut examples = replay(&mut decoder, run, keyboard.settings.learning, distort);
                examples.iter_mut().for_each(|example| example.say = COPIES_SAY / f32::from(copies));
                let typist = (id, run[0].typist().into());
                self.groups.push(Group { row: id + 1, typist, role: Role::Copied, examples });
            }
        }
        Ok(())
    }

    /// Scores the glides of `set` without fitting to them.
    pub fn check(&mut self, set: &Set, keyboard: &Keyboard) -> Result<(), InputError> {
        self.add_as(Role::Checked, set, keyboard)
    }

    fn add_as(&mut self, role: Role, set: &Set, keyboard: &Keyboard) -> Result<(), InputError> {
        let (row, mut decoder) = (self.rows.len(), self.decoder(set, keyboard));
        let group = |run: &[Recording]| {
            let examples = replay(&mut decoder, run, keyboard.settings.learning, <[_]>::to_vec);
            Group { row, typist: (row, run[0].typist().into()), role, examples }
        };
        let groups: Vec<_> = set.recordings.chunk_by(same_typist).map(group).collect();
        if groups.iter().all(|group| group.examples.is_empty()) {
            return Err(InputError::new("no trial is one glide, with one word as its `text`"));
        }
        self.groups.extend(groups);
        self.rows.push(set.name.clone());
        Ok(())
    }

    fn decoder(&self, set: &Set, keyboard: &Keyboard) -> Decoder {
        let mut decoder = Decoder::new(keyboard.packs.clone(), set.geometry.clone());
        decoder.set_params(self.params.clone());
        decoder
    }

    /// The fitted parameters, and a table of the percentage of words that are right before and after.
    pub fn run(&self) -> (Params, Table) {
        let index = |name: &str| Params::SPECS.iter().position(|spec| spec.name == name).expect("a known parameter");
        let indices: Vec<usize> = GlideReading::PARAMETERS.iter().map(|name| index(name)).collect();
        let given: Vec<f32> = [1.0].into_iter().chain(indices.iter().map(|&at| self.params.get(at))).collect();
        let without = |typist: Option<&(usize, String)>, start: &[f32]| {
            let groups =
                self.groups.iter().filter(|group| group.role != Role::Checked && Some(&group.typist) != typist);
            fit(groups.flat_map(|group| &group.examples), start.to_vec())
        };
        let fitted = without(None, &given);
        let mut params = self.params.clone();
        for (&at, weight) in indices.iter().zip(&fitted[1..]) {
            params.set(at, (100.0 * weight / fitted[0].max(f32::EPSILON)).round() / 100.0);
        }

        // For each row: its strokes; those right before, after and held out; and those offered held out.
        let mut counts = vec![[0; 5]; self.rows.len()];
        let trust = self.params.get(index("GLIDE_EVIDENCE_WEIGHT"));
        let as_used =
            |weights: &[f32]| [weights[0]].into_iter().chain(weights[1..].iter().map(|w| w * trust)).collect();
        for typist in self.groups.iter().map(|group| &group.typist).collect::<BTreeSet<_>>() {
            let held_out = without(Some(typist), &fitted);
            let weights: [Vec<f32>; 3] = [&given, &fitted, &held_out].map(|weights| as_used(weights));
            for group in self.groups.iter().filter(|group| group.typist == *typist) {
                for example in &group.examples {
                    let [before, after, unseen] = weights.each_ref().map(|weights| example.rank(weights));
                    let offered = unseen.is_some_and(|rank| rank < OFFERED);
                    let found = [true, before == Some(0), after == Some(0), unseen == Some(0), offered];
                    counts[group.row].iter_mut().zip(found).for_each(|(count, found)| *count += u32::from(found));
                }
            }
        }
        let mut table = Table::new(["set", "glides", "given", "fitted", "typist held out", "offered, held out"]);
        for (name, [all, found @ ..]) in self.rows.iter().zip(counts) {
            let shares = found.map(|count| cell((all > 0).then(|| 100.0 * f64::from(count) / f64::from(all))));
            table.row([name.clone(), all.to_string()].into_iter().chain(shares));
        }
        (params, table)
    }
}

fn same_typist(a: &Recording, b: &Recording) -> bool {
    a.trial.user == b.trial.user
}

/// Reads the glides of a typist who is new to the keyboard, each as `change` makes it.
fn replay(
    decoder: &mut Decoder,
    recordings: &[Recording],
    learns: bool,
    mut change: impl FnMut(&[StrokePoint]) -> Vec<StrokePoint>,
) -> Vec<Example> {
    // Prompts often leave apostrophes out, which must not be learned as a dislike of them.
    let letters = |word: &str| word.to_lowercase().replace(is_joiner, "");
    decoder.reset_learning();
    let example = |Recording { trial, answer, .. }: &Recording| {
        let ([Action::Stroke(stroke)], [meant]) = (&trial.touches[..], &answer.words[..]) else { return None };
        (decoder.geometry().classify(stroke) == Gesture::Glide).then_some(())?;
        let words: Vec<&str> = trial.context.split_whitespace().map(unpunctuated).collect();
        let mut position = Position::default();
        position.context = Context { words: &words, from_start: true, ..Context::default() };
        (position.text, position.prose, position.learns) = (&trial.context, true, learns);
        decoder.begin(&position);
        decoder.enter_stroke(&change(stroke), Case::Own);
        let reading = |reading: &GlideReading| Reading {
            amounts: [&[reading.language_bits()], reading.terms()].concat(),
            is_meant: letters(reading.text()) == letters(meant),
        };
        Some(Example { readings: decoder.stroke_readings().iter().map(reading).collect(), say: 1.0 })
    };
    recordings.iter().filter_map(example).collect()
}
