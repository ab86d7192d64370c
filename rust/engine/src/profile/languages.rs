//! The shipped and imported packs, and which of them are on.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::path::PathBuf;
use std::sync::Arc;

use deft_lexicon::Pack;
use serde_json::{Value, json};

use super::store::at;
use super::{Failure, Profile};
use super::{Settings, Store, StoreError};

/// Languages that the decoder takes at once.
pub(super) const MAX_AT_ONCE: usize = 3;
/// Starts the code of an imported language, so that it never hides a shipped one.
const IMPORTED: &str = "own-";
const PACK_SUFFIX: &str = ".pack";
/// Words looked at to tell a pack's script; odd, so that there is a middle one.
const SCRIPT_SAMPLE: usize = 31;

/// An alphabet. Only languages that share one can be typed on the same keys.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Script {
    Latin,
    Cyrillic,
    /// Any other, by its run of 128 code points.
    Other(u32),
}

impl Script {
    /// The script of the first letter of `word`.
    pub(super) fn of_word(word: &str) -> Option<Self> {
        Some(match word.chars().find(|c| c.is_alphabetic())? {
            ..='\u{2FF}' | '\u{1E00}'..='\u{1EFF}' => Self::Latin,
            '\u{400}'..='\u{52F}' => Self::Cyrillic,
            letter => Self::Other(u32::from(letter) / 128),
        })
    }

    /// The script of most of a pack's words.
    pub(super) fn of_pack(pack: &Pack) -> Self {
        let ids = (0..pack.word_count()).step_by(pack.word_count() as usize / SCRIPT_SAMPLE + 1);
        let mut scripts: Vec<_> = (ids.filter_map(|id| Self::of_word(&pack.word(id).spelling))).collect();
        scripts.sort();
        *scripts.get(scripts.len() / 2).unwrap_or(&Self::Latin)
    }
}

/// An open pack.
#[derive(Clone)]
pub(super) struct Language {
    pub(super) code: String,
    pub(super) pack: Arc<Pack>,
    pub(super) script: Script,
}

impl Language {
    pub(super) fn describe(&self) -> Value {
        let imported = self.code.starts_with(IMPORTED);
        json!({ "code": self.code, "name": self.pack.info().name, "imported": imported })
    }
}

/// Part of a file: a pack inside the APK.
struct Shipped {
    file: File,
    offset: u64,
    len: u64,
}

pub(super) struct Languages {
    shipped: BTreeMap<String, Shipped>,
    /// Holds the imported packs.
    folder: PathBuf,
    enabled: Vec<Language>,
    problems: Vec<String>,
}

impl Languages {
    pub(super) fn new(folder: PathBuf) -> Self {
        Self { shipped: BTreeMap::new(), folder, enabled: Vec::new(), problems: Vec::new() }
    }

    pub(super) fn add_shipped(&mut self, code: &str, file: File, offset: u64, len: u64) {
        self.shipped.insert(code.into(), Shipped { file, offset, len });
    }

    pub(super) fn shipped_among(&self, codes: &[String]) -> Vec<String> {
        let shipped = codes.iter().filter(|&code| self.shipped.contains_key(code));
        shipped.cloned().collect()
    }

    /// The languages that are on and could be opened, the one in use first.
    pub(super) fn enabled(&self) -> &[Language] {
        &self.enabled
    }

    /// The language in use, and if `mix` the others that are typed along with it.
    pub(super) fn in_use(&self, mix: bool) -> impl Iterator<Item = &Language> {
        let script = self.enabled.first().map(|first| first.script);
        (self.enabled.iter()).filter(move |language| Some(language.script) == script).take(if mix {
            MAX_AT_ONCE
        } else {
            1
        })
    }

    pub(super) fn problems(&self) -> impl Iterator<Item = &str> {
        self.problems.iter().map(String::as_str)
    }

    /// Opens the packs of `codes`, and closes the rest.
    pub(super) fn enable(&mut self, codes: &[String]) {
        let opened: Vec<_> = codes.iter().map(|code| self.open(code)).collect();
        self.enabled.clear();
        self.problems.clear();
        for language in opened {
            match language {
                Ok(language) => self.enabled.push(language),
                Err(failure) => self.problems.push(failure.message),
            }
        }
    }

    /// Makes the next [`Self::enable`] read the files again.
    pub(super) fn close(&mut self) {
        self.enabled.clear();
    }

