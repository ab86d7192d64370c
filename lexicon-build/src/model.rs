//! The `model` command: fetches Whisper, or reads a folder, and writes the sentence model.

use std::io::{IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use clap::Args;
use deft_model::convert::{Ingredients, convert};
use sha2::{Digest, Sha256};

use crate::output::Output;

const REPOSITORY: &str = "openai/whisper-base";
const REVISION: &str = "e37978b90ca9030d5170a5c07aadb050351a65bb";
/// The files that are read, with their SHA-256 at that revision. The small one is fetched first.
const FILES: [(&str, &str); 2] = [
    ("tokenizer.json", "27fc476bfe7f17299480be2273fc0608e4d5a99aba2ab5dec5374b4482d1a566"),
    ("model.safetensors", "07cadb9f25677c8d50df603e66a98fbd842cce45047139baeb16e6219a1e807b"),
];
const HUB: &str = "https://huggingface.co";
const NOTICE: &str = "Whisper is by OpenAI, and is used under the Apache License, version 2.0. This file holds only its \
                      decoder, with the weights rounded to small integers, and what its encoder makes of silence.";

/// The error of `lexicon-build model` when a file could not be fetched.
#[derive(Debug)]
#[non_exhaustive]
pub struct HubUnreachable;

impl std::fmt::Display for HubUnreachable {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "cannot fetch {REPOSITORY}; without the hub, give a copy of the model with --from")
    }
}

#[derive(Args)]
pub(crate) struct ModelArgs {
    /// The model file to write
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// Read model.safetensors and tokenizer.json of a Whisper model from here, and fetch nothing
    #[arg(long, value_name = "FOLDER", conflicts_with = "cache")]
    from: Option<PathBuf>,
    /// Where the download is kept [default: ~/.cache/deft]
    #[arg(long, value_name = "FOLDER")]
    cache: Option<PathBuf>,
    /// Print no progress
    #[arg(short, long)]
    quiet: bool,
}

impl ModelArgs {
    pub(crate) fn run(&self, default_cache: Option<PathBuf>, out: &mut dyn Write) -> Result<()> {
        let output = Output::create(&self.output)?;
        let [tokenizer, weights] = FILES;
        let (tokenizer, weights, source) = if let Some(folder) = &self.from {
            let inputs = FILES.map(|(name, _)| folder.join(name).canonicalize().ok());
            let overwrites = self.output.canonicalize().is_ok_and(|output| inputs.contains(&Some(output)));
            ensure!(!overwrites, "{} is an input, and would be lost", self.output.display());
            (read(&folder.join(tokenizer.0))?, read(&folder.join(weights.0))?, "Whisper, from a folder".to_owned())
        } else {
            let cache = self.cache.clone().or(default_cache).context("there is no home folder; give --cache")?;
            let folder = cache.join(format!("{}-{REVISION}", REPOSITORY.replace('/', "-")));
            (self.pinned(&folder, tokenizer)?, self.pinned(&folder, weights)?, format!("{REPOSITORY} {REVISION:.7}"))
        };
        let ingredients = Ingredients {
            weights: &weights,
            tokenizer: &tokenizer,
            languages: include_str!("../model/languages.tsv"),
            source: &source,
            licence: &format!("{NOTICE}\n\n{}", include_str!("../../LICENSE-APACHE")),
        };
        let bytes = convert(ingredients, &mut |step| self.say(step))?;
        output.write(&bytes)?;
        Ok(writeln!(out, "Wrote {} ({:.1} MB): {source}", self.output.display(), bytes.len() as f64 / 1e6)?)
    }

    fn say(&self, step: &str) {
        if !self.quiet {
            eprintln!("{step}");
        }
    }

    /// A pinned file: from our folder, or from the cache of Hugging Face's own clients, or from the hub.
    fn pinned(&self, folder: &Path, (name, sha256): (&str, &str)) -> Result<Vec<u8>> {
        let own = folder.join(name);
        let path = hub_snapshot().map(|snapshot| snapshot.join(name)).filter(|path| !own.exists() && path.exists());
        let path = path.unwrap_or(own);
        if !path.exists() {
            self.fetch(folder, name).context(HubUnreachable)?;
        }
        self.say(&format!("checking {name}"));
        let bytes = read(&path)?;
        let found = format!("{:x}", Sha256::digest(&bytes));
        let path = path.display();
        ensure!(
            found == sha256,
            "{path}: its SHA-256 is {found}, not the pinned {sha256}; delete it to fetch it again"
        );
        Ok(bytes)
    }

    /// Fetches with curl, which follows the usual variables for proxies and certificates.
    fn fetch(&self, folder: &Path, name: &str) -> Result<()> {
        let offline = variable("HF_HUB_OFFLINE").unwrap_or_default().to_lowercase();
        ensure!(!["1", "on", "yes", "true"].contains(&offline.as_str()), "HF_HUB_OFFLINE is set");
        let hub = variable("HF_ENDPOINT").unwrap_or(HUB.to_owned());
        let hub = hub.trim_end_matches('/');
        let patience_seconds = variable("HF_HUB_DOWNLOAD_TIMEOUT").and_then(|text| text.parse().ok()).unwrap_or(60_u32);
        self.say(&format!("fetching {name} from {hub}"));
        std::fs::create_dir_all(folder).with_context(|| folder.display().to_string())?;
        let partial = tempfile::NamedTempFile::new_in(folder)?.into_temp_path();
        let meter = match (self.quiet, std::io::stderr().is_terminal()) {
            (true, _) => "--silent",
            (false, true) => "--progress-bar",
            (false, false) => "--progress-meter",
        };
        let status = Command::new("curl")
            .args(["--fail", "--location", "--show-error", meter, "--retry", "1", "--connect-timeout", "20"])
            .args(["--speed-limit", "1000", "--speed-time", &patience_seconds.to_string(), "--output"])
            .arg(&partial)
            .args(["--url", &format!("{hub}/{REPOSITORY}/resolve/{REVISION}/{name}")])
            .status()
            .context("cannot run curl; is it installed?")?;
        ensure!(status.success(), "{hub} cannot be reached, or refused (curl's {status})");
        Ok(partial.persist(folder.join(name))?)
    }
}

fn read(path: &Path) -> Result<Vec<u8>> {
    std::fs::read(path).with_context(|| format!("cannot read {}", path.display()))
}

fn variable(name: &str) -> Option<String> {
    std::env::var(name).ok().filter(|value| !value.is_empty())
}

/// Where Hugging Face's clients would have put the pinned revision.
fn hub_snapshot() -> Option<PathBuf> {
    let folder = |name| variable(name).map(PathBuf::from);
    let caches = || folder("XDG_CACHE_HOME").or_else(|| Some(std::env::home_dir()?.join(".cache")));
    let home = || folder("HF_HOME").or_else(|| Some(caches()?.join("huggingface")));
    let hub = folder("HF_HUB_CACHE").or_else(|| Some(home()?.join("hub")))?;
    Some(hub.join(format!("models--{}", REPOSITORY.replace('/', "--"))).join("snapshots").join(REVISION))
}
