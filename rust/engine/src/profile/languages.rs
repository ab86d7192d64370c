//! The shipped and imported packs, and which of them are on.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fs::{self, File};
use std::path::PathBuf;
use std::sync::Arc;

use deft_decoder::MAX_PACKS;
use deft_lexicon::Pack;
use deft_text::Script;

use super::answer::{Answer, LanguageEntry};
use super::failure::Cause;
use super::store::{Staged, Store, StoreError, at};

/// Imported languages: as many as are shipped.
const MAX_IMPORTED: usize = 12;
/// Their total size, which leaves room in a backup for everything else.
const MAX_IMPORTED_MB: u64 = 44;
const NO_ROOM: Cause = Cause::LanguagesFull { max: MAX_IMPORTED, max_mb: MAX_IMPORTED_MB };
/// The longest name of a language, in characters: a line of the settings.
const MAX_NAME_CHARS: usize = 40;
/// Starts the code of an imported language, so that it never hides a shipped one.
const IMPORTED: &str = "own-";
const PACK_SUFFIX: &str = ".pack";
/// Words looked at to tell a pack's script; odd, so that there is a middle one.
const SCRIPT_SAMPLE: usize = 31;

/// The script of most of a pack's words.
pub(super) fn script_of(pack: &Pack) -> Script {
    let ids = (0..pack.word_count()).step_by(pack.word_count() as usize / SCRIPT_SAMPLE + 1);
    let mut scripts: Vec<_> = ids.filter_map(|id| Script::of_word(&pack.word(id).spelling)).collect();
    scripts.sort();
    *scripts.get(scripts.len() / 2).unwrap_or(&Script::LATIN)
}

/// A pack that the user brought, and that has passed every check.
pub(super) struct NewPack<'a> {
    pub(super) code: String,
    pub(super) pack: Pack,
    bytes: Cow<'a, [u8]>,
}

impl<'a> NewPack<'a> {
    pub(super) fn check(bytes: Cow<'a, [u8]>) -> Result<Self, Cause> {
        let pack = Pack::from_bytes(bytes.to_vec()).map_err(|error| Cause::BadPack { detail: error.to_string() })?;
        if !(1..=MAX_NAME_CHARS).contains(&pack.info().name.trim().chars().count()) {
            return Err(Cause::BadLanguageName { max: MAX_NAME_CHARS });
        }
        if pack.word_count() == 0 {
            return Err(Cause::EmptyPack);
        }
        Ok(Self { code: imported_code(&pack), pack, bytes })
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
    pub(super) fn entry(&self) -> LanguageEntry {
        let (code, name) = (self.code.clone(), self.pack.info().name.clone());
        LanguageEntry { imported: code.starts_with(IMPORTED), code, name, unreadable: false }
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
    problems: Vec<Cause>,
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
            MAX_PACKS
        } else {
            1
        })
    }

    pub(super) fn problems(&self) -> &[Cause] {
        &self.problems
    }

    /// Opens the packs of `codes`, and closes the rest.
    pub(super) fn enable(&mut self, codes: &[String]) {
        let opened: Vec<_> = codes.iter().map(|code| self.open(code)).collect();
        self.enabled.clear();
        self.problems.clear();
        for language in opened {
            match language {
                Ok(language) => self.enabled.push(language),
                Err(cause) => self.problems.push(cause),
            }
        }
    }

    /// Makes the next [`Self::enable`] read the files again.
    pub(super) fn close(&mut self) {
        self.enabled.clear();
    }

    pub(super) fn open(&self, code: &str) -> Result<Language, Cause> {
        if let Some(open) = self.enabled.iter().find(|open| open.code == code) {
            return Ok(open.clone());
        }
        let pack = match self.shipped.get(code) {
            Some(at) => Pack::map_trusted(&at.file, at.offset, at.len),
            None => {
                let missing = |_| Cause::LanguageMissing { language: code.into() };
                let file = File::open(self.folder.join(file_name(code))).map_err(missing)?;
                Pack::map_trusted(&file, 0, file.metadata().map_err(missing)?.len())
            }
        };
        let pack =
            pack.map_err(|error| Cause::LanguageUnreadable { language: code.into(), detail: error.to_string() })?;
        Ok(Language { code: code.into(), script: script_of(&pack), pack: Arc::new(pack) })
    }

    /// Every language that can be opened, by name.
    pub(super) fn all(&self) -> Vec<Language> {
        let codes = self.shipped.keys().cloned().chain(self.imported_codes());
        let mut all: Vec<_> = codes.flat_map(|code| self.open(&code)).collect();
        all.sort_by_cached_key(|language| language.pack.info().name.to_lowercase());
        all
    }

    /// Every language, and those typed at once.
    pub(super) fn list(&self, mix: bool) -> Answer {
        let mut languages: Vec<_> = self.all().iter().map(Language::entry).collect();
        // An imported pack that no longer opens is listed too, or it could never be removed.
        for code in self.imported_codes() {
            if languages.iter().all(|language| language.code != code) {
                let name = "Unreadable pack".into();
                languages.push(LanguageEntry { code, name, imported: true, unreadable: true });
            }
        }
        Answer::Languages { languages, in_use: self.in_use(mix).map(|language| language.code.clone()).collect() }
    }

    /// The codes of the languages that would be on once `code` is switched on or off.
    pub(super) fn switched(&self, code: &str, on: bool) -> Result<Vec<String>, Cause> {
        let mut codes: Vec<_> = self.enabled.iter().map(|language| language.code.clone()).collect();
        if on {
            codes.push(self.open(code)?.code);
        } else {
            codes.retain(|other| other != code);
        }
        if codes.is_empty() { Err(Cause::LastLanguage) } else { Ok(codes) }
    }

    /// Checks the packs of a backup, and writes each beside its place.
    pub(super) fn stage_restored(&self, packs: &[&[u8]]) -> Result<Vec<Staged>, Cause> {
        if packs.len() > MAX_IMPORTED {
            return Err(NO_ROOM);
        }
        let checked = packs.iter().map(|&bytes| NewPack::check(bytes.into()));
        self.stage(&checked.collect::<Result<Vec<_>, _>>()?)
    }

    /// Writes each pack beside its place, if there is room for all.
    pub(super) fn stage(&self, packs: &[NewPack]) -> Result<Vec<Staged>, Cause> {
        let store = self.store()?;
        let mut kept = self.imported_codes();
        kept.retain(|code| packs.iter().all(|new| new.code != *code));
        let kept_bytes = kept.iter().flat_map(|code| store.path(&file_name(code)).metadata());
        let new_bytes = packs.iter().map(|new| new.bytes.len() as u64);
        let bytes: u64 = kept_bytes.map(|file| file.len()).chain(new_bytes).sum();
        if kept.len() + packs.len() > MAX_IMPORTED || bytes > MAX_IMPORTED_MB << 20 {
            return Err(NO_ROOM);
        }
        packs.iter().map(|new| Ok(store.stage_bytes(&file_name(&new.code), &new.bytes)?)).collect()
    }

    /// Deletes an imported pack.
    pub(super) fn remove(&self, code: &str) -> Result<(), StoreError> {
        self.store()?.remove_all(|name| name == file_name(code))
    }

    fn store(&self) -> Result<Store, StoreError> {
        Store::open(&self.folder)
    }

    fn imported_codes(&self) -> Vec<String> {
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
fn imported_code(pack: &Pack) -> String {
    let name = pack.info().name.to_lowercase();
    format!("{IMPORTED}{:08x}", crc32fast::hash(name.as_bytes()))
}

fn file_name(code: &str) -> String {
    format!("{code}{PACK_SUFFIX}")
}
