//! The user's own words and shortcuts, as the settings list and edit them.

use deft_decoder::Learned;
use serde_json::{Value, json};
use unicode_normalization::UnicodeNormalization;

use super::Failure;
use super::UserData;

const FULL: &str = "the list of your words is full";

pub(super) fn list(data: &UserData) -> Value {
    let mut words: Vec<&str> = data.learned.words().collect();
    // Decomposing sorts an accented letter with its base letter.
    words.sort_by_cached_key(|word| word.to_lowercase().nfd().collect::<String>());
    let shortcuts = data.shortcuts.iter();
    let shortcuts = shortcuts.map(|(key, phrase)| json!({ "shortcut": key, "phrase": phrase }));
    json!({ "words": words, "emails": data.emails, "shortcuts": shortcuts.collect::<Value>() })
}

/// Adds one word or e-mail address.
pub(super) fn add(data: &mut UserData, word: &str) -> Result<(), Failure> {
    let word: String = word.trim().nfc().collect();
    if word.contains(char::is_whitespace) {
        return Err(Failure::new("A word has no spaces. For a phrase, add a shortcut"));
    }
    add_one(data, &word).map_err(Failure::new)
}

/// Adds a word or an address that holds no space, or says why not.
pub(super) fn add_one(data: &mut UserData, word: &str) -> Result<(), &'static str> {
    if !word.contains(char::is_alphabetic) {
        return Err("a word needs at least one letter");
    }
    if is_address(word) {
        // Typing pushes old addresses out; an import or the user's own hand should not.
        if data.emails.is_full() && data.emails.iter().all(|kept| kept != word) {
            return Err("the list of your e-mail addresses is full");
        }
        data.emails.note(word);
        let kept = data.emails.iter().next() == Some(word);
        return kept.then_some(()).ok_or("the address is too long");
    }
    if !Learned::accepts(word) {
        return Err("the word is too long, or holds a character that cannot be typed");
    }
    data.learned.add_word(word).then_some(()).ok_or(FULL)
}

pub(super) fn remove(data: &mut UserData, word: &str) -> Result<(), Failure> {
    let removed = data.learned.remove_word(word);
    removed.then_some(()).ok_or_else(|| Failure::new(FULL))
}

pub(super) fn add_shortcut(
    data: &mut UserData,
    shortcut: &str,
    phrase: &str,
    replaces: Option<String>,
) -> Result<(), Failure> {
    if let Some(old) = replaces {
        data.shortcuts.remove(&old);
    }
    let shortcut: String = shortcut.trim().nfc().collect();
    if data.shortcuts.expand(&shortcut).is_some() {
        return Err(Failure::new("You already have this shortcut"));
    }
    let added = data.shortcuts.insert(&shortcut, phrase);
    added.map_err(Failure::new)
}

pub(super) fn forget_learning(data: &mut UserData) {
    *data = UserData { shortcuts: std::mem::take(&mut data.shortcuts), ..UserData::default() };
}

fn is_address(word: &str) -> bool {
    word.split_once('@').is_some_and(|(name, host)| !name.is_empty() && host.contains('.'))
}
