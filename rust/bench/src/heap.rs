//! The heap of one engine while one person types on and on.

use anyhow::Result;
use deft_engine::replay::{Replay, Trial};
use deft_lab::Simulation;
use peak_alloc::PeakAlloc;

use crate::workload::Workload;
use crate::{MB, Row, words};

#[global_allocator]
pub(crate) static HEAP: PeakAlloc = PeakAlloc;

/// The heap counts as flat if its peak in the second half is within this factor of the first's.
const FLAT: f64 = 1.05;
/// Words that the typist has and the pack has not.
const PRIVATE_WORDS: usize = 2000;

/// The text is words drawn at random by their frequency. Nearly every pair of them is new, so the
/// learned store fills far sooner than a person would fill it.
pub(crate) fn measure(workload: &Workload, touches: usize) -> Result<[Row; 3]> {
    let (keyboard, geometry) = (workload.keyboard(), workload.set.geometry());
    let mut simulation = Simulation::default();
    (simulation.typists, simulation.private_words, simulation.private_rate) = (1, PRIVATE_WORDS, 0.02);
    let lines = simulation.run(&words::text(&workload.pack, touches), geometry, &keyboard)?;
    let trials = lines.lines().map(Trial::parse).collect::<Result<Vec<_>, _>>()?;

    let before = HEAP.current_usage();
    let mut replay = Replay::new(keyboard.engine(geometry));
    let (mut at_start, mut peaks, mut typed) = (None, [0.0_f64; 2], 0);
    for trial in &trials {
        HEAP.reset_peak_usage();
        replay.run(trial)?;
        let peak = &mut peaks[usize::from(typed >= touches / 2)];
        *peak = peak.max((HEAP.peak_usage() - before) as f64 / MB);
        at_start.get_or_insert(*peak);
        typed += trial.touches.len();
    }
    Ok([
        Row::new("Heap in the first sentence", at_start.unwrap_or_default(), "MB", None),
        Row::new(format!("Peak heap over {typed} touches"), peaks[0].max(peaks[1]), "MB", Some(3.0)),
        Row::new("Peak of the second half against the first", peaks[1] / peaks[0], "×", Some(FLAT)),
    ])
}
