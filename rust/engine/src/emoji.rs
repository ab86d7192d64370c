//! The emoji of the panel, their search, and the emoji that a word names.
//!
//! The tables are written by the `emoji_table` example.

use std::sync::LazyLock;

use serde::Serialize;

/// Where the emoji data comes from, and its licences.
pub const NOTICE: &str = include_str!("../emoji/NOTICE");

const CATALOGUE: &str = include_str!("../emoji/catalogue.tsv");
const WORDS: &str = include_str!("../emoji/words.tsv");

/// Search results returned, at most: a few screens of the result strip.
const MAX_RESULTS: usize = 40;

/// One entry of the panel.
#[derive(Debug, Serialize)]
pub struct Emoji {
    /// Unicode's group, from 0 (smileys) to 9 (flags).
    group: &'static str,
    text: &'static str,
    /// The five skin tones, separated by spaces, or nothing.
    tones: &'static str,
    #[serde(skip)]
    name: &'static str,
    #[serde(skip)]
    keywords: &'static str,
}

/// Every emoji, in Unicode's order.
pub fn catalogue() -> impl Iterator<Item = Emoji> {
    CATALOGUE.lines().map(|line| {
        let mut columns = line.split('\t');
        let mut next = || columns.next().unwrap_or_default();
        Emoji { group: next(), text: next(), tones: next(), name: next(), keywords: next() }
    })
}

/// The emoji that an English word names, in any letter case. Every device can draw these.
pub fn for_word(word: &str) -> Option<&'static str> {
    static TABLE: LazyLock<Vec<(&str, &str)>> =
        LazyLock::new(|| WORDS.lines().filter_map(|l| l.split_once('\t')).collect());
    let lower = || word.bytes().map(|byte| byte.to_ascii_lowercase());
    let found = TABLE.binary_search_by(|(name, _)| name.bytes().cmp(lower()));
    found.ok().map(|index| TABLE[index].1)
}

/// A language's emoji names, a line for each line of the catalogue; empty if there are none.
fn names(language: &str) -> &'static str {
    macro_rules! tables {
        ($($code:literal)*) => {
            match language.split(['-', '_']).next() {
                $(Some($code) => include_str!(concat!("../emoji/names/", $code, ".txt")),)*
                _ => "",
            }
        };
    }
    tables!("de" "es" "fi" "fr" "it" "nl" "pl" "pt" "ru" "sv")
}

/// The emoji that match every word of `query`, in English or in `language`, best first.
pub(crate) fn search(query: &str, language: &str) -> Vec<&'static str> {
    let query = query.trim().to_lowercase();
    if query.is_empty() {
        return Vec::new();
    }
    let named = for_word(&query);
    let mut local_names = names(language).lines();
    let mut found: Vec<_> = catalogue()
        .filter_map(|emoji| {
            let local = local_names.next().unwrap_or_default();
            if named == Some(emoji.text) || emoji.name == query || local == query {
                return Some((0, emoji.text));
            }
            let ranks = query.split_whitespace().map(|term| {
                let by_keyword = rank(term, emoji.keywords).map(|rank| rank + 1);
                [rank(term, emoji.name), rank(term, local), by_keyword].into_iter().flatten().min()
            });
            Some((ranks.sum::<Option<u32>>()?, emoji.text))
        })
        .collect();
    found.sort_by_key(|&(rank, _)| rank);
    found.truncate(MAX_RESULTS);
    found.into_iter().map(|(_, text)| text).collect()
}

/// 1 if `term` is a word of `text`, 3 if it only starts one.
fn rank(term: &str, text: &str) -> Option<u32> {
    text.split([' ', '-', ':', ','])
        .filter(|word| word.starts_with(term))
        .map(|word| if word == term { 1 } else { 3 })
        .min()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_word_names_an_emoji_in_any_case() {
        assert_eq!(for_word("Pizza"), Some("🍕"));
        assert_eq!(for_word("pizz"), None);
        assert_eq!(for_word(""), None);
    }

    #[test]
    fn every_named_emoji_is_in_the_catalogue() {
        let all: Vec<_> = catalogue().map(|emoji| emoji.text).collect();
        for (word, text) in WORDS.lines().filter_map(|line| line.split_once('\t')) {
            assert_eq!(for_word(word), Some(text));
            assert!(all.contains(&text), "{word}");
        }
    }

    #[test]
    fn search_uses_names_keywords_and_the_typing_language() {
        assert_eq!(search("cat", "en")[0], "🐈");
        assert_eq!(search("Katze", "de")[0], "🐈");
        assert!(search("bye", "tr").contains(&"👋"));
        assert_eq!(search("flag swed", "en"), ["🇸🇪"]);
        assert!(search("qqq", "en").is_empty());
    }
}
