//! The typing that is measured.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, Result, ensure};
use deft_engine::keyboard::pack_geometry;
use deft_engine::replay::parse_layout;
use deft_lab::{Keyboard, SAMPLE_TEXT, Set, Simulation};
use deft_lexicon::Pack;

/// The width of the simulated keyboard, in pixels: a common phone.
const WIDTH: f32 = 1080.0;

pub(crate) struct Workload {
    pub(crate) pack_path: PathBuf,
    pub(crate) pack: Arc<Pack>,
    pub(crate) set: Set,
    /// The set's trials as JSON lines.
    pub(crate) lines: String,
}

impl Workload {
    /// The set in `folder`, or else simulated typists who between them type the sample text twice.
    pub(crate) fn new(folder: Option<&Path>, pack_path: PathBuf) -> Result<Self> {
        let pack = Arc::new(Pack::open(&pack_path)?);
        let (set, lines) = match folder {
            Some(folder) => {
                let name = folder.file_name().unwrap_or_default().to_string_lossy();
                let geometry = read(&folder.join("layout.json"), |json| Ok(parse_layout(json)?))?;
                read(&folder.join("trials.jsonl"), |lines| Ok((Set::parse(&name, geometry, lines)?, lines.to_owned())))?
            }
            None => {
                let geometry = pack_geometry(&pack, WIDTH).context("no layout fits the pack")?;
                let mut simulation = Simulation::default();
                simulation.sentences = Some(2 * SAMPLE_TEXT.lines().count() / simulation.typists);
                let lines = simulation.run(SAMPLE_TEXT, &geometry, &Keyboard::new(vec![pack.clone()]))?;
                (Set::parse("simulated", geometry, &lines)?, lines)
            }
        };
        let workload = Self { pack_path, pack, set, lines };
        ensure!(workload.touches() > 0, "the set has no touches");
        Ok(workload)
    }

    pub(crate) fn keyboard(&self) -> Keyboard {
        Keyboard::new(vec![self.pack.clone()])
    }

    pub(crate) fn touches(&self) -> usize {
        self.set.trials().map(|trial| trial.touches.len()).sum()
    }
}

fn read<T>(path: &Path, parse: impl FnOnce(&str) -> Result<T>) -> Result<T> {
    let read = || parse(fs::read_to_string(path)?.trim_start_matches('\u{feff}'));
    read().with_context(|| path.display().to_string())
}
