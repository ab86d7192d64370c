//! The time of a touch, of opening the pack, and of a touch under ten times the load.

use std::fs::File;
use std::sync::Arc;
use std::time::Instant;

use anyhow::{Result, ensure};
use deft_engine::Engine;
use deft_engine::profile::UserData;
use deft_engine::replay::{Replay, Session, Trial};
use deft_lab::{Keyboard, SAMPLE_TEXT};
use deft_lexicon::Pack;

use crate::workload::Workload;
use crate::{Row, words};

/// The words of one's own that a person is taken to have.
const USUAL_OWN_WORDS: usize = 1000;
/// The characters that a field is taken to hold: a long message.
const USUAL_FIELD_CHARS: usize = 1000;
/// Times that the pack is opened.
const OPENINGS: usize = 21;

/// A keyboard, a user and their typing.
struct Case {
    keyboard: Keyboard,
    /// What is known of the typist, who then types every trial.
    user: Option<UserData>,
    trials: Vec<Trial>,
}

impl Case {
    fn usual(workload: &Workload) -> Self {
        Self { keyboard: workload.keyboard(), user: None, trials: workload.set.trials().cloned().collect() }
    }

    fn with_own_words(workload: &Workload, count: usize) -> Result<Self> {
        let mut user = UserData::default();
        words::invented(&workload.pack, count).iter().for_each(|word| _ = user.learned.add_word(word));
        ensure!(user.learned.words().count() == count, "{count} words could not be learned");
        Ok(Self { user: Some(user), ..Self::usual(workload) })
    }

    fn with_field(workload: &Workload, chars: usize) -> Self {
        let text: String = SAMPLE_TEXT.replace('\n', ". ").chars().cycle().take(chars).collect();
        let mut case = Self::usual(workload);
        case.trials.iter_mut().for_each(|trial| trial.context = format!("{text}. {}", trial.context));
        case
    }

    /// The microseconds of each touch in one replay on a new engine.
    fn replay(&self, workload: &Workload) -> Result<Vec<u64>> {
        let mut replay = Replay::new(self.keyboard.engine(workload.set.geometry()));
        if let Some(user) = &self.user {
            replay = replay.as_one_user();
            replay.engine_mut().set_user_data(user);
        }
        let mut micros = Vec::new();
        for trial in &self.trials {
            micros.extend(replay.run(trial)?.micros);
        }
        Ok(micros)
    }
}

/// For each case, the least time of each touch. A touch does the same work in every round, so
/// what this leaves out is the machine's other work. Cases take turns, to meet the same machine.
fn fastest<const N: usize>(workload: &Workload, cases: [Case; N], rounds: u8) -> Result<[Vec<u64>; N]> {
    let mut fastest = [(); N].map(|()| vec![u64::MAX; workload.touches()]);
    for _ in 0..rounds {
        for (case, fastest) in cases.iter().zip(&mut fastest) {
            fastest.iter_mut().zip(case.replay(workload)?).for_each(|(least, micros)| *least = micros.min(*least));
        }
    }
    Ok(fastest)
}

fn mean_ms(micros: &[u64]) -> f64 {
    micros.iter().sum::<u64>() as f64 / micros.len() as f64 / 1000.0
}

pub(crate) fn latency(workload: &Workload, rounds: u8) -> Result<[Row; 3]> {
    let [mut micros] = fastest(workload, [Case::usual(workload)], rounds)?;
    micros.sort_unstable();
    let ms = |at: usize| micros[at] as f64 / 1000.0;
    Ok([
        Row::new("Mean time of a touch", mean_ms(&micros), "ms", None),
        Row::new("99th percentile of a touch", ms(micros.len() * 99 / 100), "ms", Some(0.5)),
        Row::new("Slowest touch", ms(micros.len() - 1), "ms", None),
    ])
}

pub(crate) fn scaling(workload: &Workload, rounds: u8) -> Result<[Row; 3]> {
    let larger = Arc::new(words::enlarged(&workload.pack, 10)?);
    let lexicon = format!("Ten times the lexicon ({} words)", larger.word_count());
    let cases = [
        Case::usual(workload),
        Case { keyboard: Keyboard::new(vec![larger]), ..Case::usual(workload) },
        Case::with_own_words(workload, USUAL_OWN_WORDS)?,
        Case::with_own_words(workload, 10 * USUAL_OWN_WORDS)?,
        Case::with_field(workload, USUAL_FIELD_CHARS),
        Case::with_field(workload, 10 * USUAL_FIELD_CHARS),
    ];
    let means = fastest(workload, cases, rounds)?.map(|micros| mean_ms(&micros));
    let row = |name: String, usual: usize| Row::new(name, means[usual + 1] / means[usual], "×", Some(2.0));
    Ok([
        row(lexicon, 0),
        row(format!("Ten times the learned words ({})", 10 * USUAL_OWN_WORDS), 2),
        row(format!("Ten times the field ({} characters)", 10 * USUAL_FIELD_CHARS), 4),
    ])
}

/// Maps the pack as the phone does, starts an engine in an empty field, and types one letter.
pub(crate) fn opening(workload: &Workload) -> Result<Row> {
    let geometry = workload.set.geometry();
    let open = |_| {
        let started = Instant::now();
        let file = File::open(&workload.pack_path)?;
        let pack = Pack::map_trusted(&file, 0, file.metadata()?.len())?;
        let mut session = Session::new(Engine::new(vec![Arc::new(pack)], geometry.clone()));
        session.type_char(geometry.keys()[0].label);
        let ms = started.elapsed().as_secs_f64() * 1000.0;
        ensure!(!session.response().bar.is_empty(), "the first letter got no suggestion");
        Ok(ms)
    };
    let mut times = (0..OPENINGS).map(open).collect::<Result<Vec<f64>>>()?;
    times.sort_by(f64::total_cmp);
    Ok(Row::new("From opening the pack to the first suggestion", times[OPENINGS / 2], "ms", Some(5.0)))
}
