//! Where a sentence ends.

use crate::character::{
    ZERO_WIDTH_JOINER, is_alphabetic, is_closer, is_emoji, is_opener, is_reversed_closer, is_terminal,
};

/// The punctuation that may end a sentence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ending {
    /// A full stop, which also ends abbreviations and some languages' ordinals.
    FullStop,
    /// Any other terminal, which does nothing else.
    Terminal,
    /// `…` or several full stops, after which a sentence goes on as often as not.
    Ellipsis,
}

/// The punctuation at the end of `token`, behind any closers and emoji.
pub fn ending(token: &str) -> Option<Ending> {
    ending_of_bare(bare(token))
}

/// Whether the word after `token` starts a sentence. It does not after an ellipsis, after one of the
/// language's `abbreviations` (each listed with its full stop), or after dotted letters like `p.m.`.
pub fn ends_sentence(token: &str, abbreviations: &[String]) -> bool {
    let token = bare(token);
    match ending_of_bare(token) {
        Some(Ending::Terminal) => true,
        Some(Ending::FullStop) => !is_abbreviation(token.trim_start_matches(is_opener), abbreviations),
        Some(Ending::Ellipsis) | None => false,
    }
}

/// `token` without the closers and emoji at its end. `‼` and `⁉` are emoji, but stay.
fn bare(token: &str) -> &str {
    token.trim_end_matches(|c| {
        is_closer(c) || is_reversed_closer(c) || c == ZERO_WIDTH_JOINER || is_emoji(c) && !is_terminal(c)
    })
}

fn ending_of_bare(token: &str) -> Option<Ending> {
    match token.chars().next_back()? {
        '…' => Some(Ending::Ellipsis),
        '.' if token.ends_with("..") => Some(Ending::Ellipsis),
        '.' => Some(Ending::FullStop),
        c => is_terminal(c).then_some(Ending::Terminal),
    }
}

fn is_abbreviation(token: &str, listed: &[String]) -> bool {
    let mut parts = token.split_terminator('.');
    let single_letter = |part: &str| part.chars().count() == 1 && part.starts_with(is_alphabetic);
    let dotted = parts.clone().count() > 1 && parts.all(single_letter);
    dotted || listed.iter().any(|known| known.chars().map(caseless).eq(token.chars().map(caseless)))
}

/// One letter for both cases of `c`, in any language: Turkish pairs `I` with `ı` and `İ` with `i`.
fn caseless(c: char) -> char {
    match c {
        ..='\x7f' => c.to_ascii_lowercase(),
        'ı' => 'i',
        _ => c.to_lowercase().next().unwrap_or(c),
    }
}
