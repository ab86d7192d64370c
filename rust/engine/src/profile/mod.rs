//! Everything stored on one phone, and the requests that read and change it.

mod backup;
mod clipboard;
mod imports;
mod languages;
mod notices;
mod request;
mod speller;
mod store;
mod stored;
mod words;

use std::fs::File;
use std::path::Path;
use std::sync::Arc;

use deft_lexicon::Pack;
use serde_json::{Value, json};

pub use crate::format::FormatError;
pub use crate::settings::{Form, Settings, Theme};
pub use crate::user_data::{Emails, Recent, ShortcutError, Shortcuts, UserData};
pub use backup::Backup;
pub use clipboard::{Clip, Clipboard};
use languages::Languages;
pub use request::{Failure, Request};
use speller::Speller;
pub use store::{Loaded, Store, StoreError};
use stored::Stored;

/// The result of a request: its answer, which is `null` if it has none.
type Answer = Result<Value, Failure>;

/// The settings, languages, user data and clips of one phone.
///
/// Settings and imported packs are in a folder that can be read before the first unlock. User
/// data and clips are in another, which [`Request::Load`] names once it can be read.
pub struct Profile {
    settings: Stored<Settings>,
    data: Stored<UserData>,
    clips: Stored<Clipboard>,
    languages: Languages,
    speller: Option<Speller>,
    settings_revision: u64,
    data_revision: u64,
}

impl Profile {
    /// A profile with nothing loaded yet, whose settings and imported packs are in `folder`.
    pub fn new(folder: &Path) -> Self {
        let mut settings = Stored::new("Your settings");
        settings.locate(folder);
        Self {
            settings,
            data: Stored::new("Your words"),
            clips: Stored::new("Your clips"),
            languages: Languages::new(folder.join("packs")),
            speller: None,
            settings_revision: 0,
            data_revision: 0,
        }
    }

    /// Says where a shipped pack lies. It is mapped when it is needed.
    pub fn add_shipped(&mut self, code: &str, file: File, offset: u64, len: u64) {
        self.languages.add_shipped(code, file, offset, len);
    }

    /// The settings.
    pub fn settings(&self) -> &Settings {
        self.settings.get()
    }

    /// The user data.
    pub fn data(&self) -> &UserData {
        self.data.get()
    }

    /// A number that changes when the user data is loaded or edited, but not by [`Self::absorb`].
    pub fn data_revision(&self) -> u64 {
        self.data_revision
    }

    /// The packs to type with: up to three, the language in use first.
    pub fn packs(&self) -> Vec<Arc<Pack>> {
        let in_use = self.languages.in_use(self.settings().mix_languages);
        in_use.map(|language| language.pack.clone()).collect()
    }

    /// Takes the parts of `copy` that a keyboard learns. [`Request::Save`] writes them.
    pub fn absorb(&mut self, copy: UserData) {
        let changed = self.data.change(|data| {
            data.learned = copy.learned;
            data.emails = copy.emails;
        });
        if changed {
            self.speller = None;
        }
    }

    /// Carries out `request`, at `now_s` seconds since 1970. `file` is what it imports, if it does.
    pub fn handle(&mut self, request: Request, file: &[u8], now_s: u64) -> Answer {
        let answer = self.dispatch(request, file, now_s);
        let keep_s = match self.settings().clipboard_history {
            true => u64::from(self.settings().clip_minutes) * 60,
            false => 0,
        };
        if self.clips.change(|clips| clips.expire(now_s, keep_s)) {
            self.clips.flush();
        }
        answer
    }

    /// The small state that the screens and the keyboard's panels show.
    pub fn state(&self) -> Value {
        let stored = [self.settings.problem(), self.data.problem(), self.clips.problem()];
        let problems = stored.into_iter().flatten();
        json!({
            "settings": self.settings(),
            "settings_revision": self.settings_revision,
            "data_revision": self.data_revision,
            "languages": self.languages.enabled().iter().map(|l| l.describe()).collect::<Value>(),
            "emoji": self.data().emoji,
            "clips": self.clips.get(),
            "problems": problems.chain(self.languages.problems()).collect::<Value>(),
        })
    }

    /// The bytes of a backup file.
    pub fn backup(&self) -> Result<Vec<u8>, Failure> {
        // A backup that lacks the words would be worse than none.
        self.data.store()?;
        let packs = self.languages.imported_bytes()?;
        Backup::write(self.settings(), self.data(), self.clips.get(), &packs)
            .map_err(|cause| Failure::new(format!("The backup could not be made: {cause}")))
    }

