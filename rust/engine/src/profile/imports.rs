//! Files that users bring. Each is checked whole, and written beside its place, before anything
//! changes.

use deft_import::{ImportError, Problem, gboard};
use deft_lexicon::{Pack, PackInfo, Rules};
use serde_json::json;

use super::languages::{Script, file_name, imported_code};
use super::store::Staged;
use super::{Answer, Failure, Profile, words};
use super::{Backup, FormatError, UserData};

/// Imported languages: as many as are shipped.
const MAX_IMPORTED: usize = 12;
/// Their total size, which leaves room in a backup for everything else.
const MAX_IMPORTED_MB: u64 = 44;
/// The longest name of a language, in characters: a line of the settings.
const MAX_NAME_CHARS: usize = 40;
/// More than the words and shortcuts that can be kept; bounds the time that an import takes.
const MAX_GBOARD_ENTRIES: usize = 15_000;
/// Bad lines listed for one file.
const MAX_LINES: usize = 100;
/// ISO 639's code for a language that is not known.
const UNDETERMINED: &str = "und";

/// A pack that has passed every check.
struct Checked<'a> {
    code: String,
    pack: Pack,
    bytes: &'a [u8],
}

impl Profile {
    pub(super) fn restore(&mut self, file: &[u8]) -> Answer {
        let mut repaired = None;
        let backup = Backup::from_bytes(file)
            .or_else(|cause| match cause {
                FormatError::Foreign(_) | FormatError::Checksum => {
                    Backup::from_bytes(repaired.insert(Backup::as_written(file).ok_or(cause)?))
                }
                _ => Err(cause),
            })
            .map_err(|cause| Failure::new(format!("This file cannot be restored: {cause}")))?;
        if backup.packs.len() > MAX_IMPORTED {
            return Err(no_room());
        }
        let packs = backup.packs.into_iter().map(check);
        let packs = self.stage_packs(&packs.collect::<Result<Vec<_>, _>>()?)?;
        let contents = backup.contents;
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
        let (words, shortcuts) = (data.learned.words().count(), data.shortcuts.iter().count());
        Ok(json!({ "words": words, "shortcuts": shortcuts }))
    }

    pub(super) fn import_gboard(&mut self, file: &[u8], skip_bad_lines: bool) -> Answer {
        let dictionary = gboard::parse_all(file, None)?;
        let (entries, mut problems) = (dictionary.entries, dictionary.problems);
        if entries.len() > MAX_GBOARD_ENTRIES {
            return Err(Failure::new(format!(
                "A dictionary may have up to {MAX_GBOARD_ENTRIES} entries. Import a longer list \
                 of words as a language"
            )));
        }
        self.edit(|data| {
            let mut added = Vec::new();
            for entry in &entries {
                match add_entry(data, entry) {
                    Ok(()) => added.push(entry),
                    Err(cause) => problems.push(Problem::at(entry.line, cause)),
                }
            }
            if added.is_empty() && problems.is_empty() {
                return Err(Failure::new("This dictionary is empty"));
            }
            if added.is_empty() || !(problems.is_empty() || skip_bad_lines) {
                problems.sort_by_key(|problem| problem.line);
                let mut failure = unreadable(&problems);
                failure.can_skip = !added.is_empty();
                return Err(failure);
            }
            let words = added.iter().filter(|e| e.shortcut.is_empty()).count();
            Ok(json!({ "words": words, "shortcuts": added.len() - words }))
        })
    }

    pub(super) fn import_pack(&mut self, file: &[u8]) -> Answer {
        self.install(check(file)?)
    }

    pub(super) fn import_word_list(&mut self, file: &[u8], name: &str, like: &str) -> Answer {
        let model = self.languages.open(like)?;
        let info = PackInfo { name: name.trim().into(), notices: Vec::new(), ..model.pack.info().clone() };
        let mut imported = deft_import::pack_from_word_list(file, &info)?;
        if Script::of_pack(&check(&imported.pack)?.pack) != model.script {
            // The rules of another alphabet do not apply. The keys then follow from the words.
            let info = PackInfo { language: UNDETERMINED.into(), rules: Rules::default(), ..info };
            imported = deft_import::pack_from_word_list(file, &info)?;
        }
        let mut answer = self.install(check(&imported.pack)?)?;
        answer["skipped"] = imported.skipped_count.into();
        answer["lines"] = lines(&imported.skipped).into();
        Ok(answer)
    }

