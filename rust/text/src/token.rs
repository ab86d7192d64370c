//! Tokens: what stands between two spaces.

use crate::character::{GERESH, ZERO_WIDTH_JOINER, is_alphabetic, is_emoji, is_letter_or_digit, is_opener};

/// Everything after the last white space.
pub fn last_token(text: &str) -> &str {
    text.rsplit(char::is_whitespace).next().unwrap_or_default()
}

/// `token` without the punctuation and emoji around it.
pub fn unpunctuated(token: &str) -> &str {
    split(token).1
}

/// What comes before the first letter or digit of `token`, and what lies from there to the last.
fn split(token: &str) -> (&str, &str) {
    let rest = token.trim_start_matches(|c| !is_alphabetic(c) && !c.is_numeric());
    // A zero-width joiner here is more likely to be inside an emoji than to end a word.
    let core = rest.trim_end_matches(|c| c == ZERO_WIDTH_JOINER || !is_letter_or_digit(c) && c != GERESH);
    (&token[..token.len() - rest.len()], core)
}

/// Whether the letters of `token` are words of a language. Those of a number, an address, a path, a
/// file name, a tag or an identifier are not.
pub fn is_prose(token: &str) -> bool {
    let (before, core) = split(token);
    let tagged = !core.is_empty() && before.ends_with(['#', '@', '<', '/', '\\']);
    let dotted = core.contains('.') && !core.contains("..");
    !(tagged || dotted || core.contains(|c: char| c.is_numeric() || "@#/\\_=<>".contains(c)))
}

/// Whether a word typed after `text` would continue a token: `2nd`, `top-down`, `@sam`, an address or a
/// path. An opener, an ellipsis, a dash or an emoji leaves the word free.
pub fn continues_token(text: &str) -> bool {
    let whole = last_token(text);
    let token = whole.trim_end_matches(is_opener);
    let quoted_item = token.len() < whole.len() && token.ends_with(',');
    let pause = token.ends_with("..") || token.ends_with(|c| matches!(c, '…' | '—' | '–' | '*') || is_emoji(c));
    quoted_item || !(token.is_empty() || pause)
}
