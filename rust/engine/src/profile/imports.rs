//! Files that users bring. Each is checked whole before anything changes.

use std::borrow::Cow;

use deft_import::gboard;
use deft_lexicon::{PackInfo, Rules};

use super::answer::{Answer, Skipped};
use super::failure::{BadLine, Cause, Failure, listed};
use super::languages::{Language, NewPack, script_of};
use super::words;
use crate::user_data::UserData;

/// More than the words and shortcuts that can be kept; bounds the time that an import takes.
const MAX_GBOARD_ENTRIES: usize = 15_000;
/// ISO 639's code for a language that is not known.
const UNDETERMINED: &str = "und";

/// Makes a pack of a word list, with the keys and rules of `like` if it is in the same script.
pub(super) fn word_list(file: &[u8], name: &str, like: &Language) -> Result<(NewPack<'static>, Skipped), Failure> {
    let build = |info: &PackInfo| -> Result<_, Failure> {
        let imported = deft_import::pack_from_word_list(file, info)?;
        let (bad_lines, lines) = listed(imported.skipped.iter().map(BadLine::from));
        Ok((NewPack::check(Cow::Owned(imported.pack))?, Skipped { count: imported.skipped_count, bad_lines, lines }))
    };
    let info = PackInfo { name: name.trim().into(), notices: Vec::new(), ..like.pack.info().clone() };
    let (new, skipped) = build(&info)?;
    if script_of(&new.pack) == like.script {
        return Ok((new, skipped));
    }
    // The rules of another script do not apply. The keys then follow from the words.
    build(&PackInfo { language: UNDETERMINED.into(), rules: Rules::default(), ..info })
}

/// Adds a Gboard dictionary to `data`, which must be thrown away if that fails.
pub(super) fn dictionary(data: &mut UserData, file: &[u8], skip_bad_lines: bool) -> Result<Answer, Failure> {
    let dictionary = gboard::parse_all(file, None)?;
    if dictionary.entries.len() > MAX_GBOARD_ENTRIES {
        return Err(Cause::DictionaryTooLong { max: MAX_GBOARD_ENTRIES }.into());
    }
    let mut bad_lines: Vec<_> = dictionary.problems.iter().map(BadLine::from).collect();
    let (mut words, mut shortcuts) = (0, 0);
    for entry in &dictionary.entries {
        let added = match entry.shortcut.is_empty() {
            true => add_phrase(data, &entry.word).map(|()| words += 1),
            false => add_shortcut(data, entry).map(|()| shortcuts += 1),
        };
        bad_lines.extend(added.err().map(|cause| BadLine { line: Some(entry.line), cause }));
    }
    let any_added = words + shortcuts > 0;
    if any_added && (bad_lines.is_empty() || skip_bad_lines) {
        return Ok(Answer::Added { words, shortcuts });
    }
    if bad_lines.is_empty() {
        return Err(Cause::DictionaryEmpty.into());
    }
    bad_lines.sort_by_key(|bad| bad.line);
    Err(Failure::of_lines(bad_lines, any_added))
}

fn add_shortcut(data: &mut UserData, entry: &gboard::Entry) -> Result<(), Cause> {
    if data.shortcuts.expand(&entry.shortcut).is_some_and(|phrase| phrase != entry.word) {
        return Err(Cause::ShortcutTaken);
    }
    Ok(data.shortcuts.insert(&entry.shortcut, &entry.word)?)
}

/// Adds each word of `phrase`. Signs such as those of `C++` stay, so only plain punctuation is trimmed.
fn add_phrase(data: &mut UserData, phrase: &str) -> Result<(), Cause> {
    let tokens = phrase.split_whitespace().map(|token| token.trim_matches(|c| ",.;:!?\"()".contains(c)));
    let mut tokens = tokens.filter(|token| deft_text::has_letter(token)).peekable();
    tokens.peek().ok_or(Cause::NoLetter)?;
    tokens.try_for_each(|word| words::add_one(data, word))
}
