//! The sentence model: its time for a word, its start, its heap and its size.

use std::ops::RangeInclusive;
use std::path::Path;

use anyhow::{Context, Result};
use cpu_time::ProcessTime;
use deft_engine::Engine;
use deft_engine::replay::Replay;
use deft_model::{Model, Piece, Session, Worker};

use crate::heap::HEAP;
use crate::workload::Workload;
use crate::{MB, Row};

/// Trials that are typed: about 500 words.
const TRIALS: usize = 60;
/// The lengths of context at which a step is timed.
const STEPS: RangeInclusive<usize> = 14..=53;
const WHISPER_PIECES: Piece = 51_865;

fn ms_since(start: ProcessTime) -> f64 {
    start.elapsed().as_secs_f64() * 1e3
}

/// Times are the processor time of all threads, less that of the same typing without the model.
pub(crate) fn measure(workload: &Workload, path: &Path) -> Result<Vec<Row>> {
    if !path.exists() {
        let value = Err("run `cargo xtask model`");
        return Ok(vec![Row { name: "Sentence model".into(), value, unit: "", goal: None }]);
    }
    let engine = || workload.keyboard().engine(workload.set.geometry());
    let without = Typing::of(engine(), workload, ProcessTime::now())?;
    let (mut engine, start) = (engine(), ProcessTime::now());
    let model = Model::open(path).with_context(|| path.display().to_string())?;
    engine.set_model(Some(&model));
    let with = Typing::of(engine, workload, start)?;
    Ok(vec![
        Row::new("Model: a word", with.word_ms - without.word_ms, "ms", Some(25.0)),
        Row::new("Model: one step with every piece", step_ms(model)?, "ms", None),
        Row::new("Model: from opening it to its first answer", with.first_bar_ms, "ms", Some(200.0)),
        Row::new("Model: peak heap, with the keyboard's", with.heap_mb, "MB", Some(25.0)),
        Row::new("Model: file", path.metadata()?.len() as f64 / MB, "MB", Some(60.0)),
    ])
}

/// One step of the decoder as a speech recogniser takes it, to compare with other runtimes.
fn step_ms(model: Model) -> Result<f64> {
    let mut worker = Worker::start(model).context("no thread can be started")?;
    worker.ask(|model| {
        let (mut session, pieces) = (Session::new(model), Vec::from_iter(0..WHISPER_PIECES));
        session.read(&[&pieces[..*STEPS.start() - 1]]);
        let start = ProcessTime::now();
        STEPS.for_each(|len| drop(session.next(&[&pieces[..len]], &pieces)));
        ms_since(start) / STEPS.count() as f64
    });
    worker.wait().context("the model is not a Whisper's")
}

struct Typing {
    first_bar_ms: f64,
    word_ms: f64,
    heap_mb: f64,
}

impl Typing {
    fn of(engine: Engine, workload: &Workload, start: ProcessTime) -> Result<Self> {
        HEAP.reset_peak_usage();
        let before = HEAP.current_usage();
        // This opens an empty field, and waits for its bar.
        let mut replay = Replay::new(engine).as_one_user();
        let first_bar_ms = ms_since(start);
        let mut trials = workload.set.trials();
        // The rest of the pack is indexed once, during the first trial.
        replay.run(trials.next().context("the set has no trials")?)?;
        let (start, mut words) = (ProcessTime::now(), 0);
        for trial in trials.take(TRIALS) {
            words += replay.run(trial)?.text.split_whitespace().count();
            words = words.saturating_sub(trial.context.split_whitespace().count());
        }
        let heap_mb = (HEAP.peak_usage() - before) as f64 / MB;
        Ok(Self { first_bar_ms, word_ms: ms_since(start) / words.max(1) as f64, heap_mb })
    }
}
