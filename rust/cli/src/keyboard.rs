//! The flags that set up a keyboard, shared by the commands that type.

use std::path::PathBuf;
use std::sync::Arc;

use anyhow::{Context, Result, anyhow, ensure};
use clap::Args;
use deft_decoder::{Geometry, MAX_PACKS, Model, Params, TouchHabits};
use deft_engine::profile::{Settings, Store};
use deft_engine::{Engine, keyboard, replay};
use deft_lexicon::Pack;

use crate::input::parse_file;

/// The width of a language's own layout, in pixels: a common phone.
pub(crate) const DEFAULT_WIDTH: f32 = 1080.0;

/// Languages, keys and settings.
#[derive(Args)]
pub(crate) struct Keyboard {
    /// Shipped languages, typed together
    #[arg(long, value_name = "CODE[,CODE…]", value_delimiter = ',', default_value = "en")]
    lang: Vec<String>,
    /// A pack file in place of --lang; repeat it to mix packs
    #[arg(long, value_name = "FILE")]
    pack: Vec<PathBuf>,
    #[command(flatten)]
    pub(crate) model: ModelFile,
    /// Key geometry as JSON [default: the first language's own layout, 1080 wide]
    #[arg(long, value_name = "FILE")]
    layout: Option<PathBuf>,
    /// The decoder's parameters [default: the preset that the `favour` setting names]
    #[arg(long, value_name = "FILE")]
    params: Option<PathBuf>,
    /// Start with this touch model, from `deft fit`
    #[arg(long, value_name = "FILE")]
    touch_model: Option<PathBuf>,
    /// Change one of the phone's settings, as in strength=mild or auto_capitals=false; repeatable
    #[arg(long = "set", value_name = "NAME=VALUE")]
    changes: Vec<String>,
    /// The folder that holds learned words, shortcuts and addresses, in the phone's format
    #[arg(long, value_name = "DIR")]
    pub(crate) state: Option<PathBuf>,
}

impl Keyboard {
    /// The default settings with the changes asked for.
    pub(crate) fn settings(&self) -> Result<Settings> {
        self.changes.iter().try_fold(Settings::default(), |settings, change| {
            replay::with_setting(&settings, change).with_context(|| format!("--set {change}"))
        })
    }

    /// Opens the state folder, if one was given.
    pub(crate) fn store(&self) -> Result<Option<Store>> {
        Ok(self.state.as_deref().map(Store::open).transpose()?)
    }

    /// An engine with `settings` that knows what `store` holds.
    pub(crate) fn engine(&self, settings: &Settings, store: Option<&Store>) -> Result<Engine> {
        let packs = self.packs()?;
        let geometry = self.geometry(settings, &packs[0])?;
        let mut engine = Engine::new(packs, geometry);
        engine.set_settings(settings);
        if let Some(params) = self.params()? {
            engine.set_params(params);
        }
        if let Some(store) = store {
            let loaded = store.load()?;
            if let Some(path) = loaded.set_aside {
                eprintln!("deft: the saved state was damaged, and has been kept as {}", path.display());
            }
            let mut user = loaded.value;
            if !settings.learning {
                user.learned = Default::default();
            }
            engine.set_user_data(&user);
        }
        if let Some(model) = self.touch_model()? {
            engine.set_touch_habits(&model);
        }
        engine.set_model(self.model.open()?.as_ref());
        Ok(engine)
    }

    /// The parameters of --params.
    pub(crate) fn params(&self) -> Result<Option<Params>> {
        self.params.as_deref().map(|path| parse_file(path, Params::parse)).transpose()
    }

    /// The model of --touch-model.
    pub(crate) fn touch_model(&self) -> Result<Option<TouchHabits>> {
        self.touch_model.as_deref().map(|path| parse_file(path, deft_lab::read_touch_model)).transpose()
    }

    /// One to three packs.
    pub(crate) fn packs(&self) -> Result<Vec<Arc<Pack>>> {
        let packs: Result<Vec<Pack>> = if self.pack.is_empty() {
            self.lang.iter().map(|code| shipped(code)).collect()
        } else {
            self.pack.iter().map(|path| Ok(Pack::open(path)?)).collect()
        };
        let packs = packs?;
        ensure!((1..=MAX_PACKS).contains(&packs.len()), "give one to {MAX_PACKS} languages");
        Ok(packs.into_iter().map(Arc::new).collect())
    }

    /// The keys of --layout, or else of the layout that the settings or `pack` name.
    pub(crate) fn geometry(&self, settings: &Settings, pack: &Arc<Pack>) -> Result<Geometry> {
        if let Some(path) = &self.layout {
            return parse_file(path, replay::parse_layout);
        }
        match &settings.layout {
            Some(name) => keyboard::letter_geometry(name, DEFAULT_WIDTH)
                .with_context(|| format!("there is no layout named `{name}`")),
            None => {
                keyboard::pack_geometry(pack, DEFAULT_WIDTH).context("no layout fits the pack; give one with --layout")
            }
        }
    }
}

/// The flag that names a sentence model.
#[derive(Args)]
pub(crate) struct ModelFile {
    /// A sentence model, from `lexicon-build model`
    #[arg(long, value_name = "FILE")]
    model: Option<PathBuf>,
}

impl ModelFile {
    pub(crate) fn open(&self) -> Result<Option<Model>> {
        self.model.as_ref().map(|path| Model::open(path).with_context(|| path.display().to_string())).transpose()
    }
}

/// The built-in pack with this code.
pub(crate) fn shipped(code: &str) -> Result<Pack> {
    deft_packs::shipped(&code.trim().to_lowercase()).ok_or_else(|| {
        let codes = deft_packs::CODES.join(", ");
        anyhow!("no language `{code}` is shipped; choose from {codes}, or give a pack with --pack")
    })
}
