//! The user's own words and shortcuts, as the settings list and edit them.

use std::collections::BTreeSet;

use deft_decoder::Learned;
use deft_text::{has_letter, is_email_address};
use unicode_normalization::UnicodeNormalization;

use super::answer::{Answer, ShortcutEntry};
use super::failure::Cause;
use crate::user_data::UserData;

pub(super) fn list(data: &UserData) -> Answer {
    let mut words: Vec<String> = data.learned.words().map(String::from).collect();
    // Decomposing sorts an accented letter with its base letter.
    words.sort_by_cached_key(|word| word.to_lowercase().nfd().collect::<String>());
    let entry = |(shortcut, phrase): (&str, &str)| ShortcutEntry { shortcut: shortcut.into(), phrase: phrase.into() };
    Answer::Words { words, emails: data.emails.clone(), shortcuts: data.shortcuts.iter().map(entry).collect() }
}

/// Adds one word or e-mail address.
pub(super) fn add(data: &mut UserData, word: &str) -> Result<(), Cause> {
    let word: String = word.trim().nfc().collect();
    if word.contains(char::is_whitespace) {
        return Err(Cause::WordHasSpace);
    }
    add_one(data, &word)
}

/// Adds a word or an address that holds no space, or says why not.
pub(super) fn add_one(data: &mut UserData, word: &str) -> Result<(), Cause> {
    if !has_letter(word) {
        return Err(Cause::NoLetter);
    }
    if is_email_address(word) {
        // Typing pushes old addresses out; an import or the user's own hand should not.
        if data.emails.is_full() && data.emails.iter().all(|kept| kept != word) {
            return Err(Cause::AddressesFull);
        }
        data.emails.note(word);
        let kept = data.emails.iter().next() == Some(word);
        return kept.then_some(()).ok_or(Cause::AddressTooLong);
    }
    if !Learned::accepts(word) {
        return Err(Cause::BadWord);
    }
    data.learned.add_word(word).then_some(()).ok_or(Cause::WordsFull)
}

pub(super) fn remove(data: &mut UserData, word: &str) -> Result<(), Cause> {
    let removed = data.learned.remove_word(word);
    removed.then_some(()).ok_or(Cause::WordsFull)
}

/// The words that can be learned among the entries of the system's personal dictionary, which may be phrases.
pub(super) fn of_system(entries: &[String]) -> BTreeSet<String> {
    let words = entries.iter().flat_map(|entry| entry.split_whitespace()).map(|word| word.nfc().collect::<String>());
    words
        .filter(|word| has_letter(word) && Learned::accepts(word) && !is_email_address(word))
        .take(Learned::MAX_WORDS)
        .collect()
}

/// Adds the words that are new in the system's dictionary, and lets go of those that it brought and has dropped.
/// A word that the user removed here in between stays removed.
pub(super) fn follow_system(data: &mut UserData, words: BTreeSet<String>) {
    let mut before = std::mem::take(&mut data.system_words);
    let own: BTreeSet<String> = data.learned.words().map(String::from).collect();
    for word in words {
        let brought = before.remove(&word).unwrap_or_else(|| !own.contains(&word) && data.learned.add_word(&word));
        data.system_words.insert(word, brought);
    }
    before.iter().filter(|&(_, &brought)| brought).for_each(|(word, _)| data.learned.release_word(word));
}

pub(super) fn add_shortcut(
    data: &mut UserData,
    shortcut: &str,
    phrase: &str,
    replaces: Option<String>,
) -> Result<(), Cause> {
    if let Some(old) = replaces {
        data.shortcuts.remove(&old);
    }
    let shortcut: String = shortcut.trim().nfc().collect();
    if data.shortcuts.expand(&shortcut).is_some() {
        return Err(Cause::ShortcutExists);
    }
    Ok(data.shortcuts.insert(&shortcut, phrase)?)
}

pub(super) fn forget_learning(data: &mut UserData) {
    *data = UserData { shortcuts: std::mem::take(&mut data.shortcuts), ..UserData::default() };
}
