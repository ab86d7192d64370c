//! Set folders, parameter files, and the flags of the commands that replay sets.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, Result, anyhow, ensure};
use clap::Args;
use deft_decoder::{Favour, MAX_PACKS, Params};
use deft_engine::replay;
use deft_lab::{Keyboard, Options, Set};
use deft_lexicon::Pack;

use crate::input::{parse_file, parse_large_file};
use crate::keyboard::shipped;

pub(super) const LAYOUT: &str = "layout.json";
pub(super) const OPTIONS: &str = "options.json";
pub(super) const TRIALS: &str = "trials.jsonl";

/// The largest text, trials or saved search: some three million words of taps.
pub(super) const MAX_MB: u64 = 256;

/// Reads a set folder. Without `options.json` it is English in tap mode.
pub(super) fn read_set(folder: &Path) -> Result<(Set, Options)> {
    ensure!(folder.is_dir(), "{}: expected a folder that holds {LAYOUT} and {TRIALS}", folder.display());
    let geometry = parse_file(&folder.join(LAYOUT), replay::parse_layout)?;
    let options = folder.join(OPTIONS);
    let options = if options.exists() { parse_file(&options, Options::parse)? } else { Options::default() };
    let whole = folder.canonicalize()?;
    let name = whole.file_name().unwrap_or(whole.as_os_str()).to_string_lossy();
    let set = parse_large_file(&folder.join(TRIALS), MAX_MB, |trials| Set::parse(&name, geometry, trials))?;
    Ok((set, options))
}

/// Reads the trials of some typists of a set, or of all if none is named.
pub(super) fn read_typists(folder: &Path, typists: &[String]) -> Result<(Set, Options)> {
    let (mut set, options) = read_set(folder)?;
    if !typists.is_empty() {
        set.keep_typists(typists).with_context(|| trials_of(folder))?;
    }
    Ok((set, options))
}

/// The name of a set's trials in an error.
pub(super) fn trials_of(folder: &Path) -> String {
    folder.join(TRIALS).display().to_string()
}

/// Reads a parameter file, or gives the preset of that name if there is no such file.
pub(super) fn read_params(path: &Path) -> Result<Params> {
    match serde_json::from_value::<Favour>(path.to_string_lossy().into()) {
        Ok(favour) if !path.is_file() => Ok(Params::preset(favour)),
        _ => parse_file(path, Params::parse),
    }
}

/// Writes a file whole or not at all, and makes its folder.
pub(super) fn write_file(path: &Path, text: &str) -> Result<()> {
    let write = || -> Result<()> {
        // A device or a pipe, such as /dev/stdout, must not be replaced by a file.
        if path.exists() && !path.is_file() {
            return Ok(fs::write(path, text)?);
        }
        let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        fs::create_dir_all(folder)?;
        let mut file = tempfile::Builder::new().make_in(folder, |path| fs::File::create_new(path))?;
        file.write_all(text.as_bytes())?;
        file.as_file().sync_all()?;
        file.persist(path)?;
        Ok(())
    };
    write().with_context(|| format!("cannot write {}", path.display()))
}

/// How the keyboard under test differs from the one that ships. The set gives the rest.
#[derive(Args)]
pub(super) struct Setup {
    /// Shipped languages in place of the set's own
    #[arg(long, value_name = "CODE[,CODE…]")]
    lang: Option<String>,
    /// A pack file in place of the set's languages; repeat it to mix packs
    #[arg(long, value_name = "FILE", conflicts_with = "lang")]
    pack: Vec<PathBuf>,
    #[command(flatten)]
    model: crate::keyboard::ModelFile,
    /// Change one of the phone's settings, as in strength=mild or mode=elastic; repeatable
    #[arg(long = "set", value_name = "NAME=VALUE")]
    changes: Vec<String>,
    /// Learn no words or touch habits
    #[arg(long)]
    no_learning: bool,
    /// Start every typist with this touch model, from `deft fit`
    #[arg(long, value_name = "FILE")]
    touch_model: Option<PathBuf>,
}

impl Setup {
    /// The keyboard for a set with these options.
    pub(super) fn keyboard(&self, options: &Options) -> Result<Keyboard> {
        let packs: Result<Vec<Pack>> = if self.pack.is_empty() {
            self.lang.as_ref().unwrap_or(&options.lang).split(',').map(shipped).collect()
        } else {
            self.pack.iter().map(|path| Ok(Pack::open(path)?)).collect()
        };
        let mut keyboard = Keyboard::new(packs?.into_iter().map(Arc::new).collect());
        ensure!(keyboard.packs.len() <= MAX_PACKS, "give one to {MAX_PACKS} languages");
        keyboard.model = self.model.open()?;
        keyboard.settings.mode = options.mode;
        keyboard.settings.learning = !self.no_learning;
        if let Some(path) = &self.touch_model {
            keyboard.touch_model = parse_file(path, deft_lab::read_touch_model)?;
        }
        self.changes.iter().try_fold(keyboard, |keyboard, change| changed(keyboard, change))
    }
}

/// `keyboard` with one setting changed, written `NAME=VALUE`.
pub(super) fn changed(mut keyboard: Keyboard, change: &str) -> Result<Keyboard> {
    keyboard.settings =
        replay::with_setting(&keyboard.settings, change).map_err(|error| anyhow!("{change}: {error}"))?;
    Ok(keyboard)
}
