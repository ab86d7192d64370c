//! Words: letters, and single joiners between them.

use crate::character::{GERESH, is_alphabetic, is_hyphen, is_joiner, is_letter};

/// Whether `text` has a letter that could start a word.
pub fn has_letter(text: &str) -> bool {
    text.contains(is_alphabetic)
}

/// The word that ends `text`. It may be unfinished, so it keeps a joiner at its end: `l'`, `peut-`.
pub fn last_word(text: &str) -> &str {
    last(text, is_joiner)
}

/// What [`last_word`] has after its last hyphen.
pub fn last_part(text: &str) -> &str {
    last(text, joins_part)
}

/// The rest of a word that starts `text`, which may have been cut before a joiner or a mark: `'t`.
pub fn first_word(text: &str) -> &str {
    first(text, is_joiner)
}

/// What [`first_word`] has before its first hyphen.
pub fn first_part(text: &str) -> &str {
    first(text, joins_part)
}

/// The words of `text`, each with its offset in bytes.
pub fn words(text: &str) -> impl Iterator<Item = (usize, &str)> {
    all(text, is_joiner)
}

/// The words of `text` cut at their hyphens, each piece with its offset in bytes.
pub fn parts(text: &str) -> impl Iterator<Item = (usize, &str)> {
    all(text, joins_part)
}

fn joins_part(c: char) -> bool {
    is_joiner(c) && !is_hyphen(c)
}

fn last(text: &str, joins: impl Fn(char) -> bool) -> &str {
    let mut start = text.len();
    let mut before_joiner = false;
    for (at, c) in text.char_indices().rev() {
        let is_joiner = joins(c);
        if is_alphabetic(c) {
            start = at;
        } else if is_joiner && before_joiner || !is_joiner && !is_letter(c) {
            break;
        }
        before_joiner = is_joiner;
    }
    &text[start..]
}

fn first(text: &str, joins: impl Fn(char) -> bool) -> &str {
    let mut end = 0;
    let mut after_joiner = false;
    for (at, c) in text.char_indices() {
        let is_joiner = joins(c);
        if is_joiner && after_joiner || !is_joiner && !is_letter(c) {
            break;
        }
        // A geresh changes its letter's sound, so it may end a word too.
        if !is_joiner || c == GERESH {
            end = at + c.len_utf8();
        }
        after_joiner = is_joiner;
    }
    &text[..end]
}

fn all(text: &str, joins: impl Fn(char) -> bool + Copy) -> impl Iterator<Item = (usize, &str)> {
    let mut end = 0;
    std::iter::from_fn(move || {
        let start = end + text[end..].find(is_alphabetic)?;
        let word = first(&text[start..], joins);
        end = start + word.len();
        Some((start, word))
    })
}