    fn install(&mut self, checked: Checked) -> Answer {
        let staged = self.stage_packs(std::slice::from_ref(&checked))?;
        staged.into_iter().try_for_each(Staged::commit)?;
        self.languages.close();
        self.use_language(&checked.code);
        Ok(json!({ "name": checked.pack.info().name, "words": checked.pack.word_count() }))
    }

    fn stage_packs(&self, packs: &[Checked]) -> Result<Vec<Staged>, Failure> {
        let store = self.languages.store()?;
        let mut kept = self.languages.imported_codes();
        kept.retain(|code| packs.iter().all(|new| new.code != *code));
        let kept_bytes = (kept.iter()).flat_map(|code| store.path(&file_name(code)).metadata());
        let new_bytes = packs.iter().map(|new| new.bytes.len() as u64);
        let bytes: u64 = kept_bytes.map(|file| file.len()).chain(new_bytes).sum();
        if kept.len() + packs.len() > MAX_IMPORTED || bytes > MAX_IMPORTED_MB << 20 {
            return Err(no_room());
        }
        let stage = |new: &Checked| Ok(store.stage_bytes(&file_name(&new.code), new.bytes)?);
        packs.iter().map(stage).collect()
    }
}

fn check(bytes: &[u8]) -> Result<Checked<'_>, Failure> {
    let refuse = |why: String| Failure::new(format!("This language cannot be used: {why}"));
    let pack = Pack::from_bytes(bytes.to_vec()).map_err(|error| refuse(error.to_string()))?;
    let info = pack.info();
    if !(1..=MAX_NAME_CHARS).contains(&info.name.trim().chars().count()) {
        let why = format!("its name must have 1 to {MAX_NAME_CHARS} characters");
        return Err(refuse(why));
    }
    if pack.word_count() == 0 {
        return Err(refuse("it has no words".into()));
    }
    let code = imported_code(&pack);
    Ok(Checked { code, pack, bytes })
}

fn no_room() -> Failure {
    Failure::new(format!("Deft keeps up to {MAX_IMPORTED} imported languages, of {MAX_IMPORTED_MB} MB in all"))
}

/// Adds a shortcut, a word, or each word of a phrase.
fn add_entry(data: &mut UserData, entry: &gboard::Entry) -> Result<(), String> {
    if !entry.shortcut.is_empty() {
        let old = data.shortcuts.expand(&entry.shortcut);
        if old.is_some_and(|phrase| phrase != entry.word) {
            return Err("this shortcut already stands for another text".into());
        }
        let added = data.shortcuts.insert(&entry.shortcut, &entry.word);
        return added.map_err(|error| error.to_string());
    }
    let mut parts = words_of(entry).peekable();
    if parts.peek().is_none() {
        return Err("a word needs at least one letter".into());
    }
    Ok(parts.try_for_each(|word| words::add_one(data, word))?)
}

fn words_of(entry: &gboard::Entry) -> impl Iterator<Item = &str> {
    let parts = entry.word.split_whitespace();
    let parts = parts.map(|part| part.trim_matches(|c| ",.;:!?\"()".contains(c)));
    parts.filter(|part| part.contains(char::is_alphabetic))
}

fn lines(problems: &[Problem]) -> Vec<String> {
    let sentence = |problem| Failure::new(problem).message;
    problems.iter().take(MAX_LINES).map(sentence).collect()
}

fn unreadable(problems: &[Problem]) -> Failure {
    let mut failure = Failure::new("This file cannot be imported as it is");
    failure.lines = lines(problems);
    if problems.len() >= MAX_LINES {
        let more = format!("Only the first {MAX_LINES} bad lines are listed.");
        failure.lines.push(more);
    }
    failure
}

impl From<ImportError> for Failure {
    fn from(error: ImportError) -> Self {
        unreadable(error.problems())
    }
}
