//! The layout files in `layouts/`, and their format.
//!
//! A line is a row, and keys are separated by spaces. A key is one character, or a name in braces
//! with an optional width (`{enter:1.5}`). What a long press offers follows, each after a `|`.

use super::key::{Action, Command, EDITING_KEYS, KeyCap, Page};

/// Rows of keys, from the top.
pub(super) type Rows = Vec<Vec<KeyCap>>;

macro_rules! files {
    ($folder:literal: $($name:literal)*) => {
        &[$(($name, include_str!(concat!("../../layouts/", $folder, $name, ".txt")))),*]
    };
}

const LETTERS: &[(&str, &str)] = files!("":
    "qwerty" "qwertz" "azerty" "spanish" "swedish" "turkish" "russian" "dvorak" "colemak");
const PAGES: &[(&str, &str)] = files!("pages/":
    "symbols" "more-symbols" "number" "date" "phone" "number-row" "panel" "accents" "editing" "letter-symbols"
    "bottom-text" "bottom-uri" "bottom-email");

/// The names of the letter layouts.
pub fn layout_names() -> impl Iterator<Item = &'static str> {
    LETTERS.iter().map(|&(name, _)| name)
}

/// The letter rows of the layout with this name.
pub(super) fn letters(name: &str) -> Option<Rows> {
    built_in(LETTERS, name)
}

/// The rows of a file in `layouts/pages/`.
pub(super) fn page(name: &str) -> Rows {
    built_in(PAGES, name).expect("pages are named by constants")
}

fn built_in(files: &[(&str, &str)], name: &str) -> Option<Rows> {
    let (_, text) = files.iter().find(|file| file.0 == name)?;
    Some(parse(text).expect("a test parses every built-in layout"))
}

fn parse(text: &str) -> Result<Rows, String> {
    let lines = text.lines().zip(1..);
    let rows = lines.filter(|(line, _)| !line.trim().is_empty() && !line.starts_with("//"));
    rows.map(|(line, number)| {
        line.split_whitespace()
            .map(|token| parse_key(token).ok_or(format!("line {number}: bad key `{token}`")))
            .collect()
    })
    .collect()
}

fn parse_key(token: &str) -> Option<KeyCap> {
    let first = token.chars().next()?;
    let rest = &token[first.len_utf8()..];
    let (mut key, choices) = if first == '{' && rest.starts_with(char::is_alphabetic) {
        let (name, choices) = rest.split_once('}')?;
        (named_key(name)?, choices)
    } else {
        (KeyCap::new(Action::Char(first)), rest)
    };
    if !choices.is_empty() {
        for choice in choices.strip_prefix('|')?.split('|') {
            let mut chars = choice.chars();
            key.offer(match (chars.next()?, chars.next()) {
                (c, None) => Action::Char(c),
                _ => Action::Text(choice.into()),
            });
        }
    }
    Some(key)
}

fn named_key(text: &str) -> Option<KeyCap> {
    let (name, units) = match text.split_once(':') {
        Some((name, width)) => (name, Some(width.parse().ok().filter(|&w: &f32| w > 0.0)?)),
        None => (text, None),
    };
    let action = match name {
        "space" => Action::Space,
        "shift" => Action::Shift,
        "backspace" => Action::Backspace,
        "enter" => Action::Enter,
        "letters" => Action::Open(Page::Home),
        "symbols" => Action::Open(Page::Symbols),
        "more-symbols" => Action::Open(Page::MoreSymbols),
        "switch" => Action::Command(Command::NextKeyboard),
        "language" => Action::NextLanguage,
        "emoji" => Action::Open(Page::Emoji),
        _ => EDITING_KEYS.into_iter().find(|key| key.0 == name.replace('-', "_"))?.1,
    };
    Some(KeyCap { units, ..KeyCap::new(action) })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_file_parses() {
        for (name, text) in LETTERS.iter().chain(PAGES) {
            assert_eq!(parse(text).err(), None, "{name}");
        }
    }

    #[test]
    fn a_bad_key_is_named_with_its_line() {
        for key in ["{shfit}", "{shift", "ab", "a|", "{enter:0}"] {
            let error = parse(&format!("// rows\na b\nc {key}")).unwrap_err();
            assert_eq!(error, format!("line 3: bad key `{key}`"));
        }
    }

    #[test]
    fn every_printable_ascii_sign_has_a_key() {
        let rows = [page("symbols"), page("more-symbols")].concat().concat();
        for sign in ('!'..='~').filter(|c| !c.is_alphabetic()).map(Action::Char) {
            assert!(rows.iter().any(|key| key.action == sign), "{sign:?}");
        }
    }
}