    pub(super) fn open(&self, code: &str) -> Result<Language, Failure> {
        if let Some(open) = self.enabled.iter().find(|open| open.code == code) {
            return Ok(open.clone());
        }
        let failure =
            |why: &dyn std::fmt::Display| Failure::new(format!("The language “{code}” could not be loaded: {why}"));
        let pack = match self.shipped.get(code) {
            Some(at) => Pack::map_trusted(&at.file, at.offset, at.len),
            None => {
                let missing = |_| failure(&"its file is missing");
                let file = File::open(self.folder.join(file_name(code))).map_err(missing)?;
                Pack::map_trusted(&file, 0, file.metadata().map_err(missing)?.len())
            }
        };
        let pack = pack.map_err(|error| failure(&error))?;
        Ok(Language { code: code.into(), script: Script::of_pack(&pack), pack: Arc::new(pack) })
    }

    /// Every language that can be opened, by name.
    pub(super) fn all(&self) -> Vec<Language> {
        let codes = self.shipped.keys().cloned().chain(self.imported_codes());
        let mut all: Vec<_> = codes.flat_map(|code| self.open(&code)).collect();
        all.sort_by_cached_key(|language| language.pack.info().name.to_lowercase());
        all
    }

    pub(super) fn store(&self) -> Result<Store, StoreError> {
        Store::open(&self.folder)
    }

    pub(super) fn imported_codes(&self) -> Vec<String> {
        let names = self.store().and_then(|store| store.names());
        (names.iter().flatten()).filter_map(|name| name.strip_suffix(PACK_SUFFIX).map(String::from)).collect()
    }

    pub(super) fn imported_bytes(&self) -> Result<Vec<Vec<u8>>, StoreError> {
        let paths = self.imported_codes().into_iter();
        let paths = paths.map(|code| self.folder.join(file_name(&code)));
        paths.map(|path| fs::read(&path).map_err(at(&path))).collect()
    }
}

/// The code of an imported pack. A new pack with the same name takes the old one's place.
pub(super) fn imported_code(pack: &Pack) -> String {
    let name = pack.info().name.to_lowercase();
    format!("{IMPORTED}{:08x}", crc32fast::hash(name.as_bytes()))
}

pub(super) fn file_name(code: &str) -> String {
    format!("{code}{PACK_SUFFIX}")
}

impl Profile {
    pub(super) fn list_languages(&self) -> Value {
        let all = self.languages.all();
        let mut listed: Vec<Value> = all.iter().map(Language::describe).collect();
        // An imported pack that no longer opens is listed too, or it could never be removed.
        let mut broken = self.languages.imported_codes();
        broken.retain(|code| all.iter().all(|language| language.code != *code));
        let describe = |code| json!({ "code": code, "name": "Unreadable pack", "imported": true });
        listed.extend(broken.iter().map(describe));
        let in_use = self.languages.in_use(self.settings().mix_languages);
        json!({ "languages": listed, "in_use": in_use.map(|l| l.code.as_str()).collect::<Value>() })
    }

    pub(super) fn enable_language(&mut self, code: &str, on: bool) -> Result<(), Failure> {
        let mut codes = self.working_codes();
        if on {
            codes.push(self.languages.open(code)?.code);
        } else {
            codes.retain(|other| other != code);
        }
        if codes.is_empty() {
            return Err(Failure::new("One language has to stay on. Switch on another first"));
        }
        self.change_settings(|settings| settings.languages = codes);
        Ok(())
    }

    /// The languages keep their order as a ring, so that going to the next again and again visits all.
    pub(super) fn use_language(&mut self, code: &str) {
        self.change_settings(|Settings { languages, .. }| match languages.iter().position(|other| other == code) {
            Some(place) => languages.rotate_left(place),
            None => languages.insert(0, code.into()),
        });
    }

    pub(super) fn remove_language(&mut self, code: &str) -> Result<(), Failure> {
        let store = self.languages.store()?;
        store.remove_all(|name| name == file_name(code))?;
        self.change_settings(|settings| settings.languages.retain(|other| other != code));
        Ok(())
    }

    fn working_codes(&self) -> Vec<String> {
        let enabled = self.languages.enabled().iter();
        enabled.map(|language| language.code.clone()).collect()
    }
}
