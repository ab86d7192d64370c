//! Characters, words and clusters at the end of a piece of text.

pub(super) use deft_text::is_email_address;
use unicode_segmentation::UnicodeSegmentation;

/// The length of `text` as Android counts it.
pub(crate) fn utf16_len(text: &str) -> u32 {
    u32::try_from(text.chars().map(char::len_utf16).sum::<usize>()).unwrap_or(u32::MAX)
}

/// At most the last `bytes` of `text`, cut between characters.
pub(super) fn tail(text: &str, bytes: usize) -> &str {
    let cut = text.len().saturating_sub(bytes);
    (cut..).find_map(|at| text.get(at..)).unwrap_or_default()
}

/// At most the first `bytes` of `text`, cut between characters.
pub(super) fn head(text: &str, bytes: usize) -> &str {
    let cuts = 0..=bytes.min(text.len());
    cuts.rev().find_map(|at| text.get(..at)).unwrap_or_default()
}

/// Whether `c` is a pictograph, or a part that only emoji have. The ranges are Unicode's blocks of
/// symbols, the emoji selector, the keycap and the tags of regional flags.
pub(super) fn is_emoji(c: char) -> bool {
    matches!(c, '\u{2139}' | '\u{2190}'..='\u{2bff}' | '\u{fe0f}' | '\u{20e3}'
        | '\u{1f000}'..='\u{1faff}' | '\u{e0020}'..='\u{e007f}')
}

/// Whether `c` is a letter or a combining accent.
pub(super) fn is_letter(c: char) -> bool {
    c.is_alphabetic() && !is_emoji(c) || matches!(c, '\u{300}'..='\u{36f}')
}

pub(super) fn is_apostrophe(c: char) -> bool {
    matches!(c, '\'' | '’')
}

fn in_word(c: char) -> bool {
    is_letter(c) || is_apostrophe(c)
}

/// Whether `c` can open a bracket or a quotation.
pub(super) fn is_opener(c: char) -> bool {
    matches!(c, '(' | '[' | '{' | '"' | '\'' | '“' | '‘' | '„' | '«' | '¿' | '¡')
}

/// Whether `c` can close a bracket or a quotation.
pub(super) fn is_closer(c: char) -> bool {
    matches!(c, ')' | ']' | '}' | '"' | '\'' | '”' | '’' | '»')
}

/// Whether `c` is punctuation that follows a word with no space.
pub(super) fn is_trailing_mark(c: char) -> bool {
    matches!(c, '.' | ',' | '!' | '?' | ';' | ':' | '…') || is_closer(c)
}

/// The word that ends `text`, without any opening quotation mark.
pub(super) fn last_word(text: &str) -> &str {
    text[text.trim_end_matches(in_word).len()..].trim_start_matches(is_apostrophe)
}

/// The part of a word that starts `text`, without any closing quotation mark.
pub(super) fn first_word(text: &str) -> &str {
    let end = text.find(|c| !in_word(c)).unwrap_or(text.len());
    text[..end].trim_end_matches(is_apostrophe)
}

/// Everything after the last white space.
pub(super) fn last_token(text: &str) -> &str {
    text.rsplit(char::is_whitespace).next().unwrap_or_default()
}

/// Whether a word after `text` is part of something that is not prose: `2nd`, `top-down`, `@sam`,
/// an address or a path.
pub(super) fn continues_token(text: &str) -> bool {
    let token = last_token(text).trim_end_matches(is_opener);
    let quoted_item = token.len() < last_token(text).len() && token.ends_with(',');
    let pause = token.ends_with("..") || token.ends_with(|c| matches!(c, '…' | '—' | '–' | '*') || is_emoji(c));
    quoted_item || !(token.is_empty() || pause)
}

/// What one backspace removes from the end of `text`: a whole emoji or line break, and otherwise
/// one code point, so that a vowel sign goes without its consonant.
pub(crate) fn last_deletable(text: &str) -> &str {
    let cluster = text.graphemes(true).next_back().unwrap_or_default();
    if cluster == "\r\n" || cluster.contains(is_emoji) && !cluster.starts_with(|c| is_letter(c) || c == ' ') {
        return cluster;
    }
    cluster.char_indices().next_back().map_or("", |(at, _)| &cluster[at..])
}
