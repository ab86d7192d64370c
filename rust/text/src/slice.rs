//! Measuring and cutting text.

use unicode_segmentation::UnicodeSegmentation;

use crate::character::{is_emoji, is_letter};

/// The length of `text` as Android counts it.
pub fn utf16_len(text: &str) -> u32 {
    u32::try_from(text.chars().map(char::len_utf16).sum::<usize>()).unwrap_or(u32::MAX)
}

/// At most the last `bytes` of `text`, cut between characters.
pub fn tail(text: &str, bytes: usize) -> &str {
    let cut = text.len().saturating_sub(bytes);
    (cut..).find_map(|at| text.get(at..)).unwrap_or_default()
}

/// At most the first `bytes` of `text`, cut between characters.
pub fn head(text: &str, bytes: usize) -> &str {
    let cuts = 0..=bytes.min(text.len());
    cuts.rev().find_map(|at| text.get(..at)).unwrap_or_default()
}

/// What one backspace removes from the end of `text`: a whole emoji or line break, and otherwise
/// one code point, so that a vowel sign goes without its consonant.
pub fn last_deletable(text: &str) -> &str {
    let cluster = text.graphemes(true).next_back().unwrap_or_default();
    if cluster == "\r\n" || cluster.contains(is_emoji) && !cluster.starts_with(|c| is_letter(c) || c == ' ') {
        return cluster;
    }
    cluster.char_indices().next_back().map_or("", |(at, _)| &cluster[at..])
}