    fn dispatch(&mut self, request: Request, file: &[u8], now_s: u64) -> Answer {
        match request {
            Request::Load { private, locales } => self.load(private.as_deref(), &locales),
            Request::Save => {
                self.settings.flush();
                self.data.flush();
                self.clips.flush();
            }
            Request::Set { key, value } => self.set(&key, value)?,

            Request::Languages => return Ok(self.list_languages()),
            Request::EnableLanguage { code, on } => self.enable_language(&code, on)?,
            Request::UseLanguage { code } => self.use_language(&code),
            Request::RemoveLanguage { code } => self.remove_language(&code)?,

            Request::Words => return Ok(words::list(self.data())),
            Request::AddWord { word } => self.edit(|data| words::add(data, &word))?,
            Request::RemoveWord { word } => self.edit(|data| words::remove(data, &word))?,
            Request::RemoveEmail { address } => self.apply(|data| data.emails.remove(&address))?,
            Request::AddShortcut { shortcut, phrase, replaces } => {
                self.edit(|data| words::add_shortcut(data, &shortcut, &phrase, replaces))?
            }
            Request::RemoveShortcut { shortcut } => {
                self.apply(|data| data.shortcuts.remove(&shortcut))?;
            }
            Request::ForgetLearning => {
                self.apply(words::forget_learning)?;
                self.data.remove_damaged()?;
            }
            Request::NoteEmoji { emoji } => {
                self.data.change(|data| data.emoji.note(&emoji));
            }

            Request::Copy { text } if self.settings().clipboard_history => {
                self.change_clips(|clips| clips.copy(&text, now_s));
            }
            Request::PinClip { text, pinned } => self.change_clips(|clips| match pinned {
                true => clips.pin(&text),
                false => clips.unpin(&text, now_s),
            }),
            Request::RemoveClip { text } => self.change_clips(|clips| clips.remove(&text)),
            Request::ClearClips => {
                self.clips.replace(Clipboard::default())?;
                self.clips.remove_damaged()?;
            }
            Request::Copy { .. } | Request::Expire => {}

            Request::Restore => return self.restore(file),
            Request::ImportGboard { skip_bad_lines } => {
                return self.import_gboard(file, skip_bad_lines);
            }
            Request::ImportPack => return self.import_pack(file),
            Request::ImportWordList { name, like } => {
                return self.import_word_list(file, &name, &like);
            }

            Request::Notices => return Ok(notices::list(&self.languages)),
            Request::CheckSpelling { text, language, limit } => return Ok(self.check_spelling(&text, &language, limit)),
            Request::EndSpelling => self.speller = None,
        }
        Ok(Value::Null)
    }

    fn load(&mut self, private: Option<&Path>, locales: &[String]) {
        let first_run = Settings { languages: self.languages.shipped_among(locales), ..Settings::default() };
        if self.settings.load(first_run) || self.settings_revision == 0 {
            self.change_settings(|_| {});
        }
        if let Some(folder) = private {
            self.data.locate(folder);
            self.clips.locate(folder);
            self.clips.load(Clipboard::default());
            if self.data.load(UserData::default()) {
                self.data_replaced();
            }
        }
    }

    fn set(&mut self, key: &str, value: Value) -> Result<(), Failure> {
        let refused = || Failure::new(format!("The setting `{key}` cannot have this value"));
        let mut all = json!(self.settings());
        *all.get_mut(key).ok_or_else(refused)? = value;
        let new = serde_json::from_value(all).map_err(|_| refused())?;
        self.change_settings(|settings| *settings = new);
        Ok(())
    }

    /// The change takes effect even if it cannot be saved; the state then names the problem.
    fn change_settings(&mut self, change: impl FnOnce(&mut Settings)) {
        self.settings.change(|settings| {
            change(settings);
            *settings = std::mem::take(settings).bounded();
        });
        self.settings.flush();
        self.languages.enable(&self.settings.get().languages);
        self.settings_revision += 1;
        self.speller = None;
    }

    fn change_clips(&mut self, change: impl FnOnce(&mut Clipboard)) {
        self.clips.change(change);
        self.clips.flush();
    }

    /// Edits the user data and saves it. If either fails, nothing has changed.
    fn edit<T>(&mut self, edit: impl FnOnce(&mut UserData) -> Result<T, Failure>) -> Result<T, Failure> {
        let mut data = self.data().clone();
        let result = edit(&mut data)?;
        self.data.replace(data)?;
        self.data_replaced();
        Ok(result)
    }

    /// [`Self::edit`] for an edit that cannot fail.
    fn apply(&mut self, edit: impl FnOnce(&mut UserData)) -> Result<(), Failure> {
        self.edit(|data| {
            edit(data);
            Ok(())
        })
    }

    fn data_replaced(&mut self) {
        self.data_revision += 1;
        self.speller = None;
    }
}
