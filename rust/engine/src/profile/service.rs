//! Carrying out requests.

use std::fs::File;
use std::path::Path;
use std::sync::Arc;

use deft_lexicon::Pack;
use serde_json::{Value, json};

use super::answer::{Answer, Overview, Skipped};
use super::backup::Backup;
use super::clipboard::Clipboard;
use super::failure::{Cause, Failure, Reason, Subject, sentence};
use super::languages::{Language, Languages, NewPack};
use super::request::Request;
use super::speller::Speller;
use super::store::Staged;
use super::stored::Stored;
use super::{imports, notices, words};
use crate::settings::Settings;
use crate::user_data::UserData;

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
        let mut settings = Stored::new(Subject::Settings);
        settings.locate(folder);
        Self {
            settings,
            data: Stored::new(Subject::Words),
            clips: Stored::new(Subject::Clips),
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
        if self.data.change(|data| data.take_learning(copy)) {
            self.speller = None;
        }
    }

    /// Carries out `request`, at `now_s` seconds since 1970. `file` is what it imports, if it does.
    pub fn answer(&mut self, request: Request, file: &[u8], now_s: u64) -> Result<Answer, Failure> {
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
    pub fn overview(&self) -> Overview<'_> {
        let stored = [self.settings.problem(), self.data.problem(), self.clips.problem()];
        let problem_codes: Vec<_> = stored.into_iter().flatten().chain(self.languages.problems()).collect();
        Overview {
            settings: self.settings(),
            settings_revision: self.settings_revision,
            data_revision: self.data_revision,
            languages: self.languages.enabled().iter().map(Language::entry).collect(),
            emoji: &self.data().emoji,
            clips: self.clips.get(),
            problems: problem_codes.iter().map(sentence).collect(),
            problem_codes,
        }
    }

    /// The bytes of a backup file.
    pub fn backup(&self) -> Result<Vec<u8>, Failure> {
        // A backup that lacks the words would be worse than none.
        self.data.store()?;
        let packs = self.languages.imported_bytes()?;
        Backup::write(self.settings(), self.data(), self.clips.get(), &packs)
            .map_err(|cause| Cause::BackupFailed { reason: Reason::File(cause) }.into())
    }

    fn dispatch(&mut self, request: Request, file: &[u8], now_s: u64) -> Result<Answer, Failure> {
        match request {
            Request::Load { private, locales } => self.load(private.as_deref(), &locales),
            Request::Save => {
                self.settings.flush();
                self.data.flush();
                self.clips.flush();
            }
            Request::Set { key, value } => self.set(&key, value)?,
            Request::Place { posture, placement } => {
                self.change_settings(|settings| settings.place(posture, placement))
            }

            Request::Languages => return Ok(self.languages.list(self.settings().mix_languages)),
            Request::EnableLanguage { code, on } => {
                let codes = self.languages.switched(&code, on)?;
                self.change_settings(|settings| settings.languages = codes);
            }
            Request::UseLanguage { code } => self.use_language(&code),
            Request::RemoveLanguage { code } => {
                self.languages.remove(&code)?;
                self.change_settings(|settings| settings.languages.retain(|other| *other != code));
            }

            Request::Words => return Ok(words::list(self.data())),
            Request::AddWord { word } => self.edit(|data| words::add(data, &word))?,
            Request::RemoveWord { word } => self.edit(|data| words::remove(data, &word))?,
            Request::SystemWords { words } => {
                let words = words::of_system(&words);
                if !words.iter().eq(self.data().system_words.keys()) {
                    self.apply(|data| words::follow_system(data, words))?;
                }
            }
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

            Request::Copy { text } if self.settings().clipboard_history && !self.settings().incognito => {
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
                return self.edit(|data| imports::dictionary(data, file, skip_bad_lines));
            }
            Request::ImportPack => return self.install(&NewPack::check(file.into())?, None),
            Request::ImportWordList { name, like } => {
                let (new, skipped) = imports::word_list(file, &name, &self.languages.open(&like)?)?;
                return self.install(&new, Some(skipped));
            }

            Request::Notices => return Ok(notices::list(&self.languages)),
            Request::CheckSpelling { text, language, limit } => {
                let kept = self.speller.take().filter(|speller| speller.language() == language);
                let speller =
                    kept.unwrap_or_else(|| Speller::new(language, &self.languages, self.settings(), self.data()));
                return Ok(Answer::Spelling { words: self.speller.insert(speller).check(&text, limit) });
            }
            Request::EndSpelling => self.speller = None,
        }
        Ok(Answer::Done)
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

    fn set(&mut self, key: &str, value: Value) -> Result<(), Cause> {
        let refused = || Cause::BadSetting { key: key.into() };
        let mut all = json!(self.settings());
        *all.get_mut(key).ok_or_else(refused)? = value;
        let new = serde_json::from_value(all).map_err(|_| refused())?;
        self.change_settings(|settings| *settings = new);
        Ok(())
    }

    /// The languages keep their order as a ring, so that going to the next again and again visits all.
    fn use_language(&mut self, code: &str) {
        self.change_settings(|Settings { languages, .. }| match languages.iter().position(|other| other == code) {
            Some(place) => languages.rotate_left(place),
            None => languages.insert(0, code.into()),
        });
    }

    fn install(&mut self, new: &NewPack, skipped: Option<Skipped>) -> Result<Answer, Failure> {
        self.languages.stage(std::slice::from_ref(new))?.into_iter().try_for_each(Staged::commit)?;
        self.languages.close();
        self.use_language(&new.code);
        Ok(Answer::Installed { name: new.pack.info().name.clone(), words: new.pack.word_count(), skipped })
    }

    /// Everything is written beside its place before anything changes.
    fn restore(&mut self, file: &[u8]) -> Result<Answer, Failure> {
        let mut repaired = None;
        let Backup { contents, packs } =
            Backup::read(file, &mut repaired).map_err(|cause| Cause::CannotRestore { reason: Reason::File(cause) })?;
        let packs = self.languages.stage_restored(&packs)?;
        let data = self.data.stage(&contents.data)?;
        let pins = self.clips.stage(&contents.pins)?;
        let settings = self.settings.stage(&contents.settings)?;

        // Only renames are left. The packs go first, as the settings name them.
        packs.into_iter().try_for_each(Staged::commit)?;
        self.data.commit(data, contents.data)?;
        self.data_replaced();
        self.clips.commit(pins, contents.pins)?;
        self.settings.commit(settings, contents.settings)?;
        self.languages.close();
        self.change_settings(|_| {});
        let data = self.data();
        Ok(Answer::Added { words: data.learned.words().count(), shortcuts: data.shortcuts.iter().count() })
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
    fn edit<T, E: From<Cause>>(&mut self, edit: impl FnOnce(&mut UserData) -> Result<T, E>) -> Result<T, E> {
        let mut data = self.data().clone();
        let result = edit(&mut data)?;
        self.data.replace(data)?;
        self.data_replaced();
        Ok(result)
    }

    /// [`Self::edit`] for an edit that cannot fail.
    fn apply(&mut self, edit: impl FnOnce(&mut UserData)) -> Result<(), Cause> {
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
